using System.Text.RegularExpressions;

namespace RatedPaths.IO;

/// <summary>Tells a file's format from its opening, or failing that from its extension.</summary>
internal static partial class FormatDetector
{
    public static GraphFormat Detect(string sample, ReadContext context)
    {
        ReadOnlySpan<char> opening = sample.AsSpan().TrimStart();
        if (opening.IsEmpty && sample.Length < Limits.RowLength)
        {
            throw context.Error(1, "the file is empty.");
        }

        if (context.Options.Format != GraphFormat.Auto)
        {
            return context.Options.Format;
        }

        // Some of these would pass for an edge list, and give a wrong graph.
        if (OtherFormat().Match(sample) is { Success: true } other)
        {
            throw context.Error(
                1,
                $"this looks like {other.Groups.Values.Last(group => group.Success).Name.Replace('_', ' ')}, " +
                "which is not read. Save it as CSV, DIMACS or GraphML, or use --input-format if it is one of those.");
        }

        return Xml().IsMatch(opening) ? GraphFormat.GraphML
            : DimacsReader.Recognizes(sample) ? GraphFormat.Dimacs
            : NetworkXReader.Recognizes(sample) ? GraphFormat.EdgeList
            : Path.GetExtension(context.Name).ToUpperInvariant() switch
            {
                ".GRAPHML" => GraphFormat.GraphML,
                ".GR" or ".DIMACS" => GraphFormat.Dimacs,
                _ => GraphFormat.Csv,
            };
    }

    // A vertex may well be called <start>, so a bracket alone does not make XML.
    [GeneratedRegex(@"\A<(\?xml|!|(\w+:)?(graphml|gexf|html)[\s>])")]
    private static partial Regex Xml();

    [GeneratedRegex(
        """
        \A(?>\s*)(
            (?<Matrix_Market>%%MatrixMarket)
          | (?<Pajek>\*(vertices|network)\s)
          | (?<DOT>(strict\s+)?(di)?graph(\s+[\w"]+)?\s*\{)
          | (?<GML>graph\s*\[)
          | (?<JSON>(\[\s*)?\{\s*"[^"\n]*"\s*:))
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase |
        RegexOptions.CultureInvariant)]
    private static partial Regex OtherFormat();
}
