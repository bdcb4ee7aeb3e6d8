namespace RatedPaths.IO;

/// <summary>Tells the source from the target by the words in their names, where neither has a usual name.</summary>
internal static class EndNames
{
    private const int LongestName = 100;

    // Shorter words, such as "a" and "de", mean too much else to count by themselves.
    private const int ShortestHint = 3;

    private static readonly string[] Leaving =
    [
        "from", "source", "src", "origin", "start", "departure", "pickup", "current", "von", "quelle", "abfahrt", "de",
        "depuis", "départ", "depart", "origine", "desde", "origen", "salida", "origem", "da", "partenza", "van",
        "herkomst", "från", "fra", "z", "od", "skąd", "от", "из", "откуда", "起点", "起點", "出発", "출발",
    ];

    private static readonly string[] Entering =
    [
        "to", "target", "dst", "destination", "dest", "end", "arrival", "dropoff", "next", "nach", "bis", "ziel",
        "ende", "ankunft", "à", "a", "vers", "arrivée", "arrivee", "cible", "hasta", "hacia", "destino", "llegada",
        "para", "arrivo", "destinazione", "naar", "bestemming", "till", "til", "do", "dokąd", "до", "в", "куда",
        "终点", "終点", "終點", "到着", "도착",
    ];

    // These come in pairs too, but are no vertices.
    private static readonly string[] Measures =
        ["time", "date", "at", "datetime", "lat", "lon", "lng", "latitude", "longitude", "x", "y"];

    /// <summary>
    /// The pairs of columns whose names differ only in a word for each end: from_stop_id and to_stop_id, Von and Nach,
    /// or age and next_age.
    /// </summary>
    public static (int Source, int Target)[] Pairs(IReadOnlyList<string> names, IEnumerable<int> columns)
    {
        (int Column, string Name)[] plain =
        [
            .. from column in columns
               where names[column].Length <= LongestName && !ColumnRole.HasWord(names[column], Measures)
               select (column, string.Concat(names[column].Where(char.IsLetterOrDigit)).ToLowerInvariant()),
        ];
        ILookup<string, int> sources = plain
            .SelectMany(one => Without(Leaving, one.Name).Append(one.Name), (one, rest) => (one.Column, Stem: rest))
            .ToLookup(one => one.Stem, one => one.Column);
        IEnumerable<(int, int)> pairs =
            from target in plain
            from rest in Without(Entering, target.Name).Concat(Without(["next"], target.Name, gap: ""))
            where rest != ""
            from source in sources[rest]
            where source != target.Column
            select (source, target.Column);
        return [.. pairs.Distinct()];
    }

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
        int Has(ColumnRole role, string[] words) =>
            role.IsHintedBy(name) || ColumnRole.HasWord(name, words.Where(word => word.Length >= ShortestHint)) ? 1 : 0;

        return Has(ColumnRole.Target, Entering) - Has(ColumnRole.Source, Leaving);
    }

    /// <summary>What is left of a name once one of the words is taken out of it, in each way that it can be.</summary>
    private static IEnumerable<string> Without(string[] words, string name, string gap = "*") =>
        from word in words
        let first = name.IndexOf(word, StringComparison.Ordinal)
        where first >= 0
        from place in (int[])[first, name.LastIndexOf(word, StringComparison.Ordinal)]
        select $"{name[..place]}{gap}{name[(place + word.Length)..]}";
}
