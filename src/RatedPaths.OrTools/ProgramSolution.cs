namespace RatedPaths.OrTools;

/// <summary>
/// What GLOP found for a linear program: its own numbers, and the result that they describe. A <see cref="Path"/> or a
/// <see cref="Tree"/> is given only once the <see cref="Verifier"/> has passed it. It is immutable.
/// </summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
public sealed class ProgramSolution<TVertex>
    where TVertex : notnull
{
    private readonly GlopAnswer _answer;

    internal ProgramSolution(GlopAnswer answer, ProgramStatus status, string message) =>
        (_answer, Status, Message) = (answer, status, message);

    /// <summary>How it ended.</summary>
    public ProgramStatus Status { get; }

    /// <summary>What the status means for this program, and what to do about it.</summary>
    public string Message { get; }

    /// <summary>GLOP's objective, or NaN if it has no solution. It is optimal only if the status says so.</summary>
    public double Objective => _answer.Objective;

    /// <summary>
    /// The value of each variable, α or in a dual β, in the program's order and then that of any that the caller added.
    /// It is empty if GLOP has no solution.
    /// </summary>
    public IReadOnlyList<double> Values => field ??= _answer.Values.AsReadOnly();

    /// <summary>The dual value of each row, β or in a dual α, ordered in the same way.</summary>
    public IReadOnlyList<double> DualValues => field ??= _answer.DualValues.AsReadOnly();

    /// <summary>
    /// For a single pair or its dual, the optimal path, or the stem and cycle, or that no sink is reached. It is null
    /// if the cost is unbounded, if GLOP has no sure answer, or if the caller changed the model.
    /// </summary>
    public PathResult<TVertex>? Path { get; internal init; }

    /// <summary>For the tree program or its dual, the tree of tight edges. It is null in the same cases.</summary>
    public PathTree<TVertex>? Tree { get; internal init; }

    /// <summary>
    /// For a single pair, the walk to a sink that carries all of α, even if the caller changed the model. It is null if
    /// there is none: added rows can split the weight between walks.
    /// </summary>
    public RatedWalk<TVertex>? Walk { get; internal init; }

    /// <summary>The <see cref="Message"/>.</summary>
    public override string ToString() => Message;
}
