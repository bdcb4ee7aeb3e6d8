namespace RatedPaths.IO;

/// <summary>
/// What a reading made of a file. Each column is entered here with its part, and all that has none is named in one
/// notice as left aside.
/// </summary>
internal sealed class Ledger(ReadContext context)
{
    private const int MostNames = 50;

    private readonly List<string> _aside = [];
    private readonly List<string> _advice = [];
    private readonly List<int> _emptyColumns = [];
    private int _asideCount;
    private int _firstLine;

    /// <summary>The format that the file was read in.</summary>
    public GraphFormat Format { get; set; }

    /// <summary>What parts the cells, if the file is a table in text.</summary>
    public char? Delimiter { get; set; }

    /// <summary>The columns or attributes. An attribute has no place, and what was left aside has no part.</summary>
    public List<(int Place, string Name, string? Part)> Entries { get; } = [];

    public void Use(int column, string name, string part) => Entries.Add((column, name, part));

    /// <summary>Leaves a column aside, with any sentences on the options that would take it.</summary>
    public void LeaveColumn(int line, int column, string name, params IEnumerable<string> advice)
    {
        Entries.Add((column, name, null));
        Leave(line, name == "" && column >= 0 ? context.ColumnName(column) : ReadContext.Quote(name), advice);
    }

    /// <summary>
    /// Enters a column that has no name and so far no content. It is left aside only if it gets some.
    /// </summary>
    public void WatchColumn(int column) => _emptyColumns.Add(column);

    /// <summary>Looks for content in the columns that are watched.</summary>
    public void Watch(RowReader row)
    {
        for (int index = _emptyColumns.Count - 1; index >= 0; index--)
        {
            if (!row[_emptyColumns[index]].IsEmpty)
            {
                LeaveColumn(row.Line, _emptyColumns[index], "");
                _emptyColumns.RemoveAt(index);
            }
        }
    }

    /// <summary>Leaves a row aside. It is named by its number and its first text.</summary>
    public void LeaveRow(int line, IEnumerable<string> cells, params IEnumerable<string> advice) =>
        Leave(
            line, $"{context.LineName(line)} ({ReadContext.Quote(cells.FirstOrDefault(cell => cell != ""))})", advice);

    private void Leave(int line, string name, IEnumerable<string> advice)
    {
        _advice.AddRange([.. advice.Except(_advice)]);
        if (_asideCount++ == 0)
        {
            _firstLine = line;
            context.Notice(Describe);
        }

        if (_aside.Count < MostNames)
        {
            _aside.Add(name);
        }
    }

    private string Describe()
    {
        string[] names =
            _asideCount > MostNames ? [.. _aside, $"{Text.Number(_asideCount - MostNames)} more"] : [.. _aside];
        return string.Join(
            ' ', [$"{context.Place(_firstLine)}: left {ReadContext.List(names)} aside.", .. _advice]);
    }
}
