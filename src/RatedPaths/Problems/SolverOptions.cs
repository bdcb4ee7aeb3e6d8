using RatedPaths.Numerics;
using RatedPaths.Support;

namespace RatedPaths;

/// <summary>How a problem is solved. The defaults suit nearly every use.</summary>
/// <remarks>C# 8 and older cannot set these properties, and use the methods that start with <c>With</c>.</remarks>
public sealed record SolverOptions
{
    private const long DefaultMemoryLimit = 2L << 30;

    internal static SolverOptions Default { get; } = new();

    /// <summary>Whether to minimize costs, which is the default, or to maximize rewards.</summary>
    public Objective Objective
    {
        get;
        init => field = value is Objective.Minimize or Objective.Maximize
            ? value
            : throw new ArgumentOutOfRangeException(nameof(Objective), $"There is no objective {value}.");
    }

    /// <summary>
    /// A result that is worse than this is <see cref="PathOutcome.Unreachable"/>, and a list of walks ends before it.
    /// With no step factor under 1 and nothing negative, the search stops there. By default there is none.
    /// </summary>
    public double? Cutoff
    {
        get;
        init
        {
            Require.Range(double.IsFinite(value ?? 0), value ?? 0, "A cutoff must be finite", nameof(Cutoff));
            field = value;
        }
    }

    /// <summary>The algorithm to use. By default it is chosen from the input.</summary>
    public SolverAlgorithm Algorithm
    {
        get;
        init => field = value is >= SolverAlgorithm.Automatic and <= SolverAlgorithm.LinearProgramming
            ? value
            : throw new ArgumentOutOfRangeException(nameof(Algorithm), $"There is no algorithm {value}.");
    }

    /// <summary>
    /// The relative difference within which a path ties with a cycle, and a cycle's gain counts as none.
    /// The default is 1e-12. It is no licence for a dearer path: paths are compared to within rounding.
    /// </summary>
    public double Tolerance
    {
        get;
        init
        {
            Require.Range(
                value is >= 0 and < 1, value, "The tolerance must be at least 0 and under 1", nameof(Tolerance));
            field = value;
        }
    } = Precision.DefaultTolerance;

    /// <summary>The most threads to use, by default one for each processor. Results do not depend on it.</summary>
    public int Threads
    {
        get;
        init
        {
            Require.Range(value >= 1, value, "The number of threads must be at least 1", nameof(Threads));
            field = value;
        }
    } = Environment.ProcessorCount;

    /// <summary>
    /// The most bytes that a limit, a horizon, a change over time, a via route or a flow may add to those in use, by
    /// default 2 GiB. A problem that needs more is refused with an <see cref="ArgumentException"/>. Any limit but the
    /// default also holds for what a list of best walks or simple paths keeps while it is read.
    /// </summary>
    public long MemoryLimit
    {
        get;
        init
        {
            Require.Range(value >= 1, value, "The memory limit must be at least 1 byte", nameof(MemoryLimit));
            field = value;
        }
    } = DefaultMemoryLimit;

    /// <summary>Is told an estimate of the share of the work that is done. It never falls, and it ends at 1.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Is told, before it starts, of work that is far slower than the caller may expect.</summary>
    internal Action<string>? Notice { get; init; }

    internal bool HasOwnMemoryLimit => MemoryLimit != DefaultMemoryLimit;

    /// <summary>A copy with another <see cref="Objective"/>.</summary>
    public SolverOptions WithObjective(Objective objective) => this with { Objective = objective };

    /// <summary>A copy with another <see cref="Cutoff"/>.</summary>
    public SolverOptions WithCutoff(double? cutoff) => this with { Cutoff = cutoff };

    /// <summary>A copy with another <see cref="Algorithm"/>.</summary>
    public SolverOptions WithAlgorithm(SolverAlgorithm algorithm) => this with { Algorithm = algorithm };

    /// <summary>A copy with another <see cref="Tolerance"/>.</summary>
    public SolverOptions WithTolerance(double tolerance) => this with { Tolerance = tolerance };

    /// <summary>A copy with another number of <see cref="Threads"/>.</summary>
    public SolverOptions WithThreads(int threads) => this with { Threads = threads };

    /// <summary>A copy with another <see cref="MemoryLimit"/>.</summary>
    public SolverOptions WithMemoryLimit(long bytes) => this with { MemoryLimit = bytes };

    /// <summary>A copy with another listener for <see cref="Progress"/>.</summary>
    public SolverOptions WithProgress(IProgress<double>? progress) => this with { Progress = progress };
}
