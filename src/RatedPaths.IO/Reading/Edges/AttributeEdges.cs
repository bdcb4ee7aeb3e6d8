namespace RatedPaths.IO;

/// <summary>Collects edges whose values have names in place of columns, as in GraphML and from NetworkX.</summary>
internal sealed class AttributeEdges
{
    private readonly EdgeCollector _edges;
    private readonly ReadContext _context;
    private readonly GraphReadOptions _options;
    private readonly List<string> _names = [];
    private readonly HashSet<string> _known = [];
    private bool _chosen;
    private string? _source;
    private string? _target;
    private string? _cost;
    private string? _duration;

    public AttributeEdges(EdgeCollector edges, ReadContext context)
    {
        (_edges, _context, _options) = (edges, context, context.Options);
        edges.ExplainAbsentCost = () => _cost is not null ? null
            : ColumnRole.Cost.Required(_options) is string wanted ? NoSuchAttribute(wanted, ColumnRole.Cost)
            : _names.Count == 0 || _options.CostColumn is not null ? EdgeCollector.NoCosts
            : $"no attribute is clearly the cost. Use --cost-column to choose among {ReadContext.QuoteAll(_names)}, " +
                "or --missing-cost to give every edge one cost.";
    }

    /// <summary>Makes an attribute known, whether or not any edge has it.</summary>
    public void Declare(string name, int line)
    {
        if (!_known.Add(name))
        {
            return;
        }

        _names.Add(name);
        _chosen = false;
        if (_names.Count > Limits.AttributeNames)
        {
            throw _context.Error(line, $"edges have more than {Text.Count(Limits.AttributeNames, "attribute")}.");
        }
    }

    /// <summary>Adds an edge, given the way to look up the value of a declared attribute.</summary>
    public void Add(
        int line, ReadOnlySpan<char> source, ReadOnlySpan<char> target, Func<string, string?> valueOf, bool undirected)
    {
        if (!_chosen)
        {
            Choose(line);
        }

        _edges.Add(
            line,
            _source is null ? source : valueOf(_source),
            _target is null ? target : valueOf(_target),
            _cost is null ? null : valueOf(_cost),
            _duration is null ? null : valueOf(_duration),
            undirected);
    }

    /// <summary>Checks that each attribute that an option names did turn up.</summary>
    public void Finish()
    {
        ColumnRole[] roles = [ColumnRole.Source, ColumnRole.Target, ColumnRole.Cost, ColumnRole.Duration];
        foreach (ColumnRole role in roles)
        {
            if (role.Required(_options) is string wanted && Find(role, 1) is null)
            {
                throw _context.Error(1, NoSuchAttribute(wanted, role));
            }
        }
    }

    private void Choose(int line)
    {
        _source = _options.SourceColumn is null ? null : Find(ColumnRole.Source, line);
        _target = _options.TargetColumn is null ? null : Find(ColumnRole.Target, line);
        _cost = Find(ColumnRole.Cost, line);
        _duration = Find(ColumnRole.Duration, line);
        if (_options.DurationColumn is null && _duration == _cost)
        {
            _duration = null;
        }

        _edges.ExpectsDurations = _duration is not null;
        _chosen = true;
    }

    private string? Find(ColumnRole role, int line) => role.Matches(_names, _options) switch
    {
        [] => null,
        [int only] => _names[only],
        int[] several => throw _context.Error(line, role.Ambiguity([.. several.Select(index => _names[index])])),
    };

    private string NoSuchAttribute(string wanted, ColumnRole role) =>
        $"{role.Option} names {ReadContext.Quote(wanted)}, but the edges have " +
        (_names.Count == 0 ? "no attributes." : $"only {ReadContext.QuoteAll(_names)}.");
}
