#pragma once

#include <cstdint>
#include <vector>

#include "ppsz/trace.h"

namespace perebor::ppsz {

// The least G(α, σ) over all orders that start with a given set of variables, for a solution α. A
// set is a bit mask and has an entry in a table, so n must be small.
class FewestGuesses {
 public:
  FewestGuesses(Modify& modify, Assignment solution);

  const Assignment& solution() const { return solution_; }
  // The guesses that are still needed once `set` is set as in α.
  int after(uint32_t set);
  // The step of `var` if it comes next.
  Step stepAfter(uint32_t set, Var var);
  // Leaves Modify's formula with `set` set as in α.
  void restrictTo(uint32_t set);

 private:
  Lit literal(Var var) const { return {var, solution_[var]}; }

  Modify& modify_;
  Assignment solution_;
  std::vector<int> known_;
};

}  // namespace perebor::ppsz
