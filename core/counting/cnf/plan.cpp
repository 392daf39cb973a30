#include "counting/cnf/plan.h"

#include <algorithm>

#include "counting/cnf/lists.h"

namespace perebor::cnf {

Plan::Plan(const Problem& problem, Monitor& monitor)
    : monitor_(monitor), graph_(problem.variables()) {
  // A clause is a clique. Where cliques would take too much memory, it is a path.
  constexpr uint64_t kMostPairs = 24'000'000;
  uint64_t pairs = 0;
  for (const Clause clause : problem.clauses) pairs += uint64_t{clause.size()} * clause.size();
  complete_ = pairs <= kMostPairs;
  const Lists<uint32_t> occurrences = occurrencesOf(problem.clauses, problem.variables());
  std::vector<Var> seenFrom(problem.variables(), UINT32_MAX);
  std::vector<Var> neighbours;
  for (Var var = 0; var < problem.variables(); ++var) {
    seenFrom[var] = var;
    neighbours.clear();
    for (const Lit lit : {Lit(var, true), Lit(var, false)}) {
      for (const uint32_t index : occurrences[lit.code()]) {
        Clause near = problem.clauses[index];
        if (!complete_) {
          const auto* here = std::lower_bound(near.data(), near.data() + near.size(), lit);
          near = {here - (lit == near.front() ? 0 : 1), here + (lit == near.back() ? 1 : 2)};
        }
        for (const Lit other : near) {
          if (std::exchange(seenFrom[other.var()], var) != var) neighbours.push_back(other.var());
        }
      }
    }
    graph_[var] = neighbours;
  }
  const uint64_t start = monitor.work();
  best_ = decompose(graph_, {}, monitor);
  workPerTry_ = monitor.work() - start;
}

bool Plan::isNarrow() const {
  return complete_ && best_.width < 80 && 3 * size_t{best_.width} < graph_.size();
}

void Plan::improve(uint64_t deadline) {
  while (isNarrow() && monitor_.work() + workPerTry_ < deadline &&
         static_cast<double>(tries_ * workPerTry_) < best_.cost / 8) {
    TreeDecomposition other = decompose(graph_, {.seed = ++tries_}, monitor_);
    if (other.cost < best_.cost) best_ = std::move(other);
  }
}

std::vector<Var> Plan::layout() const {
  const auto size = static_cast<uint32_t>(graph_.size());
  std::vector<uint32_t> subtree(size, 1);
  for (const Var var : best_.order) {
    if (best_.parents[var] != TreeDecomposition::kRoot) subtree[best_.parents[var]] += subtree[var];
  }
  std::vector<Var> layout(size);
  std::vector<uint32_t> ends(size + 1, size);  // of the room that is left below each vertex
  for (uint32_t i = size; i-- > 0;) {
    const Var var = best_.order[i];
    uint32_t& end = ends[std::min(best_.parents[var], size)];
    ends[var] = end - 1;
    layout[end - 1] = var;
    end -= subtree[var];
  }
  return layout;
}

// The narrower the decomposition for the graph's size, the more strictly it is followed.
std::vector<float> Plan::penalties(std::span<const Var> layout) const {
  const std::vector<uint32_t> depths = branchingDepths(best_);
  const double ratio = static_cast<double>(graph_.size()) / (best_.width + 1);
  const double deepest = 1 + *std::max_element(depths.begin(), depths.end());
  double step = std::min(1e4, 100 * std::exp(std::min(ratio, 30.0)) / graph_.size() / deepest);
  std::vector<float> penalties;
  for (const Var var : layout) penalties.push_back(static_cast<float>(step * depths[var]));
  return penalties;
}

}  // namespace perebor::cnf
