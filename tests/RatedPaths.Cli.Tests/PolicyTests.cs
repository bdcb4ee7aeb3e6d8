using System.Text;
using System.Xml.Linq;
using RatedPaths.IO;

namespace RatedPaths.Cli.Tests;

public class PolicyTests
{
    // Tossing costs 2 a time and takes two on average.
    private const string Coin = "from,action,to,p,cost\na,toss,a,1/2,1\na,toss,z,1/2,3\na,walk,z,1,9\n";
    private const string Solve = "policy - --lambda 1 --sink z";

    [Fact]
    public void The_table_of_moves_gives_each_with_its_worth_and_its_outcomes() =>
        Tool.Run(Coin, $"{Solve} --moves").Rows.Should().Equal(
            "State|Outcome|Action|Cost|Leads to", "a|optimal|toss|4|a (50%), z (50%)", "||walk|9|z", "z|optimal||0|");

    [Fact]
    public void Csv_has_a_row_for_each_state_time_and_move() =>
        Tool.Run(Coin, $"{Solve} --source a --horizon 2 --start-time 7 --times --moves --format csv").Answer.TrimEnd()
            .Split('\n').Select(line => string.Join(' ', line.Split(',').Where((_, column) => column != 3)))
            .Should().Equal(
                "vertex outcome cost edge rank moveCost label time",
                "a optimal 3 0 1 3 toss 7",
                "a optimal 3 2 2 9 walk 7",
                "a optimal 2 0 1 2 toss 8",
                "a optimal 2 2 2 9 walk 8");

    [Fact]
    public void The_picture_has_each_best_move_with_its_outcomes_and_their_chances()
    {
        XDocument.Parse(Tool.Run(Coin, $"{Solve} --format svg").Answer).Descendants()
            .Where(element => element.Name.LocalName == "text").Select(element => element.Value)
            .Should().Contain(["toss: 4", "stays 50%: 1", "50%: 3"]).And.NotContainMatch("*walk*");
        Tool.Run(Coin, $"{Solve} --format dot").Answer.Should().Contain("v0 -> v1 [label=\"50%: 3\"");
    }

    [Fact]
    public void Of_a_large_model_the_picture_and_the_table_show_a_part()
    {
        const string Line = "policy - --lambda 1 --sink v500 --probability-column none";

        Tool.Run(Tool.Chain(500), $"{Line} --source v100 --format dot").Answer.Should()
            .Contain("Shown: 50 of 501 vertices").And.Contain("v149").And.NotContain("v99");
        Tool.Run(Tool.Chain(500), Line).Answer.Should().Contain("the first 50 rows").And.Contain("501 optimal");
    }

    [Theory]
    [InlineData(ResultFormat.Json)]
    [InlineData(ResultFormat.Csv)]
    [InlineData(ResultFormat.Dot)]
    public void The_library_writes_what_the_command_writes(ResultFormat format)
    {
        var graph = GraphReader.Read(new MemoryStream(Encoding.UTF8.GetBytes(Coin)), new() { ProbabilityColumn = "p" });
        using var stream = new MemoryStream();

        ResultWriter.Write(
            stream, RatedProblem.On(graph).Until(2).To("z").FindPolicy(), format, moves: true, times: true);

        Encoding.UTF8.GetString(stream.ToArray())
            .Should().Be(Tool.Run(Coin, $"{Solve} --horizon 2 --moves --times --format {format}").Answer);
    }

    [Theory]
    [InlineData("--avoid-edge a a", 9)]
    [InlineData("--terminal-cost z=5 --maximize", 14)]
    [InlineData("--rate-from 1=0.5 --pay-on-arrival --horizon 2", 2 + (0.5 * 0.5 * 2))]
    public void The_options_state_the_terms(string options, double cost) =>
        Tool.Run(Coin, $"{Solve} {options} --verify --format json").Costs[0].Should().Be(cost);

    [Theory]
    [InlineData("policy - --lambda 1", "--horizon T, or give --sink V")]
    [InlineData(Solve + " --times", "--times needs --horizon")]
    [InlineData(Solve + " --at-most 3", "takes no route and no limit")]
    [InlineData(Solve + " --algorithm dijkstra", "does not take --algorithm")]
    [InlineData("path - --source a --sink z --lambda 1 --probability-column p", "Use the command policy")]
    [InlineData("cycle - --probability-column p", "Use the command policy")]
    public void A_question_with_no_meaning_is_refused_with_a_remedy(string line, string remedy) =>
        Tool.Run(Coin, line).Message.Should().Contain(remedy);

    [Theory]
    [InlineData(Coin, "", "Use the command policy, or")]
    [InlineData("state,action,next_state,prob,cost\na,x,a,.5,1\na,x,z,.5,1\n", "", "Use the command policy, or")]
    [InlineData("from,to,cost,share\na,a,1,50%\na,z,1,50%\n", "", "policy with --probability-column \"share\"")]
    [InlineData("from,to,cost,opt,q\na,a,1,x,.5\na,a,1,y,.5\na,z,1,x,.5\na,z,1,y,.5\n", "", "\"q\" adds up to 1")]
    [InlineData("from,to,cost,q\na,a,1,.5\na,z,1,.5\n", "--factor-column q", "\"q\" adds up to 1")]
    [InlineData("from,to,probability\na,a,.5\na,z,.5\n", "", "\"probability\" adds up to 1")]
    public void The_commands_for_walks_refuse_a_table_of_chances(string table, string options, string message) =>
        Tool.Run(table, $"tree - --sink z --lambda 1 {options}").Message.Should().Contain(message);

    [Theory]
    [InlineData(Coin, "--probability-column none", 3)]
    [InlineData("from,to,weight\na,a,.5\na,z,.5\n", "", 0.5)]
    [InlineData("from,to,cost,toll\na,a,1,.5\na,z,2,.5\nz,a,1,0\n", "", 2)]
    [InlineData("from,to,cost,toll\na,a,1,.5\na,z,2,.5\nz,a,1,\n", "", 2)]
    [InlineData("from,to,km\na,a,.5\na,z,.5\n", "", 0.5)]
    [InlineData("from,to,cost,lanes\na,a,1,1\na,z,2,1\nz,a,1,0\n", "", 2)]
    [InlineData("from,to,cost,load\na,a,1,.5\na,z,2,.5\nz,a,1,.5\n", "", 2)]
    public void Other_tables_are_read_as_ever(string table, string options, double cost)
    {
        Run run = Tool.Run(table, $"tree - --sink z --lambda 1 {options} --format json");

        run.Costs[0].Should().Be(cost);
        run.Error.Should().NotContain("olicy");
    }

    [Fact]
    public void The_whole_of_a_long_table_decides_whether_it_is_one_of_chances()
    {
        string table =
            "from,to,cost,q\n" + string.Concat(Enumerable.Range(0, 900).Select(i => $"{i},z,1,.5\n{i},y,1,.5\n"));

        Tool.Run(table, "tree - --sink z --lambda 1").Message.Should().Contain("policy");
        Tool.Run(table + "y,z,1,.5\n", "tree - --sink z --lambda 1").Exit.Should().Be(0);
    }

    [Fact]
    public void Policy_never_passes_over_probabilities_in_silence()
    {
        Tool.Run(Coin.Replace(",p,", ",odds,"), Solve).Message.Should().Contain("Use --probability-column \"odds\"");
        Tool.Run("from,to,cost\na,z,1\n", Solve).Error.Should().Contain("No edge has a probability under 1");
    }

    [Fact]
    public void A_column_that_marks_the_end_of_an_episode_is_told_of() =>
        Tool.Run("state,action,next,p,cost,done\na,x,z,1,1,True\n", Solve).Error.Should()
            .Contain("left \"done\" aside");

    [Fact]
    public void A_state_with_no_move_is_told_of() =>
        Tool.Run(Coin, "policy - --lambda 0.9").Error.Should().Contain("\"z\" has no move, so no policy goes there");
}
