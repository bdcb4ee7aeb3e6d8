// How much should a dairy make each month, when summer sells more than it can make? Amounts are in tonnes.
using RatedPaths;

string[] months = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
double[] orders = [40, 40, 50, 70, 100, 150, 180, 170, 100, 60, 40, 50];

// A store is a loop. This one holds 150 tonnes, at 12 a month for each, and 1% of them spoil. Delivery takes no time.
RatedGraph<string> dairy =
[
    new("plant", "plant", cost: 12, "store") { Capacity = 150, Factor = 0.99 },
    new("plant", "shops", cost: 30, "deliver", duration: 0) { Capacity = 200 },
];

FlowAmount<string>[] amounts =
[
    FlowAmount.Supply("plant", 100, price: 900),  // the day shift, in every month
    FlowAmount.Supply("plant", 60, price: 1050),  // overtime
    .. orders.Select((tonnes, month) => FlowAmount.Demand("shops", tonnes, time: month)),
];

foreach (double yearlyRate in new[] { 0.05, 0.6 })
{
    double monthly = Math.Pow(Lambda.FromDiscountRate(yearlyRate), 1.0 / 12);
    RatedFlow<string> plan = RatedProblem.On(dairy).At(monthly).FindFlow(amounts);

    IEnumerable<string> stock = plan.Flows.Where(part => part.Edge?.Label == "store")
        .Select(part => $"{months[part.Time]} {part.Amount:N0}");
    double overtime = plan.Amounts.Where(part => part.Row == 1).Sum(part => part.Amount);
    Console.WriteLine(
        $"At {100 * yearlyRate:N0}% the year costs {plan.Cost:N0}, with {overtime:N0} tonnes of overtime");
    Console.WriteLine($"  Stock: {string.Join(", ", stock)}");
    Console.WriteLine($"  One more tonne in May costs {plan.PriceAt("shops", time: 4):N0}");
}

// Could it take a further order in July?
RatedFlow<string> more = RatedProblem.On(dairy).FindFlow([.. amounts, FlowAmount.Demand("shops", 50, time: 6)]);
FlowPart<string> limit = more.Bottleneck[0];
Console.WriteLine(
    $"With 50 more in July it is {more.Shortfall:N0} short: it can {limit.Edge?.Label} only {limit.Amount:N0}");
