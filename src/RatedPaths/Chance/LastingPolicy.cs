namespace RatedPaths.Chance;

/// <summary>The best policy where nothing changes with time.</summary>
/// <param name="Values">Each state's value: +∞ if it is unreachable, and −∞ if it is unbounded.</param>
/// <param name="Moves">Each state's move. A sink has none, and nor has a state whose value is not finite.</param>
/// <param name="Proof">The proof of the finite values.</param>
/// <param name="Loops">The proof of the unbounded ones, if there are any.</param>
internal sealed record LastingPolicy(double[] Values, int[] Moves, ErrorProof Proof, GainfulLoops? Loops);
