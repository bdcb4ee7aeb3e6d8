using RatedPaths.Networks;
using RatedPaths.Support;

namespace RatedPaths.Problems;

/// <summary>
/// The pairs of a step and a vertex that walks can come to, numbered by step and then by vertex. Step 0 has every
/// vertex, so the walks from a vertex start at its own index.
/// </summary>
internal sealed class TimedStates
{
    private readonly Problem _problem;
    private readonly Timetable? _timetable;
    private readonly DerivedNetwork _regular;
    private readonly EdgeGroups _leaving;
    private int[] _firstMovers = [];
    private long[] _steps = [];
    private int[] _starts = [];
    private int[] _vertices = [];

    /// <exception cref="ArgumentException">The problem is timed, and its times are not whole.</exception>
    public TimedStates(Problem problem, ProgressTracker progress)
    {
        (_problem, Timeline) = (problem, new(problem));
        _timetable = problem.Network.Departures is null ? null : problem.Network.Timetable(progress);
        _regular = _timetable?.Regular ?? new(problem.Network);
        _leaving = _regular.Network.Leaving(progress);
    }

    public Timeline Timeline { get; }

    /// <summary>The number of vertices that there are states of.</summary>
    public int Width => _problem.Network.VertexCount;

    public int Count => _vertices.Length;

    /// <summary>A number of edges between the states that is not too small.</summary>
    public long EdgeCount { get; private set; }

    /// <summary>The steps that have states, each with the vertices that walks may go on from.</summary>
    public IEnumerable<(long Step, ArraySegment<int> Movers)> Steps => _steps.Select((step, row) =>
        (step, row == 0 ? new(_firstMovers) : new ArraySegment<int>(_vertices, _starts[row], LengthOf(row))));

    public int VertexOf(int state) => _vertices[state];

    public long StepOf(int state)
    {
        int found = Array.BinarySearch(_starts, state);
        return _steps[found < 0 ? ~found - 1 : found];
    }

    /// <summary>The step, as a time on the clock if steps are times.</summary>
    public long ShownStepOf(int state) => StepOf(state) + (_problem.IsTimed ? (long)_problem.Start : 0);

    /// <summary>The state of a pair that there is one for.</summary>
    public int IndexOf(long step, int vertex)
    {
        int row = step < _steps.Length && _steps[step] == step ? (int)step : Array.BinarySearch(_steps, step);
        return LengthOf(row) == Width
            ? _starts[row] + vertex
            : Array.BinarySearch(_vertices, _starts[row], LengthOf(row), vertex);
    }

    /// <summary>The step at which an edge ends. All steps of a tail count as its first.</summary>
    public long ArrivalOf(long step, int edge) =>
        Math.Min(step + Timeline.LengthOf(edge), Timeline.HasTail ? Timeline.Last : long.MaxValue);

    /// <summary>Adds the edges that a walk may take from a vertex at a step, unless their prices close them.</summary>
    public void AddEdges(int vertex, long step, List<int> edges)
    {
        if (Timeline.Ends(vertex, step))
        {
            return;
        }

        for (int slot = _leaving.Starts[vertex]; slot < _leaving.Starts[vertex + 1]; slot++)
        {
            AddIfInTime(_regular.OriginalEdge(_leaving.EdgeAt(slot)));
        }

        (int place, int end) = _timetable?.LeavingAt(_problem.Start + step, vertex) ?? default;
        for (; _timetable is not null && place < end; place++)
        {
            AddIfInTime(_timetable.Fixed[place]);
        }

        void AddIfInTime(int edge)
        {
            if (ArrivalOf(step, edge) <= Timeline.Last)
            {
                edges.Add(edge);
            }
        }
    }

    /// <summary>Finds the states, and says whether they were few enough.</summary>
    /// <param name="source">The one vertex that walks start from, or null for all.</param>
    /// <param name="atEveryStep">Whether walks start at every step, so that every pair is a state.</param>
    /// <param name="areTooMany">Judges a number of states and one of edges.</param>
    /// <param name="progress">Is told of progress.</param>
    public bool Search(int? source, bool atEveryStep, Func<long, long, bool> areTooMany, ProgressTracker progress)
    {
        (ChunkedList<long> steps, ChunkedList<int> starts, ChunkedList<int> vertices) = (new(), new(), new());
        (List<int> everyVertex, List<int> here, List<int> edges) = ([.. Enumerable.Range(0, Width)], [], []);
        long[] lastMet = LargeArray.Filled(Width, -1L);
        var agenda = new Agenda();
        agenda[0].AddRange(source is int only ? [only] : everyVertex);
        while (agenda.TakeFirst() is (long step, List<int> arrivals))
        {
            progress.Report(step / (Timeline.Last + 1.0));
            here.Clear();

            // An edge that stays within the step adds to these arrivals.
            for (int i = 0; i < arrivals.Count; i++)
            {
                progress.Check(i);
                if (lastMet[arrivals[i]] != step)
                {
                    lastMet[arrivals[i]] = step;
                    here.Add(arrivals[i]);
                    AddEdges(arrivals[i], step, edges);
                    foreach (int edge in edges)
                    {
                        long arrival = ArrivalOf(step, edge);
                        (arrival == step ? arrivals : agenda[arrival]).Add(_problem.Network.Targets[edge]);
                    }

                    EdgeCount += edges.Count;
                    edges.Clear();
                }
            }

            progress.AddWork(arrivals.Count);
            if (areTooMany((long)vertices.Count + here.Count, EdgeCount))
            {
                return false;
            }

            here.Sort();
            _firstMovers = step == 0 ? [.. here] : _firstMovers;
            steps.Add(step);
            starts.Add(vertices.Count);
            (step == 0 ? everyVertex : here).ForEach(vertices.Add);
            if (atEveryStep && step < Timeline.Last)
            {
                agenda[step + 1].AddRange(everyVertex);
            }
        }

        starts.Add(vertices.Count);
        (_steps, _starts, _vertices) = (steps.ToArray(), starts.ToArray(), vertices.ToArray());
        return true;
    }

    private int LengthOf(int row) => _starts[row + 1] - _starts[row];

    /// <summary>The vertices that walks come to at steps that are still ahead.</summary>
    private sealed class Agenda
    {
        private readonly Dictionary<long, List<int>> _arrivals = [];
        private readonly MinHeap<long, long> _steps = new();

        public List<int> this[long step]
        {
            get
            {
                if (!_arrivals.TryGetValue(step, out List<int>? vertices))
                {
                    _arrivals[step] = vertices = [];
                    _steps.Enqueue(step, step);
                }

                return vertices;
            }
        }

        public (long Step, List<int> Vertices)? TakeFirst()
        {
            (long, List<int>)? first = _steps.TryDequeue(out long step, out _) ? (step, _arrivals[step]) : null;
            _arrivals.Remove(step);
            return first;
        }
    }
}
