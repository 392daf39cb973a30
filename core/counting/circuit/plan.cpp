#include "counting/circuit/plan.h"

#include <algorithm>
#include <cmath>

#include "graph/fill_graph.h"

namespace perebor {
namespace {

FillGraph graphOf(const Network& network) {
  std::vector<FillGraph::Edge> edges;
  edges.reserve(3 * network.factors.size());  // as many as binary gates have
  for (const Network::Factor& factor : network.factors) {
    for (unsigned i = 0; i < factor.arity; ++i) {
      if (factor.output != Network::kFixed) edges.emplace_back(factor.inputs[i], factor.output);
      for (unsigned j = 0; j < i; ++j) edges.emplace_back(factor.inputs[i], factor.inputs[j]);
    }
  }
  return {static_cast<uint32_t>(network.vertices.size()), edges};
}

}  // namespace

Plan planElimination(const Network& network, Random& random, Monitor& monitor,
                     uint32_t hopelessWidth) {
  const auto size = static_cast<uint32_t>(network.vertices.size());
  FillGraph graph = graphOf(network);
  std::vector<uint32_t> left(size);
  for (uint32_t v = 0; v < size; ++v) left[v] = v;
  random.shuffle(left);

  Plan plan;
  plan.load.resize(size);
  while (!left.empty()) {
    size_t best = 0;
    uint32_t least = graph.fill(left[0]);
    for (size_t i = 1; i < left.size() && least > 0; ++i) {
      if (graph.fill(left[i]) < least) least = graph.fill(left[best = i]);
    }
    const uint32_t v = left[best];
    const uint32_t width = graph.degree(v);
    plan.width = std::max(plan.width, width);
    const double entries = std::ldexp(1.0, static_cast<int>(std::min(width, hopelessWidth)));
    plan.entries += entries;
    if (width >= hopelessWidth) {
      for (const uint32_t u : left) plan.load[u] = entries * graph.degree(u) / size;
      break;
    }
    constexpr size_t kScannedAUnit = 32;
    monitor.due(left.size() / kScannedAUnit + least);
    plan.load[v] += entries;
    for (const uint32_t u : graph.eliminate(v)) plan.load[u] += entries;
    plan.order.push_back(v);
    left[best] = left.back();
    left.pop_back();
  }
  return plan;
}

}  // namespace perebor
