namespace RatedPaths.IO;

/// <summary>Where in a row each part of an edge stands, from 0, or <see cref="None"/>.</summary>
internal readonly record struct Columns(int Source, int Target, int Cost, int Duration)
{
    public const int None = -1;
}
