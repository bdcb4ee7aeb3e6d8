namespace RatedPaths.IO;

/// <summary>Chooses the sheet of a workbook that holds the edges, and reads it as any other table.</summary>
internal static class WorkbookReader
{
    private enum Content
    {
        Nothing,
        Other,
        PerhapsEdges,
        Edges,
    }

    public static void Read(ByteSource bytes, EdgeCollector edges, ReadContext context)
    {
        if (context.Options.Format is not
            (GraphFormat.Auto or GraphFormat.Workbook or GraphFormat.Csv or GraphFormat.EdgeList or GraphFormat.Matrix))
        {
            throw context.ErrorOfFile("the file is a workbook or an archive. Leave out --input-format.");
        }

        using var book = new Workbook(bytes, context);
        List<(string Name, bool IsVisible)> sheets = book.ListSheets();
        char mark = edges.Values.Numbers.Settle();
        int chosen = context.Options.Sheet is string wanted
            ? Named(wanted, [.. sheets.Select(sheet => sheet.Name)], "--sheet", context)
            : Likeliest(sheets, sheet => Judge(book, sheet, mark, context), context);
        context.Sheet = sheets[chosen].Name;
        var table = new SheetTable(book, chosen, mark, context);
        TableLayout.Detect(table, context).Read(table, edges, context);
    }

    /// <summary>The sheet that an option gives by its name or its number.</summary>
    public static int Named(string wanted, List<string> names, string option, ReadContext context)
    {
        int sheet = names.FindIndex(name => name.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase));
        int? place = sheet >= 0 ? sheet : Columns.PlaceOfNumber(wanted, names.Count);
        return place ?? throw context.ErrorOfFile(
            $"{option} names {ReadContext.Quote(wanted)}, but the sheets are {ReadContext.QuoteAll(names)}.");
    }

    private static int Likeliest(
        List<(string Name, bool IsVisible)> sheets, Func<int, Content> judge, ReadContext context)
    {
        if (sheets.Count == 1)
        {
            return 0;
        }

        // A hidden sheet counts only if no other holds as much.
        int[] best = Enumerable.Range(0, sheets.Count)
            .GroupBy(sheet => (Content: judge(sheet), sheets[sheet].IsVisible))
            .Where(group => group.Key.Content != Content.Nothing)
            .MaxBy(group => group.Key)?.ToArray() ?? [];
        if (best is not [int only])
        {
            throw context.ErrorOfFile(best.Length == 0
                ? "the workbook is empty."
                : "the edges could be in any of the sheets " +
                    $"{ReadContext.QuoteAll([.. best.Select(sheet => sheets[sheet].Name)])}. Use --sheet to choose.");
        }

        context.NoticeOfFile($"took the sheet {ReadContext.Quote(sheets[only].Name)}. Use --sheet to choose another.");
        context.AddHint("Use --sheet if the edges are in another sheet.");
        return only;
    }

    private static Content Judge(Workbook book, int sheet, char mark, ReadContext context)
    {
        ReadContext trial = context.Trial();
        var table = new SheetTable(book, sheet, mark, trial);
        try
        {
            TableLayout layout = TableLayout.Detect(table, trial);
            if (layout is TableShape { IsCertain: false } shape)
            {
                new ColumnChooser(shape, trial).Choose();
            }

            return layout.IsCertain ? Content.Edges : Content.PerhapsEdges;
        }
        catch (GraphFormatException)
        {
            return table.IsEmpty ? Content.Nothing : Content.Other;
        }
    }
}
