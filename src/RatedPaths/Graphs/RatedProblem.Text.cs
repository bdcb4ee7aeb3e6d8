using RatedPaths.Rules;
using RatedPaths.Support;

namespace RatedPaths;

// Which terms a problem has, and the words for them.
public sealed partial class RatedProblem<TVertex>
{
    /// <summary>The terms as text, such as <c>λ = 1.05, to Harbour, via Mill, at most 6 transitions</c>.</summary>
    public override string ToString() =>
        RateText + TextOf(Term.Sinks, Term.Via, Term.NotThrough, Term.Avoiding)
        + TextOf(Term.CostsOverTime, Term.StartTime) + (Transitions.IsFree ? "" : $", {Transitions}")
        + TextOf(Term.Horizon, Term.PaidOnArrival, Term.Maximizing, Term.Cutoff);

    internal string RateText => Schedule?.ToString() ?? $"λ = {Text.Number(Lambda)}";

    internal bool Has(Term term) => term switch
    {
        Term.Schedule => Schedule is not null,
        Term.Sinks => _passingSinks is not null || _namedSinks.Vertices.Length > 0,
        Term.CountLimit => Transitions.Most is not null,
        Term.TimeLimit => Transitions.MostTime is not null,
        Term.Horizon => Horizon is not null,
        Term.Via => ViaIndices.Length > 0,
        Term.Avoiding => _closures.Length > 0,
        Term.NotThrough => NotThroughIndices.Count > 0,
        Term.Maximizing => Objective == Objective.Maximize,
        Term.Cutoff => Cutoff is not null,
        Term.CostsOverTime => CostsOverTime is not null || Graph.Network.Departures is not null,
        Term.StartTime => StartTime > 0,
        Term.Chance => Graph.HasChance,
        _ => IsPaidOnArrival,
    };

    /// <summary>Those of some terms that the problem has, each after a comma.</summary>
    internal string TextOf(params Term[] terms) => string.Concat(terms.Where(Has).Select(term => ", " + term switch
    {
        Term.Sinks => $"to {(Sinks.Count > 0 ? Text.Route(Sinks, " or ") : "no sink")}",
        Term.Via => $"via {Text.Route(ViaVertices, " then ")}",
        Term.NotThrough => $"not through {Text.Route(NotThroughVertices, " or ")}",
        Term.Avoiding => "avoiding some edges",
        Term.Horizon => $"until time {Text.Number((double)StartTime + Horizon.GetValueOrDefault())}",
        Term.Maximizing => "maximizing",
        Term.Cutoff => $"cutoff {Text.Number(Cutoff.GetValueOrDefault())}",
        Term.CostsOverTime => CostsOverTime is null ? "with departures" : "with costs over time",
        Term.StartTime => $"from time {Text.Number(StartTime)}",
        _ => "paid on arrival",
    }));
}
