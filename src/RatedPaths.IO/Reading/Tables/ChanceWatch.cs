namespace RatedPaths.IO;

/// <summary>
/// Refuses a table that is read without probabilities, if one of its columns adds up to 1 over each move. To take its
/// rows for choices would give a wrong answer in silence.
/// </summary>
internal sealed class ChanceWatch
{
    // Each column is tried with each other for the label, so only the first few of a wide table are.
    private const int MostColumns = 12;

    private readonly TableShape _table;
    private readonly ReadContext _context;
    private readonly List<Suspect> _suspects = [];

    public ChanceWatch(TableShape table, Columns columns, ReadContext context)
    {
        (_table, _context) = (table, context);
        if (!IsOnGuard(context.Options) || columns.Has(ColumnRole.Probability))
        {
            return;
        }

        int[] spare = [.. Enumerable.Range(0, table.Width).Where(column => !columns.Uses(column))];
        int[] labels =
            columns.Has(ColumnRole.Label) ? [columns[ColumnRole.Label]] : [Columns.None, .. spare.Take(MostColumns)];
        bool tookChancesForCosts =
            !ColumnRole.Cost.IsChosen(context.Options) && IsUsualName(columns.NameOf(ColumnRole.Cost));
        int[] chances =
            [.. spare, columns[ColumnRole.Factor], tookChancesForCosts ? columns[ColumnRole.Cost] : Columns.None];
        _suspects.AddRange(
            from chance in chances
            where chance != Columns.None
            from label in labels
            where label != chance && FitsTheSample(table, new(columns, chance, label))
            select new Suspect(columns, chance, label));
    }

    /// <summary>The refusal of a table whose columns are not clear, if they would be as those of a model.</summary>
    public static GraphFormatException? RefusalOfModel(TableShape table, ReadContext context)
    {
        if (!IsOnGuard(context.Options) || context.Options.WantsChance == true)
        {
            return null;
        }

        try
        {
            ReadContext trial = context.Trial(context.Options with { WantsChance = true });
            Columns columns = new ColumnChooser(table, trial).Choose();
            var suspect = new Suspect(columns, columns[ColumnRole.Probability], columns[ColumnRole.Label]);
            return columns.Has(ColumnRole.Probability) && FitsTheSample(table, suspect)
                ? Refusal(table, suspect, trial, isForPolicy: false)
                : null;
        }
        catch (GraphFormatException)
        {
            return null;
        }
    }

    /// <summary>
    /// Refuses a matrix that is read for a policy, if each row adds up to 1 over the states' columns.
    /// </summary>
    public static void RefuseMatrix(MatrixShape matrix, ReadContext context)
    {
        if (!IsOnGuard(context.Options) || context.Options.WantsChance != true)
        {
            return;
        }

        HashSet<string> states = [.. matrix.Rows.Select(row => row[matrix.FirstColumn - 1])];
        bool IsOfState(string cell, int column) => cell != "" && column >= matrix.FirstColumn &&
            (!matrix.HasBothLabels || states.Contains(matrix.Header?[column] ?? ""));
        double Sum(SampleRow row) =>
            row.Cells.Where(IsOfState).Sum(cell => MoveRows.ChanceOf(cell, NumberReader.ParseEitherWay) ?? double.NaN);

        if (matrix.Rows.Select(Sum).All(AddsUp))
        {
            throw context.Error(
                matrix.Line,
                "each row of the matrix adds up to 1, so it holds chances and no costs. Give each outcome a row, " +
                "under state,action,next,probability,cost, or use --probability-column none if they are costs.");
        }
    }

    public void Add(RowReader row)
    {
        for (int i = _suspects.Count - 1; i >= 0; i--)
        {
            Suspect one = _suspects[i];
            if (!one.Add(row[one.Column], Cell(row, one.Source), Cell(row, one.Label), Cell(row, one.Time)))
            {
                _suspects.RemoveAt(i);
            }
        }
    }

    /// <exception cref="GraphFormatException">The table is a model with chance.</exception>
    public void Finish()
    {
        if (_suspects.Find(suspect => suspect.AllAddUp) is Suspect found)
        {
            throw Refusal(_table, found, _context, _context.Options.WantsChance == true);
        }
    }

    private static bool IsOnGuard(GraphReadOptions options) =>
        options.WantsChance is not null && !ColumnRole.Probability.IsChosen(options);

    private static bool IsUsualName(string? name) =>
        ColumnRole.Probability.NamesInModels.Contains(ColumnRole.Simplify(name ?? ""));

    private static ReadOnlySpan<char> Cell(RowReader row, int column) => column == Columns.None ? default : row[column];

    // The sample may end within a move. But if none of its moves is whole, the rest is not worth following.
    private static bool FitsTheSample(TableShape table, Suspect one) => table.Rows.Where(row => !row.IsMarked)
        .All(row => one.Add(row[one.Column], row[one.Source], row[one.Label], row[one.Time])) && one.SomeAddUp;

    private static GraphFormatException Refusal(TableShape table, Suspect found, ReadContext context, bool isForPolicy)
    {
        string? name = table.Header?[found.Column];
        string column = name is null ? Text.Number(found.Column + 1) : ReadContext.Quote(name);
        string option = $"--probability-column {column}";
        string remedy = isForPolicy ? option
            : IsUsualName(name) ? "the command policy"
            : $"the command policy with {option}";
        return context.Error(
            table.Line,
            $"column {column} adds up to 1 over each move, so the rows are outcomes that chance picks, and not " +
            $"choices. Use {remedy}, or --probability-column none to read each row as a certain move.");
    }

    /// <summary>A column that may hold probabilities, with one that may hold their moves' labels.</summary>
    private sealed class Suspect(Columns columns, int column, int label)
    {
        // For each move, the sum of its probabilities under 1, and whether it has a row of 1.
        private readonly Dictionary<string, (double Sum, bool IsCertain)> _moves = [];
        private readonly bool _mayBeBlank = IsUsualName(columns.Names.ElementAtOrDefault(column));

        public int Column => column;

        public int Label => label;

        public int Source => columns[ColumnRole.Source];

        public int Time => columns[ColumnRole.Time];

        public bool SomeAddUp => _moves.Values.Any(move => AddsUp(move.Sum));

        public bool AllAddUp => _moves.Values.All(move => move is (0, true) || AddsUp(move.Sum));

        /// <summary>Counts a row in, and gives whether the column can still be one of probabilities.</summary>
        public bool Add(
            ReadOnlySpan<char> cell, ReadOnlySpan<char> state, ReadOnlySpan<char> name, ReadOnlySpan<char> time)
        {
            double? chance = cell.IsEmpty && _mayBeBlank ? 1 : MoveRows.ChanceOf(cell, NumberReader.ParseEitherWay);
            if (chance is not double share)
            {
                return false;
            }

            string move = $"{state}\0{name}\0{time}";
            (double sum, bool isCertain) = _moves.GetValueOrDefault(move);
            _moves[move] = share < 1 ? (sum += share, isCertain) : (sum, true);
            return sum < 1 || AddsUp(sum);
        }
    }
}
