#include "counting/cnf/plan.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "sat/lists.h"

namespace perebor::cnf {
namespace {

// Clauses up to the given length are cliques. Longer ones are vertices, after the variables.
Graph graphOf(const Problem& problem, size_t longestClique) {
  Graph graph(problem.variables());
  std::vector<uint32_t> vertices(problem.clauses.size());
  for (size_t i = 0; i < vertices.size(); ++i) {
    if (problem.clauses[i].size() <= longestClique) continue;
    vertices[i] = static_cast<uint32_t>(graph.size());
    graph.emplace_back();
    for (const Lit lit : problem.clauses[i]) graph.back().push_back(lit.var());
  }
  const Lists<uint32_t> occurrences = sat::occurrencesOf(problem.clauses, problem.variables());
  std::vector<Var> seenFrom(problem.variables(), UINT32_MAX);
  std::vector<uint32_t> neighbours;
  for (Var var = 0; var < problem.variables(); ++var) {
    seenFrom[var] = var;
    neighbours.clear();
    for (const uint32_t index : ofVariable(occurrences, var)) {
      if (vertices[index] != 0) {
        neighbours.push_back(vertices[index]);
        continue;
      }
      for (const Lit other : problem.clauses[index]) {
        if (std::exchange(seenFrom[other.var()], var) != var) neighbours.push_back(other.var());
      }
    }
    graph[var] = neighbours;
  }
  return graph;
}

}  // namespace

Plan::Plan(const Problem& problem, Monitor& monitor)
    : monitor_(monitor), variables_(problem.variables()), projects_(problem.projects()) {
  constexpr uint64_t kMostPairs = 20'000'000;  // of variables in a clause, for the primal graph
  constexpr size_t kShortClause = 3;
  uint64_t pairs = 0;
  size_t longest = 0;
  for (const Clause clause : problem.clauses) {
    pairs += uint64_t{clause.size()} * (clause.size() - 1);
    longest = std::max(longest, clause.size());
  }
  if (pairs > kMostPairs) longest = kShortClause;
  graph_ = graphOf(problem, longest);
  const uint64_t start = monitor.work();
  best_ = decompose(graph_, {}, monitor);
  workPerTry_ = monitor.work() - start;
}

// How many bags of this width the variables would fill.
double Plan::breadthAt(uint32_t width) const {
  return static_cast<double>(variables_) / (width + 1);
}

bool Plan::separates() const {
  constexpr double kLeastBreadth = 3;
  return breadthAt(best_.width) >= kLeastBreadth;
}

// A decomposition is worth following if it is narrow, both for the graph's size and in itself.
// Korhonen and Järvisalo (2021) weigh it by the first alone. The shape and the constants here are
// empirical: the penalty is strict at width 20 of 100 variables, and gone at width 60 of 240.
double Plan::penaltyPerLevel() const {
  constexpr double kUselessBreadth = 2;  // a bag then holds half of the variables
  constexpr double kPenaltyAtWidthZero = 256;
  constexpr uint32_t kWidthAHalving = 4;
  constexpr double kBreadthForNudge = 5;
  constexpr double kNudge = 0.3;
  if (insists_) return Guidance::kDecisive;
  // Counted variables must go first, whatever their depth, which makes the real width greater.
  const uint32_t width = projects_ ? 2 * best_.width : best_.width;
  const double excess = std::max(0.0, breadthAt(width) - kUselessBreadth);
  const double forSize = (excess * excess) * (excess * excess);
  const double forWidth =
      std::ldexp(kPenaltyAtWidthZero, -static_cast<int>(width / kWidthAHalving));
  // However wide, separators that are small for the graph are worth a nudge.
  const double nudge = breadthAt(width) >= kBreadthForNudge ? kNudge : 0;
  return std::clamp(forSize * forWidth, nudge, Guidance::kDecisive);
}

// A strict search takes at most about a unit of work for each table entry, and often far less.
bool Plan::insistAfter(uint64_t work) {
  constexpr double kEntriesAUnit = 8;
  if (projects_ || penaltyPerLevel() >= Guidance::kStrict) return false;
  insists_ = best_.cost < kEntriesAUnit * static_cast<double>(work);
  return insists_;
}

void Plan::improve(uint64_t work) {
  constexpr double kLeastPenalty = 0.5;   // below it, the search hardly heeds the decomposition
  constexpr uint32_t kLargestCore = 100;  // beyond it, another try would run out of effort too
  constexpr double kCostAUnit = 8;        // table entries that a search covers in a unit of work
  constexpr double kWithinReach = 1e10;   // a cost at which the search may come to insist
  credit_ += work;
  const bool matters =
      penaltyPerLevel() > kLeastPenalty || (!projects_ && best_.cost < kWithinReach);
  while (matters && best_.core < kLargestCore && credit_ > workPerTry_ &&
         kCostAUnit * static_cast<double>(tries_ * workPerTry_) < best_.cost) {
    credit_ -= workPerTry_;
    TreeDecomposition other = decompose(graph_, {.seed = ++tries_}, monitor_);
    if (other.cost < best_.cost) best_ = std::move(other);
  }
}

std::vector<Var> Plan::layout() const {
  const auto size = static_cast<uint32_t>(graph_.size());
  std::vector<uint32_t> subtree(size, 1);
  for (const uint32_t v : best_.order) {
    if (best_.parents[v] != TreeDecomposition::kRoot) subtree[best_.parents[v]] += subtree[v];
  }
  std::vector<Var> postorder(size);
  std::vector<uint32_t> ends(size + 1, size);  // of the room that is left below each vertex
  for (uint32_t i = size; i-- > 0;) {
    const uint32_t v = best_.order[i];
    uint32_t& end = ends[std::min(best_.parents[v], size)];
    ends[v] = end - 1;
    postorder[end - 1] = v;
    end -= subtree[v];
  }
  std::erase_if(postorder, [&](uint32_t v) { return v >= variables_; });
  return postorder;
}

Guidance Plan::guidance(std::span<const Var> layout) const {
  Guidance guidance{branchingDepths(best_), penaltyPerLevel()};
  std::vector<uint32_t> depths(variables_);
  for (Var var = 0; var < variables_; ++var) depths[var] = guidance.depths[layout[var]];
  guidance.depths = std::move(depths);
  return guidance;
}

}  // namespace perebor::cnf
