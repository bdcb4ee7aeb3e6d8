using RatedPaths.Rules;
using RatedPaths.Support;

namespace RatedPaths.Problems;

/// <summary>
/// The stages of a route: a leg for each vertex that it must meet and one after them, and a last stage for the walks
/// that have come to a vertex that they may not pass. These copies serve any route and any question, where solving
/// one leg at a time does not.
/// </summary>
/// <remarks>
/// A walk that starts at the first vertex to meet is in a later leg at once. So at each vertex, stage 0 stands for the
/// leg in which a walk from there starts.
/// </remarks>
internal sealed class Legs(Problem problem) : Stages(problem)
{
    private readonly int _lastLeg = problem.Via.Length;

    // At any other vertex a walk stays in its stage.
    private readonly bool[] _isNamed = problem.Network.Mark([.. problem.Via, .. problem.NotThrough]);

    protected override double Moving => _lastLeg + 1;

    protected override double Count => Moving + (Problem.NotThrough.Count > 0 ? 1 : 0);

    protected override string Name => Text.Count(Moving, "leg");

    protected override Remedy WayToFewer => _lastLeg > 0 ? Remedy.MeetFewerVertices : new("avoid edges instead");

    protected override Problem Rest => Problem with { Via = [], NotThrough = Problem.NoVertices };

    protected override bool Restricts => _lastLeg > 0;

    private int Stopped => _lastLeg + 1;

    /// <summary>The copy at which a walk ends, if it has some edge and ends at this vertex.</summary>
    public int EndOf(int vertex) => (StageOf(_lastLeg, vertex) * Network.VertexCount) + vertex;

    protected override int After(int stage, int source, int target) => _isNamed[source] || _isNamed[target]
        ? StageOf(Problem.LegAfterMeeting(target, LegOf(stage, source)), target)
        : stage;

    protected override bool MayEnd(int stage, int vertex) => LegOf(stage, vertex) >= _lastLeg;

    private int LegOf(int stage, int vertex) => stage == 0 ? Problem.LegAfterMeeting(vertex, 0) : stage;

    // The stage of a walk that has come to a vertex by an edge, and is then in some leg.
    private int StageOf(int leg, int vertex)
    {
        if (Problem.NotThrough.Contains(vertex))
        {
            return leg == _lastLeg ? Stopped : Barred;
        }

        return leg == LegOf(0, vertex) ? 0 : leg;
    }
}
