using System;
using System.Collections.Generic;
using System.Linq;
using System.Threading;
using QuikGraph;

namespace RatedPaths.Portable
{
    /// <summary>All that docs/getting-started.md does, in C# 7.3.</summary>
    internal static class GettingStarted
    {
        public static void Run()
        {
            RatedGraph<string> graph = new RatedGraphBuilder<string>()
                .AddEdge("new", "worn", cost: 100, duration: 2)
                .AddEdge("worn", "sold", cost: 0, duration: 0)
                .AddEdge("worn", "scrapped", cost: 300)
                .Build();
            var sinks = new[] { new Sink<string>("sold", -500), new Sink<string>("scrapped", -50) };
            SolverOptions options = new SolverOptions().WithThreads(1).WithTolerance(1e-9);

            double lambda = Lambda.FromDiscountRate(0.25); // 0.8
            PathTree<string> tree = RatedPathSolver.FindTree(graph, sinks, lambda, options: options);
            double cost = tree.CostOf("new"); // 100 + 0.64 · −500 = −220

            Expect(Math.Abs(cost + 220) < 1e-9 && tree.OutcomeOf("new") == PathOutcome.Optimal, "a tree");
            Expect(
                tree["new"] is OptimalPath<string> path
                && path.Steps.Select(step => (step.Edge.Target, step.Time, step.Total))
                    .SequenceEqual(new[] { ("worn", 0.0, 100.0), ("sold", 2.0, 100.0) }),
                "the steps of a path");
            SetOptions(graph, lambda);
            MakeGraphs();
            Expect(Throws<ArgumentException>(() => RatedPathSolver.FindTree(graph, "lost", 1)), "an unknown vertex");
            Expect(
                Throws<OperationCanceledException>(() =>
                    RatedPathSolver.FindTree(graph, "sold", 1, cancellationToken: new CancellationToken(true))),
                "cancelling");
        }

        private static void SetOptions(RatedGraph<string> graph, double lambda)
        {
            var shares = new Shares();
            SolverOptions options = new SolverOptions()
                .WithAlgorithm(SolverAlgorithm.TimeExpanded).WithThreads(1).WithProgress(shares);
            PathResult<string> Solve(SolverOptions chosen) =>
                RatedPathSolver.FindPath(graph, "new", "scrapped", lambda, Transitions.AtMost(2), chosen);

            PathResult<string> result = Solve(options);
            Expect(Math.Abs(result.Cost - (100 + (0.64 * 300))) < 1e-9, "a limit on transitions");
            Expect(result.Algorithm == SolverAlgorithm.TimeExpanded, "the choice of an algorithm");
            Expect(shares.Last() == 1, "progress");
            Expect(Throws<ArgumentException>(() => Solve(options.WithMemoryLimit(1))), "a limit on memory");
        }

        private static void MakeGraphs()
        {
            var quik = new AdjacencyGraph<string, TaggedEdge<string, double>>();
            quik.AddVerticesAndEdge(new TaggedEdge<string, double>("a", "b", 6));
            quik.AddVerticesAndEdge(new TaggedEdge<string, double>("b", "c", 1));
            var graphs = new Dictionary<string, RatedGraph<string>>
            {
                ["a graph from QuikGraph"] = quik.ToRatedGraph(edge => edge.Tag),
                ["a graph from an array"] = RatedGraph.Create<string>(
                    new[] { new RatedEdge<string>("a", "b", 6), new RatedEdge<string>("b", "c", 1) }),
                ["a graph with a comparer"] = new RatedGraphBuilder<string>(StringComparer.OrdinalIgnoreCase)
                    .AddEdge("A", "b", 6).AddEdge("B", "C", 1).Build(),
            };
            foreach (KeyValuePair<string, RatedGraph<string>> graph in graphs)
            {
                Expect(RatedPathSolver.FindPath(graph.Value, "a", "c", lambda: 2).Cost == 6 + (2 * 1), graph.Key);
            }
        }

        private static void Expect(bool holds, string what) =>
            Console.WriteLine(holds ? "ok: " + what : throw new InvalidOperationException("Wrong: " + what));

        private static bool Throws<TException>(Action action)
            where TException : Exception
        {
            try
            {
                action();
                return false;
            }
            catch (TException)
            {
                return true;
            }
        }

        private sealed class Shares : List<double>, IProgress<double>
        {
            public void Report(double value) => Add(value);
        }
    }
}
