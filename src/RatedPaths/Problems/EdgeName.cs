using RatedPaths.Support;

namespace RatedPaths.Problems;

/// <summary>An edge as the user knows it, for a message.</summary>
internal sealed record EdgeName(int Number, object Source, object Target)
{
    public override string ToString() =>
        $"edge {Text.Number(Number)} from {Text.Quote(Source)} to {Text.Quote(Target)}";
}
