namespace RatedPaths.IO;

/// <summary>
/// Reads node-link JSON, as NetworkX, d3 and Cytoscape write it. Links give their ends as the ids of nodes or, in older
/// files, as their positions in the list or as their names.
/// </summary>
internal sealed class NodeLinkReader(TextSource text, EdgeCollector collector, ReadContext context)
{
    private readonly JsonGraph _graph = new(text, collector.Values.Numbers.Settle(), context);
    private readonly AttributeEdges _edges = new(collector, context) { UsualCost = "value" };
    private readonly List<(string Id, string Name)> _nodes = [];
    private (string Source, string Target, int Line)? _ends;

    private enum Reference
    {
        Id,
        Position,
        Name,
    }

    public void Read()
    {
        _graph.ForEachNode(node => _nodes.Add((node.TextOf("id"), node.TextOf("name"))));
        Reference reference = StudyLinks();

        // Nodes with no ids are called as the links call them.
        Dictionary<string, string> vertices = [];
        collector.Nodes.AreExpected = true;
        _graph.ForEachNode(node =>
        {
            (string id, string name) = _nodes[node.Position];
            string key = reference == Reference.Position ? Text.Number(node.Position)
                : reference == Reference.Name || id == "" ? name
                : id;
            string vertex = id != "" ? id : key != "" ? key : Text.Number(node.Position);
            if (reference != Reference.Id && key != "" && !vertices.TryAdd(key, vertex))
            {
                throw context.Error(node.Line, $"two nodes have the name {ReadContext.Quote(key)}. Give each an id.");
            }

            int index = collector.Nodes.Add(vertex, node.Line);
            foreach ((string member, (string value, _)) in node)
            {
                collector.Nodes.Set(index, member, value, node.Line);
            }
        });

        if (_ends is (string source, string target, int line))
        {
            (_edges.Ends[source], _edges.Ends[target]) = (ColumnRole.Source, ColumnRole.Target);
            ReadLinks(source, target, vertices);
            Tell(reference, line);
        }

        _edges.Finish();
    }

    /// <summary>Declares the attributes of links, and finds how they refer to nodes.</summary>
    private Reference StudyLinks()
    {
        var ids = _nodes.Select(node => node.Id).ToHashSet();
        var names = _nodes.Select(node => node.Name).ToHashSet();
        (bool areIds, bool areNumbers, bool arePositions, bool areNames) = (true, true, true, true);
        _graph.ForEachLink(link =>
        {
            foreach (string member in link.Keys)
            {
                _edges.Declare(member, link.Line);
            }

            _ends ??= (EndOf(link, ColumnRole.Source), EndOf(link, ColumnRole.Target), link.Line);
            foreach (string member in (ReadOnlySpan<string>)[_ends.Value.Source, _ends.Value.Target])
            {
                if (link.GetValueOrDefault(member) is ({ Length: > 0 } end, bool isNumber))
                {
                    areIds &= ids.Contains(end);
                    areNames &= names.Contains(end);
                    areNumbers &= isNumber;
                    arePositions &= isNumber && (uint)VertexNames.NumberOf(end) < (uint)_nodes.Count;
                }
            }
        });

        // Where ids are numbers, a link to one that is absent is a slip, and no sign that links give positions.
        bool hasIds = _nodes.Any(node => node.Id != "");
        bool idsAreNumbers = hasIds && _nodes.All(node => VertexNames.NumberOf(node.Id) >= 0);
        return _nodes.Count == 0 || (hasIds && areIds) ? Reference.Id
            : arePositions && !(idsAreNumbers && _graph.IsDirected is null) ? Reference.Position
            : areNames || (!hasIds && !areNumbers) ? Reference.Name
            : hasIds ? Reference.Id
            : throw context.Error(
                _ends?.Line ?? 1,
                $"nodes have no ids, so links must give their positions, from 0 to {Text.Number(_nodes.Count - 1)}.");
    }

    private string EndOf(JsonItem link, ColumnRole role)
    {
        string[] members = [.. link.Keys];
        return role.Matches(members, context.Options) switch
        {
            [int only] => members[only],
            [] => throw context.Error(
                link.Line,
                $"the {role.Name} is none of {ReadContext.QuoteAll(members)}. Use {role.Option} to name one."),

            // An attribute may be called "from" too, as OSMnx's is.
            _ when members.Contains(role.Name) => role.Name,
            int[] several => throw context.Error(link.Line, role.Ambiguity([.. several.Select(i => members[i])])),
        };
    }

    private void ReadLinks(string source, string target, Dictionary<string, string> vertices) =>
        _graph.ForEachLink(link =>
        {
            string Resolve(string member) => vertices.GetValueOrDefault(link.TextOf(member), link.TextOf(member));
            foreach ((string member, (string value, _)) in link)
            {
                _edges.Set(member, member == source || member == target ? Resolve(member) : value, link.Line);
            }

            _edges.Add(link.Line, Resolve(source), Resolve(target), undirected: _graph.IsDirected == false);
        });

    private void Tell(Reference reference, int line)
    {
        if (reference == Reference.Position)
        {
            context.Notice(line, "took the ends of each link for positions in the list of nodes, from 0.");
        }

        if (_graph.IsDirected is null && !context.Options.Undirected)
        {
            context.Notice(line, "with no \"directed\", edges are directed. Use --undirected if they are not.");
        }
    }
}
