using System.Text;
using RatedPaths.IO;
using Spectre.Console;

namespace RatedPaths.Cli;

/// <summary>Sentences and tables for a person. No text is read as markup.</summary>
/// <param name="width">The width of the screen, or null where lines may be of any length and have no colour.</param>
internal sealed class Page(int? width)
{
    /// <summary>A longer table is cut.</summary>
    public const int MostRows = 50;

    public const string HowToGetAll = "Use --format csv or --format json to get them all.";

    private const int CellMargins = 3;
    private const int NarrowestWrapped = 20;

    private readonly StringBuilder _text = new();

    public int? Width => width;

    /// <summary>A number as a cell, which is null if there is none.</summary>
    public static string? Cell(double? value, int digits = 10) =>
        value is double number ? Display.Number(number, digits) : null;

    public void Line(string sentence = "") => _text.Append(sentence).Append('\n');

    /// <summary>Adds a table. A column whose cells are all null is left out.</summary>
    public void Table<TRow>(IEnumerable<TRow> rows, params Column<TRow>[] columns)
    {
        string?[][] cells = [.. rows.Select(row => columns.Select(column => column.Cell(row)).ToArray())];
        int[] used = [.. Enumerable.Range(0, columns.Length).Where(index => cells.Any(row => row[index] is not null))];
        Table table = new Table().Border(TableBorder.Rounded).BorderColor(Color.Grey);
        int leastWidth = 1;
        foreach (int index in used)
        {
            // Squeezed further, Spectre would split numbers and drop names. It is better to overrun the screen.
            Column<TRow> column = columns[index];
            int widest = cells.Select(row => row[index] ?? "").Append(column.Title).Max(cell => cell.GetCellWidth());
            leastWidth += CellMargins + (column.Wraps ? Math.Min(widest, NarrowestWrapped) : widest);
            table.AddColumn(new TableColumn(new Text(column.Title, new Style(decoration: Decoration.Bold)))
            {
                Alignment = column.IsNumber ? Justify.Right : Justify.Left,
                NoWrap = !column.Wraps,
            });
        }

        foreach (string?[] row in cells)
        {
            table.AddRow(used.Select(index => new Text(row[index] ?? "")));
        }

        Render(table, Math.Max(leastWidth, width ?? 1 << 12));
    }

    /// <summary>Says how to get what a table left out, if it left anything out.</summary>
    public void NoteCut(int all, string things, int shown = MostRows)
    {
        if (shown < all)
        {
            Line($"Shown: {Display.Number(shown)} of {Display.Count(all, things, things)}. {HowToGetAll}");
        }
    }

    public void WriteTo(Stream stream)
    {
        stream.Write(Encoding.UTF8.GetBytes(_text.ToString()));
        stream.Flush();
    }

    private void Render(Table table, int lineWidth)
    {
        using var writer = new StringWriter();
        IAnsiConsole console = AnsiConsole.Create(new()
        {
            Out = new AnsiConsoleOutput(writer),
            Ansi = width is null || OperatingSystem.IsWindows() ? AnsiSupport.No : AnsiSupport.Detect,
            ColorSystem = width is null ? ColorSystemSupport.NoColors : ColorSystemSupport.Detect,

            // Left on, these would force colours into the files that a build server writes.
            Enrichment = new() { UseDefaultEnrichers = false },
        });
        console.Profile.Width = lineWidth;
        console.Profile.Capabilities.Unicode = true;
        console.Write(table);
        _text.Append(writer.ToString().ReplaceLineEndings("\n"));
    }
}

/// <summary>A column's title, and how it gets a row's cell. Numbers are set to the right.</summary>
internal sealed record Column<TRow>(string Title, Func<TRow, string?> Cell, bool IsNumber = false, bool Wraps = false);
