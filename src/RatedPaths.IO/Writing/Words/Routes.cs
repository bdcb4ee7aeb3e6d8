using static RatedPaths.IO.Routes;

namespace RatedPaths.IO;

/// <summary>
/// Walks as text that is short enough for a line: a route by its vertices, with any labels after them, and a plan by
/// its labels alone.
/// </summary>
internal sealed class Routes<TVertex>(Wording<TVertex> wording)
    where TVertex : notnull
{
    /// <summary>A walk, or a stem and its cycle.</summary>
    public string Of(Entry<TVertex> entry)
    {
        Walk<TVertex> walk = entry.Walk;
        if (!walk.HasCycle)
        {
            return Of(walk.Stem);
        }

        string cycle = entry.Outcome == PathOutcome.Endless
            ? $"repeat {Of(walk.Cycle)} for ever"
            : $"laps of {Of(walk.Cycle)}";
        return walk.StemLength == 0 ? cycle : $"{Of(walk.Stem)}, then {cycle}";
    }

    public string Of(IEnumerable<PathStep<TVertex>> steps) => Of([.. steps.Select(step => step.Edge)]);

    /// <summary>A run of edges, with the middle of a long one left out.</summary>
    public string Of(IReadOnlyList<RatedEdge<TVertex>> edges)
    {
        IEnumerable<TVertex> met = edges.Take(1).Select(edge => edge.Source).Concat(edges.Select(edge => edge.Target));
        string[] names = [.. met.Select(wording.NameOf)];
        string vertices = Join(" → ", wording.HasDepartures ? Runs(names) : [.. names.Select(name => (name, 1))]);
        if (edges.Count == 0 || edges.Any(edge => edge.Label is null))
        {
            return vertices;
        }

        string labels = Join(", ", Runs([.. edges.Select(edge => edge.Label ?? "")]));
        return wording.IsPlan ? labels : $"{vertices} ({labels})";
    }

    /// <summary>
    /// A walk beside another. A long one gives only the part that differs, and one that differs only by parallel edges
    /// gives their numbers.
    /// </summary>
    public string Beside(Entry<TVertex> entry, Entry<TVertex>? neighbour)
    {
        Walk<TVertex> walk = entry.Walk;
        if (neighbour?.Walk is not { HasCycle: false } other || walk.HasCycle)
        {
            return Of(entry);
        }

        static bool IsSame((PathStep<TVertex> First, PathStep<TVertex> Second) pair) =>
            pair.First.Edge == pair.Second.Edge;

        int before = walk.Steps.Zip(other.Steps).TakeWhile(IsSame).Count();
        int after = walk.Steps.Skip(before).Reverse().Zip(other.Steps.Skip(before).Reverse()).TakeWhile(IsSame).Count();
        PathStep<TVertex>[] different = [.. walk.Steps.Take(before..^after)];
        string route = walk.Steps.Count <= 2 * ItemsAtEachEnd || different.Length == 0
            ? Of(entry)
            : $"{(before > 0 ? "… " : "")}{Of(different)}{(after > 0 ? " …" : "")}";

        static IEnumerable<TVertex> Targets(Walk<TVertex> one) => one.Steps.Select(step => step.Edge.Target);

        bool looksSame = Targets(walk).SequenceEqual(Targets(other)) && Of(walk.Stem) == Of(other.Stem);
        IEnumerable<string> numbers = walk.Steps.Zip(other.Steps)
            .Where(pair => !IsSame(pair))
            .Select(pair => Display.Number(wording.NumberOf(pair.First.Edge)));
        return looksSame && different.Length > 0 ? $"{route}, by edge {string.Join(" and ", numbers)}" : route;
    }
}

/// <summary>Shortens long lists.</summary>
internal static class Routes
{
    public const int ItemsAtEachEnd = 5;

    private const int LongestRepeat = 3;

    /// <summary>The places of some items, where a long run of equal ones is a single stretch.</summary>
    public static List<(int Start, int Count)> Stretches(int count, Func<int, int, bool> areEqual)
    {
        List<(int Start, int Count)> stretches = [];
        for (int start = 0, end; start < count; start = end)
        {
            end = start + 1;
            while (end < count && areEqual(start, end))
            {
                end++;
            }

            IEnumerable<int> places = Enumerable.Range(start, end - start);
            stretches.AddRange(end - start > LongestRepeat ? [(start, end - start)] : places.Select(at => (at, 1)));
        }

        return stretches;
    }

    public static List<(string Name, int Count)> Runs(string[] names) =>
        Stretches(names.Length, (a, b) => names[a] == names[b]).ConvertAll(run => (names[run.Start], run.Count));

    /// <summary>Names, each with the number of times that it stands, and with the middle left out.</summary>
    public static string Join(string separator, List<(string Name, int Count)> items)
    {
        int middle = items.Count - (2 * ItemsAtEachEnd);
        if (middle > 1)
        {
            int left = items.GetRange(ItemsAtEachEnd, middle).Sum(item => item.Count);
            items = [.. items[..ItemsAtEachEnd], ($"({Display.Number(left)} more)", 1), .. items[^ItemsAtEachEnd..]];
        }

        static string Spell((string Name, int Count) item) =>
            Display.ShortName(item.Name) + (item.Count > 1 ? $" ×{Display.Number(item.Count)}" : "");

        return string.Join(separator, items.Select(Spell));
    }
}
