namespace RatedPaths.OrTools;

/// <summary>
/// The unit in which GLOP is given each variable, each row and the objective. Its tolerances are absolute, so costs of
/// 1e-30 would all look like 0 to it. A unit is a power of two, kept as its exponent, so dividing by it loses nothing.
/// </summary>
internal sealed class ModelUnits
{
    private const int MostBits = 60;

    private readonly LinearModel _model;
    private readonly int?[] _variables;
    private readonly int?[] _rows;
    private readonly int _objective;

    /// <param name="model">The model to be solved, whose numbers are all valid.</param>
    /// <param name="original">The program as it was before the caller saw it.</param>
    /// <param name="areWeights">Whether the program's own variables are weights, and not costs or amounts.</param>
    public ModelUnits(LinearModel model, LinearModel original, bool areWeights)
    {
        _model = model;
        LinearModel own = model with
        {
            Variables = [.. model.Variables.Take(original.Variables.Length)],
            Rows = [.. model.Rows.Take(original.Rows.Length)],
        };
        int unit = areWeights ? 0 : Typical(own.Limits.Where(limit => limit != 0).Select(Math.ILogB)) ?? 0;
        _variables = [.. model.Variables.Select((_, i) => i < own.Variables.Length ? unit : (int?)null)];
        _rows = [.. model.Rows.Select((_, i) => i < own.Rows.Length ? unit : (int?)null)];
        SpreadToAdditions();
        IEnumerable<int?> costSizes = model.Variables.Select((variable, i) => SizeOf(new(i, variable.Cost)));
        _objective = Typical(costSizes.OfType<int>()) ?? 0;

        // What no row joins to the program meets it only in the objective.
        for (int i = 0; i < _variables.Length; i++)
        {
            if (_variables[i] is null && model.Variables[i].Cost != 0)
            {
                _variables[i] = _objective - Math.ILogB(model.Variables[i].Cost);
            }
        }

        SpreadToAdditions();
    }

    /// <summary>The model in these units, without its constant.</summary>
    public LinearModel Scale() => _model with
    {
        Variables = [.. _model.Variables.Select(ScaleVariable)],
        Rows = [.. _model.Rows.Select(ScaleRow)],
        Constant = 0,
    };

    /// <summary>A solution of the scaled model, in the caller's units.</summary>
    public GlopAnswer Restore(GlopAnswer scaled) => scaled with
    {
        Objective = Math.ScaleB(scaled.Objective, _objective) + _model.Constant,
        Values = [.. scaled.Values.Select((value, i) => Math.ScaleB(value, OfVariable(i)))],
        DualValues = [.. scaled.DualValues.Select((value, i) => Math.ScaleB(value, _objective - OfRow(i)))],
    };

    // The median, since a few prohibitive costs are common, but no number may become so large that GLOP refuses it.
    private static int? Typical(IEnumerable<int> exponents) => exponents.Order().ToArray() is [.., int most] sorted
        ? Math.Max(sorted[(sorted.Length - 1) / 2], most - MostBits)
        : null;

    private ModelVariable ScaleVariable(ModelVariable variable, int index) => variable with
    {
        Bounds = variable.Bounds.ScaleB(-OfVariable(index)),
        Cost = Math.ScaleB(variable.Cost, OfVariable(index) - _objective),
    };

    private ModelRow ScaleRow(ModelRow row, int index)
    {
        ProgramTerm ScaleTerm(ProgramTerm term) =>
            term with { Coefficient = Math.ScaleB(term.Coefficient, OfVariable(term.Variable) - OfRow(index)) };

        return row with { Bounds = row.Bounds.ScaleB(-OfRow(index)), Terms = [.. row.Terms.Select(ScaleTerm)] };
    }

    private int OfVariable(int variable) => _variables[variable] ?? 0;

    private int OfRow(int row) => _rows[row] ?? 0;

    private int? SizeOf(ProgramTerm term) =>
        term.Coefficient == 0 ? null : Math.ILogB(term.Coefficient) + _variables[term.Variable];

    /// <summary>
    /// An added row takes its unit from its variables, and an added variable from the first row that holds it. So in
    /// z ≥ 3e-12·α both the row and z get a unit near 3e-12.
    /// </summary>
    private void SpreadToAdditions()
    {
        ILookup<int, int> rowsOfVariable = _model.Rows
            .SelectMany((row, i) => row.Terms.Select(term => (term.Variable, Row: i)))
            .Where(entry => _variables[entry.Variable] is null)
            .ToLookup(entry => entry.Variable, entry => entry.Row);
        var pending = new Queue<int>(Enumerable.Range(0, _rows.Length));
        bool[] done = new bool[_rows.Length];
        while (pending.TryDequeue(out int row))
        {
            IReadOnlyList<ProgramTerm> terms = _model.Rows[row].Terms;
            if (done[row] || (_rows[row] ??= Typical(terms.Select(SizeOf).OfType<int>())) is not int unit)
            {
                continue;
            }

            done[row] = true;
            foreach (ProgramTerm term in terms.Where(term => _variables[term.Variable] is null))
            {
                _variables[term.Variable] = unit - Math.ILogB(term.Coefficient);
                foreach (int next in rowsOfVariable[term.Variable])
                {
                    pending.Enqueue(next);
                }
            }
        }
    }
}
