namespace RatedPaths.IO.Tests.Reading;

public class ChanceTests
{
    private const string Header = "state,action,next,p,cost\n";

    private static readonly GraphReadOptions Model = new() { ProbabilityColumn = "p" };

    [Theory]
    [InlineData(Header + "a,try,a,0.25,2\na,try,b,0.75,2\n")]
    [InlineData(Header + "a,try,a,25%,2\na,try,b,75 %,\n")]
    [InlineData("Age;Decision;Next age;P;Cost\na;try;a;0,25;2\na;try;b;3 / 4;\n")]
    [InlineData("idstatefrom,idaction,idstateto,p,cost\na  ,try ,a ,.25,2\na,try,b,.75,2\n")]
    [InlineData("s,a,s',p,r\na,try,a,0.25,2\na,try,b,0.75,2\n")]
    [InlineData("next age,option,age,p,cost\na,try,a,0.25,2\nb,try,a,0.75,2\n")]
    [InlineData("p,next_state,cost,state,choice\n0.25,a,2,a,try\n0.75,b,2,a,try\n")]
    [InlineData("a a {'cost': 2, 'p': 0.25, 'action': 'try'}\na b {'cost': 2, 'p': 0.75, 'action': 'try'}\n")]
    [InlineData(",s,a,s_next,p,cost\n1,a,try,a,0.25,2\n2,a,try,b,0.75,NA\n")]
    [InlineData("current,a,successor,p,r\na,try,a,0.25,2\na,try,b,0.75,2\n")]
    public void A_model_is_read_as_people_write_it(string content) =>
        new Sample(content, Model).Graph.Select(edge => edge.ToString()).Should().Equal(
            "a → a (try, cost 2, probability 0.25)", "a → b (try, cost 2, probability 0.75)");

    [Fact]
    public void Probabilities_are_read_only_when_asked()
    {
        var sample = new Sample("from,to,cost,probability\na,a,2,0.25\na,b,2,0.75\n");

        sample.Graph.Should().OnlyContain(edge => edge.Probability == 1);
        sample.Notices.Should().ContainSingle().Which.Should().Contain("left \"probability\" aside");
    }

    [Fact]
    public void A_cost_in_the_first_row_holds_for_the_whole_move_wherever_its_rows_are()
    {
        const string Rows = Header + "a,x,a,0,5\na,y,a,0.5,7\na,x,b,1,\na,y,b,0.5,\n";
        var sample = new Sample(Rows, Model);

        sample.Graph.Select(edge => edge.Cost).Should().Equal(5, 7, 5, 7);
        sample.Notices.Should().ContainSingle().Which.Should().Contain("from line 4: gave 2 rows with no cost");
        new Sample(Rows, Model with { MissingCost = MissingCost.Use(0) }).Graph.Select(edge => edge.Cost)
            .Should().Equal(5, 7, 0, 0);
    }

    [Theory]
    [InlineData("a,x,a,,1\n", "gave probability 1 to 1 row")]
    [InlineData("a,x,a,1,1\na,x,b,1,2\n", "for a move by itself")]
    public void A_row_that_is_taken_for_a_certain_move_is_told_of(string rows, string notice) =>
        new Sample(Header + rows, Model).Notices.Should().ContainSingle().Which.Should().Contain(notice);

    [Theory]
    [InlineData("a,x,a,0.5,1\na,x,b,50,1\n", "line 3: probability \"50\", in the move \"x\" of the state \"a\"")]
    [InlineData("a,x,a,-1/2,1\n", "line 2: probability \"-1/2\"")]
    [InlineData("a,x,a,0/0,1\n", "line 2: probability \"0/0\"")]
    [InlineData("a,y,a,1,1\na,x,a,0.5,1\na,x,b,0.3,1\n", "line 3: the probabilities of the move \"x\" of the state")]
    [InlineData("a,x,a,0.5,1\na,x,b,0.3,1\n", "of the state \"a\" add up to 0.8, and not to 1")]
    [InlineData("a,x,a,0.333,1\na,x,b,0.666,1\n", "fractions such as 1/3")]
    [InlineData("a,,a,0.5,1\na,,b,0.5,1\na,,a,0.5,1\na,,b,0.5,1\n", "--label-column")]
    [InlineData("a,x,a,0.5,1\na,x,b,0.5,1\na,x,a,0.5,1\na,x,b,0.5,1\n", "--time-column")]
    [InlineData("a,x,a,0.5,1\na,x,b,0.25,2\na,x,c,0.25,\n", "line 4: the move \"x\" of the state \"a\" has a cost in")]
    [InlineData("a,x,a,0.5,\na,x,b,0.5,2\n", "line 2: the cost is missing")]
    [InlineData("a,x,a,1,1\na,x,b,1,\n", "line 3: the cost is missing")]
    [InlineData("a,x,a,1,1\na,x,b,,1\n", "line 3: the move \"x\" of the state \"a\" has several rows")]
    public void A_faulty_move_is_refused_with_its_place(string rows, string message) =>
        new Sample(Header + rows, Model).Error.Should().Contain(message);

    [Fact]
    public void Each_time_has_moves_of_its_own() =>
        new Sample($"t,{Header}1,a,x,a,.5,1\n2,a,x,a,.5,3\n1,a,x,b,.5,\n2,a,x,b,.5,\n", Model with { TimeColumn = "t" })
            .Graph.Select(edge => edge.Cost).Should().Equal(1, 3, 1, 3);

    [Fact]
    public void An_outcome_cannot_go_both_ways() =>
        new Sample(Header + "a,x,b,1,1\n", Model with { Undirected = true }).Error.Should().Contain("both ways");
}
