using RatedPaths.IO;

namespace RatedPaths.Cli;

/// <summary>Finds what a mistyped name may have meant.</summary>
internal static class NearestNames
{
    private const int MostSuggestions = 3;
    private const int MostEdits = 3;

    /// <summary>A question to add to a message, with a space before it, or nothing if no name is near.</summary>
    public static string Suggest(string typed, IEnumerable<string> names, CancellationToken cancellationToken = default)
    {
        string wanted = typed.Trim().ToUpperInvariant();
        int allowed = Math.Clamp(wanted.Length / 3, 1, MostEdits);
        int best = allowed + 1;
        List<string> nearest = [];
        foreach (string name in names)
        {
            cancellationToken.ThrowIfCancellationRequested();
            string candidate = name.ToUpperInvariant();
            int distance = Edits(wanted, candidate, allowed);
            if (distance > allowed)
            {
                // A name that was typed in part comes after every slip of the finger.
                bool isPart = wanted.Length >= 3 && candidate.Contains(wanted, StringComparison.Ordinal);
                distance = isPart ? allowed + 1 : int.MaxValue;
            }

            if (distance < best)
            {
                (best, nearest) = (distance, []);
            }

            if (distance == best && nearest.Count < MostSuggestions)
            {
                nearest.Add(ReadContext.Quote(name));
            }
        }

        return nearest.Count == 0 ? "" : $" Did you mean {string.Join(" or ", nearest)}?";
    }

    /// <summary>
    /// The fewest insertions, deletions, changes and swaps of neighbours between the two, or any number above those
    /// that are allowed. It tries each kind at the first difference, so for few edits it is linear in the length.
    /// </summary>
    private static int Edits(ReadOnlySpan<char> a, ReadOnlySpan<char> b, int allowed)
    {
        int same = a.CommonPrefixLength(b);
        a = a[same..];
        b = b[same..];
        if (a.IsEmpty || b.IsEmpty || allowed == 0 || Math.Abs(a.Length - b.Length) > allowed)
        {
            return Math.Max(a.Length, b.Length);
        }

        bool areSwapped = a.Length > 1 && b.Length > 1 && a[0] == b[1] && a[1] == b[0];
        int afterChange = areSwapped ? Edits(a[2..], b[2..], allowed - 1) : Edits(a[1..], b[1..], allowed - 1);
        return 1 + Math.Min(afterChange, Math.Min(Edits(a[1..], b, allowed - 1), Edits(a, b[1..], allowed - 1)));
    }
}
