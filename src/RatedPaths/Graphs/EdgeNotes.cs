using RatedPaths.Networks;
using RatedPaths.Support;

namespace RatedPaths.Graphs;

/// <summary>
/// What a graph knows of its edges beyond its <see cref="Network"/>, and so what no solver of walks can see. Each part
/// is null, and takes no memory, if no edge has it.
/// </summary>
/// <param name="LabelOf">Gives an edge's label.</param>
/// <param name="Probabilities">Each edge's probability, unless all are 1.</param>
/// <param name="NumberOf">Gives the number that an edge had before any were left out.</param>
internal readonly record struct EdgeNotes(
    Func<int, string?>? LabelOf, double[]? Probabilities = null, Func<int, int>? NumberOf = null)
{
    /// <summary>The notes on the copies of the edges.</summary>
    public EdgeNotes In(DerivedNetwork derived)
    {
        (Func<int, string?>? labelOf, double[]? chances, Func<int, int>? numberOf) = this;
        if (chances is double[] all && !derived.KeepsIndices)
        {
            chances = [.. Enumerable.Range(0, derived.Network.EdgeCount).Select(e => all[derived.OriginalEdge(e)])];
        }

        return new(
            labelOf is null ? null : edge => labelOf(derived.OriginalEdge(edge)),
            chances is not null && Array.Exists(chances, chance => chance != 1) ? chances : null,
            numberOf is null ? derived.OriginalEdge : edge => numberOf(derived.OriginalEdge(edge)));
    }

    /// <summary>Collects the notes edge by edge.</summary>
    internal sealed class Builder
    {
        private ChunkedList<string?>? _labels;
        private ChunkedList<double>? _probabilities;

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

        public EdgeNotes Build()
        {
            string?[]? labels = _labels?.ToArray();
            return new(
                labels is null ? null : edge => edge < labels.Length ? labels[edge] : null, _probabilities?.ToArray());
        }
    }
}
