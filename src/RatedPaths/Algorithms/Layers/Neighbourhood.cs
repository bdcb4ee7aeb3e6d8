using System.Runtime.InteropServices;

namespace RatedPaths;

/// <summary>The part of a bounded problem that one source can reach in time, as a problem of its own.</summary>
/// <param name="Problem">The part, with its vertices in the order reached.</param>
/// <param name="Source">The source's index in it.</param>
/// <param name="ReachedBy">For each number of transitions, how many vertices can be reached with no more.</param>
/// <param name="Edges">The number that each edge has in the whole, or null if this is the whole.</param>
internal sealed record Neighbourhood(Problem Problem, int Source, int[] ReachedBy, List<int>? Edges)
{
    public static Neighbourhood Of(Problem problem, int source, Watch watch)
    {
        Network network = problem.Network;
        (int least, int most) = (problem.Transitions.Least, problem.Transitions.Most ?? 0);

        // Copying a large part costs more than it saves, unless a cycle outside it could keep layers from repeating.
        int largest = most < network.VertexCount
            ? Math.Max(SlicedRows.WindowSize, network.VertexCount / 4)
            : int.MaxValue;
        List<int> vertices = [source];
        Dictionary<int, int> places = new() { [source] = 0 };
        List<int> reachedBy = [];
        List<int> edges = [];
        var builder = new NetworkBuilder();
        for (int head = 0; head < vertices.Count && reachedBy.Count < most;)
        {
            reachedBy.Add(vertices.Count);
            for (; head < reachedBy[^1]; head++)
            {
                watch.Check(head);
                if (vertices.Count > largest)
                {
                    return new(problem, source, [], null);
                }

                bool ends = least == 0 && problem.IsSink(vertices[head]);
                foreach (Arc arc in ends ? [] : network.Outgoing[vertices[head]])
                {
                    builder.Add(head, PlaceOf(arc.Vertex), arc.Cost, network.DurationOf(arc.Edge));
                    edges.Add(arc.Edge);
                }
            }
        }

        var terminalCosts =
            problem.Sinks.Where(places.ContainsKey).ToDictionary(sink => places[sink], problem.TerminalCostOf);
        return new(
            new(builder.Build(vertices.Count), terminalCosts, problem.Lambda, problem.Transitions, problem.Options),
            0,
            [.. reachedBy],
            edges);

        int PlaceOf(int vertex)
        {
            ref int place = ref CollectionsMarshal.GetValueRefOrAddDefault(places, vertex, out bool isKnown);
            if (!isKnown)
            {
                place = vertices.Count;
                vertices.Add(vertex);
            }

            return place;
        }
    }

    /// <summary>A walk in the part, by the numbers that its edges have in the whole.</summary>
    public int[] InTheWhole(int[] walk) => Edges is null ? walk : Array.ConvertAll(walk, edge => Edges[edge]);
}
