namespace RatedPaths.IO;

/// <summary>The answer to one question, ready for any format.</summary>
/// <param name="Wording">The problem, and the words for it.</param>
/// <param name="Draw">Makes the picture of the answer, if it has one.</param>
internal abstract record Answer<TVertex>(
    Wording<TVertex> Wording, Func<Wording<TVertex>, CancellationToken, Drawing>? Draw)
    where TVertex : notnull
{
    public Drawing Picture(CancellationToken cancellationToken) =>
        Draw?.Invoke(Wording, cancellationToken) ?? throw new NotSupportedException("These results have no picture.");

    public abstract void WriteTo(JsonResultWriter json);

    public abstract void WriteTo(RowWriter rows);
}

/// <summary>The cycle with the best mean, or that there is none.</summary>
internal sealed record CycleAnswer<TVertex>(Wording<TVertex> Wording, RatedCycle<TVertex>? Cycle)
    : Answer<TVertex>(Wording, (wording, _) => WalkDrawing.Of(wording, Cycle))
    where TVertex : notnull
{
    public override void WriteTo(JsonResultWriter json) => json.Write(Wording, Cycle);

    public override void WriteTo(RowWriter rows) => new RowResultWriter<TVertex>(rows, Wording).Write(Cycle);
}
