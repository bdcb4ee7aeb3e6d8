using RatedPaths.Rules;

namespace RatedPaths.Problems;

/// <summary>
/// The memory that a list of walks keeps in order to go on, which grows for as long as the caller reads. It is held to
/// what the process has, and to a memory limit that the caller has chosen.
/// </summary>
internal sealed class ListMemory(Problem problem)
{
    // Asking the runtime takes microseconds.
    private const long BetweenQuestions = 1 << 22;

    private static readonly Remedy s_takeFewer = new("take fewer of them");

    private readonly long _limit = problem.Options.HasOwnMemoryLimit ? problem.Options.MemoryLimit : long.MaxValue;
    private long _held;
    private long _heldAtLastQuestion;

    /// <summary>Counts bytes that the list is about to take.</summary>
    /// <exception cref="ArgumentException">There is no room for them.</exception>
    public void Take(long bytes)
    {
        _held += bytes;
        if (_held > _limit)
        {
            MemoryCheck.Require(problem, _held, Work, s_takeFewer, growsWithSteps: false);
        }

        if (_held - _heldAtLastQuestion > BetweenQuestions)
        {
            // A large array needs its room in one piece, so as much again is asked for.
            _heldAtLastQuestion = _held;
            MemoryCheck.RequireRoom(2.0 * (bytes + BetweenQuestions), Work, s_takeFewer);
        }
    }

    private static string Work() => "A longer list of walks";
}
