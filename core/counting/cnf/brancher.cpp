#include "counting/cnf/brancher.h"

#include <algorithm>

namespace perebor::cnf {
namespace {

// A score counts open clauses. These empirical weights say what else is worth.
constexpr double kActivityWeight = 2;    // a part in the latest conflict
constexpr double kUrgencyWeight = 32;    // so that a clause shortened to two literals adds 8
constexpr double kHiddenPenalty = 1e12;  // more than any depth or score
constexpr double kActivityDecay = 0.98;  // slower than a solver's, as there are no restarts

// In a dense formula the numbers of clauses are large and say little, and would drown the
// conflicts.
double activityWeightIn(const Problem& problem) {
  constexpr double kMost = 1000;
  constexpr double kUsualDegree = 10;
  const double density = static_cast<double>(problem.clauses.literalCount()) /
                         (problem.variables() + 1) / kUsualDegree;
  return std::clamp(density * density * density, kActivityWeight, kMost);
}

}  // namespace

Brancher::Brancher(const Problem& problem, const Residual& residual, Guidance guidance)
    : problem_(problem),
      residual_(residual),
      guidance_(std::move(guidance)),
      activityWeight_(isStrict() ? kActivityWeight : activityWeightIn(problem)),
      activity_(problem.variables(), kActivityDecay),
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
  const double scale = activityWeight_ / activity_.unit();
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
