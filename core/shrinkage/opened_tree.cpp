#include "shrinkage/opened_tree.h"

#include <algorithm>

#include "counting/auto.h"
#include "formula/restriction.h"
#include "shrinkage/walk.h"
#include "support/attempt.h"
#include "support/error.h"

namespace perebor {
namespace {

constexpr size_t kMostOpenNodes = 20'000;
// For all the closed nodes together: about half a second of counting, and less of walking.
constexpr uint64_t kCountingWork = 24'000'000;
constexpr uint64_t kWalkingWork = 6'000'000;
// Setting up cannot be given up, and on a larger formula it would take longer than that.
constexpr uint32_t kLargestCounted = 20'000;

OpenedNode nodeAt(BranchingRule& rule, std::string path, const State& state,
                  std::optional<bool> good) {
  Decision decision = rule.decide(state);
  std::optional<Reason> reason;
  if (decision.leaf == Leaf::None) reason = rule.explain(state);
  return {std::move(path), state, std::move(decision), std::move(reason), good};
}

OpenedNode childOf(BranchingRule& rule, const OpenedNode& parent, bool answer) {
  // Santhanam, proof of Theorem 6: the left child is good if r₀ ≥ r₁, and otherwise the right is.
  const auto& r = parent.reason->r;
  const auto good = r ? std::optional(((*r)[0] >= (*r)[1]) != answer) : std::nullopt;
  return nodeAt(rule, parent.path + (answer ? '1' : '0'), parent.decision.children[answer ? 1 : 0],
                good);
}

OpenedNode descend(BranchingRule& rule, const State& root, const std::string& path) {
  OpenedNode node = nodeAt(rule, "", root, std::nullopt);
  for (const char answer : path) {
    if (answer != '0' && answer != '1')
      throw Error(Fault::Usage, "The option path must consist of 0s and 1s.");
    if (node.decision.leaf != Leaf::None) {
      throw Error(Fault::Usage, "The path runs past a leaf, after " +
                                    std::to_string(node.path.size()) + " answers.");
    }
    node = childOf(rule, node, answer == '1');
  }
  return node;
}

BigInt modelsAt(BranchingRule& rule, const State& state, Monitor& monitor) {
  if (state.f.isConstant()) return state.f == kTrue ? powerOfTwo(state.free) : 0;
  const auto [equations, rank] = rule.equationsOf(state);
  const Formula f = folded(rule.store(), Kind::And, equations, state.f);
  const uint32_t set = rule.variables() - state.free - rank;
  return countModels(rule.store(), f, rule.variables(), monitor).value.numerator >> set;
}

// Closed nodes share the work evenly, and what one leaves goes to the rest. Open ones add up.
void addTotals(BranchingRule& rule, std::vector<OpenedNode>& nodes, Monitor& monitor) {
  const auto needsWork = [](const OpenedNode& node) {
    return node.children[0] == 0 && !node.state.f.isConstant();
  };
  auto waiting = static_cast<uint64_t>(std::count_if(nodes.begin(), nodes.end(), needsWork));
  uint64_t counting = kCountingWork;
  uint64_t walking = kWalkingWork;
  const auto withinShareOf = [&](uint64_t& pool, Formula f, auto&& run) {
    const uint64_t start = monitor.work();
    const uint64_t share = 2 * pool / (waiting + 1);
    if (!f.isConstant() && (pool == 0 || rule.store().size(f) > kLargestCounted)) {
      return std::optional<decltype(run(monitor))>();
    }
    auto result = attempt(
        monitor, [&](uint64_t work) { return work > share; }, run);
    pool -= std::min(pool, monitor.work() - start);
    return result;
  };
  for (size_t i = nodes.size(); i-- > 0;) {
    OpenedNode& node = nodes[i];
    if (node.children[0] != 0) {
      const OpenedNode& low = nodes[node.children[0]];
      const OpenedNode& high = nodes[node.children[1]];
      if (low.count && high.count) node.count = *low.count + *high.count;
      if (low.leaves && high.leaves) node.leaves = *low.leaves + *high.leaves;
      continue;
    }
    node.count = withinShareOf(counting, node.state.f,
                               [&](Monitor& part) { return modelsAt(rule, node.state, part); });
    node.leaves = node.decision.leaf != Leaf::None
                      ? 1
                      : withinShareOf(walking, node.state.f, [&](Monitor& part) {
                          return walk(rule, node.state, part).leaves;
                        });
    waiting -= needsWork(node) ? 1 : 0;
  }
}

}  // namespace

std::vector<OpenedNode> openTree(BranchingRule& rule, const State& root, Opening opening,
                                 Monitor& monitor) {
  std::sort(opening.open.begin(), opening.open.end());
  const auto isOpen = [&](const std::string& path) {
    if (path.size() - opening.path.size() < opening.depth) return true;
    const auto below = std::lower_bound(opening.open.begin(), opening.open.end(), path);
    return below != opening.open.end() && below->starts_with(path);
  };

  std::vector<OpenedNode> nodes;
  std::vector<std::pair<size_t, bool>> waiting;  // a parent and an answer
  const auto add = [&](OpenedNode node) {
    if (nodes.size() == kMostOpenNodes) {
      throw Error(Fault::Limit,
                  "That opens more than the limit of 20,000 nodes. Ask for less depth, or start "
                  "from a path.");
    }
    if (node.decision.leaf == Leaf::None && isOpen(node.path)) {
      waiting.insert(waiting.end(), {{nodes.size(), true}, {nodes.size(), false}});
    }
    nodes.push_back(std::move(node));
  };
  add(descend(rule, root, opening.path));
  while (!waiting.empty()) {
    const auto [parent, answer] = waiting.back();
    waiting.pop_back();
    nodes[parent].children[answer ? 1 : 0] = nodes.size();
    add(childOf(rule, nodes[parent], answer));
  }
  addTotals(rule, nodes, monitor);
  return nodes;
}

}  // namespace perebor
