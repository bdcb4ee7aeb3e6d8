using static System.FormattableString;

namespace RatedPaths.IO;

/// <summary>Writes a drawing in Graphviz's language. Users' text appears in quoted labels and nowhere else.</summary>
internal static class DotWriter
{
    private const int LongestLine = 500;

    public static void Write(Stream stream, Drawing drawing)
    {
        using var dot = new StreamWriter(stream, leaveOpen: true) { NewLine = "\n" };
        dot.WriteLine("digraph {");
        dot.WriteLine(
            $"  graph [label={Label(drawing.Caption)}, labelloc=t, " +
            $"rankdir={(drawing.RunsDown ? "TB" : "LR")}, fontname=Helvetica];");
        dot.WriteLine("  node [shape=box, style=\"rounded,filled\", fontname=Helvetica, fontsize=12];");
        dot.WriteLine("  edge [fontname=Helvetica, fontsize=11];");
        foreach ((int index, Box box) in drawing.Boxes.Index())
        {
            string more = $", fillcolor=\"{box.Paint.Fill}\"{(box.IsSink ? ", peripheries=2" : "")}";
            dot.WriteLine(Invariant($"  v{index} [label={Label(box.Lines)}, {Colours(box.Paint)}{more}];"));
        }

        foreach (Arrow arrow in drawing.Arrows)
        {
            string more = Invariant($", penwidth={arrow.Paint.Width}")
                + (arrow.Paint == Paint.Plain ? "" : ", weight=8")
                + (arrow.Paint.IsDashed ? ", style=dashed" : "")
                + (arrow.IsTwoWay ? ", dir=both" : "");
            string label = Label([arrow.Label]);
            dot.WriteLine(Invariant($"  v{arrow.From} -> v{arrow.To} [label={label}, {Colours(arrow.Paint)}{more}];"));
        }

        dot.WriteLine("}");
    }

    private static string Colours(Paint paint) => $"color=\"{paint.Line}\", fontcolor=\"{paint.Ink}\"";

    // Graphviz refuses a string of 16,384 bytes, and an escape makes up to five of a character.
    private static string Label(IEnumerable<string> lines) =>
        '"' + string.Join(@"\n", lines.Select(line => Escape(Text.Cut(line, LongestLine)))) + '"';

    // Graphviz reads backslash escapes such as \N, and HTML entities, even in a quoted label.
    private static string Escape(string line) => line
        .Replace(@"\", @"\\", StringComparison.Ordinal)
        .Replace("\"", "\\\"", StringComparison.Ordinal)
        .Replace("&", "&amp;", StringComparison.Ordinal);
}
