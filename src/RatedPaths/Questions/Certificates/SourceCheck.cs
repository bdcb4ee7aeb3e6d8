using RatedPaths.Networks;
using RatedPaths.Numerics;
using RatedPaths.Solving.Solutions;

namespace RatedPaths.Questions.Certificates;

/// <summary>Proves the answer for one source, with free transitions, against values that are proved already.</summary>
internal sealed class SourceCheck(Claims proved, SourceSolution answer, Witness witness, bool isUnrolled = false)
{
    private readonly Definition _definition = proved.Definition;
    private readonly int _source = answer.Source;

    public Fault? Run()
    {
        if (answer.Outcome != proved.Outcomes[_source])
        {
            return new(_source, $"it is said to be {answer.Outcome}, but it is {proved.Outcomes[_source]}");
        }

        return WalkCheck.CheckCostSuits(_definition, _source, answer.Outcome, answer.Cost) ?? answer.Outcome switch
        {
            PathOutcome.Optimal =>
                WalkCheck.CheckWalk(_definition, _source, witness.Stem) ?? CheckNoRepeat() ?? CheckTight(),
            PathOutcome.NoOptimalPath or PathOutcome.Endless =>
                WalkCheck.CheckCircling(_definition, _source, witness) ?? CheckLaps() ?? CheckTight(),
            PathOutcome.Unbounded when witness.OmitsExit => WalkCheck.CheckCircling(_definition, _source, witness),
            PathOutcome.Unbounded => WalkCheck.CheckUnbounded(_definition, _source, witness),
            _ => null,
        };
    }

    private Fault? CheckNoRepeat()
    {
        HashSet<int> seen = [_source];
        foreach (int edge in witness.Stem)
        {
            if (!seen.Add(_definition.Network.Targets[edge]))
            {
                return new(_definition.Network.Targets[edge], "the path comes here twice", edge);
            }
        }

        return null;
    }

    private Fault? CheckLaps() => _definition.Problem.Factors.Fades(_definition.Measure(witness.Cycle).Factor)
        ? null
        : new(
            _definition.Network.EndOf(_source, witness.Stem),
            "laps of the cycle do not discount what follows",
            witness.Cycle[0]);

    /// <summary>
    /// Complementary slackness, edge by edge: comparing totals would miss a wrong turn whose weight is below rounding.
    /// Only a weight of exactly 0 excuses one, or <see cref="IsLostInTheTotal"/>.
    /// </summary>
    private Fault? CheckTight()
    {
        (Wide weight, Wide allowance) = (1, 0);
        foreach (int edge in witness.Stem.Concat(witness.Cycle).TakeWhile(_ => weight > 0))
        {
            _definition.Progress.Check();
            if (!proved.MayBeTight(edge) && !IsLostInTheTotal(edge, weight))
            {
                return proved.FaultAt(edge, "the walk takes an edge that is not tight");
            }

            allowance += weight * proved.AllowanceOf(edge);
            weight *= _definition.FactorOf(edge);
        }

        Wide value = proved.Values[_source];
        return Wide.Abs(answer.Cost - value) <= allowance
            ? null
            : new(
                _source,
                $"its cost is said to be {_definition.Shown(answer.Cost)}, but it is {_definition.Shown(value)}");
    }

    // Some problems are also searched forwards, where a dear start rounds away a small difference after it. And under a
    // limit, further laps may gain less than rounding, so that a solver need not take them.
    private bool IsLostInTheTotal(int edge, Wide weight)
    {
        (Wide total, Network network) = (proved.Magnitudes[_source], _definition.Network);
        Wide allowance = _definition.Allowance(total);
        Wide excess =
            _definition.Through(edge, proved.Values[network.Targets[edge]]) - proved.Values[network.Sources[edge]];
        return (isUnrolled || _definition.Problem.IsMonotone || _definition.Problem.Factors.AreAllOne)
            && excess.IsFinite
            && weight * excess <= (isUnrolled ? allowance : Wide.Min(allowance, Definition.Rounding * total));
    }
}
