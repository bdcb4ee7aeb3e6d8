using RatedPaths.Numerics;
using static RatedPaths.Flows.FlowPrecision;

namespace RatedPaths.Flows;

/// <summary>
/// Works out the flows of a basis afresh from the arcs at their bounds, to 31 digits. That removes what rounding the
/// pivots left, as when 10^9 passed through an arc that now carries 0.001. A flow that is within the noise of the
/// amounts that it was added up from is at its bound, so 0.1 + 0.2 uses up a supply of 0.3, and no more.
/// </summary>
internal sealed class Balancing
{
    private const int Patience = 3;

    private readonly Arcs _arcs;
    private readonly Basis _basis;

    // The share of the noise that is allowed for, and what any node may be out of balance by.
    private readonly double _leniency, _dust;

    // For each node: what it must draw by its link, how far that may be from what was meant, and the link's flow.
    private readonly Wide[] _needs;
    private readonly double[] _noises;
    private readonly Wide[] _flows;

    /// <param name="arcs">The arcs.</param>
    /// <param name="basis">The basis.</param>
    /// <param name="repairs">How many times the basis has failed to stand.</param>
    public Balancing(Arcs arcs, Basis basis, int repairs)
    {
        (_arcs, _basis, _noises) = (arcs, basis, new double[basis.Outside + 1]);
        (_needs, _flows) = (new Wide[basis.Outside + 1], new Wide[basis.Outside]);
        _needs.AsSpan().Fill(Wide.Zero);
        foreach (int arc in basis.Links.Take(basis.Outside).Select(link => Arcs.ArcOf(link.Way)))
        {
            arcs.IsFull[arc] = arcs.IsNegative(arc);
        }

        double largest = 0;
        foreach (int arc in Loaded)
        {
            (double flow, double noise) = arcs.BoundOf(arc, arcs.IsFull[arc]);
            Carry(arc, flow, noise);
            largest = Math.Max(largest, Math.Abs(flow));
        }

        // Repairs can go round. An amount on the edge of its noise may count as noise in one basis and not in the next,
        // so the edge is moved. And what is left of an amount after long losses may be noise only where it arrives.
        _leniency = Math.Pow(0.5, Math.Clamp(repairs - Patience, 0, 5));
        _dust = repairs > Patience ? Noise * largest : 0;

        (int[] trees, List<int[]> cycles) = basis.Shape();
        Array.Reverse(trees);
        Array.ForEach(trees, Settle);
        cycles.ForEach(Settle);
    }

    /// <summary>How a link takes what its node needs.</summary>
    private enum Fit
    {
        Inside,

        /// <summary>It can bring no less.</summary>
        Unloaded,

        /// <summary>It would have to bring less than it can.</summary>
        Overdrawn,

        /// <summary>It can bring no more.</summary>
        Blocked,
    }

    /// <summary>
    /// Whether the basis stands. If not, each link that had no room was replaced by an artificial arc, which carries
    /// what is out of balance, and the simplex must go on from there.
    /// </summary>
    public bool Stands { get; private set; } = true;

    // The arcs that are at a bound other than 0. Links are marked as being at the other.
    private IEnumerable<int> Loaded =>
        Enumerable.Range(0, _arcs.Count).Where(arc => _arcs.IsFull[arc] != _arcs.IsNegative(arc));

    /// <summary>The value of each variable. It is on a bound in doubles just if it is on it in truth.</summary>
    public double[] Amounts(Variable[] variables)
    {
        double[] amounts = new double[variables.Length];
        foreach (int arc in Loaded)
        {
            Add(arc, _arcs.BoundOf(arc, _arcs.IsFull[arc]).Flow);
        }

        for (int node = 0; node < _flows.Length; node++)
        {
            if (Arcs.ArcOf(_basis.Links[node].Way) is int arc && !_arcs.IsArtificial(arc) && Wide.Abs(_flows[node]) > 0)
            {
                Add(arc, _flows[node]);
            }
        }

        return amounts;

        void Add(int arc, Wide flow)
        {
            (int index, double width) = (_arcs.VariableOf(arc), _arcs.Widths[arc]);
            (double minimum, double capacity) = (variables[index].Minimum, variables[index].Capacity);
            double sum = (amounts[index] + flow).ToDouble(), near = 4 * Ulp * Math.Abs(sum);
            double? bound =
                Math.Abs(sum - minimum) <= near ? minimum : Math.Abs(sum - capacity) <= near ? capacity : null;
            int inwards = Wide.Abs(flow) >= width ? 0 : (Wide.Abs(flow) < width / 2) == (flow > 0) ? 1 : -1;
            bool cancels = Math.Abs(sum) <= Noise * Math.Abs(amounts[index]);
            amounts[index] = cancels ? 0 : bound + (inwards * near) ?? sum;
        }
    }

    private static bool IsAtUpperBound(int way, Fit fit) => Arcs.IsForwards(way) == (fit == Fit.Blocked);

    private void Settle(int node)
    {
        int way = _basis.Links[node].Way;
        if (_arcs.IsArtificial(Arcs.ArcOf(way)))
        {
            Stands &= Arcs.IsForwards(way) && IsBalanced(node);
            HangOnArtificial(node);
            return;
        }

        Fit fit = Draw(node, _needs[node], _noises[node]);
        CarryLink(node, fit);
        if (fit is Fit.Blocked or Fit.Overdrawn)
        {
            Cut(node, fit);
        }
    }

    private void Settle(int[] cycle)
    {
        // What the first node draws, d, comes back to it as drawn + ratio · d.
        (Wide drawn, Wide ratio, double noise, double gainNoise) = (0, 1, 0, 0);
        foreach (int node in cycle)
        {
            ratio = _arcs.Taken(_basis.Links[node].Way, ratio);
            PassOn(node);
        }

        // So does its noise, to which the gains add on a lap with the true amounts. The laps multiply that, and it must
        // not swallow what the cycle gives.
        const double MostOfYield = 1e-10;
        gainNoise = Math.Min(Noise, MostOfYield * (1 - ratio).ToDouble());
        (drawn, noise) = (drawn / (1 - ratio), 0);
        Array.ForEach(cycle, PassOn);
        noise /= (1 - ratio).ToDouble();
        for (int place = 0; place < cycle.Length; PassOn(cycle[place++]))
        {
            // A link that is put at a bound changes the others, so they are settled as a path from it back to it.
            if (Draw(cycle[place], drawn, noise) is not Fit.Inside and Fit fit)
            {
                CarryLink(cycle[place], fit);
                Array.ForEach([.. cycle.Skip(place + 1), .. cycle.Take(place)], Settle);
                if (fit != Fit.Unloaded || !IsBalanced(cycle[place]))
                {
                    Cut(cycle[place], fit);
                }

                return;
            }
        }

        void PassOn(int node)
        {
            (int way, int parent) = (_basis.Links[node].Way, _basis.Nodes[node].Parent);
            noise += (_arcs.RatioOf(way) == 1 ? WideNoise : gainNoise) * Math.Abs(drawn.ToDouble());
            (drawn, noise) = (_arcs.Taken(way, drawn) + _needs[parent], (noise * _arcs.RatioOf(way)) + _noises[parent]);
        }
    }

    /// <summary>
    /// Gives a node's link the flow that brings an amount, or else the bound that this is at or past.
    /// </summary>
    private Fit Draw(int node, Wide drawn, double noise)
    {
        ref Basis.Link link = ref _basis.Links[node];
        (int arc, bool isForwards) = (Arcs.ArcOf(link.Way), Arcs.IsForwards(link.Way));
        Wide flow = isForwards ? _arcs.Taken(link.Way, drawn) : -drawn;
        noise *= Math.Abs(_arcs.FlowPerUnit(link.Way));
        (double far, double farNoise) = _arcs.BoundOf(arc, isUpper: isForwards);
        (double near, double nearNoise) = _arcs.BoundOf(arc, isUpper: !isForwards);
        (Wide room, Wide load) = isForwards ? (far - flow, flow - near) : (flow - far, near - flow);
        (double nearSlack, double farSlack) = (_leniency * (noise + nearNoise), _leniency * (noise + farNoise));

        // If it may be at either bound, it keeps its room, unless it would then not pay what is owed.
        Fit fit = room <= farSlack && (load > nearSlack || _arcs.Pays(link.Way)) ? Fit.Blocked
            : load > nearSlack ? Fit.Inside
            : -load > nearSlack + _dust ? Fit.Overdrawn
            : Fit.Unloaded;
        double unit = isForwards ? _arcs.Gains[arc] : 1;

        // A load that is noise here may be all that is left of a real amount upstream. Sums lose it, but the pivots
        // kept its digits, so repairs that go round take theirs.
        if (fit == Fit.Unloaded && _dust > 0 && link.Load > 0 && link.Load <= nearSlack * unit && !_arcs.IsOwed(arc))
        {
            _flows[node] = (Wide)near + (link.Load * _arcs.FlowPerUnit(link.Way));
            return fit;
        }

        (_flows[node], link.Room, link.Load) = fit == Fit.Inside
            ? (flow, room.ToDouble() * unit, load.ToDouble() * unit)
            : (fit == Fit.Blocked ? far : near, _arcs.WidthOf(link.Way), 0);
        return double.IsFinite(flow.ToDouble() * unit) ? fit : throw OutOfRange();
    }

    // A link at a bound carries just that, and passes on none of its node's noise. Back along a store that loses, any
    // other would multiply the noise until it swallowed real amounts, so it may raise it only to a share of its flow.
    private void CarryLink(int node, Fit fit)
    {
        const double MostOfFlow = 1e-11;
        int way = _basis.Links[node].Way, arc = Arcs.ArcOf(way);
        double own = _noises[node] * Math.Abs(_arcs.FlowPerUnit(way));
        double most = Math.Max(own / _arcs.RatioOf(way), MostOfFlow * Math.Abs(_flows[node].ToDouble()));
        double noise = fit == Fit.Inside ? Math.Min(own, most) : _arcs.BoundOf(arc, IsAtUpperBound(way, fit)).Noise;
        Carry(arc, _flows[node], noise);
    }

    // A loop's own error comes back to it, all but what its gain makes of that.
    private void Carry(int arc, Wide flow, double noise)
    {
        (int tail, int head, double gain) = (_arcs.Tails[arc], _arcs.Heads[arc], _arcs.Gains[arc]);
        double gainNoise = gain == 1 ? 0 : Noise * Math.Abs(gain * flow.ToDouble());
        _needs[tail] += flow;
        _needs[head] -= gain == 1 ? flow : gain * flow;
        _noises[tail] += tail == head ? 0 : noise + (gainNoise / gain);
        _noises[head] += (Math.Abs(tail == head ? gain - 1 : gain) * noise) + gainNoise;
    }

    private void Cut(int node, Fit fit)
    {
        int way = _basis.Links[node].Way;
        (_arcs.IsFull[Arcs.ArcOf(way)], Stands) = (IsAtUpperBound(way, fit), false);
        HangOnArtificial(node);
    }

    private bool IsBalanced(int node) => Wide.Abs(_needs[node]) <= (_leniency * _noises[node]) + _dust;

    private void HangOnArtificial(int node)
    {
        double need = IsBalanced(node) ? 0 : _needs[node].ToDouble();
        (double room, double load) = need >= 0 ? (double.PositiveInfinity, need) : (-need, double.PositiveInfinity);
        _basis.Hang(node, _arcs.ArtificialWay(node, supplies: need >= 0), room, load);
    }
}
