namespace RatedPaths.Testing;

/// <summary>Flow problems that are the same on every run.</summary>
public static class SeededFlows
{
    /// <summary>
    /// A year of weeks at a discount. Each place has six roads out, six in and a store, all with capacities. A tenth of
    /// the places supply, at two prices, and half have a seasonal demand from the ninth week on.
    /// </summary>
    /// <param name="places">The number of places. Each adds about 400 variables.</param>
    /// <param name="losses">The most that a road or a store loses, such as 0.03.</param>
    public static (RatedProblem<int> Problem, FlowAmount<int>[] Amounts) Trade(int places, double losses = 0)
    {
        const int Weeks = 52;
        var random = new Random(places);
        double Between(double least, double most) => least + ((most - least) * random.NextDouble());
        int[] Shuffled() => [.. Enumerable.Range(0, places).OrderBy(_ => random.Next())];
        int[][] roads = [.. Enumerable.Range(0, 6).Select(_ => Shuffled())];
        var builder = new RatedGraphBuilder<int>();
        List<FlowAmount<int>> amounts = [];
        for (int place = 0; place < places; place++)
        {
            foreach (int[] shuffled in roads)
            {
                builder.AddEdge(new(place, shuffled[place], Between(1, 10), random.Next(1, 3))
                {
                    Capacity = random.Next(10, 60),
                    Factor = 1 - Between(0, losses),
                });
            }

            builder.AddEdge(new(place, place, Between(0.1, 1))
            {
                Capacity = random.Next(20, 200),
                Factor = 1 - Between(0, losses),
            });
            if (place % 10 == 0)
            {
                amounts.Add(FlowAmount.Supply(place, random.Next(40, 120), price: Between(5, 15)));
                amounts.Add(FlowAmount.Supply(place, random.Next(40, 120), price: Between(20, 40)));
            }
            else if (place % 2 == 1)
            {
                (double usual, double peak) = (Between(5, 25), Between(0, 2));
                amounts.AddRange(Enumerable.Range(8, Weeks - 7).Select(week => FlowAmount.Demand(
                    place, Math.Round(usual * (1 + (0.6 * Math.Sin((2 * Math.PI * week / Weeks) + peak)))), week)));
            }
        }

        return (RatedProblem.On(builder.Build()).At(0.998).Until(Weeks), [.. amounts]);
    }
}
