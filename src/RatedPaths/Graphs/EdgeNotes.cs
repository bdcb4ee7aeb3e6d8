using RatedPaths.Flows;
using RatedPaths.Networks;
using RatedPaths.Support;

namespace RatedPaths.Graphs;

/// <summary>
/// What a graph knows of its edges beyond its <see cref="Network"/>, and so what no solver of walks can see. Each part
/// is null, and takes no memory, if no edge has it.
/// </summary>
/// <param name="LabelOf">Gives an edge's label.</param>
/// <param name="Probabilities">Each edge's probability, unless all are 1.</param>
/// <param name="Bounds">Each edge's minimum and capacity.</param>
/// <param name="NumberOf">Gives the number that an edge had before any were left out.</param>
internal readonly record struct EdgeNotes(
    Func<int, string?>? LabelOf,
    double[]? Probabilities = null,
    EdgeBounds[]? Bounds = null,
    Func<int, int>? NumberOf = null)
{
    /// <summary>The notes on the copies of the edges.</summary>
    public EdgeNotes In(DerivedNetwork derived)
    {
        T[]? Copied<T>(T[]? all) => all is null || derived.KeepsIndices
            ? all
            : [.. Enumerable.Range(0, derived.Network.EdgeCount).Select(edge => all[derived.OriginalEdge(edge)])];

        (Func<int, string?>? labelOf, double[]? chances, Func<int, int>? numberOf) =
            (LabelOf, Copied(Probabilities), NumberOf);
        return new(
            labelOf is null ? null : edge => labelOf(derived.OriginalEdge(edge)),
            chances is not null && Array.Exists(chances, chance => chance != 1) ? chances : null,
            Copied(Bounds),
            numberOf is null ? derived.OriginalEdge : edge => numberOf(derived.OriginalEdge(edge)));
    }

    /// <summary>Collects the notes edge by edge.</summary>
    internal sealed class Builder
    {
        private ChunkedList<string?>? _labels;
        private ChunkedList<double>? _probabilities;
        private ChunkedList<EdgeBounds>? _bounds;

        public void Add(int edge, string? label, double probability)
        {
            if (label is not null)
            {
                (_labels ??= new()).AddAt(edge, label, filler: null);
            }

            if (probability != 1 || _probabilities is not null)
            {
                (_probabilities ??= new()).AddAt(edge, probability + 0.0, filler: 1);
            }
        }

        public void Bound(int edge, EdgeBounds bounds) => (_bounds ??= new()).AddAt(edge, bounds, EdgeBounds.None);

        public EdgeNotes Build(int edges)
        {
            if (_bounds?.Count < edges)
            {
                Bound(edges - 1, EdgeBounds.None);
            }

            string?[]? labels = _labels?.ToArray();
            return new(
                labels is null ? null : edge => edge < labels.Length ? labels[edge] : null,
                _probabilities?.ToArray(),
                _bounds?.ToArray());
        }
    }
}
