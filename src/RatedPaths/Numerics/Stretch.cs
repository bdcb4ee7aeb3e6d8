namespace RatedPaths;

/// <summary>
/// What a run of edges does to whatever follows it: it adds its cost, and weights the rest by its factor.
/// </summary>
/// <param name="Cost">The rated cost of the edges alone.</param>
/// <param name="Factor">λ to the power of their total duration.</param>
internal readonly record struct Stretch(Wide Cost, Wide Factor)
{
    public static Stretch Empty => new(0, 1);

    public static Stretch Of(Network network, double lambda, int edge) =>
        new(network.Costs[edge], Wide.Power(lambda, network.DurationOf(edge)));

    public static Stretch Of(Network network, double lambda, ReadOnlySpan<int> edges)
    {
        Stretch stretch = Empty;
        foreach (int edge in edges)
        {
            stretch = stretch.Then(Of(network, lambda, edge));
        }

        return stretch;
    }

    /// <summary>
    /// The cost of this stretch and then of something that would cost <paramref name="rest"/> at time 0.
    /// </summary>
    public Wide Then(Wide rest) => Cost + (Factor * rest);

    public Stretch Then(Stretch next) => new(Then(next.Cost), Factor * next.Factor);
}
