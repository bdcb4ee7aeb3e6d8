using static RatedPaths.Flows.FlowPrecision;

namespace RatedPaths.Flows;

/// <summary>
/// What changes if a way that is not in the basis brings one more unit. Its near end <i>draws</i> more along its links,
/// up to the outside or round a cycle, and its far end draws less. Where the two paths share links, these partly
/// cancel. They cancel in full if the cycle that the way closes is <i>flat</i>: its gain is 1 within rounding.
/// </summary>
internal sealed class Circuit(Arcs arcs, Basis basis)
{
    // The near end's path, and then what only the far end's has, with how much more each link brings.
    private readonly int[] _nodes = new int[basis.Outside];
    private readonly double[] _rates = new double[basis.Outside];
    private int _way, _count, _nearCount;

    // The far end's path goes on from the first of these places in the near end's, and shares all from the second.
    private int _meeting, _shared;

    /// <summary>What each unit costs.</summary>
    public double Cost { get; private set; }

    /// <summary>The same sum with every sign made positive.</summary>
    public double Magnitude { get; private set; }

    /// <summary>How far noise in the costs and the gains may have moved the cost.</summary>
    public double Slack { get; private set; }

    /// <summary>
    /// How far adding up laps in doubles may have moved it, which is far if a cycle's gain is near 1.
    /// </summary>
    public double Doubt { get; private set; }

    /// <summary>Each way whose flow changes, in the order of travel, with how much more it brings.</summary>
    public IEnumerable<(int Way, double Rate)> Changes =>
        ChangesIn(0, _nearCount).Reverse().Append((_way, 1)).Concat(ChangesIn(_nearCount, _count));

    public void Trace(int way)
    {
        (_way, _count, Slack, Doubt) = (way, 0, 0, 0);
        double near = arcs.RatioOf(way), far = -1;
        int nearEnd = Climb(arcs.From(way), ref near);
        _meeting = _shared = _nearCount = _count;
        int farEnd = Climb(arcs.To(way), ref far);
        bool meet = farEnd < _nearCount;
        double share = meet ? far / _rates[farEnd] : 0;
        Lap nearLap = GoRound(nearEnd, _nearCount, near), farLap = GoRound(meet ? _count : farEnd, _count, far);
        if (meet)
        {
            (_meeting, _shared) = (farEnd, Math.Min(farEnd, nearEnd));
            Cancel(share, nearLap.Ratio);
        }

        (Cost, Magnitude) = CostOf(0, _count, arcs.CostOf(way));
        Slack += double.IsFinite(Magnitude) ? Magnitude * (Noise + (Ulp * _count)) : throw OutOfRange();
        Doubt = DoubtOf(nearLap) + DoubtOf(farLap);
    }

    /// <summary>The most that the way can bring before some arc is at a bound.</summary>
    public double Limit()
    {
        double limit = arcs.WidthOf(_way);
        for (int place = 0; place < _count; place++)
        {
            ref Basis.Link link = ref basis.Links[_nodes[place]];
            double rate = Math.Abs(_rates[place]), room = _rates[place] > 0 ? link.Room : link.Load;
            limit = room < limit * rate ? Math.Min(limit, room / rate) : limit;
        }

        return limit;
    }

    /// <summary>Moves so much, and exchanges the way for a link that is then at a bound.</summary>
    /// <param name="limit">The <see cref="Limit"/>.</param>
    /// <param name="step">The way's reduced cost for each unit.</param>
    /// <returns>The arc that is left out of the basis, which may be the way's own.</returns>
    /// <remarks>
    /// Of the arcs that reach a bound together, it takes the one that would be first if every node had a tiny demand
    /// (Elam, Glover and Klingman, 1979): the last that fills up along the near end's path; or else the way itself; or
    /// else the first that runs out along the far end's. With those demands no step is empty, so no basis comes twice.
    /// </remarks>
    public int Pivot(double limit, double step)
    {
        (int filled, int emptied) = Move(limit);
        double room = Less(arcs.WidthOf(_way), limit), ratio = arcs.RatioOf(_way);
        if (filled == Basis.None && room == 0)
        {
            return Retire(_way, isFilled: true);
        }

        int place = filled == Basis.None ? emptied : filled;
        int leaving = Retire(basis.Links[_nodes[place]].Way, filled != Basis.None);
        bool closesCycle = place >= _shared && place < _nearCount;
        if (filled == Basis.None)
        {
            basis.Exchange(_way, room, limit, step, _nodes[place], closesCycle);
        }
        else
        {
            basis.Exchange(Arcs.Opposite(_way), limit * ratio, room * ratio, -step / ratio, _nodes[place], closesCycle);
        }

        return leaving;
    }

    // What is left within rounding of nothing is nothing, so that ties are ties.
    private static double Less(double room, double used) => room <= used * (1 + GainNoise) ? 0 : room - used;

    /// <returns>
    /// The place of the first node that was listed already, or more than any if it reaches the outside.
    /// </returns>
    private int Climb(int node, ref double rate)
    {
        for (; node != basis.Outside; node = basis.Nodes[node].Parent)
        {
            ref int place = ref basis.Links[node].Place;
            if (place < _count && _nodes[place] == node)
            {
                return place;
            }

            (place, _nodes[_count], _rates[_count]) = (_count, node, rate);
            _count++;
            rate *= basis.Nodes[node].Ratio;
        }

        return int.MaxValue;
    }

    // What is drawn round a cycle comes back smaller each lap, and the laps add up.
    private Lap GoRound(int start, int end, double rateAfterLap)
    {
        double ratio = start < end && _rates[start] != 0 ? rateAfterLap / _rates[start] : 0;
        for (int place = start; place < end; place++)
        {
            _rates[place] /= ratio < 1 ? 1 - ratio : throw OutOfDigits();
        }

        return new(start, end, ratio);
    }

    private (double Cost, double Magnitude) CostOf(int start, int end, double cost = 0)
    {
        double magnitude = Math.Abs(cost);
        for (int place = start; place < end; place++)
        {
            double term = _rates[place] * basis.Links[_nodes[place]].Cost;
            (cost, magnitude) = (cost + term, magnitude + Math.Abs(term));
        }

        return (cost, magnitude);
    }

    private double DoubtOf(Lap lap) =>
        lap.Ratio == 0 ? 0 : CostOf(lap.Start, lap.End).Magnitude * Ulp * _count / (1 - lap.Ratio);

    private IEnumerable<(int Way, double Rate)> ChangesIn(int start, int end) =>
        from place in Enumerable.Range(start, end - start)
        where _rates[place] != 0
        select (basis.Links[_nodes[place]].Way, _rates[place]);

    // From the meeting on, the far end's change is a share of the near end's. If that is on a cycle, it comes to the
    // earlier links a lap later.
    private void Cancel(double share, double lap)
    {
        double after = IsFlat(share, _meeting, _nearCount) ? 0 : 1 + share, before = 1 - lap + (lap * after);
        if (after != 0 && _shared < _meeting && IsFlat(share * lap, _shared, _meeting))
        {
            (before, after) = (0, (lap - 1) / lap);
        }

        Slack = before == 0 || after == 0 ? 0 : GainNoise * CostOf(_shared, _nearCount).Magnitude;
        for (int place = _shared; place < _nearCount; place++)
        {
            _rates[place] *= place < _meeting ? before : after;
        }
    }

    // The gains on the cycle that the way closes blur it by their noise, and those on the shared links by rounding.
    private bool IsFlat(double share, int start, int end)
    {
        double gap = Math.Abs(1 + share), blur = arcs.RatioOf(_way) == 1 ? 0 : GainNoise;
        for (int place = 0; gap > blur && gap <= GainNoise * (_count + 1) && place < _count; place++)
        {
            blur += basis.Nodes[_nodes[place]].Ratio == 1 ? 0 : place >= start && place < end ? 2 * Ulp : GainNoise;
        }

        return gap <= blur;
    }

    /// <returns>
    /// The places of the links that the rule prefers, among those that fill up and those that run out.
    /// </returns>
    private (int Filled, int Emptied) Move(double limit)
    {
        (int filled, int emptied) = (Basis.None, Basis.None);
        MoveAlong(_nearCount, _count);
        MoveAlong(_meeting, _nearCount);
        MoveAlong(0, _meeting);
        return (filled, emptied);

        void MoveAlong(int start, int end)
        {
            for (int place = start; place < end; place++)
            {
                ref Basis.Link link = ref basis.Links[_nodes[place]];
                double more = limit * _rates[place];
                if (_rates[place] > 0)
                {
                    (link.Room, link.Load) = (Less(link.Room, more), link.Load + more);
                    filled = link.Room == 0 ? Math.Max(filled, place) : filled;
                }
                else if (_rates[place] < 0)
                {
                    (link.Room, link.Load) = (link.Room - more, Less(link.Load, -more));
                    emptied = link.Load == 0 && emptied == Basis.None ? place : emptied;
                }
            }
        }
    }

    private int Retire(int way, bool isFilled)
    {
        arcs.IsFull[Arcs.ArcOf(way)] = isFilled == Arcs.IsForwards(way);
        return Arcs.ArcOf(way);
    }

    /// <summary>The places of the links round a cycle, if any, and what is left of a unit after them.</summary>
    private readonly record struct Lap(int Start, int End, double Ratio);
}
