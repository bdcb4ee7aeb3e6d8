using RatedPaths.Chance;
using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;

namespace RatedPaths.Questions.Certificates;

/// <summary>
/// Checks a policy where nothing changes with time. The states that count are found afresh, and the solver's witnesses
/// are held against the definition: its loops gain, no move passes its fences, and its moves end or fade.
/// </summary>
/// <param name="choices">The moves.</param>
/// <param name="proof">The fences.</param>
/// <param name="loops">The loops that are said to gain, if any.</param>
/// <param name="bound">The error that is claimed.</param>
internal sealed class LastingCheck(Choices choices, ErrorProof proof, GainfulLoops? loops, double bound)
{
    public const string Beaten = "the move of this edge does better than the cost";
    public const string Unearned = "the move of this edge is chosen, but does not earn the cost";

    private const double WideRounding = 1e-29;
    private const double PlainRounding = 1e-15;
    private const double LoopRounding = 1e-12;

    private readonly Problem _problem = choices.Problem;
    private readonly Network _network = choices.Problem.Network;
    private readonly double _time = choices.Problem.LastChange;

    private IEnumerable<int> States => Enumerable.Range(0, _network.VertexCount);

    public Fault? Run(Func<int, double> valueOf, Func<int, Choice?> chosenAt)
    {
        (Choice[] safe, bool[] counts) = SafeMoves();
        (int[] gaining, Fault? fault) = CheckLoops(safe);
        bool[] isUnbounded = choices.Reaching(gaining, safe, edge => !_problem.Factors.IsZero(edge));
        bool IsFinite(int state) => counts[state] && !isUnbounded[state];

        Choice?[] chosen = [.. States.Select(state => IsFinite(state) ? chosenAt(state) : null)];
        HashSet<Choice> taken = [.. safe.Where(move => move == chosen[move.State])];

        // What follows a step of factor 0 may be unbounded, but such a step is discounted.
        bool[] endsOrFades = choices.Reaching(Exits(taken), taken);
        Fault? CheckState(int state) =>
            double.IsPositiveInfinity(valueOf(state)) == counts[state]
                ? new(state, counts[state] ? "some policy counts from it" : "no policy counts from it")
            : double.IsNegativeInfinity(valueOf(state)) != isUnbounded[state]
                ? new(state, isUnbounded[state] ? "it can reach a loop that gains" : "it reaches no loop that gains")
            : !IsFinite(state) ? null
            : !endsOrFades[state] ? new(state, "its moves neither end nor fade, or risk a state that cannot")
            : CheckValue(state, valueOf(state));

        return fault ?? States.Select(CheckState)
            .Concat(safe.Where(move => IsFinite(move.State)).Select(move => CheckMove(move, taken.Contains(move))))
            .FirstOrDefault(found => found is not null);
    }

    private static Wide At(Fence fence, int state) => (Wide)fence.Bases[state] + fence.Offsets[state];

    private bool IsDiscounted(Choice move) => !move.Edges.All(_problem.Factors.IsOne);

    private IEnumerable<int> Exits(IEnumerable<Choice> moves) =>
        _problem.Sinks.Concat(moves.Where(IsDiscounted).Select(move => move.State));

    /// <summary>
    /// The moves that risk no state from which no policy counts, and for each state whether one does.
    /// </summary>
    private (Choice[] Moves, bool[] Counts) SafeMoves()
    {
        Choice[] all = [.. choices.ByState.SelectMany(moves => moves).Where(IsRegular)];
        ILookup<int, Choice> entering = all.SelectMany(choices.TargetsOf, (move, target) => (move, target))
            .ToLookup(step => step.target, step => step.move);
        (HashSet<Choice> safe, bool[] isLost, Stack<int> lost) = ([.. all], new bool[_network.VertexCount], []);
        bool[] counts;
        do
        {
            while (lost.TryPop(out int state))
            {
                isLost[state] = true;
                safe.ExceptWith(choices.ByState[state]);
                foreach (Choice risky in entering[state].Where(safe.Remove))
                {
                    if (!choices.ByState[risky.State].Any(safe.Contains))
                    {
                        lost.Push(risky.State);
                    }
                }
            }

            bool[] leave = counts = choices.Reaching(Exits(safe), safe);
            lost = new(States.Where(state => !leave[state] && !isLost[state]));
        }
        while (lost.Count > 0);

        return (Array.FindAll(all, safe.Contains), counts);

        bool IsRegular(Choice move) => _network.Departures?[move.Edges[0]] is null or Network.AnyTime;
    }

    /// <summary>
    /// The states of the loops. These gain if their moves stay among them with no discount, and over the potentials
    /// lose nowhere and keep coming back to a state where they gain.
    /// </summary>
    private (int[] States, Fault? Fault) CheckLoops(Choice[] safe)
    {
        if (loops is null)
        {
            return ([], null);
        }

        Wide noise = LoopRounding * NumberRange.Of(loops.Potentials).LargestMagnitude;
        (Wide Worth, Wide Size) WorthOf(Choice move) =>
            choices.WorthOf(move, _time, edge => loops.Potentials[_network.Targets[edge]]);
        bool Loses(Choice move) =>
            WorthOf(move).Worth > loops.Potentials[move.State] + noise + (PlainRounding * WorthOf(move).Size);

        int[] states = [.. States.Where(state => loops.FirstEdges[state] >= 0)];
        Choice[] moves = Array.FindAll(safe, move => move.Edges[0] == loops.FirstEdges[move.State]
            && !IsDiscounted(move) && choices.TargetsOf(move).All(to => loops.FirstEdges[to] >= 0) && !Loses(move));
        bool[] gains = choices.Reaching(
            moves.Where(move => WorthOf(move).Worth < loops.Potentials[move.State]).Select(move => move.State), moves);
        Fault? fault = states.Where(state => !gains[state])
            .Select(state => new Fault(state, "its loop does not gain on average")).FirstOrDefault();
        return (states, fault);
    }

    private Fault? CheckValue(int state, double value)
    {
        (Wide lower, Wide upper) = (At(proof.Lower, state), At(proof.Upper, state));
        Wide room = bound + (WideRounding * Math.Abs(value));
        double terminal = _problem.TerminalCostOf(state);
        return _problem.IsSink(state) && (value != terminal || lower > value || upper < value)
                ? new(state, "its cost is not its terminal cost")
            : !double.IsFinite(value) || value - lower > room || upper - value > room
                ? new(state, "its cost is not within the bound of what is proved")
            : null;
    }

    private Fault? CheckMove(Choice move, bool isTaken)
    {
        // A power of λ is no more exact than a double, unless its exponent is whole.
        bool hasRoundedFactor =
            move.Edges.Any(edge => !_problem.Factors.IsOne(edge) && !double.IsInteger(_network.Durations[edge]));
        (Wide Excess, Wide Allowance) Over(Fence fence)
        {
            (Wide worth, Wide size) = choices.WorthOf(move, _time, edge => At(fence, _network.Targets[edge]));
            double rounding = hasRoundedFactor ? PlainRounding : WideRounding * move.Edges.Length;
            return (worth - At(fence, move.State), rounding * size);
        }

        Wide charge =
            proof.Charge == 0 || IsDiscounted(move) ? 0 : proof.Charge * choices.WorthOf(move, _time, _ => 0).Size;
        (Wide excess, Wide allowance) = Over(proof.Lower);
        if (excess + charge + allowance < 0)
        {
            return new(move.State, Beaten, move.Edges[0]);
        }

        (excess, allowance) = isTaken ? Over(proof.Upper) : (0, 0);
        return excess > allowance ? new(move.State, Unearned, move.Edges[0]) : null;
    }
}
