namespace RatedPaths.Benchmarks.Baselines;

/// <summary>
/// Modified policy iteration on flat arrays, as in section 6.5 of Puterman's <i>Markov Decision Processes</i>. Each
/// round improves the policy, copies its rows, and takes 20 steps with them. It stops when the least and the greatest
/// change bound the error to 1e-9 of the largest value.
/// </summary>
internal sealed class ModifiedPolicyIteration
{
    private const int Steps = 20;

    private readonly int[] _stateStarts, _moveStarts, _targets;
    private readonly double[] _costs, _chances;

    /// <param name="graph">A model whose edges come state by state and move by move.</param>
    public ModifiedPolicyIteration(RatedGraph<int> graph)
    {
        (_stateStarts, _targets, _chances) =
            (new int[graph.VertexCount + 1], new int[graph.EdgeCount], new double[graph.EdgeCount]);
        (List<int> starts, List<double> costs, RatedEdge<int> last) = ([], [], default);
        foreach (RatedEdge<int> edge in graph)
        {
            if (edge.Source != last.Source || edge.Label != last.Label)
            {
                starts.Add(edge.Index);
                costs.Add(0);
            }

            (_targets[edge.Index], _chances[edge.Index], last) = (edge.Target, edge.Probability, edge);
            costs[^1] += edge.Probability * edge.Cost;
            _stateStarts[edge.Source + 1] = starts.Count;
        }

        (_moveStarts, _costs) = ([.. starts, graph.EdgeCount], [.. costs]);
    }

    public double[] Solve(double lambda)
    {
        int count = _stateStarts.Length - 1;
        int widest = Enumerable.Range(0, _costs.Length).Max(move => _moveStarts[move + 1] - _moveStarts[move]);
        (double[] values, double[] next, double[] costs) = (new double[count], new double[count], new double[count]);
        (int[] policy, int[] starts) = (new int[count], new int[count + 1]);
        (int[] targets, double[] chances) = (new int[count * widest], new double[count * widest]);
        Array.Fill(values, _costs.Max() / (1 - lambda));
        while (true)
        {
            (double least, double greatest) = Improve(lambda, values, next, policy);
            double shift = (least + greatest) / 2 * lambda / (1 - lambda);
            double largest = Math.Max(Math.Abs(next.Max() + shift), Math.Abs(next.Min() + shift));
            if ((greatest - least) / 2 * lambda / (1 - lambda) <= 1e-9 * largest)
            {
                return Array.ConvertAll(next, value => value + shift);
            }

            for (int state = 0; state < count; state++)
            {
                (int first, int length) = (_moveStarts[policy[state]], _moveStarts[policy[state] + 1]);
                (length, costs[state]) = (length - first, _costs[policy[state]]);
                Array.Copy(_targets, first, targets, starts[state], length);
                Array.Copy(_chances, first, chances, starts[state], length);
                starts[state + 1] = starts[state] + length;
            }

            for (int step = 0; step < Steps; step++)
            {
                (values, next) = (next, values);
                Step(lambda, starts, targets, chances, costs, values, next);
            }

            (values, next) = (next, values);
        }
    }

    private static void Step(
        double lambda, int[] starts, int[] targets, double[] chances, double[] costs, double[] values, double[] next)
    {
        for (int state = 0; state < next.Length; state++)
        {
            double sum = 0;
            for (int place = starts[state], end = starts[state + 1]; place < end; place++)
            {
                sum += chances[place] * values[targets[place]];
            }

            next[state] = costs[state] + (lambda * sum);
        }
    }

    private (double Least, double Greatest) Improve(double lambda, double[] values, double[] next, int[] policy)
    {
        (int[] starts, int[] targets, double[] chances, double[] costs) = (_moveStarts, _targets, _chances, _costs);
        (double least, double greatest) = (double.PositiveInfinity, double.NegativeInfinity);
        for (int state = 0; state < next.Length; state++)
        {
            double best = double.PositiveInfinity;
            for (int move = _stateStarts[state], last = _stateStarts[state + 1]; move < last; move++)
            {
                double sum = 0;
                for (int place = starts[move], end = starts[move + 1]; place < end; place++)
                {
                    sum += chances[place] * values[targets[place]];
                }

                if (costs[move] + (lambda * sum) < best)
                {
                    (best, policy[state]) = (costs[move] + (lambda * sum), move);
                }
            }

            next[state] = best;
            (least, greatest) = (Math.Min(least, best - values[state]), Math.Max(greatest, best - values[state]));
        }

        return (least, greatest);
    }
}
