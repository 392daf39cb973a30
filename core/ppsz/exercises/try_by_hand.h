#pragma once

#include <optional>
#include <vector>

#include "ppsz/ppsz.h"
#include "ppsz/trace.h"

namespace perebor::ppsz {

// A run of Modify in which a student makes each step, for at most 32 variables. A wrong move
// changes nothing. A variable that is forced both ways takes a move for each, and ends the try.
class TryByHand {
 public:
  enum class Kind {
    Forced,
    Guessed,
    WrongBit,
    NotGuessed,
    NotImplied,
    Contradictory,
    TooMany,
    Repeated,
  };

  struct Verdict {
    Kind kind;
    Lit literal;
    Reason clauses{};
    std::vector<Lit> model{};  // of NotImplied: the opposite literal, and values that go with it
    bool right() const { return kind == Kind::Forced || kind == Kind::Guessed; }
  };

  // Throws if the formula has an empty clause.
  TryByHand(Modify& modify, Try chosen);

  const Try& chosen() const { return chosen_; }
  // It is out of bits until it ends, since the student supplies them.
  const Trace& run() const { return run_; }
  bool done() const { return run_.outcome != Outcome::OutOfBits; }

  // The rest is only for a try that is not done.
  Lit next(bool value) const { return {chosen_.order[run_.steps.size()], value}; }
  Verdict guess(bool value);
  // Any satisfiable set of at most τ clauses that implies the value is right.
  Verdict force(bool value, const Reason& clauses);
  Step modelStep();
  // A clause of the model step's reason that holds its literal, or none for a guess.
  std::optional<uint32_t> clauseToStartFrom();

 private:
  Reason& given(Lit lit) { return lit.positive() ? run_.reasonForTrue : run_.reasonForFalse; }
  void take(Lit lit, Reason reason);

  Restricted& formula_;
  Implication& implication_;
  Try chosen_;
  Trace run_;
  size_t guesses_ = 0;
};

}  // namespace perebor::ppsz
