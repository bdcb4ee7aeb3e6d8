using System.Globalization;
using BenchmarkDotNet.Attributes;
using QuikGraph;
using RatedPaths.IO;

namespace RatedPaths.Benchmarks;

/// <summary>Reads a CSV file into a graph, beside what a user of QuikGraph would write for that.</summary>
public class ReadingBenchmarks
{
    private const int EdgesPerVertex = 4;

    private string _path = "";

    [Params(400_000, 4_000_000)]
    public int Edges { get; set; }

    // Named vertices and random targets are the reader's slow case: numbered vertices skip the hashing.
    [GlobalSetup]
    public void WriteFile()
    {
        _path = Path.GetTempFileName();
        var random = new Random(1);
        using var file = new StreamWriter(_path);
        file.WriteLine("source,target,cost");
        for (int edge = 0; edge < Edges; edge++)
        {
            (int source, int target) = (edge / EdgesPerVertex, random.Next(Edges / EdgesPerVertex));
            double cost = random.Next(100_000) / 100.0;
            file.WriteLine(string.Create(CultureInfo.InvariantCulture, $"stop{source},stop{target},{cost}"));
        }
    }

    [GlobalCleanup]
    public void DeleteFile() => File.Delete(_path);

    [Benchmark(Baseline = true)]
    public int SplitIntoQuikGraph()
    {
        var graph = new BidirectionalGraph<string, TaggedEdge<string, double>>();
        foreach (string line in File.ReadLines(_path).Skip(1))
        {
            string[] cells = line.Split(',');
            graph.AddVerticesAndEdge(new(cells[0], cells[1], double.Parse(cells[2], CultureInfo.InvariantCulture)));
        }

        return graph.EdgeCount;
    }

    // A rated graph indexes its edges on first use. Asking for both degrees makes it do all that the baseline does.
    [Benchmark]
    public int Read()
    {
        RatedGraph<string> graph = GraphReader.Read(_path);
        return graph.InDegree("stop0") + graph.OutDegree("stop0");
    }
}
