using RatedPaths.IO;

namespace RatedPaths.Cli;

/// <summary>One result: a row for each step, and the outcome in a sentence.</summary>
internal static class StepTable
{
    private static readonly Row Gap = new("…", null, "…", "…", null, null, null, null, null);

    public static void Write(Page page, Entry<string> entry, Transitions transitions)
    {
        WriteSteps(page, entry, entry.Walk);
        Explain(page, entry, entry.Walk, transitions);
    }

    private static void WriteSteps(Page page, Entry<string> entry, Walk<string> walk)
    {
        int edges = walk.Steps.Count + walk.Exit.Count;
        IEnumerable<Row> RowsFrom(int start, int count) =>
            Enumerable.Range(start, count).Select(index => RowAt(walk, index));

        const int Half = Page.MostRows / 2;
        List<Row> rows = edges <= Page.MostRows
            ? [.. RowsFrom(0, edges)]
            : [.. RowsFrom(0, Half), Gap, .. RowsFrom(edges - Half, Half)];
        if (walk.TerminalCost != 0)
        {
            (double cost, double weight) = (walk.TerminalCost, walk.WeightAtEnd);
            rows.Add(new("", null, "terminal cost", "", walk.TimeAtEnd, cost, weight, weight * cost, entry.Cost));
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
            page.NoteCut(edges, "steps");
        }
    }

    private static void Explain(Page page, Entry<string> entry, Walk<string> walk, Transitions transitions)
    {
        page.Line(entry.Outcome switch
        {
            _ when entry.Proof is (false, double lowerBound) =>
                $"Not proven best: {Routes.Of(walk)} costs {Display.Cost(entry)}, and no path that repeats no vertex " +
                $"costs under {Display.Number(lowerBound)}. A larger --budget may close the gap.",
            PathOutcome.Optimal when walk.Steps.Count == 0 =>
                $"Optimal: {Display.Name(entry.Vertex)} is a sink, so a walk of no steps costs {Display.Cost(entry)}.",
            PathOutcome.Optimal when entry.Proof is not null =>
                $"Proven best of the paths that repeat no vertex: {Routes.Of(walk)} costs {Display.Cost(entry)}.",
            PathOutcome.Optimal => $"Optimal: {Routes.Of(walk)} costs {Display.Cost(entry)}.",
            PathOutcome.NoOptimalPath =>
                $"No optimal path: each further lap of {Routes.Of(walk.Cycle)} puts off the rest and is cheaper. " +
                $"The cost tends to {Display.Cost(entry)}.",
            PathOutcome.Unbounded =>
                $"Unbounded: laps of {Routes.Of(walk.Cycle)} before the exit lower the cost without limit.",
            _ => $"Unreachable: no walk from {Display.Name(entry.Vertex)} reaches a sink" +
                (transitions.IsFree ? "." : $" in {transitions}."),
        });
        if (walk.HasCycle)
        {
            page.Line("To get a walk, limit its transitions with --at-most K, or use --simple to repeat no vertex.");
        }
    }

    private static string? Cell(double? value, int digits = 10) =>
        value is double number ? Display.Number(number, digits) : null;

    private static Row RowAt(Walk<string> walk, int index)
    {
        PathStep<string>? step = index < walk.Steps.Count ? walk.Steps[index] : null;
        RatedEdge<string> edge = step?.Edge ?? walk.Exit[index - walk.Steps.Count];
        return new(
            Display.Number(index + 1),
            step is null ? "exit" : walk.HasCycle ? walk.PartAt(index) : null,
            Display.ShortName(edge.Source),
            Display.ShortName(edge.Target),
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
