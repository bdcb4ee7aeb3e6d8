using System.Text.Json;

namespace RatedPaths.IO;

internal sealed partial class JsonResultWriter
{
    public void Write<TVertex>(FlowAnswer<TVertex> answer)
        where TVertex : notnull
    {
        RatedFlow<TVertex> flow = answer.Flow;
        using var json = new Utf8JsonWriter(_block, Options);
        json.WriteStartObject();
        json.WriteString("outcome"u8, Names.Of(flow.Outcome));
        WriteNumber(json, "cost"u8, flow.Cost);
        WriteNumber(json, "lambda"u8, flow.Problem.Lambda);
        WriteProblem(json, answer.Wording);
        if (flow.Outcome == FlowOutcome.Infeasible)
        {
            json.WriteNumber("shortfall"u8, flow.Shortfall);
        }

        foreach ((string name, _, IReadOnlyList<FlowPart<TVertex>> parts) in answer.Lists)
        {
            WriteLines(json, name, parts, part => WritePart(json, part, answer));
        }

        WriteLines(json, "prices", answer.Prices, price =>
        {
            json.WriteString("vertex"u8, Text.Name(price.Vertex));
            json.WriteNumber("time"u8, price.Time);
            WriteNumber(json, "price"u8, price.Price);
        });
        Finish("}\n"u8);
    }

    private static void WritePart<TVertex>(Utf8JsonWriter json, FlowPart<TVertex> part, FlowAnswer<TVertex> answer)
        where TVertex : notnull
    {
        if (part.Edge is { } edge)
        {
            WriteEdgeName(json, edge, answer.Wording);
        }
        else if (answer.RowOf(part) is { } row)
        {
            WriteNumber(json, "row"u8, part.Row);
            json.WriteString("kind"u8, Names.KindOf(row));
            json.WriteString("vertex"u8, Text.Name(row.Vertex));
        }

        json.WriteNumber("time"u8, part.Time);
        WriteNumber(json, "amount"u8, part.Amount);
    }
}
