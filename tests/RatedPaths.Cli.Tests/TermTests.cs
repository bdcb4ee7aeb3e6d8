namespace RatedPaths.Cli.Tests;

/// <summary>The options for terms, in each command that takes them.</summary>
public class TermTests
{
    private const string Graph = "from,to,cost\nx,a,1\na,y,1\nx,m,4\nm,y,8\n";

    [Theory]
    [InlineData("path - --source x --sink y", "x")]
    [InlineData("path - --source x --sink y --simple --best 2", "x")]
    [InlineData("path - --source x --sink y --ties", "x")]
    [InlineData("tree - --sink y", "x")]
    [InlineData("plan - --sink y", "x")]
    [InlineData("from - --source x", "y")]
    [InlineData("matrix - --source x --sink y", "x")]
    public void Each_command_takes_each_term(string command, string vertex)
    {
        foreach (string route in new[] { "--via m", "--not-through a --not-through x", "--avoid a" })
        {
            string terms = $"--lambda 2 --rate-from 1=3 --pay-on-arrival --at-most 2 --within-time 9 {route}";

            Run run = Tool.Run(Graph, $"{command} {terms} --format json");

            var result = run.Results.First(each => (string)each["vertex"] == vertex);
            ((double)result["cost"]).Should().Be((2 * 4) + (6 * 8));
            run.Answer.Should().Contain("\"paidOnArrival\":true");
        }
    }

    [Theory]
    [InlineData("path - --source x --sink y")]
    [InlineData("from - --source x")]
    [InlineData("matrix - --source x --sink y")]
    public void A_horizon_beside_a_destination_is_said_to_be_no_deadline(string command) =>
        Tool.Run(Graph, $"{command} --lambda 1 --horizon 1").Error.Should().Contain("use --within-time");

    [Theory]
    [InlineData("tree - --sink y --format dot")]
    [InlineData("from - --source x")]
    [InlineData("lp - --sink y")]
    public void The_output_tells_of_the_route(string command) =>
        Tool.Run(Graph, $"{command} --lambda 1 --via m --not-through a").Answer.Should().Contain("via m")
            .And.Contain("not through a");

    [Fact]
    public void A_sweep_takes_its_range_as_growth_rates()
    {
        Run run =
            Tool.Run(Graph, "sweep - --source x --sink y --growth-rate-min -50% --growth-rate-max 25% --format json");

        run.Answer.Should().Contain("\"lambdaMin\":0.5,\"lambdaMax\":1.25");
    }
}
