using System.Text;
using RatedPaths.IO;
using RatedPaths.Testing;
using SpreadCheetah;
using static System.FormattableString;

namespace RatedPaths.Benchmarks.Commits;

/// <summary>The <see cref="Jobs"/> that read or write each format, in memory.</summary>
internal static class FileJobs
{
    private const int Count = 50_000;
    private const int Places = 600;

    private static IEnumerable<(int From, int To, double Cost)> Edges
    {
        get
        {
            var dice = new Random(1);
            return Enumerable.Range(0, 4 * Count).Select(i => (1 + (i / 4), 1 + dice.Next(Count), Price(dice)));
        }
    }

    public static Dictionary<string, Func<Func<double>>> All() => new()
    {
        ["read CSV"] = () => Read(GraphFormat.Csv, Csv(4 * Count)),
        [$"read CSV, 10 rows, {Jobs.Cold}"] = () => Jobs.On(Encoding.UTF8.GetBytes(Csv(10)), EdgesIn),
        ["read CSV, 10 rows"] = () => Read(GraphFormat.Csv, Csv(10)),
        ["read an edge list"] = () => Read(GraphFormat.EdgeList, Lines(e => $"{e.From} {e.To} {e.Cost}")),
        ["read DIMACS"] = () =>
            Read(GraphFormat.Dimacs, $"p sp {Count} {4 * Count}\n" + Lines(e => $"a {e.From} {e.To} {e.Cost}")),
        ["read GraphML"] = () => Read(
            GraphFormat.GraphML,
            "<graphml><key id='w' for='edge' attr.name='weight' attr.type='double'/><graph edgedefault='directed'>" +
            Nodes(id => $"<node id='n{id}'/>") +
            Lines(e => $"<edge source='n{e.From}' target='n{e.To}'><data key='w'>{e.Cost}</data></edge>") +
            "</graph></graphml>"),
        ["read GEXF"] = () => Read(
            GraphFormat.Gexf,
            $"<gexf><graph defaultedgetype='directed'><nodes>{Nodes(id => $"<node id='n{id}'/>")}</nodes><edges>" +
            Lines(e => $"<edge source='n{e.From}' target='n{e.To}' weight='{e.Cost}'/>") + "</edges></graph></gexf>"),
        ["read JSON"] = () => Read(
            GraphFormat.Json,
            $"{{'directed':true,'nodes':[{Nodes(id => $"{{'id':{id}}}", ",")}],'links':[" +
            Lines(e => $"{{'source':{e.From},'target':{e.To},'weight':{e.Cost}}}", ",") + "]}"),
        ["read Matrix Market"] = () => Read(
            GraphFormat.MatrixMarket,
            $"%%MatrixMarket matrix coordinate real general\n{Count + 4} {Count + 4} {4 * Count}\n" +
            string.Concat(Edges.Select((e, i) => Invariant($"{e.From} {(e.To / 4 * 4) + (i % 4) + 1} {e.Cost}\n")))),
        ["read TNTP"] = () => Read(
            GraphFormat.Tntp,
            $"<NUMBER OF NODES> {Count}\n<NUMBER OF LINKS> {4 * Count}\n<END OF METADATA>\n" +
            "~ init_node term_node capacity length free_flow_time ;\n" +
            Lines(e => $"{e.From} {e.To} 900 2 {e.Cost} ;")),
        ["read streets"] = () => Read(
            GraphFormat.Matrix,
            "source,target,length,oneway\n" +
            Lines(e => $"{e.From},x{e.To},{e.Cost},{(e.To % 2 == 0 ? "yes" : "no")}")),
        ["read a matrix"] = () => Read(GraphFormat.Matrix, Matrix()),
        ["read a workbook"] = () => Read(GraphFormat.Workbook, Workbook()),
        ["write JSON"] = () => Write(ResultFormat.Json),
        ["write CSV"] = () => Write(ResultFormat.Csv),
        ["write DOT"] = () => Write(ResultFormat.Dot),
        ["write a linear program"] = () => Jobs.On(SeededGraphs.Grid(150), grid =>
        {
            LinearProgramWriter.Write(LinearProgram.Tree(grid, 0, 1.05), TextWriter.Null);
            return 0;
        }),
    };

    private static Func<double> Read(GraphFormat since, string text) =>
        Read(since, Encoding.UTF8.GetBytes(text.Replace('\'', '"')));

    // The reader is left to detect the format. A build that has no name for it is too old for the job.
    private static Func<double> Read(GraphFormat since, byte[] file) =>
        Enum.IsDefined(since) ? Jobs.On(file, EdgesIn) : throw new MissingMemberException();

    private static double EdgesIn(byte[] file) => GraphReader.Read(new MemoryStream(file)).EdgeCount;

    private static Func<double> Write(ResultFormat format) =>
        Jobs.On(RatedPathSolver.FindTree(SeededGraphs.Grid(200), 0, 1.05), tree =>
        {
            ResultWriter.Write(Stream.Null, tree, format);
            return 0;
        });

    private static double Price(Random dice) => dice.Next(1, 100_000) / 100.0;

    private static string Lines(Func<(int From, int To, double Cost), FormattableString> line, string between = "\n") =>
        string.Join(between, Edges.Select(edge => Invariant(line(edge))));

    private static string Nodes(Func<int, string> line, string between = "\n") =>
        string.Join(between, Enumerable.Range(1, Count).Select(line));

    private static string Csv(int rows) => "source,target,cost\n" +
        string.Concat(Edges.Take(rows).Select(edge => Invariant($"stop{edge.From},stop{edge.To},{edge.Cost}\n")));

    private static string Matrix()
    {
        var dice = new Random(1);
        string[] names = [.. Enumerable.Range(0, Places).Select(place => $"stop{place}")];
        string Cell(string from, string to) => from == to ? "0" : Invariant($"{Price(dice)}");
        string Row(string from) => $"{from},{string.Join(",", names.Select(to => Cell(from, to)))}\n";
        return $",{string.Join(",", names)}\n{string.Concat(names.Select(Row))}";
    }

    private static byte[] Workbook()
    {
        var file = new MemoryStream();
        Task.Run(async () =>
        {
            await using Spreadsheet book = await Spreadsheet.CreateNewAsync(file);
            await book.StartWorksheetAsync("roads");
            await book.AddRowAsync(new DataCell[] { new("source"), new("target"), new("cost") });
            foreach ((int from, int to, double cost) in Edges.Take(Count))
            {
                await book.AddRowAsync(new DataCell[] { new($"stop{from}"), new($"stop{to}"), new(cost) });
            }

            await book.FinishAsync();
        }).Wait();
        return file.ToArray();
    }
}
