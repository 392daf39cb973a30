#include "ppsz/modify.h"
#include "ppsz/lemmas.h"
#include "support/invariant.h"

namespace perebor::ppsz {

Outcome Modify::run(const Order& order, const Bits& bits, std::span<const Lit> start) {
  formula_.keep(0);
  guesses_.clear();
  for (const Lit lit : start) formula_.add(lit);
  startSize_ = start.size();
  // No step can empty a clause: its last literal would be τ-implied.
  return formula_.hasEmptyClause() ? Outcome::Conflict : finish(order, bits);
}

Outcome Modify::rerun(const Order& order, const Bits& bits, size_t guess) {
  const uint32_t place = guesses_[guess];
  formula_.keep(place);
  guesses_.resize(guess);
  addGuess(Lit(order[place - startSize_], bits[guess]));
  return finish(order, bits);
}

Outcome Modify::finish(const Order& order, const Bits& bits) {
  for (size_t step = formula_.literals().size() - startSize_; step < order.size(); ++step) {
    const Var x = order[step];
    const bool forcedTrue = implication_.implies(Lit(x, true));
    const bool forcedFalse = implication_.implies(Lit(x, false));
    if (forcedTrue && forcedFalse) return Outcome::Conflict;
    if (forcedTrue || forcedFalse) {
      formula_.add(Lit(x, forcedTrue));
    } else if (guesses_.size() < bits.size()) {
      addGuess(Lit(x, bits[guesses_.size()]));
    } else {
      return Outcome::OutOfBits;
    }
  }
  PEREBOR_ASSERT(isSolved(formula_));  // so line 12 needs no test
  return Outcome::Solution;
}

Bits Modify::follow(const Order& order, const Assignment& solution) {
  formula_.keep(0);
  guesses_.clear();
  startSize_ = 0;
  Bits bits;
  for (const Var x : order) {
    // The other literal is false in a solution, so nothing implies it.
    const Lit lit(x, solution[x]);
    if (implication_.implies(lit)) {
      formula_.add(lit);
    } else {
      addGuess(lit);
      bits.push_back(lit.positive());
    }
  }
  PEREBOR_ASSERT(isSolved(formula_));
  return bits;
}

void Modify::addGuess(Lit lit) {
  guesses_.push_back(static_cast<uint32_t>(formula_.literals().size()));
  formula_.add(lit);
}

}  // namespace perebor::ppsz
