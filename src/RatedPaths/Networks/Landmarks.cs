using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using RatedPaths.Support;

namespace RatedPaths.Networks;

/// <summary>The plain distances to and from a few vertices, in cost and in time. They hold for any rate.</summary>
internal sealed record Landmarks(LandmarkDistances Costs, LandmarkDistances Times, LandmarkRegions Regions);

/// <summary>
/// Each vertex's distances from and to the landmarks. By the triangle inequality, the way from s to v is no shorter
/// than d(L, v) − d(L, s), nor than d(s, L) − d(v, L).
/// </summary>
/// <remarks>
/// Distances are rounded down to 14 bits, so that those of a vertex fill one cache line. Those to a landmark are
/// negated, which makes both bounds the same subtraction.
/// </remarks>
internal sealed class LandmarkDistances
{
    public const int Count = 16;

    /// <summary>A greater distance is stored as this many units, which only weakens a bound.</summary>
    public const int MostUnits = (1 << 14) - 1;

    private const int Width = 2 * Count;

    private readonly short[] _rows;

    /// <param name="vertexCount">The number of vertices.</param>
    /// <param name="span">A distance that few are above.</param>
    /// <param name="areWhole">Whether all distances are whole numbers.</param>
    public LandmarkDistances(int vertexCount, double span, bool areWhole)
    {
        _rows = new short[checked(vertexCount * Width)];
        bool areExact = areWhole && span <= MostUnits;
        Unit = areExact ? 1 : Math.Clamp(span, 1e-290, 1e290) / MostUnits;
        Rounding = areExact ? 0 : 2;
    }

    public static int VectorsInARow => Width / Vector<short>.Count;

    public double Unit { get; }

    /// <summary>Rounding down can move a difference by up to a unit, and that of the sums by a little more.</summary>
    public int Rounding { get; }

    /// <summary>Stores a vertex's distances from and to a landmark. Each is null if there is no way.</summary>
    public void Set(int vertex, int landmark, double? from, double? to)
    {
        int place = (vertex * Width) + (2 * landmark);
        (_rows[place], _rows[place + 1]) = ((short)UnitsOf(from), (short)-UnitsOf(to));
    }

    /// <summary>
    /// A number of units that the distance to a vertex with some row is not under. It is above <see cref="MostUnits"/>
    /// only if there is no way.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LeastUnits(int source, ReadOnlySpan<Vector<short>> far)
    {
        ReadOnlySpan<Vector<short>> near = RowOf(source);
        Vector<short> most = Vector<short>.Zero;
        for (int i = 0; i < far.Length; i++)
        {
            most = Vector.Max(most, far[i] - near[i]);
        }

        int units = Runtime.Greatest(most);
        return units > MostUnits ? units : Math.Max(0, units - Rounding);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Vector<short>> RowOf(int vertex) =>
        MemoryMarshal.Cast<short, Vector<short>>(new ReadOnlySpan<short>(_rows, vertex * Width, Width));

    /// <summary>The vertex's distances from the first four landmarks, each without its last bits.</summary>
    public long PlaceOf(int vertex, int droppedBits)
    {
        long place = 0;
        for (int landmark = 0; landmark < 4; landmark++)
        {
            place = (place << 16) + (_rows[(vertex * Width) + (2 * landmark)] >> droppedBits);
        }

        return place;
    }

    public void Expect(int vertex)
    {
        Prefetch.Item(_rows, vertex * Width);
        Prefetch.Item(_rows, (vertex * Width) + Width - 1);
    }

    private int UnitsOf(double? distance) =>
        distance is double finite ? (int)Math.Min(finite / Unit, MostUnits) : short.MaxValue;
}
