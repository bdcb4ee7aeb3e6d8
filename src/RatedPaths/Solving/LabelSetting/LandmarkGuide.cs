using RatedPaths.Networks;
using RatedPaths.Problems;
using RatedPaths.Support;

namespace RatedPaths.Solving.LabelSetting;

/// <summary>
/// Goldberg and Harrelson's landmarks (2005), for rated costs. With no factor under 1, a walk costs no less than the
/// plain sum of its costs, and its weight grows with its time. The landmarks bound both.
/// </summary>
internal sealed class LandmarkGuide : IGuide
{
    private const int LowBits = 7;
    private const int Steps = 1 << LowBits;

    // Where the bounds are exact, all the vertices of all best walks would share one bucket, and be scanned again and
    // again. Bounds a little short of that rise along each walk.
    private const double Share = 1 - (1.0 / 512);

    private readonly LandmarkDistances _costs;
    private readonly LandmarkDistances? _times;
    private readonly int _source;

    // The weight after 128·i + j units of time is the product of the i-th of one and the j-th of the other.
    private readonly double[] _coarse = [];
    private readonly double[] _fine = [];

    public LandmarkGuide(Landmarks landmarks, StepFactors factors, int source)
    {
        (_costs, _source) = (landmarks.Costs, source);
        double step = factors.LeastWeightAfter(Share * landmarks.Times.Unit);
        if (step > 1)
        {
            (_times, _fine) = (landmarks.Times, Powers(step));
            _coarse = Powers(factors.LeastWeightAfter(Share * Steps * landmarks.Times.Unit));
        }
    }

    public double LeastTotal(int vertex, double value)
    {
        int cost = _costs.LeastUnits(_source, vertex);
        if (cost > LandmarkDistances.MostUnits)
        {
            return double.PositiveInfinity;
        }

        if (_times is not null && value > 0)
        {
            int time = _times.LeastUnits(_source, vertex);
            value = value * _coarse[time >> LowBits] * _fine[time & (Steps - 1)];
        }

        return Runtime.Min((Share * cost * _costs.Unit) + value, double.MaxValue);
    }

    public void Expect(int vertex)
    {
        _costs.Expect(vertex);
        _times?.Expect(vertex);
    }

    private static double[] Powers(double step)
    {
        double[] powers = LargeArray.Filled(Steps, 1.0);
        for (int i = 1; i < Steps; i++)
        {
            powers[i] = Runtime.Min(powers[i - 1] * step, double.MaxValue);
        }

        return powers;
    }
}
