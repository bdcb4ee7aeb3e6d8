namespace RatedPaths.Cli.Tests;

public class TimeTests
{
    private const string Plan = "plan - --lambda 0.5 --horizon 3 --time-column year --start-time 2030";
    private const string Trains = "from,to,cost,duration,leaves\na,b,3,90,420\nb,c,6,30,540\na,a,1,1,\nb,b,0,1,";

    private static readonly string Yearly = Tool.Sample("yearly.csv");

    [Fact]
    public void Steps_have_the_files_own_times_and_weights_from_the_start()
    {
        Run run = Tool.Run(Yearly, $"{Plan} --source old --verify --format json");

        ((int)run.Json["startTime"]).Should().Be(2030);
        run.Results.Single()["steps"].AsArray().Select(step => ((int)step["time"], (double)step["weight"]))
            .Should().Equal((2030, 1), (2031, 0.5), (2032, 0.25));
        run.Costs.Should().Equal(10 + (55 * 0.5) + (3 * 0.25));
    }

    [Fact]
    public void Moves_by_time_are_listed_state_by_state_in_the_money_of_their_time() =>
        Tool.Run(Yearly, $"{Plan} --times --verify --format csv").Answer.ReplaceLineEndings("\n").Should().Be(
            """
            vertex,outcome,cost,log10Cost,next,edge,label,time
            old,optimal,38.25,,old,0,keep,2030
            old,optimal,56.5,,new,3,replace,2031
            old,optimal,60,,new,5,replace,2032
            new,optimal,5.25,,new,6,keep,2030
            new,optimal,4.5,,new,6,keep,2031
            new,optimal,3,,new,6,keep,2032

            """.ReplaceLineEndings("\n"));

    [Fact]
    public void After_a_deadline_every_state_is_unreachable() =>
        Tool.Run(Yearly, $"{Plan} --times --source new --sink new --within-time 1 --verify --format json").Results
            .Select(result => (string)result["outcome"]).Should().Equal("optimal", "optimal", "unreachable");

    [Fact]
    public void An_avoided_state_keeps_its_times() =>
        Tool.Run(Yearly, $"{Plan} --times --source new --avoid new --format json").Results
            .Select(result => ((int)result["time"], (string)result["outcome"]))
            .Should().Equal((2030, "unreachable"), (2031, "unreachable"), (2032, "unreachable"));

    [Fact]
    public void A_long_wait_is_one_row_of_a_table() =>
        Tool.Run(Trains, "path - --source a --sink c --lambda 1 --time-column leaves").Answer.Should()
            .Contain("1–420").And.Contain("422–451").And.Contain("a ×421 → b ×31 → c costs 429");

    [Theory]
    [InlineData("path - --sink b --exactly 2147483647")]
    [InlineData("plan - --horizon 2147483647")]
    public void A_walk_that_is_past_the_memory_limit_is_left_out_and_its_cost_is_given(string line)
    {
        const string Ring = "from,to,cost\na,b,1\nb,a,1";

        Run run = Tool.Run(Ring, $"{line} --source a --lambda 0.5 --format json");

        run.Costs.Should().Equal(2);
        run.Results.Single().AsObject().Should().NotContainKey("steps");
        run.Error.Should().StartWith("The walk is left out.").And.Contain("--memory-limit");
        Tool.Run(Ring, $"{line} --source a --lambda 0.5").Answer.Should().Contain("too long to list");
    }

    [Theory]
    [InlineData("", "Use --start-time 420")]
    [InlineData("--start-time 541", "after the file's last time, 540")]
    [InlineData("--start-time 400 --rate-from 30=0.9", "same clock as --start-time")]
    public void Times_that_may_be_meant_otherwise_get_a_notice(string options, string notice) =>
        Tool.Run(Trains, $"tree - --sink c --lambda 1 --time-column leaves {options}".Trim()).Error.Should()
            .Contain(notice);

    [Theory]
    [InlineData("plan - --lambda 0.5 --times", "--times needs --horizon")]
    [InlineData("plan - --lambda 0.5 --times --horizon 0", "at least 1")]
    [InlineData("plan - --lambda 0.5 --times --horizon 2 --paths", "--paths")]
    [InlineData("plan - --lambda 0.5 --times --horizon 2 --via new", "hangs on the walk so far")]
    [InlineData("plan - --lambda 0.5 --start-time 1.5", "--start-time must be a whole number")]
    [InlineData("cycle - --time-column year", "--time-column")]
    public void What_has_no_meaning_is_refused(string line, string message) =>
        Tool.Run(Yearly, line).Message.Should().Contain(message);
}
