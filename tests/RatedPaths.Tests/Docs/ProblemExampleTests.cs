using System.Diagnostics.CodeAnalysis;
using RatedPaths.Rules;

namespace RatedPaths.Tests.Docs;

/// <summary>The examples and the table of the page on problems.</summary>
public class ProblemExampleTests
{
    [Fact]
    public void The_rush_takes_the_dear_road_to_the_mill()
    {
        RatedGraph<string> roads =
        [
            new("Depot", "Mill", cost: 2, duration: 3), new("Depot", "Mill", cost: 5, duration: 1),
            new("Mill", "Harbour", cost: 4, duration: 2), new("Depot", "Harbour", cost: 7, duration: 1),
        ];

        RatedProblem<string> trip = RatedProblem.On(roads).At(1.05).To("Harbour");
        PathTree<string> tree = trip.FindTree();  // the same as RatedPathSolver.FindTree(roads, "Harbour", 1.05)

        RatedProblem<string> rush = trip.Via("Mill").Limited(Transitions.AtMost(6)).Limited(Transitions.WithinTime(4));
        double cost = rush.FindPath("Depot").Cost;  // 5 + 1.05·4, since the cheap road to the mill is too slow

        tree.CostOf("Depot").Should().BeApproximately(2 + (1.05 * 1.05 * 1.05 * 4), 1e-12);
        cost.Should().BeApproximately(5 + (1.05 * 4), 1e-12);
    }

    [Fact]
    [SuppressMessage("Performance", "CA1859", Justification = "The example shows the interface.")]
    public void The_tickets_are_rows()
    {
        (string From, string To, double Price)[] rows =
            [("Oslo", "Bonn", 90), ("Bonn", "Lima", 700), ("Oslo", "Lima", 900)];

        var flights = rows.ToRatedGraph(row => row.From, row => row.To, row => row.Price);
        IRatedWalk<string> walk = RatedProblem.On(flights).To("Lima").FindPath("Oslo").GetPathOrThrow();
        var tickets = walk.Edges.Select(flights.OriginalEdge);  // the first two rows

        tickets.Should().Equal(rows[..2]);
    }

    [Fact]
    public void The_table_of_questions_and_terms_is_that_of_the_code()
    {
        static string CellOf(Handling handling) =>
            handling.Refusal is not null ? "**no**" : handling.IsDerived ? "c" : "✓";

        IEnumerable<string> rows = File.ReadLines(Path.Combine(ManualTests.Root, "docs", "problems.md"))
            .SkipWhile(line => !line.StartsWith("|Question|", StringComparison.Ordinal)).Skip(2)
            .TakeWhile(line => line.Length > 0)
            .Select(line => string.Join(' ', line.Split('|', StringSplitOptions.TrimEntries)[4..^1]));

        rows.Should().Equal(Enum.GetValues<Question>().Select(question =>
            string.Join(' ', Enum.GetValues<Term>().Select(term => CellOf(TermTable.Of(question, term))))));
    }
}
