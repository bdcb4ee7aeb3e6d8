using RatedPaths.IO;
using RatedPaths.Packages;

namespace RatedPaths.Cli;

/// <summary>Notices for a question that is answered rightly, but may not be the one that the user meant.</summary>
internal static class Advice
{
    private const int MostNames = 5;
    private const double LeastGain = 1e-9;

    /// <summary>Tells of the states in which a plan or a policy can neither go on nor end.</summary>
    public static void OnDeadEnds(Job job, string noun)
    {
        (RatedProblem<string> problem, Wording<string> wording) = (job.Problem, job.Wording);
        HashSet<string> meant = [.. problem.Sinks.Select(sink => sink.Vertex), .. job.Avoided];
        bool IsStuck(string state) => !wording.OpenEdgesFrom(state).Any() && !meant.Contains(state);
        string[] stuck = [.. problem.Graph.Vertices.Where(IsStuck)];
        if (stuck.Length == 0 || problem.Horizon == 0)
        {
            return;
        }

        string names = ReadContext.QuoteAll([.. stuck.Take(MostNames)]) + (stuck.Length > MostNames ? ", …" : "");
        string statesHave = stuck.Length == 1
            ? $"The state {names} has"
            : $"{Display.Count(stuck.Length, "state")} ({names}) have";
        string when = problem.Horizon is null ? "" : " before the horizon";
        job.Run.Messages.Note(
            $"{statesHave} no move, so no {noun} goes there{when}, and a state that must is unreachable. " +
            $"To let a {noun} end in such a state, give it with --sink.");
    }

    /// <summary>Tells if states may be unreachable because their moves step over the horizon.</summary>
    public static void OnMissedHorizon(Job job, IEnumerable<PathOutcome> outcomes, string noun)
    {
        if (job.Wording.End is double horizon && outcomes.Contains(PathOutcome.Unreachable)
            && job.Problem.Graph.Any(edge => edge.Duration > 1 && !job.Problem.IsAvoided(edge)))
        {
            job.Run.Messages.Note(
                $"A {noun} must arrive somewhere at time {Display.Number(horizon)} exactly, so a state whose moves " +
                "all step over that time is unreachable. Add a move that waits for one unit, or choose another " +
                "--horizon.");
        }
    }

    /// <summary>Tells what a flow lacks, and what its times leave without effect.</summary>
    /// <param name="job">The job.</param>
    /// <param name="problem">Its problem, with the horizon that was taken.</param>
    public static void OnFlow(Job job, RatedProblem<string> problem)
    {
        string[] lacking = [.. ((string[])["supply", "demand"]).Except(job.Amounts.Select(Names.KindOf))];
        if (lacking.Length > 0)
        {
            job.Run.Messages.Note(
                $"There is no {string.Join(" and no ", lacking)}. To add some, {AmountOptions.HowToGive}. " +
                "A matrix may have a column Supply and a row Demand.");
        }

        if (problem.Horizon is null && (problem.Lambda != 1 || problem.Graph.Any(edge => edge.Duration != 1)))
        {
            job.Run.Messages.Note(
                "No time is named, so the flow is steady, and the rate and the durations play no part. " +
                "Give --horizon T for a flow over time.");
        }
        else if (job.Problem.Horizon is null && problem.Graph.Any(edge =>
            (edge.Departure ?? problem.StartTime) - problem.StartTime + edge.Duration > problem.Horizon))
        {
            string end = Display.Number(problem.StartTime + problem.Horizon.GetValueOrDefault());
            job.Run.Messages.Note(
                $"The flow ends at the last time that is named, {end}, and some edges cannot arrive by then. " +
                "Use --horizon T to end later.");
        }
    }

    /// <summary>Tells if the walks to a sink end where a plan would do better to go on.</summary>
    public static void OnGoingOn(Job job, PathResult<string>? result)
    {
        Wording<string> wording = job.Wording;
        if (result is null || !MayGainByGoingOn(result, wording))
        {
            return;
        }

        SolverOptions options = job.Options with { Algorithm = SolverAlgorithm.Automatic };
        PathTree<string> plan = job.Problem.To([]).WithCutoff(null).FindPlan(options, job.Token);
        bool Gains(Sink<string> sink) =>
            wording.Sign * (sink.TerminalCost - plan.CostOf(sink.Vertex)) > LeastGain * Math.Abs(sink.TerminalCost);

        foreach (Sink<string> sink in job.Problem.Sinks.Where(Gains).Take(1))
        {
            job.Run.Messages.Note(
                $"Walks end at the sink {ReadContext.Quote(sink.Vertex)}, although going on from it for ever " +
                $"is {wording.Better}: that {wording.Verb} {Display.Number(plan.CostOf(sink.Vertex), 6)}, and ending " +
                $"{wording.Verb} {Display.Number(sink.TerminalCost, 6)}. If walks need not end, use the command plan.");
        }
    }

    // Whether going on from a sink for ever has a total, and the signs of the costs let it beat ending there.
    private static bool MayGainByGoingOn(PathResult<string> result, Wording<string> wording)
    {
        RatedProblem<string> problem = wording.Problem;
        return problem is { Transitions.IsFree: true, Schedule: null, Horizon: null, ViaVertices: [], Lambda: > 0 }
            && !wording.HasClock
            && CoreAccess.IsDiscounted(result)
            && (CoreAccess.HasGains(result) || problem.Sinks.Any(sink => wording.Sign * sink.TerminalCost > 0))
            && problem.Sinks.Any(sink => wording.OpenEdgesFrom(sink.Vertex).Any());
    }
}
