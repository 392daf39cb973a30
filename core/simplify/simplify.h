#pragma once

#include <optional>
#include <vector>

#include "simplify/clause_chain.h"
#include "simplify/peeled.h"
#include "simplify/rewrite.h"

namespace perebor {

// Simplify: applies a paper's rules until none applies, always at the leftmost innermost place.
// Formulas must be in the paper's basis (see rewrittenInto).
class Simplifier {
 public:
  Simplifier(Store& store, Paper paper) : store_(store), paper_(paper), clauseChain_(store) {}

  Formula simplify(Formula f) { return run(f, kNothingSet); }
  // Simplify(f|lit=1), for a simplified f. Only the paths to the variable are visited.
  Formula restrict(Formula f, Lit lit) { return run(f, lit.code()); }
  // Simplify((G₁ ∧ G₂) ∧ …), for simplified operands.
  Formula conjoin(std::span<const Formula> operands);

  Paper paper() const { return paper_; }
  // The gates visited so far, for budgets.
  uint64_t work() const { return work_; }

  // One application of a rule, in the order that simplify() takes.
  struct Step {
    Rule rule;
    size_t place;    // among placesOf(f)
    Formula before;  // the subformula there
    Formula after;
    Formula whole;
  };
  std::optional<Step> step(Formula f);

  // Call after Store::collect.
  void forget();

 private:
  static constexpr uint32_t kNothingSet = 0xffffffff;
  static constexpr uint32_t kAlreadySimplified = 0xfffffffe;
  // A frame's stages after its children: a rule's replacement is being simplified, or the G of
  // y ∧ G|y=1 is, with y waiting below it among the values.
  static constexpr uint32_t kReplaced = kMaxArity + 1;
  static constexpr uint32_t kLiteralOnLeft = kMaxArity + 2;
  static constexpr uint32_t kLiteralOnRight = kMaxArity + 3;
  // A chain's stages: nothing waits among the values, or its next operand does, or the conjunction
  // of that operand and the chain below the literals that it has passed.
  static constexpr uint32_t kChainIdle = kMaxArity + 4;
  static constexpr uint32_t kChainOperand = kMaxArity + 5;
  static constexpr uint32_t kChainJoined = kMaxArity + 6;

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
  // A long conjunction that groups to the left, as a CNF does, is taken in one frame.
  struct Link {
    Formula gate;  // kFalse at the first operand
    Formula operand;
  };
  struct Chain {
    size_t end;     // its links are those of `links_` from here on, the next one last
    Peeled joined;  // the operands so far
    size_t passed;  // how many of its literals the present operand has been restricted by
  };

  friend class ClauseChain;
  Formula simplifyPart(Formula f) { return runFrames(f, kNothingSet); }

  Formula run(Formula root, uint32_t set);
  Formula runFrames(Formula root, uint32_t set);
  void markSimplified(Formula f);
  void begin();
  Formula drain();
  bool known(Formula result) {
    values_.push_back(result);
    return true;
  }
  // Pushes f's result and returns true if it is known; otherwise pushes a frame.
  bool enter(Formula f, uint32_t set) {
    if (set == kNothingSet) {
      return store_.isTrivial(f) || isSimplified(f) ? known(f) : enterGate(f, set);
    }
    const Lit lit = Lit::fromCode(set);
    if (!store_.mayContain(f, lit.var())) return known(f);
    return store_.isLiteral(f) ? known(Formula::constant(store_.lit(f) == lit)) : enterGate(f, set);
  }
  bool enterGate(Formula f, uint32_t set);
  bool continuesChain(Formula gate, uint32_t set) const;
  bool isLongChain(Formula f, uint32_t set) const;
  void enterChain(Formula f, uint32_t set);
  bool advanceChain(Frame& frame);
  bool join(Frame& frame, Chain& chain);
  bool isSimplified(Formula f) const {
    return f.node() < simplified_.size() && simplified_[f.node()] != 0;
  }
  bool applyRule(Frame& frame, unsigned arity);
  void finish(const Frame& frame);
  Memo& memoFor(Formula plain, uint32_t set);

  Store& store_;
  Paper paper_;
  ClauseChain clauseChain_;
  std::vector<Frame> frames_;
  std::vector<Formula> values_;
  std::vector<Link> links_;
  std::vector<Chain> chains_;
  uint64_t work_ = 0;
  std::vector<Memo> memos_;          // direct-mapped: a collision only costs time
  std::vector<uint8_t> simplified_;  // by node
};

}  // namespace perebor
