using System.Xml.Linq;
using RatedPaths.IO;

namespace RatedPaths.Pictures;

/// <summary>Draws results as the <c>rated-paths</c> command does. Each picture is the text of an SVG file.</summary>
/// <remarks>
/// A graph of up to 50 vertices and 150 edges is drawn whole. Of a larger one a picture shows the answer and its
/// surroundings, and its caption says how much that is. Vertices are named as by <see cref="ResultWriter"/>.
/// </remarks>
public static class ResultPictures
{
    /// <summary>Draws any one result on its graph or, if it is a cost matrix, as a grid.</summary>
    /// <param name="result">The result, or null where a search found none.</param>
    /// <param name="name">Gives the name of a vertex.</param>
    /// <param name="cancellationToken">Stops the drawing.</param>
    /// <example><code>File.WriteAllText("tree.svg", tree.ToSvg());</code></example>
    public static string ToSvg<TVertex>(
        this IRatedResult<TVertex>? result,
        Func<TVertex, string>? name = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull => Draw(Answer.Of(result, default, cancellationToken).Named(name), cancellationToken);

    /// <summary>Draws up to 20 walks on their graph. The first is marked as the answer.</summary>
    /// <param name="walks">The walks, such as the best walks, the best simple paths or those that tie.</param>
    /// <param name="name">Gives the name of a vertex.</param>
    /// <param name="cancellationToken">Stops the drawing.</param>
    /// <exception cref="ArgumentException">The walks differ in their graph, rate, limits or objective.</exception>
    public static string ToSvg<TVertex>(
        this IEnumerable<IRatedWalk<TVertex>> walks,
        Func<TVertex, string>? name = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        Draw(WalkListing.Of(walks, WalkDrawing.MostWalks, cancellationToken).Named(name), cancellationToken);

    /// <summary>Draws a chart of the best cost against λ, for which it solves about 240 more problems.</summary>
    /// <param name="intervals">Some or all of the intervals of one sweep.</param>
    /// <param name="name">Gives the name of a vertex.</param>
    /// <param name="cancellationToken">Stops the drawing.</param>
    /// <exception cref="ArgumentException">The intervals overlap, or are of different questions.</exception>
    public static string ToSvg<TVertex>(
        this IEnumerable<LambdaInterval<TVertex>> intervals,
        Func<TVertex, string>? name = null,
        CancellationToken cancellationToken = default)
        where TVertex : notnull => Draw(SweepListing.Of(intervals).Named(name), cancellationToken);

    internal static string Draw<TVertex>(Answer<TVertex> answer, CancellationToken cancellationToken)
        where TVertex : notnull
    {
        XElement picture = answer switch
        {
            SweepListing<TVertex> sweep => SweepChart.Of(sweep, cancellationToken),
            MatrixListing<TVertex> matrix => MatrixPicture.Of(matrix),
            _ => GraphPicture.Of(Layout.Of(answer.Picture(cancellationToken), cancellationToken)),
        };
        return picture.ToString().ReplaceLineEndings("\n") + "\n";
    }
}
