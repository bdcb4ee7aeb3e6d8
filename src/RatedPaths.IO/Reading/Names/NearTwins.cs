namespace RatedPaths.IO;

/// <summary>Tells of names that are nearly the same. They stay apart, but one may be a slip.</summary>
internal static class NearTwins
{
    public static void Notice(VertexNames names, ReadContext context)
    {
        if (context.Options.Notice is not null && names.HaveBothCases)
        {
            NoticeCase(names, context);
        }

        if (names.HavePadding)
        {
            NoticePadding(names, context);
        }
    }

    /// <summary>
    /// The name without spaces at its ends or the ".0" that pandas gives to a column with a gap, and with ordinary
    /// letters and digits for the wide ones of East Asian keyboards.
    /// </summary>
    public static ReadOnlySpan<char> Unpadded(ReadOnlySpan<char> name)
    {
        if (name.ContainsAnyInRange('！', '～'))
        {
            name = string.Concat(name.ToString().Select(c => c is >= '！' and <= '～' ? (char)(c - '！' + '!') : c));
        }

        name = name.Trim();
        return name is [.. var whole, '.', '0'] && VertexNames.NumberOf(whole) >= 0 ? whole : name;
    }

    private static void NoticePadding(VertexNames names, ReadContext context)
    {
        (int Count, int Plain, int Padded) twins = default;
        for (int vertex = 0; vertex < names.Count; vertex++)
        {
            if (names.Graph.TryGetVertex(Unpadded(names[vertex]), out int plain) && plain != vertex)
            {
                twins = (twins.Count + 1, plain, vertex);
            }
        }

        (string one, string other) = (names[twins.Plain], names[twins.Padded]);
        Tell(twins.Count, one, other, one.Length == other.Length ? "width" : "padding", context);
    }

    private static void NoticeCase(VertexNames names, ReadContext context)
    {
        // A set of indices takes less memory than one of names, while the whole graph is in memory too.
        var seen = new HashSet<int>(names.Count, EqualityComparer<int>.Create(
            (one, other) => Key(names, one).Equals(Key(names, other), StringComparison.OrdinalIgnoreCase),
            vertex => Key(names, vertex).GetHashCode(StringComparison.OrdinalIgnoreCase)));
        (int Count, int Last) twins = default;
        for (int vertex = 0; vertex < names.Count; vertex++)
        {
            context.CancellationToken.ThrowIfCancellationRequested();
            twins = seen.Add(vertex) ? twins : (twins.Count + 1, vertex);
        }

        seen.TryGetValue(twins.Last, out int first);
        Tell(twins.Count, names[first], names[twins.Last], "letter case", context);
    }

    private static void Tell(int count, string one, string other, string difference, ReadContext context)
    {
        if (count > 0)
        {
            context.NoticeOfFile(
                $"kept {ReadContext.Quote(one)} and {ReadContext.Quote(other)} as two vertices, " +
                $"although they differ only in {difference}" +
                (count > 1 ? $", and likewise {Text.Count(count - 1, "more name")}" : "") +
                ". Spell them alike if they are one.");
        }
    }

    private static string Key(VertexNames names, int vertex) => NameKey.Of(names[vertex]);
}
