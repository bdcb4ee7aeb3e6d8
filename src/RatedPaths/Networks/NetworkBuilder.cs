using System.Runtime.CompilerServices;
using RatedPaths.Support;

namespace RatedPaths.Networks;

/// <summary>Collects checked edges between vertex indices for a <see cref="Network"/>.</summary>
internal sealed class NetworkBuilder(int capacity = 0)
{
    private readonly ChunkedList<int> _sources = new(capacity);
    private readonly ChunkedList<int> _targets = new(capacity);
    private readonly ChunkedList<double> _costs = new(capacity);
    private readonly EdgeNumbers.Builder _durations = new();
    private readonly EdgeNumbers.Builder _factors = new();
    private ChunkedList<int>? _departures;

    public int Count => _costs.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int source, int target, double cost, double duration, double factor, int? departure = null)
    {
        if (departure is not null || _departures is not null)
        {
            (_departures ??= new()).AddAt(Count, departure ?? Network.AnyTime, filler: Network.AnyTime);
        }

        _durations.Add(Count, duration);
        _factors.Add(Count, factor);
        _sources.Add(source);
        _targets.Add(target);

        // Adding zero turns −0 into 0, whose bits sort with those of the other non-negative numbers.
        _costs.Add(cost + 0.0);
    }

    public Network Build(int vertexCount) => new(
        vertexCount,
        _sources.ToArray(),
        _targets.ToArray(),
        new(_costs.ToArray()),
        _durations.Build(),
        _factors.Build())
    {
        Departures = _departures?.ToArray(),
    };
}
