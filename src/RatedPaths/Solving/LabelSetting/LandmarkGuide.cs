using RatedPaths.Networks;
using RatedPaths.Problems;
using RatedPaths.Support;

namespace RatedPaths.Solving.LabelSetting;

/// <summary>
/// Goldberg and Harrelson's landmarks (2005), for rated costs. With no factor under 1, a walk costs no less than the
/// plain sum of its costs, and its weight grows with its time. The landmarks bound both.
/// </summary>
/// <remarks>
/// An edge raises the bound on the plain sum by no more than its cost. So a walk pays for each unit of that bound, and
/// at no less than the weight of the soonest time at which any walk can get so far.
/// </remarks>
internal sealed class LandmarkGuide : IGuide
{
    private const int LowBits = 7;
    private const int Steps = 1 << LowBits;

    // Where the bounds are exact, all the vertices of all best walks would share one bucket, and be scanned again and
    // again. Bounds a little short of that rise along each walk.
    private const double Share = 1 - (1.0 / 512);

    private readonly LandmarkDistances _costs;
    private readonly LandmarkDistances? _times;
    private readonly LandmarkRegions _regions;
    private readonly int _source;

    // The weight after 128·i + j units of time is the product of the i-th of one and the j-th of the other.
    private readonly double[] _coarse = [];
    private readonly double[] _fine = [];

    // For each band of 128 units of the plain sum, what all before it cost with their weights, and each of its own.
    private (double Before, double Each)[]? _bands;
    private int _asked;

    public LandmarkGuide(Landmarks landmarks, StepFactors factors, int source)
    {
        (_costs, _regions, _source) = (landmarks.Costs, landmarks.Regions, source);
        double step = factors.LeastWeightAfter(Share * landmarks.Times.Unit);
        if (step > 1)
        {
            (_times, _fine) = (landmarks.Times, Powers(step));
            _coarse = Powers(factors.LeastWeightAfter(Share * Steps * landmarks.Times.Unit));
        }
    }

    public double LeastTotal(int vertex, double value)
    {
        int units = _costs.LeastUnits(_source, _costs.RowOf(vertex));
        if (units > LandmarkDistances.MostUnits)
        {
            return double.PositiveInfinity;
        }

        double cost = Share * units * _costs.Unit;
        if (_times is not null)
        {
            value = value > 0 ? value * WeightAfter(_times.LeastUnits(_source, _times.RowOf(vertex))) : value;

            // The bands wait until the search has cost more than they do. Any bound before them is still a bound.
            if (_bands is not null || ++_asked > _regions.Count)
            {
                (double before, double each) = (_bands ??= Bands())[units >> LowBits];
                cost = before + (each * (units & (Steps - 1)));
            }
        }

        return Runtime.Min(cost + value, double.MaxValue);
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

    private double WeightAfter(int time) =>
        Runtime.Min(_coarse[time >> LowBits] * _fine[time & (Steps - 1)], double.MaxValue);

    private (double Before, double Each)[] Bands()
    {
        int[] soonest = LargeArray.Filled(Steps, LandmarkDistances.MostUnits);
        for (int region = 0; region < _regions.Count; region++)
        {
            (int time, int cost) = _regions.From(_source, region);
            int band = Math.Min(cost >> LowBits, Steps - 1);
            soonest[band] = Math.Min(soonest[band], time);
        }

        // An edge that ends in a band may have crossed each earlier one.
        for (int band = Steps - 2; band >= 0; band--)
        {
            soonest[band] = Math.Min(soonest[band], soonest[band + 1]);
        }

        var bands = new (double Before, double Each)[Steps];
        double before = 0;
        for (int band = 0; band < Steps; band++)
        {
            double each = Runtime.Min(Share * _costs.Unit * WeightAfter(soonest[band]), double.MaxValue);
            bands[band] = (before, each);
            before += Steps * each;
        }

        return bands;
    }
}
