using RatedPaths.Numerics;

namespace RatedPaths.Flows;

/// <summary>
/// The potentials of the three aims: what one more unit of demand at each node would add to each. The last node is the
/// outside.
/// </summary>
/// <param name="Artificial">It is above 0 where nothing could ever come from.</param>
/// <param name="Shortfall">It is above 0 where more can come only at the expense of a minimum.</param>
/// <param name="Money">In the money of the start. It is null if the cost has no limit.</param>
/// <param name="Links">
/// How each node would draw that unit: twice a variable that would rise, one more if it would fall, or none.
/// </param>
internal sealed record FlowProof(double[] Artificial, double[] Shortfall, double[]? Money, int[] Links);

/// <summary>A flow that falls as little short as any, and the cheapest of those if there is a cheapest.</summary>
/// <param name="Network">The problem.</param>
/// <param name="Amounts">The value of each variable.</param>
/// <param name="Proof">Why no flow is better.</param>
/// <param name="Ray">
/// If there is no cheapest, variables that can rise together for ever, and in what proportions.
/// </param>
internal sealed record FlowSolution(
    FlowNetwork Network, double[] Amounts, FlowProof Proof, (int Variable, double Rate)[] Ray)
{
    public double Shortfall { get; init; } =
        Sum(Amounts.Length, i => Network.Variables[i].ShortfallOf(Amounts[i]), _ => 1);

    public double Cost { get; init; } = Sum(Amounts.Length, i => Amounts[i], i => Network.Variables[i].Cost);

    public bool IsFeasible => Shortfall == 0;

    /// <summary>The variables that fall short of their bounds.</summary>
    public IEnumerable<int> Unmet =>
        Enumerable.Range(0, Amounts.Length).Where(index => Network.Variables[index].ShortfallOf(Amounts[index]) > 0);

    /// <summary>
    /// What one more unit of demand would cost at a node, in the money of its time, or null if none can come.
    /// </summary>
    public double? PriceAt(int node) =>
        IsFeasible && Proof.Money is double[] money && Proof.Artificial[node] == 0 && Proof.Shortfall[node] == 0
            ? (money[node] / Network.Weights[Network.TimeAt(node)]) + 0.0
            : null;

    private static double Sum(int count, Func<int, double> amountOf, Func<int, double> priceOf)
    {
        Wide sum = 0;
        for (int i = 0; i < count; i++)
        {
            double amount = amountOf(i);
            sum = amount == 0 ? sum : sum + ((Wide)amount * priceOf(i));
        }

        return double.IsFinite(sum.ToDouble()) ? sum.ToDouble() : throw FlowPrecision.OutOfRange();
    }
}
