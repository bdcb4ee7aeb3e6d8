namespace RatedPaths.IO;

/// <summary>Writes a table a cell at a time, so that a spreadsheet keeps numbers and text apart.</summary>
internal abstract class RowWriter : IDisposable
{
    /// <summary>Writes an empty cell for null.</summary>
    public abstract RowWriter Text(string? text);

    /// <summary>Writes an empty cell for what is absent or not finite.</summary>
    public RowWriter Number(double? value) =>
        value is double number && double.IsFinite(number) ? FiniteNumber(number + 0.0) : Text(null);

    public RowWriter Blanks(int count)
    {
        for (int i = 0; i < count; i++)
        {
            Text(null);
        }

        return this;
    }

    public virtual void Header(params string[] names)
    {
        foreach (string name in names)
        {
            Text(name);
        }

        EndRow();
    }

    public abstract void EndRow();

    /// <summary>Writes whatever must follow the last row.</summary>
    public abstract void Finish();

    public abstract void Dispose();

    protected abstract RowWriter FiniteNumber(double value);
}
