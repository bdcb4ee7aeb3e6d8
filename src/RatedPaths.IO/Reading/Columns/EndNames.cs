namespace RatedPaths.IO;

/// <summary>Tells the source from the target by the words in their names, where neither has a usual name.</summary>
internal static class EndNames
{
    // Shorter words, such as "a" and "de", mean too much else to count by themselves.
    private const int ShortestHint = 3;

    // A pair is in one language: "z" leaves in Polish and "a" enters in Spanish, but A to Z is no pair.
    private static readonly (string[] Leaving, string[] Entering)[] Languages = Array.ConvertAll(
        [
            "from source src origin orig start departure pickup current > " +
                "to target dst destination dest end arrival dropoff next",
            "von quelle start herkunft abfahrt abfahrts > nach bis ziel ende ankunft ankunfts",
            "de depuis départ depart origine source > à a vers arrivée arrivee destination cible",
            "de desde origen origem salida > a hasta hacia para destino llegada",
            "da partenza origine > a arrivo destinazione",
            "van herkomst > naar bestemming",
            "från fra > till til",
            "z od skąd > do dokąd",
            "от из откуда > до в куда",
            "起点 起點 出发地 出発 출발 > 终点 終点 終點 目的地 到着 도착",
        ],
        (string words) => (words.Split(" > ")[0].Split(' '), words.Split(" > ")[1].Split(' ')));

    // These come in pairs too, but are no vertices.
    private static readonly string[] Measures =
        ["time", "date", "at", "datetime", "hour", "lat", "lon", "lng", "latitude", "longitude", "x", "y"];

    /// <summary>
    /// The pairs of columns whose names differ only in a word for each end: from_stop_id and to_stop_id, Von and Nach,
    /// or age and next_age.
    /// </summary>
    public static (int Source, int Target)[] Pairs(IReadOnlyList<string> names, IEnumerable<int> columns)
    {
        (int Column, string Name)[] plain =
        [
            .. from column in columns
               let name = names[column]
               where name.Length <= ColumnRole.LongestUsualName && !IsOfMeasure(name)
               select (column, string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant()),
        ];
        IEnumerable<(int, int)> Join(
            Func<string, IEnumerable<string>> leaving, Func<string, IEnumerable<string>> entering) =>
            from source in plain.SelectMany(one => leaving(one.Name), (one, stem) => (one.Column, Stem: stem))
            join target in plain.SelectMany(one => entering(one.Name), (one, stem) => (one.Column, Stem: stem))
                on source.Stem equals target.Stem
            where source.Stem != "" && source.Column != target.Column
            select (source.Column, target.Column);

        IEnumerable<(int, int)> pairs = Languages
            .SelectMany(words => Join(name => Without(words.Leaving, name), name => Without(words.Entering, name)))
            .Concat(Join(name => [name], name => Without(["next"], name, gap: "")));
        return [.. pairs.Distinct()];
    }

    /// <summary>Whether the name is that of a time or a coordinate.</summary>
    public static bool IsOfMeasure(string name) => ColumnRole.HasWord(name, Measures);

    /// <summary>
    /// Whether the words of two names say that the first is the target, as in "To city" and "Origin".
    /// </summary>
    public static bool AreReversed(string first, string second) =>
        Direction(first) > 0 && (Direction(second) < 0 || ColumnRole.HasWord(first, ["next"]));

    /// <summary>
    /// 1 for a name with a word for the target, −1 with one for the source, and 0 with both or neither.
    /// </summary>
    private static int Direction(string name)
    {
        int Has(ColumnRole role, IEnumerable<string> words) =>
            role.IsHintedBy(name) || ColumnRole.HasWord(name, words.Where(word => word.Length >= ShortestHint)) ? 1 : 0;

        return Has(ColumnRole.Target, Languages.SelectMany(words => words.Entering)) -
            Has(ColumnRole.Source, Languages.SelectMany(words => words.Leaving));
    }

    /// <summary>What is left of a name once one of the words is taken out of it, in each way that it can be.</summary>
    private static IEnumerable<string> Without(string[] words, string name, string gap = "*") =>
        from word in words
        let first = name.IndexOf(word, StringComparison.Ordinal)
        where first >= 0
        from place in (int[])[first, name.LastIndexOf(word, StringComparison.Ordinal)]
        select $"{name[..place]}{gap}{name[(place + word.Length)..]}";
}
