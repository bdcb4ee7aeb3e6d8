using System.Runtime.CompilerServices;
using RatedPaths.Problems;
using RatedPaths.Support;

namespace RatedPaths;

// Turns the lists of vertices that a caller names into indices, and back.
public partial class RatedGraph<TVertex>
{
    /// <exception cref="ArgumentException">The graph has no such vertex.</exception>
    internal int[] IndicesOf(
        IEnumerable<TVertex> vertices, [CallerArgumentExpression(nameof(vertices))] string? parameter = null)
    {
        ArgumentNullException.ThrowIfNull(vertices, parameter);
        return [.. vertices.Select(vertex => IndexOf(vertex, parameter))];
    }

    /// <exception cref="ArgumentException">
    /// The graph has no such vertex; or a terminal cost is not finite, or a sink has two.
    /// </exception>
    internal Sinks IndicesOf(IEnumerable<Sink<TVertex>> sinks)
    {
        ArgumentNullException.ThrowIfNull(sinks);
        Dictionary<int, double> terminalCosts = [];
        foreach ((TVertex sink, double cost) in sinks)
        {
            int index = IndexOf(sink);
            if (!terminalCosts.TryAdd(index, Require.TerminalCost(cost, "sink", sink, nameof(sinks)))
                && terminalCosts[index] != cost)
            {
                throw new ArgumentException(
                    $"The sink {Text.Quote(sink)} has two terminal costs, " +
                    $"{Text.Number(terminalCosts[index])} and {Text.Number(cost)}.",
                    nameof(sinks));
            }
        }

        return new(terminalCosts);
    }

    internal IReadOnlyList<Sink<TVertex>> SinksOf(Sinks sinks) => new ComputedList<Sink<TVertex>>(
        sinks.Vertices.Length, i => new(VertexAt(sinks.Vertices[i]), sinks[sinks.Vertices[i]]));
}
