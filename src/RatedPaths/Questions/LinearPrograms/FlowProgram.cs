using RatedPaths.Flows;
using RatedPaths.Graphs;
using RatedPaths.Networks;
using RatedPaths.Support;

namespace RatedPaths.Questions.LinearPrograms;

/// <summary>The variables and the rows of a flow, which are made when they are read.</summary>
internal sealed class FlowProgram<TVertex>(PosedFlow<TVertex> flow, ProgressTracker progress)
    where TVertex : notnull
{
    private readonly FlowNetwork _network = flow.Network;
    private readonly EdgeGroups _leaving = flow.Network.GroupedBy(variable => variable.Tail, progress);
    private readonly EdgeGroups _entering = flow.Network.GroupedBy(variable => variable.Head, progress);

    public LinearProgram<TVertex> Build() => new(
        flow.Posed,
        new ComputedList<ProgramVariable<TVertex>>(_network.Variables.Length, VariableAt),
        new ComputedList<ProgramRow<TVertex>>(_network.NodeCount, RowAt));

    private ProgramVariable<TVertex> VariableAt(int index)
    {
        (RatedEdge<TVertex>? edge, int? row, _) = flow.Describe(index);
        (Variable variable, int home) = (_network.Variables[index], _network.HomeOf(index));
        string name = row is int number
            ? Name(flow.Rows[number].Kind, number, home)
            : Name("flow", flow.Posed.NumberOf(_network.OwnerOf(index)), home);
        return new(name, OriginAt(home, edge), flow.Posed.Problem.Shown(variable.Cost))
        {
            LowerBound = variable.Minimum,
            UpperBound = double.IsFinite(variable.Capacity) ? variable.Capacity : null,
        };
    }

    // What arrives counts as positive, so that the row's dual value is the price. A loop has one term.
    private ProgramRow<TVertex> RowAt(int node)
    {
        IEnumerable<ProgramTerm> terms =
            from index in _leaving.Of(node).Union(_entering.Of(node)).Order()
            let variable = _network.Variables[index]
            let coefficient = (variable.Head == node ? variable.Gain : 0) - (variable.Tail == node ? 1 : 0)
            where coefficient != 0
            select new ProgramTerm(index, coefficient);
        return new(Name("balance", _network.VertexAt(node), node), OriginAt(node, null), [.. terms], 0);
    }

    private int? TimeAt(int node) => flow.Posed.Stated.Horizon is null ? null : flow.Start + _network.TimeAt(node);

    private ProgramOrigin<TVertex> OriginAt(int node, RatedEdge<TVertex>? edge) =>
        new(flow.Posed.Graph.VertexAt(_network.VertexAt(node)), edge, TimeAt(node));

    private string Name(string prefix, int number, int node) =>
        $"{prefix}_{Text.Number(number)}{(TimeAt(node) is int time ? $"_time_{Text.Number(time)}" : "")}";
}
