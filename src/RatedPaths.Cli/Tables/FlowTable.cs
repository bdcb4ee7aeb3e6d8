using RatedPaths.IO;
using RatedPaths.Packages;

namespace RatedPaths.Cli;

/// <summary>
/// What moves when, the stock in each store and the prices; or else what is short, or pays without limit.
/// </summary>
internal static class FlowTable
{
    private const int GridDigits = 6;

    public static void Write(Page page, FlowAnswer<string> answer)
    {
        (RatedFlow<string> flow, Wording<string> wording) = (answer.Flow, answer.Wording);
        page.Line(flow.Problem.Horizon is null
            ? $"A steady flow{(wording.Maximizes ? ", maximizing" : "")}"
            : $"A flow at {wording}");
        switch (flow.Outcome)
        {
            case FlowOutcome.Optimal:
                page.Line($"Optimal: it {wording.Verb} {Display.Number(flow.Cost)}.");
                WriteOptimum(page, answer);
                break;
            case FlowOutcome.Infeasible:
                WriteShortage(page, answer);
                break;
            default:
                page.Line($"Unbounded: these amounts can rise together, and {wording.Improve} without limit.");
                WriteParts(page, answer, null, flow.Ray, "Proportion");
                page.Line("Give one of them a capacity or a finite amount, or check the signs of the costs.");
                break;
        }
    }

    private static void WriteOptimum(Page page, FlowAnswer<string> answer)
    {
        RatedFlow<string> flow = answer.Flow;
        bool isTimed = flow.Problem.Horizon is not null;
        bool IsStock(FlowPart<string> part) =>
            isTimed && part.Edge is { Duration: > 0 } edge && edge.Source == edge.Target;

        WriteParts(page, answer, "What moves", ByTime(flow.Flows.Where(part => !IsStock(part))));
        WriteParts(page, answer, "Supplies and demands", ByTime(flow.Amounts));
        RatedEdge<string>[] stores =
            [.. flow.Flows.Where(IsStock).Select(part => part.Edge.GetValueOrDefault()).DistinctBy(edge => edge.Index)];
        if (stores.Length > 0)
        {
            page.Line("Stock that is put into store");
            string Name(RatedEdge<string> store) =>
                Display.ShortName(store.Source) + (Display.Label<string>(store) is string label ? $" ({label})" : "");
            WriteGrid(page, answer, ("Store", "stores"), stores, Name, (store, time) => flow.AmountOn(store, time));
        }

        page.Line($"Prices: what one more unit would cost{(isTimed ? ", in the money of its time" : "")}");
        IReadOnlyList<string> vertices = flow.Problem.Graph.Vertices;
        WriteGrid(page, answer, ("Vertex", "vertices"), vertices, Display.ShortName, flow.PriceAt);
        if (answer.Prices.Any(price => price.Price is null))
        {
            page.Line("A dash means that no more can come.");
        }
    }

    private static void WriteShortage(Page page, FlowAnswer<string> answer)
    {
        RatedFlow<string> flow = answer.Flow;
        string shortfall = $"least {Display.Number(flow.Shortfall)} must go unmet.";
        page.Line(CoreAccess.MismatchOfTotals(flow, total => Display.Number(total)) is string totals
            ? $"Infeasible: {totals}. At {shortfall}"
            : $"Infeasible: at {shortfall}");
        WriteParts(page, answer, "What is short, in one flow that comes that near", ByTime(flow.Unmet), "Short by");
        WriteParts(page, answer, "Full edges that hold it back", ByTime(flow.Bottleneck));
        WriteParts(page, answer, "Supplies and demands that are used up", ByTime(flow.Exhausted));
        if (flow is { Bottleneck: [], Exhausted: [] })
        {
            page.Line(flow.Problem.Horizon is null
                ? "No capacity holds it back: no way joins it to a supply, or to a demand that can take it."
                : "No capacity holds it back: no way joins it to a supply in time, or to a demand that can take it. " +
                    "An edge takes 1 unless it has a duration, and nothing waits unless there is a loop for it.");
        }
    }

    private static FlowPart<string>[] ByTime(IEnumerable<FlowPart<string>> parts) =>
        [.. parts.OrderBy(part => part.Time)];

    private static void WriteParts(
        Page page,
        FlowAnswer<string> answer,
        string? title,
        IReadOnlyList<FlowPart<string>> parts,
        string amount = "Amount")
    {
        if (parts.Count == 0)
        {
            return;
        }

        bool isTimed = answer.Flow.Problem.Horizon is not null, areAmounts = amount == "Amount";
        string? Shown(double? number) => areAmounts && number is double value ? Display.Number(value) : null;
        double? LimitOf(FlowPart<string> part) => part.Edge?.Capacity ?? answer.RowOf(part)?.Amount;
        string? Name(string? vertex) => vertex is null ? null : Display.ShortName(vertex);

        if (title is not null)
        {
            page.Line(title);
        }

        page.Table(
            parts.Take(Page.MostRows),
            new("Time", part => isTimed ? Display.Number(part.Time) : null, IsNumber: true),
            new("Row", part => part.Row is int row ? Display.Number(row) : null, IsNumber: true),
            new("Kind", part => answer.RowOf(part) is { } row ? Names.KindOf(row) : null),
            new("Vertex", part => Name(answer.RowOf(part)?.Vertex)),
            new("From", part => Name(part.Edge?.Source)),
            new("To", part => Name(part.Edge?.Target)),
            new("Label", part => Display.Label(part.Edge)),
            new(amount, part => Display.Number(part.Amount), IsNumber: true),
            new("Arrives", part => Shown(part.Edge is { Factor: not 1 } edge ? edge.Factor * part.Amount : null), true),
            new("Limit", part => areAmounts && LimitOf(part) == part.Amount ? "full" : Shown(LimitOf(part)), true),
            new("Price", part => Shown(answer.RowOf(part)?.Price), IsNumber: true));
        page.NoteCut(parts.Count, "rows");
    }

    private static void WriteGrid<TRow>(
        Page page,
        FlowAnswer<string> answer,
        (string One, string Many) things,
        IReadOnlyList<TRow> rows,
        Func<TRow, string> nameOf,
        Func<TRow, int, double?> valueAt)
    {
        RatedProblem<string> problem = answer.Flow.Problem;
        int times = (problem.Horizon ?? 0) + 1, shown = TimeTable.ColumnsFor(page, times);
        Column<TRow> ColumnOf(int time) => new(
            problem.Horizon is null ? "Price" : Display.Number(time),
            row => valueAt(row, time) is double value ? Display.Number(value, GridDigits) : "-",
            IsNumber: true);

        Column<TRow> names = new(things.One + (problem.Horizon is null ? "" : " \\ time"), nameOf);
        page.Table(rows.Take(Page.MostRows), [names, .. answer.Times.Take(shown).Select(ColumnOf)]);
        page.NoteCut(rows.Count, things.Many);
        page.NoteCut(times, "times", shown);
    }
}
