using System.Diagnostics.CodeAnalysis;
using RatedPaths.Support;

namespace RatedPaths;

/// <summary>
/// A limit on the number of edges in a walk, or on its total duration. A walk ends at its first arrival at a sink that
/// the limit allows, so before that it may pass through a sink. The default is <see cref="Free"/>.
/// </summary>
/// <remarks>For a limit of each kind, give both to <see cref="RatedProblem{TVertex}.Limited"/>.</remarks>
public readonly record struct Transitions
{
    private Transitions(int least, int most) => (Least, Most) = (least, most);

    [JsonConstructor]
    [SuppressMessage("Style", "IDE0051", Justification = "Without it, System.Text.Json reads every limit as none.")]
    private Transitions(int least, int? most, double leastTime, double? mostTime)
    {
        Transitions count = most is int limit ? Between(least, limit) : Free;
        this = count.And(mostTime is not double time ? Free : leastTime == time ? AtTime(time) : WithinTime(time));
        Require.Range(Least == least, least, "A least number of transitions needs a most", nameof(least));
        Require.Range(LeastTime == leastTime, leastTime, "A least time must be 0 or the most time", nameof(leastTime));
    }

    /// <summary>Any number of transitions.</summary>
    public static Transitions Free => default;

    /// <summary>The fewest transitions allowed.</summary>
    public int Least { get; }

    /// <summary>The most transitions allowed, or null if their number has no limit.</summary>
    public int? Most { get; }

    /// <summary>The least total duration allowed.</summary>
    public double LeastTime { get; private init; }

    /// <summary>The greatest total duration allowed, or null if time has no limit.</summary>
    public double? MostTime { get; private init; }

    /// <summary>Whether there is no limit.</summary>
    public bool IsFree => Most is null && MostTime is null;

    internal Transitions WithoutCount => new() { LeastTime = LeastTime, MostTime = MostTime };

    internal Transitions WithoutTime => this with { LeastTime = 0, MostTime = null };

    /// <summary>This many transitions and no other number.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The count is negative.</exception>
    public static Transitions Exactly(int count) => new(Require.Transitions(count), count);

    /// <summary>This many transitions or fewer.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The limit is negative.</exception>
    public static Transitions AtMost(int most) => new(0, Require.Transitions(most));

    /// <summary>From <paramref name="least"/> to <paramref name="most"/> transitions, both included.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A limit is negative, or the two are reversed.</exception>
    public static Transitions Between(int least, int most)
    {
        Require.Transitions(least);
        string rule = $"The most transitions cannot be under the least, {Text.Number(least)}";
        Require.Range(most >= least, most, rule, nameof(most));
        return new(least, most);
    }

    /// <summary>
    /// A total duration of this or less. Durations must be whole, except for the one best walk from a source
    /// with no step factor under 1, nothing negative, no schedule and no forced algorithm.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The time is negative or not finite.</exception>
    public static Transitions WithinTime(double time)
    {
        Require.Range(double.IsFinite(time) && time >= 0, time, "A time must be finite and at least 0", nameof(time));
        return new() { MostTime = time + 0.0 };
    }

    /// <summary>This total duration and no other. Durations must be whole.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The time is negative or not whole.</exception>
    public static Transitions AtTime(double time)
    {
        Require.Range(double.IsInteger(time) && time >= 0, time, "The time must be whole and at least 0", nameof(time));
        return new() { LeastTime = time + 0.0, MostTime = time + 0.0 };
    }

    /// <summary>The limit as text, such as <c>at most 3 transitions</c>.</summary>
    public override string ToString() => (Most, MostTime) switch
    {
        (int most, double time) => $"{CountText(most)} and {TimeText(time)}",
        (int most, null) => CountText(most),
        (null, double time) => TimeText(time),
        _ => "free transitions",
    };

    /// <summary>These limits and some later ones, each of which replaces the one of its own kind.</summary>
    internal Transitions And(Transitions later)
    {
        Transitions count = later.Most is null ? this : later;
        Transitions time = later.MostTime is null ? this : later;
        return count with { LeastTime = time.LeastTime, MostTime = time.MostTime };
    }

    /// <summary>What is left of these limits after some transitions, which took some time.</summary>
    internal Transitions After(int count, double time) =>
        (Most is int most ? new Transitions(Math.Max(0, Least - count), most - count) : this) with
        {
            LeastTime = Math.Max(0, LeastTime - time),
            MostTime = MostTime - time,
        };

    private string CountText(int most) =>
        most == Least ? $"exactly {Text.Count(most, "transition")}"
        : Least == 0 ? $"at most {Text.Count(most, "transition")}"
        : FormattableString.Invariant($"{Least:N0} to {most:N0} transitions");

    private string TimeText(double time) =>
        $"a time of {(time == LeastTime ? "exactly" : "at most")} {Text.Number(time)}";
}
