#include "ppsz/exercises/order_by_hand.h"

#include <climits>
#include <utility>

#include "formula/model_check.h"

namespace perebor::ppsz {

Trace OrderByHand::run() {
  fewest_.restrictTo(placed_);
  Trace run;
  run.steps = steps_;
  run.outcome = done() ? Outcome::Solution : Outcome::OutOfBits;
  return run;
}

Try OrderByHand::chosen() const {
  Try chosen;
  for (const Step& step : steps_) {
    chosen.order.push_back(step.literal.var());
    if (!step.forced()) chosen.bits.push_back(step.literal.positive());
  }
  for (Var var = 0; var < fewest_.solution().size(); ++var) {
    if (!isPlaced(var)) chosen.order.push_back(var);
  }
  return chosen;
}

OrderByHand::Verdict OrderByHand::place(Var var) {
  Verdict verdict = judge(var);
  if (verdict.right) {
    placed_ |= 1U << var;
    guesses_ += verdict.step.forced() ? 0 : 1;
    steps_.push_back(verdict.step);
  }
  return verdict;
}

OrderByHand::Verdict OrderByHand::best() {
  Verdict best{{}, INT_MAX, false};
  for (Var var = 0; var < fewest_.solution().size(); ++var) {
    if (isPlaced(var)) continue;
    Verdict verdict = judge(var);
    if (verdict.step.forced()) return verdict;
    if (verdict.least < best.least) best = std::move(verdict);
  }
  return best;
}

OrderByHand::Verdict OrderByHand::judge(Var var) {
  Step step = fewest_.stepAfter(placed_, var);
  const int least = guesses_ + (step.forced() ? 0 : 1) + fewest_.after(placed_ | 1U << var);
  return {std::move(step), least, least <= goal_};
}

std::optional<Assignment> leastSolution(const Cnf& cnf) {
  Assignment values(cnf.variables);
  for (uint32_t row = 0; row >> cnf.variables == 0; ++row) {
    for (Var var = 0; var < cnf.variables; ++var) values[var] = (row >> var & 1) != 0;
    if (satisfies(cnf, values)) return values;
  }
  return std::nullopt;
}

}  // namespace perebor::ppsz
