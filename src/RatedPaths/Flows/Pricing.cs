namespace RatedPaths.Flows;

/// <summary>
/// Finds an arc that seems worth bringing into the basis. It goes round the arcs in blocks, and takes the best of the
/// first block that has any (Grigoriadis, 1986).
/// </summary>
internal sealed class Pricing(Arcs arcs, double[] potentials)
{
    public const int None = -1;

    private readonly int _block = Math.Max(10, (int)Math.Sqrt(arcs.Count));
    private int _next;

    /// <summary>Each arc's reduced cost when the potentials were last all 0.</summary>
    public double[] Reduced { get; } = new double[arcs.Count];

    /// <summary>
    /// 1 for an arc whose flow may rise, −1 for one whose flow may fall, and 0 for one that is passed over.
    /// </summary>
    public sbyte[] Signs { get; } = new sbyte[arcs.Count];

    public void Offer(int arc) => Signs[arc] = (sbyte)(arcs.IsFull[arc] ? -1 : 1);

    public int Find()
    {
        for (int left = arcs.Count; left > 0;)
        {
            int start = _next, length = Math.Min(_block, arcs.Count - start);
            (_next, left) = (start + length == arcs.Count ? 0 : start + length, left - length);
            if (BestOf(start, length) is not None and int best)
            {
                return start + best;
            }
        }

        return None;
    }

    private int BestOf(int start, int length)
    {
        ReadOnlySpan<int> tails = arcs.Tails.AsSpan(start, length), heads = arcs.Heads.AsSpan(start, length);
        ReadOnlySpan<double> gains = arcs.Gains.AsSpan(start, length), reduced = Reduced.AsSpan(start, length);
        ReadOnlySpan<sbyte> signs = Signs.AsSpan(start, length);
        (double[] prices, double least, int best) = (potentials, 0, None);
        for (int i = 0; i < length; i++)
        {
            double paid = prices[tails[i]], earned = gains[i] * prices[heads[i]];
            double cost = signs[i] * (reduced[i] + paid - earned);
            if (cost < least && -cost > FlowPrecision.Noise * (Math.Abs(paid) + Math.Abs(earned)))
            {
                (least, best) = (cost, i);
            }
        }

        return best;
    }
}
