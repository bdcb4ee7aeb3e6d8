using RatedPaths.IO;

namespace RatedPaths.Cli;

/// <summary>What was understood of a file.</summary>
/// <param name="Reading">The reading, with its ledger.</param>
/// <param name="Purpose">The kind of command that it was read for.</param>
/// <param name="Graph">The graph.</param>
/// <param name="Amounts">The supplies and the demands that the file holds.</param>
/// <param name="Zones">The vertices that may not be passed.</param>
/// <param name="Notices">The notices.</param>
internal sealed record Inspection(
    ReadContext Reading,
    string Purpose,
    RatedGraph<string> Graph,
    IReadOnlyList<FlowAmount<string>> Amounts,
    IReadOnlyList<string> Zones,
    IReadOnlyList<string> Notices)
{
    public const int ShownEdges = 5;

    // Each number of an edge, with the value that it has if the file gives none.
    private static readonly (string Name, Func<RatedEdge<string>, double?> Of, double? Usual)[] Numbers =
    [
        ("cost", edge => edge.Cost, double.NaN),
        ("duration", edge => edge.Duration, 1),
        ("factor", edge => edge.Factor, 1),
        ("time", edge => edge.Departure, null),
        ("probability", edge => edge.Probability, 1),
        ("minimum", edge => edge.Minimum, 0),
        ("capacity", edge => edge.Capacity, null),
    ];

    public string Format => InputOptions.NameOf(Reading.Ledger.Format);

    /// <summary>
    /// The columns in their order, each with its number from 1 if it has one, and its part if it is used.
    /// </summary>
    public IEnumerable<(int? Number, string Name, string? Part)> Columns => Reading.Ledger.Entries
        .OrderBy(entry => (uint)entry.Place)
        .Select(entry => (entry.Place < 0 ? (int?)null : entry.Place + 1, entry.Name, entry.Part));

    public int Loops => Graph.Count(edge => edge.Source == edge.Target);

    /// <summary>
    /// The numbers that some edge has a value of its own for, with the least and the greatest of each.
    /// </summary>
    public IReadOnlyList<NumberRange> Ranges => field ??=
    [
        .. from number in Numbers
           where Graph.Any(edge => number.Of(edge) != number.Usual)
           select new NumberRange(number.Name, number.Of, Graph.Min(number.Of), Graph.Max(number.Of)),
    ];

    /// <exception cref="GraphFormatException">The file cannot be read for this purpose.</exception>
    public static Inspection Of(Stream stream, GraphReadOptions options, string purpose, CancellationToken token)
    {
        List<string> zones = [], notices = [];
        var reading = new ReadContext(options with { Notice = notices.Add, OnZones = zones.AddRange }, token);
        (RatedGraph<string> graph, IReadOnlyList<FlowAmount<string>> amounts) = GraphReader.ReadAll(stream, reading);
        return new(reading, purpose, graph, amounts, zones, notices);
    }

    public int CountOf(string kindOfAmount) => Amounts.Count(amount => Names.KindOf(amount) == kindOfAmount);

    internal sealed record NumberRange(
        string Name, Func<RatedEdge<string>, double?> Of, double? Least, double? Greatest);
}
