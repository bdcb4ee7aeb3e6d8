using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using Microsoft.Msagl.Core.Geometry;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using RatedPaths.IO;

namespace RatedPaths.Cli;

/// <summary>Writes a drawing that has been laid out, with its caption above and a key to its colours below.</summary>
internal sealed class SvgWriter
{
    private const double Margin = 20;
    private const double CaptionHeight = 22;
    private const double SwatchLength = 26;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    private readonly Layout _layout;
    private readonly double _top;

    private SvgWriter(Layout layout) =>
        (_layout, _top) = (layout, Margin + (layout.Drawing.Caption.Count * CaptionHeight) + 8);

    public static void Write(Stream stream, Layout layout)
    {
        var settings = new XmlWriterSettings { Encoding = new UTF8Encoding(false), Indent = true, NewLineChars = "\n" };
        using var xml = XmlWriter.Create(stream, settings);
        new SvgWriter(layout).Picture().WriteTo(xml);
        xml.WriteWhitespace("\n");
    }

    private XElement Picture()
    {
        Drawing drawing = _layout.Drawing;
        double keyTop = _top + _layout.Bounds.Height + Margin + 6;
        List<XElement> key = Key(keyTop, out double keyWidth);
        double captionWidth = drawing.Caption.Max(line => Layout.WidthOf(line, Layout.NameSize));
        double width = Math.Ceiling(Math.Max(_layout.Bounds.Width, Math.Max(keyWidth, captionWidth)) + (2 * Margin));
        double height = Math.Ceiling(keyTop + Margin);

        XElement picture = Element(
            "svg",
            ("width", width),
            ("height", height),
            ("viewBox", $"0 0 {Number(width)} {Number(height)}"),
            ("font-family", "Helvetica, Arial, sans-serif"));
        picture.Add(
            new XElement(Svg + "title", drawing.Caption[0]),
            Element("rect", ("width", width), ("height", height), ("fill", "#ffffff")),
            drawing.Caption.Select((line, index) => Text(
                line,
                new(Margin, Margin + 6 + (index * CaptionHeight)),
                Layout.NameSize,
                index == 0 ? "#1f2328" : Paint.Plain.Ink,
                "start")),
            drawing.Arrows.Zip(_layout.Edges).OrderBy(pair => pair.First.Paint.Width)
                .Select(pair => Draw(pair.First, pair.Second)),
            drawing.Arrows.Zip(_layout.Edges, Label),
            drawing.Boxes.Zip(_layout.Nodes, Draw),
            key);
        return picture;
    }

    private XElement Draw(Box box, Node node)
    {
        Point centre = Place(node.Center);
        XElement Outline(double inset) => Element(
            "rect",
            ("x", centre.X - (node.Width / 2) + inset),
            ("y", centre.Y - (node.Height / 2) + inset),
            ("width", node.Width - (2 * inset)),
            ("height", node.Height - (2 * inset)),
            ("rx", 8 - inset),
            ("fill", box.Paint.Fill),
            ("stroke", box.Paint.Line),
            ("stroke-width", Math.Min(box.Paint.Width, 1.5)));

        return new(Svg + "g", Outline(0), box.IsSink ? Outline(3.5) : null, box.Lines.Select((line, index) => Text(
            line,
            centre + new Point(0, (index - ((box.Lines.Count - 1) / 2.0)) * Layout.LineHeight),
            index == 0 ? Layout.NameSize : Layout.NoteSize,
            index == 0 && box.Paint != Paint.Plain ? "#1f2328" : box.Paint.Ink)));
    }

    private XElement Draw(Arrow arrow, Edge edge) => new(
        Svg + "g",
        Stroke($"M{At(edge.Curve.Start)}{Trace(edge.Curve)}", arrow.Paint),
        Head(edge.Curve.End, edge.EdgeGeometry.TargetArrowhead, arrow.Paint),
        Head(edge.Curve.Start, edge.EdgeGeometry.SourceArrowhead, arrow.Paint));

    // A white rim keeps a label readable where an edge runs under it.
    private XElement Label(Arrow arrow, Edge edge)
    {
        XElement label = Text(arrow.Label, Place(edge.Label.Center), Layout.NoteSize, arrow.Paint.Ink);
        label.Add(Attributes(
            ("stroke", "#ffffff"), ("stroke-width", 4), ("stroke-linejoin", "round"), ("paint-order", "stroke")));
        return label;
    }

    private XElement? Head(Point foot, Arrowhead? head, Paint paint)
    {
        if (head is null)
        {
            return null;
        }

        Point across = 0.42 * (head.TipPosition - foot).Rotate90Ccw();
        string corners = $"{At(foot + across)} {At(head.TipPosition)} {At(foot - across)}";
        return Element("polygon", ("points", corners), ("fill", paint.Line));
    }

    private string Trace(ICurve curve) => curve switch
    {
        Curve parts => string.Concat(parts.Segments.Select(Trace)),
        CubicBezierSegment bezier => $" C{At(bezier.B(1))} {At(bezier.B(2))} {At(bezier.B(3))}",
        LineSegment => $" L{At(curve.End)}",
        _ => string.Concat(Enumerable.Range(1, 16)
            .Select(i => $" L{At(curve[double.Lerp(curve.ParStart, curve.ParEnd, i / 16.0)])}")),
    };

    private List<XElement> Key(double y, out double width)
    {
        List<XElement> key = [];
        double x = Margin;
        foreach (Paint paint in _layout.Drawing.Arrows.Select(arrow => arrow.Paint).Except([Paint.Plain])
            .OrderBy(paint => paint.Line, StringComparer.Ordinal).ThenBy(paint => paint.IsDashed))
        {
            key.Add(Stroke($"M{Number(x)},{Number(y)} h{Number(SwatchLength)}", paint));
            key.Add(Text(paint.Meaning, new(x + SwatchLength + 6, y), Layout.NoteSize, paint.Ink, "start"));
            x += SwatchLength + Layout.WidthOf(paint.Meaning, Layout.NoteSize) + Margin;
        }

        width = x - Margin;
        return key;
    }

    private Point Place(Point point) =>
        new(point.X - _layout.Bounds.Left + Margin, _layout.Bounds.Top - point.Y + _top);

    private string At(Point point) => $"{Number(Place(point).X)},{Number(Place(point).Y)}";

    private static XElement Stroke(string path, Paint paint) => Element(
        "path",
        ("d", path),
        ("fill", "none"),
        ("stroke", paint.Line),
        ("stroke-width", paint.Width),
        ("stroke-dasharray", paint.IsDashed ? "7 4" : null));

    // The baseline is set by hand, since not every viewer honours dominant-baseline.
    private static XElement Text(string text, Point middle, double size, string colour, string anchor = "middle")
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

    private static XElement Element(string name, params (string Name, object? Value)[] attributes) =>
        new(Svg + name, Attributes(attributes));

    private static IEnumerable<XAttribute?> Attributes(params (string Name, object? Value)[] attributes) =>
        attributes.Select(pair => pair.Value switch
        {
            null => null,
            double number => new XAttribute(pair.Name, Number(number)),
            var value => new XAttribute(pair.Name, value),
        });

    private static string Number(double value) => value.ToString("0.##", CultureInfo.InvariantCulture);
}
