namespace RatedPaths.Solving.Layers;

/// <summary>What is going to be read from layers, which decides how many of them are kept from the start.</summary>
internal enum Reading
{
    /// <summary>The values of the first step, and perhaps no more.</summary>
    Costs,

    /// <summary>A walk, which meets the layers in order.</summary>
    AWalk,

    /// <summary>Any layers, in any order.</summary>
    EveryStep,
}
