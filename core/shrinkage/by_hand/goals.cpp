#include "shrinkage/by_hand/goals.h"

#include "formula/restriction.h"
#include "simplify/matches.h"
#include "support/error.h"

namespace perebor {
namespace {

constexpr uint32_t kMostGoalVariables = 10;
constexpr uint32_t kLargestGoalAnswer = 200;
constexpr uint32_t kLargestRewritten = 20'000;

// A formula with `models` models among 2^n, in which each variable in turn settles half of what is
// left. Its tree is a path to the lowest 1 bit of the count, and no tree with that count is less
// deep.
Formula pathWithModels(Store& store, uint32_t n, uint64_t models) {
  if (models >> n != 0) return kTrue;
  Formula f = kFalse;
  for (uint32_t bit = 0; bit < n; ++bit) {
    const Kind gate = (models >> bit & 1) != 0 ? Kind::Or : Kind::And;
    f = folded(store, gate, store.variable(n - 1 - bit), f);
  }
  return f;
}

// No fewer than n answers settle it.
Formula parityOfAll(Store& store, uint32_t n) {
  Formula f = kFalse;
  for (Var var = 0; var < n; ++var) f = folded(store, Kind::Xor, f, store.variable(var));
  return f;
}

}  // namespace

TreeGoals::TreeGoals(BranchingRule& rule, const State& root, Monitor& monitor)
    : rule_(rule), monitor_(monitor) {
  if (rule.variables() == 0 || rule.variables() > kMostGoalVariables) {
    throw Error(Fault::Limit, "This exercise needs a formula of 1 to 10 variables.");
  }
  given_ = walk(rule, root, monitor);
  fewest_ = tallyOf(modelAnswer()).leaves;
  if (given_.leaves <= fewest_) goal_ = Goal::Most;
}

Formula TreeGoals::modelAnswer() {
  if (goal_ != Goal::Fewest) return parityOfAll(rule_.store(), rule_.variables());
  return pathWithModels(rule_.store(), rule_.variables(), given_.count.convert_to<uint64_t>());
}

Tally TreeGoals::tallyOf(Formula f) {
  Store& store = rule_.store();
  const bool small = isDrawable(store, f, kLargestGoalAnswer);
  if (small) f = rewrittenInto(store, f, Basis::Family::DeMorgan);
  if (!small || store.size(f) > kLargestRewritten) {
    throw Error(Fault::Limit, "That formula is too large for this exercise.");
  }
  return walk(rule_, rule_.root(f), monitor_);
}

bool TreeGoals::offer(const Tally& tally) {
  const bool met = goal_ == Goal::Fewest ? tally.count == given_.count && tally.leaves <= fewest_
                                         : tally.leaves == uint64_t{1} << rule_.variables();
  if (met) goal_ = goal_ == Goal::Fewest ? Goal::Most : Goal::None;
  return met;
}

}  // namespace perebor
