#include "ppsz/exercises/fewest_guesses.h"

#include <algorithm>
#include <climits>
#include <utility>

namespace perebor::ppsz {

FewestGuesses::FewestGuesses(Modify& modify, Assignment solution)
    : modify_(modify), solution_(std::move(solution)), known_(1U << solution_.size(), -1) {
  known_.back() = 0;
}

// A forced variable stays forced and helps the others, so nothing is lost by taking it first. The
// recursion is at most n deep.
int FewestGuesses::after(uint32_t set) {
  if (known_[set] >= 0) return known_[set];
  restrictTo(set);
  for (Var var = 0; var < solution_.size(); ++var) {
    if ((set >> var & 1) == 0 && modify_.implication().implies(literal(var))) {
      return known_[set] = after(set | 1U << var);
    }
  }
  int fewest = INT_MAX;
  for (Var var = 0; var < solution_.size(); ++var) {
    if ((set >> var & 1) == 0) fewest = std::min(fewest, 1 + after(set | 1U << var));
  }
  return known_[set] = fewest;
}

Step FewestGuesses::stepAfter(uint32_t set, Var var) {
  restrictTo(set);
  return {literal(var), modify_.implication().reason(literal(var))};
}

void FewestGuesses::restrictTo(uint32_t set) {
  modify_.formula().keep(0);
  for (Var var = 0; var < solution_.size(); ++var) {
    if ((set >> var & 1) != 0) modify_.formula().add(literal(var));
  }
}

}  // namespace perebor::ppsz
