#include "counting/cnf/brancher.h"

namespace perebor::cnf {

Brancher::Brancher(const Problem& problem, const Residual& residual, Guidance guidance)
    : problem_(problem),
      residual_(residual),
      guidance_(std::move(guidance)),
      activity_(problem.variables(), 0.98),
      urgency_(problem.variables()) {}

void Brancher::weigh(std::span<const Var> component) {
  if (isStrict()) return;
  for (const Var var : component) urgency_[var] = 0;
  residual_.addUrgency(urgency_);
}

void Brancher::noteConflict(std::span<const Var> involved) {
  for (const Var var : involved) activity_.bump(var);
  activity_.decay();
}

Var Brancher::choose(std::span<const Var> component, bool weighed) const {
  constexpr double kActivityWeight = 2;
  constexpr double kUrgencyWeight = 32;
  constexpr double kHiddenPenalty = 1e12;
  const double scale = kActivityWeight / activity_.unit();
  Var best = 0;
  double bestScore = -2 * kHiddenPenalty;
  for (const Var var : component) {
    double score = activity_[var] * scale - guidance_.penalty * guidance_.depths[var];
    if (problem_.isHidden(var)) score -= kHiddenPenalty;
    if (weighed) {
      score += kUrgencyWeight * urgency_[var];
      if (score + residual_.degree(var) < bestScore) continue;
      score += residual_.frequency(var);
    }
    if (score > bestScore || (score == bestScore && var > best)) {
      best = var;
      bestScore = score;
    }
  }
  return best;
}

}  // namespace perebor::cnf
