#pragma once

#include <optional>
#include <vector>

#include "counting/circuit/plan.h"
#include "counting/circuit/share.h"
#include "formula/kernel.h"
#include "simplify/simplify.h"

namespace perebor {

// Tests shrink these, so that small formulas take every path.
struct FormulaSettings {
  size_t cacheNodes = 1 << 20;       // new store nodes between evictions
  uint32_t kernelVariables = 21;     // above this, shrinking first pays
  double tableEntries = 1 << 19;     // above this, branching first pays
  double planningShare = 0.02;       // of a subproblem's expected time, for trying other plans
  uint32_t plannedNodes = 3000;      // larger formulas are not planned
  uint32_t unplannedVariables = 48;  // and go to the CNF counter if they have more variables
};

// A formula's share in terms of simpler formulas' shares: join `share` with each of theirs, halve
// the result some times, and perhaps complement it.
struct Reduction {
  enum class Join { Sum, Product, Parity } join = Join::Product;
  Share share{1, 0};
  std::vector<Formula> parts{};
  uint32_t halvings = 0;
  bool complemented = false;
};

// Chooses, by a cost estimate, how to count one formula or to make it simpler.
class Tactics {
 public:
  using Describe = std::function<Progress(Progress)>;

  Tactics(Store& store, Monitor& monitor, const FormulaSettings& settings)
      : store_(store), monitor_(monitor), settings_(settings) {}

  // For a formula without constants.
  Reduction reduce(Formula f, const Describe& describe);

  // Roughly the nanoseconds that counting such a formula takes; infinite if it is out of reach.
  double estimate(Formula f);

  // Call after Store::collect.
  void forget() { simplifier_.forget(); }

 private:
  struct Survey {
    Formula f;
    const std::vector<Formula>& nodes;
    uint32_t variables = 0;
    bool hasXor = false;
  };

  Survey survey(Formula f);
  Reduction reducePlain(const Survey& s, const Describe& describe);
  std::optional<Reduction> takeApart(const Survey& s, const std::vector<Formula>& conjuncts);
  Reduction byKernel(Formula f, const Describe& describe);
  Reduction byClauses(const Survey& s, const Describe& describe);
  Plan bestPlan(const Network& network, double rival);
  Reduction branchToNarrow(const Survey& s, const Network& network, const Plan& plan);
  Reduction branchToShrink(const Survey& s);
  std::vector<double> influences(const Survey& s);
  Reduction branch(Formula f, bool byRules, Formula node);
  bool isTreeLike(const Survey& s) const;
  bool suitsRules(const Survey& s) const;

  Store& store_;
  Monitor& monitor_;
  FormulaSettings settings_;
  Kernel kernel_{store_, Kernel::Mode::Incremental};
  Simplifier simplifier_{store_, Paper::FiniteBasis};
  Postorder postorder_;
  Rewriter rewriter_;
  Random random_{1};
};

}  // namespace perebor
