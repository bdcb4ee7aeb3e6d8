using System.Text;
using System.Xml.Linq;

namespace RatedPaths.Cli.Tests;

public class InputTests
{
    public static TheoryData<string> OddNames =>
    [
        "a=b", "-5", "--odd", "@home", "tree", "[red]x[/]", "[", "say \"hi\"", "=1+1", "<b>&amp;", @"back\N",
        "東京 🚄",
        "bell\a\u001b[31m", "two\nlines",
    ];

    [Theory]
    [InlineData(
        "x,y,p,q\nb,a,7,2\nc,b,3,1",
        "--source-column y --target-column 1 --cost-column p --duration-column q",
        7 + (4 * 3))]
    [InlineData("source,target,cost,duration\na,b,7,2\nb,c,3,1", "--duration-column none", 7 + (2 * 3))]
    [InlineData("source,target,cost\nc,a,7", "--undirected", 7)]
    [InlineData("source,target,cost\na,c,7\na,c,", "--missing-cost skip", 7)]
    [InlineData("source,target,cost\na,c,7\na,c,", "--missing-cost -2", -2)]
    [InlineData("source;target;cost\na;c;1,500", "--delimiter semicolon --decimal-mark comma", 1.5)]
    [InlineData("source:target:cost\na:c:2", "--delimiter : --input-format csv", 2)]
    [InlineData("a c 4", "--input-format edge-list", 4)]
    [InlineData("from,to,up,down\nc,a,5,2", "--cost-column up --reverse-cost-column down", 2)]
    [InlineData("from,to,cost,sign\nc,a,5,no", "--oneway-column sign", 5)]
    [InlineData("x,a,c\na,0,0\nc,1,0", "--input-format matrix --matrix-zero cost", 0)]
    [InlineData(",c,x\na,0,7\nb,1,0", "--matrix-labels both --matrix-zero cost", 0)]
    public void Each_option_for_the_input_reaches_the_reader(string file, string options, double cost) =>
        Tool.Run(file, $"path - --source a --sink c --lambda 2 --format json {options}").Costs.Should().Equal(cost);

    [Theory]
    [InlineData("GBK", 936, "北京")]
    [InlineData("Shift-JIS", 932, "東京")]
    [InlineData("cp1250", 1250, "Łódź")]
    [InlineData("ISO_8859_2", 28592, "Łódź")]
    [InlineData("koi8_r", 20866, "Тула")]
    public void An_encoding_is_known_however_it_is_spelled(string name, int codePage, string vertex) => Tool.Run(
        new MemoryStream(CodePagesEncodingProvider.Instance.GetEncoding(codePage).GetBytes($"a,{vertex},2")),
        ["tree", "-", "--sink", vertex, "--lambda", "1", "--format", "json", "--encoding", name])
        .Costs.Should().Equal(2, 0);

    [Theory]
    [InlineData("--encoding klingon", "--encoding must be an encoding")]
    [InlineData("--matrix-zero free", "--matrix-zero must be one of cost, none")]
    [InlineData("--sheet Roads", "no workbook. Leave out --sheet")]
    public void An_option_that_does_not_fit_is_refused(string option, string message) =>
        Tool.Run("a,b,1", $"tree - --sink b --lambda 1 {option}").Message.Should().Contain(message);

    [Fact]
    public void The_readers_notices_go_to_standard_error_unless_the_run_fails()
    {
        const string File = "source,target,cost\na,b,1\nb,c,";

        Tool.Run(File, "tree - --sink b --lambda 1 --missing-cost skip").Error.Should().ContainAll("line 3", "skipped");
        Tool.Run(File, "tree - --sink zzz --lambda 1 --missing-cost skip").Message.Should().Contain("no vertex");
    }

    [Fact]
    public void A_vertex_that_another_reading_would_have_is_missed_with_the_option_for_that() =>
        Tool.Run("Customer,North,South\nc1,4,5\nc2,6,7", "tree - --sink North --lambda 1").Message
            .Should().EndWith("use --input-format matrix.");

    [Fact]
    public void A_label_that_was_taken_for_another_is_missed_with_the_option_for_that()
    {
        const string Plants = ",W1,W2,W3\nS1,0,4,6\nS2,3,0,5\nS3,7,2,0";
        string file = Path.GetTempFileName();
        try
        {
            File.WriteAllText(file, Plants);

            Tool.Run(Plants, "tree - --sink W2 --lambda 1").Message.Should().Contain("--matrix-labels both");
            Tool.Run("vertex,supply,demand\nS1,5,\nW2,,5", "flow --amounts -", file).Message
                .Should().Match("*\"W2\" is not in the graph*--matrix-labels both*");
        }
        finally
        {
            File.Delete(file);
        }
    }

    [Fact]
    public void A_policy_refuses_a_matrix_of_chances() =>
        Tool.Run("state,action,cost,good,poor\ngood,wait,1,0.8,0.2\npoor,fix,5,1,0", "policy - --lambda 0.9").Message
            .Should().Contain("holds chances");

    [Theory]
    [InlineData("path - --source 1 --sink 2 --lambda 1", "\"cost\":10,")]
    [InlineData("matrix - --source 1 --sink 2 --lambda 1", "\"cost\":10}")]
    [InlineData("policy - --sink 2 --lambda 1", "\"vertex\":\"1\",\"outcome\":\"optimal\",\"cost\":10,")]
    [InlineData("flow - --supply 1=2 --demand 2=2", "\"cost\":20,")]
    [InlineData("path - --source 1 --via 3 --sink 2 --lambda 1", "\"outcome\":\"optimal\",\"cost\":0,")]
    [InlineData("cycle -", "\"mean\":7")]
    public void No_command_passes_through_a_zone_unless_it_is_told_to(string command, string answer) => Tool.Run(
        "<FIRST THRU NODE> 4\n1 4 9 0 0\n4 5 9 0 10\n5 2 9 0 0\n4 3 9 0 0\n3 5 9 0 0\n5 4 9 0 4\n",
        $"{command} --format json").Answer.Should().Contain(answer);

    [Theory]
    [MemberData(nameof(OddNames))]
    public void An_odd_name_can_be_given_and_stays_text(string name)
    {
        string file = $"source,target,cost\nstart,\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\",1\n";
        Run In(string format) => Tool.Run(
            file, $"path - --source start --lambda 1 --format {format}",
            "--sink", name, "--terminal-cost", $"{name}=-3");
        string shown = name.Replace("\a", @"\u0007").Replace("\u001b", @"\u001B").Replace("\n", @"\n");

        In("json").Costs.Should().Equal(-2);
        ((string)In("json").Results[0]["next"]).Should().Be(name);
        In("table").Rows[1].Should().StartWith($"1|start|{shown}|");
        XDocument.Parse(In("svg").Answer).Descendants().Select(element => element.Value).Should().Contain(shown);
    }
}
