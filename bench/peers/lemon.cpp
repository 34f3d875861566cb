// Usage: lemon FILE RUNS. FILE holds doubles: places, routes, balances, from, to, costs.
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
  const int places = size[0], count = size[1];
  const auto balances = take(file, places), from = take(file, count), to = take(file, count), costs = take(file, count);

  std::vector<std::pair<int, int>> routes;
  for (int k = 0; k < count; k++) routes.emplace_back(from[k], to[k]);
  Graph graph;
  graph.build(places, routes.begin(), routes.end());
  Graph::ArcMap<int> cost(graph);
  Graph::NodeMap<int> balance(graph);
  for (int k = 0; k < count; k++) cost[graph.arc(k)] = costs[k];
  for (int v = 0; v < places; v++) balance[graph.node(v)] = balances[v];

  for (int run = 0; run < atoi(argv[2]); run++) {
    const auto start = std::chrono::steady_clock::now();
    lemon::NetworkSimplex<Graph, int, int> simplex(graph);
    if (simplex.costMap(cost).supplyMap(balance).run() != simplex.OPTIMAL) return 1;
    const std::chrono::duration<double, std::milli> time = std::chrono::steady_clock::now() - start;
    printf("%lld %f\n", simplex.totalCost<long long>(), time.count());
  }
}
