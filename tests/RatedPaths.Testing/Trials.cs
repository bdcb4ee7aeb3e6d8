using System.Diagnostics;
using System.Globalization;
using CsCheck;

namespace RatedPaths.Testing;

/// <summary>
/// The cases that properties and fuzz tests try. They are the same on every run, unless the environment says otherwise:
/// RATEDPATHS_SEED draws others, RATEDPATHS_CASES sets their number, and RATEDPATHS_SECONDS ends a long property early.
/// </summary>
public static class Trials
{
    private static readonly int? s_seed = Setting("RATEDPATHS_SEED");
    private static readonly int? s_cases = Setting("RATEDPATHS_CASES");
    private static readonly int? s_seconds = Setting("RATEDPATHS_SECONDS");

    /// <summary>Checks each case. A failure names its case, and is shrunk to a small one.</summary>
    /// <param name="cases">Draws a case.</param>
    /// <param name="check">Throws if the property does not hold.</param>
    /// <param name="count">How many cases to try by default.</param>
    /// <param name="parts">Of a theory: how many rows share the cases and the time that the environment gives.</param>
    public static void ForAll<T>(this Gen<T> cases, Action<T> check, int count = 1000, int parts = 1)
    {
        var random = new PCG(1, (ulong)(s_seed ?? 2013));
        foreach (int _ in Rounds(count, parts))
        {
            string seed = random.ToString();
            T item = cases.Generate(random, null, out Size _);
            try
            {
                check(item);
            }
            catch (Exception)
            {
                cases.Sample(check, seed: seed, iter: 5000, threads: 1, print: value => $"{value}");
                throw;
            }
        }
    }

    /// <summary>The numbers of the rounds that a test is to run.</summary>
    public static IEnumerable<int> Rounds(int count, int parts = 1)
    {
        var clock = Stopwatch.StartNew();
        return Enumerable.Range(0, (s_cases + parts - 1) / parts ?? count)
            .TakeWhile(_ => !(clock.Elapsed.TotalSeconds * parts > s_seconds));
    }

    /// <summary>One of many independent sources of random numbers.</summary>
    public static Random Dice(int number) => new(unchecked(number + (7919 * (s_seed ?? 0))));

    private static int? Setting(string name) =>
        Environment.GetEnvironmentVariable(name) is string text ? int.Parse(text, CultureInfo.InvariantCulture) : null;
}
