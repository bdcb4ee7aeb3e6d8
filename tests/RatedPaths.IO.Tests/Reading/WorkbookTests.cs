using System.Buffers.Binary;

namespace RatedPaths.IO.Tests.Reading;

public class WorkbookTests
{
    private const string Recalculate = "<calcPr fullCalcOnLoad='1'/>";

    private static readonly (string, string) Roads = ("Roads", Book.Sheet("from|to|cost", "a|b|1.5"));
    private static readonly (string, string) Rails = ("Rails", Book.Sheet("from|to|cost", "a|b|7"));
    private static readonly (string, string) Towns = ("Towns", Book.Sheet("town|lat|lon", "a|59.9|10.7", "b|60|5.3"));

    [Theory]
    [InlineData("from|to|cost", "a|b|1.5", "b|c|2")]
    [InlineData("Roads, 2024", "", "|#|From|To|Cost||checked", "|1|a|b|1.5", "", "|2|b|c|'2")]
    [InlineData("", "|a|b|1.5", "|b|c|2")]
    [InlineData("|a|b|c", "a|0|1.5", "b|-|0|2", "c")]
    public void A_sheet_is_a_table_or_a_matrix_like_any_other(params string[] rows) =>
        Read(rows).Edges.Should().Be("a>b 1.5; b>c 2");

    [Fact]
    public void Names_keep_their_text_and_numbers_keep_their_digits() =>
        Read("from|to|cost", "'007|7|0.30000000000000004", "7|Lyon, \"FR\"|1E-20")
            .Edges.Should().Be("007>7 0.30000000000000004; 7>Lyon, \"FR\" 1E-20");

    [Fact]
    public void A_number_is_not_misread_beside_text_with_a_decimal_comma()
    {
        byte[] book = Book.Of(("Roads", Book.Sheet("from|to|cost", "a|b|2,5", "b|c|1.234")));
        new Sample(book).Error.Should().Contain("--decimal-mark");
        new Sample(book, new() { DecimalMark = ',' }).Edges.Should().Be("a>b 2.5; b>c 1.234");
    }

    [Fact]
    public void A_cell_that_is_merged_down_a_column_counts_for_each_row() => new Sample(Book.Of(
        ("Roads", Book.Sheet("from|to|cost", "a|b|1", "|c|2") + "<mergeCells><mergeCell ref='A2:A3'/></mergeCells>")))
        .Edges.Should().Be("a>b 1; a>c 2");

    [Theory]
    [InlineData("row 2 (cell C2): cost \"#DIV/0!\"", "from|to|cost", "a|b|#DIV/0!")]
    [InlineData("row 3 (cell A3): source \"#N/A\"", "from|to|cost", "a|b|1", "#N/A|b|2")]
    [InlineData("row 3 (cell B3): cost \"#REF!\"", "|a|b", "a|0|1", "b|#REF!|0")]
    [InlineData("row 3 (cell B3): cost \"#SPILL!\"", "|a|b", "a|0|1", "b|#SPILL!|0")]
    [InlineData("row 2 (cell D2): duration \"#CALC!\"", "from|to|cost|duration", "a|b|1|#CALC!")]
    public void An_error_in_a_cell_is_named_with_its_place(string place, params string[] rows) =>
        Read(rows).Error.Should().StartWith($"roads, sheet \"Roads\", {place} is a spreadsheet's error.");

    [Theory]
    [InlineData("<c r='B3'><f>C2</f><v>5</v></c>", "", "a>b 5; b>a 5")]
    [InlineData("<c r='B3' t='str'><f>T(C2)</f><v></v></c>", Recalculate, "a>b 5")]
    [InlineData("<c r='B3'><f>C2-5</f><v>0</v></c>", "", "a>b 5; b>a 0")]
    public void A_formula_counts_by_its_saved_result(string cell, string settings, string edges)
    {
        var sample = new Sample(Book.With(settings, ("Roads", Square(cell))), new() { MatrixZero = MatrixZero.Cost });
        sample.Edges.Should().Be(edges);
        sample.Notices.Should().NotContainMatch("*formula*");
    }

    [Theory]
    [InlineData("<c r='B3'><f>C2</f><v/></c>", "")]
    [InlineData("<c r='B3'><f>C2</f><v>0</v></c>", Recalculate)]
    public void A_cost_that_was_never_worked_out_is_refused(string cell, string settings) =>
        new Sample(Book.With(settings, ("Roads", Square(cell)))).Error
            .Should().Match("*(cell B3): the cost is a formula that was never worked out*save it again.");

    [Fact]
    public void Such_a_formula_does_no_harm_in_a_column_that_is_left_aside()
    {
        string sheet = Book.Sheet("from|to|cost|twice", "a|b|1|7", "|||7").Replace("<v>7</v>", "<f>2*C2</f>");
        var sample = new Sample(Book.Of(("Roads", sheet)));
        sample.Edges.Should().Be("a>b 1");
        sample.Notices.Should().ContainMatch("*no saved results*");
    }

    [Theory]
    [InlineData("C3:D3", "a>b 1; b>b 5; b>c 5; c>a 2")]
    [InlineData("C3:D4", "a>b 1; b>b 5; b>c 5; c>a 2; c>b 5; c>c 5")]
    public void A_cell_that_is_merged_along_a_row_or_over_a_block_fills_it(string range, string edges) =>
        new Sample(Book.Of(("Roads", Book.Sheet("|a|b|c", "a||1", "b||5", "c|2") + Merges(range)))).Edges.Should()
            .Be(edges);

    [Fact]
    public void A_merged_total_is_no_edge_from_itself_to_itself() =>
        new Sample(Book.Of(
            ("Roads", Book.Sheet("Prices||2024", "from|to|cost", "a|b|1", "Total||1") + Merges("A1:B1", "A4:B4"))))
            .Error.Should().Contain("row 4: the target is missing");

    [Fact]
    public void A_row_of_formulas_with_no_results_is_refused_if_values_follow_it() => new Sample(Book.Of(
        ("Roads", Book.Sheet("from|to|cost", "7|7|7", "a|b|1").Replace("<v>7</v>", "<f>Z9</f>"))))
        .Error.Should().Contain("(cell A2): the source is a formula");

    [Fact]
    public void A_zero_beside_true_results_is_told_of_if_the_workbook_asks_to_be_worked_out()
    {
        string sheet = Book.Sheet("from|to|cost", "a|b|0", "b|c|3").Replace("<v>", "<f>Z9</f><v>");
        new Sample(Book.With(Recalculate, ("Roads", sheet))).Notices.Should().ContainMatch("*0 in their place*");
    }

    [Fact]
    public void A_title_or_a_name_that_is_merged_along_a_row_counts_once() => new Sample(Book.Of(
        ("Roads", Book.Sheet("2024", "from|to|cost||note", "a|b|1||new") + Merges("A1:E1", "C2:D2"))))
        .Edges.Should().Be("a>b 1");

    [Theory]
    [InlineData("<c r='A2' s='1'><v>0.3541666666666667</v></c>", "", "08:30:00")]
    [InlineData("<c r='A2' s='1'><v>0.3541666666666667</v></c>", "<workbookPr date1904='1'/>", "08:30:00")]
    [InlineData("<c r='A2' s='1'><v>1.0625</v></c>", "", "25:30:00")]
    [InlineData("<c r='A2' s='2'><v>45658</v></c>", "", "2025-01-01")]
    [InlineData("<c r='A2' s='2' t='str'><f>Z1</f><v>Feb 2025</v></c>", "", "Feb 2025")]
    [InlineData("<c r='A2' s='2' t='inlineStr'><is><t>2025-01-01T10:00+05:00</t></is></c>",
        "",
        "2025-01-01T10:00+05:00")]
    public void A_time_or_a_date_names_a_vertex_and_text_stays_text(string cell, string settings, string vertex) =>
        new Sample(
            Book.With(settings, ("Roads", Book.Sheet("from|to|cost", "9|b|1").Replace("<c r='A2'><v>9</v></c>", cell))))
            .Graph.Vertices.Should().Equal(vertex, "b");

    [Fact]
    public void The_only_sheet_that_holds_edges_is_taken()
    {
        var sample = new Sample(
            Book.Of(("Notes", Book.Sheet("Read me")), Towns, (".Old", Rails.Item2), Roads, ("Empty", "")));
        sample.Edges.Should().Be("a>b 1.5");
        sample.Notices.Should().ContainSingle().Which.Should().Match("*\"Roads\"*--sheet*");
    }

    [Fact]
    public void Among_several_sheets_of_edges_the_option_chooses()
    {
        byte[] book = Book.Of(Roads, Towns, Rails);
        new Sample(book).Error.Should().Match("*\"Roads\", \"Rails\". Use --sheet*");
        new Sample(book, new() { Sheet = "rails" }).Edges.Should().Be("a>b 7");
        new Sample(book, new() { Sheet = "3" }).Edges.Should().Be("a>b 7");
        new Sample(book, new() { Sheet = "Ferries" }).Error.Should().Match("*\"Roads\", \"Towns\", \"Rails\".");
        new Sample("a,b,1", new() { Sheet = "Roads" }).Error.Should().Contain("no workbook");
    }

    [Fact]
    public void A_workbook_may_be_gzipped() => new Sample(GzipTests.Pack(Book.Of(Roads))).Edges.Should().Be("a>b 1.5");

    // The file has the rows from|to|cost, Zürich|7|1.5 and 7|Chur|2 in its second sheet, and a note in its first.
    [Fact]
    public void The_older_format_is_read_too() =>
        GraphReader.Read(Path.Join(AppContext.BaseDirectory, "Reading", "roads.xls")).Edges
            .Select(edge => (edge.Source, edge.Target, edge.Cost))
            .Should().Equal(("Zürich", "7", 1.5), ("7", "Chur", 2));

    [Fact]
    public void A_size_that_is_only_declared_takes_no_memory()
    {
        byte[] book = Book.Of(("Roads", "<dimension ref='A1:XFD1048576'/>" + Roads.Item2));
        long before = GC.GetAllocatedBytesForCurrentThread();

        new Sample(book).Edges.Should().Be("a>b 1.5");

        (GC.GetAllocatedBytesForCurrentThread() - before).Should().BeLessThan(10_000_000);
    }

    [Theory]
    [InlineData("XFD", 1_048_576, "1,048,576 rows and 16,384 columns")]
    [InlineData("AAAAA", 3, "3 rows and 475,255 columns")]
    public void A_sheet_that_reaches_too_far_is_refused_before_a_row_is_made(string column, int row, string size)
    {
        string far = $"<row r='{row}'><c r='{column}{row}'><v>1</v></c></row></sheetData>";
        new Sample(Book.Of(("Roads", Roads.Item2.Replace("</sheetData>", far)))).Error.Should().Contain(size);
    }

    [Fact]
    public void A_workbook_that_would_unpack_past_the_limit_is_refused_unread()
    {
        // An entry of a zip file's directory gives its unpacked size 24 bytes after its signature.
        byte[] book = Book.Of(Roads);
        BinaryPrimitives.WriteInt32LittleEndian(
            book.AsSpan(book.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 24), 1 << 30);
        new Sample(book).Error.Should().Contain("unpacks to more than the limit");
    }

    [Fact]
    public void Another_archive_or_a_damaged_workbook_is_named_for_what_it_is()
    {
        new Sample(Book.Zip(("roads.csv", "a,b,1"))).Error.Should().Match("roads: *zip archive*Unpack*");
        new Sample(Book.Zip(("mimetype", "spreadsheet"))).Error.Should().Contain("OpenDocument");
        new Sample(Book.Zip(("xl/workbook.xml", ""), ("xl/sharedStrings.xml", "<sst uniqueCount='2000000000'/>")))
            .Error.Should().Contain("more texts than it holds");
        new Sample([0xD0, 0xCF, 0x11, 0xE0, .. new byte[26], 30, .. new byte[999]]).Error.Should().Contain("sectors");
        new Sample(Book.Of(Roads)[..200]).Error.Should().Contain("damaged");
    }

    private static string Square(string cell) =>
        Book.Sheet("|a|b", "a|0|5", "b|9|0").Replace("<c r='B3'><v>9</v></c>", cell);

    private static string Merges(params string[] ranges) =>
        $"<mergeCells>{string.Concat(ranges.Select(range => $"<mergeCell ref='{range}'/>"))}</mergeCells>";

    private static Sample Read(params string[] rows) => new(Book.Of(("Roads", Book.Sheet(rows))));
}
