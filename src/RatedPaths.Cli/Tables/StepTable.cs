using RatedPaths.IO;

namespace RatedPaths.Cli;

/// <summary>One result: a row for each step, and the outcome in a sentence.</summary>
internal static class StepTable
{
    private static readonly Row Gap = new("…", null, "…", "…", null, null, null, null, null);

    public static void Write(Page page, Entry<string> entry, Walk<string> walk, double lambda)
    {
        int edges = walk.Steps.Count + walk.Exit.Count;
        IEnumerable<Row> RowsFrom(int start, int count) => Enumerable.Range(start, count).Select(index => RowAt(walk, index));

        const int Half = Page.MostRows / 2;
        List<Row> rows = edges <= Page.MostRows
            ? [.. RowsFrom(0, edges)]
            : [.. RowsFrom(0, Half), Gap, .. RowsFrom(edges - Half, Half)];
        if (walk.TerminalCost != 0)
        {
            double weight = walk.WeightAtEnd(lambda);
            double? time = walk.Steps is [.., var last] ? last.Time + last.Edge.Duration : 0;
            rows.Add(new("", null, "terminal cost", "", time, walk.TerminalCost, weight, weight * walk.TerminalCost, entry.Cost));
        }

        if (rows.Count > 0)
        {
            bool hasDurations = walk.Steps.Any(step => step.Edge.Duration != 1);
            page.Table(
                rows,
                new("Step", row => row.Step, IsNumber: true),
                new("Part", row => row.Part),
                new("From", row => row.From),
                new("To", row => row.To),
                new("Time", row => hasDurations ? Cell(row.Time) : null, IsNumber: true),
                new("Cost", row => Cell(row.Cost), IsNumber: true),
                new("Weight", row => Cell(row.Weight, digits: 6), IsNumber: true),
                new("Rated cost", row => Cell(row.RatedCost), IsNumber: true),
                new("Total", row => Cell(row.Total), IsNumber: true));
            page.NoteCut(Page.MostRows, edges, "steps");
        }
    }

    public static void Explain(Page page, Entry<string> entry, Walk<string> walk, Transitions transitions)
    {
        page.Line(entry.Outcome switch
        {
            PathOutcome.Optimal when walk.Steps.Count == 0 =>
                $"Optimal: {Display.Name(entry.Vertex)} is a sink, so the walk has no steps and costs {Display.Cost(entry)}.",
            PathOutcome.Optimal => $"Optimal: {Sentences.Route(walk)} costs {Display.Cost(entry)}.",
            PathOutcome.NoOptimalPath =>
                $"No optimal path: each further lap of {Sentences.Route(walk.Cycle)} puts off the rest and is cheaper. " +
                $"The cost tends to {Display.Cost(entry)}.",
            PathOutcome.Unbounded =>
                $"Unbounded: laps of {Sentences.Route(walk.Cycle)} before the exit lower the cost without limit.",
            _ => $"Unreachable: no walk from {Display.Name(entry.Vertex)} reaches a sink" +
                (transitions.IsFree ? ". If the edges go both ways, add --undirected." : $" in {transitions}."),
        });
        if (walk.HasCycle)
        {
            page.Line("To get a walk, limit its transitions with --at-most K, or use --simple to repeat no vertex.");
        }
    }

    private static string? Cell(double? value, int digits = 10) => value is double number ? Display.Number(number, digits) : null;

    private static Row RowAt(Walk<string> walk, int index)
    {
        PathStep<string>? step = index < walk.Steps.Count ? walk.Steps[index] : null;
        RatedEdge<string> edge = step?.Edge ?? walk.Exit[index - walk.Steps.Count];
        return new(
            Display.Number(index + 1),
            step is null ? "exit" : walk.HasCycle ? walk.PartAt(index) : null,
            Display.Name(edge.Source),
            Display.Name(edge.Target),
            step?.Time,
            edge.Cost,
            step?.Weight,
            step?.RatedCost,
            step?.Total);
    }

    private sealed record Row(
        string Step,
        string? Part,
        string From,
        string To,
        double? Time,
        double? Cost,
        double? Weight,
        double? RatedCost,
        double? Total);
}
