namespace RatedPaths.IO;

/// <summary>The kinds of file that <see cref="GraphReader"/> reads.</summary>
public enum GraphFormat
{
    /// <summary>Whichever the content shows, or failing that the file's extension.</summary>
    Auto,

    /// <summary>A table with one edge a row, whose cells are parted by commas, semicolons, tabs or the like.</summary>
    Csv,

    /// <summary>One edge a line, parted by spaces, with or without NetworkX's dictionary of attributes.</summary>
    EdgeList,

    /// <summary>The format of the DIMACS challenges, with lines such as <c>a 1 2 40</c>.</summary>
    Dimacs,

    /// <summary>GraphML, as NetworkX, igraph, Gephi, yEd and QuikGraph write it.</summary>
    GraphML,
}
