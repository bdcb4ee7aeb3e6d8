using System.Text;
using System.Xml;

namespace RatedPaths.IO;

/// <summary>
/// Reads GraphML in one pass. A vertex is named by its id, nested graphs are flattened, and a DTD is never read.
/// </summary>
internal sealed class GraphMLReader(TextSource text, EdgeCollector collector, ReadContext context)
{
    // Stands for any element of another namespace, such as an editor's drawing.
    private const string Extension = "";

    private readonly AttributeEdges _edges = new(collector, context);

    // The attribute that each key of edges stands for. NetworkX gives one attribute a key for each of its types.
    private readonly Dictionary<string, string> _names = [];
    private readonly Dictionary<string, string> _defaults = [];
    private readonly Dictionary<string, string> _values = [];
    private readonly Stack<bool> _undirected = [];
    private readonly char[] _skipped = new char[4096];
    private (int Line, string Source, string Target, bool Undirected)? _edge;
    private string? _key;
    private bool _sawGraph;

    public void Read()
    {
        text.TooLong = $"a tag or a value is longer than the limit of {Text.Count(Limits.RowLength, "character")}.";

        // XML allows nothing before its declaration, but pasted text often starts with a blank line.
        ReadOnlySpan<char> sample = text.Sample;
        ReadOnlySpan<char> blank = sample[..^sample.TrimStart().Length];
        text.ReadBlock(new char[blank.Length]);
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            LineNumberOffset = LineBreaks.Count(blank),
        };
        try
        {
            using XmlReader xml = XmlReader.Create(text, settings);
            ReadDocument(xml);
        }
        catch (XmlException fault)
        {
            string cause = Display.Visible(fault.Message[..Math.Min(fault.Message.Length, 200)]);
            throw context.Error(fault.LineNumber, $"the XML is malformed. {cause}", fault);
        }

        _edges.Finish();
    }

    private static int LineOf(XmlReader xml) => ((IXmlLineInfo)xml).LineNumber;

    private void ReadDocument(XmlReader xml)
    {
        xml.MoveToContent();
        if (xml.LocalName != "graphml")
        {
            throw context.Error(LineOf(xml), $"the root element is {ReadContext.Quote(xml.Name)}, not \"graphml\".");
        }

        string space = xml.NamespaceURI;
        while (Next(xml))
        {
            string element = xml.NamespaceURI == space || xml.NamespaceURI.Length == 0 ? xml.LocalName : Extension;
            if (xml.NodeType == XmlNodeType.Element)
            {
                Open(xml, element);
            }

            if (xml.NodeType == XmlNodeType.EndElement || xml.IsEmptyElement)
            {
                Close(element);
            }
        }
    }

    private bool Next(XmlReader xml)
    {
        bool more = xml.Read();
        text.Progress(LineOf(xml));
        return xml.Depth <= Limits.XmlDepth
            ? more
            : throw context.Error(LineOf(xml), $"elements nest deeper than {Text.Count(Limits.XmlDepth, "level")}.");
    }

    private void Open(XmlReader xml, string element)
    {
        switch (element)
        {
            case "key":
                OpenKey(xml);
                break;
            case "default" when _key is not null:
                _defaults[_key] = ReadContent(xml);
                break;
            case "graph":
                OpenGraph(xml);
                break;
            case "node":
                collector.AddVertex(Required(xml, "id"));
                break;
            case "edge":
                AddEdge();
                _edge = (LineOf(xml), Required(xml, "source"), Required(xml, "target"), IsUndirected(xml));
                break;
            case "data" when _edge is not null:
                ReadValue(xml);
                break;
            case "hyperedge" or "locator":
                throw context.Error(LineOf(xml), $"a {element} cannot be read. Write out its edges in this file.");
            case "data" or "default" or "desc" or Extension:
                Skip(xml);
                break;
        }
    }

    private void Close(string element)
    {
        switch (element)
        {
            case "graph":
                _undirected.Pop();
                break;
            case "edge":
                AddEdge();
                break;
        }
    }

    private void OpenKey(XmlReader xml)
    {
        // yEd keeps its drawing of an edge under a key of its own.
        _key = null;
        if (xml.GetAttribute("for") is (null or "edge" or "all") && xml.GetAttribute("yfiles.type") is null)
        {
            string id = Required(xml, "id");
            _names[id] = _key = xml.GetAttribute("attr.name") ?? id;
            _edges.Declare(_key, LineOf(xml));
        }
    }

    private void OpenGraph(XmlReader xml)
    {
        if (_sawGraph && _undirected.Count == 0)
        {
            throw context.Error(LineOf(xml), "a second graph starts here. Save each graph in a file of its own.");
        }

        // An edge may hold a graph, which comes after its data.
        AddEdge();
        string? direction = xml.GetAttribute("edgedefault");
        if (direction is null && !_sawGraph && !context.Options.Undirected)
        {
            context.Notice(LineOf(xml), "with no edgedefault, edges are directed. Use --undirected if they are not.");
        }

        _sawGraph = true;
        _undirected.Push(direction?.Trim().ToUpperInvariant() switch
        {
            null => _undirected.TryPeek(out bool outer) && outer,
            "DIRECTED" => false,
            "UNDIRECTED" => true,
            _ => throw context.Error(
                LineOf(xml), $"edgedefault is {ReadContext.Quote(direction)}, not \"directed\" or \"undirected\"."),
        });
    }

    private bool IsUndirected(XmlReader xml) => xml.GetAttribute("directed")?.Trim().ToUpperInvariant() switch
    {
        null => _undirected.TryPeek(out bool undirected) && undirected,
        "TRUE" or "1" => false,
        "FALSE" or "0" => true,
        _ => throw context.Error(LineOf(xml), "an edge's \"directed\" must be \"true\" or \"false\"."),
    };

    private void ReadValue(XmlReader xml)
    {
        (int line, string key) = (LineOf(xml), Required(xml, "key"));
        string value = ReadContent(xml);

        // Files written by hand often use a key that they never declare.
        if (!_names.TryGetValue(key, out string? name))
        {
            if (value.Length == 0)
            {
                return;
            }

            _edges.Declare(name = key, line);
        }

        if (!_values.TryAdd(name, value) && _values[name] != value)
        {
            throw context.Error(line, $"the edge has two values for {ReadContext.Quote(name)}.");
        }
    }

    /// <summary>Goes to the end of the element. Its text may be of any length, as an embedded picture is.</summary>
    private void Skip(XmlReader xml)
    {
        int depth = xml.Depth;
        bool isEmpty = xml.IsEmptyElement;
        while (!isEmpty && Next(xml) && xml.Depth > depth)
        {
            while (xml.NodeType == XmlNodeType.Text && xml.ReadValueChunk(_skipped, 0, _skipped.Length) > 0)
            {
                text.Progress(LineOf(xml));
            }
        }
    }

    /// <summary>Goes to the end of the element, and gives the text that stands directly in it.</summary>
    private string ReadContent(XmlReader xml)
    {
        var content = new StringBuilder();
        int depth = xml.Depth;
        bool isEmpty = xml.IsEmptyElement;
        while (!isEmpty && Next(xml) && xml.Depth > depth)
        {
            if (xml.Depth == depth + 1 && xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
            {
                content.Append(xml.Value);
            }
        }

        return content.ToString().Trim();
    }

    private void AddEdge()
    {
        if (_edge is (int line, string source, string target, bool undirected))
        {
            _edges.Add(line, source, target, ValueOf, undirected);
            _values.Clear();
            _edge = null;
        }
    }

    private string? ValueOf(string name) => _values.GetValueOrDefault(name) ?? _defaults.GetValueOrDefault(name);

    private string Required(XmlReader xml, string attribute) => xml.GetAttribute(attribute) is { Length: > 0 } value
        ? value
        : throw context.Error(LineOf(xml), $"the {xml.LocalName} has no {attribute}.");
}
