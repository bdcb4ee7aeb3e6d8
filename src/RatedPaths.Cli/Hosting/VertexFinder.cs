using RatedPaths.IO;

namespace RatedPaths.Cli;

/// <summary>Finds the vertex that was typed: by its name, by a name that looks the same, or by its label.</summary>
internal sealed class VertexFinder(Messages messages, CancellationToken cancellationToken)
{
    private readonly List<(string Vertex, string Label)> _labels = [];
    private readonly HashSet<string> _told = [];

    /// <summary>A sentence on another reading of the file, in which a vertex that is not found may be.</summary>
    public string? Doubt { get; set; }

    public void AddLabel(string vertex, string label) => _labels.Add((vertex, label));

    public string Find(Typed typed, RatedGraph<string> graph)
    {
        string key = NameKey.Of(typed.Text);
        string? named = graph.ContainsVertex(typed.Text)
            ? typed.Text
            : graph.Vertices.FirstOrDefault(vertex => NameKey.Of(vertex) == key);
        string[] labelled = [.. _labels.Where(pair => NameKey.Of(pair.Label) == key).Select(p => p.Vertex).Distinct()];
        string quoted = ReadContext.Quote(typed.Text);
        switch (named, labelled)
        {
            case (not null, [string other]) when other != named:
                Tell($"{typed.Option}: took {quoted} for an id. It is also the label of {ReadContext.Quote(other)}.");
                return named;
            case (not null, _):
                return named;
            case (_, [string only]):
                Tell($"{typed.Option}: took {quoted} for the label of the vertex {ReadContext.Quote(only)}. " +
                    "Use --vertex-names to name all vertices by an attribute.");
                return only;
            case (_, []):
                throw new CommandException(
                    $"{typed.Option}: the graph has no vertex {quoted}.{Suggest(typed.Text, graph)}" +
                    (Doubt is null ? "" : $" {Doubt}"));
            default:
                throw new CommandException(
                    $"{typed.Option}: {quoted} is the label of several vertices. " +
                    $"Give one of their ids: {ReadContext.QuoteAll(labelled)}.");
        }
    }

    private string Suggest(string typed, RatedGraph<string> graph)
    {
        IEnumerable<string> labels = _labels.Select(pair => pair.Label).Distinct().Where(l => !graph.ContainsVertex(l));
        string hint = NearestNames.Suggest(typed, graph.Vertices.Concat(labels), cancellationToken);
        return hint.Length > 0 || graph.VertexCount == 0
            ? hint
            : $" Its vertices have names such as {ReadContext.QuoteAll([.. graph.Vertices.Take(3)])}" +
                (_labels.Count == 0 ? "." : $", and labels such as {ReadContext.Quote(_labels[0].Label)}.");
    }

    private void Tell(string note)
    {
        if (_told.Add(note))
        {
            messages.Note(note);
        }
    }
}
