namespace RatedPaths;

/// <summary>
/// A bounded problem unrolled into an acyclic one with free transitions. Vertex v after t transitions has the index
/// <c>t·n + v</c>, so each vertex at step 0 keeps its own. It takes O(K·m) time and memory.
/// </summary>
/// <param name="Problem">The unrolled problem.</param>
/// <param name="OriginalEdges">For each of its edges, the one of which it is a copy.</param>
internal sealed record TimeExpansion(Problem Problem, int[] OriginalEdges)
{
    // The edges while they are collected and once they are built, and the rows and values that solving adds.
    private const int BytesPerEdge = 84;
    private const int BytesPerVertex = 80;

    /// <exception cref="ArgumentException">It would be past the memory limit.</exception>
    public static TimeExpansion Of(Problem problem, Watch watch)
    {
        Network network = problem.Network;
        (int count, int least, int most) =
            (network.VertexCount, problem.Transitions.Least, problem.Transitions.Most ?? 0);
        (long vertexCount, long edgeCount) = ((most + 1L) * count, (long)most * network.EdgeCount);
        string Size() => $"The time-expanded network, with {Text.Count(vertexCount, "vertex", "vertices")} and up to " +
            $"{Text.Count(edgeCount, "edge")},";
        double bytes = ((double)vertexCount * BytesPerVertex) + ((double)edgeCount * BytesPerEdge);
        MemoryCheck.Require(problem, bytes, Size, "or use dynamic programming for the one best walk");
        if (Math.Max(vertexCount, edgeCount) >= Array.MaxLength)
        {
            throw new ArgumentException($"{Size()} is more than an array holds. Allow fewer transitions.");
        }

        var builder = new NetworkBuilder((int)edgeCount);
        List<int> originals = new((int)edgeCount);
        bool[] isSink = problem.MarkSinks();
        for (int step = 0; step < most; step++)
        {
            watch.Report((double)step / most);
            for (int edge = 0; edge < network.EdgeCount; edge++)
            {
                (int source, int target) = (network.Sources[edge], network.Targets[edge]);
                if (step < least || !isSink[source])
                {
                    builder.Add(
                        (step * count) + source,
                        ((step + 1) * count) + target,
                        network.Costs[edge],
                        network.DurationOf(edge));
                    originals.Add(edge);
                }
            }
        }

        Dictionary<int, double> terminalCosts = new(
            from step in Enumerable.Range(least, most - least + 1)
            from sink in problem.Sinks
            select KeyValuePair.Create((step * count) + sink, problem.TerminalCostOf(sink)));
        return new(
            new(builder.Build((int)vertexCount), terminalCosts, problem.Lambda, Transitions.Free, problem.Options),
            [.. originals]);
    }

    /// <summary>Solves a bounded problem by the acyclic pass over its expansion.</summary>
    public static Solution Solve(Problem problem, Watch watch)
    {
        TimeExpansion expansion = Of(problem, watch.Part(0, 0.7));

        // Every edge leads to a higher index.
        int[] order = [.. Enumerable.Range(0, expansion.Problem.Network.VertexCount).Reverse()];
        Solution unrolled = AcyclicPass.Solve(expansion.Problem, order, watch.Part(0.7, 1));
        return expansion.Fold(unrolled, SolverAlgorithm.TimeExpanded);
    }

    /// <summary>A solution of the unrolled problem as one of the bounded problem.</summary>
    public Solution Fold(Solution unrolled, SolverAlgorithm algorithm) =>
        new Folded(unrolled, OriginalEdges, algorithm);

    private sealed class Folded(Solution unrolled, int[] originalEdges, SolverAlgorithm algorithm) : Solution(algorithm)
    {
        public override PathOutcome OutcomeOf(int vertex) => unrolled.OutcomeOf(vertex);

        public override Wide ValueOf(int vertex) => unrolled.ValueOf(vertex);

        public override int FirstEdgeOf(int vertex) =>
            unrolled.FirstEdgeOf(vertex) is int edge and >= 0 ? originalEdges[edge] : NoEdge;

        public override Witness WitnessOf(int vertex) =>
            new(Array.ConvertAll(unrolled.WitnessOf(vertex).Stem, edge => originalEdges[edge]));
    }
}
