namespace RatedPaths.IO;

/// <summary>
/// The vertices of a matrix: those of its columns, and then those that only a row has. They get their names at the end,
/// since a row may name the vertex of a column.
/// </summary>
internal sealed class MatrixVertices(MatrixShape shape, ReadContext context)
{
    private readonly List<(string Name, int Line)> _names = [];
    private readonly Dictionary<string, int> _byName = [];

    // The columns that no row of the sample spells the same. A key that two of them have gives neither.
    private readonly Dictionary<string, int?> _byKey = [];
    private readonly List<(int Vertex, string Label)> _otherLabels = [];

    public int Count => _names.Count;

    /// <summary>The vertices that have a row.</summary>
    public HashSet<int> Sources { get; } = [];

    private HashSet<string> RowLabels =>
        field ??= [.. shape.Rows.Select(row => NameKey.Of(row[shape.FirstColumn - 1]))];

    public string this[int vertex] => _names[vertex].Name;

    /// <summary>Adds the vertex of a column, whose label is empty if its row is to name it.</summary>
    public int AddColumn(string label, int line)
    {
        if (label != "" && !_byName.TryAdd(NameKey.Of(Checked(label, line)), Count))
        {
            throw Twice("columns", label, line);
        }

        if (shape.Pairing == Pairing.ByKey && !RowLabels.Contains(NameKey.Of(label)))
        {
            string key = MatrixCells.KeyOf(label);
            _byKey[key] = _byKey.ContainsKey(key) ? null : Count;
        }

        _names.Add((label, line));
        return Count - 1;
    }

    /// <summary>The vertex that has this label already, if there is one.</summary>
    public int? Find(string label) => _byName.TryGetValue(NameKey.Of(label), out int vertex)
        ? vertex
        : _byKey.GetValueOrDefault(MatrixCells.KeyOf(label));

    /// <summary>Gives a row the vertex at this index, which is a new one if it is past the last.</summary>
    public void AddRow(int vertex, string label, int line)
    {
        Reach(vertex + 1);
        string known = this[vertex];
        if (!Sources.Add(vertex))
        {
            throw Twice("rows", label, line);
        }

        if (label != "" && NameKey.Of(Checked(label, line)) != NameKey.Of(known))
        {
            bool keepsName = shape.Pairing == Pairing.InOrderByTop && known != "";
            _names[vertex] = (keepsName ? known : label, line);
            _byName[NameKey.Of(label)] = vertex;
            if (known != "")
            {
                _otherLabels.Add((vertex, keepsName ? label : known));
            }
        }
    }

    /// <summary>Makes sure of this many vertices. One that gets no label is named by its number from 1.</summary>
    public void Reach(int count)
    {
        while (Count < count)
        {
            _names.Add(("", shape.Line));
        }
    }

    public void Finish(EdgeCollector edges)
    {
        foreach ((int vertex, (string name, int line)) in _names.Index())
        {
            if (edges.Vertices.Add(name == "" ? Text.Number(vertex + 1) : name, line) != vertex)
            {
                throw Twice("rows", name, line);
            }
        }

        if (_otherLabels is [var (first, spelling), ..])
        {
            string reason = shape.Pairing == Pairing.ByKey ? "" : ", since they meet on the diagonal";
            string more =
                _otherLabels.Count > 1 ? $", and likewise {Text.Count(_otherLabels.Count - 1, "more label")}" : "";
            string guess = $"took {ReadContext.Quote(spelling)} for {ReadContext.Quote(this[first])}{reason}{more}. " +
                "Use --matrix-labels both if they are different vertices.";
            context.Notice(shape.Line, guess);
            context.Doubt = $"The reader of the matrix {guess}";
        }
    }

    private string Checked(string label, int line) => SpreadsheetErrors.Include(label)
        ? throw context.Error(line, $"{SpreadsheetErrors.Describe("label", label)}.")
        : label;

    private GraphFormatException Twice(string lines, string label, int line) =>
        context.Error(line, $"two {lines} have the label {ReadContext.Quote(label)}. Rename one.");
}
