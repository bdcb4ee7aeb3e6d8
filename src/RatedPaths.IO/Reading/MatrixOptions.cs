namespace RatedPaths.IO;

/// <summary>What a 0 off the diagonal of a matrix means.</summary>
public enum MatrixZero
{
    /// <summary>A cost if the matrix marks missing edges in another way, and no edge if it does not.</summary>
    Auto,

    /// <summary>An edge that costs nothing.</summary>
    Cost,

    /// <summary>No edge.</summary>
    NoEdge,
}

/// <summary>What a 0 on the diagonal of a matrix means. Any other number there is a loop.</summary>
public enum MatrixDiagonal
{
    /// <summary>No edge.</summary>
    NoEdge,

    /// <summary>A loop that costs nothing.</summary>
    Cost,
}

/// <summary>What the cells of a matrix hold.</summary>
public enum MatrixOf
{
    /// <summary>The costs of the edges.</summary>
    Costs,

    /// <summary>
    /// Their factors, such as exchange rates. Each edge costs 0. A 0 is no edge, and a 1 on the diagonal counts as a 0
    /// does among costs.
    /// </summary>
    Factors,
}

/// <summary>Where a matrix has its labels.</summary>
public enum MatrixLabels
{
    /// <summary>Wherever the content shows.</summary>
    Auto,

    /// <summary>Along the top and down the side. Labels that are spelled differently are different vertices.</summary>
    Both,

    /// <summary>Along the top only.</summary>
    Top,

    /// <summary>Down the side only.</summary>
    Side,

    /// <summary>Nowhere, so the vertices are numbered from 1.</summary>
    None,
}
