using System.Xml.Linq;
using RatedPaths.IO;
using static RatedPaths.Pictures.Svg;

namespace RatedPaths.Pictures;

/// <summary>A cost matrix as a grid, in which each cell has the colour of its outcome.</summary>
internal static class MatrixPicture
{
    private const int MostRows = 30, MostColumns = 12, Digits = 6;
    private const double RowHeight = 28, Padding = 20;

    public static XElement Of<TVertex>(MatrixListing<TVertex> listing)
        where TVertex : notnull
    {
        (CostMatrix<TVertex> matrix, Wording<TVertex> wording) = (listing.Matrix, listing.Wording);
        Entry<TVertex>[][] rows = [.. listing.Rows.Take(MostRows)];
        string[] sources = [.. rows.Select(row => wording.ShortNameOf(row[0].Vertex))];
        string[] sinks = [.. matrix.Sinks.Take(MostColumns).Select(wording.ShortNameOf)];
        List<string> caption = [$"{wording.Title}s from each row to each column{wording.Route}{wording.After("; ")}"];
        if (matrix.Sources.Count > MostRows || matrix.Sinks.Count > MostColumns)
        {
            caption.Add(
                $"Shown: {Display.Number(rows.Length)} of {Display.Count(matrix.Sources.Count, "source")}, " +
                $"{Display.Number(sinks.Length)} of {Display.Count(matrix.Sinks.Count, "sink")}");
        }

        double top = TopUnder(caption), left = Margin + WidthOf(sources);
        double MiddleOf(int row) => top + ((row + 1.5) * RowHeight);
        List<XElement> parts =
            [.. sources.Select((text, row) => Text(text, new(Margin, MiddleOf(row)), Layout.NameSize, Ink, "start"))];
        foreach ((int column, string sink) in sinks.Index())
        {
            string[] costs = [.. rows.Select(row => Display.CostOrOutcome(row[column], Digits))];
            double width = WidthOf([sink, .. costs]), centre = left + (width / 2);
            parts.Add(Text(sink, new(centre, MiddleOf(-1)), Layout.NameSize, Ink));
            foreach ((int index, Entry<TVertex>[] row) in rows.Index())
            {
                var paint = Paint.Of(row[column]);
                parts.Add(Element(
                    "rect",
                    ("x", left + 1),
                    ("y", MiddleOf(index) - (RowHeight / 2) + 1),
                    ("width", width - 3),
                    ("height", RowHeight - 3),
                    ("fill", paint.Fill)));
                parts.Add(Text(costs[index], new(centre, MiddleOf(index)), Layout.NoteSize, paint.Ink));
            }

            left += width;
        }

        XElement picture = Sheet(caption, left - Margin, MiddleOf(rows.Length) - (RowHeight / 2));
        picture.Add(parts);
        return picture;
    }

    private static double WidthOf(string[] texts) =>
        texts.Append("").Max(text => Layout.WidthOf(text, Layout.NameSize)) + Padding;
}
