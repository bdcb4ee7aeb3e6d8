using RatedPaths.Chance;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Support;

namespace RatedPaths.Questions.Certificates;

/// <summary>
/// Checks a policy from its last layer back. At each earlier time every value must meet the recurrence, to within the
/// rounding of one step, and be earned by its move.
/// </summary>
internal sealed class PolicyCheck(Choices choices, PolicySolution claims)
{
    private const double RoundingOfAnEdge = 1e-15;
    private const int RoundingsOfAMove = 8;
    private const double Underflow = 1e-300;

    private readonly Problem _problem = choices.Problem;
    private readonly int _last = claims.Layers.LastStep;

    public Fault? Run()
    {
        Fault? fault = claims.Lasting is { } lasting
            ? new LastingCheck(choices, lasting.Proof, lasting.Loops, claims.ErrorBound)
                .Run(state => claims.ValueAt(_last, state), state => ChosenAt(_last, state))
            : null;
        for (int time = claims.Lasting is null ? _last : _last - 1; time >= 0 && fault is null; time--)
        {
            fault = Enumerable.Range(0, choices.ByState.Length).Select(state => Check(time, state))
                .FirstOrDefault(found => found is not null);
            fault = fault is null
                ? null
                : fault with { Reason = $"at time {Text.Number(_problem.Start + time)}, {fault.Reason}" };
        }

        return fault;
    }

    private Choice? ChosenAt(int time, int state) => claims.BestMoveAt(time, state) is not MoveTable.None and int chosen
        ? Array.Find(choices.ByState[state], move => move.Edges.SequenceEqual(claims.Moves.EdgesOf(chosen)))
        : null;

    private Fault? Check(int time, int state)
    {
        double value = claims.ValueAt(time, state);
        if (time == _problem.Horizon || _problem.IsSink(state))
        {
            return value == _problem.TerminalCostOf(state) ? null : new(state, "its cost is not its terminal cost");
        }

        double After(int edge) =>
            claims.ValueAt(time + _problem.Network.Durations[edge], _problem.Network.Targets[edge]);
        bool Counts(int edge) => !(time + _problem.Network.Durations[edge] > _problem.Horizon)
            && double.IsFinite(_problem.PriceAt(time, edge)) && !double.IsPositiveInfinity(After(edge));
        bool Gains(int edge) => double.IsNegativeInfinity(After(edge)) && !_problem.Factors.IsZero(edge);

        Choice[] open = Array.FindAll(choices.ByState[state], move => move.Edges.All(Counts));
        bool isUnbounded = open.Any(move => move.Edges.Any(Gains));
        if (double.IsPositiveInfinity(value) != (open.Length == 0) || double.IsNegativeInfinity(value) != isUnbounded)
        {
            return new(state, "its outcome does not follow from those of the states that its moves lead to");
        }

        Choice? chosen = ChosenAt(time, state);
        foreach (Choice move in double.IsFinite(value) ? open : [])
        {
            (Wide worth, Wide size) = choices.WorthOf(move, time, edge => After(edge));
            Wide allowance = (RoundingOfAnEdge * (move.Edges.Length + RoundingsOfAMove) * size) + Underflow;
            if (worth + allowance < value || (move == chosen && worth - allowance > value))
            {
                return new(state, move == chosen ? LastingCheck.Unearned : LastingCheck.Beaten, move.Edges[0]);
            }
        }

        return double.IsFinite(value) && !open.Contains(chosen) ? new(state, "it has no move that counts") : null;
    }
}
