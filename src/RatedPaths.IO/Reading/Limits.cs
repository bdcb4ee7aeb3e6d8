namespace RatedPaths.IO;

/// <summary>The sizes past which a file is refused. docs/files.md states them.</summary>
internal static class Limits
{
    /// <summary>The characters in a line, in a row that spans lines, or in a tag or value of XML.</summary>
    public const int RowLength = 1_000_000;

    /// <summary>The columns of a table: as many as a spreadsheet can have.</summary>
    public const int Columns = 16_384;

    public const int XmlDepth = 256;

    /// <summary>The different names that the attributes of edges may have.</summary>
    public const int AttributeNames = 1_000;

    /// <summary>The vertices or edges that a DIMACS file may declare.</summary>
    public const int DeclaredSize = 500_000_000;

    /// <summary>The vertices with no edges that a declaration alone can create.</summary>
    public const int DeclaredOnlyVertices = 1_000_000;
}
