#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "simplify/matches.h"
#include "simplify/simplify.h"

namespace perebor {

// A formula that a student simplifies, by a paper's rules in any order.
class SimplifyByHand {
 public:
  // Starts from f with the literals of `set` true. If there are none and no rule applies, the most
  // frequent variable is set to 0. Throws if f is too large for a person.
  SimplifyByHand(Store& store, Paper paper, Formula f, std::vector<Lit> set);

  const std::vector<Lit>& set() const { return set_; }
  // Of the present formula, which is the first.
  const std::vector<Place>& places() const { return places_; }

  // The Simplifier's own next step, unless no rule applies anywhere.
  std::optional<Simplifier::Step> modelStep() const;
  bool someRuleAppliesAt(const Place& place) const;

  // Applies the rule with this label if it matches at the place, and gives what it puts there.
  std::optional<Formula> apply(size_t at, std::string_view label);

 private:
  Store& store_;
  Paper paper_;
  std::vector<Lit> set_;
  std::vector<Place> places_;
};

}  // namespace perebor
