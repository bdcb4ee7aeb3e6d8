using System.Globalization;
using CsCheck;
using RatedPaths.Testing;

namespace RatedPaths.IO.Tests.Reading;

public class CostTests
{
    private const string Gaps = "from,to,cost\na,b,1\nb,c,\nc,d,n/a\nd,e,\n";

    [Theory]
    [InlineData("1.5e3", 1500)]
    [InlineData("+.5", 0.5)]
    [InlineData("−2", -2)]
    [InlineData("1,5", 1.5)]
    [InlineData("0,125", 0.125)]
    [InlineData("1234,567", 1234.567)]
    [InlineData("1,234.5", 1234.5)]
    [InlineData("-1.234,5", -1234.5)]
    [InlineData("1\u00A0234,5", 1234.5)]
    [InlineData("1'234.5", 1234.5)]
    [InlineData("1,234,567", 1234567)]
    [InlineData("-0x1.8p1", -3)]
    [InlineData("1.5D+01", 15)]
    [InlineData("-25d-2", -0.25)]
    public void A_number_with_one_reading_needs_no_option(string text, double cost) =>
        Costs(';', null, text).Graph.Edges[0].Cost.Should().Be(cost);

    [Theory]
    [InlineData("NaN")]
    [InlineData("Infinity")]
    [InlineData("n/a")]
    [InlineData("-")]
    public void What_stands_for_no_number_is_refused_with_the_option_that_skips_it(string text) =>
        Costs(';', null, "0.5", text).Error.Should().Be(
            $"roads, line 3: cost \"{text}\" is not a number. " +
            "Use --missing-cost to skip such rows or give them a cost.");

    [Theory]
    [InlineData("1e999")]
    [InlineData("1,23,4")]
    [InlineData("1.2.3")]
    [InlineData("0x10")]
    [InlineData("Oslo")]
    [InlineData("3D4")]
    public void Other_text_may_be_a_label_so_it_is_refused_without_that_advice(string text) =>
        Costs(';', null, "0.5", text).Error.Should().Be(
            $"roads, line 3: cost \"{text}\" is not a number. Correct it, or empty the cell if it stands for no cost.");

    [Theory]
    [InlineData("12 km")]
    [InlineData("$1,200.50")]
    [InlineData("3,50 €")]
    [InlineData("3-")]
    public void A_number_with_a_unit_is_refused_with_its_own_remedy(string text) => Costs(';', null, text).Error
        .Should().Match($"roads, line 2: cost \"{text}\" is not a number. Save costs with no unit or currency sign.");

    [Theory]
    [InlineData(';', "1.234")]
    [InlineData(';', "1,234")]
    [InlineData('\t', "1,234")]
    [InlineData(',', "\"1,234\"")]
    public void A_number_with_two_readings_is_refused(char delimiter, string text) =>
        Costs(delimiter, null, "7", text).Error.Should().Match("roads, line 3: *ambiguous*--decimal-mark*");

    [Theory]
    [InlineData('.', 1.234)]
    [InlineData(',', 1234)]
    public void The_option_or_another_number_settles_the_decimal_mark(char mark, double cost)
    {
        Costs(';', mark, "1.234").Graph.Edges[0].Cost.Should().Be(cost);
        Costs(';', null, "1.234", $"2{mark}5").Graph.Edges[0].Cost.Should().Be(cost);
    }

    [Fact]
    public void A_mark_that_is_taken_to_part_thousands_is_told() =>
        Costs(';', null, "1.234", "2,5").Notices.Should().ContainMatch("roads, line 2: *thousands*");

    [Fact]
    public void Between_commas_a_point_is_a_decimal_mark() => Costs(',', null, "1.234").Edges.Should().Be("a>b 1.234");

    [Fact]
    public void A_file_has_one_decimal_mark() =>
        Costs(';', null, "1.5", "2,5").Error.Should().Match("roads, line 3: cost \"2,5\" does not fit*");

    [Fact]
    public void Every_number_is_rounded_as_the_runtime_rounds_it()
    {
        Gen<string> plain = Gen.Select(
            Gen.Long[-999_999_999, 999_999_999], Gen.String[Gen.Char['0', '9'], 1, 12], (a, b) => $"{a}.{b}");
        Gen<string> any = Gen.Double.Where(double.IsFinite).Select(x => x.ToString("R", CultureInfo.InvariantCulture));
        Gen.OneOf(plain, any).Array[20].ForAll(
            texts => Costs(',', null, texts).Graph.Edges.Select(edge => edge.Cost).Should()
                .Equal(texts.Select(text => double.Parse(text, CultureInfo.InvariantCulture))),
            count: 100);
    }

    [Fact]
    public void A_missing_cost_is_refused_by_default() =>
        new Sample(Gaps).Error.Should().Match("roads, line 3: the cost is missing. Use --missing-cost*");

    [Fact]
    public void Skipped_edges_are_counted_and_leave_their_vertices()
    {
        var sample = new Sample(Gaps, new() { MissingCost = MissingCost.Skip });
        sample.Edges.Should().Be("a>b 1");
        sample.Graph.Vertices.Should().Equal("a", "b", "c", "d", "e");
        sample.Notices.Should().Equal(
            "roads, from line 3: skipped 2 rows with no cost.",
            "roads, line 4: skipped 1 row with a cost that is not a number.");
    }

    [Fact]
    public void A_missing_cost_can_be_filled_in() =>
        new Sample(Gaps, new() { MissingCost = MissingCost.Use(9) }).Edges.Should().Be("a>b 1; b>c 9; c>d 9; d>e 9");

    [Fact]
    public void Skipping_does_not_hide_an_ambiguous_number() =>
        new Sample("a;b;1,234", new() { MissingCost = MissingCost.Skip }).Error.Should().Contain("ambiguous");

    private static Sample Costs(char delimiter, char? mark, params string[] costs) => new(
        $"from{delimiter}to{delimiter}cost\n" + string.Concat(costs.Select(x => $"a{delimiter}b{delimiter}{x}\n")),
        new() { DecimalMark = mark });
}
