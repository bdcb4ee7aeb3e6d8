namespace RatedPaths.Cli.Tests;

public class RefusalTests
{
    private const string Path = "path - --source Depot --sink Harbour";

    [Theory]
    [InlineData("", "A command is needed")]
    [InlineData("tre", "Did you mean \"tree\"?")]
    [InlineData("tree --lamda 1 - --sink Harbour", "tree does not take --lamda. Did you mean \"--lambda\"?")]
    [InlineData("tree - --sink Harbour --lambda 1 --simple", "tree does not take --simple")]
    [InlineData("tree - --target Harbour --lambda 1", "does not take --target. Did you mean \"--sink\"?")]
    [InlineData("path - --from=Depot --sink Harbour --lambda 1", "Did you mean \"--source\"?")]
    [InlineData("tree - --sink --lambda 1", "--sink needs a value.")]
    [InlineData("tree - --sink Old Mill --lambda 1", "\"Mill\" belongs to no option. Put quotes around")]
    [InlineData("tree - --lambda 1", "tree needs --sink")]
    [InlineData("path - --sink Harbour --lambda 1", "path needs --source")]
    [InlineData("tree no-such-file.csv --sink a --lambda 1", "Cannot read no-such-file.csv: there is no such file.")]
    [InlineData("tree . --sink a --lambda 1", "Cannot read .: it is a folder.")]
    [InlineData("tree - --sink harbor --lambda 1", "no vertex \"harbor\". Did you mean \"Harbour\"?")]
    [InlineData("tree - --sink Qua --lambda 1", "Did you mean \"Quarry\"?")]
    [InlineData("tree - --sink 12345 --lambda 1", "names such as \"Depot\", \"Mill\", \"Ridge\"")]
    [InlineData("from - --source Mlil --lambda 1", "--source: the graph has no vertex \"Mlil\". Did you mean \"Mill")]
    [InlineData("sweep - --source Depot --sink Mill --lambda-min 2 --lambda-max 1", "at least --lambda-min")]
    [InlineData("sweep - --source Depot --sink Mill --lambda-min 1 --lambda-max 2 --format dot", "no --format dot")]
    [InlineData("lp - --sink Mill --lambda 1 --format json", "lp does not take --format")]
    [InlineData("lp - --sink Mill --lambda 1 --cutoff 3", "lp does not take --cutoff. A linear program cannot")]
    [InlineData("from - --source Mill --sink Depot --lambda 1", "from does not take --sink. This question takes each")]
    [InlineData("from - --source Mill --lambda 1 --terminal-cost Mill=1", "--terminal-cost needs --horizon")]
    [InlineData("sweep - --source Depot --sink Mill --rate-from 2=1", "A sweep varies one λ")]
    [InlineData("sweep - --source Mill --lambda-min 1 --growth-rate-max 2%", "both ends of the range in the same way")]
    [InlineData("sweep - --source Mill --discount-rate-min 3% --discount-rate-max 2%", "at least --discount-rate-min")]
    [InlineData("lp - --sink Mill --lambda 1 --avoid Mill", "--avoid names every --sink")]
    [InlineData("plan - --lambda 1", "Give --horizon T, or use the command cycle")]
    [InlineData("plan - --lambda 0.5 --terminal-cost Mill=1", "or give --horizon T")]
    [InlineData("plan - --lambda 1 --horizon 2 --terminal-cost Mil=1", "Did you mean \"Mill\"?")]
    [InlineData("plan - --lambda 1 --horizon 2 --algorithm dijkstra", "neither --horizon nor --rate-from")]
    [InlineData("cycle - --factor-column cost", "cycle cannot be combined with --factor-column")]
    [InlineData("sweep - --plan --source Mill --lambda-min 0.5 --lambda-max 1", "--lambda-max must be under 1")]
    [InlineData("sweep - --plan --source Mill --lambda-min 0 --lambda-max 1 --at-most 2", "nowhere to end")]
    [InlineData(Path, "needs --lambda, --discount-rate or --growth-rate")]
    [InlineData(Path + " --lambda -1", "--lambda must be a number of at least 0")]
    [InlineData(Path + " --lambda NaN", "--lambda must be a number")]
    [InlineData(Path + " --lambda 0,9", "--lambda must be a number")]
    [InlineData(Path + " --lambda 1 --growth-rate 3%", "--lambda cannot be combined with --growth-rate")]
    [InlineData(Path + " --discount-rate 8", "could mean 8% or 800%")]
    [InlineData(Path + " --discount-rate -100%", "--discount-rate must be above -100%")]
    [InlineData(Path + " --lambda 0.5 --algorithm dijkstra", "λ is 0.5")]
    public void A_mistake_gets_one_message_that_names_it(string line, string message) =>
        Tool.Run(Tool.Roads, line).Message.Should().Contain(message);

    [Theory]
    [InlineData("--terminal-cost Harbour", "a sink and its cost")]
    [InlineData("--terminal-cost Harbour=x", "--terminal-cost of \"Harbour\" must be a number")]
    [InlineData("--terminal-cost Mill=1", "\"Mill\", which is not a sink")]
    [InlineData("--terminal-cost Harbour=1 --terminal-cost Harbour=2", "two different costs")]
    [InlineData("--exactly -1", "--exactly must be a whole number from 0")]
    [InlineData("--exactly 2 --at-most 3", "--exactly cannot be combined with --at-most")]
    [InlineData("--at-least 2", "--at-least needs --at-most")]
    [InlineData("--at-least 3 --at-most 2", "--at-least 3 is more than --at-most 2")]
    [InlineData("--within-time 3 --at-time 2", "--within-time cannot be combined with --at-time")]
    [InlineData("--within-time -1", "--within-time must be a number of at least 0")]
    [InlineData("--at-time 1.5", "--at-time must be a whole number")]
    [InlineData("--rate-from 3", "a time and its rate")]
    [InlineData("--rate-from -3=2", "The time in --rate-from must be a whole number from 0")]
    [InlineData("--rate-from 0=2", "time 0, which has that of --lambda")]
    [InlineData("--rate-from 3=2 --rate-from 3=4", "two rates for time 3")]
    [InlineData("--rate-from 3=0", "must be above 0")]
    [InlineData("--via Mil", "--via: the graph has no vertex \"Mil\". Did you mean \"Mill\"?")]
    [InlineData("--avoid Mil", "--avoid: the graph has no vertex \"Mil\". Did you mean \"Mill\"?")]
    [InlineData("--avoid-edge Depot Mil", "--avoid-edge: the graph has no vertex \"Mil\". Did you mean")]
    [InlineData("--avoid-edge Depot Harbour", "no edge from \"Depot\" to \"Harbour\". From there, edges lead to")]
    [InlineData("--avoid-edge Depot", "It takes two")]
    [InlineData("--avoid-edge Depot --verify", "It takes two")]
    [InlineData("--cutoff near", "--cutoff must be a number")]
    [InlineData("--paths", "path does not take --paths. It is an option of tree, plan, from.")]
    [InlineData("--ties --best 2", "--ties cannot be combined with --best")]
    [InlineData("--simple --verify", "--verify cannot be combined with --simple")]
    [InlineData("--budget 5", "--budget needs --simple")]
    [InlineData("--best 0", "--best must be a whole number from 1")]
    [InlineData("--algorithm fastest", "one of acyclic, dijkstra, dual-iteration")]
    [InlineData("--format xml", "one of table, json, csv, xlsx, dot, svg")]
    [InlineData("--output answer.XLS", "a .xls file, which path cannot write")]
    [InlineData("--missing-cost some", "skip or a number")]
    [InlineData("--cost-column fare", "standard input, line 1")]
    [InlineData("--undirected --exactly 2000000 --algorithm time-expanded --memory-limit 1", "--memory-limit")]
    public void A_bad_option_gets_one_message_that_names_it(string options, string message) =>
        Tool.Run(Tool.Roads, $"{Path} --lambda 1 {options}").Message.Should().Contain(message);

    [Fact]
    public void Running_out_of_memory_gets_one_message() =>
        Tool.Run(
            new ReadingStream(() => throw new InsufficientMemoryException()),
            ["tree", "-", "--sink", "a", "--lambda", "1"])
            .Message.Should().StartWith("Out of memory");

    [Fact]
    public void A_message_shows_control_characters_and_does_not_send_them() =>
        Tool.Run(Tool.Roads, "tree - --lambda 1 --sink", "\u001b[2J").Message.Should().Contain(@"""\u001B[2J""");

    [Theory]
    [InlineData("tree")]
    [InlineData("path")]
    [InlineData("plan")]
    [InlineData("cycle")]
    [InlineData("from")]
    [InlineData("matrix")]
    [InlineData("sweep")]
    [InlineData("lp")]
    [InlineData("flow")]
    public void The_examples_in_the_help_run_on_the_sample_files(string command)
    {
        string[] examples = Tool.Run("", $"{command} --help").Answer.Split("  rated-paths " + command)[2..];

        examples.Should().NotBeEmpty();
        foreach (string[] parts in examples.Select(example => $"{example.Trim()} ".Split(' ', 2)))
        {
            string boats = System.IO.Path.Join(AppContext.BaseDirectory, "data", "boats.csv");
            string options = parts[1].Replace("boats.csv", $"\"{boats}\"", StringComparison.Ordinal);
            Tool.Run(Tool.Sample(parts[0]), $"{command} - {options}").Answer.Should().NotBeEmpty();
        }
    }
}
