using System.CommandLine;

namespace RatedPaths.Cli;

/// <summary>The check of an answer before it is printed.</summary>
internal sealed class VerifyOption(Subcommand command)
{
    public Option<bool> Flag { get; } = command.Flag(
        "--verify", "Check the answer with code that the solvers do not use, and fail if it is wrong.");

    public void Check(Invocation run, PathTree<string> tree) => Check(run, [tree], count: 1);

    public void Check(Invocation run, IEnumerable<PathTree<string>> trees, int count) =>
        Check(run, trees, count, Verifier.FindViolation);

    public void Check(Invocation run, IEnumerable<PathResult<string>> results, int count) =>
        Check(run, results, count, Verifier.FindViolation);

    public void Check(Invocation run, RatedPolicy<string> policy) => Check(run, [policy], 1, Verifier.FindViolation);

    public void Check(Invocation run, RatedFlow<string> flow) => Check(run, [flow], 1, Verifier.FindViolation);

    private void Check<TAnswer>(
        Invocation run,
        IEnumerable<TAnswer> answers,
        int count,
        Func<TAnswer, CancellationToken, Violation<string>?> verify)
    {
        if (!run.IsSet(Flag))
        {
            return;
        }

        run.Messages.Begin("Verifying");
        foreach ((int index, TAnswer answer) in answers.Index())
        {
            run.Messages.Report((double)index / count);
            try
            {
                if (verify(answer, run.CancellationToken) is { } violation)
                {
                    throw new CommandException($"Verification failed: {violation.Message}");
                }
            }
            catch (ArgumentException refusal)
            {
                throw new CommandException(
                    $"There is an answer, but --verify cannot check it. {Failure.Describe(refusal)}");
            }
        }

        run.Messages.Note("Verified: an independent check confirms the answer.");
    }
}
