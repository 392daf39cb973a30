#include "models/space.h"

#include <algorithm>
#include <utility>

#include "counting/auto.h"
#include "formula/restriction.h"
#include "formula/tseitin.h"
#include "models/compile.h"

namespace perebor {
namespace {

// In the monitor's units. A run's set-up is work that its own clock does not show.
constexpr uint64_t kSetUp = 2000;
constexpr uint64_t kSetUpALiteral = 8;
constexpr double kFirstCredit = 200'000;
constexpr double kFirstPasses = 32;

// A circuit usually costs a few counts, and spares one or more for each variable. So circuits get
// this share of the counts' work, and in advance where the input suits the CNF counter.
constexpr double kCircuitShare = 0.25;

Formula withLiterals(Store& store, Formula f, std::span<const Lit> literals, uint32_t variables) {
  std::vector<std::optional<bool>> values(variables);
  for (const Lit lit : literals) values[lit.var()] = lit.positive();
  const auto leaf = [&](Formula g) -> std::optional<Formula> {
    if (!store.isTrivial(g)) return std::nullopt;
    if (g.isConstant()) return g;
    const std::optional<bool> value = values[store.lit(g).var()];
    return value ? Formula::constant(*value) : g;
  };
  return Rewriter().run(store, f, leaf, [&](Formula g, std::span<const Formula> children) {
    return foldedLike(store, g, children);
  });
}

}  // namespace

Space::Space(Instance& instance, Weights weights, Monitor& monitor)
    : instance_(instance),
      monitor_(&monitor),
      shown_(shownVariables(instance)),
      occurs_(instance.variables),
      size_(instance.variables) {
  if (instance.cnf) {
    for (const Clauses* list : {&instance.cnf->clauses, &instance.cnf->xors}) {
      size_ += list->literalCount();
      for (const Clause clause : *list) {
        for (const Lit lit : clause) occurs_[lit.var()] = true;
      }
    }
  } else {
    size_ += Postorder().of(instance.store, *instance.root).size();
    for (const Var var : variablesOf(instance.store, *instance.root)) occurs_[var] = true;
  }
  credit_ = kFirstCredit + kFirstPasses * static_cast<double>(kSetUpALiteral * size_);
  if (weights == Weights::Applied) weights_ = wholeWeights(instance);
}

const Cnf& Space::clauses() {
  if (instance_.cnf) return *instance_.cnf;
  if (!encoding_) encoding_ = tseitin(instance_.store, *instance_.root, instance_.variables);
  return *encoding_;
}

std::vector<Lit> Space::literalsOf(const Model& prefix) const {
  std::vector<Lit> literals;
  for (size_t i = 0; i < prefix.size(); ++i) literals.emplace_back(shown_[i], prefix[i] == '1');
  return literals;
}

Cnf Space::clausesWith(std::span<const Lit> units) {
  Cnf cnf = clauses();
  for (const Lit lit : units) cnf.clauses.add({lit});
  return cnf;
}

BigInt Space::count(const Model& prefix, std::optional<Lit> also) {
  std::vector<Lit> units = literalsOf(prefix);
  if (also) units.emplace_back(shown_[also->var()], also->positive());
  const uint64_t start = monitor_->work();
  if (monitor_->due(kSetUp + kSetUpALiteral * size_)) monitor_->report({});
  AutoCount result;
  if (instance_.cnf || instance_.projection || !weights().empty()) {
    Instance part;
    part.cnf = clausesWith(units);
    part.variables = part.cnf->variables;
    part.projection = instance_.projection;
    if (!weights().empty()) part.weights.emplace();
    for (uint32_t code = 0; code < weights().size(); ++code) {
      const Lit lit = Lit::fromCode(code);
      part.weights->emplace_back(Lit(shown_[lit.var()], lit.positive()), Fraction{weights()[code]});
    }
    result = countBySearch(part, *monitor_);
  } else {
    Store store = instance_.store;
    const Formula rest = withLiterals(store, *instance_.root, units, instance_.variables);
    result = countModels(store, rest, instance_.variables, *monitor_);
    result.value.numerator >>= units.size();
  }
  const bool inAdvance = prefix.empty() && !also && (instance_.cnf || result.route == Route::Cnf);
  const double counts = inAdvance ? variables() : 1;
  credit_ += kCircuitShare * counts * static_cast<double>(monitor_->work() - start);
  return std::move(result.value.numerator);
}

BigInt Space::partWith(Lit lit, const Model& prefix, const BigInt& whole) {
  if (!occurs_[shown_[lit.var()]]) {
    if (weights().empty()) return whole >> 1;
    const BigInt both = weights()[lit.code()] + weights()[(~lit).code()];
    if (!both.is_zero()) return whole / both * weights()[lit.code()];
  }
  return count(prefix, lit);
}

std::optional<Dnnf> Space::tryCircuit(const Model& prefix) {
  if (credit_ <= 2 * failed_) return std::nullopt;
  const uint64_t start = monitor_->work();
  monitor_->due(kSetUp + kSetUpALiteral * size_);
  std::optional<Dnnf> circuit = compile(clausesWith(literalsOf(prefix)), shown_,
                                        instance_.projection.has_value(), credit_, *monitor_);
  if (circuit) {
    // The next is likely to be as cheap, and cheaper than the counts that it spares.
    credit_ = std::max(credit_, 2.0 * static_cast<double>(monitor_->work() - start));
    failed_ = 0;
  } else {
    failed_ = std::exchange(credit_, 0);
  }
  return circuit;
}

}  // namespace perebor
