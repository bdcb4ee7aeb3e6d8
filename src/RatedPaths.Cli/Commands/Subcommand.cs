using System.CommandLine;
using RatedPaths.Rules;

namespace RatedPaths.Cli;

/// <summary>A question that the command answers. The help lists its options in the order declared.</summary>
/// <param name="name">The command's name.</param>
/// <param name="question">Its row in the core's table of terms, unless it is asked of a bare graph.</param>
/// <param name="description">A line for the help.</param>
/// <param name="examples">See <see cref="Examples"/>.</param>
internal abstract class Subcommand(string name, Question? question, string description, params string[] examples)
    : Command(name, description)
{
    /// <summary>Whether it is asked of a problem, and not of a bare graph.</summary>
    public bool HasTerms => question is not null;

    /// <summary>Whether it takes capacities, supplies and demands.</summary>
    public bool TakesFlows => question is Question.Flow or Question.Program;

    /// <summary>Whether it can read a file as any command does, and so has an option for every column.</summary>
    public virtual bool ReadsForAll => false;

    public bool Takes(Term term) => question is Question asked && TermTable.Of(asked, term).Refusal is null;

    /// <summary>
    /// The options that it lacks because their terms have no meaning for its question, each with the reason.
    /// </summary>
    public Dictionary<string, Refusal> Refused { get; } = [];

    /// <summary>Command lines for the help, without the tool's name.</summary>
    public IReadOnlyList<string> Examples => examples;

    /// <summary>Writes the answer, or throws. Options are checked before the file is read, where they can be.</summary>
    public abstract void Run(Invocation run);

    public Option<string> Value(string option, string placeholder, string help) =>
        Declare(new Option<string>(option) { HelpName = placeholder, Description = help });

    public Option<string[]> Values(string option, string placeholder, string help) =>
        Declare(new Option<string[]>(option) { HelpName = placeholder, Description = help });

    // A flag takes no value, or it would swallow a file called "true".
    public Option<bool> Flag(string option, string help, params string[] aliases) =>
        Declare(new Option<bool>(option, aliases) { Description = help, Arity = ArgumentArity.Zero });

    /// <summary>Declares the option for a term, if the question takes that term.</summary>
    public TOption? For<TOption>(Term term, Func<string, TOption> declare)
        where TOption : Option
    {
        if (question is not Question asked)
        {
            return null;
        }

        if (TermTable.Of(asked, term).Refusal is { } refusal)
        {
            Refused[TermOptions.NameOf(term)] = refusal;
            return null;
        }

        return declare(TermOptions.NameOf(term));
    }

    private Option<T> Declare<T>(Option<T> option)
    {
        Options.Add(option);
        return option;
    }
}
