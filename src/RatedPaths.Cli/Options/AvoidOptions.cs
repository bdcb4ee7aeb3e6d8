using System.CommandLine;
using RatedPaths.IO;

namespace RatedPaths.Cli;

/// <summary>The vertices and edges that no walk may use.</summary>
internal sealed class AvoidOptions(Subcommand command)
{
    public const string EdgeOption = "--avoid-edge";

    private readonly Option<string[]> _vertices = command.Values(
        "--avoid", "V", "Nothing starts at, passes or ends at V. It may be repeated.");

    private readonly Option<string[]> _edges = command.Values(
        EdgeOption, "U V", "Every edge from U to V is closed. It may be repeated.");

    /// <summary>
    /// Repeats <see cref="EdgeOption"/> before its second value. The parser's own way to read several values would take
    /// the file for a third.
    /// </summary>
    public static string[] SplitPairs(string[] words)
    {
        List<string> split = [.. words];
        for (int i = 0; i < split.Count && split[i] != "--"; i++)
        {
            if (split[i].Split(['=', ':'], 2) is [EdgeOption, .. var joined])
            {
                i = Math.Min(i + 2 - joined.Length, split.Count);
                split.Insert(i++, EdgeOption);
            }
        }

        return [.. split];
    }

    /// <param name="run">The run.</param>
    /// <param name="problem">The problem on the graph as it was read.</param>
    /// <param name="isUndirected">Whether each edge of the file goes both ways, and so is closed both ways.</param>
    /// <returns>The problem that avoids them, and the vertices whose edges are all closed.</returns>
    public (RatedProblem<string> Problem, HashSet<string> Avoided) Apply(
        Invocation run, RatedProblem<string> problem, bool isUndirected)
    {
        RatedGraph<string> graph = problem.Graph;
        HashSet<string> vertices = [.. run.ReadAll(_vertices).Select(typed => typed.AsVertex(graph, run))];
        HashSet<(string From, string To)> edges = [];
        foreach (Typed[] ends in run.ReadAll(_edges).Chunk(2))
        {
            (string from, string to) = (ends[0].AsVertex(graph, run), ends[^1].AsVertex(graph, run));
            edges.Add(graph.ContainsEdge(from, to) ? (from, to) : throw NoSuchEdge(graph, from, to));
            edges.Add(isUndirected ? (to, from) : (from, to));
        }

        bool IsOpenBackwards((string From, string To) edge) =>
            !edges.Contains((edge.To, edge.From)) && graph.ContainsEdge(edge.To, edge.From);

        foreach ((string from, string to) in edges.Where(IsOpenBackwards).Take(1))
        {
            run.Messages.Note(
                $"{EdgeOption} closes one direction, so the way from {ReadContext.Quote(to)} back to " +
                $"{ReadContext.Quote(from)} is open. Repeat it with the two swapped to close that too.");
        }

        bool IsClosed(RatedEdge<string> edge) =>
            vertices.Contains(edge.Source)
            || vertices.Contains(edge.Target)
            || edges.Contains((edge.Source, edge.Target));

        return (vertices.Count + edges.Count == 0 ? problem : problem.Avoiding(IsClosed), vertices);
    }

    private static CommandException NoSuchEdge(RatedGraph<string> graph, string from, string to)
    {
        string[] targets = [.. graph.OutEdges(from).Select(edge => edge.Target).Distinct()];
        return new(
            $"{EdgeOption}: the graph has no edge from {ReadContext.Quote(from)} to {ReadContext.Quote(to)}." +
            (graph.ContainsEdge(to, from) ? " It has one the other way." : "") +
            (targets.Length == 0 ? "" : $" From there, edges lead to {ReadContext.QuoteAll(targets)}."));
    }
}
