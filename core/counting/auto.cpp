#include "counting/auto.h"

#include "counting/circuit/search.h"
#include "formula/restriction.h"

namespace perebor {
namespace {

AutoCount countAsFormula(Store& store, Formula f, uint32_t variables, Monitor& monitor) {
  FormulaCounter counter(store, monitor);
  const BigInt count = counter.shareOf(f).outOf(variables);
  return {{count}, Route::Formula, counter.nodes(), counter.leaves()};
}

// Fixes the variables in turn, keeping a model alive. The counts get cheaper as they go.
std::optional<std::vector<Lit>> descendByCounting(Store& store, Formula f, Monitor& monitor) {
  const auto satisfiable = [&](Formula g) {
    return FormulaCounter(store, monitor).shareOf(g).numerator != 0;
  };
  if (!satisfiable(f)) return std::nullopt;
  std::vector<Lit> chosen;
  Rewriter scratch;
  for (const Var var : variablesOf(store, f)) {
    chosen.emplace_back(var, !satisfiable(restricted(store, f, Lit(var, false), scratch)));
    f = restricted(store, f, chosen.back(), scratch);
  }
  return chosen;
}

}  // namespace

AutoCount countModels(Store& store, Formula f, uint32_t variables, Monitor& monitor) {
  return countAsFormula(store, f, variables, monitor);
}

AutoCount countModels(Instance& instance, Monitor& monitor) {
  if (instance.projection || instance.weights)
    throw Error(Fault::Input, "Only plain counts are supported.");
  return countModels(instance.store, instance.formula(), instance.variables, monitor);
}

std::optional<Assignment> findModel(Instance& instance, Monitor& monitor) {
  const auto chosen = descendByCounting(instance.store, instance.formula(), monitor);
  if (!chosen) return std::nullopt;
  Assignment model(instance.variables);
  for (const Lit lit : *chosen) model[lit.var()] = lit.positive();
  return model;
}

}  // namespace perebor
