using RatedPaths.Support;

namespace RatedPaths.Flows;

/// <summary>
/// Solves a flow by three aims, each of which outranks the next: no flow on artificial arcs, the least shortfall, and
/// the least cost. So no outcome rests on a penalty being large enough. A penalty only gives the aims a good start.
/// </summary>
internal sealed class FlowSolver
{
    private const int MostRepairs = 30;
    private const int MostPenalties = 16;

    private readonly FlowNetwork _network;
    private readonly Arcs _arcs;
    private readonly Basis _basis;
    private readonly NetworkSimplex _simplex;
    private readonly ProgressTracker _progress;

    public FlowSolver(FlowNetwork network, double tolerance, ProgressTracker progress)
    {
        (_network, _arcs, _progress) = (network, new(network, progress), progress);
        _basis = new(_arcs);
        _simplex = new(_arcs, _basis, tolerance, progress);
    }

    public FlowSolution Solve()
    {
        _arcs.Aim(money: 1);
        double dearest = FirstBasis.Grow(_arcs, _basis, _progress);
        for (int repairs = 0; repairs <= MostRepairs; repairs++)
        {
            _simplex.Release();
            _arcs.Aim(artificial: 1);
            double[] artificial = Secure();
            if (repairs == 0)
            {
                Approach(dearest);
            }

            _arcs.Aim(shortfall: 1);
            double[] shortfall = Secure();
            _arcs.Aim(money: 1);
            Duals? money = _simplex.Minimize();
            (int, double)[] ray = money is null ? Ray() : [];
            var balancing = new Balancing(_arcs, _basis, repairs);
            if (balancing.Stands)
            {
                var proof = new FlowProof(artificial, shortfall, money?.Values, Links());
                return new(_network, balancing.Amounts(_network.Variables), proof, ray);
            }
        }

        throw FlowPrecision.OutOfDigits();
    }

    // A penalty that rises by steps fills the cheapest demands first. One that is large from the start takes several
    // times as long where there are losses, since it first makes those least.
    private void Approach(double dearest)
    {
        double penalty = dearest / 2;
        for (int step = 0; step < MostPenalties && (step == 0 || _simplex.IsShort); step++)
        {
            _arcs.Aim(money: 1, shortfall: penalty);
            _simplex.Approach();
            penalty *= 1.25 + (step * step / 100.0);
        }
    }

    // Reaches an aim that has a floor, and keeps it.
    private double[] Secure()
    {
        Duals duals = _simplex.Minimize() ?? throw FlowPrecision.OutOfDigits();
        _simplex.Keep(duals);
        return duals.Values;
    }

    private int[] Links() => [.. _basis.Links.Take(_basis.Outside).Select(link => _arcs.WayOfVariable(link.Way))];

    private (int Variable, double Rate)[] Ray() =>
    [
        .. from change in _simplex.Ray
           let arc = Arcs.ArcOf(change.Way)
           where !_arcs.IsArtificial(arc)
           select (_arcs.VariableOf(arc), change.Rate * _arcs.FlowPerUnit(change.Way)),
    ];
}
