using System.Globalization;

namespace RatedPaths.Tests.Docs;

/// <summary>The examples of the README, line for line.</summary>
public sealed class ReadmeTests : IDisposable
{
    private StringWriter Console { get; } = new(CultureInfo.InvariantCulture) { NewLine = "" };

    public void Dispose() => Console.Dispose();

    [Fact]
    public void The_tree_takes_the_dear_edge_first()
    {
        RatedGraph<string> roads = [new("a", "b", 1), new("b", "d", 5), new("a", "c", 6), new("c", "d", 1)];
        PathTree<string> tree = RatedPathSolver.FindTree(roads, sink: "d", lambda: 2);
        Console.WriteLine(tree["a"]);  // a → c → d costs 8

        Console.ToString().Should().Be("a → c → d costs 8");
    }

    // A lap costs 1 + 4/2, and each is worth a quarter of the one before.
    [Fact]
    public void The_plan_replaces_every_other_year()
    {
        RatedGraph<int> ages = [new(1, 2, 1, "keep"), new(2, 2, 9, "keep"), new(2, 1, 4, "replace")];
        Console.WriteLine(RatedProblem.On(ages).At(0.5).FindPlan()[1]);  // repeat (keep, replace) for ever: costs 4

        Console.ToString().Should().Be("repeat (keep, replace) for ever: costs 4");
    }

    // Waiting for ever costs 9 / 0.05 = 180, and repairing each time 96.8.
    [Fact]
    public void The_policy_repairs()
    {
        RatedGraph<string> pump =
        [
            new("on", "on", 0, "run") { Probability = 0.8 }, new("on", "off", 0, "run") { Probability = 0.2 },
            new("off", "off", 9, "wait"), new("off", "on", 24, "repair"),
        ];
        Console.WriteLine(RatedProblem.On(pump).At(0.95).FindPolicy().MoveOf("off")?.Label);  // repair

        Console.ToString().Should().Be("repair");
    }

    [Fact]
    public void The_flow_fills_the_cheap_lane()
    {
        RatedGraph<string> lanes = [new("mill", "shop", 1) { Capacity = 30 }, new("mill", "shop", 4)];
        var flow = RatedProblem.On(lanes).FindFlow([FlowAmount.Supply("mill", 100), FlowAmount.Demand("shop", 40)]);
        Console.WriteLine(flow.Cost);  // 70: thirty at 1, and ten at 4

        Console.ToString().Should().Be("70");
    }
}
