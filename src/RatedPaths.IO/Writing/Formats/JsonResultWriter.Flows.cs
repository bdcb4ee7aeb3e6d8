namespace RatedPaths.IO;

internal sealed partial class JsonResultWriter<TVertex>
{
    public void Write(FlowAnswer<TVertex> answer)
    {
        RatedFlow<TVertex> flow = answer.Flow;
        Json.WriteStartObject();
        Json.WriteString("outcome"u8, Names.Of(flow.Outcome));
        WriteNumber("cost"u8, flow.Cost);
        WriteNumber("lambda"u8, flow.Problem.Lambda);
        WriteProblem();
        if (flow.Outcome == FlowOutcome.Infeasible)
        {
            Json.WriteNumber("shortfall"u8, flow.Shortfall);
        }

        foreach ((string name, _, IReadOnlyList<FlowPart<TVertex>> parts) in answer.Lists)
        {
            output.WriteList(name, parts, part => WritePart(part, answer));
        }

        output.WriteList("prices", answer.Prices, price =>
        {
            Json.WriteString("vertex"u8, wording.NameOf(price.Vertex));
            Json.WriteNumber("time"u8, price.Time);
            WriteNumber("price"u8, price.Price);
        });
        output.EndObject();
    }

    private void WritePart(FlowPart<TVertex> part, FlowAnswer<TVertex> answer)
    {
        if (part.Edge is { } edge)
        {
            WriteEdgeName(edge);
        }
        else if (answer.RowOf(part) is { } row)
        {
            WriteNumber("row"u8, part.Row);
            Json.WriteString("kind"u8, Names.KindOf(row));
            Json.WriteString("vertex"u8, wording.NameOf(row.Vertex));
        }

        Json.WriteNumber("time"u8, part.Time);
        WriteNumber("amount"u8, part.Amount);
    }
}
