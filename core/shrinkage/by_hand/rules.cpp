#include "shrinkage/by_hand/rules.h"

#include <string>

#include "formula/restriction.h"
#include "shrinkage/occurrences.h"
#include "simplify/rule_names.h"
#include "support/error.h"

namespace perebor {
namespace {

constexpr uint32_t kMostLeavesByHand = 40;

}  // namespace

SimplifyByHand::SimplifyByHand(Store& store, Paper paper, Formula f, std::vector<Lit> set)
    : store_(store), paper_(paper), set_(std::move(set)) {
  if (!isDrawable(store, f, kMostLeavesByHand)) {
    throw Error(Fault::Limit, "To be simplified by hand, a formula may have at most " +
                                  std::to_string(kMostLeavesByHand) + " leaves.");
  }
  if (set_.empty() && !store.isTrivial(f) && Simplifier(store, paper).simplify(f) == f) {
    Occurrences occurrences(store.highestVariable(f) + 1);
    occurrences.count(store, f);
    set_.emplace_back(occurrences.mostFrequent(), false);
  }
  for (const Lit lit : set_) f = substituted(store, f, lit);
  places_ = placesOf(store, f);
}

std::optional<Simplifier::Step> SimplifyByHand::modelStep() const {
  return Simplifier(store_, paper_).step(places_[0].f);
}

bool SimplifyByHand::someRuleAppliesAt(const Place& place) const {
  return !matchesAt(store_, paper_, place.f).empty();
}

std::optional<Formula> SimplifyByHand::apply(size_t at, std::string_view label) {
  const Formula before = places_[at].f;
  for (const Match& match : matchesAt(store_, paper_, before)) {
    if (labelOf(match.rule, paper_, store_, before) != label) continue;
    places_ = placesOf(store_, replacedAt(store_, places_, at, match.after));
    return match.after;
  }
  return std::nullopt;
}

}  // namespace perebor
