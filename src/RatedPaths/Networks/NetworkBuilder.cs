namespace RatedPaths;

/// <summary>Collects checked edges between vertex indices for a <see cref="Network"/>.</summary>
internal sealed class NetworkBuilder(int capacity = 0)
{
    private readonly List<int> _sources = new(capacity);
    private readonly List<int> _targets = new(capacity);
    private readonly List<double> _costs = new(capacity);

    // Null while every edge has the same duration, as in most graphs.
    private List<double>? _durations;
    private double _commonDuration = 1;

    public int Count => _costs.Count;

    public void Add(int source, int target, double cost, double duration)
    {
        if (Count == 0)
        {
            _commonDuration = duration;
        }
        else if (_durations is null && duration != _commonDuration)
        {
            _durations = [.. Enumerable.Repeat(_commonDuration, Count)];
        }

        _sources.Add(source);
        _targets.Add(target);

        // Adding zero turns −0 into 0, whose bits sort with those of the other non-negative numbers.
        _costs.Add(cost + 0.0);
        _durations?.Add(duration);
    }

    public Network Build(int vertexCount) =>
        new(vertexCount, [.. _sources], [.. _targets], [.. _costs], _durations?.ToArray(), _commonDuration);
}
