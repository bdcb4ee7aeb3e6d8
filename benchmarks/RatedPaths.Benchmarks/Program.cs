// With no arguments, runs the default suite. Otherwise:
//   FILE...           runs the solver benchmarks on your own graphs, which must have no negative cost
//   --memory          reports memory, and growth up to 10,000,000 vertices
//   --filter PATTERN  and any other option of BenchmarkDotNet, after the files
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;
using RatedPaths.Benchmarks;
using RatedPaths.Benchmarks.Baselines;

if (args is ["--memory"])
{
    MemoryReport.Print();
    return 0;
}

Workload.Files.AddRange(args.TakeWhile(argument => !argument.StartsWith('-')));
if (Workload.Files.Find(file => !File.Exists(file)) is string missing)
{
    Console.Error.WriteLine($"There is no file {missing}.");
    return 1;
}

string[] options = args[Workload.Files.Count..];
string[] suite = Workload.Files.Count > 0 ? ["*Growth*", "*QuikGraphDijkstra*", "*Discount*", "*Bounded*"] : ["*"];
bool hasBoost = BoostSearch.TryCompile();
Console.WriteLine(hasBoost ? "Boost Graph is compiled." : "Boost Graph is left out: it needs g++ and Boost's headers.");

// In one process, so that each large graph is made once. Few iterations, since some rivals take ten seconds a call.
Job job = Job.Default
    .WithToolchain(new InProcessEmitToolchain(TimeSpan.FromHours(1), logOutput: false))
    .WithIterationTime(TimeInterval.FromMilliseconds(200))
    .WithMinInvokeCount(1)
    .WithUnrollFactor(1)
    .WithEvaluateOverhead(false)
    .WithWarmupCount(1)
    .WithIterationCount(3);
IConfig config = DefaultConfig.Instance
    .AddJob(job.AsDefault())
    .AddFilter(new NameFilter(name => hasBoost || name != nameof(GrowthBenchmarks.Boost)))
    .HideColumns(Column.Error, Column.RatioSD)
    .WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "results"));
var summaries = BenchmarkSwitcher.FromAssembly(typeof(Workload).Assembly)
    .Run(options.Contains("--filter") ? options : [.. options, "--filter", .. suite], config);
return summaries.All(summary => summary.Reports.All(report => report.Success)) ? 0 : 1;
