namespace RatedPaths.IO;

/// <summary>The results of one question, read one at a time by whichever format writes them.</summary>
/// <param name="Lambda">The λ of every result.</param>
/// <param name="Algorithm">The algorithm that ran.</param>
/// <param name="Entries">The results.</param>
/// <param name="HasWalks">Whether the entries carry their walks.</param>
/// <param name="Draw">Makes the picture of the results.</param>
internal sealed record Listing<TVertex>(
    double Lambda,
    SolverAlgorithm Algorithm,
    IEnumerable<Entry<TVertex>> Entries,
    bool HasWalks,
    Func<CancellationToken, Drawing> Draw)
    where TVertex : notnull;

/// <summary>Lists each kind of answer.</summary>
internal static class Listing
{
    public static Listing<TVertex> Of<TVertex>(PathTree<TVertex> tree, bool paths)
        where TVertex : notnull => new(
        tree.Lambda,
        tree.Algorithm,
        paths ? tree.Select(Entry<TVertex>.Of) : tree.Graph.Vertices.Select(vertex => Entry<TVertex>.Of(tree, vertex)),
        paths,
        cancellationToken => TreeDrawing.Of(tree, cancellationToken));

    public static Listing<TVertex> Of<TVertex>(PathResult<TVertex> result)
        where TVertex : notnull
    {
        Entry<TVertex>[] entries = [Entry<TVertex>.Of(result)];
        return new(result.Lambda, result.Algorithm, entries, HasWalks: true, _ => WalkDrawing.Of(result.Query, entries));
    }
}
