// With no arguments, runs the default suite. Otherwise:
//   FILE...           runs the solver benchmarks on your own graphs, which must have no negative cost
//   --against COMMIT... [--jobs TEXT]   runs each job, or those whose names match, here and at earlier commits in turns
//   --first-call      reports a tree from a QuikGraph grid, in a new process and once warm
//   --memory          reports memory, and growth up to 10,000,000 vertices
//   --policies        reports models with chance
//   --flows [FILE]    reports flows, and a steady one from the vertex SOURCE to SINK in a file with a column "gain"
//   --filter PATTERN  and any other option of BenchmarkDotNet, after the files; '*' runs everything
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;
using RatedPaths.Benchmarks;
using RatedPaths.Benchmarks.Baselines;
using RatedPaths.Benchmarks.Commits;

if (args is ["--against", _, ..])
{
    return args[1..] is [.. string[] commits, "--jobs", string pattern]
        ? CommitReport.Print(commits, pattern)
        : CommitReport.Print(args[1..], "");
}

if (args is ["--first-call"])
{
    FirstCallReport.Print();
    return 0;
}

if (args is [Worker.Flag, string served])
{
    Worker.Serve(served);
    return 0;
}

if (args is ["--memory"])
{
    MemoryReport.Print();
    return 0;
}

if (args is ["--policies"])
{
    PolicyReport.Print();
    return 0;
}

if (args is ["--flows", .. string[] files])
{
    FlowReport.Print(files);
    return 0;
}

Workload.Files.AddRange(args.TakeWhile(argument => !argument.StartsWith('-')));
if (Workload.Files.Find(file => !File.Exists(file)) is string missing)
{
    Console.Error.WriteLine($"There is no file {missing}.");
    return 1;
}

string[] options = args[Workload.Files.Count..];
string[] suite = Workload.Files.Count > 0
    ? ["*Growth*", "*QuikGraphDijkstra*", "*Pair*", "*Verifier*", "*Discount*"]
    : ["*Growth*", "*QuikGraphDijkstra*", "*Pair*"];
bool hasBoost = BoostSearch.TryCompile();
Console.WriteLine(hasBoost ? "Boost Graph is compiled." : "Boost Graph is left out: it needs g++ and Boost's headers.");
bool hasLemon = LemonSearch.TryCompile();
Console.WriteLine(hasLemon ? "LEMON is compiled." : "LEMON is left out: it needs g++ and liblemon-dev.");

// In one process, so that each large graph is made once. Some rivals take ten seconds a call on those, so there each
// iteration is one call.
Job common = Job.Default
    .WithToolchain(new InProcessEmitToolchain(TimeSpan.FromHours(1), logOutput: false))
    .WithUnrollFactor(1)
    .WithEvaluateOverhead(false);
Job large = common.WithStrategy(RunStrategy.Monitoring).WithWarmupCount(1).WithIterationCount(3).WithId("large");
Job dense = large.WithWarmupCount(15).WithIterationCount(15).WithId("dense");
Job small = common
    .WithIterationTime(TimeInterval.FromMilliseconds(100))
    .WithMinInvokeCount(1)
    .WithWarmupCount(4)
    .WithIterationCount(5)
    .WithId("small");
IConfig config = DefaultConfig.Instance
    .AddJob(large)
    .AddJob(dense)
    .AddJob(small)
    .AddFilter(new SimpleFilter(test => test.Job.Id == JobFor(test).Id))
    .AddFilter(new NameFilter(name => hasLemon || name != nameof(CycleBenchmarks.Lemon)))
    .AddFilter(new NameFilter(name => hasBoost || name != nameof(GrowthBenchmarks.Boost)))
    .HideColumns(Column.Error, Column.RatioSD, Column.Job, Column.RunStrategy, Column.IterationTime)
    .HideColumns(Column.IterationCount, Column.WarmupCount, Column.MinInvokeCount)
    .WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "results"));
var summaries = BenchmarkSwitcher.FromAssembly(typeof(Workload).Assembly)
    .Run(options.Contains("--filter") ? options : [.. options, "--filter", .. suite], config);
return summaries.All(run => !run.HasCriticalValidationErrors && run.Reports.All(report => report.Success)) ? 0 : 1;

Job JobFor(BenchmarkCase test) =>
    test.Descriptor.Type == typeof(DenseModelBenchmarks) ? dense
    : test.Descriptor.Type == typeof(ReadingBenchmarks)
        || test.Parameters.Items.Any(parameter => Workload.IsLarge(parameter.Value)) ? large
    : small;
