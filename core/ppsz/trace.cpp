#include "ppsz/trace.h"

namespace perebor::ppsz {

Trace trace(Modify& modify, const Order& order, const Bits& bits) {
  Trace result;
  result.outcome = modify.run(order, bits);
  Restricted& formula = modify.formula();
  Implication& implication = modify.implication();

  if (formula.hasEmptyClause()) {
    uint32_t clause = 0;
    while (formula.size(clause) != 0) ++clause;
    result.emptyClause = clause;
    return result;
  }

  // Modify needs only some reason. A second pass looks for the smallest.
  const std::vector<Lit> literals = formula.literals();
  auto guess = modify.guesses().begin();
  formula.keep(0);
  for (const Lit lit : literals) {
    const bool guessed = guess != modify.guesses().end() && *guess == result.steps.size();
    if (guessed) ++guess;
    Step step{lit, guessed ? Reason() : implication.reason(lit)};
    if (!guessed) step.proof = derive(formula, step.reason, lit);
    result.steps.push_back(std::move(step));
    formula.add(lit);
  }
  if (result.outcome == Outcome::Conflict) {
    result.reasonForTrue = implication.reason(Lit(order[literals.size()], true));
    result.reasonForFalse = implication.reason(Lit(order[literals.size()], false));
  }
  return result;
}

}  // namespace perebor::ppsz
