// When should a machine be replaced? Upkeep rises with its age and its resale value falls. A discount rate makes
// later payments count for less, so the higher the rate, the longer it pays to put off a purchase.
using RatedPaths;

const int Years = 8;
const double Price = 20_000;
double[] upkeep = [500, 1_000, 1_900, 3_200, 5_000, 7_200];
double[] resale = [Price, 14_000, 11_000, 8_500, 6_500, 5_000, 4_000];

// A vertex is a year and the machine's age in that year. Keeping it takes a year, and replacing it takes no time.
var builder = new RatedGraphBuilder<(int Year, int Age)>();
for (int year = 0; year < Years; year++)
{
    for (int age = 0; age < upkeep.Length; age++)
    {
        builder.AddEdge((year, age), (year + 1, age + 1), upkeep[age], duration: 1);
        builder.AddEdge((year, age + 1), (year, 0), Price - resale[age + 1], duration: 0);
    }
}

// At the end the machine is sold, whatever its age: each age is a sink with a negative terminal cost.
var graph = builder.Build();
var sinks = Enumerable.Range(1, upkeep.Length).Select(age => new Sink<(int Year, int Age)>((Years, age), -resale[age]));

foreach (double rate in new[] { 0.02, 0.10, 0.40 })
{
    var result = RatedPathSolver.FindPath(graph, source: (0, 2), sinks, Lambda.FromDiscountRate(rate));
    var years = result.Steps.Where(step => step.Edge.Duration == 0).Select(step => $"year {step.Time}");
    Console.WriteLine($"At {rate:0%}, replace in {string.Join(" and ", years)}: present cost {result.Cost:N0}");
}
