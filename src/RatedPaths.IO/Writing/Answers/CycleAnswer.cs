namespace RatedPaths.IO;

/// <summary>The cycle with the best mean, or that there is none.</summary>
internal sealed record CycleAnswer<TVertex>(RatedProblem<TVertex> Problem, RatedCycle<TVertex>? Cycle)
    : Answer<TVertex>(
        new(Problem, IsPlan: true) { TellsRate = false }, (wording, _) => WalkDrawing.Of(wording, Cycle))
    where TVertex : notnull
{
    public override void WriteTo(JsonOutput json) => new JsonResultWriter<TVertex>(json, Wording).Write(Cycle);

    public override void WriteTo(RowWriter rows) => new RowResultWriter<TVertex>(rows, Wording).Write(Cycle);
}
