namespace RatedPaths.IO;

/// <summary>Writes a flow as one table, whose column <c>part</c> says what each row is.</summary>
internal static class FlowRows
{
    public static void Write<TVertex>(FlowAnswer<TVertex> answer, RowWriter rows)
        where TVertex : notnull
    {
        (RatedFlow<TVertex> flow, Wording<TVertex> wording) = (answer.Flow, answer.Wording);
        RowWriter Start(string part, int? time) =>
            rows.Text(Names.Of(flow.Outcome)).Number(flow.Cost).Text(part).Number(time);
        void End() => (wording.Maximizes ? rows.Text(Names.Of(flow.Problem.Objective)) : rows).EndRow();

        rows.Header(
        [
            "outcome", "cost", "part", "time", "edge", "row", "kind", "vertex", "to", "label", "amount", "limit",
            "price", .. wording.Maximizes ? ["objective"] : Array.Empty<string>(),
        ]);
        if (flow.Outcome == FlowOutcome.Infeasible)
        {
            Start("shortfall", null).Blanks(6).Number(flow.Shortfall).Blanks(2);
            End();
        }

        var parts = answer.Lists.SelectMany(list => list.Parts, (list, part) => (list.Item, part));
        foreach ((string item, FlowPart<TVertex> part) in parts)
        {
            if (part.Edge is { } edge)
            {
                Start(item, part.Time).Number(wording.NumberOf(edge)).Blanks(2)
                    .Text(wording.NameOf(edge.Source)).Text(wording.NameOf(edge.Target))
                    .Text(edge.Label).Number(part.Amount).Number(edge.Capacity).Blanks(1);
            }
            else if (answer.RowOf(part) is { } row)
            {
                Start(item, part.Time).Blanks(1).Number(part.Row).Text(Names.KindOf(row))
                    .Text(wording.NameOf(row.Vertex)).Blanks(2)
                    .Number(part.Amount).Number(row.Amount).Number(row.Price);
            }

            End();
        }

        foreach ((TVertex vertex, int time, double? price) in answer.Prices)
        {
            Start("price", time).Blanks(3).Text(wording.NameOf(vertex)).Blanks(4).Number(price);
            End();
        }

        rows.Finish();
    }
}
