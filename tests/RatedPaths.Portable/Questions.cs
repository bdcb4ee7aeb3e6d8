using System;
using System.Linq;
using static RatedPaths.RatedPathSolver;

namespace RatedPaths.Portable
{
    /// <summary>
    /// What is asked of each problem. A question gives numbers, results or lists of them, and <see cref="Facts"/>
    /// says what is compared of each type of result.
    /// </summary>
    internal static class Questions
    {
        private const long Budget = 20_000;

        private static readonly SolverOptions Rewards =
            new SolverOptions().WithObjective(Objective.Maximize).WithCutoff(2);

        public static void Ask(SeededProblem problem, Transcript transcript)
        {
            var (graph, source, sinks, lambda) = (problem.Graph, problem.Source, problem.Sinks, problem.Lambda);
            int[] some = graph.Vertices.Take(4).ToArray();
            void Note(string question, Func<object> answer) => transcript.Note(problem.Seed, question, answer);

            foreach (Transitions limit in new[] { Transitions.Free, problem.Limit })
            {
                string terms = limit.IsFree ? "" : " with a limit";
                foreach (SolverAlgorithm algorithm in Transcript.Algorithms)
                {
                    SolverOptions options = new SolverOptions().WithAlgorithm(algorithm);
                    Note("tree" + terms, () => FindTree(graph, sinks, lambda, limit, options));
                    Note("path" + terms, () => FindPath(graph, source, sinks, lambda, limit, options));
                }

                Note("violation" + terms, () => Verifier.FindViolation(FindTree(graph, sinks, lambda, limit)));
                Note("walks" + terms, () => FindBestWalks(graph, source, sinks, lambda, limit).Take(6));
                Note("ties" + terms, () => FindTiedPaths(graph, source, sinks, lambda, limit).Take(6));
                Note("matrix" + terms, () => FindCostMatrix(graph, some, some, lambda, limit).ToArray());
                if (problem.IsSmall)
                {
                    Note("from" + terms, () => FindPathsFrom(graph, source, lambda, limit).Select(to => to.Value));
                    Note("program" + terms, () => LinearProgram.SinglePair(graph, source, sinks, lambda, limit));
                    Note("dual" + terms, () => LinearProgram.Tree(graph, sinks, lambda, limit).Dual());
                }

                // A sweep solves its problem at very many values of λ.
                if (problem.IsSmall && problem.Seed % 40 == 0)
                {
                    Note("sweep" + terms, () => Sweep(graph, source, sinks, lambda / 2, lambda * 1.5, limit));
                }
            }

            Note("certificate", () => Certificate.Of(FindPath(graph, source, sinks, lambda)));
            Note("plan", () => FindPlan(graph, lambda));
            Note("plan with a horizon", () => FindPlan(graph, lambda, horizon: 7));
            Note("cycle", () => FindBestCycle(graph));
            Note("schedule", () => FindTree(graph, sinks, new RateSchedule(0.97).From(3, lambda)));
            Note("within a time", () => FindTree(graph, sinks, lambda, Transitions.WithinTime(6)));
            Note("factors", () => FindTree(WithFactors(graph, problem.Dice), sinks, lambda));
            Note("via", () => FindPathVia(graph, source, new[] { some[1] }, sinks, lambda));
            Note("avoid", () => FindTree(graph.Without(edge => edge.Index % 7 == 0), sinks, lambda));
            Note("landmarks", () => FindPath(graph.WithLandmarks(), source, sinks, lambda));
            Note("rewards", () => FindTree(graph, sinks, lambda, default, Rewards));
            Note("simple path", () => FindSimplePath(graph, source, sinks, lambda, Budget));
            Note("simple paths", () => FindBestSimplePaths(graph, source, sinks, lambda, Budget).Take(4));
            Note("rates", () => new[] { Lambda.ToDiscountRate(lambda), Lambda.FromGrowthRate(lambda) });
            RatedProblem<int> stated = RatedProblem.On(graph).At(lambda).To(sinks).NotThrough(some[0])
                .Avoiding(edge => edge.Index % 7 == 0).PaidOnArrival();
            Note("problem", () => stated.FindPlan());
            RatedProblem<int> chancy = RatedProblem.On(WithChance(graph)).At(lambda).To(sinks);
            Note("policy", () => chancy.FindPolicy());
            Note("policy with a horizon", () => chancy.Until(5).FindPolicy());
            RatedProblem<int> narrow = RatedProblem.On(WithCapacities(graph)).At(lambda);
            FlowAmount<int>[] amounts =
            {
                FlowAmount.Supply(source, 2.5, price: 1), FlowAmount.Demand(sinks[0].Vertex, 9, price: 99),
            };
            Note("flow", () => narrow.FindFlow(amounts));
            Note("flow over time", () => narrow.Until(3).FindFlow(amounts));
            if (problem.IsSmall)
            {
                RatedProblem<int> rushed = stated.Via(some[1]).To(vertex => vertex % 3 == 0)
                    .Limited(Transitions.AtMost(5)).Limited(Transitions.WithinTime(6));
                Note("problem with limits", () => rushed.FindBestWalks(source).Take(4));
                Note("relaxation", () => LinearProgram.Relaxation(graph, source, sinks[0], lambda, 3));
            }

            if (problem.Seed % 10 == 0)
            {
                Note("dense plan", () => FindPlan(Dense(150, problem.Dice), 0.95));
            }
        }

        private static RatedGraph<int> WithFactors(RatedGraph<int> graph, Dice dice) =>
            graph.Aggregate(
                graph.Vertices.Aggregate(new RatedGraphBuilder<int>(), (built, vertex) => built.AddVertex(vertex)),
                (built, edge) => built.AddEdge(edge.Source, edge.Target, edge.Cost, edge.Duration, 0.5 + dice.Share()))
            .Build();

        // Each edge becomes a move that fails and stays a quarter of the time.
        private static RatedGraph<int> WithChance(RatedGraph<int> graph) => RatedGraph.Explore(
            graph.Vertices,
            from => graph.OutEdges(from).SelectMany(edge => new[]
            {
                new RatedEdge<int>(from, edge.Target, edge.Cost, $"{edge.Index}", edge.Duration).WithProbability(0.75),
                new RatedEdge<int>(from, from, edge.Cost, $"{edge.Index}").WithProbability(0.25),
            }));

        private static RatedGraph<int> WithCapacities(RatedGraph<int> graph) => RatedGraph.Explore(
            graph.Vertices,
            from => graph.OutEdges(from).Select(edge =>
                new RatedEdge<int>(from, edge.Target, edge.Cost, 1, 0.8 + (0.1 * (edge.Index % 4))).WithCapacity(0.7)));

        private static RatedGraph<int> Dense(int states, Dice dice) => RatedGraph.Explore(
            new[] { 0 }, from => Enumerable.Range(0, states).Select(to => new RatedEdge<int>(from, to, dice.Share())));
    }
}
