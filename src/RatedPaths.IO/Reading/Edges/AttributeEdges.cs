namespace RatedPaths.IO;

/// <summary>Collects edges whose values have names in place of columns, as in GraphML and from NetworkX.</summary>
internal sealed class AttributeEdges : EdgeCells
{
    private readonly EdgeCollector _edges;
    private readonly ReadContext _context;
    private readonly GraphReadOptions _options;
    private readonly List<string> _names = [];
    private readonly HashSet<string> _known = [];
    private readonly Dictionary<string, string> _values = [];

    // The lines at which the edge gives an attribute a second value. That matters only if the attribute is used.
    private readonly Dictionary<string, int> _conflicts = [];
    private (int Line, string Source, string Target) _edge;
    private int? _firstLine;
    private Columns? _columns;

    public AttributeEdges(EdgeCollector edges, ReadContext context)
    {
        (_edges, _context, _options) = (edges, context, context.Options);
        edges.Values.ExplainAbsentCost = ExplainAbsentCost;
    }

    /// <summary>The value of each attribute for the edges that give none.</summary>
    public Dictionary<string, string> Defaults { get; } = [];

    /// <summary>The attribute that is the cost if no other is, as is the custom of the format.</summary>
    public string? UsualCost { get; set; }

    /// <summary>The attributes that the format's reader takes the ends from.</summary>
    public Dictionary<string, ColumnRole> Ends { get; } = [];

    public override int Line => _edge.Line;

    public override Columns Columns => _columns ??= Choose();

    public override bool IsRow => false;

    private bool GuessesCost => Columns.Has(ColumnRole.Cost) && ColumnRole.Cost.Matches(_names, _options).Length == 0;

    public override ReadOnlySpan<char> this[ColumnRole role] =>
        Columns.Has(role) ? ValueOf(_names[Columns[role]], role)
        : role == ColumnRole.Source ? _edge.Source
        : role == ColumnRole.Target ? _edge.Target
        : default;

    public override ReadOnlySpan<char> this[int column] => column == Columns.None ? default : ValueOf(_names[column]);

    /// <summary>Makes an attribute known, whether or not any edge has it.</summary>
    public void Declare(string name, int line)
    {
        if (!_known.Add(name))
        {
            return;
        }

        _names.Add(name);
        _columns = null;
        if (_names.Count > Limits.AttributeNames)
        {
            throw _context.Error(line, $"edges have more than {Text.Count(Limits.AttributeNames, "attribute")}.");
        }
    }

    /// <summary>The name as it was declared, in whatever letter case.</summary>
    public string Spelling(string name) =>
        _names.Find(known => known.Equals(name, StringComparison.OrdinalIgnoreCase)) ?? name;

    /// <summary>Gives a value to the edge that is added next.</summary>
    public void Set(string name, string value, int line)
    {
        Declare(name, line);
        if (!_values.TryAdd(name, value) && _values[name] != value)
        {
            _conflicts.TryAdd(name, line);
        }
    }

    public void Add(int line, string source, string target, bool undirected)
    {
        _edge = (line, source, target);
        _firstLine ??= line;
        int known = _edges.Vertices.Count;
        _edges.Add(this, undirected);
        _edges.Nodes.Mention(known, line);
        _values.Clear();
        _conflicts.Clear();
    }

    /// <summary>Checks that each attribute that an option names did turn up, and tells which were taken.</summary>
    public void Finish()
    {
        foreach (ColumnRole role in ColumnRole.All)
        {
            if (role.Required(_options) is string wanted && !Columns.Has(role))
            {
                throw _context.Error(1, NoSuchAttribute(wanted, role));
            }
        }

        if (_firstLine is int line)
        {
            if (GuessesCost)
            {
                _context.Notice(line, ColumnRole.TookForCost(Columns));
            }

            RoleFinder.NoticeRewards(Columns, line, _context);
            var suggestions = new Suggestions(Columns, _context);
            foreach ((int column, string name) in _names.Index())
            {
                if (Ends.TryGetValue(name, out ColumnRole? end))
                {
                    Columns.Take(column, end.Name);
                }

                suggestions.Enter(line, column, place: Columns.None, hasNumbers: true);
            }
        }
    }

    // The format gives the ends, unless an option takes them from an attribute.
    private Columns Choose()
    {
        var finder = new RoleFinder(_names, Line, _context);
        IEnumerable<ColumnRole> roles = ColumnRole.All.Where(role => !role.IsEnd || role.IsChosen(_options));
        return finder.Complete(finder.Find(roles, ByCustom));
    }

    private int ByCustom(ColumnRole role) =>
        role == ColumnRole.Cost && !role.IsChosen(_options) && UsualCost is not null
            ? _names.IndexOf(UsualCost)
            : Columns.None;

    private string? ExplainAbsentCost()
    {
        if (GuessesCost)
        {
            return $"the edge has no {Columns.Label(ColumnRole.Cost)}, which was taken for the cost. Use " +
                "--missing-cost if it is the cost, and add --cost-column none to give every edge one cost if not.";
        }

        string[] others = [.. _names.Except(Ends.Keys)];
        return Columns.Has(ColumnRole.Cost) ? null
            : ColumnRole.Cost.Required(_options) is string wanted ? NoSuchAttribute(wanted, ColumnRole.Cost)
            : others is [] || _options.CostColumn is not null ? ValueReader.NoCosts
            : $"no attribute is clearly the cost. Use --cost-column to choose among {ReadContext.QuoteAll(others)}, " +
                "or --missing-cost to give every edge one cost.";
    }

    // Of two labels the first will do, since a label changes no result.
    private string? ValueOf(string name, ColumnRole? role = null) =>
        role != ColumnRole.Label && _conflicts.TryGetValue(name, out int line)
            ? throw _context.Error(line, $"the edge has two values for {ReadContext.Quote(name)}.")
            : _values.GetValueOrDefault(name) ?? Defaults.GetValueOrDefault(name);

    private string NoSuchAttribute(string wanted, ColumnRole role) =>
        $"{role.Option} names {ReadContext.Quote(wanted)}, but the edges have " +
        (_names.Count == 0 ? "no attributes." : $"only {ReadContext.QuoteAll(_names)}.");
}
