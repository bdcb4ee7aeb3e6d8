using System;
using System.Linq;

namespace RatedPaths.Portable
{
    /// <summary>Work that a small heap cannot hold. It must be refused before memory runs out.</summary>
    internal static class SmallHeap
    {
        public static void Run()
        {
            var loops = new RatedGraphBuilder<int>().AddEdge(1, 1, 1).AddEdge(1, 1, 2).AddEdge(1, 0, 1).Build();
            Refuses("A matrix", () => RatedPathSolver.FindCostMatrix(loops, new int[6000], new int[6000], 1));
            Refuses("A longer list", () => RatedPathSolver.FindBestWalks(loops, 1, 0, 1.001).Last());
            Refuses("The model has outgrown", () => Explore((state, move) => state + move));
            Refuses("The model has outgrown", () => Explore((state, move) => (200 * state) + move));
        }

        private static RatedGraph<long> Explore(Func<long, int, long> next) => RatedGraph.Explore(
            new long[] { 0 },
            state => Enumerable.Range(1, 200).Select(move => new RatedEdge<long>(state, next(state, move), move)));

        private static void Refuses(string words, Func<object> work)
        {
            try
            {
                throw new InvalidOperationException($"{work()} was not refused.");
            }
            catch (ArgumentException error) when (error.Message.StartsWith(words, StringComparison.Ordinal))
            {
            }
        }
    }
}
