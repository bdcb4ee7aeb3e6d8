namespace RatedPaths.IO;

/// <summary>What a picture shows, before it is laid out. Its text is already safe to show.</summary>
/// <param name="Caption">Lines that say what the picture is of.</param>
/// <param name="Boxes">The vertices.</param>
/// <param name="Arrows">The edges.</param>
/// <param name="RunsDown">Whether edges should point down and not to the right, as suits a long walk.</param>
internal sealed record Drawing(
    IReadOnlyList<string> Caption, IReadOnlyList<Box> Boxes, IReadOnlyList<Arrow> Arrows, bool RunsDown);

/// <summary>A vertex: its name, and under it any notes.</summary>
internal sealed record Box(IReadOnlyList<string> Lines, Paint Paint, bool IsSink);

/// <summary>An edge between two boxes, or a pair of opposite edges that are alike.</summary>
internal sealed record Arrow(int From, int To, string Label, Paint Paint, bool IsTwoWay);

/// <summary>How a part of a picture looks, and what the key calls it. Cycles differ by their dashes as well.</summary>
internal sealed record Paint(string Meaning, string Line, string Fill, string Ink, double Width, bool IsDashed = false)
{
    public static Paint Plain { get; } = new("", "#b1b8c0", "#ffffff", "#656d76", 1);

    public static Paint Optimal { get; } = new("optimal", "#0b62c4", "#e1effe", "#0a4a94", 2.5);

    public static Paint Endless { get; } = new("endless", "#7c3aed", "#efe7fd", "#5421a8", 2.5);

    public static Paint Alternative { get; } = new("other results", "#2f9e8f", "#e3f6f2", "#1b6b60", 1.75);

    public static Paint NoOptimalPath { get; } = new("no optimal path", "#d97706", "#fef3d7", "#8a4b04", 2.5);

    public static Paint Unbounded { get; } = new("unbounded", "#c62828", "#fde4e4", "#8e1b1b", 2.5);

    public static Paint Unreachable { get; } = new("unreachable", "#8c959f", "#eaecef", "#57606a", 1);

    public static Paint Exit { get; } = Unbounded with { Meaning = "exit", Width = 1 };

    /// <summary>Whether the width differs from arrow to arrow, so that the key shows the colour once.</summary>
    public bool IsAsWideAsItsAmount { get; init; }

    public Paint OnCycle => this with { Meaning = "cycle", IsDashed = true };

    public static Paint Of<TVertex>(Entry<TVertex> entry)
        where TVertex : notnull => entry.Outcome switch
        {
            _ when entry.IsUnproven => Optimal with { Meaning = "best found" },
            PathOutcome.Optimal => Optimal,
            PathOutcome.Endless => Endless,
            PathOutcome.NoOptimalPath => NoOptimalPath,
            PathOutcome.Unbounded => Unbounded,
            _ => Unreachable,
        };
}
