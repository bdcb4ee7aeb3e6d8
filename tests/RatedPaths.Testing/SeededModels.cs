namespace RatedPaths.Testing;

/// <summary>Models with chance that are the same on every run. Their states are the numbers from 0, in order.</summary>
public static class SeededModels
{
    private static readonly string[] s_labels = [.. Enumerable.Range(0, 1000).Select(move => $"move {move}")];
    private static readonly (int X, int Y)[] s_ways = [(0, 1), (1, 0), (0, -1), (-1, 0)];

    /// <summary>Each state has 8 moves at random costs, and each move has 8 random outcomes.</summary>
    public static RatedGraph<int> Scattered(int states = 100_000)
    {
        var random = new Random(1);
        return Build(states, (state, add) =>
        {
            for (int move = 0; move < 8; move++)
            {
                double[] shares = [.. Enumerable.Range(0, 8).Select(_ => 0.05 + random.NextDouble())];
                (double cost, double sum) = (random.NextDouble(), shares.Sum());
                Array.ForEach(shares, share => add(move, random.Next(states), share / sum, cost));
            }
        });
    }

    /// <summary>
    /// A grid on which each of 4 moves slips aside a fifth of the time. A step costs from 1 to 2, or else a given
    /// amount. The last cell is the goal, which is never left and costs nothing.
    /// </summary>
    public static RatedGraph<int> Slippery(int side = 300, double? stepCost = null)
    {
        var random = new Random(2);
        return Build(side * side, (state, add) =>
        {
            int Beside(int way) => (Math.Clamp((state / side) + s_ways[way % 4].Y, 0, side - 1) * side)
                + Math.Clamp((state % side) + s_ways[way % 4].X, 0, side - 1);
            double cost = stepCost ?? (1 + random.NextDouble());
            for (int way = 0; way < 4 && state < (side * side) - 1; way++)
            {
                add(way, Beside(way), 0.8, cost);
                add(way, Beside(way + 1), 0.1, cost);
                add(way, Beside(way + 3), 0.1, cost);
            }

            if (state == (side * side) - 1)
            {
                add(0, state, 1, 0);
            }
        });
    }

    /// <summary>Two queues in a row. Each server has three speeds, of which the middle one just keeps up.</summary>
    public static RatedGraph<int> Queues(int places = 300) => Build(places * places, (state, add) =>
    {
        const double Arrival = 0.25;
        double[] speeds = [0.15, 0.25, 0.35];
        (int first, int second) = (state / places, state % places);
        for (int move = 0; move < 9; move++)
        {
            (double one, double other) = (speeds[move / 3], speeds[move % 3]);
            double cost = (0.01 * (first + (2 * second))) + (20 * ((one * one) + (other * other)));
            add(move, first < places - 1 ? state + places : state, Arrival, cost);
            add(move, first > 0 && second < places - 1 ? state - places + 1 : state, one, cost);
            add(move, second > 0 ? state - 1 : state, other, cost);
            add(move, state, 1 - Arrival - one - other, cost);
        }
    });

    /// <summary>A household chooses next year's assets, and its income is drawn from 7 levels.</summary>
    public static RatedGraph<int> Savings(int assets = 500) => Build(assets * 7, (state, add) =>
    {
        double[] shares = [.. Enumerable.Range(0, 7).Select(next => Math.Pow(0.2, Math.Abs(next - (state % 7))))];
        (double step, double sum) = (20.0 / assets, shares.Sum());
        double means = (1.03 * step * (state / 7)) + (0.4 * Math.Pow(1.35, state % 7));
        for (int kept = 0; kept < assets && kept * step < means; kept++)
        {
            for (int next = 0; next < 7; next++)
            {
                add(kept, (kept * 7) + next, shares[next] / sum, -Math.Log(means - (kept * step)));
            }
        }
    });

    /// <summary>A model from a function that adds each outcome of a state: its move, target, chance and cost.</summary>
    public static RatedGraph<int> Build(int states, Action<int, Action<int, int, double, double>> addMoves)
    {
        var builder = new RatedGraphBuilder<int>();
        for (int state = 0; state < states; state++)
        {
            builder.AddVertex(state);
        }

        for (int state = 0; state < states; state++)
        {
            addMoves(state, (move, target, chance, cost) =>
                builder.AddEdge(new(state, target, cost, s_labels[move]) { Probability = chance }));
        }

        return builder.Build();
    }
}
