using System.Text.RegularExpressions;
using System.Xml;

namespace RatedPaths.IO;

/// <summary>Reads GEXF. A vertex is named by its id, and nested nodes are flattened.</summary>
internal sealed partial class GexfReader(TextSource text, EdgeCollector collector, ReadContext context)
    : XmlGraphReader("gexf", text, collector, context)
{
    private const string Weight = "weight";

    // The title of each attribute, by its class and its id.
    private readonly Dictionary<(bool OfEdges, string Id), string> _titles = [];
    private readonly Tally _unweighted = new(
        context, edges => $"gave {edges} with no weight the format's default of 1. See --cost-column.", "edge");

    private readonly Tally _passing = new(
        context,
        parts =>
            $"took {parts} with a start, an end or a timestamp to exist at all times. Export one time to keep to it.",
        "element");

    private readonly Tally _ownTypes = new(
        context, edges => $"took the type of {edges} for an attribute, so the default direction holds.", "edge");

    // Gephi leaves out a weight of 1, so the first edge does not show whether the file has weights.
    private readonly bool _hasWeights = OwnWeight().IsMatch(text.Sample);
    private readonly List<string> _numeric = [];
    private bool _ofEdges;
    private string? _title;
    private string? _cost;
    private bool? _undirected;

    protected override void Open(XmlReader xml, string element)
    {
        if (element is "spell" or "slice" || (element is "attvalue" && IsInEdge))
        {
            ReadOwn(xml);
        }

        switch (element)
        {
            case "graph":
                OpenGraph(xml);
                break;
            case "attributes":
                _ofEdges = xml.GetAttribute("class") == "edge";
                break;
            case "attribute":
                _titles[(_ofEdges, Required(xml, "id"))] = _title = xml.GetAttribute("title") ?? Required(xml, "id");
                if (_ofEdges)
                {
                    DeclareOfEdges(xml, _title);
                }

                break;
            case "default" when _ofEdges && _title is not null:
                Edges.Defaults[_title] = ReadContent(xml);
                break;
            case "node":
                OpenNode(xml);
                ReadOwn(xml);
                break;
            case "edge":
                OpenEdge(xml, IsUndirected(xml.GetAttribute("type")) ?? _undirected ?? true);
                ReadOwn(xml);
                break;
            case "attvalue":
                // The first version of the format has id in place of for.
                string id = xml.GetAttribute("id") ?? Required(xml, "for");
                Set(_titles.GetValueOrDefault((IsInEdge, id), id), xml.GetAttribute("value") ?? "", LineOf(xml));
                break;
            case "meta" or "default" or Extension:
                Skip(xml);
                break;
        }
    }

    protected override void AddEdge(int line, string source, string target, bool undirected)
    {
        // Every edge has a weight, but one that the file never gives is the cost only if nothing else is.
        if (!Edges.Columns.Has(ColumnRole.Cost))
        {
            Edges.Declare(Weight, line);
        }

        string cost = Edges.Columns.NameOf(ColumnRole.Cost);
        if ((_cost ??= cost) != cost && _cost == Edges.UsualCost)
        {
            throw Context.Error(line, ColumnRole.Cost.Ambiguity([_cost, cost]));
        }

        if (cost.Equals(Weight, StringComparison.OrdinalIgnoreCase) && Edges[ColumnRole.Cost].IsEmpty)
        {
            Edges.Set(cost, "1", line);
            _unweighted.Add(line);
        }

        base.AddEdge(line, source, target, undirected);
    }

    private void OpenGraph(XmlReader xml)
    {
        if (_undirected is not null)
        {
            throw SecondGraph(xml);
        }

        string? direction = xml.GetAttribute("defaultedgetype");
        _undirected = IsUndirected(direction) ?? true;
        if (IsUndirected(direction) is null)
        {
            Context.Notice(LineOf(xml), direction?.Trim().ToUpperInvariant() switch
            {
                null => "with no defaultedgetype, an edge is undirected unless it has a type.",
                "MIXED" => "in a mixed graph, an edge is undirected unless it has a type.",
                _ => throw Context.Error(LineOf(xml), "defaultedgetype must be directed, undirected, mutual or mixed."),
            });
        }
    }

    [GeneratedRegex(@"\sweight\s*=")]
    private static partial Regex OwnWeight();

    private static bool? IsUndirected(string? type) => type?.Trim().ToUpperInvariant() switch
    {
        "DIRECTED" => false,
        "UNDIRECTED" or "MUTUAL" => true,
        _ => null,
    };

    // With no weights, the only attribute that holds numbers is the cost, as the only such column of a table is.
    private void DeclareOfEdges(XmlReader xml, string title)
    {
        Edges.Declare(title, LineOf(xml));
        bool isNumeric =
            xml.GetAttribute("type") is "double" or "float" or "integer" or "long" or "short" or "bigdecimal";
        bool hasRole = ColumnRole.All.Any(role => role.Matches([title], Context.Options).Length > 0);
        if (isNumeric && !hasRole && !Suggestions.NamesOtherPart(title))
        {
            _numeric.Add(title);
        }

        Edges.UsualCost = !_hasWeights && _numeric is [string only] ? only : null;
    }

    /// <summary>Takes the values that an element has of its own, and tells if it exists only for a while.</summary>
    private void ReadOwn(XmlReader xml)
    {
        (int line, bool isPassing) = (LineOf(xml), false);
        while (xml.MoveToNextAttribute())
        {
            switch (xml.Name)
            {
                case "label" or Weight or "kind":
                    Set(xml.Name, xml.Value, line);
                    break;

                // NetworkX writes the user's own attribute of that name here.
                case "type" when IsInEdge && IsUndirected(xml.Value) is null:
                    Set(xml.Name, xml.Value, line);
                    _ownTypes.Add(line);
                    break;
                case "start" or "end" or "startopen" or "endopen" or "timestamp" or "timestamps" or "intervals":
                    isPassing = true;
                    break;
            }
        }

        xml.MoveToElement();
        (isPassing ? _passing : null)?.Add(line);
    }

    private void Set(string name, string value, int line)
    {
        if (IsInEdge)
        {
            // Gephi declares the edges' own weight again, as "Weight", where it changes in time.
            Edges.Set(name == Weight ? Edges.Spelling(Weight) : name, value.Trim(), line);
        }
        else if (OpenNodes.TryPeek(out int vertex))
        {
            Nodes.Set(vertex, name, value.Trim(), line);
        }
    }
}
