using System.Runtime.CompilerServices;
using RatedPaths.Numerics;
using RatedPaths.Support;

namespace RatedPaths.Networks;

/// <summary>A number for each edge, such as its duration. It takes no memory if all edges have the same.</summary>
internal readonly struct EdgeNumbers
{
    private readonly double[]? _each;

    public EdgeNumbers(double common) => Range = NumberRange.Of([common]);

    public EdgeNumbers(double[] each) => (_each, Range) = (each, NumberRange.Of(each));

    public NumberRange Range { get; }

    public bool AreSame => _each is null;

    /// <summary>The numbers, unless all are the same.</summary>
    public double[]? Each => _each;

    public double this[int edge] => _each is null ? Range.Least : _each[edge];

    /// <summary>The numbers of some edges. One that was added has the number given.</summary>
    public EdgeNumbers Of(List<int> edges, double otherwise)
    {
        if (_each is null && (Range.Least == otherwise || !edges.Contains(DerivedNetwork.Added)))
        {
            return this;
        }

        var some = new Builder();
        for (int i = 0; i < edges.Count; i++)
        {
            some.Add(i, edges[i] < 0 ? otherwise : this[edges[i]]);
        }

        return some.Build();
    }

    /// <summary>Collects the numbers edge by edge.</summary>
    internal sealed class Builder
    {
        private ChunkedList<double>? _each;
        private double _common = 1;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(int edge, double number)
        {
            if (_each is not null || number != _common)
            {
                AddOther(edge, number);
            }
        }

        public EdgeNumbers Build() => _each is null ? new(_common) : new(_each.ToArray());

        private void AddOther(int edge, double number)
        {
            _common = edge == 0 ? number : _common;
            if (_each is not null || number != _common)
            {
                (_each ??= new()).AddAt(edge, number, filler: _common);
            }
        }
    }
}
