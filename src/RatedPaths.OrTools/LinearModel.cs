namespace RatedPaths.OrTools;

internal readonly record struct Bounds(double Lower, double Upper)
{
    public Bounds ScaleB(int bits) => new(Math.ScaleB(Lower, bits), Math.ScaleB(Upper, bits));
}

internal sealed record ModelVariable(string Name, Bounds Bounds, double Cost, bool IsInteger = false);

/// <summary>A row, whose terms are not zero and are in the order of their variables.</summary>
internal sealed record ModelRow(string Name, Bounds Bounds, IReadOnlyList<ProgramTerm> Terms);

/// <summary>Any linear program, with every digit: one of the library's, or what the caller made of it.</summary>
internal sealed record LinearModel(ModelVariable[] Variables, ModelRow[] Rows, double Constant, bool Maximizes)
{
    /// <summary>The finite limits of the variables and the rows.</summary>
    public IEnumerable<double> Limits => Variables.Select(variable => variable.Bounds)
        .Concat(Rows.Select(row => row.Bounds))
        .SelectMany(bounds => new[] { bounds.Lower, bounds.Upper })
        .Where(double.IsFinite);

    public static LinearModel Of<TVertex>(LinearProgram<TVertex> program, CancellationToken cancellationToken)
        where TVertex : notnull
    {
        return new(
            [.. program.Variables.Select(Variable)],
            [.. program.Rows.Select(Row)],
            program.ObjectiveConstant,
            Maximizes: program.Objective == Objective.Maximize);

        ModelVariable Variable(ProgramVariable<TVertex> variable)
        {
            cancellationToken.ThrowIfCancellationRequested();
            Bounds bounds =
                new(variable.LowerBound ?? double.NegativeInfinity, variable.UpperBound ?? double.PositiveInfinity);
            return new(variable.Name, bounds, variable.ObjectiveCoefficient);
        }

        ModelRow Row(ProgramRow<TVertex> row)
        {
            cancellationToken.ThrowIfCancellationRequested();
            Bounds limits = !program.IsDual ? new(row.RightHandSide, row.RightHandSide)
                : program.Objective == Objective.Maximize ? new(double.NegativeInfinity, row.RightHandSide)
                : new(row.RightHandSide, double.PositiveInfinity);
            return new(row.Name, limits, row.Terms);
        }
    }

    public bool IsSameAs(LinearModel other) =>
        (Constant, Maximizes, Rows.Length) == (other.Constant, other.Maximizes, other.Rows.Length)
        && Variables.SequenceEqual(other.Variables)
        && Rows.Zip(other.Rows).All(pair =>
            pair.First.Bounds == pair.Second.Bounds && pair.First.Terms.SequenceEqual(pair.Second.Terms));
}
