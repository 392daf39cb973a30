#include "counting/race.h"

#include <algorithm>

#include "counting/circuit/tactics.h"
#include "support/attempt.h"

namespace perebor {
namespace {

constexpr double kNanosecondsAUnit = 25;
constexpr size_t kMostLiteralsToRecover = 500'000;
constexpr size_t kNodesAConstraint = 20;       // with more, a formula is a lone circuit
constexpr uint64_t kShortestTurn = 1'000'000;  // that is worth the learner's preparation

// The work that the learner may have done by the time that the formula counter has done some.
double allowance(const Rival::Forecast& forecast, double favour, double formulaWork) {
  // First the learner has a head start, in proportion to the forecast. The forecast may be far too
  // high, so after about a second the formula counter gets a little of that time.
  constexpr double kAlone = 16e6;
  constexpr double kLeadingRatio = 16;
  const double headStart = favour * (forecast.isConstrained ? 0.5 : 0.02) * forecast.work;
  // Then the formula counter leads. The forecast may be far too low, and as that shows, the
  // learner's ratio grows.
  constexpr double kUsualError = 4;
  constexpr double kOverdueRatio = 4;
  const double trailingRatio = forecast.isConstrained ? 0.5 : 0.04;
  const double overdue = std::max(0.0, formulaWork - kUsualError * forecast.work);
  return std::min(headStart, favour * kAlone + kLeadingRatio * formulaWork) +
         trailingRatio * (formulaWork + kOverdueRatio * overdue);
}

}  // namespace

Rival::Rival(Store& store, Formula f, uint32_t variables)
    : store_(store), circuit_({f, variables, operandsOf(store, f, Kind::And).size()}) {}

uint64_t Rival::workToForecast() const {
  constexpr uint64_t kWorkALiteral = 16;
  return cnf_ == nullptr ? 0 : kWorkALiteral * cnf_->clauses.literalCount();
}

const Rival::Forecast& Rival::forecast() {
  if (forecast_) return *forecast_;
  if (cnf_ != nullptr && cnf_->clauses.literalCount() > kMostLiteralsToRecover) {
    return forecast_.emplace(Forecast{0, true, false});
  }
  if (!circuit_) circuit_ = recoverCircuit(store_, *cnf_);
  const size_t nodes = Postorder().of(store_, circuit_->root).size();
  Monitor unheard;
  const double work = Tactics(store_, unheard, {}).estimate(circuit_->root) / kNanosecondsAUnit;
  constexpr double kHopeless = 1e12;  // hours
  return forecast_.emplace(Forecast{work, nodes <= kNodesAConstraint * circuit_->constraints,
                                    nodes <= FormulaSettings().plannedNodes || work < kHopeless});
}

bool Rival::isQuick() { return allowance(forecast(), 1, 0) < kShortestTurn; }

// Only the learner can pause, so its later turns are taken inside the formula counter's reports.
void race(Rival& rival, const Contestants& contestants, Monitor& monitor) {
  struct LearnerWon {};
  struct GaveWay {};
  Progress ofLearner;
  Progress ofFormula;
  const auto ofBoth = [&] {
    return Progress{std::max(ofLearner.share, ofFormula.share), ofLearner.nodes + ofFormula.nodes,
                    ofLearner.leaves + ofFormula.leaves};
  };
  const auto isAllowed = [&](uint64_t learnerWork, uint64_t formulaWork) {
    if (static_cast<double>(learnerWork) <
        contestants.favour * static_cast<double>(rival.workToForecast()))
      return true;
    const Rival::Forecast& forecast = rival.forecast();
    return !forecast.competes ||
           static_cast<double>(learnerWork) <
               allowance(forecast, contestants.favour, static_cast<double>(formulaWork));
  };
  // A first turn can take far longer than an easy task takes the formula counter, so that one turn
  // may be broken off.
  bool mayBreakOff = true;
  bool anew = true;
  Attempt learner(monitor, [&](const Progress& own) {
    if (mayBreakOff && !isAllowed(learner.monitor().work(), 0)) throw GaveWay();
    ofLearner = own;
    return ofBoth();
  });
  const auto takeTurn = [&] {
    const bool won = contestants.learnerTurn(learner.monitor(), anew);
    anew = mayBreakOff = false;
    return won;
  };
  Attempt formula(monitor, [&](const Progress& own) {
    ofFormula = own;
    while (isAllowed(learner.monitor().work() + kShortestTurn, formula.monitor().work())) {
      if (takeTurn()) throw LearnerWon();
    }
    return ofBoth();
  });
  try {
    try {
      while (contestants.favour > 0 && (anew || isAllowed(learner.monitor().work(), 0))) {
        if (takeTurn()) return;
      }
    } catch (const GaveWay&) {
    }
    mayBreakOff = false;
    contestants.formulaCounter(formula.monitor());
  } catch (const LearnerWon&) {
  }
}

}  // namespace perebor
