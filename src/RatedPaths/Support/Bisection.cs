namespace RatedPaths.Support;

/// <summary>Binary search over what is not stored.</summary>
internal static class Bisection
{
    /// <summary>The first index of a range that passes a test, or its end. All that follow it must pass too.</summary>
    public static int First(int start, int end, Func<int, bool> passes)
    {
        while (start < end)
        {
            int middle = start + ((end - start) / 2);
            (start, end) = passes(middle) ? (start, middle) : (middle + 1, end);
        }

        return start;
    }
}
