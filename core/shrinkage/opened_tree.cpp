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
// Setting a count up cannot be given up, and takes about this much work for each leaf.
constexpr uint64_t kSetUpWork = 100;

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
  if (path.find_first_not_of("01") != std::string::npos) {
    throw Error(Fault::Usage, "The option path must consist of 0s and 1s.");
  }
  State state = root;
  for (size_t depth = 0; depth < path.size(); ++depth) {
    const Decision decision = rule.decide(state);
    if (decision.leaf != Leaf::None) {
      throw Error(Fault::Usage,
                  "The path runs past a leaf, after " + std::to_string(depth) + " answers.");
    }
    if (depth + 1 == path.size()) {
      return childOf(rule, nodeAt(rule, path.substr(0, depth), state, {}), path[depth] == '1');
    }
    state = decision.children[path[depth] == '1' ? 1 : 0];
  }
  return nodeAt(rule, "", root, std::nullopt);
}

BigInt modelsAt(BranchingRule& rule, const State& state, Monitor& monitor) {
  const auto [equations, rank] = rule.equationsOf(state);
  const Formula f = folded(rule.store(), Kind::And, equations, state.f);
  const uint32_t set = rule.variables() - state.free - rank;
  return countModels(rule.store(), f, rule.variables(), monitor).value.numerator >> set;
}

// Work that several tasks share evenly. What one leaves goes to the rest.
class Allowance {
 public:
  Allowance(uint64_t work, Monitor& monitor) : left_(work), monitor_(monitor) {}

  // Runs one of `tasks` that wait, unless it needs more than its share.
  void spend(uint64_t tasks, uint64_t setUp, const std::function<void(Monitor&)>& run) {
    const uint64_t share = 2 * left_ / (tasks + 1);
    if (setUp >= left_) return;
    uint64_t used = 0;
    const auto finished = attempt(
        monitor_, [&](uint64_t work) { return (used = work) > share; },
        [&](Monitor& part) {
          run(part);
          return part.work();
        });
    left_ -= std::min(left_, setUp + finished.value_or(used));
  }

 private:
  uint64_t left_;
  Monitor& monitor_;
};

// A closed node is walked, which gives both its totals, or else counted. Open ones add up.
void addTotals(BranchingRule& rule, std::vector<OpenedNode>& nodes, Effort effort,
               Monitor& monitor) {
  const auto needsWork = [](const OpenedNode& node) {
    return node.children[0] == 0 && !node.state.f.isConstant();
  };
  auto waiting = static_cast<uint64_t>(std::count_if(nodes.begin(), nodes.end(), needsWork));
  Sweeper sweeper(rule);
  Allowance counting(effort.counting, monitor);
  Allowance walking(effort.walking, monitor);
  for (size_t i = nodes.size(); i-- > 0;) {
    OpenedNode& node = nodes[i];
    if (node.children[0] != 0) {
      const OpenedNode& low = nodes[node.children[0]];
      const OpenedNode& high = nodes[node.children[1]];
      if (low.count && high.count) node.count = *low.count + *high.count;
      if (low.leaves && high.leaves) node.leaves = *low.leaves + *high.leaves;
      continue;
    }
    if (node.decision.leaf != Leaf::None) node.leaves = 1;
    if (!needsWork(node)) {
      node.count = node.state.f == kTrue ? powerOfTwo(node.state.free) : 0;
      continue;
    }
    const uint64_t size = rule.store().size(node.state.f);
    if (sweeper.due()) sweeper.sweep({});
    rule.takeWork(node.state);  // of opening the tree, which is not the walk's to pay for
    walking.spend(waiting, size, [&](Monitor& part) {
      const Tally tally = walk(rule, node.state, part);
      node.count = tally.count;
      node.leaves = tally.leaves;
    });
    if (!node.count) {
      counting.spend(waiting, kSetUpWork * std::min<uint64_t>(size, rule.store().nodeCount()),
                     [&](Monitor& part) { node.count = modelsAt(rule, node.state, part); });
    }
    --waiting;
  }
}

}  // namespace

State stateAt(BranchingRule& rule, const State& root, const std::string& path) {
  return descend(rule, root, path).state;
}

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
  uint64_t work = 0;
  const auto add = [&](OpenedNode node) {
    work += rule.takeWork(node.state);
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
  const size_t asked = nodes.size();
  for (size_t at = 0; at < asked && work < opening.ahead; ++at) {
    if (nodes[at].decision.leaf != Leaf::None || nodes[at].children[0] != 0) continue;
    for (const bool answer : {false, true}) {
      nodes[at].children[answer ? 1 : 0] = nodes.size();
      nodes.push_back(childOf(rule, nodes[at], answer));
    }
  }
  addTotals(rule, nodes, opening.effort, monitor);
  return nodes;
}

}  // namespace perebor
