#pragma once

#include <vector>

#include "formula/store.h"

namespace perebor {

// How often each variable occurs in a formula as a tree. Reuse one in a loop.
class Occurrences {
 public:
  explicit Occurrences(uint32_t variables) : counts_(variables) {}

  void count(const Store& store, Formula f);

  uint32_t of(Var var) const { return counts_[var]; }
  const std::vector<Var>& variables() const { return seen_; }
  // Ties go to the first variable. The formula must not be constant.
  Var mostFrequent() const;

 private:
  std::vector<uint32_t> counts_;
  std::vector<Var> seen_;
  std::vector<Formula> stack_;
};

}  // namespace perebor
