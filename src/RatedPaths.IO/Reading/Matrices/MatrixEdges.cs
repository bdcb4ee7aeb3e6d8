using System.Runtime.InteropServices;

namespace RatedPaths.IO;

/// <summary>Decides which cells of a matrix are edges, by the same rules however the matrix is written.</summary>
internal sealed class MatrixEdges
{
    private readonly EdgeCollector _edges;
    private readonly ReadContext _context;
    private readonly int _mirror;
    private readonly bool _holdsFactors;
    private readonly bool _keepsFreeLoops;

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
        _holdsFactors = context.Options.MatrixOf == MatrixOf.Factors;
        _keepsFreeLoops = context.Options.MatrixDiagonal == MatrixDiagonal.Cost;
        if (ColumnRole.All.FirstOrDefault(role => role.Required(context.Options) is not null) is ColumnRole role)
        {
            throw context.Error(
                1, $"a matrix has one number for each edge, so it has no column for {role.Option} to name." +
                (role == ColumnRole.Factor ? " Use --matrix-of factors if its numbers are factors." : ""));
        }
    }

    /// <summary>Whether the cell is empty, a dash or an infinity.</summary>
    public static bool MarksNoEdge(ReadOnlySpan<char> cell) =>
        cell is not [>= '0' and <= '9', ..]
        && cell.TrimStart("+-−–—") is var rest && (rest.IsEmpty || NumberReader.IsInfinity(rest));

    /// <summary>Whether the cell is crossed out, as those on a diagonal often are.</summary>
    public static bool IsCross(ReadOnlySpan<char> cell) => cell is "x" or "X" or "×";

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
        if (MarksNoEdge(cell) || (from == to && IsCross(cell)))
        {
            LeaveOut();
            return false;
        }

        return _holdsFactors
            ? AddFactor(from, to, cell, line, column)
            : Add(from, to, _edges.Values.Cost(cell, line, column), line);
    }

    /// <summary>Takes a cell that has been read, which is null if it is to be skipped.</summary>
    public bool Add(int from, int to, double? value, int line)
    {
        if (value is not double cost)
        {
            LeaveOut();
            return false;
        }

        if (cost == 0 && from == to && !_keepsFreeLoops)
        {
            _lineOfZeroLoop ??= line;
            return false;
        }

        if (cost == 0 && from != to)
        {
            _zeros = (_zeros.Count == 0 ? line : _zeros.Line, _zeros.Count + 1);
        }

        _hasLoops |= from == to;
        if (_zeroIsCost is null && _zeros.Count > 0)
        {
            Hold(new(from, to, cost));
        }
        else if (cost != 0 && _mirror == 0)
        {
            _edges.Add(from, to, cost, undirected: false);
        }
        else if (cost != 0 || from == to || _zeroIsCost == true)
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
                $"took {(_holdsFactors ? "1" : "0")} on the diagonal for no edge. Use --matrix-diagonal cost if " +
                "staying put is a move that costs nothing.");
        }

        if (_holdsFactors && _context.Options.Undirected)
        {
            _context.NoticeOfFile("gave each way back the same factor, and not its reciprocal as an exchange would.");
        }
    }

    private static IndexedEdge Along(IndexedEdge first, int steps, bool down) =>
        down ? first with { From = first.From + steps } : first with { To = first.To + steps };

    private bool AddFactor(int from, int to, ReadOnlySpan<char> cell, int line, int column)
    {
        double? number = _context.Options.MissingCost.Skips
            ? _edges.Values.Cost(cell, line, column) ?? 0
            : _edges.Values.Numbers.Read(cell, "factor", line);
        if (number is not double factor || factor < 0)
        {
            throw _context.Error(line, column, SpreadsheetErrors.Include(cell)
                ? $"{SpreadsheetErrors.Describe("factor", cell)}."
                : $"factor {ReadContext.Quote(cell)} is not a number above 0, such as 1.02 for 2% more. " +
                    "Empty the cell if there is no edge.");
        }

        if (from == to && factor == 1 && !_keepsFreeLoops)
        {
            _lineOfZeroLoop ??= line;
            return false;
        }

        if (factor > 0)
        {
            Store(new(from, to, Cost: 0, Factor: factor));
        }

        return factor > 0;
    }

    private void Hold(IndexedEdge edge)
    {
        // A free loop is an edge whatever the other zeros are, so it is in no run with them.
        if (_held.Count > 0 && edge.From != edge.To && _held[^1].First.From != _held[^1].First.To)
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
        foreach ((IndexedEdge first, int count, bool down) in _held)
        {
            bool areEdges = zeroIsCost || first.Cost != 0 || first.From == first.To;
            for (int step = 0; areEdges && step < count; step++)
            {
                Store(Along(first, step, down));
            }
        }

        _held.Clear();
    }

    private void Store(in IndexedEdge edge)
    {
        bool mirrors = edge.From != edge.To;
        _edges.Add(edge, undirected: mirrors && _mirror == 1);
        if (mirrors && _mirror == -1)
        {
            _edges.Add(edge.Reversed with { Cost = -edge.Cost });
        }
    }
}
