using System.CommandLine;
using System.CommandLine.Help;

namespace RatedPaths.Cli;

/// <summary>From arguments to an exit code: 0 after an answer, and otherwise 1 after one message.</summary>
internal static class Application
{
    private static readonly TimeSpan TimeToTidyUp = TimeSpan.FromSeconds(2);

    public static int Run(string[] arguments, Terminal terminal, CancellationToken cancellationToken)
    {
        using var messages = new Messages(terminal);
        try
        {
            // A read from a silent pipe cannot be cancelled, so this thread stays free to give up on it.
            Task work = Task.Run(() => Dispatch(arguments, terminal, messages, cancellationToken), cancellationToken);
            try
            {
                work.Wait(cancellationToken);
            }
            catch (OperationCanceledException) when (work.Wait(TimeToTidyUp, CancellationToken.None))
            {
                // The answer was complete all the same.
            }

            messages.SayNotes();
            return 0;
        }
        catch (Exception exception)
        {
            messages.Say(Failure.Describe(exception));
            return 1;
        }
    }

    private static void Dispatch(
        string[] arguments, Terminal terminal, Messages messages, CancellationToken cancellationToken)
    {
        var root = new RootCommand("Finds optimal paths when a step that starts at time t is weighted by λ^t.")
        {
            new TreeCommand(),
            new PathCommand(),
            new PlanCommand(),
            new PolicyCommand(),
            new FlowCommand(),
            new CycleCommand(),
            new FromCommand(),
            new MatrixCommand(),
            new SweepCommand(),
            new LpCommand(),
            new InspectCommand(),
        };
        root.HelpName = "rated-paths";
        root.Directives.Clear();
        arguments = AvoidOptions.SplitPairs(arguments);

        // A vertex may be called "@home" or "-ab", so neither response files nor bundled flags are read.
        var literal = new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false };
        ParseResult parsed = root.Parse(arguments, literal);
        MissingValues.Refuse(arguments, root, parsed.CommandResult.Command);
        if (parsed.Errors.Count > 0)
        {
            throw new CommandException(UsageMistake.Describe(parsed));
        }

        if (parsed.Action is null && parsed.CommandResult.Command is Subcommand command)
        {
            command.Run(new(parsed, terminal, messages, cancellationToken));
        }
        else
        {
            ShowHelpOrVersion(parsed, terminal);
        }
    }

    private static void ShowHelpOrVersion(ParseResult parsed, Terminal terminal)
    {
        using var output = new StreamWriter(terminal.Output, leaveOpen: true);
        parsed.Invoke(new() { Output = output, Error = terminal.Error, EnableDefaultExceptionHandler = false });
        if (parsed.Action is HelpAction)
        {
            Command command = parsed.CommandResult.Command;
            IEnumerable<string> examples = command is Subcommand subcommand
                ? subcommand.Examples
                : command.Subcommands.OfType<Subcommand>().Select(each => each.Examples[0]);
            output.WriteLine("Examples:");
            foreach (string example in examples)
            {
                output.WriteLine($"  rated-paths {example}");
            }
        }
    }
}
