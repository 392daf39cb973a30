#include "shrinkage/by_hand/tree.h"

#include "shrinkage/walk.h"
#include "support/error.h"

namespace perebor {
namespace {

constexpr uint32_t kMostVariablesByHand = 30;
constexpr uint32_t kLargestByHand = 80;
constexpr uint64_t kMostTreeLeavesByHand = 40;

}  // namespace

TreeByHand::TreeByHand(BranchingRule& rule, const State& root, Monitor& monitor) : rule_(rule) {
  uint64_t leaves = 0;
  const auto isFew = [&](const Visit& visit) {
    return visit.decision.leaf == Leaf::None || ++leaves <= kMostTreeLeavesByHand;
  };
  const bool small =
      root.free <= kMostVariablesByHand && rule.store().size(root.f) <= kLargestByHand;
  if (small) walk(rule, root, monitor, {.onVisit = isFew});
  if (!small || leaves > kMostTreeLeavesByHand) {
    throw Error(Fault::Limit,
                "This tree is too large to build by hand. The limits are 30 variables, a formula "
                "of size 80 and a tree of 40 leaves.");
  }
  nodes_.push_back({"", root});
}

Var TreeByHand::modelVariable() {
  return rule_.store().lit(rule_.decide(here().state).question).var();
}

TreeByHand::Standing TreeByHand::standingOf(Var var) {
  Standing standing;
  for (const Reason::Candidate& one : rule_.explain(here().state).candidates) {
    if (one.var == var) standing.merit = one.merit;
    if (standing.best < one.merit) standing = {standing.merit, one.merit};
    if (one.merit == standing.best) ++standing.bestVariables;
  }
  return standing;
}

uint64_t TreeByHand::countHere() const {
  const size_t low = here().low;
  if (low != 0) return nodes_[low].count.value_or(0) + nodes_[low + 1].count.value_or(0);
  return here().state.f == kTrue ? uint64_t{1} << here().state.free : 0;
}

bool TreeByHand::choose(Var var) {
  if (!standingOf(var).isBest()) return false;
  const Decision decision = rule_.branchOn(here().state, var);
  const size_t low = nodes_.size();
  nodes_[at_].question = var;
  nodes_[at_].low = low;
  nodes_.push_back({here().path + '0', decision.children[0], at_});
  nodes_.push_back({here().path + '1', decision.children[1], at_});
  at_ = low;
  return true;
}

bool TreeByHand::count(uint64_t models) {
  if (models != countHere()) return false;
  nodes_[at_].count = models;
  if (at_ != 0) at_ = here().path.back() == '0' ? at_ + 1 : here().parent;
  return true;
}

}  // namespace perebor
