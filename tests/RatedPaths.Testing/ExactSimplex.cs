namespace RatedPaths.Testing;

/// <summary>
/// A variable that takes 1 from a row and brings a gain to another. Row −1 is none, and null is no limit.
/// </summary>
public sealed record FlowColumn(int Tail, int Head, Rational Gain, Rational Cost, Rational Lower, Rational? Upper);

/// <summary>Minimises over columns, so that what each row gets, less what it gives, is its demand.</summary>
/// <returns>The outcome and, if it is optimal, the value of each column.</returns>
public delegate (FlowOutcome Outcome, Rational[] Values) ProgramSolver(FlowColumn[] columns, Rational[] demands);

/// <summary>The textbook's simplex on a full tableau of fractions, in two phases and with Bland's rule.</summary>
public static class ExactSimplex
{
    public static (FlowOutcome Outcome, Rational[] Values) Solve(FlowColumn[] columns, Rational[] demands)
    {
        int rows = demands.Length, count = columns.Length;
        Rational Entry(int row, FlowColumn column) =>
            (column.Head == row ? column.Gain : 0) - (column.Tail == row ? 1 : 0);
        Rational[] gaps = [.. demands.Select((demand, row) =>
            columns.Aggregate(demand, (gap, column) => (gap - (Entry(row, column) * column.Lower)).Reduced))];
        Rational[][] tableau = [.. gaps.Select((gap, row) => (Rational[])
        [
            .. columns.Select(column => gap < 0 ? -Entry(row, column) : Entry(row, column)),
            .. gaps.Select((_, other) => (Rational)(other == row ? 1 : 0)),
        ])];
        Rational[] values = [.. columns.Select(column => column.Lower), .. gaps.Select(gap => gap.Abs)];
        int[] basis = [.. Enumerable.Range(count, rows)];
        Rational? artificialLimit = null;
        Rational Lower(int j) => j < count ? columns[j].Lower : 0;
        Rational? Upper(int j) => j < count ? columns[j].Upper : artificialLimit;

        Minimize(j => j < count ? 0 : 1);
        artificialLimit = 0;
        return values.Skip(count).Any(value => value > 0) ? (FlowOutcome.Infeasible, [])
            : Minimize(j => j < count ? columns[j].Cost : 0) ? (FlowOutcome.Optimal, values[..count])
            : (FlowOutcome.Unbounded, []);

        bool Minimize(Func<int, Rational> cost)
        {
            for (int j = 0; j < count; j++)
            {
                int[] touched = [.. Enumerable.Range(0, rows).Where(row => tableau[row][j].Sign != 0)];
                int way = -touched.Aggregate(cost(j), (sum, row) => sum - (cost(basis[row]) * tableau[row][j])).Sign;
                (int Variable, Rational Rate)[] moves =
                    [(j, way), .. touched.Select(row => (basis[row], -way * tableau[row][j]))];
                Rational? StepOf((int Variable, Rational Rate) move) =>
                    ((move.Rate > 0 ? Upper(move.Variable) : Lower(move.Variable)) - values[move.Variable]) / move.Rate;
                if (way == 0 || StepOf(moves[0]) == 0)
                {
                    continue;
                }

                if (moves.Min(StepOf) is not Rational step)
                {
                    return false;
                }

                int leaving = moves.Where(move => StepOf(move) == step).Min(move => move.Variable);
                Array.ForEach(
                    moves, move => values[move.Variable] = (values[move.Variable] + (step * move.Rate)).Reduced);
                if (Array.IndexOf(basis, leaving) is >= 0 and int pivot)
                {
                    Rational[] unit = [.. tableau[pivot].Select(entry => (entry / tableau[pivot][j]).Reduced)];
                    Rational[] Cleared(Rational[] row) =>
                        [.. row.Zip(unit, (own, by) => by.Sign == 0 ? own : (own - (by * row[j])).Reduced)];
                    Array.ForEach(touched, row => tableau[row] = Cleared(tableau[row]));
                    (tableau[pivot], basis[pivot]) = (unit, j);
                }

                j = -1;
            }

            return true;
        }
    }
}
