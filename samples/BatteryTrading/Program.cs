// When should a battery buy power, and when should it sell? The price changes by the hour. Each move takes an hour,
// and a tenth of what is stored is lost on its way out.
using RatedPaths;

const int Capacity = 2;
const double Yield = 0.9;
double[] prices = [42, 38, 35, 33, 34, 40, 62, 88, 95, 71, 52, 41, 30, 28, 36, 49, 74, 110, 124, 105, 82, 65, 54, 47];

// A state is the charge in MWh. A move's number is the power that it sells, which the hour's price turns into money.
IEnumerable<RatedEdge<int>> Moves(int charge)
{
    yield return new(charge, charge, 0, "hold");
    if (charge < Capacity)
    {
        yield return new(charge, charge + 1, -1, "buy");
    }

    if (charge > 0)
    {
        yield return new(charge, charge - 1, Yield, "sell");
    }
}

RatedProblem<int> day = RatedProblem.On(RatedGraph.Explore([0], Moves))
    .WithCostsOverTime((move, hour) => prices[hour] * move.Cost)
    .Until(horizon: 24)
    .Maximizing();

PathTree<int> plan = day.FindPlan();
Show("From empty", plan[0]);

// The plan holds a move for every charge at every hour, in case the day goes otherwise.
Console.WriteLine($"If it is full at 16:00: {plan.FirstEdgeOf(Capacity, time: 16)?.Label}, " +
    $"and the rest of the day earns {plan.CostOf(Capacity, time: 16):N2}");

// Null closes a move for an hour.
RatedProblem<int> outage = day.WithCostsOverTime(
    (move, hour) => hour is 17 or 18 && move.Label != "hold" ? null : prices[hour] * move.Cost);
Show("With the line down from 17:00 to 19:00", outage.FindPath(0));

static void Show(string title, PathResult<int> result)
{
    var trades = result.Steps.Where(step => step.Edge.Label != "hold")
        .Select(step => $"{step.Edge.Label} {step.Time}:00");
    Console.WriteLine($"{title}: {string.Join(", ", trades)}, for {result.Cost:N2}");
}
