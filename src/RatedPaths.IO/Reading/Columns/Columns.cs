using System.Globalization;

namespace RatedPaths.IO;

/// <summary>Which column or attribute, from 0, holds each part of an edge.</summary>
/// <param name="names">The names of the columns. There are none if a table has no header.</param>
internal sealed class Columns(IReadOnlyList<string> names)
{
    public const int None = -1;

    private readonly int[] _places = [.. ColumnRole.All.Select(_ => None)];
    private readonly Dictionary<int, string> _otherParts = [];

    public IReadOnlyList<string> Names => names;

    /// <summary>Whether an edge may have any value besides its cost. Those of most large files have none.</summary>
    public bool HasOtherValues { get; private set; }

    /// <summary>The columns that bear on the way back, if a row may have one of its own.</summary>
    public WayColumns? Ways { get; set; }

    private ILookup<string, int> BySimpleName =>
        field ??= Enumerable.Range(0, names.Count).ToLookup(column => ColumnRole.Simplify(names[column]));

    public int this[ColumnRole role]
    {
        get => _places[role.Index];
        set
        {
            _places[role.Index] = value;
            HasOtherValues |= value != None && role.IsOtherValue;
        }
    }

    /// <summary>The place, from 0, of the column or sheet that an option gives by its number from 1, or null.</summary>
    public static int? PlaceOfNumber(string option, int count) =>
        int.TryParse(option, CultureInfo.InvariantCulture, out int number) && number > 0 && number <= count
            ? number - 1
            : null;

    public bool Has(ColumnRole role) => this[role] != None;

    public bool Uses(int column) => _places.Contains(column);

    /// <summary>Records that a column serves for something that has no role, and gives it.</summary>
    public int Take(int column, string part)
    {
        _otherParts[column] = part;
        return column;
    }

    /// <summary>What the column is used for, or null if it is left aside.</summary>
    public string? PartOf(int column) => Uses(column)
        ? string.Join(" and ", ColumnRole.All.Where(role => this[role] == column).Select(role => role.Name))
        : _otherParts.GetValueOrDefault(column);

    /// <summary>The first column with this simplified name, or none.</summary>
    public int Named(string simpleName) => BySimpleName[simpleName].FirstOrDefault(None);

    /// <summary>The columns that are named as the reverse of this one, as reverse_cost_s is of cost_s.</summary>
    public int[] ReversesOf(int column)
    {
        string name = ColumnRole.Simplify(names.ElementAtOrDefault(column) ?? "");
        return name == "" ? [] : [.. BySimpleName[$"reverse{name}"], .. BySimpleName[$"{name}reverse"]];
    }

    /// <summary>The name of a role's column, which is empty if it has none.</summary>
    public string NameOf(ColumnRole role) => names.ElementAtOrDefault(this[role]) ?? "";

    /// <summary>What a message calls a role's column.</summary>
    public string Label(ColumnRole role) =>
        names.Count == 0 ? $"column {Text.Number(this[role] + 1)}" : ReadContext.Quote(NameOf(role));
}
