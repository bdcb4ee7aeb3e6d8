using System.Text;

namespace RatedPaths.IO.Tests.Reading;

public class FuzzTests
{
    private const int Rounds = 500;

    private static readonly string[] Samples =
    [
        "source,target,cost,duration\nZürich,\"Lyon, FR\",1.5,2\r\n# closed\n007,Zürich,-3e2,0\n",
        "sep=;\nRoads;;\n;From;To;Type;km\n0;a;b;Undirected;1.234,5\n1;\"b\nc\";a;Directed;2\n",
        "# Undirected graph\n# from to weight\n1 2 0.5\n\"New York\"\t3  7 # far\n",
        "a b {'weight': 1.5, 'via': ['x', \"y\"]}\n(0, 1) c {'weight': np.int64(2), 'duration': 3}\n",
        "c roads\np sp 4 3\nn 1 5\na 1 2 5\ne 2 3 1\na 3 1 -2",
        """
        <?xml version="1.0" encoding="windows-1252"?>
        <graphml xmlns="urn:g"><key id="w" for="edge" attr.name="weight"><default>1</default></key>
        <graph edgedefault="undirected">
        <node id="a"><graph><node id="b"/></graph></node>
        <edge source="a" target="b" directed="true"><data key="w">2.5</data></edge>
        <edge source="b" target="a"/>
        </graph></graphml>
        """,
    ];

    private static readonly string[] Pieces =
    [
        "\"", "\"\"", "'", ",", ";", "\t", " ", "\n", "\r", "#", "-", ".", "\\", "{", "}", "(", ":", "<", "/>", "&",
        "0", "1e999", "99999999999", "é", "\uFEFF", "\u2028", "source", "cost", "sep=", "p sp 1 1\n", "<graph>",
    ];

    private static readonly GraphReadOptions[] Options =
    [
        new(),
        new() { MissingCost = MissingCost.Skip, Undirected = true },
        new() { MissingCost = MissingCost.Use(1), DecimalMark = ',' },
        new() { CostColumn = "3", DurationColumn = "none" },
        new() { SourceColumn = "2", CostColumn = "weight" },
        .. Enum.GetValues<GraphFormat>().Select(format => new GraphReadOptions { Format = format }),
    ];

    public static TheoryData<int> SampleNumbers => [.. Enumerable.Range(0, Samples.Length)];

    [Theory]
    [MemberData(nameof(SampleNumbers))]
    public void A_damaged_file_gives_a_sound_graph_or_the_reader_s_own_error(int number)
    {
        new Sample(Samples[number]).Graph.EdgeCount.Should().BePositive();
        var random = new Random(number);
        for (int round = 0; round < Rounds; round++)
        {
            byte[] content = Damage(Samples[number], random);
            var sample = new Sample(content, Options[random.Next(Options.Length)]);
            Exception? failure = Record.Exception(() => Assert.All(sample.Graph.Edges, edge => Assert.True(
                double.IsFinite(edge.Cost) && edge.Duration >= 0 && edge.Source != "" && edge.Target != "")));
            if (failure is not (null or GraphFormatException))
            {
                Assert.Fail($"Round {round} gave {failure}\nfor {Encoding.Latin1.GetString(content)}");
            }
        }
    }

    private static byte[] Damage(string sample, Random random)
    {
        byte[] bytes = (random.Next(10) == 0 ? Encoding.Unicode : Encoding.UTF8).GetBytes(sample);
        for (int count = random.Next(1, 5); count > 0; count--)
        {
            int start = random.Next(bytes.Length + 1);
            int end = Math.Min(bytes.Length, start + random.Next(1 << random.Next(7)));
            byte[] piece = Encoding.UTF8.GetBytes(Pieces[random.Next(Pieces.Length)]);
            bytes = random.Next(7) switch
            {
                0 => bytes[..start],
                1 => bytes[start..],
                2 => [.. bytes[..start], .. bytes[end..]],
                3 => [.. bytes[..end], .. bytes[start..]],
                4 => [.. bytes[..start], (byte)random.Next(256), .. bytes[start..]],
                _ => [.. bytes[..start], .. piece, .. bytes[end..]],
            };
        }

        return bytes;
    }
}
