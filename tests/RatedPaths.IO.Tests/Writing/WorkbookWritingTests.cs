using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using ExcelDataReader;

namespace RatedPaths.IO.Tests;

public class WorkbookWritingTests
{
    [Fact]
    public void A_workbook_has_the_columns_of_CSV_with_numbers_as_numbers_and_names_as_text()
    {
        object[][] rows = Sheets(Write([new("007", "7", 1.5), new("7", "end", 10)], "end")).Single();

        rows[0].Should().Equal("vertex", "outcome", "cost", "log10Cost", "next", "edge");
        rows[1].Should().Equal("007", "optimal", 1.5 + (2 * 10), null, "7", 0.0);
        rows[3].Should().Equal("end", "optimal", 0.0, null, null, null);
    }

    [Theory]
    [InlineData("=1+1")]
    [InlineData("<b>&amp;")]
    [InlineData(" padded ")]
    [InlineData("bell\a\r\nline")]
    [InlineData("_x0041_")]
    [InlineData("_x0041\a")]
    [InlineData("_x005F_x0041_")]
    [InlineData("東京 🚄")]
    public void A_name_comes_back_as_it_was_and_is_never_a_formula(string name)
    {
        byte[] book = Write([new(name, "end", 1)], "end");

        Sheets(book).Single()[1][0].Should().Be(name);
        using var zip = new ZipArchive(new MemoryStream(book));
        using var sheet = new StreamReader(zip.GetEntry("xl/worksheets/sheet1.xml").Open());
        sheet.ReadToEnd().Should().NotContain("<f>");
    }

    // pandas reads the XML, and undoes no escape of a workbook's own.
    [Theory]
    [InlineData("site_x1200")]
    [InlineData(" padded ")]
    [InlineData("tab\t")]
    [InlineData("two\nlines\n")]
    public void A_name_that_XML_can_hold_stands_as_it_is_in_a_cell_with_a_reference(string name)
    {
        using var zip = new ZipArchive(new MemoryStream(Write([new(name, "end", 1)], "end")));

        XElement cell = XDocument.Load(zip.GetEntry("xl/worksheets/sheet1.xml").Open()).Descendants()
            .Single(element => (string)element.Attribute("r") == "A2");

        cell.Value.Should().Be(name);
        cell.Descendants().Attributes(XNamespace.Xml + "space").Single().Value.Should().Be("preserve");
    }

    [Fact]
    public void A_name_that_no_cell_can_hold_is_refused() =>
        Assert.Throws<NotSupportedException>(() => Write([new(new string('x', 40_000), "end", 1)], "end"))
            .Message.Should().Contain("too long for a cell");

    [Fact]
    public void Rows_that_do_not_fit_a_sheet_go_on_in_the_next()
    {
        const int RowsInSheet = 1 << 20;
        var builder = new RatedGraphBuilder<int>();
        for (int vertex = 0; vertex < RowsInSheet; vertex++)
        {
            builder.AddVertex(vertex);
        }

        using var output = new MemoryStream();
        ResultWriter.Write(output, RatedPathSolver.FindTree(builder.Build(), 0, 1), ResultFormat.Xlsx);

        using var zip = new ZipArchive(output);
        using var second = new StreamReader(zip.GetEntry("xl/worksheets/sheet2.xml").Open());
        second.ReadToEnd().Should().ContainAll(">vertex<", $">{RowsInSheet - 1}<").And.NotContain($"{RowsInSheet - 2}");
    }

    private static byte[] Write(RatedGraph<string> graph, string sink)
    {
        using var output = new MemoryStream();
        ResultWriter.Write(output, RatedPathSolver.FindTree(graph, sink, 2), ResultFormat.Xlsx);
        output.CanWrite.Should().BeTrue();
        return output.ToArray();
    }

    private static List<object[][]> Sheets(byte[] book)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(book));
        List<object[][]> sheets = [];
        do
        {
            List<object[]> rows = [];
            while (reader.Read())
            {
                rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue)]);
            }

            sheets.Add([.. rows]);
        }
        while (reader.NextResult());
        return sheets;
    }
}
