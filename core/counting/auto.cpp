#include "counting/auto.h"

#include <numeric>

#include "counting/circuit/search.h"
#include "counting/cnf/counter.h"
#include "counting/cnf/solve_cnf.h"
#include "counting/diagram/diagram.h"
#include "counting/diagram/weights.h"
#include "counting/pairwise.h"
#include "counting/race.h"
#include "formula/clause_form.h"
#include "formula/restriction.h"
#include "formula/tseitin.h"

namespace perebor {
namespace {

constexpr uint32_t kTruthTableVariables = 16;

AutoCount countAsFormula(Store& store, Formula f, uint32_t variables, Monitor& monitor) {
  FormulaCounter counter(store, monitor);
  const BigInt count = counter.shareOf(f).outOf(variables);
  return {{count}, Route::Formula, counter.nodes(), counter.leaves()};
}

AutoCount countByRace(Store& store, const Cnf& cnf, Rival& rival, double favour, Monitor& monitor) {
  const CnfCountOptions options;
  std::optional<cnf::Counter> counter;
  uint64_t work = 0;
  AutoCount count;
  const auto learnerTurn = [&](Monitor& part, bool anew) {
    if (anew) counter.emplace(sat::problemOf(cnf, sat::Role::Plain), cnf.xors, options, part);
    work = anew ? options.firstTurn : cnf::nextTurn(work);
    std::optional<BigInt> models = counter->takeTurn(work);
    if (!models) return false;
    count = {{std::move(*models)},
             Route::Cnf,
             counter->statistics().nodes,
             counter->statistics().leaves};
    return true;
  };
  const auto formulaCounter = [&](Monitor& part) {
    count = countAsFormula(store, rival.circuit().root, rival.circuit().inputs, part);
  };
  race(rival, {learnerTurn, formulaCounter, favour}, monitor);
  return count;
}

AutoCount countClauses(Store& store, const Cnf& cnf, Monitor& monitor) {
  Rival rival(store, cnf);
  return countByRace(store, cnf, rival, 1, monitor);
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

std::optional<Assignment> findBySearch(Instance& instance, Monitor& monitor) {
  // Finding one model is usually far easier than counting, so the solver has a longer head start.
  constexpr double kFavour = 8;
  Store& store = instance.store;
  const Cnf encoded = instance.cnf ? Cnf() : tseitin(store, instance.formula(), instance.variables);
  const Cnf& cnf = instance.cnf ? *instance.cnf : encoded;
  Rival rival = instance.cnf
                    ? Rival(store, cnf)
                    : Rival(store, withoutConstants(store, instance.formula()), instance.variables);
  std::optional<cnf::ModelSearch> search;
  std::optional<Assignment> model;
  std::optional<std::vector<Lit>> inputs;
  const auto learnerTurn = [&](Monitor& part, bool anew) {
    if (anew) search.emplace(cnf, part);
    const bool done = search->takeTurn();
    if (done) model = search->model();
    return done;
  };
  const auto formulaCounter = [&](Monitor& part) {
    inputs = descendByCounting(store, rival.circuit().root, part);
  };
  race(rival, {learnerTurn, formulaCounter, kFavour}, monitor);
  search.reset();
  if (inputs) {
    Cnf fixed = cnf;
    for (const Lit lit : *inputs) fixed.clauses.add({lit});
    model = solveCnf(fixed, monitor);
  }
  if (model) model->resize(instance.variables);
  return model;
}

}  // namespace

AutoCount countModels(Store& store, Formula f, uint32_t variables, Monitor& monitor) {
  f = withoutConstants(store, f);
  if (variablesOf(store, f).size() <= kTruthTableVariables) {
    const Kernel::Count count = Kernel(store, Kernel::Mode::Incremental).count(f, monitor);
    const uint64_t rows = uint64_t{1} << count.variables;
    return {{Share{count.models, count.variables}.outOf(variables)}, Route::TruthTable, rows, rows};
  }
  if (const std::optional<Cnf> cnf = clauseForm(store, f, variables)) {
    return countClauses(store, *cnf, monitor);
  }
  const Formula clausal = withPairwiseClauses(store, f);
  if (const auto cnf = clausal != f ? clauseForm(store, clausal, variables) : std::nullopt) {
    return countClauses(store, *cnf, monitor);
  }
  // A DNF has the assignments that its negation, a CNF, lacks.
  if (const std::optional<Cnf> negation = clauseForm(store, ~f, variables)) {
    AutoCount count = countClauses(store, *negation, monitor);
    count.value.numerator = powerOfTwo(variables) - count.value.numerator;
    return count;
  }
  // The formula counter takes a large formula apart, and itself passes on what will not come apart.
  if (Postorder().of(store, f).size() > FormulaSettings().plannedNodes) {
    return countAsFormula(store, f, variables, monitor);
  }
  Rival rival(store, f, variables);
  const double favour = rival.isQuick() ? 0 : 1;
  return countByRace(store, tseitin(store, clausal, variables), rival, favour, monitor);
}

AutoCount countBySearch(Instance& instance, Monitor& monitor) {
  Store& store = instance.store;
  if (instance.projection || instance.weights) {
    const Cnf encoded =
        instance.cnf ? Cnf() : tseitin(store, instance.formula(), instance.variables);
    const CnfCount count = countCnf(instance.cnf ? *instance.cnf : encoded, instance.projection,
                                    instance.weights, monitor);
    return {count.value, Route::Cnf, count.nodes, count.leaves};
  }
  if (!instance.cnf || instance.variables <= kTruthTableVariables) {
    return countModels(store, instance.formula(), instance.variables, monitor);
  }
  return countClauses(store, *instance.cnf, monitor);
}

AutoCount countModels(Instance& instance, Monitor& monitor) {
  if (instance.variables <= kTruthTableVariables) return countBySearch(instance, monitor);
  const std::vector<Var> shown = shownVariables(instance);
  const WholeWeights weights = wholeWeights(instance);
  AutoCount count;
  const std::optional<diagram::Answer> answer =
      diagram::answerBeside({instance, shown, weights.byLiteral}, 1, monitor,
                            [&](Monitor& part) { count = countBySearch(instance, part); });
  if (!answer) return count;
  return {lowestTerms({answer->total, weights.denominator}), Route::Diagram, answer->states, 1};
}

std::optional<Assignment> findModel(Instance& instance, Monitor& monitor) {
  constexpr double kFavour = 2;
  std::vector<Var> all(instance.variables);
  std::iota(all.begin(), all.end(), 0);
  std::optional<Assignment> model;
  const std::optional<diagram::Answer> answer =
      diagram::answerBeside({.instance = instance, .shown = all, .keepsLayers = true}, kFavour,
                            monitor, [&](Monitor& part) { model = findBySearch(instance, part); });
  return answer ? diagram::modelIn(*answer) : model;
}

}  // namespace perebor
