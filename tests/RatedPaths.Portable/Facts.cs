using System;
using System.Linq;

namespace RatedPaths.Portable
{
    /// <summary>What is compared of each type of result: numbers, other results, and lists of either.</summary>
    internal static class Facts
    {
        public static object[] Of(object result)
        {
            switch (result)
            {
                case RatedEdge<int> edge:
                    return All(edge.Index);
                case PathStep<int> step:
                    return All(step.Edge, step.Time, step.Weight, step.RatedCost, step.Total);
                case PathResult<int> path:
                    return All(path.Outcome, path.Algorithm, path.Cost, path.Log10Cost, path.Steps, Witness(path));
                case PathTree<int> tree:
                    return All(
                        tree.Take(10), tree.Graph.Vertices.Select(v => All(tree.CostOf(v), tree.FirstEdgeOf(v))));
                case RatedPolicy<int> policy:
                    return All(
                        policy.ErrorBound,
                        policy.Problem.Graph.Vertices.Select(v => All(policy.CostOf(v), policy.MoveOf(v))));
                case RatedFlow<int> flow:
                    return All(
                        flow.Outcome, flow.Cost, flow.Flows, flow.Problem.Graph.Vertices.Select(v => flow.PriceAt(v)));
                case FlowPart<int> part:
                    return All(part.Edge, part.Time, part.Amount);
                case RatedMove<int> move:
                    return All(move.Cost, move.Edges);
                case SimplePath<int> simple:
                    return All(simple.Cost, simple.Steps, simple.IsProven, simple.LowerBound);
                case RatedWalk<int> walk:
                    return All(walk.Cost, walk.Log10Cost, walk.Steps);
                case RatedCycle<int> cycle:
                    return All(cycle.Mean, cycle.Edges);
                case LambdaInterval<int> interval:
                    return All(interval.LambdaMin, interval.LambdaMax, interval.Result);
                case Certificate<int> proof:
                    return All(proof.PrimalObjective, proof.DualObjective, proof.TightEdges);
                case Violation<int> violation:
                    return All(violation.Vertex, violation.Edge);
                case LinearProgram<int> program:
                    return All(
                        program.ObjectiveConstant,
                        program.Variables.Select(variable => All(variable.Name, variable.ObjectiveCoefficient)),
                        program.Rows.Select(row => All(row.Name, row.RightHandSide, row.Terms)));
                case ProgramTerm term:
                    return All(term.Variable, term.Coefficient);
                default:
                    return null;
            }
        }

        private static object[] Witness(PathResult<int> path) =>
            path is NoOptimalPath<int> circling ? All(circling.Stem, circling.Cycle)
            : path is UnboundedPath<int> unbounded ? All(unbounded.Stem, unbounded.Cycle, unbounded.Exit)
            : path is EndlessPath<int> endless ? All(endless.Stem, endless.Cycle, endless.Annuity)
            : Array.Empty<object>();

        private static object[] All(params object[] facts) => facts;
    }
}
