using System.Runtime.CompilerServices;

namespace RatedPaths.Rules;

/// <summary>Why a problem is not solved, and what the caller can do about it.</summary>
/// <param name="Cause">Gives a sentence without its full stop, from a way to name the terms that it speaks of.</param>
/// <param name="Remedies">The ways round it. Any one will do.</param>
internal sealed record Refusal(Func<Func<Term, string>, string> Cause, Remedy[] Remedies)
{
    // The exception is of no type of our own, since callers may test for exactly ArgumentException.
    private static readonly ConditionalWeakTable<Exception, Refusal> s_thrown = new();

    public Refusal(string cause, params Remedy[] remedies)
        : this(_ => cause, remedies)
    {
    }

    /// <summary>The exception that refuses for this cause.</summary>
    public static ArgumentException Because(string cause, params Remedy[] remedies) =>
        new Refusal(cause, remedies).ToException();

    /// <summary>The refusal that an exception carries, if it is one.</summary>
    public static Refusal? In(Exception error) => s_thrown.TryGetValue(error, out Refusal? refusal) ? refusal : null;

    /// <summary>A term as the library's messages name it.</summary>
    public static string NameOf(Term term) => term switch
    {
        Term.Schedule => "a schedule",
        Term.Horizon => "a horizon",
        Term.TimeLimit => "a limit on time",
        Term.CostsOverTime => "a cost that changes with time",
        _ => term.ToString(),
    };

    public ArgumentException ToException(string? parameter = null)
    {
        var error = new ArgumentException(InWords(NameOf, remedy => remedy.Words), parameter);
        s_thrown.Add(error, this);
        return error;
    }

    /// <summary>The cause in one sentence, and the remedies in the next.</summary>
    public string InWords(Func<Term, string> nameOf, Func<Remedy, string> wordsFor)
    {
        IEnumerable<string> clauses =
            Remedies.Select((remedy, i) => (i > 0 && i == Remedies.Length - 1 ? "or " : "") + wordsFor(remedy));
        return Sentence(Cause(nameOf)) + (Remedies.Length == 0 ? "" : $" {Sentence(string.Join(", ", clauses))}");
    }

    // A sentence may start with λ, which has no capital here.
    private static string Sentence(string words) =>
        $"{(words[0] is >= 'a' and <= 'z' ? char.ToUpperInvariant(words[0]) : words[0])}{words[1..]}.";
}
