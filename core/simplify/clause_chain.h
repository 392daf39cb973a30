#pragma once

#include <optional>
#include <vector>

#include "formula/traversal.h"

namespace perebor {

class Simplifier;

// Simplify on a long conjunction of clauses that groups to the left, for the rules that have no
// 2(d). There a literal acts on its sibling, which is all the clauses before it. Rule by rule, each
// new literal would rebuild those. But on clauses the order of the rules does not matter, so one
// pass from the last clause to the first sets all the literals, and one pass back builds the
// result.
class ClauseChain {
 public:
  explicit ClauseChain(Store& store) : store_(store) {}

  // Simplify(f), or Simplify(f|set=1) for a simplified f. The top of f is a plain ∧. It gives
  // nothing if a literal meets an operand that is no clause, or one in which a variable may repeat.
  std::optional<Formula> run(Simplifier& simplifier, Formula f, std::optional<Lit> set);

  // The operands of the last run.
  size_t length() const { return links_.size(); }

 private:
  struct Link {
    Formula gate;  // kFalse at the first operand
    Formula operand;
  };

  void assign(Lit lit);
  std::optional<Formula> reduced(Formula operand);
  bool propagate(Simplifier& simplifier, Formula f, bool isSimplified);

  Store& store_;
  std::vector<Link> links_;      // from the last to the first
  std::vector<uint8_t> isTrue_;  // by literal
  std::vector<Lit> trail_;
  uint64_t signature_ = 0;  // of the trail's variables
  std::vector<Formula> stack_;
  Rewriter rewriter_;
};

}  // namespace perebor
