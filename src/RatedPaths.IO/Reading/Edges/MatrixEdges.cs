using System.Runtime.InteropServices;

namespace RatedPaths.IO;

/// <summary>Decides which cells of a matrix are edges, by the same rules however the matrix is written.</summary>
internal sealed class MatrixEdges
{
    private readonly EdgeCollector _edges;
    private readonly ReadContext _context;
    private readonly int _mirror;

    // The cells since the first 0, while it is open whether a 0 is a cost. A run of zeros takes one entry.
    private readonly List<(IndexedEdge First, int Count, bool RunsDown)> _held = [];
    private bool? _zeroIsCost;
    private (int Line, long Count) _zeros;
    private int? _lineOfZeroLoop;
    private bool _hasLoops;
    private bool _isTransport;

    /// <param name="edges">Takes the edges.</param>
    /// <param name="context">The reading.</param>
    /// <param name="mirror">What a cost is multiplied by to give that of the way back, or 0 if it gives none.</param>
    public MatrixEdges(EdgeCollector edges, ReadContext context, int mirror = 0)
    {
        (_edges, _context, _mirror) = (edges, context, mirror);
        MatrixZero choice = context.Options.MatrixZero;
        _zeroIsCost = choice == MatrixZero.Auto ? null : choice == MatrixZero.Cost;
        if (ColumnRole.All.FirstOrDefault(role => role.Required(context.Options) is not null) is ColumnRole role)
        {
            throw context.Error(1, $"a matrix holds only costs, so it has no column for {role.Option} to name.");
        }
    }

    /// <summary>Whether the cell is empty, a dash or an infinity.</summary>
    public static bool MarksNoEdge(ReadOnlySpan<char> cell) =>
        cell.TrimStart("+-−–—") is var rest && (rest.IsEmpty || NumberReader.IsInfinity(rest));

    /// <summary>
    /// Records that this is a transport table, in which 0 is a cost unless the options say otherwise.
    /// </summary>
    public void ExpectFreeEdges() => _zeroIsCost ??= _isTransport = true;

    /// <summary>Records that the matrix has a way to leave an edge out, so that it has no need of 0 for that.</summary>
    public void LeaveOut()
    {
        if (_zeroIsCost is null)
        {
            Settle(zeroIsCost: true);
        }
    }

    /// <summary>Takes a cell, and gives whether it holds a cost other than 0.</summary>
    public bool Add(int from, int to, ReadOnlySpan<char> cell, int line, int column)
    {
        if (MarksNoEdge(cell))
        {
            LeaveOut();
            return false;
        }

        return Add(from, to, _edges.Values.Cost(cell, line, column), line);
    }

    /// <summary>Takes a cell that has been read, which is null if it is to be skipped.</summary>
    public bool Add(int from, int to, double? value, int line)
    {
        if (value is not double cost)
        {
            LeaveOut();
            return false;
        }

        if (cost == 0)
        {
            if (from == to)
            {
                _lineOfZeroLoop ??= line;
                return false;
            }

            _zeros = (_zeros.Count == 0 ? line : _zeros.Line, _zeros.Count + 1);
        }

        _hasLoops |= from == to;
        if (_zeroIsCost is null && _zeros.Count > 0)
        {
            Hold(new(from, to, cost));
        }
        else if (cost != 0 || _zeroIsCost == true)
        {
            Store(new(from, to, cost));
        }

        return cost != 0;
    }

    public void Finish()
    {
        Settle(_zeroIsCost ?? false);
        if (_zeros.Count > 0 && _context.Options.MatrixZero == MatrixZero.Auto)
        {
            string zeros = $"took 0 in {Text.Count(_zeros.Count, "cell")} off the diagonal";
            string reason = _isTransport ? "has supplies or demands" : "leaves edges out in another way";
            _context.Notice(_zeros.Line, _zeroIsCost == true
                ? $"{zeros} for a cost, since the matrix {reason}. Use --matrix-zero none if it means no edge."
                : $"{zeros} for no edge, since the matrix leaves edges out in no other way. " +
                    "Use --matrix-zero cost if it is a cost.");
        }

        if (_lineOfZeroLoop is int line && (_hasLoops || _context.Options.WantsLoops))
        {
            _context.Notice(
                line,
                "took 0 on the diagonal for no edge. If staying put is a move that costs nothing, list the moves " +
                "in rows of from, to and cost.");
        }
    }

    private static IndexedEdge Along(IndexedEdge first, int steps, bool down) =>
        down ? first with { From = first.From + steps } : first with { To = first.To + steps };

    private void Hold(IndexedEdge edge)
    {
        if (_held.Count > 0)
        {
            ref (IndexedEdge First, int Count, bool RunsDown) run = ref CollectionsMarshal.AsSpan(_held)[^1];
            bool down = run.Count == 1 ? edge.To == run.First.To : run.RunsDown;
            if (edge == Along(run.First, run.Count, down))
            {
                run = (run.First, run.Count + 1, down);
                return;
            }
        }

        _held.Add((edge, 1, false));
    }

    private void Settle(bool zeroIsCost)
    {
        _zeroIsCost = zeroIsCost;
        foreach ((IndexedEdge first, int count, bool down) in _held.Where(run => zeroIsCost || run.First.Cost != 0))
        {
            for (int step = 0; step < count; step++)
            {
                Store(Along(first, step, down));
            }
        }

        _held.Clear();
    }

    private void Store(IndexedEdge edge)
    {
        bool mirrors = edge.From != edge.To;
        _edges.Add(edge, undirected: mirrors && _mirror == 1);
        if (mirrors && _mirror == -1)
        {
            _edges.Add(edge.Reversed with { Cost = -edge.Cost });
        }
    }
}
