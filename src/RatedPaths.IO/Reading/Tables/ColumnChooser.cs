namespace RatedPaths.IO;

/// <summary>
/// Decides which column of a table holds which part of an edge: by the options, then by the usual names, then by
/// position where that leaves one reading.
/// </summary>
internal sealed class ColumnChooser(TableShape table, ReadContext context)
{
    private const int None = Columns.None;

    private readonly string[] _names = table.Header?.Cells ?? [];
    private readonly int _margin = table.Header is null ? SampleRow.Margin(table.Rows) : 0;
    private bool _guessedHeader;

    /// <summary>The columns that a format gives to roles, unless the options choose others.</summary>
    public Dictionary<ColumnRole, int> Defaults { get; } = [];

    public Columns Choose()
    {
        var finder = new RoleFinder(_names, table.Line, context) { Defaults = Defaults };
        Columns columns = finder.Find(ColumnRole.All, ByNumber);
        List<int> free = [.. Enumerable.Range(0, table.Width).Where(column => !columns.Uses(column) && IsData(column))];
        int label = finder.SpareLabel(columns);
        if (!(columns.Has(ColumnRole.Source) && columns.Has(ColumnRole.Target)) && table.Header is not null)
        {
            ChooseEndsByPair(columns, free, label);
        }

        if (columns.Has(ColumnRole.Probability) && table.Header is not null)
        {
            ChooseMoveByPosition(columns, free, label);
        }

        if (!columns.Has(ColumnRole.Source) || !columns.Has(ColumnRole.Target))
        {
            ChooseEndsByPosition(columns, free, label);
            _guessedHeader = table.Header is not null;
        }

        foreach (ColumnRole end in ColumnRole.All.Where(role => role.IsEnd))
        {
            foreach (ColumnRole other in ColumnRole.All.Skip(end.Index + 1))
            {
                RequireApart(columns, end, other);
            }
        }

        if (!columns.Has(ColumnRole.Cost))
        {
            ChooseCost(columns, free, label);
        }

        finder.Complete(columns);
        RoleFinder.NoticeRewards(columns, table.Line, context);
        NoticeClosedEdges(columns);
        return columns;
    }

    /// <summary>Enters the columns in the ledger.</summary>
    public void Account(Columns columns)
    {
        var suggestions = new Suggestions(columns, context);
        for (int column = 0; column < table.Width; column++)
        {
            if (columns.PartOf(column) is null && _names.ElementAtOrDefault(column) is null or "" && !IsFilled(column))
            {
                context.Ledger.WatchColumn(column);
            }
            else
            {
                suggestions.Enter(table.Line, column, place: column, HoldsNumbers(column));
            }
        }
    }

    private static int TakeFirst(List<int> columns)
    {
        int first = columns[0];
        columns.RemoveAt(0);
        return first;
    }

    private int ByNumber(ColumnRole role)
    {
        if (role.Required(context.Options) is not string wanted)
        {
            return None;
        }

        return Columns.PlaceOfNumber(wanted, table.Width) ??
            throw context.Error(table.Line, $"{role.Option} names {ReadContext.Quote(wanted)}, but {Inventory()}.");
    }

    private void ChooseEndsByPair(Columns columns, List<int> free, int label)
    {
        bool MayBe(ColumnRole end, int column) => columns.Has(end) ? columns[end] == column : free.Contains(column);
        (int Source, int Target)[] pairs = Array.FindAll(
            EndNames.Pairs(_names, Enumerable.Range(0, table.Width).Where(IsFilled)),
            pair => MayBe(ColumnRole.Source, pair.Source) && MayBe(ColumnRole.Target, pair.Target));
        if (pairs is not [(int source, int target)])
        {
            return;
        }

        // Before start_year and end_year, two columns of names, or with values in common, may as well be the ends.
        bool isMeasure = HoldsNumbers(source) && !ColumnRole.HasWord(_names[source], ["id"]);
        bool MayBeEnds(int one, int other) => (isMeasure || !EndNames.IsOfMeasure(_names[one])) &&
            (SampleRow.Meet(table.Rows, one, other) || (isMeasure && !HoldsNumbers(one) && !HoldsNumbers(other)));
        if (free is [int one, int other, ..] && other < Math.Min(source, target) && MayBeEnds(one, other))
        {
            return;
        }

        (columns[ColumnRole.Source], columns[ColumnRole.Target]) = (source, target);
        free.RemoveAll(columns.Uses);

        // As in age, decision, next_age.
        int between = (source + target) / 2;
        if (Math.Abs(source - target) == 2 && label == None && !ColumnRole.Label.IsChosen(context.Options) &&
            (!HoldsNumbers(between) || columns.Has(ColumnRole.Probability)) && free.Remove(between))
        {
            columns[ColumnRole.Label] = between;
        }

        TellOfGuess(columns);
    }

    // A model's row reads as a sentence: a state, its move, the next state, and perhaps a cost.
    private void ChooseMoveByPosition(Columns columns, List<int> free, int label)
    {
        ColumnRole[] roles = label != None || ColumnRole.Label.IsChosen(context.Options)
            ? [ColumnRole.Source, ColumnRole.Target]
            : [ColumnRole.Source, ColumnRole.Label, ColumnRole.Target];
        int[] places = [.. free.Where(column => column != label).SkipLast(columns.Has(ColumnRole.Cost) ? 0 : 1)
            .Concat(roles.Where(columns.Has).Select(role => columns[role])).Order()];
        if (places.Length != roles.Length || roles.All(columns.Has))
        {
            return;
        }

        if (EndNames.AreReversed(_names[places[0]], _names[places[^1]]))
        {
            Array.Reverse(places);
        }

        if (roles.Zip(places).All(pair => !columns.Has(pair.First) || columns[pair.First] == pair.Second))
        {
            roles.Zip(places).ToList().ForEach(pair => columns[pair.First] = pair.Second);
            free.RemoveAll(places.Contains);
            TellOfGuess(columns);
        }
    }

    private void ChooseEndsByPosition(Columns columns, List<int> free, int label)
    {
        (int source, int target) = (columns[ColumnRole.Source], columns[ColumnRole.Target]);
        (int needed, int cost) = ((source == None ? 1 : 0) + (target == None ? 1 : 0), columns[ColumnRole.Cost]);

        // A column named like a label is set aside only if it stands in the way.
        if (!AreEndsClear(free, needed, cost) && !(free.Remove(label) && AreEndsClear(free, needed, cost)))
        {
            throw context.Error(
                table.Line,
                $"the source and the target are not both clear: {Inventory()}. " +
                "Use --source-column and --target-column to choose.");
        }

        source = source == None ? TakeFirst(free) : source;
        target = target == None ? TakeFirst(free) : target;
        bool swap = table.Header is not null && EndNames.AreReversed(_names[source], _names[target]);
        (columns[ColumnRole.Source], columns[ColumnRole.Target]) = swap ? (target, source) : (source, target);
        if (table.Header is not null)
        {
            TellOfGuess(columns);
        }
        else if (!table.Rows[0].HasNumber)
        {
            context.Notice(
                table.Line,
                "took this row for an edge. If it is a header, name its --source-column and --target-column.");
        }
    }

    private void TellOfGuess(Columns columns)
    {
        ColumnRole[] roles =
            [.. ((ColumnRole[])[ColumnRole.Source, ColumnRole.Label, ColumnRole.Target]).Where(columns.Has)];
        string guess =
            $"took {ReadContext.List([.. roles.Select(role => $"{columns.Label(role)} for the {role.Name}")])}. " +
            $"Use {ReadContext.List([.. roles.Select(role => role.Option)])} if that is wrong.";
        context.Notice(table.Line, guess);
        if (columns.Has(ColumnRole.Probability))
        {
            context.AddHint($"It {guess}");
        }
    }

    // Without a header the ends come first, unless the first column may just number the rows.
    private bool AreEndsClear(List<int> free, int needed, int cost)
    {
        if (free.Count < needed)
        {
            return false;
        }

        return table.Header is null
            ? cost is None or 2 || free.Count == needed || !(free.Contains(0) && CountsRows(0))
            : needed == 2 && (free.Count == 2 || (free.Count == 3 && cost == None && HoldsNumbers(free[2])));
    }

    // Whoever counts columns from 0 would otherwise get the numbers of vertices for costs.
    private void RequireApart(Columns columns, ColumnRole end, ColumnRole other)
    {
        if (columns[end] == columns[other])
        {
            throw context.Error(
                table.Line,
                $"{columns.Label(end)} cannot be both the {end.Name} and the {other.Name}. " +
                $"Use {end.Option} and {other.Option}, whose numbers start at 1.");
        }
    }

    // Without the costs of going back, only its header tells a table of pgRouting's from one with gains.
    private void NoticeClosedEdges(Columns columns)
    {
        int cost = columns[ColumnRole.Cost];
        bool isLikePgRouting = _names is ["id" or "gid", "source", "target", "cost", ..] && cost == 3;
        if (!isLikePgRouting || columns.Has(ColumnRole.ReverseCost) || ColumnRole.ReverseCost.IsChosen(context.Options))
        {
            return;
        }

        SampleRow[] negative = [.. table.Rows.Where(row => row[cost] is ['-', ..])];
        if (negative is [SampleRow first, ..] && negative.All(row => row[cost] is "-1" or "-1.0"))
        {
            context.Notice(
                first.Line,
                "took -1 for a cost. If it means no edge, as in pgRouting, add an empty column called reverse_cost.");
        }
    }

    private void ChooseCost(Columns columns, List<int> free, int label)
    {
        // Without a header the cost follows the ends. Otherwise "New York Boston 5" would go from New to York.
        int[] candidates = context.Options.CostColumn is not null ? []
            : [.. free.Where(column => HoldsNumbers(column) || (table.Header is null && column == free[0]))];
        candidates = candidates.Length > 1 ? [.. candidates.Where(column => column != label)] : candidates;

        // Whoever names the factors and gives a cost for gaps does not mean a column that has none, such as "ask".
        bool MayBeMeant(int column) => Suggestions.NamesPrice(_names[column]) ||
            !table.Rows.All(row => NumberReader.IsNumber(row[column]));
        if (columns.Has(ColumnRole.Factor) && context.Options.MissingCost.Cost is not null && table.Header is not null)
        {
            candidates = Array.FindAll(candidates, MayBeMeant);
        }

        if (candidates.Length > 1)
        {
            throw context.Error(table.Line, table.Header is null
                ? $"the cost could be any of several columns: {Inventory()}. Use --cost-column to choose."
                : ColumnRole.Cost.Ambiguity([.. candidates.Select(column => _names[column])]));
        }

        if (candidates is [int only])
        {
            columns[ColumnRole.Cost] = only;
            if (table.Header is not null)
            {
                context.Notice(table.Line, ColumnRole.TookForCost(columns));
            }
        }
        else if (context.Options.MissingCost.Cost is null && table.Rows.Count > 0)
        {
            // With a unit or as a time, a column may hold the costs after all. And the table may be none of edges.
            bool mayHaveCosts = context.MayBeMatrix || _guessedHeader ||
                free.Any(column => table.Rows[0][column].Any(char.IsAsciiDigit));
            throw context.Error(
                table.Line,
                $"no column is known to hold costs: {Inventory()}. Use --cost-column to name one" +
                (mayHaveCosts && context.Options.CostColumn is null
                    ? "."
                    : ", or --missing-cost to give every edge one cost."));
        }
    }

    /// <summary>Whether the column is more than a margin, or an index such as pandas writes with no name.</summary>
    private bool IsData(int column) => table.Header is null
        ? column >= _margin
        : ColumnRole.Simplify(_names[column]) is not
            ("" or "id" or "no" or "row" or "edge" or "index" or "key" or "unnamed0" or "directed" or "undirected");

    private bool IsFilled(int column) => SampleRow.FilledIn(table.Rows, column).Any();

    private bool HoldsNumbers(int column) => table.Rows.Any(row => NumberReader.IsNumber(row[column]));

    private bool CountsRows(int column) =>
        table.Rows.Count > 1 &&
        VertexNames.NumberOf(table.Rows[0][column]) is (0 or 1) and int first &&
        table.Rows.Select(row => VertexNames.NumberOf(row[column]))
            .SequenceEqual(Enumerable.Range(first, table.Rows.Count));

    private string Inventory() => table.Header is null
        ? $"there is no header, and the row has {Text.Count(table.Width, "column")}"
        : $"the columns are {ReadContext.QuoteAll(_names)}";
}
