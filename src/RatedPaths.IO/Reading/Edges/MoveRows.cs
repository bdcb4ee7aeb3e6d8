namespace RatedPaths.IO;

/// <summary>
/// Reads the probabilities of a model, and keeps track of its moves: a move's cost may stand in its first row alone,
/// and its probabilities must add up.
/// </summary>
internal sealed class MoveRows(ValueReader values, ReadContext context)
{
    private readonly Dictionary<(string State, string? Label, int? Time), Move> _moves = [];
    private readonly Tally _inherited = new(context, rows => $"gave {rows} with no cost that of the move's first row.");
    private readonly Tally _blank = new(context, rows => $"gave probability 1 to {rows} with no probability.");

    private readonly Tally _twins = new(
        context, rows => $"took {rows} of probability 1 for a move by itself, beside another with the same label.");

    private Move? _last;

    /// <summary>Reads a number, or gives null if the text is none.</summary>
    public delegate double? NumberOf(ReadOnlySpan<char> text);

    /// <summary>The number from 0 to 1 that is written as <c>0.1</c>, <c>10%</c> or <c>1/10</c>, or null.</summary>
    public static double? ChanceOf(ReadOnlySpan<char> text, NumberOf numberOf)
    {
        int slash = text.IndexOf('/');
        double? chance = text is [.. var percent, '%'] ? numberOf(percent.TrimEnd()) / 100
            : slash >= 0 ? numberOf(text[..slash].TrimEnd()) / numberOf(text[(slash + 1)..].TrimStart())
            : numberOf(text);
        return chance is >= 0 and <= 1 ? chance : null;
    }

    /// <summary>The cost and the probability of a row. The cost is null if the row is to be left out.</summary>
    public (double? Cost, double Probability) Read(EdgeCells cells)
    {
        Move move = Find(cells);
        double chance = ReadChance(cells, move);
        bool isApart = move.HasCertainRow ? chance > 0 : chance == 1 && move.Sum > 0;
        bool followsOn = move.FirstCost is not null && !isApart;
        bool inherits = followsOn && NumberReader.IsAbsent(cells[ColumnRole.Cost]) &&
            context.Options.MissingCost == MissingCost.Refuse;
        if ((inherits ? move.FirstCost : values.Cost(cells, ColumnRole.Cost)) is not double cost)
        {
            return (null, chance);
        }

        (move.Inherits, move.HasOwnCosts) = (move.Inherits || inherits, move.HasOwnCosts || (followsOn && !inherits));
        if (move.Inherits && move.HasOwnCosts)
        {
            throw context.Error(
                cells.Line,
                $"{move} has a cost in several of its rows, but not in all. Give it in the first alone or in each, " +
                "or use --missing-cost 0 if an empty cell means no cost.");
        }

        (inherits ? _inherited : isApart && move.Label is not null ? _twins : null)?.Add(cells.Line);
        move.FirstCost ??= cost;
        (move.Sum, move.HasCertainRow) = chance < 1 ? (move.Sum + chance, move.HasCertainRow) : (move.Sum, true);
        return (cost, chance);
    }

    /// <exception cref="GraphFormatException">A move does not add up.</exception>
    public void Finish()
    {
        if (_moves.Values.FirstOrDefault(move => move.Sum > 0 && !AddsUp(move.Sum)) is not Move move)
        {
            return;
        }

        string hint = Math.Abs(move.Sum - 1) < 0.015 ? "Write more digits, or fractions such as 1/3."
            : move.Sum < 1 ? "Give each of its outcomes a row, with the state and the label spelled alike."
            : move.Label is null ? "Use --label-column to name the column that tells a state's moves apart."
            : move.Time is null && AddsUp(move.Sum / Math.Round(move.Sum))
                ? "Give each move a label of its own, or use --time-column if its rows are for different times."
            : "Correct them.";
        throw context.Error(
            move.Line, $"the probabilities of {move} add up to {Display.Number(move.Sum)}, and not to 1. {hint}");
    }

    private Move Find(EdgeCells cells)
    {
        (string? label, int? time) = (values.Label(cells), values.Time(cells));
        ReadOnlySpan<char> state = cells[ColumnRole.Source];
        bool isSameState = _last is not null && state.SequenceEqual(_last.State);
        if (_last is not null && isSameState && _last.Label == label && _last.Time == time)
        {
            return _last;
        }

        string name = _last is not null && isSameState ? _last.State : state.ToString();
        return _last = _moves.GetValueOrDefault((name, label, time))
            ?? (_moves[(name, label, time)] = new(name, label, time, cells.Line));
    }

    // An empty cell could as well mean 0, so it means 1 only in a move of one row.
    private double ReadChance(EdgeCells cells, Move move)
    {
        ReadOnlySpan<char> text = cells[ColumnRole.Probability];
        bool isBlank = NumberReader.IsAbsent(text);
        move.HasBlank |= isBlank;
        if (move is { HasBlank: true, FirstCost: not null, Label: not null })
        {
            throw context.Error(cells.Line, $"{move} has several rows, and one has no probability. Fill it in.");
        }

        if (isBlank)
        {
            _blank.Add(cells.Line);
            return 1;
        }

        int line = cells.Line;
        double? chance = ChanceOf(text, part => values.Numbers.Read(part, ColumnRole.Probability.Name, line));
        return chance ?? throw context.Error(
            line,
            $"probability {ReadContext.Quote(text)}, in {move}, is not a number from 0 to 1. " +
            "Write it as 0.1, 10% or 1/10.");
    }

    private sealed class Move(string state, string? label, int? time, int line)
    {
        public string State => state;

        public string? Label => label;

        public int? Time => time;

        public int Line => line;

        public double? FirstCost { get; set; }

        /// <summary>The sum of the probabilities under 1.</summary>
        public double Sum { get; set; }

        public bool HasCertainRow { get; set; }

        public bool Inherits { get; set; }

        public bool HasOwnCosts { get; set; }

        public bool HasBlank { get; set; }

        public override string ToString() =>
            $"the move {(label is null ? "with no label" : ReadContext.Quote(label))} of the state " +
            ReadContext.Quote(state) + (time is int at ? $" at time {Text.Number(at)}" : "");
    }
}
