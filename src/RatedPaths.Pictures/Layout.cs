using Microsoft.Msagl.Core;
using Microsoft.Msagl.Core.Geometry;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Layout.Layered;
using RatedPaths.IO;

namespace RatedPaths.Pictures;

/// <summary>A drawing with a place for each box and a curve for each arrow. Here y points up.</summary>
internal sealed record Layout(Drawing Drawing, IReadOnlyList<Node> Nodes, IReadOnlyList<Edge> Edges, Rectangle Bounds)
{
    public const double NameSize = 14;
    public const double NoteSize = 12;
    public const double LineHeight = 17;

    public static Layout Of(Drawing drawing, CancellationToken cancellationToken)
    {
        var graph = new GeometryGraph();
        Node[] nodes = [.. drawing.Boxes.Select(NodeOf)];
        int[] heights = HeightsOf(drawing);
        Edge[] edges = [.. drawing.Arrows.Select(arrow => EdgeOf(arrow, nodes, heights))];
        Array.ForEach(nodes, graph.Nodes.Add);
        Array.ForEach(edges, graph.Edges.Add);

        var settings = new SugiyamaLayoutSettings
        {
            Transformation = PlaneTransformation.Rotation(drawing.RunsDown ? 0 : Math.PI / 2),
            NodeSeparation = 18,
            LayerSeparation = drawing.RunsDown ? 14 : 24,
        };
        var cancel = new CancelToken();
        using (cancellationToken.Register(() => cancel.Canceled = true))
        {
            new LayeredLayout(graph, settings).Run(cancel);
        }

        graph.UpdateBoundingBox();
        return new(drawing, nodes, edges, graph.BoundingBox);
    }

    /// <summary>An estimate that errs on the wide side, since the viewer chooses the font.</summary>
    public static double WidthOf(string text, double size) => size * text.Sum(character => character switch
    {
        'i' or 'j' or 'l' or 't' or 'f' or 'r' or 'I' or ' ' or '.' or ',' or ':' or ';' or '(' or ')' => 0.38,
        'm' or 'w' or 'M' or 'W' or '@' or '%' or '…' or >= '\u2E80' => 1,
        _ => char.IsUpper(character) ? 0.76 : 0.62,
    });

    private static Node NodeOf(Box box)
    {
        double text = box.Lines.Select((line, index) => WidthOf(line, index == 0 ? NameSize : NoteSize)).Max();
        double border = box.IsSink ? 6 : 0;
        return new(CurveFactory.CreateRectangleWithRoundedCorners(
            Math.Max(40, text + 20) + border, (box.Lines.Count * LineHeight) + 14 + border, 8, 8, default));
    }

    /// <summary>For each box, how many marked arrows lead on from it, or −1 if none touches it.</summary>
    private static int[] HeightsOf(Drawing drawing)
    {
        int[] heights = [.. drawing.Boxes.Select(_ => -1)];
        Arrow[] marked = [.. drawing.Arrows.Where(arrow => arrow.Paint != Paint.Plain && !arrow.Paint.IsDashed)];
        foreach (Arrow arrow in Enumerable.Repeat(marked, heights.Length).SelectMany(round => round))
        {
            heights[arrow.To] = Math.Max(heights[arrow.To], 0);
            heights[arrow.From] = Math.Max(heights[arrow.From], heights[arrow.To] + 1);
        }

        return heights;
    }

    private static Edge EdgeOf(Arrow arrow, Node[] nodes, int[] heights)
    {
        // Msagl breaks cycles as it likes. Turning the plain arrows that run against the answer keeps it straight.
        bool isPlain = arrow.Paint == Paint.Plain;
        bool isTurned = isPlain && heights[arrow.From] >= 0
            && (heights[arrow.From], -arrow.From).CompareTo((heights[arrow.To], -arrow.To)) < 0;
        Edge edge = isTurned ? new(nodes[arrow.To], nodes[arrow.From]) : new(nodes[arrow.From], nodes[arrow.To]);
        edge.Weight = isPlain ? 1 : 8;
        double clearance = arrow.Paint.IsAsWideAsItsAmount ? arrow.Paint.Width : 0;
        edge.Label = new(WidthOf(arrow.Label, NoteSize) + 6, NoteSize + 4 + clearance, edge);

        double head = 7 + (1.5 * arrow.Paint.Width);
        edge.EdgeGeometry.TargetArrowhead = arrow.IsTwoWay || !isTurned ? new() { Length = head } : null;
        edge.EdgeGeometry.SourceArrowhead = arrow.IsTwoWay || isTurned ? new() { Length = head } : null;
        return edge;
    }
}
