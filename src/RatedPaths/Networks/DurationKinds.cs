using RatedPaths.Support;

namespace RatedPaths.Networks;

/// <summary>
/// Sorts edges into kinds by their durations. Most networks have few, so what hangs on a duration is worked out once
/// for each kind.
/// </summary>
internal sealed class DurationKinds
{
    private readonly int[]? _kinds;
    private readonly Once<int[]?> _slots;

    public DurationKinds(Network network, ProgressTracker progress)
    {
        Dictionary<double, int> kinds = new() { [network.Durations[0]] = 0 };
        _kinds = network.Durations.AreSame ? null : LargeArray.Unfilled<int>(network.EdgeCount);
        for (int edge = 0; edge < _kinds?.Length; edge++)
        {
            progress.Check(edge);
            if (!kinds.TryGetValue(network.Durations[edge], out _kinds[edge]))
            {
                kinds.Add(network.Durations[edge], _kinds[edge] = kinds.Count);
                Examples.Add(edge);
            }
        }

        Durations = network.EdgeCount == 0 ? [] : [.. Examples.Select(edge => network.Durations[edge])];
        Longest = Durations.DefaultIfEmpty().Max();
        _slots = new(silent => _kinds is null ? null : network.Sliced(silent).Lay(arc => _kinds[arc.Edge], 0, silent));
    }

    /// <summary>An edge of each kind.</summary>
    public List<int> Examples { get; } = [0];

    /// <summary>The duration of each kind.</summary>
    public double[] Durations { get; }

    public double Longest { get; }

    /// <summary>The kind of an edge.</summary>
    public int this[int edge] => _kinds?[edge] ?? 0;

    /// <summary>The kind of each slot of the network's <see cref="SlicedRows"/>, or null if there is but one.</summary>
    public int[]? Slots(ProgressTracker progress) => _slots.Get(progress);
}
