using System.Globalization;
using System.Xml.Linq;
using CsCheck;
using RatedPaths.Pictures;
using RatedPaths.Testing;

namespace RatedPaths.Cli.Tests;

public class ChartTests
{
    // A lap changes the cost by 1 + (λ − 1)·−5, which is a gain above λ = 1.2.
    private const string Edges = "from,to,cost,label\na,a,1,x_{1}<b>\na,y,-5,go^{2}";

    [Fact]
    public void A_chart_has_each_breakpoint_and_walk_with_the_text_as_typed() =>
        WordsOf(Edges, "--sink y --lambda-min 0.5 --lambda-max 2").Should().Contain(
        [
            "1.2",
            "λ from 0.5 to 1.2: a → y (go^{2})",
            "λ from 1.2 to 2: unbounded, laps of a → a (x_{1}<b>)",
        ]);

    // The plan earns 1 / (1 − λ), which runs from 2 to 10.
    [Fact]
    public void The_axis_of_a_chart_spans_the_rewards() =>
        WordsOf("from,to,cost\na,a,1", "--plan --maximize --lambda-min 0.5 --lambda-max 0.9")
            .Should().Contain(["Best reward", "10", "λ from 0.5 to 0.9: repeat a → a for ever"]).And.NotContain("12");

    [Theory]
    [InlineData("a,y,1", "--sink y --lambda-min 1 --lambda-max 1")]
    [InlineData("a,y,0", "--sink y --lambda-min 0 --lambda-max 1e300")]
    [InlineData("y,a,1", "--sink y --lambda-min 1 --lambda-max 2")]
    [InlineData("a,y,1", "--sink a --lambda-min 1 --lambda-max 2")]
    [InlineData("a,a,1\na,y,1", "--sink y --exactly 12 --lambda-min 1 --lambda-max 1e30")]
    public void A_chart_is_drawn_whatever_the_range(string edges, string options) =>
        WordsOf($"from,to,cost\n{edges}", options).Should().Contain(words => words.StartsWith("λ from"))
            .And.NotContain(words => words.Contains("NaN"));

    // The cost is 25,000,000 + 100 λ.
    [Fact]
    public void Ticks_near_a_large_number_have_the_digits_that_differ() =>
        WordsOf("from,to,cost\na,b,25000000\nb,y,100", "--sink y --lambda-min 1 --lambda-max 2")
            .Should().Contain(["25,000,100", "25,000,200"]);

    [Fact]
    public void The_ticks_of_each_axis_differ_and_span_its_numbers() => Gen.Select(
        Gen.Int[-290, 290], Gen.Int[-18, 3], Gen.Double[-9, 9], Gen.Int[-15, 0]).ForAll(
        draw =>
        {
            double size = Math.Pow(10, draw.Item1 / (draw.Item2 % 2 == 0 ? 1 : 20)), width = Math.Pow(10, draw.Item4);
            RatedGraph<int> graph = [new(0, 1, draw.Item3 * size), new(1, 2, size * Math.Pow(10, draw.Item2))];

            string svg = RatedProblem.On(graph).To(2).Sweep(0, 1, 1 + width).ToSvg();

            // The ticks of the first axis come before its title, and those of the second between the titles.
            string[] words = [.. WordsIn(svg).Skip(1)];
            (int first, int second) = (Array.IndexOf(words, "λ"), Array.IndexOf(words, "Best cost"));
            ShouldSpan(words[..first], 1);
            ShouldSpan(words[(first + 1)..second], graph.Edges[0].Cost + graph.Edges[1].Cost);
        },
        count: 40);

    // The plan costs 1 / (1 − λ).
    [Fact]
    public void A_chart_reaches_the_ends_of_its_range() =>
        WordsOf("from,to,cost\na,a,1", "--plan --lambda-min 0.5 --lambda-max 0.999999").Should().Contain("1,000,000");

    [Fact]
    public void A_chart_of_costs_that_all_overflow_has_no_axis_of_costs() =>
        WordsOf("from,to,cost\na,a,1\na,y,1", "--sink y --exactly 1200 --lambda-min 2 --lambda-max 3")
            .Should().Contain("λ").And.NotContain("Best cost");

    // At λ the two walks cost 1 + λ and 2.00000001.
    [Fact]
    public void Breakpoints_that_are_close_read_differently() =>
        WordsOf("from,to,cost\na,b,1\nb,y,1\na,y,2.00000001", "--sink y --lambda-min 1 --lambda-max 1.00000003")
            .Should().Contain("λ from 1.00000001 to 1.00000003: a → y");

    private static void ShouldSpan(string[] ticks, double number)
    {
        double[] values = [.. ticks.Select(tick => double.Parse(tick, CultureInfo.InvariantCulture))];
        values.Should().HaveCountGreaterThan(1).And.OnlyHaveUniqueItems().And.BeInAscendingOrder();
        double step = values[1] - values[0];
        values.Zip(values.Skip(1), (a, b) => (b - a) / step).Should().OnlyContain(gap => Math.Abs(gap - 1) < 0.01);
        number.Should().BeInRange(values[0] - (1.01 * step), values[^1] + (1.01 * step));
    }

    private static IEnumerable<string> WordsOf(string edges, string options) =>
        WordsIn(Tool.Run(edges, $"sweep - --source a {options} --format svg").Answer);

    private static IEnumerable<string> WordsIn(string svg) => XDocument.Parse(svg).Descendants()
        .Where(element => element.Name.LocalName == "text").Select(element => element.Value);
}
