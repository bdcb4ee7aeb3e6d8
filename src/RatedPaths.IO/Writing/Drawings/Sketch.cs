namespace RatedPaths.IO;

/// <summary>Gathers the marked parts of a picture, then adds as much around them as stays readable.</summary>
/// <param name="wording">The problem, and the words for it.</param>
internal sealed class Sketch<TVertex>(Wording<TVertex> wording)
    where TVertex : notnull
{
    /// <summary>A graph with at most this many vertices, and <see cref="MostEdges"/> edges, is drawn whole.</summary>
    public const int MostVertices = 50;

    public const int MostEdges = 150;

    private const int Digits = 6;

    private readonly RatedGraph<TVertex> _graph = wording.Problem.Graph;
    private readonly OrderedDictionary<TVertex, (Paint Paint, string[] Notes)> _vertices =
        new(wording.Problem.Graph.Comparer);

    private readonly HashSet<TVertex> _sinks =
        new(wording.Problem.Sinks.Select(sink => sink.Vertex), wording.Problem.Graph.Comparer);

    private readonly OrderedDictionary<int, (RatedEdge<TVertex> Edge, Paint Paint, string? Text)> _edges = [];
    private readonly List<(TVertex From, TVertex To, int Length, Paint Paint)> _gaps = [];

    /// <summary>Whether to show only what is marked. An arrow is then an outcome of its state's move.</summary>
    public bool IsBare { get; init; }

    /// <summary>What the arrows that are not marked say, in place of their costs. Only a whole graph has any.</summary>
    public string? UnmarkedText { get; init; }

    public bool IsWhole => _graph.VertexCount <= MostVertices && _graph.EdgeCount <= MostEdges;

    public bool IsFull => !IsWhole && _vertices.Count >= MostVertices;

    public bool Has(TVertex vertex) => _vertices.ContainsKey(vertex);

    /// <summary>Adds a vertex, unless it is there.</summary>
    public void Add(TVertex vertex, Paint paint) => _vertices.TryAdd(vertex, (paint, []));

    /// <summary>Shows a vertex with its outcome and cost, and any further lines.</summary>
    public void Mark(Entry<TVertex> entry, IEnumerable<string>? notes = null) => Mark(
        entry.Vertex,
        Paint.Of(entry),
        [Named(entry.Move?.Edges[0]) + Display.CostOrOutcome(entry, Digits), .. notes ?? []]);

    /// <summary>Shows a vertex with some lines under its name.</summary>
    public void Mark(TVertex vertex, Paint paint, IEnumerable<string> notes) => _vertices[vertex] = (paint, [.. notes]);

    /// <summary>What an edge's arrow says.</summary>
    public string TextOf(RatedEdge<TVertex> edge) =>
        (IsBare ? $"{Display.Percent(edge.Probability)}: " : Named(edge))
        + Display.Number(edge.Cost, Digits)
        + (edge.Factor == 1 ? "" : $", then ×{Display.Number(edge.Factor, Digits + 2)}")
        + (edge.Duration == 1 ? "" : $" (takes {Display.Number(edge.Duration, Digits)})")
        + (edge.Departure is int time ? $" at time {Display.Number(time)}" : "");

    /// <summary>Paints an edge whose ends are both shown. The first paint stays, unless this is a cycle's.</summary>
    /// <param name="edge">The edge.</param>
    /// <param name="paint">Its paint.</param>
    /// <param name="text">What its arrow says after its label, in place of its cost.</param>
    public void Mark(RatedEdge<TVertex> edge, Paint paint, string? text = null)
    {
        if (Has(edge.Source) && Has(edge.Target) && !_edges.TryAdd(edge.Index, (edge, paint, text)) && paint.IsDashed)
        {
            _edges[edge.Index] = (edge, paint, text);
        }
    }

    public void Mark(IEnumerable<PathStep<TVertex>> steps, Paint paint)
    {
        foreach (PathStep<TVertex> step in steps)
        {
            Mark(step.Edge, paint);
        }
    }

    /// <summary>Stands one arrow in for a run of edges that is too long to draw.</summary>
    public void Bridge(TVertex from, TVertex to, int length, Paint paint) => _gaps.Add((from, to, length, paint));

    public Drawing Finish(string title, bool runsDown)
    {
        if (!IsBare && (UnmarkedText is null || IsWhole))
        {
            AddSurroundings();
        }

        List<string> caption = [title + wording.After("; ")];
        if (wording.Route is { Length: > 0 } route)
        {
            caption.Add($"Each walk goes{route}");
        }

        if (!IsWhole && (_vertices.Count < _graph.VertexCount || _edges.Count < _graph.EdgeCount))
        {
            caption.Add(
                $"Shown: {Text.Number(_vertices.Count)} of {Text.Count(_graph.VertexCount, "vertex", "vertices")}, " +
                $"{Text.Number(_edges.Count)} of {Text.Count(_graph.EdgeCount, "edge")}");
        }

        return new(caption, [.. _vertices.Select(pair => BoxOf(pair.Key, pair.Value))], Arrows(), runsDown);
    }

    private static string Named(RatedEdge<TVertex>? edge) => Display.Label(edge) is string name ? $"{name}: " : "";

    private void AddSurroundings()
    {
        TVertex[] marked = [.. _vertices.Keys];
        int neighboursEach = marked.Length <= MostVertices / 5 ? 3 : 1;
        IEnumerable<TVertex> NewNeighbours(TVertex vertex) => wording.OpenEdgesFrom(vertex)
            .Select(edge => edge.Target).Where(target => !Has(target)).Take(neighboursEach);

        IEnumerable<TVertex> others = IsWhole ? _graph.Vertices : marked.SelectMany(NewNeighbours);
        foreach (TVertex vertex in others.TakeWhile(_ => !IsFull))
        {
            Add(vertex, Paint.Plain);
        }

        // Of a large graph, the way back along a marked edge is clutter.
        var backwards = _edges.Values.Select(marked => (marked.Edge.Target, marked.Edge.Source)).ToHashSet();
        bool IsWanted(RatedEdge<TVertex> edge) =>
            Has(edge.Target) && (IsWhole || !backwards.Contains((edge.Source, edge.Target)));

        // The vertices take turns to add their cheapest edges, so that a hub cannot use up the room.
        int room = IsWhole ? MostEdges : Math.Min(MostEdges, 2 * _vertices.Count);
        IEnumerable<RatedEdge<TVertex>> inTurns = _vertices.Keys
            .SelectMany(vertex => wording.OpenEdgesFrom(vertex).Where(IsWanted).Take(room).Index())
            .OrderBy(ranked => ranked.Index)
            .Select(ranked => ranked.Item);
        foreach (RatedEdge<TVertex> edge in inTurns.TakeWhile(_ => _edges.Count < room))
        {
            _edges.TryAdd(edge.Index, (edge, Paint.Plain, UnmarkedText));
        }
    }

    private Box BoxOf(TVertex vertex, (Paint Paint, string[] Notes) mark)
    {
        if (wording.Avoided.Contains(vertex))
        {
            return new([wording.ShortNameOf(vertex), "avoided"], Paint.Unreachable, IsSink: false);
        }

        bool isSink = _sinks.Contains(vertex);
        double cost = isSink ? wording.Problem.TerminalCostOf(vertex) : 0;
        string[] terminal = cost == 0 ? [] : [$"terminal {wording.Noun} {Display.Number(cost, Digits)}"];

        // With free transitions a sink's own cost is its terminal cost, so once is enough.
        bool endsAtOnce = isSink && wording.Problem is { Transitions: { Least: 0, LeastTime: 0 }, ViaVertices: [] };
        string[] notes = !endsAtOnce && mark.Notes.Length > 0 ? mark.Notes
            : wording.Problem.ViaVertices.Contains(vertex) ? ["via"]
            : [];
        return new([wording.ShortNameOf(vertex), .. notes, .. terminal], mark.Paint, isSink);
    }

    private List<Arrow> Arrows()
    {
        List<Arrow> arrows = [];
        foreach ((RatedEdge<TVertex> edge, Paint paint, string? text) in _edges.Values)
        {
            string label = text is null ? TextOf(edge) : Named(edge) + text;
            Arrow arrow = new(_vertices.IndexOf(edge.Source), _vertices.IndexOf(edge.Target), label, paint, false);
            int opposite = paint == Paint.Plain && arrow.From != arrow.To
                ? arrows.IndexOf(arrow with { From = arrow.To, To = arrow.From })
                : -1;
            if (opposite < 0)
            {
                arrows.Add(arrow);
            }
            else
            {
                arrows[opposite] = arrows[opposite] with { IsTwoWay = true };
            }
        }

        foreach ((TVertex from, TVertex to, int length, Paint paint) in _gaps.Distinct())
        {
            string label = $"… {Text.Count(length, "edge")} …";
            arrows.Add(new(_vertices.IndexOf(from), _vertices.IndexOf(to), label, paint, IsTwoWay: false));
        }

        return arrows;
    }
}
