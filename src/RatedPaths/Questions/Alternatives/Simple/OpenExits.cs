using RatedPaths.Networks;
using RatedPaths.Problems;
using RatedPaths.Solving.Solutions;

namespace RatedPaths.Questions.Alternatives.Simple;

/// <summary>A breadth-first search back from the sinks, round the vertices that a path has used.</summary>
internal sealed class OpenExits(Problem problem)
{
    private const int Unreached = -2;

    private readonly Network _network = problem.Network;
    private readonly int[] _next = new int[problem.Network.VertexCount];
    private readonly int[] _queue = new int[problem.Network.VertexCount];

    /// <summary>Finds the ways to a sink that avoid the used vertices, and stops early if the head has one.</summary>
    public void Search(bool[] used, int head, Budget budget)
    {
        Array.Fill(_next, Unreached);
        int count = 0;
        foreach (int sink in problem.Sinks)
        {
            _next[_queue[count++] = sink] = Solution.NoEdge;
        }

        Rows incoming = _network.Incoming(budget.Silent);
        long steps = _next.Length / 16;
        for (int i = 0; i < count && _next[head] == Unreached; i++)
        {
            budget.Silent.Check(i);
            foreach (Arc arc in incoming[_queue[i]])
            {
                if (_next[arc.Vertex] == Unreached)
                {
                    _next[arc.Vertex] = arc.Edge;
                    _queue[count] = arc.Vertex;
                    count += used[arc.Vertex] || IsBarred(arc.Vertex) ? 0 : 1;
                }
            }

            steps += incoming[_queue[i]].Length;
        }

        budget.Spend(steps);
    }

    private bool IsBarred(int vertex) => problem.NotThrough.Count > 0 && problem.NotThrough.Contains(vertex);

    public bool Has(int vertex) => _next[vertex] != Unreached;

    public IEnumerable<int> From(int vertex)
    {
        for (; _next[vertex] != Solution.NoEdge; vertex = _network.Targets[_next[vertex]])
        {
            yield return _next[vertex];
        }
    }
}
