using System.Text;
using RatedPaths.Testing;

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
        """
        <gexf xmlns="urn:g"><graph defaultedgetype="directed">
        <attributes class="edge"><attribute id="0" title="duration"><default>1</default></attribute></attributes>
        <nodes><node id="a" label="Ash"><nodes><node id="b"/></nodes></node></nodes>
        <edges><edge source="a" target="b" type="mutual"><attvalue for="0" value="2"/></edge></edges>
        </graph></gexf>
        """,
        """
        {"directed": false, "nodes": [{"id": [0, 1], "label": "Z\u00fcrich"}, {"id": "b", "label": null}],
         "links": [{"source": [0, 1], "target": {"id": "b"}, "weight": 1.5}]}
        """,
        """{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 0, "target": 1, "value": 2}]}""",
        "%%MatrixMarket matrix coordinate real symmetric\n% roads\n3 3 2\n2 1 0.5\n3 3 0\n",
        "%%MatrixMarket matrix array real skew-symmetric\n3 3\n1\n0\n2\n",
        "<NUMBER OF NODES> 3\n<FIRST THRU NODE> 2\n<NUMBER OF LINKS> 2\n~ tail head c l t ;\n1 2 9 5 1 ;\n2 3 9 5 2;",
        "Costs,,,\n,a,b,c,Total\na,0,7,,7\nb,-,0,4,4\nc,0,inf,0,0\n",
        "0 2 0 0\n0 0 3 0\n0 0 0 1\n4 0 0 0\n",
        "  1 2 3 4\n1 8 18 31\n2 10 21\n3 12\n",
        "5\n7 3\n9 4 2\n1 6 8 3\n",
        "a,b,c\n0,7,0\n0,0,4\n2,0,0\n",
        "a 0 7 0\nb 0 0 4\nc 2 0 0\n",
        "3 4 2\n1 2 5\n2 3 0x1.8p1\n3 1 7\n1 3 8\n",
        "id,source,target,cost,reverse_cost\n1,a,b,1,-1\n2,b,c,-1,3\n",
        "u,v,length,oneway\nZu\u0308rich,b,1,no\nb,Zürich,1,no\nb,c,2,-1\n",
        "_id,_labels,label,_start,_end,_type,km\n0,:T,Ash,,,,\n1,:T,Elm,,,,\n,,,0,1,ROAD,4\n",
        "zip,,501,502,503,\nid,,1,2,3,Note\nzip,id,,,,\n501,1,0,4,7,ok\n502,2,4,0,3,\n503,3,7,3,0,\n,,11,7,10,\n",
        ",New.York,NY,\nNew York,0,2,9\nb,2,0,3\nc,9,3,0\n",
        "to_stop,from_stop,km,cost,reverse_cost,duration,reverse_duration,oneway,junction\n" +
            "a,b,1,1,-1,2,3,,roundabout\n",
        """{"elements": [{"data": {"id": "a"}}, {"data": {"source": "a", "target": "b", "weight": 1}}]}""",
        "from,action,to,p,cost\n0,wait,0,10%,2\n0,wait,1,9/10,2\n1,cut,0,1,1\n",
    ];

    private static readonly string[] Pieces =
    [
        "\"", "\"\"", "'", ",", ";", "\t", " ", "\n", "\r", "#", "-", ".", "\\", "{", "}", "(", ":", "<", "/>", "&",
        "0", "1e999", "99999999999", "é", "\uFEFF", "\u2028", "source", "cost", "sep=", "p sp 1 1\n", "<graph>",
        "[", "]", "~", "#N/A", "inf", "\u0301", "\n1\n", ",,", "total",
    ];

    private static readonly GraphReadOptions[] Options =
    [
        new(),
        new() { MissingCost = MissingCost.Skip, Undirected = true },
        new() { MissingCost = MissingCost.Use(1), DecimalMark = ',' },
        new() { CostColumn = "3", DurationColumn = "none" },
        new() { ProbabilityColumn = "p" },
        new() { SourceColumn = "2", CostColumn = "weight" },
        new() { VertexNames = "label", MatrixZero = MatrixZero.Cost },
        new() { OnVertexLabel = (_, _) => { }, Format = GraphFormat.Matrix, Undirected = true },
        new() { MatrixOf = MatrixOf.Factors, MatrixDiagonal = MatrixDiagonal.Cost },
        .. Enum.GetValues<MatrixLabels>().Select(labels => new GraphReadOptions { MatrixLabels = labels }),
        .. Enum.GetValues<GraphFormat>().Select(format => new GraphReadOptions { Format = format }),
    ];

    public static TheoryData<int> SampleNumbers => [.. Enumerable.Range(0, Samples.Length)];

    [Theory]
    [MemberData(nameof(SampleNumbers))]
    public void A_damaged_file_gives_a_sound_graph_or_the_reader_s_own_error(int number)
    {
        new Sample(Samples[number]).Graph.EdgeCount.Should().BePositive();
        Fuzz(number, random =>
            Damage((random.Next(10) == 0 ? Encoding.Unicode : Encoding.UTF8).GetBytes(Samples[number]), random));
    }

    [Fact]
    public void So_does_a_damaged_archive()
    {
        string sheet = Book.Sheet("Roads", "|a|b|c", "a|0|1.5", "b|#N/A|0|2", "c") +
            "<mergeCells><mergeCell ref='B3:B4'/></mergeCells>";
        byte[][] files =
        [
            GzipTests.Pack(Samples[0]),
            Book.Of(("Roads", sheet), ("Notes", Book.Sheet("Read me"))),
            File.ReadAllBytes(Path.Join(AppContext.BaseDirectory, "Reading", "roads.xls")),
        ];
        Fuzz(1, random => Damage(files[random.Next(files.Length)], random));
        Fuzz(2, random => Book.Of(("Roads", Encoding.UTF8.GetString(Damage(Encoding.UTF8.GetBytes(sheet), random)))));
    }

    [Theory]
    [InlineData("from,to,cost,minimum,capacity\na,b,1,0,5\nb,c,2.5,1,inf\n")]
    [InlineData(",x,y,Supply\na,1,2,5\nb,0,-,inf\nDemand,1,4,\n")]
    [InlineData("p min 3 2\nn 1 4\nn 3 -4\na 1 2 0 4 2\na 2 3 1 5 1\n")]
    [InlineData("vertex,time,supply,demand,price,minimum\na,,40,,400,1\nb,2,,inf,3,\n")]
    public void So_does_a_damaged_flow(string text)
    {
        Random random = Trials.Dice(text.Length);
        var problem = RatedProblem.On<string>([new("a", "b", 1)]);
        foreach (int _ in Trials.Rounds(Rounds))
        {
            byte[] content = Damage(Encoding.UTF8.GetBytes(text), random);
            Exception?[] failures =
            [
                Record.Exception(() => FlowReader.Read(new MemoryStream(content))),
                Record.Exception(() => FlowReader.ReadAmounts(new MemoryStream(content), problem)),
            ];
            Assert.All(failures, fault => Assert.True(
                fault is null or GraphFormatException, $"{fault}\nfor {Encoding.Latin1.GetString(content)}"));
        }
    }

    private static void Fuzz(int seed, Func<Random, byte[]> makeFile)
    {
        Random random = Trials.Dice(seed);
        foreach (int round in Trials.Rounds(Rounds))
        {
            byte[] content = makeFile(random);
            var sample = new Sample(content, Options[random.Next(2) * random.Next(Options.Length)]);
            Exception? failure = Record.Exception(() => Assert.All(sample.Graph.Edges, edge => Assert.True(
                double.IsFinite(edge.Cost) && edge.Duration >= 0 && edge.Source != "" && edge.Target != "")));
            if ((failure ?? Record.Exception(() => sample.Notices)) is not (null or GraphFormatException) and var fault)
            {
                Assert.Fail($"Round {round} gave {fault}\nfor {Encoding.Latin1.GetString(content)}");
            }
        }
    }

    private static byte[] Damage(byte[] bytes, Random random)
    {
        for (int count = random.Next(1, 5); count > 0; count--)
        {
            int start = random.Next(bytes.Length + 1);
            int end = Math.Min(bytes.Length, start + random.Next(1 << random.Next(7)));
            byte[] piece = Encoding.UTF8.GetBytes(Pieces[random.Next(Pieces.Length)]);
            bytes = random.Next(8) switch
            {
                0 => bytes[..start],
                1 => bytes[start..],
                2 => [.. bytes[..start], .. bytes[end..]],
                3 => [.. bytes[..end], .. bytes[start..]],
                4 => [.. bytes[..start], (byte)random.Next(256), .. bytes[start..]],
                5 when start < bytes.Length => [.. bytes[..start], (byte)random.Next(256), .. bytes[(start + 1)..]],
                _ => [.. bytes[..start], .. piece, .. bytes[end..]],
            };
        }

        return bytes;
    }
}
