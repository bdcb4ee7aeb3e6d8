using System.Globalization;
using System.Xml.Linq;
using Microsoft.Msagl.Core.Geometry;
using RatedPaths.IO;

namespace RatedPaths.Pictures;

/// <summary>The parts that every picture is made of. Text goes in as an element's value, and so stays text.</summary>
internal static class Svg
{
    public const double Margin = 20;
    public const double SwatchLength = 26;
    public const string Ink = "#1f2328";

    private const double CaptionHeight = 22;

    public static XNamespace Namespace { get; } = "http://www.w3.org/2000/svg";

    /// <summary>Where the content of a picture starts, below its caption.</summary>
    public static double TopUnder(IReadOnlyList<string> caption) => Margin + (caption.Count * CaptionHeight) + 8;

    /// <summary>A white sheet with a caption, which has room for content of this width that ends at this y.</summary>
    public static XElement Sheet(IReadOnlyList<string> caption, double contentWidth, double bottom)
    {
        double captionWidth = caption.Max(line => Layout.WidthOf(line, Layout.NameSize));
        double width = Math.Ceiling(Math.Max(contentWidth, captionWidth) + (2 * Margin));
        double height = Math.Ceiling(bottom + Margin);
        XElement sheet = Element(
            "svg",
            ("width", width),
            ("height", height),
            ("viewBox", $"0 0 {Number(width)} {Number(height)}"),
            ("font-family", "Helvetica, Arial, sans-serif"));
        sheet.Add(
            new XElement(Namespace + "title", caption[0]),
            Element("rect", ("width", width), ("height", height), ("fill", "#ffffff")),
            caption.Select((line, index) => Text(
                line,
                new(Margin, Margin + 6 + (index * CaptionHeight)),
                Layout.NameSize,
                index == 0 ? Ink : Paint.Plain.Ink,
                "start")));
        return sheet;
    }

    /// <summary>A sample of a paint and what it means, from a point on.</summary>
    public static XElement[] Swatch(Paint paint, double x, double y) =>
    [
        Stroke($"M{Number(x)},{Number(y)} h{Number(SwatchLength)}", paint),
        Text(paint.Meaning, new(x + SwatchLength + 6, y), Layout.NoteSize, paint.Ink, "start"),
    ];

    public static XElement Stroke(string path, Paint paint) => Element(
        "path",
        ("d", path),
        ("fill", "none"),
        ("stroke", paint.Line),
        ("stroke-width", paint.Width),
        ("stroke-dasharray", paint.IsDashed ? "7 4" : null));

    // The baseline is set by hand, since not every viewer honours dominant-baseline.
    public static XElement Text(string text, Point middle, double size, string colour, string anchor = "middle")
    {
        XElement element = Element(
            "text",
            ("x", middle.X),
            ("y", middle.Y + (0.35 * size)),
            ("font-size", size),
            ("fill", colour),
            ("text-anchor", anchor));
        element.Value = text;
        return element;
    }

    public static XElement Element(string name, params (string Name, object? Value)[] attributes) =>
        new(Namespace + name, Attributes(attributes));

    public static IEnumerable<XAttribute?> Attributes(params (string Name, object? Value)[] attributes) =>
        attributes.Select(pair => pair.Value switch
        {
            null => null,
            double number => new XAttribute(pair.Name, Number(number)),
            var value => new XAttribute(pair.Name, value),
        });

    public static string Number(double value) => value.ToString("0.##", CultureInfo.InvariantCulture);
}
