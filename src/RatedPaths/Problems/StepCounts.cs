using RatedPaths.Rules;
using RatedPaths.Support;

namespace RatedPaths.Problems;

/// <summary>
/// The stages of a limit on the number of transitions: the number made so far. The solvers count either transitions or
/// time, so this takes the count off a problem that has both.
/// </summary>
internal sealed class StepCounts(Problem problem) : Stages(problem)
{
    protected override double Moving => Problem.Transitions.Most ?? 0;

    protected override double Count => Moving + 1;

    protected override string Name => Text.Count(Moving, "transition");

    protected override Remedy WayToFewer => new("allow fewer transitions");

    protected override Problem Rest => Problem with { Transitions = Problem.Transitions.WithoutCount };

    protected override bool Restricts => Problem.Transitions.Least > 0;

    protected override int After(int stage, int source, int target) => stage + 1;

    protected override bool MayEnd(int stage, int vertex) => stage >= Problem.Transitions.Least;
}
