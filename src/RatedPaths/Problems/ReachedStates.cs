using RatedPaths.Networks;
using RatedPaths.Support;

namespace RatedPaths.Problems;

/// <summary>Only those <see cref="TimedStates"/> that walks can come to, whatever the prices.</summary>
internal sealed class ReachedStates : TimedStates
{
    private readonly EdgeGroups _leaving;
    private long _edgeCount;
    private int[] _firstReached = [];
    private long[] _steps = [];
    private int[] _starts = [];
    private int[] _vertices = [];

    private ReachedStates(Problem problem, ProgressTracker progress)
        : base(problem, progress) => _leaving = Regular.Network.Leaving(progress);

    public override double Count => _vertices.Length;

    public override double EdgeCount => _edgeCount;

    public override int RowCount => _steps.Length;

    /// <summary>The states of the walks from one source or from all, or null if they are too many.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="source">The one vertex that walks start from, or null for all.</param>
    /// <param name="areTooMany">Judges a number of states that were reached, and one of edges.</param>
    /// <param name="progress">Cancels it.</param>
    public static ReachedStates? Of(
        Problem problem, int? source, Func<double, double, bool> areTooMany, ProgressTracker progress)
    {
        int starts = source is null ? problem.Network.VertexCount : 1;
        ReachedStates? states = areTooMany(starts, 0) ? null : new(problem, progress);
        return states?.Search(source, areTooMany, progress) == true ? states : null;
    }

    public override int VertexOf(int state) => _vertices[state];

    public override long StepOf(int state)
    {
        int found = Array.BinarySearch(_starts, state);
        return _steps[found < 0 ? ~found - 1 : found];
    }

    public override int IndexOf(long step, int vertex)
    {
        int row = Array.BinarySearch(_steps, step);
        return Array.BinarySearch(_vertices, _starts[row], _starts[row + 1] - _starts[row], vertex);
    }

    public override long Visit(int row, List<int> ends, List<int> edges)
    {
        long step = _steps[row];
        foreach (int vertex in row == 0 ? _firstReached : _vertices.AsSpan()[_starts[row].._starts[row + 1]])
        {
            if (!AddEdges(vertex, step, edges))
            {
                ends.Add(IndexOf(step, vertex));
            }
        }

        edges.Sort();
        return step;
    }

    // False if a walk ends here.
    private bool AddEdges(int vertex, long step, List<int> edges)
    {
        if (Timeline.Ends(vertex, step))
        {
            return false;
        }

        for (int slot = _leaving.Starts[vertex]; slot < _leaving.Starts[vertex + 1]; slot++)
        {
            AddIfInTime(Regular.OriginalEdge(_leaving.EdgeAt(slot)));
        }

        (int place, int end) = Timetable?.LeavingAt(Problem.Start + step, vertex) ?? default;
        for (; Timetable is not null && place < end; place++)
        {
            AddIfInTime(Timetable.Fixed[place]);
        }

        return true;

        void AddIfInTime(int edge)
        {
            if (ArrivalOf(step, edge) <= Timeline.Last)
            {
                edges.Add(edge);
            }
        }
    }

    private bool Search(int? source, Func<double, double, bool> areTooMany, ProgressTracker progress)
    {
        (ChunkedList<long> steps, ChunkedList<int> starts, ChunkedList<int> vertices) = (new(), new(), new());
        (List<int> everyVertex, List<int> here, List<int> edges) = ([.. Enumerable.Range(0, Width)], [], []);
        (long[] lastMet, long reached) = (LargeArray.Filled(Width, -1L), 0);
        var agenda = new Agenda();
        agenda[0].AddRange(source is int only ? [only] : everyVertex);
        while (agenda.TakeFirst() is (long step, List<int> arrivals))
        {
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
                        (arrival == step ? arrivals : agenda[arrival]).Add(Problem.Network.Targets[edge]);
                    }

                    if (areTooMany(++reached, _edgeCount += edges.Count))
                    {
                        return false;
                    }

                    edges.Clear();
                }
            }

            progress.AddWork(here.Count);
            here.Sort();
            _firstReached = step == 0 ? [.. here] : _firstReached;
            steps.Add(step);
            starts.Add(vertices.Count);
            (step == 0 ? everyVertex : here).ForEach(vertices.Add);
            here.Clear();
        }

        starts.Add(vertices.Count);
        (_steps, _starts, _vertices) = (steps.ToArray(), starts.ToArray(), vertices.ToArray());
        return true;
    }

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
