using RatedPaths.Networks;
using RatedPaths.Problems;
using RatedPaths.Support;

namespace RatedPaths.Chance;

/// <summary>The best policy over indices. It keeps the values, and works out what moves are worth on request.</summary>
/// <param name="Problem">The problem, with the edges that are avoided.</param>
/// <param name="Moves">Its moves.</param>
/// <param name="IsClosed">For each move, whether it is never taken: it is avoided, or leaves a sink.</param>
/// <param name="Layers">The values.</param>
/// <param name="Lasting">The policy of the last layer, unless there is a horizon.</param>
/// <param name="ErrorBound">The most by which a value is wrong.</param>
internal sealed record PolicySolution(
    Problem Problem, MoveTable Moves, bool[] IsClosed, PolicyLayers Layers, LastingPolicy? Lasting, double ErrorBound)
{
    // Making one takes a step for each duration, and most readers ask for one time after another.
    private TimedMoves? _recent;

    private DurationKinds Kinds => field ??= new(Problem.Network, ProgressTracker.None);

    public double ValueAt(double time, int state) => Layers.At((int)Math.Min(time, Layers.LastStep), state).Value;

    public TimedMoves MovesAt(double time)
    {
        time = Math.Min(time, Layers.LastStep);
        return _recent is { } last && last.Time == time ? last : _recent = new(Problem, Moves, Kinds, Layers, time);
    }

    /// <summary>The best move at a time since the start, or <see cref="MoveTable.None"/>.</summary>
    public int BestMoveAt(double time, int state) => time >= Layers.LastStep
        ? Lasting?.Moves[state] ?? MoveTable.None
        : double.IsFinite(ValueAt(time, state)) ? Choose(MovesAt(time), state).Move : MoveTable.None;

    /// <summary>The moves that are open at a time since the start, each with its worth, best first.</summary>
    public IEnumerable<(int Move, double Worth)> RankAt(double time, int state)
    {
        (TimedMoves timed, int best, double value) = (MovesAt(time), BestMoveAt(time, state), ValueAt(time, state));

        // A move that ties with the best may seem better by less than the error.
        double WorthOf(int move) => move == best ? value : Math.Max(value, timed.WorthOf(move).Worth);
        return Moves.MovesOf(state)
            .Where(move => !IsClosed[move] && timed.Departs(move) && time != Problem.Horizon)
            .Select(move => (Move: move, Worth: WorthOf(move)))
            .OrderBy(ranked => ranked.Worth).ThenBy(ranked => ranked.Move != best);
    }

    /// <summary>
    /// The first of a state's best moves, with its worth. The error covers both that worth and the least true one.
    /// </summary>
    public (int Move, double Worth, double Error) Choose(TimedMoves timed, int state)
    {
        (int best, double least, double error, double lowest) = (MoveTable.None, Model.Closed, 0, Model.Closed);
        for (int move = Moves.StateStarts[state]; move < Moves.StateStarts[state + 1]; move++)
        {
            if (!IsClosed[move] && timed.Departs(move))
            {
                (double worth, double own) = timed.WorthOf(move);
                lowest = Math.Min(lowest, worth - own);
                (best, least, error) = worth < least ? (move, worth, own) : (best, least, error);
            }
        }

        return (best, least, double.IsInfinity(lowest) ? 0 : Math.Max(error, least - lowest));
    }
}
