using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Problems;
using RatedPaths.Support;

namespace RatedPaths.Questions.Certificates;

/// <summary>A move as the definition gives it: a state, and the edges among which chance picks.</summary>
internal sealed class Choice(int state, int[] edges)
{
    public int State => state;

    public int[] Edges => edges;
}

/// <summary>
/// The moves that a policy may make, found afresh from the graph, and what they are worth in wide numbers.
/// </summary>
internal sealed class Choices
{
    private readonly Func<int, double> _chanceOf;

    private Choices(Problem problem, Choice[][] byState, Func<int, double> chanceOf, ProgressTracker progress) =>
        (Problem, ByState, _chanceOf, Progress) = (problem, byState, chanceOf, progress);

    public Problem Problem { get; }

    public ProgressTracker Progress { get; }

    /// <summary>For each state, its moves that have no avoided edge. A sink has none.</summary>
    public Choice[][] ByState { get; }

    public static Choices Of<TVertex>(RatedProblem<TVertex> stated, Problem problem, ProgressTracker progress)
        where TVertex : notnull
    {
        EdgeGroups leaving = problem.Network.Leaving(progress);
        Choice[] MovesOf(int state)
        {
            progress.Check();
            int count = problem.IsSink(state) ? 0 : leaving.Starts[state + 1] - leaving.Starts[state];
            IEnumerable<Choice> moves =
                from slot in Enumerable.Range(leaving.Starts[state], count)
                let edge = stated.Graph.EdgeAt(leaving.EdgeAt(slot))
                where edge.Probability > 0
                group edge by (edge.Probability == 1 ? edge.Index : -1, edge.Label ?? "", edge.Departure) into move
                where !move.Any(stated.IsAvoided)
                select new Choice(state, [.. move.Select(edge => edge.Index)]);
            return [.. moves];
        }

        Choice[][] byState = [.. Enumerable.Range(0, stated.Graph.VertexCount).Select(MovesOf)];
        return new(problem, byState, edge => stated.Graph.EdgeAt(edge).Probability, progress);
    }

    public IEnumerable<int> TargetsOf(Choice move) => move.Edges.Select(edge => Problem.Network.Targets[edge]);

    /// <summary>The expected value of a number for each edge of a move.</summary>
    public Wide Mean(Choice move, Func<int, Wide> numberOf)
    {
        (Wide sum, Wide total) = (0, 0);
        foreach (int edge in move.Edges)
        {
            double chance = _chanceOf(edge);
            (sum, total) = (sum + (chance * numberOf(edge)), total + chance);
        }

        return sum / total;
    }

    /// <summary>The worth of a move that is started at a time, and the same with every sign made positive.</summary>
    /// <param name="move">The move.</param>
    /// <param name="time">The time since the start.</param>
    /// <param name="valueAfter">Gives the finite value of what follows an edge.</param>
    public (Wide Worth, Wide Size) WorthOf(Choice move, double time, Func<int, Wide> valueAfter)
    {
        Progress.Check();
        Wide Rest(int edge) => Problem.Factors.IsZero(edge) ? 0 : Problem.FactorAt(time, edge) * valueAfter(edge);
        return (
            Mean(move, edge => Problem.CostAt(time, edge) + Rest(edge)),
            Mean(move, edge => Wide.Abs(Problem.CostAt(time, edge)) + Wide.Abs(Rest(edge))));
    }

    /// <summary>
    /// For each state, whether it is a goal or some moves can lead it to one, by edges that pass a test.
    /// </summary>
    public bool[] Reaching(IEnumerable<int> goals, IEnumerable<Choice> moves, Func<int, bool>? passes = null)
    {
        Network network = Problem.Network;
        ILookup<int, int> sources = moves.SelectMany(move => move.Edges).Where(passes ?? (_ => true))
            .ToLookup(edge => network.Targets[edge], edge => network.Sources[edge]);
        bool[] reaches = new bool[network.VertexCount];
        for (Stack<int> met = new(goals); met.TryPop(out int state); reaches[state] = true)
        {
            Progress.Check();
            foreach (int source in reaches[state] ? [] : sources[state])
            {
                met.Push(source);
            }
        }

        return reaches;
    }
}
