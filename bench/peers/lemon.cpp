// Usage: lemon FILE RUNS. FILE holds doubles: rows, columns, supply, demand, costs.
// Prints the total and the milliseconds of each run. Building the graph and its maps is not timed.
#include <lemon/network_simplex.h>
#include <lemon/static_graph.h>

#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <vector>

using Graph = lemon::StaticDigraph;

static std::vector<double> take(FILE* file, size_t count) {
  std::vector<double> values(count);
  if (fread(values.data(), sizeof(double), count, file) != count) exit(1);
  return values;
}

int main(int, char** argv) {
  FILE* file = fopen(argv[1], "rb");
  const auto size = take(file, 2);
  const int rows = size[0], columns = size[1];
  const auto margins = take(file, rows + columns);
  const auto costs = take(file, size_t(rows) * columns);

  std::vector<std::pair<int, int>> routes;
  for (int i = 0; i < rows; i++)
    for (int j = 0; j < columns; j++) routes.emplace_back(i, rows + j);
  Graph graph;
  graph.build(rows + columns, routes.begin(), routes.end());
  Graph::ArcMap<int> cost(graph);
  Graph::NodeMap<int> balance(graph);
  for (size_t k = 0; k < costs.size(); k++) cost[graph.arc(k)] = costs[k];
  for (int v = 0; v < rows + columns; v++) balance[graph.node(v)] = v < rows ? margins[v] : -margins[v];

  for (int run = 0; run < atoi(argv[2]); run++) {
    const auto start = std::chrono::steady_clock::now();
    lemon::NetworkSimplex<Graph, int, int> simplex(graph);
    if (simplex.costMap(cost).supplyMap(balance).run() != simplex.OPTIMAL) return 1;
    const std::chrono::duration<double, std::milli> time = std::chrono::steady_clock::now() - start;
    printf("%lld %f\n", simplex.totalCost<long long>(), time.count());
  }
}
