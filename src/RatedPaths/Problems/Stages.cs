using RatedPaths.Networks;
using RatedPaths.Rules;
using RatedPaths.Support;

namespace RatedPaths.Problems;

/// <summary>
/// Takes a term off a problem by keeping what the term must remember of a walk as its stage. There is a copy of the
/// network for each stage, in which vertex v has the index <c>stage·n + v</c>. Walks start in stage 0.
/// </summary>
/// <param name="problem">The problem with the term.</param>
internal abstract class Stages(Problem problem)
{
    protected const int Barred = -1;

    private const int BytesPerEdge = 84;

    protected Problem Problem => problem;

    protected Network Network { get; } = problem.Network;

    /// <summary>The number of stages that edges leave.</summary>
    protected abstract double Moving { get; }

    /// <summary>The number of stages.</summary>
    protected abstract double Count { get; }

    /// <summary>What the stages stand for in a message, such as <c>3 legs</c>.</summary>
    protected abstract string Name { get; }

    protected abstract Remedy WayToFewer { get; }

    /// <summary>The problem without the term.</summary>
    protected abstract Problem Rest { get; }

    /// <summary>Whether a walk has something left to do in some stage.</summary>
    protected abstract bool Restricts { get; }

    /// <exception cref="ArgumentException">The copies would be past the memory limit.</exception>
    public DerivedProblem Derive(ProgressTracker progress)
    {
        int width = Network.VertexCount;
        double size = Math.Max(Moving * Network.EdgeCount, Count * width);
        string Work() => $"A copy of the graph for each of {Name}";
        MemoryCheck.Require(problem, size * BytesPerEdge, Work, WayToFewer, growsWithSteps: false);
        MemoryCheck.RequireArray(size, Work);

        (int moving, int count) = ((int)Moving, (int)Count);
        var builder = new DerivedNetwork.Builder(Network, moving * Network.EdgeCount);
        for (int stage = 0; stage < moving; stage++)
        {
            for (int edge = 0; edge < Network.EdgeCount; edge++)
            {
                progress.Check(edge);
                (int source, int target) = (Network.Sources[edge], Network.Targets[edge]);
                int next = After(stage, source, target);
                if (next != Barred)
                {
                    builder.Copy(edge, (stage * width) + source, (next * width) + target);
                }
            }
        }

        DerivedNetwork copies = builder.Build(count * width, copy => copy % width);
        bool MayEndAt(int copy) => MayEnd(copy / width, copy % width);
        IEnumerable<int> sinks = Enumerable.Range(0, count)
            .SelectMany(stage => problem.Sinks, (stage, sink) => (stage * width) + sink)
            .Where(MayEndAt);
        return new(Rest.On(copies, problem.Ends.In(copies, sinks, Restricts ? MayEndAt : null)), copies);
    }

    /// <summary>The stage that an edge leads to from a stage, or <see cref="Barred"/>.</summary>
    protected abstract int After(int stage, int source, int target);

    /// <summary>Whether the term lets a walk end at a vertex in a stage.</summary>
    protected abstract bool MayEnd(int stage, int vertex);
}
