namespace RatedPaths.Chance;

/// <summary>
/// A value for each state at each step, up to a last one that stands for all later times. Each comes with a bound on
/// its error. It is +∞ if the state is unreachable, and −∞ if it is unbounded.
/// </summary>
internal sealed class PolicyLayers(int stateCount, int lastStep)
{
    public const int BytesOfAValue = 16;

    private readonly (double Value, double Error)[] _cells = new (double, double)[(lastStep + 1) * stateCount];

    public int LastStep => lastStep;

    public ref (double Value, double Error) At(int step, int state) => ref _cells[(step * stateCount) + state];
}
