using RatedPaths.Support;

namespace RatedPaths;

/// <summary>The edge or the vertex for which a variable or a row of a linear program stands.</summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
public readonly record struct ProgramOrigin<TVertex>
    where TVertex : notnull
{
    internal ProgramOrigin(TVertex vertex, RatedEdge<TVertex>? edge, int? step) =>
        (Vertex, Edge, Step) = (vertex, edge, step);

    /// <summary>The vertex, or the source of the edge.</summary>
    public TVertex Vertex { get; }

    /// <summary>The edge in the caller's graph, or null for a vertex.</summary>
    public RatedEdge<TVertex>? Edge { get; }

    /// <summary>Over the time-expanded network, the transitions made so far or the time. Otherwise null.</summary>
    public int? Step { get; }

    /// <summary>The origin as text, such as <c>edge 0, a → b (cost 3), at step 2</c>.</summary>
    public override string ToString() =>
        (Edge is { } edge ? $"edge {Text.Number(edge.Index)}, {edge}" : $"vertex {Text.Quote(Vertex)}")
        + (Step is { } step ? $", at step {Text.Number(step)}" : "");
}

/// <summary>A variable of a linear program: an edge's α, a vertex's β in a dual, or an amount of a flow.</summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
public readonly record struct ProgramVariable<TVertex>
    where TVertex : notnull
{
    internal ProgramVariable(string name, ProgramOrigin<TVertex> origin, double coefficient) =>
        (Name, Origin, ObjectiveCoefficient) = (name, origin, coefficient);

    /// <summary>A name of indices alone, such as <c>alpha_3</c>, <c>beta_0</c> or <c>alpha_3_step_2</c>.</summary>
    public string Name { get; }

    /// <summary>What it stands for.</summary>
    public ProgramOrigin<TVertex> Origin { get; }

    /// <summary>Its coefficient in the objective. An edge into a sink includes the weighted terminal cost.</summary>
    public double ObjectiveCoefficient { get; }

    /// <summary>The least that it may be, or null for no limit.</summary>
    public double? LowerBound { get; internal init; }

    /// <summary>The most that it may be, or null for no limit. Only an amount of a flow has one.</summary>
    public double? UpperBound { get; internal init; }
}

/// <summary>A row of a linear program: a vertex's balance, an equation, or in a dual an edge's limit.</summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
public readonly record struct ProgramRow<TVertex>
    where TVertex : notnull
{
    internal ProgramRow(string name, ProgramOrigin<TVertex> origin, ProgramTerm[] terms, double rightHandSide) =>
        (Name, Origin, Terms, RightHandSide) = (name, origin, terms, rightHandSide);

    /// <summary>A name of indices alone, such as <c>balance_0</c>, <c>limit_3</c> or <c>limit_3_step_2</c>.</summary>
    public string Name { get; }

    /// <summary>What it stands for.</summary>
    public ProgramOrigin<TVertex> Origin { get; }

    /// <summary>The terms that are not zero, one for each variable, in the order of the variables.</summary>
    public IReadOnlyList<ProgramTerm> Terms { get; }

    /// <summary>What the sum of the terms must equal, or in a dual its limit.</summary>
    public double RightHandSide { get; }
}

/// <summary>One term of a row.</summary>
/// <param name="Variable">An index into the program's variables.</param>
/// <param name="Coefficient">What the variable is multiplied by.</param>
public readonly record struct ProgramTerm(int Variable, double Coefficient);
