using RatedPaths.Networks;
using RatedPaths.Testing;

namespace RatedPaths.Tests.Problems;

/// <summary>Work that cannot fit is refused before memory runs out, and other work keeps only what it needs.</summary>
public class MemoryTests
{
    private static readonly SolverOptions s_small = new() { MemoryLimit = 1 << 20 };

    [Fact]
    public void A_matrix_that_no_memory_holds_is_refused_at_once()
    {
        int[] many = new int[3_000_000];

        RatedProblem.On(SeededGraphs.Grid(2)).Invoking(problem => problem.FindCostMatrix(many, many))
            .Should().Throw<ArgumentException>()
            .WithMessage("A matrix of 3,000,000 sources by 3,000,000 sinks needs about 75,437.13 GiB more, and the " +
                "process has * of memory left. Ask for fewer sinks at a time.");
    }

    [Fact]
    public void The_memory_limit_does_not_bound_a_matrix()
    {
        int[] all = [.. Enumerable.Range(0, 500)];

        RatedProblem.On(SeededGraphs.Chain(499, 1).Build()).FindCostMatrix(all, all, s_small)
            .CostOf(499, 1).Should().Be(498);
    }

    [Theory]
    [InlineData("walks")]
    [InlineData("walks under a limit")]
    [InlineData("simple paths")]
    public void A_list_goes_on_until_it_meets_the_memory_limit(string kind)
    {
        RatedProblem<int> trip = RatedProblem.On(SeededGraphs.Grid(12)).To(0);
        IEnumerable<double> Costs(SolverOptions options) => kind switch
        {
            "walks" => trip.FindBestWalks(11, options).Select(walk => walk.Cost),
            "simple paths" => trip.FindBestSimplePaths(11, options: options).Select(path => path.Cost),
            _ => trip.Limited(Transitions.AtMost(25)).FindBestWalks(11, options).Select(walk => walk.Cost),
        };
        List<double> read = [];

        Action readAll = () => read.AddRange(Costs(s_small).Take(1_000_000));

        readAll.Should().Throw<ArgumentException>().WithMessage(
            "A longer list of walks needs about *, and the memory limit is 1 MiB. Raise the memory limit, or take " +
            "fewer of them.");
        read.Should().HaveCountGreaterThan(100).And.Equal(Costs(null).Take(read.Count));
    }

    [Fact]
    public void Long_walks_to_every_destination_are_found_again_when_they_are_read()
    {
        const int Length = 1000;
        RatedProblem<int> problem = RatedProblem.On(SeededGraphs.Chain(Length, 1).Build()).At(0.5);

        DestinationPaths<int> paths = problem.FindPathsFrom(Length, s_small);

        // A walk that was kept is the same object each time.
        bool IsKept(int end) => ReferenceEquals(paths[end].Witness, paths[end].Witness);
        Enumerable.Range(0, Length).Where(IsKept).Sum(end => Length - end).Should().BeInRange(1, Length);
        paths.CostOf(0).Should().Be(2);
        paths[0].GetPathOrThrow().Vertices.Should().Equal(Enumerable.Range(0, Length + 1).Reverse());
    }

    [Fact]
    public void Integers_that_pack_two_halves_have_as_many_hashes_as_others()
    {
        long[] packed = [.. Enumerable.Range(0, 10_000).Select(i => ((long)(i / 100) << 32) + (i % 100))];

        HashesOf(packed).Should().BeGreaterThan(9000);
        HashesOf(packed.Select(vertex => (ulong)vertex)).Should().BeGreaterThan(9000);
        HashesOf(packed.Select(vertex => (Place)vertex)).Should().BeGreaterThan(9000);

        static int HashesOf<T>(IEnumerable<T> vertices) => vertices.Select(new Numbering<T>().Hash).Distinct().Count();
    }

    private enum Place : long;
}
