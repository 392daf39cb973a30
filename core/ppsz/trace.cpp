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
    const Lit x(order[literals.size()], true);
    result.reasonForTrue = implication.reason(x);
    result.reasonForFalse = implication.reason(~x);
    result.conflictProofs.push_back(derive(formula, result.reasonForTrue, x));
    result.conflictProofs.push_back(derive(formula, result.reasonForFalse, ~x));
  }
  return result;
}

}  // namespace perebor::ppsz
