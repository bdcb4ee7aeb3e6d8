using RatedPaths.IO;

namespace RatedPaths.Cli;

/// <summary>Walks as their vertices joined by arrows, short enough for a line.</summary>
internal static class Routes
{
    private const int VerticesAtEachEnd = 5;

    /// <summary>A walk, or a stem and its cycle.</summary>
    public static string Of(Walk<string> walk) => (walk.StemLength, walk.HasCycle) switch
    {
        (_, false) => Of(walk.Stem),
        (0, true) => $"laps of {Of(walk.Cycle)}",
        _ => $"{Of(walk.Stem)}, then laps of {Of(walk.Cycle)}",
    };

    /// <summary>A run of steps, with the middle of a long one left out.</summary>
    public static string Of(IEnumerable<PathStep<string>> steps)
    {
        string[] names = [.. steps.Take(1).Select(step => step.Edge.Source), .. steps.Select(step => step.Edge.Target)];
        int middle = names.Length - (2 * VerticesAtEachEnd);
        string[] shown = middle <= 1
            ? names
            : [.. names[..VerticesAtEachEnd], $"({Display.Number(middle)} more)", .. names[^VerticesAtEachEnd..]];
        return string.Join(" → ", shown.Select(Display.ShortName));
    }

    /// <summary>
    /// A walk beside another. A long one gives only the part that differs, and one that differs only by parallel edges
    /// gives their numbers.
    /// </summary>
    public static string Beside(Walk<string> walk, Walk<string>? other)
    {
        if (other is null || walk.HasCycle || other.HasCycle)
        {
            return Of(walk);
        }

        static bool IsSame((PathStep<string> First, PathStep<string> Second) pair) =>
            pair.First.Edge == pair.Second.Edge;

        int before = walk.Steps.Zip(other.Steps).TakeWhile(IsSame).Count();
        int after = walk.Steps.Skip(before).Reverse().Zip(other.Steps.Skip(before).Reverse()).TakeWhile(IsSame).Count();
        PathStep<string>[] different = [.. walk.Steps.Take(before..^after)];
        string route = walk.Steps.Count <= 2 * VerticesAtEachEnd || different.Length == 0
            ? Of(walk)
            : $"{(before > 0 ? "… " : "")}{Of(different)}{(after > 0 ? " …" : "")}";

        bool hasSameVertices = walk.Steps.Select(step => step.Edge.Target)
            .SequenceEqual(other.Steps.Select(step => step.Edge.Target));
        IEnumerable<string> numbers = walk.Steps.Zip(other.Steps).Where(pair => !IsSame(pair))
            .Select(pair => Display.Number(pair.First.Edge.Index));
        return hasSameVertices && different.Length > 0 ? $"{route}, by edge {string.Join(" and ", numbers)}" : route;
    }
}
