namespace RatedPaths.OrTools;

/// <summary>A basic solution puts weight on at most one edge out of each vertex. This reads those choices.</summary>
internal sealed class BasicSolution<TVertex>
    where TVertex : notnull
{
    // What a few roundings of a double can explain.
    private const double Roundoff = 1e-15;

    private readonly ProgramResults<TVertex> _results;
    private readonly IReadOnlyList<ProgramRow<TVertex>> _limits;
    private readonly double[] _alpha;
    private readonly double[] _beta;

    // For each row, the column with the most weight out of its vertex, if any has weight.
    private readonly Dictionary<int, int> _heaviest = [];

    public BasicSolution(LinearProgram<TVertex> program, ProgramResults<TVertex> results, GlopAnswer answer)
    {
        (_results, _limits) = (results, (program.IsDual ? program : program.Dual()).Rows);
        (_alpha, _beta) = program.IsDual ? (answer.DualValues, answer.Values) : (answer.Values, answer.DualValues);
        foreach (int column in Columns.Where(column => _alpha[column] > 0).OrderByDescending(column => _alpha[column]))
        {
            _heaviest.TryAdd(RowOf(column), column);
        }
    }

    /// <summary>The edge with the most weight out of each vertex. Where none arrives, β still shows the way.</summary>
    public IEnumerable<int> Choices =>
        _heaviest.Values.Concat(Tight.Where(tight => !_heaviest.ContainsKey(RowOf(tight))));

    /// <summary>The edges at which β leaves no slack, and the choices.</summary>
    public IEnumerable<int> ChoicesAndTies => _heaviest.Values.Concat(Tight);

    /// <summary>The sum of the terms of the objective, with every sign made positive.</summary>
    public double Magnitude => Columns.Sum(column => Math.Abs(_limits[column].RightHandSide * _alpha[column]));

    private IEnumerable<int> Columns => Enumerable.Range(0, _limits.Count);

    private IEnumerable<int> Tight
    {
        get
        {
            double noise = _beta.Select(Math.Abs).DefaultIfEmpty().Max() * Roundoff;
            return Columns.Where(column => IsTight(_limits[column], noise));
        }
    }

    /// <summary>The columns of the one walk from the source to a sink that carries all the weight, or null.</summary>
    public int[]? SoleWalk()
    {
        List<int> walk = [];
        (double weight, double lightest) = (1, 1);
        double[] unexplained = _alpha[.._limits.Count];

        // Only a vertex at which the walk ends has no row.
        for (int row = _results.FirstRow; row >= 0;)
        {
            // The weight on an edge is used up as it is taken, so a cycle stops here on its second lap.
            if (weight == 0
                || !_heaviest.TryGetValue(row, out int column)
                || Math.Abs(unexplained[column] - weight) > GlopAnswer.Precision * weight)
            {
                return null;
            }

            walk.Add(column);
            unexplained[column] = 0;
            (_, row, double factor) = _results.EndsOf(column);
            (lightest, weight) = (Math.Min(lightest, weight), weight * factor);
        }

        return unexplained.All(rest => rest <= GlopAnswer.Precision * lightest) ? [.. walk] : null;
    }

    private bool IsTight(ProgramRow<TVertex> limit, double noise)
    {
        double[] terms = [.. limit.Terms.Select(term => term.Coefficient * _beta[term.Variable])];
        return Math.Abs(limit.RightHandSide - terms.Sum()) <= (GlopAnswer.Precision * terms.Sum(Math.Abs)) + noise;
    }

    private int RowOf(int column) => _results.EndsOf(column).From;
}
