using System.Text;

namespace RatedPaths.IO;

/// <summary>Writes a linear program in CPLEX LP format, for GLPK and other solvers.</summary>
public static class LinearProgramWriter
{
    // Readers of the format may limit the length of a line.
    private const int LineWidth = 100;

    // The format has no constant term and no empty sum, so those are written with a variable that is fixed at 1.
    private const string One = "one";

    /// <summary>
    /// Writes a program as ASCII with line feeds. Its names are made from indices, and comments say what each stands
    /// for. Vertices appear only in those comments, with <c>\uXXXX</c> for a backslash and all but printable ASCII.
    /// </summary>
    /// <param name="program">The program.</param>
    /// <param name="writer">Receives the text. It is left open.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <example><code>LinearProgramWriter.Write(LinearProgram.Tree(graph, "depot", 0.9), Console.Out);</code></example>
    public static void Write<TVertex>(
        LinearProgram<TVertex> program, TextWriter writer, CancellationToken cancellationToken = default)
        where TVertex : notnull
    {
        ArgumentNullException.ThrowIfNull(program);
        ArgumentNullException.ThrowIfNull(writer);
        var lines = new Lines(writer, cancellationToken);
        var wording = new Wording<TVertex>(program.Problem, IsPlan: false);
        lines.Comment(program.ToString().Replace("λ", "lambda", StringComparison.Ordinal));
        List<(double Coefficient, string Name)> objective = [];
        List<string?> allBounds = [];
        foreach (ProgramVariable<TVertex> variable in program.Variables)
        {
            lines.Comment($"{variable.Name}: {Describe(variable.Origin, wording)}");
            objective.Add((variable.ObjectiveCoefficient, variable.Name));
            allBounds.Add(BoundsOf(variable));
        }

        bool maximizes = program.Objective == Objective.Maximize;
        lines.Write(maximizes ? "Maximize" : "Minimize");
        double constant = program.ObjectiveConstant;
        lines.Sum("cost", constant == 0 ? objective : [.. objective, (constant, One)], ending: "");
        lines.Write("Subject To");
        string relation = !program.IsDual ? "=" : maximizes ? "<=" : ">=";
        foreach (ProgramRow<TVertex> row in program.Rows)
        {
            lines.Comment(Describe(row.Origin, wording));
            lines.Sum(
                row.Name,
                [.. row.Terms.Select(term => (term.Coefficient, objective[term.Variable].Name))],
                $" {relation} {Text.Number(row.RightHandSide)}");
        }

        if (program.Rows.Count == 0)
        {
            lines.Sum("nothing", [], " = 0");
        }

        lines.Write("Bounds");
        foreach (string bounds in allBounds.OfType<string>())
        {
            lines.Write($" {bounds}");
        }

        if (lines.UsedOne)
        {
            lines.Write($" {One} = 1");
        }

        lines.Write("End");
    }

    /// <summary>Writes a program likewise to a stream, using only its asynchronous methods.</summary>
    /// <param name="program">The program.</param>
    /// <param name="stream">Receives the text. It is flushed and left open.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    public static Task WriteAsync<TVertex>(
        LinearProgram<TVertex> program, Stream stream, CancellationToken cancellationToken = default)
        where TVertex : notnull =>
        AsyncBridge.Run(stream, to => WriteTo(to, program, cancellationToken), cancellationToken);

    internal static void WriteTo<TVertex>(
        Stream stream, LinearProgram<TVertex> program, CancellationToken cancellationToken)
        where TVertex : notnull
    {
        using var writer = new StreamWriter(stream, bufferSize: 1 << 16, leaveOpen: true);
        Write(program, writer, cancellationToken);
    }

    // A variable that is not listed is at least 0.
    private static string? BoundsOf<TVertex>(ProgramVariable<TVertex> variable)
        where TVertex : notnull => (variable.LowerBound, variable.UpperBound) switch
        {
            (null, _) => $"{variable.Name} free",
            (0, null) => null,
            (double least, null) => $"{variable.Name} >= {Text.Number(least)}",
            (double least, double most) => $"{Text.Number(least)} <= {variable.Name} <= {Text.Number(most)}",
        };

    private static string Describe<TVertex>(ProgramOrigin<TVertex> origin, Wording<TVertex> wording)
        where TVertex : notnull => origin.Edge is { } edge
            ? $"the edge from \"{wording.NameOf(edge.Source)}\" to \"{wording.NameOf(edge.Target)}\""
            : $"the vertex \"{wording.NameOf(origin.Vertex)}\"";

    private sealed class Lines(TextWriter writer, CancellationToken cancellationToken)
    {
        private readonly StringBuilder _line = new();

        public bool UsedOne { get; private set; }

        public void Write(string text)
        {
            cancellationToken.ThrowIfCancellationRequested();
            writer.Write(text);
            writer.Write('\n');
        }

        public void Comment(string text)
        {
            const string Start = "\\ ";
            if (Start.Length + text.Length <= LineWidth && text.All(IsPlain))
            {
                Write(Start + text);
                return;
            }

            _line.Append(Start);
            foreach (char letter in text)
            {
                Append(IsPlain(letter) ? letter.ToString() : $"\\u{(int)letter:X4}", Start);
            }

            Flush();
        }

        public void Sum(string label, List<(double Coefficient, string Name)> terms, string ending)
        {
            const string Indent = "   ";
            _line.Append(' ').Append(label).Append(':');
            foreach ((double coefficient, string name) in terms.Count > 0 ? terms : [(0, One)])
            {
                UsedOne |= name == One;
                string size = Math.Abs(coefficient) == 1 ? "" : $"{Text.Number(Math.Abs(coefficient))} ";
                Append($" {(coefficient < 0 ? '-' : '+')} {size}{name}", Indent);
            }

            _line.Append(ending);
            Flush();
        }

        private static bool IsPlain(char letter) => letter is >= ' ' and <= '~' and not '\\';

        private void Append(string piece, string continuation)
        {
            if (_line.Length + piece.Length > LineWidth)
            {
                Flush();
                _line.Append(continuation);
            }

            _line.Append(piece);
        }

        private void Flush()
        {
            Write(_line.ToString());
            _line.Clear();
        }
    }
}
