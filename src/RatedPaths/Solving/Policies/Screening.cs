using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Solving.Policies;

/// <summary>
/// Solves a dense discounted problem without indexing it. Plain policy iteration over the edges as they were given
/// finds the few that are nearly tight, and the full method then solves the network of those alone. If its values agree
/// with the plain ones, no other edge can improve on them or tie, so its solution holds for the whole.
/// </summary>
/// <remarks>
/// A row is scanned in blocks. What a block offers can fall no faster than the values do, so its last least offer stays
/// a bound, and as the values settle nearly every block is passed over unread.
/// </remarks>
internal sealed class Screening
{
    private const int FewestEdgesOfAVertex = 16;
    private const int FewestEdges = 4096;
    private const int BlockSize = LeastSum.MostTerms;
    private const int MostRounds = 200;
    private const int MostPassesForExits = 8;
    private const int FewestEdgesForThreads = 1_000_000;
    private const int Parts = 32;

    private readonly Problem _problem;
    private readonly ProgressTracker _progress;
    private readonly (int Start, int End, int FirstBlock)[] _rows;
    private readonly EdgeCosts _costs;
    private readonly int[] _targets;
    private readonly FactorTable<Plain> _factors;
    private readonly Policy<Plain> _policy;

    // For each block, its least offer less the drift at that time. The drift sums the most that any offer has fallen.
    private readonly double[] _bounds;
    private double _drift;

    private Screening(
        Problem problem, (int Start, int End, int FirstBlock)[] rows, int blocks, ProgressTracker progress)
    {
        (_problem, _rows, _progress) = (problem, rows, progress);
        (_costs, _targets) = (problem.Network.Costs, problem.Network.Targets);
        _factors = new(problem.Factors, progress);
        _policy = new(problem, _factors, problem.StartingValues<Plain>());
        _bounds = LargeArray.Filled(blocks, double.NegativeInfinity);
        for (int vertex = 0; vertex < rows.Length; vertex++)
        {
            _policy.Close(vertex);
        }
    }

    /// <summary>Whether the network is dense, every edge discounts, and plain numbers will do.</summary>
    public static bool Suits(Problem problem) =>
        problem.Network.EdgeCount >= Math.Max(FewestEdges, (long)FewestEdgesOfAVertex * problem.Network.VertexCount)
        && problem is { Factors: { NoneAboveOne: true, MayBeOne: false, Vanish: false }, Ends.AreRestricted: false }
        && !problem.Precision.NeedsWideDigits
        && problem.Range.HoldsCostsTimes<Plain>(problem.Factors.Least);

    /// <summary>The solution of a problem that <see cref="Suits"/>, or null if the full method must solve it.</summary>
    public static Solution? TrySolve(Problem problem, ProgressTracker progress)
    {
        Network network = problem.Network;

        // The edges of each vertex must stand together, as they do in a model that is written state by state.
        var rows = new (int Start, int End, int FirstBlock)[network.VertexCount];
        int blocks = 0;
        for (int start = 0, end; start < network.EdgeCount; start = end)
        {
            int source = network.Sources[start];
            int length = new ReadOnlySpan<int>(network.Sources)[start..].IndexOfAnyExcept(source);
            end = length < 0 ? network.EdgeCount : start + length;
            if (rows[source].End > 0)
            {
                return null;
            }

            rows[source] = (start, end, blocks);
            blocks += (end - start + BlockSize - 1) / BlockSize;
        }

        Array.ForEach(problem.Sinks, sink => rows[sink] = default);
        return new Screening(problem, rows, blocks, progress).Solve();
    }

    private Solution? Solve()
    {
        List<int>? kept = _problem.MayBeEndless ? [] : FindExits();
        if (kept is null || !Iterate())
        {
            return null;
        }

        Plain[] values = _policy.Values;
        double scale = _policy.Magnitudes.Where(magnitude => magnitude.IsFinite).DefaultIfEmpty().Max().ToDouble();
        double margin = _problem.Precision.ScreeningMargin * scale;
        for (int vertex = 0; vertex < values.Length; vertex++)
        {
            KeepWithin(vertex, values[vertex].ToDouble() + margin, kept);
        }

        kept.Sort();
        var few = DerivedNetwork.Keeping(_problem.Network, [.. kept.Where((edge, i) => i == 0 || edge != kept[i - 1])]);
        Solution solution = PolicyIteration.Solve(_problem.Over(few, Transitions.Free), _progress.Silent);
        bool Agrees(Plain value, int vertex) => value.IsFinite
            ? Math.Abs(solution.CostOf(vertex) - value.ToDouble()) <= margin / 4
            : solution.OutcomeOf(vertex) == PathOutcome.Unreachable;
        return _problem.Range.Holds<Plain>(values) && values.Select(Agrees).All(agrees => agrees)
            ? solution.InOriginal(few, SolverAlgorithm.PolicyIteration)
            : null;
    }

    // An edge towards a sink for each vertex that has one, without which none could circle. The rest lose their rows.
    private List<int>? FindExits()
    {
        (bool[] isReached, List<int> exits) = (_problem.MarkSinks(), []);
        for (int pass = 0, known = -1; exits.Count > known; pass++)
        {
            known = exits.Count;
            for (int i = 0; i < _rows.Length; i++)
            {
                int vertex = pass % 2 == 0 ? i : _rows.Length - 1 - i;
                for (int edge = _rows[vertex].Start; !isReached[vertex] && edge < _rows[vertex].End; edge++)
                {
                    if (isReached[vertex] = isReached[_targets[edge]])
                    {
                        exits.Add(edge);
                    }
                }
            }

            if (pass == MostPassesForExits)
            {
                return null;
            }
        }

        for (int vertex = 0; vertex < _rows.Length; vertex++)
        {
            _rows[vertex] = isReached[vertex] ? _rows[vertex] : default;
        }

        return exits;
    }

    private bool Iterate()
    {
        // The first choices are the best if all that follows were free.
        Plain[] values = _policy.Values;
        Plain[] before = [.. values.Select((value, vertex) => _rows[vertex].End > 0 ? 0 : value)];
        Sweep(before);
        for (int round = 1; round <= MostRounds; round++)
        {
            _progress.Report(1 - (0.8 / round));
            _policy.Evaluate();
            double fall = double.PositiveInfinity;
            for (int vertex = 0; vertex < values.Length; vertex++)
            {
                fall = Runtime.Min((values[vertex] - before[vertex]).ToDouble(), fall);
            }

            _drift += fall * (fall < 0 ? _problem.Factors.Greatest : _problem.Factors.Least);
            if (!double.IsFinite(_drift))
            {
                _drift = 0;
                Array.Fill(_bounds, double.NegativeInfinity);
            }

            values.CopyTo(before, 0);
            if (!Sweep(values))
            {
                return true;
            }
        }

        return false;
    }

    // Switches each vertex to its best edge, and says whether any gained more than rounding. Rows share nothing.
    private bool Sweep(Plain[] values)
    {
        var workers = new Workers(_targets.Length < FewestEdgesForThreads ? 1 : _problem.Options.Threads, _progress);
        int parts = workers.Threads > 1 ? Parts : 1;
        int StartOf(int part) => (int)((long)_rows.Length * part / parts);
        return workers.ForEach(parts, 0, part => Sweep(values, StartOf(part), StartOf(part + 1))).Contains(true);
    }

    private bool Sweep(Plain[] values, int firstVertex, int endVertex)
    {
        ReadOnlySpan<double> numbers = MemoryMarshal.Cast<Plain, double>(values.AsSpan());
        (double[] bounds, double drift, long work, bool switched) = (_bounds, _drift, 0, false);
        for (int vertex = firstVertex; vertex < endVertex; vertex++)
        {
            ((int start, int end, int block), Plain value, int best) = (_rows[vertex], _policy.Values[vertex], -1);
            Plain doubt = value.IsFinite ? Precision.SureGain * _policy.Magnitudes[vertex] : 0;
            double least = (value - doubt).ToDouble();
            for (int first = start; first < end; first += BlockSize, block++)
            {
                if (bounds[block] + drift < least)
                {
                    int count = Math.Min(BlockSize, end - first);
                    (int index, double offer) = _factors.AreSame
                        ? LeastSum.Of(
                            _costs.Stored.AsSpan(first, count),
                            _targets.AsSpan(first, count),
                            numbers,
                            _costs.Sign,
                            _factors.Common.ToDouble())
                        : LeastOffer(first, count, values);
                    (bounds[block], work) = (offer - drift, work + count);
                    (least, best) = offer < least ? (offer, first + index) : (least, best);
                }
            }

            if (best >= 0)
            {
                (_policy.Choices[vertex], switched) = (_problem.Network.ArcOf(best), true);
            }
        }

        _progress.AddWork(work);
        return switched;
    }

    private (int Index, double Offer) LeastOffer(int first, int count, Plain[] values)
    {
        (int Index, double Offer) least = (0, double.PositiveInfinity);
        for (int index = 0; index < count; index++)
        {
            double offer = OfferOf(first + index, values);
            least = offer < least.Offer ? (index, offer) : least;
        }

        return least;
    }

    private void KeepWithin(int vertex, double most, List<int> kept)
    {
        (int start, int end, int block) = _rows[vertex];
        for (int first = start; first < end; first += BlockSize, block++)
        {
            int last = _bounds[block] + _drift <= most ? Math.Min(first + BlockSize, end) : first;
            for (int edge = first; edge < last; edge++)
            {
                if (OfferOf(edge, _policy.Values) <= most)
                {
                    kept.Add(edge);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double OfferOf(int edge, Plain[] values) =>
        _costs[edge] + (_factors[edge] * values[_targets[edge]]).ToDouble();
}
