namespace RatedPaths.Chance;

/// <summary>
/// A graph's edges as moves. The moves of a state lie side by side, in the order of their first edges, and so do the
/// outcomes of a move, each in a <i>slot</i>. An edge of probability 0 has no slot.
/// </summary>
/// <param name="StateStarts">The first move of each state, and then the number of moves.</param>
/// <param name="MoveStarts">The first slot of each move, and then the number of slots.</param>
/// <param name="Edges">The edge in each slot, or null if each has the index of its slot.</param>
/// <param name="Targets">The state that each slot leads to.</param>
/// <param name="Probabilities">The probability of each slot. Those of a move add up to 1, to rounding.</param>
/// <param name="Given">The probability of each edge, before any scaling.</param>
/// <param name="MostOutcomes">The most slots that a move has.</param>
/// <param name="Misfit">A move whose edges do not add up to 1, and their sum. The table is then of no use.</param>
internal sealed record MoveTable(
    int[] StateStarts,
    int[] MoveStarts,
    int[]? Edges,
    int[] Targets,
    double[] Probabilities,
    double[] Given,
    int MostOutcomes,
    (int Edge, double Sum)? Misfit)
{
    /// <summary>The move of a state that has none.</summary>
    public const int None = -1;

    /// <summary>The most by which one operation on doubles is rounded, relative to its result.</summary>
    public const double UnitRoundoff = 1.0 / (1L << 53);

    public int StateCount => StateStarts.Length - 1;

    public int MoveCount => MoveStarts.Length - 1;

    /// <summary>
    /// The most that rounding can change a sum over a move's outcomes, relative to the sum of their magnitudes. It
    /// covers the scaling of the probabilities and the rounding of the factors.
    /// </summary>
    public double Rounding => ((4.0 * MostOutcomes) + 24) * UnitRoundoff;

    /// <summary>Whether a move with this sum of probabilities is taken, and scaled to 1.</summary>
    // The margin lets three thirds pass that are each written as 0.333333.
    public static bool AddsUp(double sum) => Math.Abs(sum - 1) <= 1e-6 + 1e-12;

    public int EdgeAt(int slot) => Edges is null ? slot : Edges[slot];

    public int FirstEdgeOf(int move) => EdgeAt(MoveStarts[move]);

    public IEnumerable<int> MovesOf(int state) =>
        Enumerable.Range(StateStarts[state], StateStarts[state + 1] - StateStarts[state]);

    public IEnumerable<int> EdgesOf(int move) =>
        Enumerable.Range(MoveStarts[move], MoveStarts[move + 1] - MoveStarts[move]).Select(EdgeAt);
}
