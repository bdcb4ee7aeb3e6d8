namespace RatedPaths.Solving.Layers;

/// <summary>
/// Which step each layer stands for. Layers are indexed in the order in which they are worked out, from the top step
/// down. A step that was skipped has the layer of a step some whole periods later.
/// </summary>
internal sealed class Skips(long top)
{
    // For each skip, the index of the layer before it and minus that layer's step. Both rise.
    private readonly List<long> _indices = [];
    private readonly List<long> _negatedSteps = [];
    private readonly List<(long Period, long Length)> _skips = [];

    /// <summary>Skips some whole periods after a layer.</summary>
    public void Add(long index, long step, long period, long length)
    {
        _indices.Add(index);
        _negatedSteps.Add(-step);
        _skips.Add((period, length));
    }

    /// <summary>The step for which a layer was worked out.</summary>
    public long StepOf(long index) => LastUnder(_indices, index) is int skip and >= 0
        ? -_negatedSteps[skip] - _skips[skip].Length - (index - _indices[skip])
        : top - index;

    public long IndexOf(long step)
    {
        int skip = LastUnder(_negatedSteps, -step);
        if (skip < 0)
        {
            return top - step;
        }

        (long period, long length) = _skips[skip];
        long past = -_negatedSteps[skip] - step - length;
        return _indices[skip] + (past > 0 ? past : past % period);
    }

    private static int LastUnder(List<long> rising, long number)
    {
        int found = rising.Count == 0 ? 0 : rising.BinarySearch(number);
        return (found < 0 ? ~found : found) - 1;
    }
}
