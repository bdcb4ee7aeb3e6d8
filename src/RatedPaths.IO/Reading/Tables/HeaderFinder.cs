namespace RatedPaths.IO;

/// <summary>Tells a header from an edge. The danger is a vertex with a name such as "source", "start" or "u".</summary>
internal sealed class HeaderFinder(ReadContext context)
{
    private static readonly GraphReadOptions UsualNames = new();

    /// <summary>The row that names the source and the target, if one comes before the first edge.</summary>
    public SampleRow? WithKnownNames(TableSample table)
    {
        for (int index = 0; index < Math.Min(table.Rows.Count, TableSample.MostTitleRows); index++)
        {
            SampleRow row = table.Rows[index];

            // Spaces part any title into words, and "from" and "to" are common ones.
            if (NamesBothEnds(row, table.Rows) && (table.Delimiter != ' ' || table.HasRowsLike(row)))
            {
                if (row.HasNumber)
                {
                    context.Notice(row.Line, "took this row for a header, although it holds a number.");
                }

                return row;
            }

            if (row.LooksLikeEdge && !row.IsMarked)
            {
                break;
            }
        }

        return null;
    }

    /// <summary>The header whose names are not the usual ones. Only a row of one cell is a title above it.</summary>
    public SampleRow? WithOtherNames(SampleRow[] rows)
    {
        int titles = rows.Take(TableSample.MostTitleRows).TakeWhile(row => row.Filled == 1).Count();
        return titles < rows.Length && StartsWithOtherNames(rows[titles..]) ? rows[titles] : null;
    }

    /// <summary>The header in the comment just above the table, where NumPy and SNAP put it.</summary>
    public SampleRow? InComment(Preamble? preamble, TableSample table)
    {
        if (preamble?.LastComment is not (int line, string text))
        {
            return null;
        }

        var comment = TableSample.Of(text, line - 1, table.Delimiter, context, isWhole: true);
        return comment.Rows is [{ HasNumber: false } row] && table.HasRowsLike(row) && NamesBothEnds(row, table.Rows)
            ? row
            : null;
    }

    /// <summary>Whether another row has an end that this row has, as rows of edges do and a header does not.</summary>
    private static bool EndsRecur(SampleRow row, int source, int target, IEnumerable<SampleRow> rows) => rows
        .Where(other => !other.Cells.SequenceEqual(row.Cells))
        .SelectMany(other => new[] { other[source], other[target] })
        .Any(end => end.Length > 0 && (end == row[source] || end == row[target]));

    /// <summary>
    /// Whether the first row names the costs, the chances or a pair of ends, or has a word above numbers.
    /// </summary>
    private bool StartsWithOtherNames(SampleRow[] rows)
    {
        SampleRow first = rows[0];
        bool HeadsNumbers(int column) =>
            !NumberReader.StandsForNone(first[column]) &&
            rows.Skip(1).Any(row => NumberReader.IsNumber(row[column])) &&
            rows.Skip(1).All(row => NumberReader.IsNumber(row[column]) || NumberReader.StandsForNone(row[column]));

        if (first.HasNumber || first.Width < 2)
        {
            return false;
        }

        bool Names(ColumnRole role) => role.Matches(first.Cells, context.Options).Length > 0;
        return ((Names(ColumnRole.Cost) || Names(ColumnRole.Probability)) && first.Width >= TableShape.UsualWidth) ||
            (!EndsRecur(first, 0, 1, rows) && Enumerable.Range(0, first.Width).Any(HeadsNumbers)) ||
            (EndNames.Pairs(first.Cells, Enumerable.Range(0, first.Width)) is [var (source, target), ..] &&
                rows.Length > 1 && !EndsRecur(first, source, target, rows));
    }

    private bool NamesBothEnds(SampleRow row, IReadOnlyList<SampleRow> rows)
    {
        // An option may give a column by its number, which is no name.
        int Place(ColumnRole role) => role.Matches(row.Cells, context.Options)
            .Concat(role.Matches(row.Cells, UsualNames))
            .FirstOrDefault(column => !NumberReader.IsNumber(row[column]), Columns.None);

        (int source, int target) = (Place(ColumnRole.Source), Place(ColumnRole.Target));
        if (source == Columns.None || target == Columns.None)
        {
            return false;
        }

        bool isPlain = ColumnRole.Source.IsPlainName(row[source], context.Options) &&
            ColumnRole.Target.IsPlainName(row[target], context.Options);
        return row.HasNumber
            ? isPlain && !EndsRecur(row, source, target, rows)
            : isPlain || row.Cells.Count(cell => !NumberReader.StandsForNone(cell)) > 2 ||
                !EndsRecur(row, source, target, rows);
    }
}
