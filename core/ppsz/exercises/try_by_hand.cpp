#include "ppsz/exercises/try_by_hand.h"

#include <algorithm>
#include <utility>

#include "support/error.h"
#include "support/invariant.h"

namespace perebor::ppsz {
namespace {

// Values for `lit` and the other unset variables of the clauses, that satisfy them in F_a.
std::optional<std::vector<Lit>> modelWith(const Restricted& formula, const Reason& clauses,
                                          Lit lit) {
  uint32_t open = 0;
  for (const uint32_t clause : clauses) {
    for (const Lit one : formula.clauses()[clause]) {
      if (!formula.isSet(one.var()) && one.var() != lit.var()) open |= 1U << one.var();
    }
  }
  uint32_t row = 0;
  const auto isTrue = [&](Lit one) {
    if ((open >> one.var() & 1) == 0) return one == lit || formula.isTrue(one);
    return ((row >> one.var() & 1) != 0) == one.positive();
  };
  const auto holds = [&](uint32_t clause) {
    const Clause literals = formula.clauses()[clause];
    return std::any_of(literals.begin(), literals.end(), isTrue);
  };
  while (!std::all_of(clauses.begin(), clauses.end(), holds)) {
    if (row == open) return std::nullopt;
    row = (row - open) & open;  // the next subset of `open`
  }
  std::vector<Lit> model{lit};
  for (Var var = 0; var < formula.variables(); ++var) {
    if ((open >> var & 1) != 0) model.emplace_back(var, (row >> var & 1) != 0);
  }
  return model;
}

}  // namespace

TryByHand::TryByHand(Modify& modify, Try chosen)
    : formula_(modify.formula()), implication_(modify.implication()), chosen_(std::move(chosen)) {
  PEREBOR_ASSERT(formula_.variables() <= 32);
  chosen_.bits.resize(chosen_.order.size());
  formula_.keep(0);
  if (formula_.hasEmptyClause()) {
    throw Error(Fault::Input, "This formula has an empty clause, so a try has no steps.");
  }
  run_.outcome = chosen_.order.empty() ? Outcome::Solution : Outcome::OutOfBits;
}

TryByHand::Verdict TryByHand::guess(bool value) {
  const Step step = modelStep();
  if (step.forced()) return {Kind::NotGuessed, next(true), step.reason};
  if (step.literal != next(value)) return {Kind::WrongBit, step.literal};
  ++guesses_;
  take(step.literal, {});
  return {Kind::Guessed, step.literal};
}

TryByHand::Verdict TryByHand::force(bool value, const Reason& clauses) {
  const Lit lit = next(value);
  if (!given(lit).empty()) return {Kind::Repeated, lit};
  if (clauses.size() > implication_.tau()) return {Kind::TooMany, lit, clauses};
  if (const auto model = modelWith(formula_, clauses, ~lit)) {
    return {Kind::NotImplied, lit, clauses, *model};
  }
  if (!modelWith(formula_, clauses, lit)) return {Kind::Contradictory, lit, clauses};
  if (implication_.implies(~lit)) {
    given(lit) = clauses;
    if (!given(~lit).empty()) run_.outcome = Outcome::Conflict;
  } else {
    take(lit, clauses);
  }
  return {Kind::Forced, lit, clauses};
}

Step TryByHand::modelStep() {
  for (const Lit lit : {next(true), next(false)}) {
    Reason reason = implication_.reason(lit);
    if (!reason.empty() && given(lit).empty()) return {lit, std::move(reason)};
  }
  return {next(chosen_.bits[guesses_]), {}};
}

std::optional<uint32_t> TryByHand::clauseToStartFrom() {
  const Step step = modelStep();
  for (const uint32_t clause : step.reason) {
    for (const Lit lit : formula_.clauses()[clause]) {
      if (lit == step.literal) return clause;
    }
  }
  return std::nullopt;
}

void TryByHand::take(Lit lit, Reason reason) {
  run_.steps.push_back({lit, std::move(reason)});
  formula_.add(lit);
  if (run_.steps.size() == chosen_.order.size()) run_.outcome = Outcome::Solution;
}

}  // namespace perebor::ppsz
