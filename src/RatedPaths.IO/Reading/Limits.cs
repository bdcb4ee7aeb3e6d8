namespace RatedPaths.IO;

/// <summary>The sizes past which a file is refused. docs/files.md states them.</summary>
internal static class Limits
{
    /// <summary>The characters in a line, in a row that spans lines, or in a tag or value of XML.</summary>
    public const int RowLength = 1_000_000;

    /// <summary>The characters of comments that are looked past for the start of a table.</summary>
    public const int Comments = 50_000_000;

    /// <summary>The columns of a table: as many as a spreadsheet can have.</summary>
    public const int Columns = 16_384;

    /// <summary>The rows of a sheet times its columns, from A1 to the last cell that is used.</summary>
    public const long SheetArea = 500_000_000;

    /// <summary>The levels of XML or JSON.</summary>
    public const int Depth = 256;

    /// <summary>The bytes of a workbook or of JSON, each of which is held in memory while it is read.</summary>
    public const int WholeFile = 1_000_000_000;

    /// <summary>The bytes that gzip or a workbook may unpack to, however small it is.</summary>
    public const int FreelyUnpacked = 128_000_000;

    /// <summary>How many times its own size it may unpack to beyond that. Tables of edges come to 3 to 20.</summary>
    public const int UnpackedRatio = 200;

    /// <summary>The different names that the attributes of edges may have.</summary>
    public const int AttributeNames = 1_000;

    /// <summary>The vertices or edges that a file may declare.</summary>
    public const int DeclaredSize = 500_000_000;

    /// <summary>The vertices with no edges that a declaration alone can create.</summary>
    public const int DeclaredOnlyVertices = 1_000_000;
}
