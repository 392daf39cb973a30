#include "graph/tree_decomposition.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "support/random.h"

namespace perebor {
namespace {

void join(Graph& graph, uint32_t a, uint32_t b) {
  if (a == b || std::count(graph[b].begin(), graph[b].end(), a) > 0) return;
  graph[a].push_back(b);
  graph[b].push_back(a);
}

Graph grid(uint32_t rows, uint32_t columns) {
  Graph graph(rows * columns);
  for (uint32_t v = 0; v < graph.size(); ++v) {
    if (v % columns > 0) join(graph, v - 1, v);
    if (v >= columns) join(graph, v - columns, v);
  }
  return graph;
}

using Adjacency = std::vector<std::set<uint32_t>>;

size_t fillOf(const Adjacency& adjacency, uint32_t v) {
  size_t missing = 0;
  for (const uint32_t a : adjacency[v]) {
    for (const uint32_t b : adjacency[v]) missing += a < b && !adjacency[a].contains(b) ? 1 : 0;
  }
  return missing;
}

// Replays the elimination plainly.
TEST(TreeDecomposition, IsAnEliminationByLeastFill) {
  for (uint64_t seed = 0; seed < 120; ++seed) {
    Random random(seed);
    const uint32_t n = 1 + random.below(18);
    Graph graph(n);
    for (uint32_t i = random.below(3 * n); i > 0; --i) {
      const uint32_t a = random.below(n);
      join(graph, a, random.below(n));
    }
    Monitor monitor;
    const uint64_t variant = seed % 2 * seed;
    const TreeDecomposition result = decompose(graph, {.seed = variant}, monitor);
    Adjacency adjacency;
    for (const auto& neighbours : graph)
      adjacency.emplace_back(neighbours.begin(), neighbours.end());
    ASSERT_EQ(std::set(result.order.begin(), result.order.end()).size(), n);
    size_t width = 0;
    for (auto next = result.order.begin(); next != result.order.end(); ++next) {
      const uint32_t v = *next;
      const std::set<uint32_t> around = adjacency[v];
      ASSERT_EQ(std::set(result.separators[v].begin(), result.separators[v].end()), around);
      const auto parent =
          std::find_first_of(next, result.order.end(), around.begin(), around.end());
      ASSERT_EQ(result.parents[v], around.empty() ? TreeDecomposition::kRoot : *parent);
      for (auto other = next; variant == 0 && other != result.order.end(); ++other) {
        ASSERT_LE(fillOf(adjacency, v), fillOf(adjacency, *other)) << seed;
      }
      for (const uint32_t u : around) {
        adjacency[u].insert(around.begin(), around.end());
        adjacency[u].erase(u);
        adjacency[u].erase(v);
      }
      width = std::max(width, around.size());
    }
    EXPECT_EQ(result.width, width);
  }
}

// Isolated vertices make a graph too large for a matrix, and change nothing else.
TEST(FillGraph, IsTheSameAsListsAndAsAMatrix) {
  constexpr uint32_t kSize = 80;
  Random random(1);
  Graph graph(kSize);
  std::vector<FillGraph::Edge> edges;
  for (int i = 0; i < 200; ++i) {
    const uint32_t a = random.below(kSize);
    const uint32_t b = random.below(kSize);
    join(graph, a, b);
    if (a != b) edges.insert(edges.end(), {{a, b}, {b, a}});
  }
  std::vector<FillGraph> forms{{graph, UINT64_MAX}, {kSize, edges}, {5000, edges}};
  graph.resize(5000);
  FillGraph lists(graph, UINT64_MAX);
  const auto sorted = [](std::vector<uint32_t> around) {
    std::sort(around.begin(), around.end());
    return around;
  };
  for (uint32_t v = 0; v < kSize; ++v) {
    for (const FillGraph& form : forms) {
      for (uint32_t u = v; u < kSize; ++u) ASSERT_EQ(form.fill(u), lists.fill(u));
    }
    const std::vector<uint32_t> around = sorted(lists.eliminate(v));
    for (FillGraph& form : forms) ASSERT_EQ(sorted(form.eliminate(v)), around);
  }
}

TEST(TreeDecomposition, GivesAPathLogarithmicDepth) {
  Monitor monitor;
  const TreeDecomposition result = decompose(grid(1, 4096), {}, monitor);
  EXPECT_EQ(result.width, 1U);
  const std::vector<uint32_t> depths = branchingDepths(result);
  EXPECT_LT(*std::max_element(depths.begin(), depths.end()), 48U);
  EXPECT_NEAR(std::min_element(depths.begin(), depths.end()) - depths.begin(), 2048, 2);
}

TEST(TreeDecomposition, PutsAHubInTheCore) {
  Graph star(5000);
  for (uint32_t v = 1; v < star.size(); ++v) join(star, 0, v);
  Monitor monitor;
  const TreeDecomposition result = decompose(star, {}, monitor);
  EXPECT_EQ(result.core, 1U);
  EXPECT_EQ(result.width, 1U);
  EXPECT_EQ(result.parents[77], 0U);
  EXPECT_LT(branchingDepths(result)[0], branchingDepths(result)[77]);
}

TEST(TreeDecomposition, LeavesACoreWhenItsEffortIsSpent) {
  Random random(1);
  Graph graph(1500);
  for (uint32_t i = 0; i < 6000; ++i) join(graph, i % 1500, random.below(1500));
  Monitor monitor;
  const TreeDecomposition result = decompose(graph, {.effort = 0}, monitor);
  EXPECT_EQ(std::set(result.order.begin(), result.order.end()).size(), graph.size());
  EXPECT_GT(result.core, 100U);
  EXPECT_GE(result.width, result.core - 1);
}

}  // namespace
}  // namespace perebor
