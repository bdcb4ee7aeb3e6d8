using System.Text;
using System.Text.Json;

namespace RatedPaths.IO;

/// <summary>A node or a link: its members as text, and whether each was a number.</summary>
internal sealed class JsonItem : Dictionary<string, (string Text, bool IsNumber)>
{
    public int Line { get; set; }

    /// <summary>The place in its list, from 0.</summary>
    public int Position { get; set; }

    /// <summary>Whether the members came from an object "data", as in Cytoscape's files.</summary>
    public bool IsWrapped { get; set; }

    public bool IsWrappedNode => IsWrapped && ContainsKey("id") && !ContainsKey("source") && !ContainsKey("target");

    public string TextOf(string? member) => member is not null && TryGetValue(member, out var value) ? value.Text : "";
}

/// <summary>The text of a graph in JSON, whose lists of nodes and of links can be read several times.</summary>
internal sealed class JsonGraph
{
    private static readonly JsonReaderOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        MaxDepth = Limits.Depth + 1,
    };

    private readonly ReadOnlyMemory<byte> _json;
    private readonly ReadContext _context;
    private readonly char _decimalMark;

    // Where each list starts.
    private int? _nodes;
    private int? _links;
    private bool _wrapsItems;

    public JsonGraph(TextSource text, char decimalMark, ReadContext context)
    {
        (_json, _decimalMark, _context) = (ReadAll(text, context), decimalMark, context);
        try
        {
            Survey();
        }
        catch (JsonException fault)
        {
            string cause = ReadContext.Relay(fault.Message.Split(" LineNumber:")[0]);
            throw context.Error(
                1 + (int)(fault.LineNumber ?? 0), $"the JSON is malformed or cut short. {cause}", fault);
        }

        if (_links is null)
        {
            throw context.Error(
                1, "the JSON has no list called \"links\" or \"edges\", as NetworkX, d3 and Cytoscape write.");
        }
    }

    /// <summary>What the file says, if it does.</summary>
    public bool? IsDirected { get; private set; }

    // Cytoscape may keep nodes and edges in one list, where only an edge has a source.
    public void ForEachNode(Action<JsonItem> visit) => ForEach(
        _nodes ?? (_wrapsItems ? _links : null), "node", item => _nodes is not null || item.IsWrappedNode, visit);

    public void ForEachLink(Action<JsonItem> visit) => ForEach(_links, "link", item => !item.IsWrappedNode, visit);

    private static ReadOnlyMemory<byte> ReadAll(TextSource text, ReadContext context)
    {
        var bytes = new MemoryStream();
        using var writer = new StreamWriter(bytes, Encoding.Default);
        char[] block = new char[TextDecoder.BlockSize];
        while (text.Read(block) is > 0 and int count)
        {
            text.Progress(1);
            writer.Write(block, 0, count);
            ByteSource.CheckWhole(bytes.Length, context);
        }

        writer.Flush();
        Memory<byte> json = bytes.GetBuffer().AsMemory(0, (int)bytes.Length);
        QuoteNonNumbers(json.Span);
        return json;
    }

    /// <summary>Puts strings of the same length in the place of NaN and Infinity, which Python writes bare.</summary>
    private static void QuoteNonNumbers(Span<byte> json)
    {
        bool inString = false;
        while (json.IndexOfAny(inString ? "\"\\"u8 : "\"NI-"u8) is >= 0 and int place)
        {
            json = json[place..];
            inString ^= json[0] == '"';
            ReadOnlySpan<byte> quoted = json.StartsWith("NaN"u8) ? "\"\" "u8
                : json.StartsWith("Infinity"u8) ? "\"inf\"   "u8
                : json.StartsWith("-Infinity"u8) ? "\"-inf\"   "u8
                : [];
            int length = Math.Min(json.Length, json[0] == '\\' ? 2 : Math.Max(quoted.Length, 1));
            quoted.CopyTo(json);
            json = json[length..];
        }
    }

    /// <summary>
    /// Checks the whole text, and finds the lists at its top, or among Cytoscape's elements. A list alone is one of
    /// links.
    /// </summary>
    private void Survey()
    {
        var json = new Utf8JsonReader(_json.Span, Lenient);
        (string? member, string? element) = (null, null);
        while (json.Read())
        {
            int place = (int)json.TokenStartIndex;
            switch (json.TokenType, json.CurrentDepth)
            {
                case (JsonTokenType.StartArray or JsonTokenType.StartObject, >= Limits.Depth):
                    throw _context.Error(
                        LineAt(place), $"the JSON nests deeper than {Text.Count(Limits.Depth, "level")}.");
                case (JsonTokenType.PropertyName, 1):
                    member = Encoding.UTF8.GetString(json.ValueSpan).ToUpperInvariant();
                    break;
                case (JsonTokenType.PropertyName, 2) when member is "ELEMENTS":
                    element = Encoding.UTF8.GetString(json.ValueSpan).ToUpperInvariant();
                    break;
                case (JsonTokenType.StartArray, 0):
                case (JsonTokenType.StartArray, 1) when member is "LINKS" or "EDGES" or "ELEMENTS":
                case (JsonTokenType.StartArray, 2) when (member, element) is ("ELEMENTS", "EDGES"):
                    _links = _links is null ? place : throw _context.Error(
                        LineAt(place), "a second list of edges starts here. Keep one of \"links\" and \"edges\".");
                    break;
                case (JsonTokenType.StartArray, 1) when member is "NODES":
                case (JsonTokenType.StartArray, 2) when (member, element) is ("ELEMENTS", "NODES"):
                    _nodes = place;
                    break;
                case (not JsonTokenType.Null, 1) when member is "DIRECTED":
                    IsDirected = json.TokenType is JsonTokenType.True or JsonTokenType.False
                        ? json.GetBoolean()
                        : throw _context.Error(LineAt(place), "\"directed\" must be true or false.");
                    break;
                case (JsonTokenType.PropertyName, 2 or 3) when json.ValueTextEquals("data"u8):
                    _wrapsItems = true;
                    break;
                case (JsonTokenType.EndObject, _):
                    _context.CancellationToken.ThrowIfCancellationRequested();
                    break;
            }
        }
    }

    private int LineAt(int place) => 1 + _json.Span[..place].Count((byte)'\n');

    private void ForEach(int? list, string kind, Func<JsonItem, bool> isOfKind, Action<JsonItem> visit)
    {
        if (list is not int start)
        {
            return;
        }

        ReadOnlySpan<byte> text = _json.Span[start..];
        var json = new Utf8JsonReader(text, Lenient);
        var item = new JsonItem { Line = LineAt(start) };
        _context.Item = () => $"{kind} {Text.Number(item.Position + 1)}";
        json.Read();
        for (int counted = 0; json.Read() && json.TokenType != JsonTokenType.EndArray;)
        {
            _context.CancellationToken.ThrowIfCancellationRequested();
            item.Line += text[counted..(int)json.TokenStartIndex].Count((byte)'\n');
            counted = (int)json.TokenStartIndex;
            item.Clear();
            item.IsWrapped = false;
            if (json.TokenType == JsonTokenType.StartObject)
            {
                ReadMembers(ref json, item, item.Line);
            }
            else
            {
                item["id"] = kind == "node"
                    ? ReadValue(ref json, item.Line)
                    : throw _context.Error(item.Line, "a link must be an object with a source and a target.");
            }

            if (isOfKind(item))
            {
                visit(item);
                item.Position++;
            }
        }

        _context.Item = null;
    }

    private void ReadMembers(ref Utf8JsonReader json, JsonItem item, int line)
    {
        JsonItem? data = null;
        while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
        {
            string name = ReadString(ref json, line);
            json.Read();
            if (name == "data" && json.TokenType == JsonTokenType.StartObject)
            {
                data = [];
                ReadMembers(ref json, data, line);
            }
            else
            {
                item[name] = ReadValue(ref json, line);
            }
        }

        if (data is null)
        {
            return;
        }

        // Beside Cytoscape's data there is only how to draw the item. Its items have no id or source of their own.
        item.IsWrapped = !item.ContainsKey("id") && ColumnRole.Source.Matches([.. item.Keys], _context.Options) is [];
        item["data"] = ("{…}", false);
        if (item.IsWrapped)
        {
            item.Clear();
            data.ToList().ForEach(member => item[member.Key] = member.Value);
        }
    }

    private (string Text, bool IsNumber) ReadValue(ref Utf8JsonReader json, int line)
    {
        switch (json.TokenType)
        {
            case JsonTokenType.String:
                return (ReadString(ref json, line), false);
            case JsonTokenType.Null:
                return ("", false);

            // NetworkX writes a tuple as a list.
            case JsonTokenType.StartArray:
                List<string> parts = [];
                while (json.Read() && json.TokenType != JsonTokenType.EndArray)
                {
                    parts.Add(ReadValue(ref json, line).Text);
                }

                return ($"({string.Join(", ", parts)})", false);

            // Once d3 has laid a graph out, each link holds its two nodes whole.
            case JsonTokenType.StartObject:
                var node = new JsonItem();
                ReadMembers(ref json, node, line);
                return node.TryGetValue("id", out var id) || node.TryGetValue("index", out id) ? id : ("{…}", false);
            default:
                string text = Encoding.UTF8.GetString(json.ValueSpan).Replace('.', _decimalMark);
                return (text, json.TokenType == JsonTokenType.Number);
        }
    }

    private string ReadString(ref Utf8JsonReader json, int line)
    {
        try
        {
            return json.GetString() ?? "";
        }
        catch (InvalidOperationException fault)
        {
            throw _context.Error(line, "a string has an escape that stands for half a character.", fault);
        }
    }
}
