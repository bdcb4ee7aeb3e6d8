using RatedPaths.Support;

namespace RatedPaths.Networks;

/// <summary>Tarjan's method (1972), without recursion, in O(n + m).</summary>
internal static class StrongComponents
{
    /// <summary>
    /// A number for each vertex. Two have the same if each reaches the other, and no edge leads to a greater one.
    /// </summary>
    /// <param name="outgoing">The edges.</param>
    /// <param name="isOpen">Whether a vertex counts. The others are given −1.</param>
    /// <param name="progress">Cancels it.</param>
    public static int[] Of(Rows outgoing, Func<int, bool> isOpen, ProgressTracker progress)
    {
        const int Closed = int.MaxValue;
        int count = outgoing.Starts.Length - 1;
        int[] components = LargeArray.Filled(count, -1);

        // The place on the stack, from 1, of the earliest vertex that each is known to reach. It is 0 until met.
        int[] lows = [.. Enumerable.Range(0, count).Select(vertex => isOpen(vertex) ? 0 : Closed)];
        Stack<int> unassigned = [];
        Stack<(int Vertex, int Slot, int Place)> path = [];
        for (int root = 0, found = 0, steps = 0; root < count; root++)
        {
            EnterIfNew(root);
            while (path.TryPop(out (int Vertex, int Slot, int Place) top))
            {
                progress.Check(steps++);
                (int vertex, int slot, int place) = top;
                int end = outgoing.Starts[vertex + 1];
                for (; slot < end && lows[outgoing.Arcs[slot].Vertex] > 0; slot++)
                {
                    lows[vertex] = Math.Min(lows[vertex], lows[outgoing.Arcs[slot].Vertex]);
                }

                if (slot < end)
                {
                    path.Push((vertex, slot, place));
                    EnterIfNew(outgoing.Arcs[slot].Vertex);
                }
                else if (lows[vertex] == place)
                {
                    for (found++; unassigned.Count >= place && unassigned.TryPop(out int member);)
                    {
                        (components[member], lows[member]) = (found, Closed);
                    }
                }
            }
        }

        return components;

        void EnterIfNew(int vertex)
        {
            if (lows[vertex] == 0)
            {
                unassigned.Push(vertex);
                path.Push((vertex, outgoing.Starts[vertex], lows[vertex] = unassigned.Count));
            }
        }
    }
}
