using System.Globalization;
using RatedPaths.Testing;

namespace RatedPaths.IO.Tests.LinearPrograms;

public class LinearProgramWriterTests
{
    private static readonly string[] AwkwardNames =
    [
        "End", "e1", "a\nEnd\n", "x\r\\ y", "+ 3 alpha_0 <= 1",
        "\0\t\u007f", "Zürich 東京 😀", "\ud800", "", new('n', 2000),
    ];

    // A chain at λ = 1/2 whose nine edges cost 1 each, so that the whole costs 2 − 2^−8.
    private static LinearProgram<string> AwkwardProgram => LinearProgram.SinglePair(
        [.. AwkwardNames.Zip(AwkwardNames.Skip(1), (source, target) => new RatedEdge<string>(source, target, 1))],
        AwkwardNames[0],
        AwkwardNames[^1],
        0.5);

    [Fact]
    public void A_program_is_written_the_same_in_every_culture()
    {
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "−" } };
        RatedGraph<string> graph = [new("x", "x", -1.5), new("x", "y", 10)];
        using var writer = new StringWriter();

        LinearProgramWriter.Write(LinearProgram.SinglePair(graph, "x", "y", lambda: 0.5), writer);

        writer.ToString().Should().Be("""
            \ The single-pair program at lambda = 0.5, free transitions: 2 variables, 1 row
            \ alpha_0: the edge from "x" to "x"
            \ alpha_1: the edge from "x" to "y"
            Minimize
             cost: - 1.5 alpha_0 + 10 alpha_1
            Subject To
            \ the vertex "x"
             balance_0: + 0.5 alpha_0 + alpha_1 = 1
            Bounds
            End

            """);
    }

    [Fact]
    public void Any_vertex_name_stays_in_short_ASCII_comments()
    {
        using var writer = new StringWriter();

        LinearProgramWriter.Write(AwkwardProgram, writer);

        string[] lines = writer.ToString().Split('\n');
        lines.Should().OnlyContain(line => line.Length <= 255 && line.All(letter => letter >= ' ' && letter <= '~'));
        lines.Count(line => line == "End").Should().Be(1);
        lines.Should().Contain("\\ the vertex \"a\\u000AEnd\\u000A\"");
    }

    [GlpsolFact]
    public void Glpsol_reads_a_program_with_any_vertex_names()
    {
        Glpsol.Optimum(AwkwardProgram).Should().Be(2 - (1.0 / 256));
        Glpsol.Optimum(AwkwardProgram.Dual()).Should().Be(2 - (1.0 / 256));
    }

    [GlpsolFact]
    public void Glpsol_reads_a_sum_that_fills_many_lines()
    {
        RatedGraph<int> star = [.. Enumerable.Range(1, 500).Select(i => new RatedEdge<int>(i, 0, i)), new(0, -1, 0)];

        Glpsol.Optimum(LinearProgram.Tree(star, -1, 1.05)).Should().BeApproximately(500 * 501 / 2, 1e-6);
    }

    [GlpsolFact]
    public void Glpsol_gets_the_cost_of_a_flow()
    {
        for (int seed = 0; seed < 60; seed++)
        {
            SmallFlow small = SmallFlows.Of(seed) with { Maximizes = false };
            double optimum = Glpsol.Optimum(LinearProgram.Flow(small.Problem, small.Rows));

            Assert.Equal(small.Problem.FindFlow(small.Rows).Cost, optimum, 1e-8);
        }
    }

    [GlpsolFact]
    public void Glpsol_gets_the_hard_cases_from_every_program_and_its_dual()
    {
        // glpsol's tolerances are absolute, so it cannot tell these costs apart.
        foreach (HardCase hard in HardCases.All.Where(hard => hard.Name != "tiny costs are costs"))
        {
            foreach ((string source, (_, double cost)) in hard.Expected)
            {
                ShouldHaveOptimum(
                    LinearProgram.SinglePair(hard.Graph, source, hard.Sinks, hard.Lambda, hard.Transitions),
                    cost,
                    hard);
            }

            double sum = hard.Expected
                .Where(pair => pair.Value.Outcome != PathOutcome.Unreachable)
                .Where(pair => hard.Transitions.Least > 0 || hard.Sinks.All(sink => sink.Vertex != pair.Key))
                .Sum(pair => pair.Value.Cost);
            ShouldHaveOptimum(LinearProgram.Tree(hard.Graph, hard.Sinks, hard.Lambda, hard.Transitions), sum, hard);
        }
    }

    [GlpsolFact]
    public void Glpsol_gets_the_bound_of_the_relaxation()
    {
        HardCase hard = HardCases.Named("where the paper's k-transition program gives 3");

        ShouldHaveOptimum(LinearProgram.Relaxation(hard.Graph, "x", new("y", 5), 2, 2), 3 + (4 * 5), hard);
    }

    private static void ShouldHaveOptimum(LinearProgram<string> program, double expected, HardCase hard)
    {
        double allowance = double.IsFinite(expected) ? 1e-9 * Math.Abs(expected) : 0;
        Glpsol.Optimum(program).Should().BeApproximately(expected, allowance, $"{hard.Name}: {program}");
        Glpsol.Optimum(program.Dual()).Should().BeApproximately(expected, allowance, $"{hard.Name}: {program.Dual()}");
    }
}
