namespace RatedPaths;

/// <summary>
/// An answer to a question: a path, a walk, a tree, a plan, a policy, a flow, a cycle, a matrix, or the paths from one
/// source. The packages that write and draw results take any of these, and no type that they do not know.
/// </summary>
/// <typeparam name="TVertex">The type of the vertices.</typeparam>
public interface IRatedResult<TVertex>
    where TVertex : notnull
{
    /// <summary>The problem that this answers, with any objective and cutoff of the options.</summary>
    /// <remarks>Serializers leave it out, since it holds the whole graph.</remarks>
    [JsonIgnore, IgnoreDataMember]
    RatedProblem<TVertex> Problem { get; }
}
