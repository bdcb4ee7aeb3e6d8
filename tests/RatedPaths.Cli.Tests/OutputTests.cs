using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;

namespace RatedPaths.Cli.Tests;

public sealed class OutputTests : IDisposable
{
    private const string Tree = "tree - --sink Harbour --lambda 1.1";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose() => _folder.Delete(recursive: true);

    [Theory]
    [InlineData("answer.txt", "table")]
    [InlineData("answer.JSON", "json")]
    [InlineData("answer.csv", "csv")]
    [InlineData("answer.dot", "dot")]
    [InlineData("answer.svg", "svg")]
    public void A_file_is_replaced_by_the_answer_in_the_format_of_its_extension(string name, string format)
    {
        string file = Make(name, new string('x', 100_000));

        Tool.Run(Tool.Roads, $"{Tree} --output", file).Answer.Should().BeEmpty();

        File.ReadAllText(file).Should().Be(Tool.Run(Tool.Roads, $"{Tree} --format {format}").Answer);
        _folder.GetFiles().Should().ContainSingle();
    }

    [Theory]
    [InlineData("precious")]
    [InlineData("")]
    public void A_failed_run_leaves_the_file_as_it_was(string content)
    {
        string file = Make("answer.txt", content);

        Tool.Run(Tool.Circling, $"{Tree} --output", file).Message.Should().Contain("no vertex");

        _folder.GetFiles().Select(found => File.ReadAllText(found.FullName)).Should().Equal(content);
    }

    [Theory]
    [InlineData("precious")]
    [InlineData("")]
    public void A_write_that_is_not_completed_leaves_the_file_as_it_was(string content)
    {
        using (var output = OutputFile.Open(Make("answer.txt", content)))
        {
            output.Stream.Write("half an answer"u8);
        }

        _folder.GetFiles().Select(found => File.ReadAllText(found.FullName)).Should().Equal(content);
    }

    [Fact]
    public void Cancelling_gives_one_message_and_leaves_no_file()
    {
        using var cancellation = new CancellationTokenSource();
        string[] arguments = [.. Tree.Split(' '), "--output", Path.Join(_folder.FullName, "answer.json")];

        Tool.Run(new ReadingStream(cancellation.Cancel), arguments, token: cancellation.Token)
            .Message.Should().Be("Cancelled.");

        _folder.GetFiles().Should().BeEmpty();
    }

    [UnixFact]
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    public void A_link_stays_a_link_and_a_private_file_stays_private()
    {
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        string file = Make("answer.txt", "old");
        File.SetUnixFileMode(file, Private);
        FileSystemInfo link = File.CreateSymbolicLink(Path.Join(_folder.FullName, "link"), "answer.txt");

        Tool.Run(Tool.Roads, $"{Tree} --output", link.FullName).Answer.Should().BeEmpty();

        File.ReadAllText(file).Should().Contain("Depot");
        (new FileInfo(link.FullName).LinkTarget, File.GetUnixFileMode(file)).Should().Be(("answer.txt", Private));
    }

    // The runtime words it in one way before the first byte, and in another within a block.
    [UnixFact]
    public void A_closed_pipe_ends_the_run_with_one_message()
    {
        string file = Make("chain.csv", Tool.Chain(20_000));
        foreach ((string format, int lines) in new[] { ("json", 0), ("json", 1), ("csv", 1) })
        {
            using Process tool =
                Tool.Start("RatedPaths.Cli", "tree", file, "--sink", "v9", "--lambda", "1", "--format", format);

            _ = lines > 0 ? tool.StandardOutput.ReadLine() : null;
            tool.StandardOutput.Close();
            string error = tool.StandardError.ReadToEnd();
            tool.WaitForExit();

            new Run(tool.ExitCode, "", error).Message.Should()
                .Be("Cannot write to standard output: the pipe was closed before the answer ended.");
        }
    }

    // Standard input stays open, so the run waits with its draft. A signal that this process ignores is inherited as
    // ignored, and the run then ends for want of edges.
    [UnixFact]
    public async Task A_signal_leaves_no_draft()
    {
        foreach (string signal in new[] { "HUP", "QUIT", "TERM", "INT" })
        {
            string answer = Path.Join(_folder.FullName, "answer.csv");
            using Process tool = Tool.Start("RatedPaths.Cli", [.. Tree.Split(' '), "--output", answer]);
            while (_folder.GetFiles().Length == 0 && !tool.HasExited)
            {
                await Task.Delay(10);
            }

            using var kill = Process.Start("sh", ["-c", $"kill -s {signal} {tool.Id}"]);
            await kill.WaitForExitAsync();
            tool.StandardInput.Close();
            await tool.WaitForExitAsync();

            tool.ExitCode.Should().Be(1, signal);
            _folder.GetFiles().Should().BeEmpty(signal);
        }
    }

    [Fact]
    public void Progress_takes_one_line_and_is_wiped_before_a_message()
    {
        using var error = new StringWriter { NewLine = "\n" };
        using var messages = new Messages(new(Stream.Null, Stream.Null, error));

        messages.Begin("Solving");
        messages.Report(0.42);
        messages.ShowProgress();
        messages.Say("Done.");

        error.ToString().Should().MatchRegex("^\rSolving… 42% [^\n]*\r\r +\rDone.\n$");
    }

    [Theory]
    [InlineData(60)]
    [InlineData(5)]
    public void On_a_narrow_screen_walks_wrap_and_names_and_numbers_stay_whole(int width)
    {
        using var input = new MemoryStream(Encoding.UTF8.GetBytes(Tool.Roads));

        string output = Tool.Run(input, $"{Tree} --paths".Split(' '), width).Answer;

        string[] lines = Regex.Replace(output, "\u001b[^m]*m", "").Split('\n');
        lines.Should().OnlyContain(line => line.Length <= 60).And.ContainMatch("│ Bridge  │ optimal │  17.2 │ *");
    }

    private string Make(string name, string content)
    {
        string path = Path.Join(_folder.FullName, name);
        File.WriteAllText(path, content);
        return path;
    }
}
