using System.Runtime.CompilerServices;
using RatedPaths.Numerics;
using RatedPaths.Support;

namespace RatedPaths.Flows;

/// <summary>
/// What the simplex moves flow on. Each arc has 0 for one of its bounds, so that no flow at all is a feasible start.
/// For that a variable is cut in two, at 0 or at the bound that is nearer to 0. A piece between 0 and such a bound is
/// <i>owed</i>. Last comes an <i>artificial</i> arc for each node, which joins it to the outside while nothing else
/// does.
/// </summary>
/// <remarks>
/// A <i>way</i> is an arc in one direction: twice its index forwards, and one more backwards. A way is measured in
/// what it brings to its far end.
/// </remarks>
internal sealed class Arcs
{
    private readonly Variable[] _variables;
    private readonly int[] _variableOf;
    private readonly Piece[] _pieces;

    public Arcs(FlowNetwork network, ProgressTracker progress)
    {
        Variable[] variables = _variables = network.Variables;
        Outside = network.Outside;
        int most = variables.Length + variables.Count(variable => variable.Minimum != 0), all = most + Outside;
        (Tails, Heads, Gains, Widths) = (new int[all], new int[all], new double[all], new double[all]);
        (Costs, IsFull, _variableOf, _pieces) = (new double[all], new bool[all], new int[most], new Piece[all]);

        // Neighbours in the input are alike, and a block of them would offer the pricing few choices.
        int stride = Math.Max(1, (int)Math.Sqrt(variables.Length)), arc = 0;
        for (int first = 0; first < stride; first++)
        {
            progress.Check();
            for (int index = first; index < variables.Length; index += stride)
            {
                (double minimum, double capacity) = (variables[index].Minimum, variables[index].Capacity);
                Add(index, Piece.Owed, minimum);
                Add(index, Piece.Free, capacity - Math.Max(0, minimum));
                Add(index, Piece.Owed | Piece.Negative, -capacity);
                Add(index, Piece.Negative, Math.Min(0, capacity) - minimum);
            }
        }

        Count = arc;
        Gains.AsSpan(Count).Fill(1);
        Widths.AsSpan(Count).Fill(double.PositiveInfinity);

        void Add(int index, Piece piece, double width)
        {
            if (width > 0)
            {
                (Tails[arc], Heads[arc], Gains[arc], _, _, _) = variables[index];
                (Widths[arc], _variableOf[arc], _pieces[arc]) = (width, index, piece);
                IsFull[arc] = IsNegative(arc);
                arc++;
            }
        }
    }

    [Flags]
    private enum Piece : byte
    {
        Free = 0,
        Owed = 1,
        Negative = 2,
    }

    /// <summary>The number of arcs that are not artificial.</summary>
    public int Count { get; }

    /// <summary>The index of the outside, which is also the number of nodes.</summary>
    public int Outside { get; }

    public int[] Tails { get; }

    public int[] Heads { get; }

    public double[] Gains { get; }

    /// <summary>The distance between each arc's bounds.</summary>
    public double[] Widths { get; }

    /// <summary>The costs under the aim that is being pursued.</summary>
    public double[] Costs { get; }

    /// <summary>For an arc that is not in the basis, whether it is at its upper bound, and not at its lower.</summary>
    public bool[] IsFull { get; }

    public static int ArcOf(int way) => way >> 1;

    public static int Forwards(int arc) => arc << 1;

    public static bool IsForwards(int way) => (way & 1) == 0;

    public static int Opposite(int way) => way ^ 1;

    public bool IsArtificial(int arc) => arc >= Count;

    public bool IsOwed(int arc) => (_pieces[arc] & Piece.Owed) != 0;

    /// <summary>Whether an arc's upper bound is the one that is 0.</summary>
    public bool IsNegative(int arc) => (_pieces[arc] & Piece.Negative) != 0;

    /// <summary>Whether a way pays what is owed.</summary>
    public bool Pays(int way) => IsOwed(ArcOf(way)) && IsForwards(way) != IsNegative(ArcOf(way));

    public int VariableOf(int arc) => _variableOf[arc];

    /// <summary>
    /// One of an arc's bounds, and what it may be wrong by. It may be a difference of the variable's two.
    /// </summary>
    public (double Flow, double Noise) BoundOf(int arc, bool isUpper)
    {
        if (isUpper == IsNegative(arc) || double.IsInfinity(Widths[arc]))
        {
            return (isUpper == IsNegative(arc) ? 0 : Widths[arc], 0);
        }

        (_, _, _, _, double minimum, double capacity) = _variables[_variableOf[arc]];
        (double near, double far) = isUpper ? (minimum, capacity) : (-capacity, -minimum);
        double noise = FlowPrecision.NoiseOf(Math.Max(0, near)) + (IsOwed(arc) ? 0 : FlowPrecision.NoiseOf(far));
        return (isUpper ? Widths[arc] : -Widths[arc], noise);
    }

    /// <summary>Sets the costs to a mix of the three aims.</summary>
    public void Aim(double money = 0, double shortfall = 0, double artificial = 0)
    {
        for (int arc = 0; arc < Count; arc++)
        {
            double cost = money == 0 ? 0 : money * _variables[_variableOf[arc]].Cost;
            Costs[arc] = !IsOwed(arc) ? cost : IsNegative(arc) ? cost + shortfall : cost - shortfall;
        }

        Costs.AsSpan(Count).Fill(artificial);
    }

    /// <summary>The one way in which an arc that is not in the basis has room.</summary>
    public int OpenWayOf(int arc) => Forwards(arc) + (IsFull[arc] ? 1 : 0);

    public int From(int way) => (IsForwards(way) ? Tails : Heads)[ArcOf(way)];

    public int To(int way) => From(Opposite(way));

    /// <summary>What a way takes from its near end for each unit that it brings.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double RatioOf(int way) => IsForwards(way) ? 1 / Gains[ArcOf(way)] : Gains[ArcOf(way)];

    /// <summary>What a way takes from its near end to bring an amount.</summary>
    public Wide Taken(int way, Wide amount) =>
        Gains[ArcOf(way)] == 1 ? amount : IsForwards(way) ? amount / Gains[ArcOf(way)] : amount * Gains[ArcOf(way)];

    /// <summary>What an arc's flow rises by for each unit that a way brings.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double FlowPerUnit(int way) => IsForwards(way) ? 1 / Gains[ArcOf(way)] : -1;

    /// <summary>What each unit that a way brings costs.</summary>
    public double CostOf(int way) => Costs[ArcOf(way)] * FlowPerUnit(way);

    /// <summary>The most that a way can bring.</summary>
    public double WidthOf(int way) => Widths[ArcOf(way)] * (IsForwards(way) ? Gains[ArcOf(way)] : 1);

    /// <summary>The same way along its variable, or <see cref="FlowNetwork.None"/> if it is artificial.</summary>
    public int WayOfVariable(int way) =>
        IsArtificial(ArcOf(way)) ? FlowNetwork.None : Forwards(VariableOf(ArcOf(way))) + (IsForwards(way) ? 0 : 1);

    /// <summary>
    /// Points a node's artificial arc at it or away from it, and gives the way that leads to the node.
    /// </summary>
    public int ArtificialWay(int node, bool supplies)
    {
        int arc = Count + node;
        (Tails[arc], Heads[arc]) = supplies ? (Outside, node) : (node, Outside);
        return supplies ? Forwards(arc) : Opposite(Forwards(arc));
    }
}
