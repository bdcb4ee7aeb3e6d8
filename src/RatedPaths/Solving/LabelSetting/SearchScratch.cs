using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Solving.LabelSetting;

/// <summary>
/// The arrays of one search at a time, kept for the next on that network. They are cleaned by retracing what was
/// scanned, so a search that stops early costs what it explored. One that is not returned is simply collected.
/// </summary>
internal sealed class SearchScratch(int vertexCount, ConcurrentStack<SearchScratch> spares)
{
    private const int FewEntries = 1 << 16;
    private const int MostWinners = 256;

    // A weak table of many small networks would slow each collection of garbage, so those of one size share spares.
    private const int FewVertices = 128;

    private static readonly ConditionalWeakTable<Network, ConcurrentStack<SearchScratch>> s_ofLarge = new();
    private static readonly ConcurrentStack<SearchScratch>?[] s_ofSmall =
        new ConcurrentStack<SearchScratch>[FewVertices];

    private readonly List<int> _scanned = [];
    private Plain[]? _values;
    private bool _lostTrack;

    public BitBuckets Buckets { get; } = new();

    /// <summary>Room for the vertices that have improved and are yet to be queued.</summary>
    public BitBuckets.Entry[] Winners { get; } = new BitBuckets.Entry[MostWinners + 8];

    /// <summary>Whether the search may stop early, and so must <see cref="Track"/> what it scans.</summary>
    public bool IsTracking { get; private set; }

    /// <summary>All +∞ when rented.</summary>
    public Plain[] Values => _values ??= LargeArray.Filled(vertexCount, Plain.Infinity);

    /// <summary>All unmet when rented.</summary>
    public int[] FirstEdges => field ??= Upstream.AllUnmet(vertexCount);

    /// <summary>The vertices whose first edges were set.</summary>
    public List<int>? Tree { get; set; }

    /// <summary>The vertices that were scanned, unless there were too many to track.</summary>
    public IEnumerable<int> Scanned => _scanned;

    public static SearchScratch Rent(Network network, bool isTracking)
    {
        int count = network.VertexCount;
        ConcurrentStack<SearchScratch> spares =
            count < FewVertices ? s_ofSmall[count] ??= new() : s_ofLarge.GetOrCreateValue(network);
        SearchScratch scratch = spares.TryPop(out SearchScratch? kept) ? kept : new(count, spares);
        scratch.IsTracking = isTracking;
        return scratch;
    }

    /// <summary>Notes that a vertex's value, and those of the sources of its edges, may have changed.</summary>
    public void Track(int vertex)
    {
        // Past this, a search has cost too much for anything to be saved by its being local.
        _lostTrack |= _scanned.Count > vertexCount / 16;
        if (!_lostTrack)
        {
            _scanned.Add(vertex);
        }
    }

    /// <summary>Notes that any value may have changed.</summary>
    public void LoseTrack() => _lostTrack = true;

    /// <summary>
    /// Lets the caller keep the values if they would have to be cleaned in full, and says whether it may.
    /// </summary>
    public bool GiveUpValuesIfLost()
    {
        _values = _lostTrack ? null : _values;
        return _lostTrack;
    }

    public void Return(Rows incoming)
    {
        if (_lostTrack || _scanned.Count > vertexCount / 64)
        {
            _values.AsSpan().Fill(Plain.Infinity);
            _scanned.Clear();
        }

        foreach (int vertex in _scanned)
        {
            Values[vertex] = Plain.Infinity;
            foreach (ref readonly Arc arc in incoming[vertex])
            {
                Values[arc.Vertex] = Plain.Infinity;
            }
        }

        Tree?.ForEach(vertex => FirstEdges[vertex] = Upstream.Unmet);
        _scanned.Clear();
        (Tree, _lostTrack) = (null, false);
        Buckets.Trim(Math.Max(vertexCount, FewEntries));
        spares.Push(this);
    }
}
