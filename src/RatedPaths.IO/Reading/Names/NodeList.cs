namespace RatedPaths.IO;

/// <summary>The nodes that a file declares apart from its edges, with the attributes that name or label them.</summary>
internal sealed class NodeList(VertexNames vertices, ReadContext context)
{
    private readonly string? _naming = context.Options.VertexNames?.Trim();
    private readonly HashSet<string> _attributes = [];
    private readonly Dictionary<int, (string Name, int Line)> _names = [];
    private readonly List<(int Vertex, string Label)> _labels = [];
    private readonly List<(int Vertex, string Text, int Line)> _demands = [];

    // The line at which an edge first named each vertex that no node has declared so far.
    private readonly Dictionary<int, int> _strays = [];
    private bool _hasNodes;

    /// <summary>Whether the format has nodes, so that the vertices that only edges name are worth a notice.</summary>
    public bool AreExpected { get; set; }

    public int Add(string id, int line)
    {
        _hasNodes = true;
        int vertex = vertices.Add(id, line);
        _strays.Remove(vertex);
        return vertex;
    }

    /// <summary>Records that an edge has brought in the vertices from this index on.</summary>
    public void Mention(int first, int line)
    {
        for (int vertex = first; AreExpected && vertex < vertices.Count; vertex++)
        {
            _strays[vertex] = line;
        }
    }

    /// <summary>Makes an attribute of nodes known, and gives whether its values are of any use.</summary>
    public bool Wants(string attribute)
    {
        if (_attributes.Count < Limits.AttributeNames)
        {
            _attributes.Add(attribute);
        }

        return Is(attribute, _naming) || IsLabel(attribute) || IsDemand(attribute);
    }

    public void Set(int vertex, string attribute, string value, int line)
    {
        if (!Wants(attribute) || value.Length == 0)
        {
            return;
        }

        if (Is(attribute, _naming))
        {
            _names.TryAdd(vertex, (value, line));
        }
        else if (IsDemand(attribute))
        {
            _demands.Add((vertex, value, line));
        }
        else
        {
            _labels.Add((vertex, value));
        }
    }

    /// <summary>Gives the names that the graph is to have, and tells of labels and of undeclared nodes.</summary>
    public VertexNames Finish()
    {
        if (_hasNodes && _strays.Count > 0)
        {
            context.Notice(
                _strays.Values.Min(),
                $"added {Text.Count(_strays.Count, "vertex", "vertices")} that an edge names but no node declares: " +
                $"{ReadContext.QuoteAll([.. _strays.Keys.Order().Select(vertex => vertices[vertex])])}.");
        }

        VertexNames names = _naming is null || (_names.Count == 0 && Is("id", _naming)) ? vertices : Rename(_naming);
        foreach ((int vertex, string label) in _labels.Where(pair => pair.Label != names[pair.Vertex]))
        {
            context.Options.OnVertexLabel?.Invoke(names[vertex], label);
        }

        return names;
    }

    /// <summary>What each node supplies. NetworkX gives that as a negative demand.</summary>
    public IEnumerable<(string Vertex, double Supply)> SuppliesOf(VertexNames names, NumberReader numbers) =>
        from node in _demands
        let demand = numbers.Read(node.Text, "demand", node.Line)
            ?? throw context.Error(node.Line, $"demand {ReadContext.Quote(node.Text)} is not a number.")
        where demand != 0
        select (names[node.Vertex], -demand);

    private static bool Is(string attribute, string? name) =>
        attribute.Equals(name, StringComparison.OrdinalIgnoreCase);

    private bool IsDemand(string attribute) => context.Options.WantsFlow && Is(attribute, "demand");

    private bool IsLabel(string attribute) =>
        context.Options.OnVertexLabel is not null && (Is(attribute, "label") || Is(attribute, "name"));

    private VertexNames Rename(string attribute)
    {
        if (_names.Count == 0)
        {
            string fault = _attributes.Count == 0
                ? "the file gives its vertices no attributes."
                : $"no node has a value for it. Their attributes are {ReadContext.QuoteAll(_attributes)}.";
            throw context.ErrorOfFile($"--vertex-names names {ReadContext.Quote(attribute)}, but {fault}");
        }

        var names = new VertexNames(context);
        for (int vertex = 0; vertex < vertices.Count; vertex++)
        {
            (string name, int line) = _names.GetValueOrDefault(vertex, (vertices[vertex], 1));
            int other = names.Add(name, line);
            if (other != vertex)
            {
                throw context.Error(
                    line,
                    $"the nodes {ReadContext.Quote(vertices[other])} and {ReadContext.Quote(vertices[vertex])} " +
                    $"would both be called {ReadContext.Quote(name)}. " +
                    "Give --vertex-names an attribute that tells them apart, or leave it out.");
            }
        }

        if (_names.Count < vertices.Count)
        {
            context.NoticeOfFile(
                $"kept the id as the name of {Text.Count(vertices.Count - _names.Count, "vertex", "vertices")} " +
                $"with no {ReadContext.Quote(attribute)}.");
        }

        return names;
    }
}
