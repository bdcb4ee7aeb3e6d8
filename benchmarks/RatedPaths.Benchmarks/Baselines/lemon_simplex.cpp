// LEMON's NetworkSimplex over its static digraph, as a library that the benchmarks load.
#include <algorithm>
#include <lemon/network_simplex.h>
#include <lemon/static_graph.h>
#include <numeric>
#include <vector>

// Gives whether there is an optimum, and then the flow on each arc.
extern "C" int solve(int node_count, int arc_count, const int* tails, const int* heads, const long long* capacities,
                     const long long* costs, const long long* supplies, long long* flows) {
    using Graph = lemon::StaticDigraph;
    std::vector<int> order(arc_count);
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return tails[a] < tails[b]; });
    std::vector<std::pair<int, int>> ends;
    for (int arc : order) {
        ends.emplace_back(tails[arc], heads[arc]);
    }
    Graph graph;
    graph.build(node_count, ends.begin(), ends.end());
    Graph::ArcMap<long long> capacity(graph), cost(graph);
    Graph::NodeMap<long long> supply(graph);
    for (int slot = 0; slot < arc_count; slot++) {
        capacity[graph.arc(slot)] = capacities[order[slot]];
        cost[graph.arc(slot)] = costs[order[slot]];
    }
    for (int node = 0; node < node_count; node++) {
        supply[graph.node(node)] = supplies[node];
    }
    lemon::NetworkSimplex<Graph, long long> simplex(graph);
    if (simplex.upperMap(capacity).costMap(cost).supplyMap(supply).run() != simplex.OPTIMAL) {
        return 0;
    }
    for (int slot = 0; slot < arc_count; slot++) {
        flows[order[slot]] = simplex.flow(graph.arc(slot));
    }
    return 1;
}
