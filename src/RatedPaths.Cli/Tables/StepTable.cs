using RatedPaths.IO;

namespace RatedPaths.Cli;

/// <summary>One result: a row for each step, and the outcome in a sentence.</summary>
internal static class StepTable
{
    private const string HowToWait =
        " A walk waits for a row's time only by a loop, which is a transition and meets its vertex again.";

    private static readonly Row Gap = new("…", null, "…", "…", null, null, null, null, null);

    public static void Write(Page page, Entry<string> entry, Wording<string> wording, bool isSimple = false)
    {
        WriteSteps(page, entry, wording);
        page.Line(Explain(entry, wording, isSimple));
        Sentences.NotePastCutoff(page, [entry], wording);
        Sentences.Advise(page, entry.Walk.HasCycle ? [entry.Outcome] : [], wording);
    }

    private static void WriteSteps(Page page, Entry<string> entry, Wording<string> wording)
    {
        Walk<string> walk = entry.Walk;
        int edges = walk.Steps.Count + walk.Exit.Count;

        // The wait for a departure would otherwise fill the table.
        List<(int Start, int Count)>? waits = wording.HasDepartures
            ? Routes.Stretches(edges, (a, b) => b < walk.StemLength && walk.Steps[a].Edge == walk.Steps[b].Edge)
            : null;
        int all = waits?.Count ?? edges;
        IEnumerable<Row> RowsFrom(int start, int count) =>
            Enumerable.Range(start, count).Select(row => waits is null ? RowAt(walk, row) : RowOf(walk, waits[row]));

        const int Half = Page.MostRows / 2;
        List<Row> rows = all <= Page.MostRows
            ? [.. RowsFrom(0, all)]
            : [.. RowsFrom(0, Half), Gap, .. RowsFrom(all - Half, Half)];
        if (walk.TerminalCost != 0)
        {
            (double cost, double weight) = (walk.TerminalCost, walk.WeightAtEnd);
            (string name, double end) = ($"terminal {wording.Noun}", walk.TimeAtEnd ?? wording.Problem.StartTime);
            rows.Add(new("", null, name, "", end, cost, weight, weight * cost, entry.Cost));
        }

        if (rows.Count > 0)
        {
            bool hasTimes = wording.HasClock || walk.Steps.Any(step => step.Edge.Duration != 1);
            page.Table(
                rows,
                new("Step", row => row.Step, IsNumber: true),
                new("Part", row => row.Part),
                new("From", row => row.From),
                new("To", row => row.To),
                new(wording.LabelTitle, row => Display.Label(row.Edge)),
                new("Time", row => hasTimes ? Page.Cell(row.Time) : null, IsNumber: true),
                new(wording.Title, row => Page.Cell(row.Cost), IsNumber: true),
                new("Factor", row => wording.HasFactors ? Page.Cell(row.Edge?.Factor) : null, IsNumber: true),
                new("Weight", row => Page.Cell(row.Weight, digits: wording.HasFactors ? 10 : 6), IsNumber: true),
                new($"Rated {wording.Noun}", row => Page.Cell(row.RatedCost), IsNumber: true),
                new("Total", row => Page.Cell(row.Total), IsNumber: true));
            page.NoteCut(all, all == edges ? "steps" : "rows");
        }
    }

    private static string Explain(Entry<string> entry, Wording<string> wording, bool isSimple)
    {
        var routes = new Routes<string>(wording);
        (Walk<string> walk, string total) = (entry.Walk, $"{wording.Verb} {Display.Cost(entry)}");
        return entry.Outcome switch
        {
            _ when entry.Proof is (false, double bound) =>
                $"Not proven best: {routes.Of(entry)} {total}, and no path that repeats no vertex {wording.Verb} " +
                $"{(wording.Maximizes ? "over" : "under")} {Display.Number(bound)}. " +
                "A larger --budget may close the gap.",
            _ when walk.Steps.Count == 0 && entry.First is not null =>
                $"The walk is too long to list. Its outcome is {Display.Outcome(entry.Outcome)}, and it {total}.",
            PathOutcome.Optimal when walk.Steps.Count == 0 && wording.Problem.Horizon == 0 =>
                $"Optimal: the horizon is 0, so a walk of no steps {total}.",
            PathOutcome.Optimal when walk.Steps.Count == 0 =>
                $"Optimal: {Display.ShortName(entry.Vertex)} is a sink, so a walk of no steps {total}.",
            PathOutcome.Optimal when entry.Proof is not null =>
                $"Proven best of the paths that repeat no vertex: {routes.Of(entry)} {total}.",
            PathOutcome.Optimal => $"Optimal: {routes.Of(entry)} {total}.",
            PathOutcome.Endless when entry.Annuity is double annuity =>
                $"Endless: {routes.Of(entry)}. That {total}, an annuity of {Display.Number(annuity)}.",
            PathOutcome.Endless => $"Endless: {routes.Of(entry)}. That {total}.",
            PathOutcome.NoOptimalPath =>
                $"No optimal path: each further lap of {routes.Of(walk.Cycle)} puts off the rest and is " +
                $"{wording.Better}. The {wording.Noun} tends to {Display.Cost(entry)}.",
            PathOutcome.Unbounded =>
                $"Unbounded: laps of {routes.Of(walk.Cycle)} before the exit {wording.Improve} without limit." +
                (walk.IsExitLeftOut ? " The exit is too long to list, and is left out." : ""),
            _ when wording.Avoided.Contains(entry.Vertex) =>
                $"Unreachable: {Display.ShortName(entry.Vertex)} is avoided.",
            _ => $"Unreachable: no walk from {Display.ShortName(entry.Vertex)} " +
                $"{(isSimple ? "that repeats no vertex " : "")}{Goal(wording.Problem, wording)}." +
                (wording.HasDepartures && !isSimple ? HowToWait : ""),
        };
    }

    private static string Goal(RatedProblem<string> problem, Wording<string> wording) =>
        "reaches a sink" +
        (wording.End is double horizon ? $" or arrives anywhere at time {Display.Number(horizon)}"
            : wording.IsPlan && problem.Transitions.IsFree ? " or goes on for ever round a discounted cycle"
            : "") +
        (problem.ViaVertices is [] ? "" : $" by way of {wording.Vias}") +
        (problem.NotThroughVertices is []
            ? ""
            : $" without passing {wording.AnyOf(problem.NotThroughVertices, "vertices")}") +
        (problem.Transitions.IsFree ? "" : $" in {problem.Transitions}") +
        (problem.Cutoff is double cutoff ? $" within the cutoff of {Display.Number(cutoff)}" : "");

    // Several steps have the time, the cost and the weight of the first, and the rated cost of all.
    private static Row RowOf(Walk<string> walk, (int Start, int Count) run)
    {
        Row first = RowAt(walk, run.Start), last = RowAt(walk, run.Start + run.Count - 1);
        return run.Count == 1 ? first : first with
        {
            Step = $"{first.Step}–{last.Step}",
            RatedCost = walk.Steps.Skip(run.Start).Take(run.Count).Sum(step => step.RatedCost),
            Total = last.Total,
        };
    }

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
            step?.Cost ?? edge.Cost,
            step?.Weight,
            step?.RatedCost,
            step?.Total,
            edge);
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
        double? Total,
        RatedEdge<string>? Edge = null);
}
