namespace RatedPaths.IO;

/// <summary>Reads a table with a supply or a demand in each row, and holds each against a problem.</summary>
internal sealed class AmountTable(RatedProblem<string> problem, ReadContext context)
{
    private const string NoHeader =
        "no header has a column supply or demand. Start the table with one such as vertex,time,supply,demand.";

    private readonly NumberReader _numbers = new(context);

    private readonly Tally _optionalDemands = new(
        context, demands => $"{demands} at price 0 need not be met. Leave the price empty if it must be.", "demand");

    private ILookup<string, string> ByKey => field ??= problem.Graph.Vertices.ToLookup(NameKey.Of);

    public List<FlowAmount<string>> Read(ByteSource bytes)
    {
        if (!bytes.IsWorkbook)
        {
            using var text = new TextSource(new TextDecoder(bytes.Stream, context), context);
            return context.Options.Sheet is null
                ? Read(new TextTable(text, context))
                : throw context.ErrorOfFile("the file is no workbook. Leave out --amounts-sheet.");
        }

        using var book = new Workbook(bytes, context);
        List<string> names = [.. book.ListSheets().Select(sheet => sheet.Name)];
        SheetTable Open(int sheet, ReadContext reading)
        {
            reading.Sheet = names[sheet];
            return new(book, sheet, _numbers.Settle(), reading);
        }

        bool HasAmounts(int sheet) => AmountColumns.HeaderIn(Open(sheet, context.Trial()).Samples.First()) is not null;
        int[] sheets = context.Options.Sheet is string wanted
            ? [WorkbookReader.Named(wanted, names, "--amounts-sheet", context)]
            : [.. Enumerable.Range(0, names.Count).Where(HasAmounts)];
        return sheets is [int only] ? Read(Open(only, context)) : throw context.ErrorOfFile(sheets is []
            ? NoHeader
            : $"the amounts could be in any of the sheets {ReadContext.QuoteAll([.. sheets.Select(i => names[i])])}. " +
                "Use --amounts-sheet to choose.");
    }

    private List<FlowAmount<string>> Read(TableSource table)
    {
        if (table.Samples.Select(sample => (sample, AmountColumns.HeaderIn(sample)))
            .FirstOrDefault(found => found.Item2 is not null) is not (TableSample sample, SampleRow header))
        {
            throw context.Error(1, NoHeader);
        }

        sample.LeaveAsideAbove(header.Line, header, context);
        var columns = new AmountColumns(header, context);
        _numbers.Delimiter = sample.Delimiter;
        foreach (SampleRow below in sample.Rows.Where(below => below.Line > header.Line))
        {
            Enum.GetValues<AmountPart>().Skip(1).ToList().ForEach(part => _numbers.Study(below[columns[part]]));
        }

        List<FlowAmount<string>> amounts = [];
        using RowReader row = table.Open(sample.Delimiter, header.Line);
        while (row.MoveNext())
        {
            if (row.Line == header.Line || row.IsBlankFrom(0))
            {
                continue;
            }

            string name = row[columns[AmountPart.Vertex]].ToString();
            string? vertex = Find(name);
            bool isComment =
                vertex is null && Comments.HasMark(row.Raw) && (Comments.IsPlain(row.Raw) || row.Width < 2);
            if (vertex is null && name.StartsWith("total", StringComparison.OrdinalIgnoreCase) &&
                MatrixCells.IsTotal(name))
            {
                context.Ledger.LeaveRow(row.Line, row.ToArray());
            }
            else if (!isComment)
            {
                context.Ledger.Watch(row);

                // Between spaces, an empty cell cannot be seen.
                bool fits = sample.Delimiter == ' ' ? row.Width == header.Width : row.IsBlankFrom(header.Width);
                amounts.Add(fits ? ReadRow(row, vertex, columns) : throw context.Error(
                    row.Line,
                    $"the row has {Text.Count(row.Width, "cell")}, but the header has {Text.Number(header.Width)}." +
                    (sample.Delimiter == ' ' ? " Part the cells with commas, if some are empty." : "")));
            }
        }

        return amounts;
    }

    private FlowAmount<string> ReadRow(RowReader row, string? known, AmountColumns columns)
    {
        double? Amount(AmountPart part) =>
            _numbers.ReadAmount(row[columns[part]], AmountColumns.NameOf(part), row.Line, columns[part]);
        GraphFormatException Fault(AmountPart part, string rule) => context.Error(
            row.Line, columns[part], $"{AmountColumns.NameOf(part)} {ReadContext.Quote(row[columns[part]])} {rule}");
        double? Number(AmountPart part) => NumberReader.IsAbsent(row[columns[part]])
            ? null
            : _numbers.Read(row[columns[part]], AmountColumns.NameOf(part), row.Line)
                ?? throw Fault(part, "is not a number. Correct it, or leave the cell empty.");

        string vertex = known ?? throw Fault(
            AmountPart.Vertex, $"is not in the graph. Spell it as the edges do. {context.Doubt}".TrimEnd());
        (double? supply, double? demand) = (Amount(AmountPart.Supply), Amount(AmountPart.Demand));
        (double? price, double minimum) = (Number(AmountPart.Price), Amount(AmountPart.Minimum) ?? 0);
        double? time = Number(AmountPart.Time);
        (bool isSupply, double amount) = demand > 0 || supply is null ? (false, demand ?? 0) : (true, supply.Value);
        if (!isSupply && price == 0 && amount > minimum && double.IsFinite(amount))
        {
            _optionalDemands.Add(row.Line);
        }

        return TimeFault(time) is string fault ? throw Fault(AmountPart.Time, fault)
            : supply > 0 && demand > 0
                ? throw context.Error(row.Line, "the row has both a supply and a demand. Give each a row of its own.")
            : (supply ?? demand) is null && price is not null
                ? throw context.Error(row.Line, "the row has a price, but no supply or demand. Write inf for no limit.")
            : minimum > amount || double.IsInfinity(minimum)
                ? throw Fault(AmountPart.Minimum, $"must be finite, and at most the amount, {Display.Number(amount)}.")
            : isSupply ? FlowAmount.Supply(vertex, amount, (int?)time, price, minimum)
            : double.IsInfinity(amount) && price is null
                ? throw Fault(AmountPart.Demand, "cannot be met in full. Give it a price, such as 0, to take less.")
            : FlowAmount.Demand(vertex, amount, (int?)time, price, minimum);
    }

    private string? TimeFault(double? time) =>
        time is not double given ? null
        : !double.IsInteger(given) || given is < 0 or > int.MaxValue
            ? $"is not a whole number from 0 to {Text.Number(int.MaxValue)}. Leave the cell empty for every time."
        : given < problem.StartTime ? $"is before the start, {Text.Number(problem.StartTime)}. See --start-time."
        : given - problem.StartTime > problem.Horizon
            ? $"is past the horizon, at time {Text.Number((double)problem.StartTime + problem.Horizon.Value)}. " +
                "Give a later --horizon, or none."
        : null;

    private string? Find(string name) =>
        problem.Graph.ContainsVertex(name) ? name : ByKey[NameKey.Of(name)].FirstOrDefault();
}
