using RatedPaths.Networks;
using RatedPaths.Problems;
using RatedPaths.Questions.Certificates;
using RatedPaths.Solving;
using RatedPaths.Solving.Solutions;
using RatedPaths.Support;

namespace RatedPaths.Questions.LinearPrograms;

/// <summary>Turns the columns that an LP solver chose into walks, valued in the library's own arithmetic.</summary>
internal static class ProgramWalks
{
    /// <summary>The best walks that use only some columns, over the program's own network.</summary>
    /// <param name="program">The program.</param>
    /// <param name="columns">The columns.</param>
    /// <param name="addsExits">Whether each vertex also gets a way to a sink, without which none can circle.</param>
    /// <param name="progress">Cancels it.</param>
    public static Solution Along(
        BalanceProgram program, IEnumerable<int> columns, bool addsExits, ProgressTracker progress)
    {
        Problem problem = program.Expansion.Problem;
        int[] exits = addsExits ? Upstream.OfSinks(problem, progress) : [];
        HashSet<int> edges = [.. columns.Select(column => program.Edges[column]), .. exits];
        var chosen = DerivedNetwork.Keeping(program.Network, edges.Contains, progress);
        return Solver.Solve(problem.Over(chosen, Transitions.Free), progress)
            .InOriginal(chosen, SolverAlgorithm.LinearProgramming);
    }

    /// <summary>
    /// An edge of the graph that a walk takes where it is not tight, if there is one. Under a limit a tree is verified
    /// by its first edges, and an LP solver goes wrong later, where weights are small.
    /// </summary>
    public static int? FindSlackEdge(BalanceProgram program, Solution walks, ProgressTracker progress)
    {
        var best = Claims.Solve(new(program.Expansion.Problem, progress.CancellationToken));
        bool[] seen = new bool[program.Network.VertexCount];
        foreach (int start in program.Vertices.Where((_, row) => program.Supplies[row] > 0))
        {
            for (int vertex = start; !seen[vertex];)
            {
                int edge = walks.FirstEdgeOf(vertex, progress);
                if (edge == Solution.NoEdge)
                {
                    break;
                }

                if (!best.MayBeTight(edge))
                {
                    return program.Expansion.Copies.OriginalEdge(edge);
                }

                (seen[vertex], vertex) = (true, program.Network.Targets[edge]);
            }
        }

        return null;
    }
}
