using System.Globalization;
using System.Xml.Linq;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;
using RatedPaths.IO;

namespace RatedPaths.Pictures;

/// <summary>
/// The best cost against λ, with a colour for each interval, a line at each breakpoint, and a key to the walks.
/// OxyPlot reads markup in its own titles, so it draws the plot alone and is given none of the user's text.
/// </summary>
internal static class SweepChart
{
    private const double Width = 720;
    private const double Height = 380;
    private const int Samples = 240;
    private const int MostInKey = 20;

    // The share of the range that the number of a breakpoint needs beside it.
    private const double LeastGap = 0.025;

    private static readonly string[] Colours = ["#0b62c4", "#d97706", "#2f9e8f", "#c62828", "#7c3aed", "#7a5c3a"];

    public static XElement Of<TVertex>(SweepListing<TVertex> sweep, CancellationToken cancellationToken)
        where TVertex : notnull
    {
        (string caption, Entry<TVertex>[] intervals) = (sweep.Caption, [.. sweep.Entries]);
        Func<double, string> spell =
            Distinctly([.. intervals.SelectMany(interval => new[] { interval.Span.Min, interval.Span.Max })]);
        double top = Svg.TopUnder([caption]);
        Paint[] key = [.. Key(intervals, sweep.Wording, spell)];
        double keyWidth = key.Max(paint => Svg.SwatchLength + 6 + Layout.WidthOf(paint.Meaning, Layout.NoteSize));
        double KeyRow(int index) => top + Height + 14 + (index * Layout.LineHeight);

        PlotModel model = Plot(sweep, intervals, spell, cancellationToken);
        using var stream = new MemoryStream();
        SvgExporter.Export(model, stream, Width, Height, false, useVerticalTextAlignmentWorkaround: true);
        var plot = XElement.Load(new MemoryStream(stream.ToArray()));
        XElement frame = Svg.Element("g", ("transform", $"translate({Svg.Number(Svg.Margin)} {Svg.Number(top)})"));
        frame.Add(plot.Elements());

        XElement chart = Svg.Sheet([caption], Math.Max(Width, keyWidth), KeyRow(key.Length - 1));
        chart.Add(frame, key.Select((paint, index) => Svg.Swatch(paint, Svg.Margin, KeyRow(index))));
        return chart;
    }

    /// <summary>Spells numbers with six digits, or with as many more as it takes to tell these apart.</summary>
    private static Func<double, string> Distinctly(double[] numbers)
    {
        int count = numbers.Distinct().Count();
        int digits = Enumerable.Range(6, 11)
            .FirstOrDefault(some => numbers.DistinctBy(number => Display.Number(number, some)).Count() == count, 17);
        return number => Display.Number(number, digits);
    }

    private static IEnumerable<Paint> Key<TVertex>(
        Entry<TVertex>[] intervals, Wording<TVertex> wording, Func<double, string> spell)
        where TVertex : notnull
    {
        var routes = new Routes<TVertex>(wording);
        foreach ((int index, Entry<TVertex> interval) in intervals.Take(MostInKey).Index())
        {
            string walk = routes.Beside(interval, intervals.ElementAtOrDefault(index - 1));
            string what = interval.Outcome is PathOutcome.Optimal or PathOutcome.Endless
                ? walk is "" ? "no steps" : walk
                : Display.Outcome(interval.Outcome) + (walk is "" ? "" : $", {walk}");
            string range = $"λ from {spell(interval.Span.Min)} to {spell(interval.Span.Max)}";
            yield return PaintOf(interval, index) with { Meaning = $"{range}: {what}" };
        }

        if (intervals.Length > MostInKey)
        {
            string rest = $"Shown: {MostInKey} of {Display.Count(intervals.Length, "interval")}";
            yield return Paint.Plain with { Meaning = rest, Width = 0 };
        }
    }

    private static Paint PaintOf<TVertex>(Entry<TVertex> interval, int index)
        where TVertex : notnull => interval.Outcome is PathOutcome.Unbounded or PathOutcome.Unreachable
            ? Paint.Unreachable with { Line = Paint.Unreachable.Fill, Width = 12 }
            : new("", Colours[index % Colours.Length], "", Svg.Ink, 2.5, interval.Outcome == PathOutcome.NoOptimalPath);

    private static PlotModel Plot<TVertex>(
        SweepListing<TVertex> sweep, Entry<TVertex>[] intervals, Func<double, string> spell, CancellationToken token)
        where TVertex : notnull
    {
        (double least, double most) = (intervals[0].Span.Min, intervals[^1].Span.Max);
        var plot = new PlotModel
        {
            Culture = CultureInfo.InvariantCulture,
            DefaultFont = "Helvetica, Arial, sans-serif",
            TextColor = OxyColor.Parse(Svg.Ink),
            PlotAreaBorderColor = OxyColor.Parse(Paint.Plain.Line),
        };
        plot.Axes.Add(new NumberAxis
        {
            Position = AxisPosition.Bottom,
            Title = "λ",
            AxisTitleDistance = 12,
            Minimum = least,
            Maximum = most,
        });
        plot.Axes.Add(new NumberAxis
        {
            Position = AxisPosition.Left,
            Title = $"Best {sweep.Wording.Noun}",
            AxisTitleDistance = 26,
            MinimumPadding = 0.05,
            MaximumPadding = 0.05,
            MajorGridlineStyle = LineStyle.Solid,
            MajorGridlineColor = OxyColor.Parse("#f0f2f4"),
        });

        double named = double.NegativeInfinity;
        foreach ((int index, Entry<TVertex> interval) in intervals.Index())
        {
            bool isFinite = interval.Outcome is not (PathOutcome.Unbounded or PathOutcome.Unreachable);
            DataPoint[] points =
            [
                .. from lambda in isFinite ? SamplesOf(interval.Span.Min, interval.Span.Max, least, most) : []
                   let cost = sweep.CostAt(index, lambda, token)
                   where Math.Abs(cost) < NumberAxis.Greatest
                   select new DataPoint(lambda, cost),
            ];
            Add(plot, interval, PaintOf(interval, index), points);
            if (index > 0)
            {
                double breakpoint = interval.Span.Min;
                bool hasRoom = Math.Min(breakpoint - named, most - breakpoint) >= LeastGap * (most - least);
                named = hasRoom ? breakpoint : named;
                plot.Annotations.Add(new LineAnnotation
                {
                    Type = LineAnnotationType.Vertical,
                    X = breakpoint,
                    Color = OxyColor.Parse(Paint.Plain.Ink),
                    LineStyle = LineStyle.Dot,
                    Text = hasRoom ? spell(breakpoint) : null,
                });
            }
        }

        plot.Axes[1].IsAxisVisible = plot.Series.Count > 0;
        return plot;
    }

    /// <summary>The λ at which to solve in an interval, which is a part of a whole range.</summary>
    private static IEnumerable<double> SamplesOf(double start, double end, double least, double most)
    {
        // At a breakpoint itself the neighbour's outcome may hold, so such an end is taken just inside.
        (double first, double last) = (start == least ? 0 : 1e-5, end == most ? 1 : 1 - 1e-5);
        int cells = start == end ? 0 : (int)Math.Ceiling((end - start) / (most - least) * Samples);
        return Enumerable.Range(0, cells + 1)
            .Select(cell => double.Lerp(start, end, Math.Clamp((double)cell / Math.Max(cells, 1), first, last)));
    }

    /// <summary>Adds the curve of an interval or, where no cost of it fits an axis, a grey band.</summary>
    private static void Add<TVertex>(PlotModel plot, Entry<TVertex> interval, Paint paint, DataPoint[] points)
        where TVertex : notnull
    {
        if (points.Length == 0)
        {
            plot.Annotations.Add(new RectangleAnnotation
            {
                MinimumX = interval.Span.Min,
                MaximumX = interval.Span.Max,
                Fill = OxyColor.Parse(Paint.Unreachable.Fill),
                Layer = AnnotationLayer.BelowAxes,
            });
            return;
        }

        var curve = new LineSeries
        {
            Color = OxyColor.Parse(paint.Line),
            StrokeThickness = paint.Width,
            LineStyle = paint.IsDashed ? LineStyle.Dash : LineStyle.Solid,
            MarkerType = points.Length <= 2 ? MarkerType.Circle : MarkerType.None,
            MarkerFill = OxyColor.Parse(paint.Line),
        };
        curve.Points.AddRange(points);
        plot.Series.Add(curve);
    }
}
