namespace RatedPaths.Testing;

/// <summary>
/// Holds a flow's outcome, cost, shortfall, prices and bottleneck against a solver of linear programs.
/// </summary>
/// <param name="solve">That solver.</param>
/// <param name="slack">How far its values may be from the true ones.</param>
public sealed class FlowJudge(ProgramSolver solve, double slack = 0)
{
    /// <returns>The outcome, which is right.</returns>
    /// <exception cref="InvalidOperationException">Something is wrong.</exception>
    public FlowOutcome Check(SmallFlow small)
    {
        RatedFlow<int> flow = small.Problem.FindFlow(small.Rows, new() { Tolerance = 1e-14 });
        FlowColumn[] columns = [.. small.Columns.Select(owned => owned.Column)];
        Rational[] none = [.. Enumerable.Repeat<Rational>(0, small.VertexCount * small.Times)];
        (FlowOutcome outcome, Rational[] values) = solve(columns, none);
        Require(flow.Outcome == outcome, $"the outcome {outcome}");
        Require(Verifier.FindViolation(flow) is null, $"no violation, but {Verifier.FindViolation(flow)}");
        if (outcome == FlowOutcome.Optimal)
        {
            RequireNear((small.Maximizes ? -1 : 1) * flow.Cost, CostOf(columns, values), "the cost", BlurOfInput());
            RequireNear(
                (small.Maximizes ? -1 : 1) * flow.Cost, CostOf(columns, AmountsOf(small, flow)), "its own cost");
            CheckPrices();
        }
        else if (outcome == FlowOutcome.Infeasible)
        {
            CheckShortfall();
        }

        return outcome;

        // A double holds a bound of 1,000,000,000.001 only to 5e-8, and so it does 0.8 times such an amount. The cost
        // moves by that much times the price there.
        double BlurOfInput() => columns.Zip(values, (column, value) =>
                (value == column.Lower || value == column.Upper ? Rounding(value) : 0)
                + (value.Abs.ToDouble() * Rounding(column.Gain))).Sum()
            * Enumerable.Range(0, none.Length).Max(row =>
                Math.Abs(flow.PriceAt(row % small.VertexCount, small.Start + (row / small.VertexCount)) ?? 0));

        // The price is the least cost of a change that brings one more unit, and moves no value through its bound.
        void CheckPrices()
        {
            FlowColumn[] changes = [.. columns.Zip(values).SelectMany(pair => ChangesOf(pair.First, pair.Second))];
            foreach ((int vertex, int time) in Enumerable.Range(0, small.VertexCount)
                .SelectMany(_ => Enumerable.Range(small.Start, small.Times), (vertex, time) => (vertex, time)))
            {
                Rational[] one = [.. none.Select((_, row) => (Rational)(row == small.RowOf(vertex, time) ? 1 : 0))];
                (FlowOutcome found, Rational[] change) = solve(changes, one);
                double? price = flow.PriceAt(vertex, time) * small.WeightAt(time).ToDouble();
                Require(price is null == (found == FlowOutcome.Infeasible), $"{found} at {vertex} and time {time}");
                RequireNear(price ?? 0, CostOf(changes, change), $"the price at {vertex} and time {time}");
            }
        }

        // With no limit on all else but what is named as holding it back, the shortfall is no less.
        void CheckShortfall()
        {
            HashSet<(int, int)> named = [.. flow.Bottleneck.Concat(flow.Exhausted).Select(KeyOf)];
            FlowColumn[] widened = [.. small.Columns.Select(owned =>
                named.Contains((owned.Owner, owned.Time)) || owned.Column.Upper < 0
                    ? owned.Column
                    : owned.Column with { Upper = null })];
            RequireNear(flow.Shortfall, ShortfallOf(columns, none), "the shortfall");
            RequireNear(flow.Shortfall, ShortfallOf(widened, none), "with all else widened, the shortfall");
        }

        void RequireNear(double ours, (Rational Sum, double Size) theirs, string what, double blur = 0)
        {
            double largest = columns.Select(column => column.Lower.ToDouble())
                .Concat(flow.Flows.Select(part => part.Amount)).Select(Math.Abs).DefaultIfEmpty().Max();
            double allowance = (1e-11 * Math.Max(theirs.Size, Math.Abs(ours))) + (100 * slack * (1 + theirs.Size));
            allowance += what.EndsWith("shortfall", StringComparison.Ordinal) ? 1e-14 * largest : 0;
            Require(Math.Abs(ours - theirs.Sum.ToDouble()) <= allowance + blur, $"{what} {theirs.Sum}, and not {ours}");
        }

        void Require(bool holds, string expected)
        {
            if (!holds)
            {
                throw new InvalidOperationException($"Expected {expected}. We have {flow}, for\n{small}");
            }
        }
    }

    private static double Rounding(Rational number) => (number - Rational.Of(number.ToDouble())).Abs.ToDouble();

    private static (int Owner, int Time) KeyOf(FlowPart<int> part) =>
        (part.Edge?.Index ?? ~part.Row.GetValueOrDefault(), part.Time);

    private static Rational[] AmountsOf(SmallFlow small, RatedFlow<int> flow)
    {
        var amounts = flow.Flows.Concat(flow.Amounts).ToDictionary(KeyOf, part => part.Amount);
        return [.. small.Columns.Select(owned => Rational.Of(amounts.GetValueOrDefault((owned.Owner, owned.Time))))];
    }

    private static (Rational Sum, double Size) CostOf(FlowColumn[] columns, Rational[] values)
    {
        Rational[] terms = [.. columns.Zip(values, (column, value) => column.Cost * value)];
        return (terms.Aggregate((Rational)0, (sum, term) => (sum + term).Reduced), terms.Sum(t => t.Abs.ToDouble()));
    }

    private static FlowColumn Backwards(FlowColumn column) =>
        new(column.Head, column.Tail, 1 / column.Gain, -column.Cost / column.Gain, 0, null);

    private IEnumerable<FlowColumn> ChangesOf(FlowColumn column, Rational value) =>
    [
        .. column.Upper - value <= Rational.Of(slack) ? [] : new[] { column with { Lower = 0, Upper = null } },
        .. value - column.Lower <= Rational.Of(slack) ? [] : new[] { Backwards(column) },
    ];

    // Beside each column stands one that undoes what it is forced to carry, at 1 for each unit.
    private (Rational Sum, double Size) ShortfallOf(FlowColumn[] columns, Rational[] none)
    {
        FlowColumn[] relaxed =
        [
            .. columns.Select(column => column with { Cost = 0 }),
            .. columns.Where(column => column.Lower > 0)
                .Select(column => column with { Cost = -1, Lower = -column.Lower, Upper = 0 }),
            .. columns.Where(column => column.Upper < 0)
                .Select(column => column with { Cost = 1, Lower = 0, Upper = -column.Upper }),
        ];
        return CostOf(relaxed, solve(relaxed, none).Values);
    }
}
