namespace RatedPaths.IO;

/// <summary>Gives columns or attributes their roles, as far as their names and the options tell.</summary>
internal sealed class RoleFinder(IReadOnlyList<string> names, int line, ReadContext context)
{
    private static readonly string[] WordsForTime =
        ["duration", "durations", "time", "delay", "years", "months", "weeks", "days", "hours", "minutes", "seconds"];

    private static readonly string[] WordsForDate =
        ["year", "quarter", "month", "week", "day", "hour", "date", "period", "departure", "departs", "leaves"];

    private static readonly string[] WordsForFactor = ["factor", "factors", "multiplier"];

    private static readonly string[] WordsForChance = ["probability", "probabilities", "prob", "chance"];

    // Gymnasium's tables mark the outcomes that end an episode.
    private static readonly string[] WordsForEnd = ["done", "terminal", "terminated", "absorbing"];

    private readonly GraphReadOptions _options = context.Options;

    private readonly ILookup<string, int> _bySimpleName =
        Enumerable.Range(0, names.Count).ToLookup(column => ColumnRole.Simplify(names[column]));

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

    /// <summary>Gives the labels their usual column, once all other roles have theirs.</summary>
    public Columns WithLabel(Columns columns)
    {
        if (!columns.Has(ColumnRole.Label))
        {
            columns[ColumnRole.Label] = SpareLabel(columns);
        }

        return columns;
    }

    /// <summary>Tells of what was left aside although it would change the answer.</summary>
    /// <param name="columns">The columns that were taken.</param>
    /// <param name="holdsNumbers">Whether a column holds numbers.</param>
    public void NoticeUnused(Columns columns, Func<int, bool> holdsNumbers)
    {
        string[] unused = [.. names.Where((_, column) => !columns.Uses(column) && holdsNumbers(column))];
        string[] UnusedWith(string[] words) => Array.FindAll(unused, name => ColumnRole.HasWord(name, words));

        NoticeTimes(columns, UnusedWith(WordsForTime));
        NoticeDates(columns);
        NoticeChances(columns, [.. UnusedWith(WordsForChance), .. unused.Where(name => name is "p" or "P")]);
        NoticeRewards(columns, UnusedWith(ColumnRole.Rewards).FirstOrDefault());
        if (_options.WantsFlow)
        {
            NoticeBounds(columns, unused);
        }
        else if (!ColumnRole.Factor.IsChosen(_options) && UnusedWith(WordsForFactor) is [string factors, ..])
        {
            context.Notice(
                line,
                $"left {ReadContext.Quote(factors)} aside, so every factor is 1. Use --factor-column " +
                $"{ReadContext.Quote(factors)} to have each edge multiply all that follows it, or \"none\".");
        }

        if (!columns.Has(ColumnRole.ReverseCost) && !ColumnRole.ReverseCost.IsChosen(_options) &&
            ColumnRole.ReverseCost.Matches(unused, _options) is [int reverse, ..])
        {
            context.Notice(
                line,
                $"left {ReadContext.Quote(unused[reverse])} aside, since it goes with another column of costs. " +
                "Use --reverse-cost-column to name the column of the costs of going back, or \"none\".");
        }
    }

    // Capacities, minimums and gains go by many names, and a flow without them looks right all the same.
    private void NoticeBounds(Columns columns, string[] unused)
    {
        bool IsOther(string name) => WordsForTime.Concat(WordsForDate).Contains(ColumnRole.Simplify(name))
            || ColumnRole.Source.IsPlainName(name, _options) || ColumnRole.Target.IsPlainName(name, _options);

        unused = Array.FindAll(unused, name => !IsOther(name));
        ColumnRole[] roles = [ColumnRole.Capacity, ColumnRole.Minimum, ColumnRole.Factor];
        string[] options =
            [.. roles.Where(role => !columns.Has(role) && !role.IsChosen(_options)).Select(role => role.Option)];
        if (unused.Length > 0 && options.Length > 0)
        {
            context.Notice(
                line,
                $"left {ReadContext.QuoteAll(unused)} aside. If that bears on the flow, name it with " +
                $"{string.Join(" or ", options)}.");
        }
    }

    private void NoticeChances(Columns columns, string[] chances)
    {
        bool IsFlag(string name, int column) => !columns.Uses(column) && ColumnRole.HasWord(name, WordsForEnd);
        bool tookChances = columns.Has(ColumnRole.Probability);
        if (tookChances && names.Where(IsFlag).FirstOrDefault() is string flag)
        {
            context.Notice(
                line,
                $"left {ReadContext.Quote(flag)} aside, so no row ends the model. Make a state a sink to end there.");
        }
        else if (!tookChances && !ColumnRole.Probability.IsChosen(_options) && chances.Length > 0)
        {
            context.Notice(
                line,
                $"left {ReadContext.Quote(chances[0])} aside. Each row is a move that is chosen and is certain, so " +
                "the answer is no expected value. A policy takes it, with --probability-column.");
        }
    }

    private void NoticeRewards(Columns columns, string? unused)
    {
        bool tookRewards = ColumnRole.HasWord(columns.NameOf(ColumnRole.Cost), ColumnRole.Rewards);
        if (_options.Objective == Objective.Minimize && tookRewards)
        {
            context.Notice(
                line,
                $"{columns.Label(ColumnRole.Cost)} is named like a reward, but its total was made as small as it can " +
                "be. Use --maximize to make it as large.");
        }
        else if (_options.Objective == Objective.Maximize && !tookRewards && unused is not null &&
            !ColumnRole.Cost.IsChosen(_options))
        {
            context.Notice(
                line,
                $"maximized {columns.Label(ColumnRole.Cost)}, and left {ReadContext.Quote(unused)} aside. " +
                "Use --cost-column to choose the column of rewards.");
        }
    }

    // Such a column may as well hold time stamps, so it is not taken.
    private void NoticeTimes(Columns columns, string[] times)
    {
        bool couldBeDuration = !columns.Has(ColumnRole.Duration) && !ColumnRole.Duration.IsChosen(_options);
        bool couldBeCost = !ColumnRole.Cost.IsChosen(_options) &&
            ColumnRole.Simplify(columns.NameOf(ColumnRole.Cost)) is "length" or "distance" or "dist";
        bool couldBeDate =
            !ColumnRole.Time.IsChosen(_options) && times.Any(name => ColumnRole.Simplify(name) is "time");
        if (times.Length > 0 && (couldBeDuration || couldBeCost))
        {
            context.Notice(
                line,
                (couldBeCost ? $"took {columns.Label(ColumnRole.Cost)} for the cost and " : "") +
                $"left {ReadContext.QuoteAll(times)} aside{(couldBeDuration ? ", so every duration is 1" : "")}." +
                (couldBeCost ? $" Use --cost-column {ReadContext.Quote(times[0])} to take that for the cost." : "") +
                (couldBeDuration ? " Use --duration-column to name the column of durations, or \"none\"." : "") +
                (couldBeDuration && couldBeDate ? " Use --time-column if it says when each edge starts." : ""));
        }
    }

    // Left aside, the rows for different times would all be open at once, and the cheapest would win.
    private void NoticeDates(Columns columns)
    {
        bool SaysWhen(string name) => ColumnRole.Simplify(name) is "t" or "starttime"
            || (ColumnRole.Simplify(name) is "time" && columns.Has(ColumnRole.Duration))
            || (ColumnRole.HasWord(name, WordsForDate) && !ColumnRole.HasWord(name, ["per"]));

        if (!ColumnRole.Time.IsChosen(_options)
            && names.Where((name, column) => !columns.Uses(column) && SaysWhen(name)).FirstOrDefault() is string dates)
        {
            context.Notice(
                line,
                $"did not take {ReadContext.Quote(dates)} for the time at which each edge starts, so every edge is " +
                $"open at every time. Use --time-column {ReadContext.Quote(dates)} if it is that, or \"none\".");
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
        if (role == ColumnRole.Cost && matches.Where(cost => Reverses(names[cost]).Length > 0).ToArray() is [_] paired)
        {
            // pgRouting's tables have a length as well.
            return paired;
        }

        if (role == ColumnRole.ReverseCost)
        {
            int[] reverses = Reverses(found.NameOf(ColumnRole.Cost));
            return reverses.Length > 0 || ColumnRole.Cost.IsChosen(_options) ? reverses : matches;
        }

        // The costs of going back already say which ways there are.
        return role == ColumnRole.OneWay && found.Has(ColumnRole.ReverseCost) ? [] : matches;
    }

    /// <summary>The columns that are named as the reverse of this one, as reverse_cost_s is of cost_s.</summary>
    private int[] Reverses(string cost) => ColumnRole.Simplify(cost) is not "" and string name
        ? [.. _bySimpleName[$"reverse{name}"], .. _bySimpleName[$"{name}reverse"]]
        : [];
}
