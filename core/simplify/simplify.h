#pragma once

#include <optional>
#include <vector>

#include "simplify/rewrite.h"

namespace perebor {

// Simplify: applies a paper's rules until none applies, always at the leftmost innermost place.
// Formulas must be in the paper's basis (see rewrittenInto).
class Simplifier {
 public:
  Simplifier(Store& store, Paper paper) : store_(store), paper_(paper) {}

  Formula simplify(Formula f) { return run(f, kNothingSet); }
  // Simplify(f|lit=1), for a simplified f. Only the paths to the variable are visited.
  Formula restrict(Formula f, Lit lit) { return run(f, lit.code()); }

  // One application of a rule, in the order that simplify() takes.
  struct Step {
    Rule rule;
    std::vector<unsigned> place;  // the children that lead to it from the top
    Formula before;               // the subformula there
    Formula after;
    Formula whole;
  };
  std::optional<Step> step(Formula f);

  // Call after Store::collect.
  void forget();

 private:
  static constexpr uint32_t kNothingSet = 0xffffffff;

  struct Frame {
    Formula f;
    uint32_t set;    // the code of the literal that is made true in it
    uint32_t stage;  // how many children have been entered, or one of the later stages
  };
  struct Memo {
    Formula f;
    uint32_t set = 0;
    Formula result;
  };

  Formula run(Formula root, uint32_t set);
  bool enter(Formula f, uint32_t set);
  bool applyRule(Frame& frame, unsigned arity);
  void finish(const Frame& frame);
  Memo& memoFor(Formula plain, uint32_t set);

  Store& store_;
  Paper paper_;
  std::vector<Frame> frames_;
  std::vector<Formula> values_;
  std::vector<Memo> memos_;          // direct-mapped: a collision only costs time
  std::vector<uint8_t> simplified_;  // by node
};

}  // namespace perebor
