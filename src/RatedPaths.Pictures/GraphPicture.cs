using System.Xml.Linq;
using Microsoft.Msagl.Core.Geometry;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using RatedPaths.IO;
using static RatedPaths.Pictures.Svg;

namespace RatedPaths.Pictures;

/// <summary>A drawing that has been laid out, as SVG, with its caption above and a key to its colours below.</summary>
internal sealed class GraphPicture
{
    private static readonly XName Group = Namespace + "g";

    private readonly Layout _layout;
    private readonly double _top;

    private GraphPicture(Layout layout) => (_layout, _top) = (layout, TopUnder(layout.Drawing.Caption));

    public static XElement Of(Layout layout) => new GraphPicture(layout).Picture();

    private XElement Picture()
    {
        Drawing drawing = _layout.Drawing;
        double keyTop = _top + _layout.Bounds.Height + Margin + 6;
        List<XElement> key = Key(keyTop, out double keyWidth);
        XElement picture = Sheet(drawing.Caption, Math.Max(_layout.Bounds.Width, keyWidth), keyTop);
        var thinFirst = drawing.Arrows.Zip(_layout.Edges).OrderBy(pair => pair.First.Paint.Width);
        picture.Add(
            thinFirst.Select(pair => Draw(pair.First, pair.Second)),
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

        XElement Line(string text, int index) => Text(
            text,
            centre + new Point(0, (index - ((box.Lines.Count - 1) / 2.0)) * Layout.LineHeight),
            index == 0 ? Layout.NameSize : Layout.NoteSize,
            index == 0 && box.Paint != Paint.Plain ? Ink : box.Paint.Ink);

        return new(Group, Outline(0), box.IsSink ? Outline(3.5) : null, box.Lines.Select(Line));
    }

    private XElement Draw(Arrow arrow, Edge edge) => new(
        Group,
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
        IEnumerable<Paint> used = _layout.Drawing.Arrows.Select(arrow => arrow.Paint).Except([Paint.Plain])
            .Select(paint => paint.IsAsWideAsItsAmount ? paint with { Width = Paint.Optimal.Width } : paint).Distinct();
        foreach (Paint paint in used.OrderBy(paint => paint.Line, StringComparer.Ordinal).ThenBy(p => p.IsDashed))
        {
            key.AddRange(Swatch(paint, x, y));
            x += SwatchLength + Layout.WidthOf(paint.Meaning, Layout.NoteSize) + Margin;
        }

        width = x - Margin;
        return key;
    }

    private Point Place(Point point) =>
        new(point.X - _layout.Bounds.Left + Margin, _layout.Bounds.Top - point.Y + _top);

    private string At(Point point) => $"{Number(Place(point).X)},{Number(Place(point).Y)}";
}
