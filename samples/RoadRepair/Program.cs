// When should a road be repaired? Each winter it may get one grade worse, and a worse road costs its users more. Money
// is in thousands for each mile.
using RatedPaths;

string[] grades = ["good", "fair", "poor", "failed"];
double[] costToUsers = [0, 4, 15, 60];
double[] chanceOfWear = [0.2, 0.3, 0.4, 0];
double[] costOfRepair = [0, 40, 70, 200];

// A move is the edges that share a label. Chance picks one of them.
IEnumerable<RatedEdge<string>> Moves(string road)
{
    int grade = Array.IndexOf(grades, road);
    string worse = grades[Math.Min(grade + 1, grades.Length - 1)];
    yield return new(road, road, costToUsers[grade], "wait") { Probability = 1 - chanceOfWear[grade] };
    yield return new(road, worse, costToUsers[grade], "wait") { Probability = chanceOfWear[grade] };
    if (grade > 0)
    {
        yield return new(road, "good", costOfRepair[grade], "repair");
    }
}

RatedProblem<string> upkeep = RatedProblem.On(RatedGraph.Explore(["good"], Moves));

foreach (double rate in new[] { 0.02, 0.1, 0.5 })
{
    RatedPolicy<string> policy = upkeep.At(Lambda.FromDiscountRate(rate)).FindPolicy();
    string first = grades.First(road => policy.MoveOf(road)?.Label == "repair");
    Console.WriteLine(
        $"At {100 * rate:N0}%: repair once it is {first}. A good road will cost {policy.CostOf("good"):N1}");
}

// How close is the call? Every move has its worth.
RatedProblem<string> usual = upkeep.At(Lambda.FromDiscountRate(0.1));
IEnumerable<string> options = usual.FindPolicy().MovesOf("poor").Select(move => $"{move.Label} {move.Cost:N1}");
Console.WriteLine($"A poor road at 10%: {string.Join(", ", options)}");

// Near the end of a contract, a repair no longer pays.
RatedPolicy<string> contract = usual.Until(horizon: 10).FindPolicy();
int last = Enumerable.Range(0, 10).Last(year => contract.MoveOf("poor", year)?.Label == "repair");
Console.WriteLine($"With a contract for years 0 to 9: repair a poor road up to year {last}");
