namespace RatedPaths.IO;

/// <summary>The lines above a table: blank ones, comments, and Excel's line that names the delimiter.</summary>
internal sealed class Preamble
{
    public Preamble(string sample, ReadContext context)
    {
        using var lines = new SpacedRowReader(new StringReader(sample), context);
        while (lines.MoveNext())
        {
            ReadOnlySpan<char> line = lines.Raw.Trim(" \"");
            if (line.Length >= 5 && line.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) &&
                RowReader.CanSplitAt(line[4]) && !line[5..].ContainsAnyExcept(line[4]))
            {
                Delimiter = line[4];
            }
            else if (Comments.IsPlain(lines.Raw))
            {
                LastComment = (lines.Line, Comments.AfterMark(lines.Raw).Trim().ToString());
                if (Comments.SaysUndirected(lines.Raw))
                {
                    Undirected = true;
                    context.Notice(lines.Line, "each edge goes both ways, as this comment says.");
                }
            }
            else if (lines.Count > 0)
            {
                break;
            }

            Lines = lines.Line;
        }
    }

    public int Lines { get; }

    public char? Delimiter { get; }

    /// <summary>The comment just above the table, without its mark.</summary>
    public (int Line, string Text)? LastComment { get; }

    public bool Undirected { get; }
}
