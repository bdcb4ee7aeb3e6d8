namespace RatedPaths.Testing;

/// <summary>The outcome of a state or a move, and its cost if that is finite.</summary>
public sealed record ExactWorth(PathOutcome Outcome, Rational Cost)
{
    public static ExactWorth Unreachable { get; } = new(PathOutcome.Unreachable, 0);

    public static ExactWorth Unbounded { get; } = new(PathOutcome.Unbounded, 0);
}

/// <summary>
/// The answers for a small model with chance, in exact fractions and from the definitions alone. After the last change
/// it tries every policy. Before that, each time follows from the later ones.
/// </summary>
public sealed class EveryPolicy
{
    private readonly SmallQuestion _small;
    private readonly SmallEdge[] _edges;
    private readonly int[][][] _moves;
    private readonly Dictionary<(int, int), ExactWorth> _known = [];

    public EveryPolicy(SmallQuestion small)
    {
        (_small, _edges) = (small, [.. small.Problem.Edges]);
        IEnumerable<int[]> MovesOf(int state) =>
            from number in Enumerable.Range(0, _edges.Length)
            let edge = _edges[number]
            where edge.Source == state && edge.Probability > 0 && !IsSink(state)
            group number by (edge.Probability == 1 ? number : -1, edge.Label, DepartureOf(number)) into move
            where !move.Any(small.Avoided.Contains)
            select move.ToArray();
        _moves = [.. small.Problem.Vertices.Select(state => MovesOf(state).ToArray())];
        foreach (int[] move in _moves.SelectMany(moves => moves))
        {
            Rational sum = Mean(move, _ => 1);
            Array.ForEach(
                move, e => _edges[e] = _edges[e] with { Probability = (_edges[e].Probability / sum).Reduced });
        }

        End = small.Start + small.Horizon ?? small.LastChange;
    }

    /// <summary>The time on the clock of the horizon, or from which nothing changes.</summary>
    public int End { get; }

    /// <summary>The edges that some policy can take, before the <see cref="End"/> or after it.</summary>
    public IEnumerable<int> OpenEdges => _moves.SelectMany(moves => moves).SelectMany(move => move);

    private ExactWorth[] Lasting => field ??= TryAll();

    public IEnumerable<int[]> MovesOf(int state, int time) =>
        _moves[state].Where(move => (DepartureOf(move[0]) ?? time) == time);

    public int? DepartureOf(int edge) => _small.Departures.ElementAtOrDefault(edge);

    public Rational FactorOf(int edge, int time) => _edges[edge].Factor * WeightOf(edge, time);

    public ExactWorth Of(int state, int time)
    {
        if (IsSink(state) || (_small.Horizon is not null && time == End))
        {
            return new(PathOutcome.Optimal, IsSink(state) ? TerminalOf(state) : _small.HorizonCosts[state]);
        }

        if (!_known.TryGetValue((state, time), out ExactWorth? best))
        {
            _known[(state, time)] = best = time >= End ? Lasting[state] : MovesOf(state, time)
                .Select(move => Of(move, time)).Append(ExactWorth.Unreachable)
                .MinBy(worth => (worth != ExactWorth.Unbounded, worth == ExactWorth.Unreachable, worth.Cost));
        }

        return best;
    }

    /// <summary>The worth of making a move at a time, and the best ones after it.</summary>
    public ExactWorth Of(int[] move, int time)
    {
        ExactWorth After(int edge) => _small.Horizon is not null && time + _edges[edge].Duration > End
            ? ExactWorth.Unreachable
            : Of(_edges[edge].Target, time + _edges[edge].Duration);
        return move.Any(edge => CostOf(edge, time) is null || After(edge) == ExactWorth.Unreachable)
                ? ExactWorth.Unreachable
            : move.Any(edge => After(edge) == ExactWorth.Unbounded && FactorOf(edge, time) > 0) ? ExactWorth.Unbounded
            : new(PathOutcome.Optimal, Mean(move, e => CostOf(e, time).Value + (FactorOf(e, time) * After(e).Cost)));
    }

    /// <summary>The total of a policy from a state after the end, or null if it does not count from there.</summary>
    public Rational? Earned(int[]?[] policy, int start)
    {
        bool CanLeave(int state) => Reach(policy, state).Any(at => IsSink(at) || IsDiscounted(policy[at]));
        return Reach(policy, start).All(CanLeave) ? Solve(policy, Reach(policy, start))[start] : null;
    }

    private bool IsSink(int state) => _small.Problem.TerminalCosts.ContainsKey(state);

    private Rational TerminalOf(int state) => _small.Problem.TerminalCosts.GetValueOrDefault(state, 0);

    private bool IsDiscounted(int[]? move) => move?.Any(edge => FactorOf(edge, End) < 1) == true;

    private Rational WeightOf(int edge, int time) => Enumerable.Range(time, _edges[edge].Duration).Aggregate(
        (Rational)1,
        (weight, at) =>
            weight * _small.Changes.LastOrDefault(c => c.Item1 <= at, (0, _small.Problem.ExactLambda)).Item2);

    private Rational? CostOf(int edge, int time) =>
        (_edges[edge].Cost + (time < _small.Surcharges.Length ? _small.Surcharges[time][edge] : 0))
        * (_small.PaysOnArrival ? WeightOf(edge, time) : 1);

    private Rational Mean(int[] move, Func<int, Rational> numberOf) =>
        move.Aggregate((Rational)0, (sum, edge) => sum + (_edges[edge].Probability * numberOf(edge)));

    private ExactWorth[] TryAll()
    {
        IEnumerable<int[]?[]> all = [[]];
        foreach (int state in _small.Problem.Vertices)
        {
            all = all.SelectMany(_ => MovesOf(state, End).DefaultIfEmpty(), int[]?[] (some, move) => [.. some, move]);
        }

        int[]?[][] policies = [.. all];
        Rational?[] least = [.. _small.Problem.Vertices.Select(state => policies.Min(one => Earned(one, state)))];
        bool Gains(int[]?[] policy, int start) => Reach(policy, start).All(state => least[state] is not null)
            && Reach(policy, start, edge => FactorOf(edge, End) > 0).Any(state => LapOf(policy, state) < 0);
        return
        [
            .. least.Select((cost, state) => cost is null ? ExactWorth.Unreachable
                : policies.Any(policy => Gains(policy, state)) ? ExactWorth.Unbounded
                : new(PathOutcome.Optimal, cost.Value)),
        ];
    }

    // The expected cost of coming back to a state, if the policy is sure to, and with no discount.
    private Rational? LapOf(int[]?[] policy, int state)
    {
        HashSet<int> loop = Reach(policy, state);
        if (loop.Any(at => policy[at] is null || IsDiscounted(policy[at]) || !Reach(policy, at).Contains(state)))
        {
            return null;
        }

        Rational[] back = Solve([.. policy.Select((move, at) => at == state ? null : move)], loop);
        return Mean(policy[state], edge => CostOf(edge, End).Value + back[_edges[edge].Target]);
    }

    private HashSet<int> Reach(int[]?[] policy, int start, Func<int, bool>? passes = null)
    {
        HashSet<int> met = [start];
        foreach (int _ in _small.Problem.Vertices)
        {
            met.UnionWith(
                [.. met.SelectMany(at => policy[at] ?? []).Where(passes ?? (_ => true)).Select(e => _edges[e].Target)]);
        }

        return met;
    }

    // Gauss–Jordan. The matrix is diagonally dominant, so no pivot is 0.
    private Rational[] Solve(int[]?[] policy, HashSet<int> states)
    {
        int count = policy.Length;
        Rational[] UnitRow(int row) => [.. Enumerable.Range(0, count + 1).Select(at => (Rational)(at == row ? 1 : 0))];
        Rational[][] rows = [.. Enumerable.Range(0, count).Select(UnitRow)];
        foreach (int state in states)
        {
            rows[state][count] = policy[state] is { } move ? Mean(move, e => CostOf(e, End).Value) : TerminalOf(state);
            foreach (int edge in policy[state] ?? [])
            {
                rows[state][_edges[edge].Target] -= _edges[edge].Probability * FactorOf(edge, End);
            }
        }

        foreach (int pivot in states)
        {
            foreach (int row in states.Where(row => row != pivot && rows[row][pivot] != 0))
            {
                Rational share = rows[row][pivot] / rows[pivot][pivot];
                rows[row] = [.. rows[row].Zip(rows[pivot], (own, other) => (own - (share * other)).Reduced)];
            }
        }

        return [.. rows.Select((row, state) => row[count] / row[state])];
    }
}
