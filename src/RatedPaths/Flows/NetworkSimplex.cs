using RatedPaths.Support;

namespace RatedPaths.Flows;

/// <summary>
/// The primal network simplex with gains. It pursues one aim after another, and <see cref="Keep"/> stops a later one
/// from undoing an earlier. Potentials only suggest a pivot: it is made if the costs on its own circuit confirm it.
/// </summary>
internal sealed class NetworkSimplex
{
    // Rounding could still make it go round, and a refusal is better than that.
    private const long MostPivotsForAnArc = 1000;

    private readonly Arcs _arcs;
    private readonly Basis _basis;
    private readonly Circuit _circuit;
    private readonly Pricing _pricing;
    private readonly bool[] _isKept;
    private readonly double _tolerance;
    private readonly ProgressTracker _progress;
    private long _pivots;

    public NetworkSimplex(Arcs arcs, Basis basis, double tolerance, ProgressTracker progress)
    {
        (_arcs, _basis, _tolerance, _progress) = (arcs, basis, tolerance, progress);
        (_circuit, _pricing, _isKept) = (new(arcs, basis), new(arcs, basis.Potentials), new bool[arcs.Count]);
    }

    private enum Round
    {
        Idle,
        Improved,
        Unbounded,
    }

    /// <summary>After an aim was found unbounded, the changes that improve it without limit.</summary>
    public IEnumerable<(int Way, double Rate)> Ray => _circuit.Changes;

    /// <summary>Whether an owed arc is not paid, as far as the last round's numbers show.</summary>
    public bool IsShort =>
        Enumerable.Range(0, _arcs.Count).Any(arc => _pricing.Signs[arc] != 0 && _arcs.Pays(_arcs.OpenWayOf(arc)))
        || _basis.Links.Take(_basis.Outside)
            .Any(link => _arcs.Pays(link.Way) || (link.Load > 0 && _arcs.Pays(Arcs.Opposite(link.Way))));

    /// <summary>
    /// Lowers <see cref="Arcs.Costs"/> as far as doubles show. That is a good start, and proves nothing.
    /// </summary>
    public void Approach() => Run(new(_arcs, _basis));

    /// <summary>Makes <see cref="Arcs.Costs"/> least, and gives the proof, or null if they have no limit.</summary>
    public Duals? Minimize()
    {
        while (true)
        {
            var duals = new Duals(_arcs, _basis);
            if (Run(duals) is not Round.Improved and Round last)
            {
                return last == Round.Idle ? duals : null;
            }
        }
    }

    /// <summary>After an aim is reached, holds each arc at its bound that could leave it only at a loss.</summary>
    public void Keep(Duals duals)
    {
        const double Doubt = 1e-9;
        for (int arc = 0; arc < _arcs.Count; arc++)
        {
            _progress.Check(arc);
            double loss = _pricing.Signs[arc] * _pricing.Reduced[arc];
            if (loss > 0 && loss <= Doubt * Math.Abs(duals.Values[_arcs.Tails[arc]]))
            {
                _circuit.Trace(_arcs.OpenWayOf(arc));
                loss = _circuit.Cost - _circuit.Slack;
            }

            _isKept[arc] |= loss > 0;
        }
    }

    /// <summary>Forgets the aims that were kept.</summary>
    public void Release() => Array.Clear(_isKept);

    // Each round starts from exact reduced costs and potentials of 0, so it refines what the last one left.
    private Round Run(Duals duals)
    {
        Start(duals);
        long before = _pivots;
        for (int arc, tried = 0; (arc = _pricing.Find()) != Pricing.None; tried++)
        {
            Report(tried);
            int way = _arcs.OpenWayOf(arc);
            _pricing.Signs[arc] = 0;
            _circuit.Trace(way);
            if (!Pays(way, isFresh: _pivots == before))
            {
                continue;
            }

            double limit = _circuit.Limit();
            if (double.IsFinite(limit))
            {
                Pivot(way, limit);
            }
            else if (_circuit.Cost < -_tolerance * _circuit.Magnitude)
            {
                return Round.Unbounded;
            }
        }

        return _pivots > before ? Round.Improved : Round.Idle;
    }

    private void Start(Duals duals)
    {
        for (int arc = 0; arc < _arcs.Count; arc++)
        {
            _progress.Check(arc);
            _pricing.Reduced[arc] = duals.ReducedCostOf(arc);
            _pricing.Signs[arc] = (sbyte)(_isKept[arc] ? 0 : _arcs.IsFull[arc] ? -1 : 1);
        }

        Array.Clear(_basis.Potentials);
        for (int node = 0; node < _basis.Outside; node++)
        {
            ref Basis.Link link = ref _basis.Links[node];
            int arc = Arcs.ArcOf(link.Way);
            (_basis.Nodes[node].Step, link.Cost) = (0, _arcs.CostOf(link.Way));
            if (!_arcs.IsArtificial(arc))
            {
                (_pricing.Reduced[arc], _pricing.Signs[arc]) = (0, 0);
            }
        }
    }

    // Until the first pivot of a round, the reduced costs are exact enough to settle a doubt.
    private bool Pays(int way, bool isFresh) => isFresh && _circuit.Doubt > _circuit.Slack
        ? StepOf(way) < -_circuit.Slack
        : _circuit.Cost < -_circuit.Slack - _circuit.Doubt;

    private double StepOf(int way) => _pricing.Reduced[Arcs.ArcOf(way)] * _arcs.FlowPerUnit(way);

    private void Pivot(int way, double limit)
    {
        int leaving = _circuit.Pivot(limit, StepOf(way));
        if (!_arcs.IsArtificial(leaving))
        {
            _pricing.Offer(leaving);
        }

        _progress.AddWork(1);
        if (++_pivots > MostPivotsForAnArc * _arcs.Tails.Length)
        {
            throw FlowPrecision.OutOfDigits();
        }
    }

    // How many pivots it will take is not known, so this only tends to 1.
    private void Report(int tried)
    {
        const int Interval = 255;
        if ((tried & Interval) == 0)
        {
            _progress.Report(_pivots / (_pivots + (0.125 * _arcs.Count)));
        }
    }
}
