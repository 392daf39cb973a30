#include "counting/auto.h"

#include "counting/circuit/search.h"
#include "counting/cnf/count_cnf.h"
#include "counting/cnf/solve_cnf.h"
#include "formula/clause_form.h"
#include "formula/gates/recovery.h"
#include "formula/restriction.h"
#include "formula/tseitin.h"
#include "support/attempt.h"

namespace perebor {
namespace {

constexpr uint32_t kTruthTableVariables = 16;
constexpr double kNanosecondsAUnit = 25;
constexpr size_t kMostLiteralsToRecover = 500'000;

// The formula counter's time can be foreseen and a clause learner's cannot. So the learner goes
// first, and gives way when it has used a share of the time that its rival would need. It gets a
// large share where many constraints give it something to learn, and a small one on a lone circuit.
class Rival {
 public:
  Rival(Store& store, Formula f, uint32_t variables) : store_(store), circuit_({f, variables}) {
    circuit_->constraints = operandsOf(store, f, Kind::And).size();
  }
  Rival(Store& store, const Cnf& cnf) : store_(store), cnf_(&cnf) {}

  // An easy CNF is done before this is first asked, and never pays for the estimate.
  bool takesOverAfter(uint64_t work) {
    if (cnf_ != nullptr && cnf_->clauses.literalCount() > kMostLiteralsToRecover) return false;
    if (!patience_) {
      if (!circuit_) circuit_ = recoverCircuit(store_, *cnf_);
      const size_t nodes = Postorder().of(store_, circuit_->root).size();
      const double share = nodes > 20 * circuit_->constraints ? 0.02 : 0.5;
      Monitor unheard;
      patience_ = share * Tactics(store_, unheard, {}).estimate(circuit_->root) / kNanosecondsAUnit;
    }
    return static_cast<double>(work) >= *patience_;
  }

  const RecoveredCircuit& circuit() const { return *circuit_; }

 private:
  Store& store_;
  const Cnf* cnf_ = nullptr;
  std::optional<RecoveredCircuit> circuit_;
  std::optional<double> patience_;
};

AutoCount fromClauses(const CnfCount& count) {
  return {count.value, Route::Cnf, count.nodes, count.leaves};
}

AutoCount countAsFormula(Store& store, Formula f, uint32_t variables, Monitor& monitor) {
  FormulaCounter counter(store, monitor);
  const BigInt count = counter.shareOf(f).outOf(variables);
  return {{count}, Route::Formula, counter.nodes(), counter.leaves()};
}

AutoCount countWithRival(Store& store, const Cnf& cnf, Rival& rival, Monitor& monitor) {
  const auto count = attempt(
      monitor, [&](uint64_t work) { return rival.takesOverAfter(work); },
      [&](Monitor& part) { return countCnf(cnf, std::nullopt, std::nullopt, part); });
  if (count) return fromClauses(*count);
  return countAsFormula(store, rival.circuit().root, rival.circuit().inputs, monitor);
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
  f = withoutConstants(store, f);
  if (variablesOf(store, f).size() <= kTruthTableVariables) {
    const Kernel::Count count = Kernel(store, Kernel::Mode::Incremental).count(f, monitor);
    const uint64_t rows = uint64_t{1} << count.variables;
    return {{Share{count.models, count.variables}.outOf(variables)}, Route::TruthTable, rows, rows};
  }
  if (const std::optional<Cnf> cnf = clauseForm(store, f, variables)) {
    Rival rival(store, *cnf);
    return countWithRival(store, *cnf, rival, monitor);
  }
  // The formula counter takes a large formula apart, and itself passes on what will not come apart.
  constexpr uint64_t kWorthEncoding = 1 << 20;
  Rival rival(store, f, variables);
  if (Postorder().of(store, f).size() > FormulaSettings().plannedNodes ||
      rival.takesOverAfter(kWorthEncoding)) {
    return countAsFormula(store, f, variables, monitor);
  }
  return countWithRival(store, tseitin(store, f, variables), rival, monitor);
}

AutoCount countModels(Instance& instance, Monitor& monitor) {
  const auto& cnf = instance.cnf;
  if (instance.projection || instance.weights) {
    return fromClauses(countCnf(*cnf, instance.projection, instance.weights, monitor));
  }
  if (!cnf || instance.variables <= kTruthTableVariables) {
    return countModels(instance.store, instance.formula(), instance.variables, monitor);
  }
  Rival rival(instance.store, *cnf);
  return countWithRival(instance.store, *cnf, rival, monitor);
}

std::optional<Assignment> findModel(Instance& instance, Monitor& monitor) {
  Store& store = instance.store;
  Cnf cnf = instance.cnf ? *instance.cnf : tseitin(store, instance.formula(), instance.variables);
  Rival rival = instance.cnf
                    ? Rival(store, cnf)
                    : Rival(store, withoutConstants(store, instance.formula()), instance.variables);
  // Finding one model is usually far easier than counting, so the solver waits longer to give way.
  auto answer = attempt(
      monitor, [&](uint64_t work) { return rival.takesOverAfter(work / 8); },
      [&](Monitor& part) { return solveCnf(cnf, part); });
  if (!answer) {
    const auto inputs = descendByCounting(store, rival.circuit().root, monitor);
    if (!inputs) return std::nullopt;
    for (const Lit lit : *inputs) cnf.clauses.add({lit});
    answer = solveCnf(cnf, monitor);
  }
  if (*answer) (*answer)->resize(instance.variables);
  return *answer;
}

}  // namespace perebor
