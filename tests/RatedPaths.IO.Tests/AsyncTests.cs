using System.IO.Pipelines;
using System.Text;
using RatedPaths.IO.Tests.Reading;

namespace RatedPaths.IO.Tests;

public class AsyncTests
{
    private static readonly RatedProblem<string> Chain = RatedProblem
        .On<string>([.. Enumerable.Range(0, 20_000).Select(i => new RatedEdge<string>($"v{i}", $"v{i + 1}", 1))])
        .To("v20000");

    [Theory]
    [InlineData(ResultFormat.Csv)]
    [InlineData(ResultFormat.Xlsx)]
    public async Task A_walk_is_written_into_a_narrow_pipe_while_it_is_read_from_the_other_end(ResultFormat format)
    {
        var pipe = new Pipe(new(pauseWriterThreshold: 1000, resumeWriterThreshold: 500));

        Task<RatedGraph<string>> reading =
            GraphReader.ReadAsync(new AsyncOnly(pipe.Reader.AsStream()), new() { CostColumn = "stepCost" });
        await ResultWriter.WriteAsync(new AsyncOnly(pipe.Writer.AsStream()), Chain.FindPath("v0"), format);
        await pipe.Writer.CompleteAsync();

        (await reading).Edges.Should().Equal(Chain.Graph.Edges);
    }

    [Fact]
    public async Task A_flow_is_read_and_its_program_is_written()
    {
        var (graph, _) = await FlowReader.ReadAsync(new AsyncOnly(new MemoryStream(
            GzipTests.Pack("from,to,cost,capacity\na,b,2,5"))));
        var amounts = await FlowReader.ReadAmountsAsync(
            new AsyncOnly(new MemoryStream([.. "vertex,supply,demand\na,9,\nb,,4"u8])), RatedProblem.On(graph));
        using var output = new MemoryStream();

        LinearProgram<string> program = LinearProgram.Flow(RatedProblem.On(graph), amounts);
        await LinearProgramWriter.WriteAsync(program, new AsyncOnly(output));

        RatedProblem.On(graph).FindFlow(amounts).Cost.Should().Be(2 * 4);
        Encoding.ASCII.GetString(output.ToArray()).Should().Contain("<= 5").And.EndWith("End\n");
    }

    [Fact]
    public async Task A_stream_that_is_silent_or_full_is_given_up_on_request()
    {
        using var cancellation = new CancellationTokenSource();
        (Pipe silent, Pipe full) = (new(), new());
        Task reading = GraphReader.ReadAsync(silent.Reader.AsStream(), null, cancellation.Token);
        Task writing = ResultWriter.WriteAsync(
            full.Writer.AsStream(), Chain.FindTree(), ResultFormat.Csv, cancellationToken: cancellation.Token);
        await full.Reader.ReadAsync();

        await cancellation.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => reading);
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => writing);
    }

    /// <summary>Refuses synchronous calls, as the streams of ASP.NET Core do.</summary>
    private sealed class AsyncOnly(Stream inner) : Stream
    {
        public override bool CanRead => inner.CanRead;

        public override bool CanWrite => inner.CanWrite;

        public override bool CanSeek => false;

        public override long Length => throw new NotSupportedException();

        public override long Position { get => Length; set => throw new NotSupportedException(); }

        public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken) =>
            inner.ReadAsync(buffer, cancellationToken);

        public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken) =>
            inner.WriteAsync(buffer, cancellationToken);

        public override Task FlushAsync(CancellationToken cancellationToken) => inner.FlushAsync(cancellationToken);

        public override int Read(byte[] buffer, int offset, int count) => throw new InvalidOperationException();

        public override void Write(byte[] buffer, int offset, int count) => throw new InvalidOperationException();

        public override void Flush() => throw new InvalidOperationException();

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();
    }
}
