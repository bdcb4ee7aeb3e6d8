using CsCheck;
using RatedPaths.Testing;

namespace RatedPaths.Cli.Tests;

public class SuggestionTests
{
    [Fact]
    public void A_long_name_is_suggested_and_shown_cut()
    {
        string name = new('n', 20_000);

        string message = Tool.Run($"source,target,cost\nab{name},c,1", "tree - --lambda 1 --sink", $"ba{name}").Message;

        message.Should().Be($"--sink: the graph has no vertex \"ba{name[..58]}…\". Did you mean \"ab{name[..58]}…\"?");
    }

    // A word of nine letters allows three slips. One that holds the whole word is suggested too.
    [Fact]
    public void A_name_is_suggested_if_few_slips_lead_to_it() =>
        Gen.Select(Gen.String[Gen.Char['a', 'c'], 9, 9], Gen.String[Gen.Char['a', 'c'], 5, 13]).ForAll(pair =>
        {
            (string typed, string name) = pair;
            bool isNear = Slips(typed, name) <= 3 || name.Contains(typed, StringComparison.Ordinal);
            Assert.Equal(isNear, NearestNames.Suggest(typed, [name]) != "");
        });

    private static int Slips(string a, string b)
    {
        int[,] table = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                table[i, j] = i == 0 || j == 0 ? i + j : Math.Min(
                    Math.Min(table[i - 1, j], table[i, j - 1]) + 1,
                    table[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    table[i, j] = Math.Min(table[i, j], table[i - 2, j - 2] + 1);
                }
            }
        }

        return table[a.Length, b.Length];
    }
}
