// Boost Graph's Dijkstra over compressed rows with a rated distance_combine, as a library that the benchmarks load.
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>
#include <limits>
#include <vector>

namespace {
struct Road { double cost; };
using Graph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, Road, boost::no_property, unsigned, unsigned>;
}

extern "C" void* build(int vertex_count, const int* starts, const int* others, const double* costs) {
    std::vector<std::pair<unsigned, unsigned>> edges;
    std::vector<Road> roads;
    for (int vertex = 0; vertex < vertex_count; vertex++) {
        for (int slot = starts[vertex]; slot < starts[vertex + 1]; slot++) {
            edges.emplace_back(vertex, others[slot]);
            roads.push_back({costs[slot]});
        }
    }
    return new Graph(boost::edges_are_sorted, edges.begin(), edges.end(), roads.begin(), vertex_count);
}

extern "C" void solve(const void* handle, int sink, double lambda, double* values) {
    const Graph& graph = *static_cast<const Graph*>(handle);
    std::vector<unsigned> next(num_vertices(graph));
    boost::dijkstra_shortest_paths_no_color_map(graph, sink,
        boost::weight_map(get(&Road::cost, graph))
            .distance_map(values)
            .predecessor_map(next.data())
            .distance_inf(std::numeric_limits<double>::infinity())
            .distance_combine([lambda](double value, double cost) { return cost + lambda * value; }));
}

extern "C" void release(void* handle) { delete static_cast<Graph*>(handle); }
