using RatedPaths.Networks;
using RatedPaths.Support;

namespace RatedPaths.Chance;

/// <summary>
/// Searches back from a model's exits, which are its ends and its discounted moves. A policy is <i>proper</i> if it can
/// come to an exit from every state, and only such a policy has a total.
/// </summary>
internal sealed class ProperPolicies
{
    // Moves are ranked by their chance of a step towards an exit, in so many classes.
    private const int Ranks = 16;

    private readonly Model _model;
    private readonly Workers _workers;
    private readonly EdgeGroups _entering;
    private readonly int[] _moveOfSlot;
    private readonly int[] _stateOfMove;

    public ProperPolicies(Model model, Workers workers)
    {
        (_model, _workers) = (model, workers);
        _entering = new(model.StateCount, model.Moves.Targets, workers.Progress);
        (_moveOfSlot, _stateOfMove) = (Owners(model.Moves.MoveStarts), Owners(model.Moves.StateStarts));
    }

    /// <summary>
    /// A proper policy, or null if there is none. Where every move is discounted, the cheapest ones are.
    /// </summary>
    public static int[]? FindOne(Model model, Lazy<ProperPolicies> searches) => model.LeastDiscount > 0
        ? [.. Enumerable.Range(0, model.StateCount).Select(model.CheapestMoveOf)]
        : searches.Value.HeadForExits();

    /// <summary>
    /// Closes every move that risks a state from which no policy is proper. Each round takes O(m), and there is one for
    /// each layer of traps, in which a trap is a set of states that can only circle.
    /// </summary>
    /// <returns>For each state, whether it is such a one.</returns>
    public bool[] CloseRisks(bool[] isSink)
    {
        IEnumerable<int> states = Enumerable.Range(0, isSink.Length);
        int[] trapped;
        do
        {
            CloseDeadEnds(state => isSink[state]);
            bool[] isExit = [.. isSink];
            foreach ((int state, int move) in _model.OpenMoves())
            {
                isExit[state] |= _model.Discounts[move] > 0;
            }

            bool[] leaves = Upstream(isExit, _ => true);
            trapped = [.. states.Where(state => !leaves[state] && _model.HasOpenMove(state))];
            Array.ForEach(trapped, Close);
        }
        while (trapped.Length > 0);

        return [.. states.Select(state => !isSink[state] && !_model.HasOpenMove(state))];
    }

    /// <summary>Closes each move that risks a state with no open move, unless a policy may end there.</summary>
    public void CloseDeadEnds(Func<int, bool> mayEnd)
    {
        int[] openMoves = new int[_model.StateCount];
        foreach ((int state, _) in _model.OpenMoves())
        {
            openMoves[state]++;
        }

        Stack<int> dead = new(Enumerable.Range(0, openMoves.Length).Where(at => openMoves[at] == 0 && !mayEnd(at)));
        while (dead.TryPop(out int target))
        {
            for (int place = _entering.Starts[target]; place < _entering.Starts[target + 1]; place++)
            {
                int move = _moveOfSlot[_entering.EdgeAt(place)];
                if (_model.IsOpen(move) && --openMoves[_stateOfMove[move]] == 0)
                {
                    dead.Push(_stateOfMove[move]);
                }

                _model.Costs[move] = Model.Closed;
            }
        }
    }

    /// <summary>Makes a state an end.</summary>
    public void Close(int state) =>
        _model.Costs.AsSpan()[_model.Moves.StateStarts[state].._model.Moves.StateStarts[state + 1]].Fill(Model.Closed);

    /// <summary>For each state, whether open moves can lead from it to a goal, by slots that pass a test.</summary>
    public bool[] Upstream(bool[] isGoal, Func<int, bool> passes)
    {
        bool[] isMet = [.. isGoal];
        Stack<int> met = new(Enumerable.Range(0, isMet.Length).Where(state => isMet[state]));
        while (met.TryPop(out int target))
        {
            for (int place = _entering.Starts[target]; place < _entering.Starts[target + 1]; place++)
            {
                int slot = _entering.EdgeAt(place), move = _moveOfSlot[slot], state = _stateOfMove[move];
                if (!isMet[state] && _model.IsOpen(move) && passes(slot))
                {
                    isMet[state] = true;
                    met.Push(state);
                }
            }
        }

        _workers.Count(_model.Steps);
        return isMet;
    }

    /// <summary>
    /// Gives each state the move that is likeliest to leave it for those that are done.
    /// Just any move that might do so could drift away, and take longer to end than a double can count.
    /// </summary>
    private int[]? HeadForExits()
    {
        int[] policy = LargeArray.Filled(_model.StateCount, MoveTable.None);
        double[] chances = new double[_stateOfMove.Length];
        double[] outflows = [.. _stateOfMove.Select((state, move) => _model.Outflow(state, move))];
        Queue<int>[] offers = [.. Enumerable.Range(0, Ranks + 1).Select(_ => new Queue<int>())];
        void Offer(int move, double more)
        {
            int before = chances[move] == 0 ? -1 : RankOf(chances[move]);
            if (_model.IsOpen(move) && RankOf(chances[move] += more / outflows[move]) > before)
            {
                offers[RankOf(chances[move])].Enqueue(move);
            }
        }

        void Finish(int target)
        {
            for (int place = _entering.Starts[target]; place < _entering.Starts[target + 1]; place++)
            {
                int slot = _entering.EdgeAt(place), move = _moveOfSlot[slot];
                if (policy[_stateOfMove[move]] == MoveTable.None)
                {
                    Offer(move, _model.Factor * _model.Weights[slot]);
                }
            }
        }

        int[] ends = [.. Enumerable.Range(0, policy.Length).Where(state => !_model.HasOpenMove(state))];
        Array.ForEach(ends, Finish);
        foreach (int move in Enumerable.Range(0, chances.Length).Where(move => _model.Discounts[move] > 0))
        {
            Offer(move, _model.Discounts[move]);
        }

        int left = policy.Length - ends.Length;
        while (left > 0 && Array.FindLast(offers, queue => queue.Count > 0)?.Dequeue() is int move)
        {
            if (policy[_stateOfMove[move]] == MoveTable.None)
            {
                _workers.Progress.Check(--left);
                policy[_stateOfMove[move]] = move;
                Finish(_stateOfMove[move]);
            }
        }

        _workers.Count(_model.Steps);
        return left == 0 ? policy : null;
    }

    private static int RankOf(double chance) => (int)Math.Min((chance * Ranks) + 0.5, Ranks);

    private static int[] Owners(int[] starts)
    {
        int[] owners = LargeArray.Unfilled<int>(starts[^1]);
        for (int owner = 0; owner < starts.Length - 1; owner++)
        {
            owners.AsSpan()[starts[owner]..starts[owner + 1]].Fill(owner);
        }

        return owners;
    }
}
