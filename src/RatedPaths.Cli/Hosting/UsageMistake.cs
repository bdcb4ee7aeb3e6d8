using System.CommandLine;
using System.CommandLine.Parsing;
using RatedPaths.IO;

namespace RatedPaths.Cli;

/// <summary>Says what is wrong with a command line that does not parse.</summary>
internal static class UsageMistake
{
    // What other tools call these. By spelling alone, --target would be nearest to --target-column.
    private static readonly Dictionary<string, string> Synonyms = new()
    {
        ["--from"] = "--source",
        ["--start"] = "--source",
        ["--origin"] = "--source",
        ["--to"] = "--sink",
        ["--target"] = "--sink",
        ["--destination"] = "--sink",
        ["--through"] = "--via",
        ["--exclude"] = "--avoid",
        ["--deadline"] = "--within-time",
    };

    public static string Describe(ParseResult parsed)
    {
        if (parsed.CommandResult.Command is Subcommand command)
        {
            return $"{Cause(parsed, command)} See rated-paths {command.Name} --help.";
        }

        string[] names = [.. parsed.CommandResult.Command.Subcommands.Select(subcommand => subcommand.Name)];
        string wrong = parsed.UnmatchedTokens is [string word, ..]
            ? $"There is no command {ReadContext.Quote(word)}.{NearestNames.Suggest(word, names)}"
            : "A command is needed.";
        return $"{wrong} The commands are {string.Join(", ", names)}. See rated-paths --help.";
    }

    private static string Cause(ParseResult parsed, Subcommand command)
    {
        string[] known = [.. command.Options.Select(option => option.Name)];

        // An unknown option that comes first is taken for the file.
        IEnumerable<string> loose = parsed.CommandResult.Children.OfType<ArgumentResult>()
            .SelectMany(argument => argument.Tokens).Select(token => token.Value).Concat(parsed.UnmatchedTokens);
        if (loose.FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal)) is { } unknown)
        {
            string name = unknown.Split('=')[0];
            string[] takers =
            [
                .. parsed.RootCommandResult.Command.Subcommands
                    .Where(other => other.Options.Any(option => option.Name == name))
                    .Select(other => other.Name),
            ];
            string hint = command.Refused.TryGetValue(name, out var refusal) ? $" {TermOptions.Describe(refusal)}"
                : takers.Length > 0 ? $" It is an option of {string.Join(", ", takers)}."
                : NearestNames.Suggest(Synonyms.GetValueOrDefault(name, name), known);
            return $"{command.Name} does not take {unknown}.{hint}";
        }

        return parsed.UnmatchedTokens is [string extra, ..]
            ? $"{ReadContext.Quote(extra)} belongs to no option. Put quotes around a name that has spaces, " +
                "and repeat an option for each of its values."
            : parsed.Errors[0].Message;
    }
}
