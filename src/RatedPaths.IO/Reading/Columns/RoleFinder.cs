namespace RatedPaths.IO;

/// <summary>Gives columns or attributes their roles, as far as their names and the options tell.</summary>
internal sealed class RoleFinder(IReadOnlyList<string> names, int line, ReadContext context)
{
    private readonly GraphReadOptions _options = context.Options;

    /// <summary>The columns that a format gives to roles, unless the options choose others.</summary>
    public IReadOnlyDictionary<ColumnRole, int>? Defaults { get; init; }

    /// <summary>Finds the columns of these roles, which come in the order of <see cref="ColumnRole.All"/>.</summary>
    /// <param name="roles">The roles.</param>
    /// <param name="otherwise">Gives the column of a role that no name matches, or none.</param>
    public Columns Find(IEnumerable<ColumnRole> roles, Func<ColumnRole, int> otherwise)
    {
        var columns = new Columns(names);
        foreach (ColumnRole role in roles)
        {
            columns[role] = (role.IsChosen(_options) ? role.Matches(names, _options) : Usual(role, columns)) switch
            {
                [] => otherwise(role),
                [int only] => only,
                int[] several => throw context.Error(line, role.Ambiguity([.. several.Select(index => names[index])])),
            };
        }

        return columns;
    }

    /// <summary>The column with a label's usual name that no role has taken, unless the option was given.</summary>
    public int SpareLabel(Columns columns)
    {
        if (ColumnRole.Label.IsChosen(_options))
        {
            return Columns.None;
        }

        string[] spare = [.. names.Select((name, column) => columns.Uses(column) ? "" : name)];
        return ColumnRole.Label.Matches(spare, _options).FirstOrDefault(Columns.None);
    }

    /// <summary>Finds the columns of the labels and of the way back, once all other roles have theirs.</summary>
    public Columns Complete(Columns columns)
    {
        if (!columns.Has(ColumnRole.Label))
        {
            columns[ColumnRole.Label] = SpareLabel(columns);
        }

        columns.Ways = WayColumns.Find(columns, _options);
        return columns;
    }

    /// <summary>Tells if a column of rewards was taken for costs.</summary>
    public static void NoticeRewards(Columns columns, int line, ReadContext context)
    {
        if (context.Options.Objective == Objective.Minimize &&
            ColumnRole.HasWord(columns.NameOf(ColumnRole.Cost), ColumnRole.Rewards))
        {
            context.Notice(
                line,
                $"{columns.Label(ColumnRole.Cost)} is named like a reward, but its total was made as small as it can " +
                "be. Use --maximize to make it as large.");
        }
    }

    private int[] Usual(ColumnRole role, Columns found)
    {
        if (role == ColumnRole.Label)
        {
            return [];
        }

        if (Defaults?.GetValueOrDefault(role, Columns.None) is >= 0 and int given)
        {
            return [given];
        }

        int[] matches = [.. role.Matches(names, _options).Where(column => column != found[ColumnRole.Cost])];
        if (role == ColumnRole.Cost && matches.Where(cost => found.ReversesOf(cost).Length > 0).ToArray() is [_] paired)
        {
            // pgRouting's tables have a length as well.
            return paired;
        }

        if (role == ColumnRole.ReverseCost)
        {
            int[] reverses = found.ReversesOf(found[ColumnRole.Cost]);
            return reverses.Length > 0 || ColumnRole.Cost.IsChosen(_options) ? reverses : matches;
        }

        // The costs of going back already say which ways there are. Beside oneway, osm2pgrouting has it as a code.
        return role != ColumnRole.OneWay ? matches
            : found.Has(ColumnRole.ReverseCost) ? []
            : Array.FindAll(matches, column => names[column].ToUpperInvariant() is "ONEWAY") is [_] plain ? plain
            : matches;
    }
}
