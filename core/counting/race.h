#pragma once

#include <functional>
#include <optional>

#include "formula/gates/recovery.h"
#include "support/monitor.h"

namespace perebor {

// The formula counter, as the rival of a clause learner. Its time can be foreseen, and the
// learner's cannot.
class Rival {
 public:
  struct Forecast {
    double work;
    bool isConstrained;  // it has many constraints to learn from, unlike a lone circuit
    bool competes;       // or else the formula counter would only hand it to a learner
  };

  Rival(Store& store, Formula f, uint32_t variables);
  Rival(Store& store, const Cnf& cnf) : store_(store), cnf_(&cnf) {}

  // About what the forecast costs. The learner does that much first, so an easy CNF never pays it.
  uint64_t workToForecast() const;
  const Forecast& forecast();
  // Whether the learner's head start would be too short for it to achieve anything.
  bool isQuick();
  // Needs a forecast that competes.
  const RecoveredCircuit& circuit() const { return *circuit_; }

 private:
  Store& store_;
  const Cnf* cnf_ = nullptr;
  std::optional<RecoveredCircuit> circuit_;
  std::optional<Forecast> forecast_;
};

struct Contestants {
  // One more turn of the learner, which begins anew if told to. Whether it has the answer.
  std::function<bool(Monitor&, bool anew)> learnerTurn;
  // Runs to its answer, unless the monitor ends it.
  std::function<void(Monitor&)> formulaCounter;
  // Multiplies the learner's head start. With 0, the formula counter begins.
  double favour = 1;
};

// Runs both until one has the answer. The forecast sets their shares of the work, but neither share
// is ever 0, so a wrong forecast costs a bounded factor.
void race(Rival& rival, const Contestants& contestants, Monitor& monitor);

}  // namespace perebor
