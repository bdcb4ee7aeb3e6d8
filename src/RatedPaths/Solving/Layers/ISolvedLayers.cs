using RatedPaths.Solving.Solutions;

namespace RatedPaths.Solving.Layers;

/// <summary>Solved layers, whatever their numbers.</summary>
internal interface ISolvedLayers
{
    /// <summary>Whether a walk may have far more edges than there were layers to work out.</summary>
    bool HaveLongWalks { get; }

    /// <summary>The solution for walks that start at a step, up to the last or in a tail.</summary>
    Solution From(long step);
}
