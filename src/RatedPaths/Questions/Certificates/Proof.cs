using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Questions.Certificates;

/// <summary>
/// Chooses the check for each kind of problem. A cutoff is checked against a result without it, and a problem with
/// other terms against its free equivalent, whose values are asked for and then proved like any others. What is right
/// without a limit that it does not meet is right with it.
/// </summary>
internal static class Proof
{
    public static Fault? Check(Problem problem, Solution solution, ProgressTracker progress)
    {
        IEnumerable<int> vertices = Enumerable.Range(0, problem.Network.VertexCount);
        if (problem.HasCutoff)
        {
            Solution uncut = Solver.Solve(problem.Inner, progress);
            bool IsCut(int vertex) => solution.OutcomeOf(vertex) == PathOutcome.Unreachable;
            var whole = new SolutionView(solution.Algorithm, vertex => IsCut(vertex) ? uncut : solution);
            return Check(problem.Uncut, whole, progress)
                ?? FirstOf(vertices, vertex => CheckCutoff(problem, vertex, IsCut(vertex), whole.ValueOf(vertex)));
        }

        if (IdleLimits.Loosened(problem) is { } loose && IdleLimits.AllHold(problem, solution.OutcomeOf)
            && Check(loose, solution, progress) is null)
        {
            return null;
        }

        problem = Reduction.WithCostsAtStart(problem.Counted, progress);
        if (problem.IsTimed || problem.HasRoute)
        {
            return CheckStarts(problem, solution, progress);
        }

        var definition = new Definition(problem, progress.CancellationToken);
        if (!problem.IsFree)
        {
            return new LayerCheck(definition).Run(solution);
        }

        var claims = new Claims(definition, solution);
        return PlainCheck.Proves(claims) ? null : new TreeCheck(claims).Run();
    }

    public static Fault? Check(
        Problem problem, SourceSolution answer, ProgressTracker progress, bool isUnrolled = false)
    {
        if (problem.HasCutoff)
        {
            bool isCut = answer.Outcome == PathOutcome.Unreachable;
            answer = isCut ? Solver.Solve(problem.Inner, answer.Source, progress) : answer;
            return Check(problem.Uncut, answer, progress) ?? CheckCutoff(problem, answer.Source, isCut, answer.Cost);
        }

        if (IdleLimits.Loosened(problem) is { } loose && IdleLimits.Holds(answer.Outcome)
            && Check(loose, answer, progress) is null)
        {
            return null;
        }

        problem = Reduction.WithCostsAtStart(problem.Counted, progress);
        Witness witness = answer.MakeWitness(progress);
        if (problem.IsTimed || problem.HasRoute)
        {
            (Problem derived, DerivedNetwork copies) = problem.IsTimed
                ? Reduction.ToFree(problem, answer.Source, progress)
                : Reduction.ForSolver(problem, progress);
            return CopyOf(witness, copies, answer.Source, progress) is { } copy
                ? Check(derived, answer with { MakeWitness = _ => copy }, progress, problem.IsTimed)?.InOriginal(copies)
                : new(answer.Source, "its walk does not join up, or takes an edge that it may not take then");
        }

        var definition = new Definition(problem, progress.CancellationToken);
        if (!problem.IsFree)
        {
            return new LayerCheck(definition).Run(answer, witness);
        }

        var claims = Claims.Solve(definition);
        return new TreeCheck(claims).Run() ?? new SourceCheck(claims, answer, witness, isUnrolled).Run();
    }

    // The walks from a vertex start at the copy that has its index.
    private static Fault? CheckStarts(Problem problem, Solution solution, ProgressTracker progress)
    {
        (Problem unrolled, DerivedNetwork copies) = Reduction.ToFree(problem, source: null, progress);
        var claims = Claims.Solve(new(unrolled, progress.CancellationToken));
        IEnumerable<int> starts = Enumerable.Range(0, problem.Network.VertexCount);
        return (new TreeCheck(claims).Run() ?? FirstOf(starts, CheckStart))?.InOriginal(copies);

        Fault? CheckStart(int vertex)
        {
            (PathOutcome outcome, Wide value) = (solution.OutcomeOf(vertex), solution.ValueOf(vertex));
            int[]? Walk() => copies.CopiesOf(solution.WitnessOf(vertex, progress).Stem, vertex, progress);
            if (outcome != claims.Outcomes[vertex] || !claims.Confirms(vertex, value, Walk))
            {
                return new(
                    vertex,
                    $"it is said to be {outcome} at {problem.Shown(value)}, " +
                    $"but it is {claims.Outcomes[vertex]} at {problem.Shown(claims.Values[vertex])}");
            }

            int edge = solution.FirstEdgeOf(vertex, progress);
            int copy = edge == Solution.NoEdge ? edge : copies.CopyOf(edge, vertex, progress);
            PathOutcome next = copy < 0 ? PathOutcome.Unreachable : claims.Outcomes[unrolled.Network.Targets[copy]];
            bool isRight = claims.Edges[vertex] == Solution.NoEdge
                ? edge == Solution.NoEdge
                : next != PathOutcome.Unreachable && (value.IsFinite ? claims.MayBeTight(copy) : next == outcome);
            return isRight ? null : new(vertex, "its first edge starts no best walk", copy);
        }
    }

    private static Fault? FirstOf(IEnumerable<int> vertices, Func<int, Fault?> check) =>
        vertices.Select(check).FirstOrDefault(fault => fault is not null);

    // Two ways of adding a walk up may fall on either side of the cutoff.
    private static Fault? CheckCutoff(Problem problem, int vertex, bool isCut, Wide value)
    {
        Wide rounding = problem.Precision.IsExact(Wide.Abs(value)) ? 0 : Definition.Rounding * Math.Abs(problem.Cutoff);
        return (isCut ? value > problem.Cutoff - rounding : value <= Cutoff.ReachOf(problem) + rounding)
            ? null
            : new(vertex, $"its cost is {problem.Shown(value)}, which is {(isCut ? "within" : "past")} the cutoff");
    }

    // The same edges as copies in a derived network, or null if one has no copy where it is taken.
    private static Witness? CopyOf(Witness witness, DerivedNetwork copies, int source, ProgressTracker progress)
    {
        if (copies.CopiesOf(witness.Stem, source, progress) is not int[] stem)
        {
            return null;
        }

        int entry = copies.Network.EndOf(source, stem);
        int[]? cycle = copies.CopiesOf(witness.Cycle, entry, progress);
        int[]? exit = copies.CopiesOf(witness.Exit, entry, progress);
        return cycle is null || exit is null ? null : witness with { Stem = stem, Cycle = cycle, Exit = exit };
    }
}
