using System.Runtime.CompilerServices;
using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Support;

namespace RatedPaths.Problems;

/// <summary>
/// The step factors of the arcs of some rows, slot by slot, so that a search reads them in the order of memory. The
/// last table is kept for as long as its rows live, since the next question is likely to have the same rate.
/// </summary>
internal sealed record SlotFactors(Rows Rows, double Lambda, double[] Slots)
{
    // A weak table of many small graphs would slow each collection of garbage, so those share one place.
    private const int FewArcs = 256;

    private static readonly ConditionalWeakTable<Rows, StrongBox<SlotFactors?>> s_ofLarge = new();
    private static readonly StrongBox<SlotFactors?> s_ofSmall = new();

    /// <summary>The table, or null if all factors are the same.</summary>
    public static double[]? Of(StepFactors factors, Rows rows, ProgressTracker progress)
    {
        double[]? slots = IfKept(factors, rows);
        if (slots is not null || factors.AreSame)
        {
            return slots;
        }

        slots = LargeArray.Unfilled<double>(rows.Arcs.Length);
        for (int slot = 0; slot < slots.Length; slot++)
        {
            progress.Check(slot);
            slots[slot] = factors.Of<Plain>(rows.Arcs[slot].Edge).ToDouble();
        }

        PlaceFor(rows).Value = new(rows, factors.Lambda, slots);
        return slots;
    }

    /// <summary>The table, if it has been worked out already.</summary>
    public static double[]? IfKept(StepFactors factors, Rows rows)
    {
        SlotFactors? kept = factors.AreSame ? null : PlaceFor(rows).Value;
        return ReferenceEquals(kept?.Rows, rows) && kept.Lambda == factors.Lambda ? kept.Slots : null;
    }

    private static StrongBox<SlotFactors?> PlaceFor(Rows rows) =>
        rows.Arcs.Length < FewArcs ? s_ofSmall : s_ofLarge.GetOrCreateValue(rows);
}
