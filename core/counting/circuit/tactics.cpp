#include "counting/circuit/tactics.h"

#include <cmath>

#include "counting/circuit/elimination.h"
#include "counting/circuit/parities.h"
#include "counting/circuit/parts.h"
#include "counting/cnf/count_cnf.h"
#include "formula/restriction.h"
#include "formula/tseitin.h"
#include "support/attempt.h"
#include "support/invariant.h"

namespace perebor {
namespace {

// The cost model, in nanoseconds of WebAssembly. Only the ratios matter. These and the thresholds
// below were fitted on random formulas like those of the benchmark's formula-families section.
constexpr double kGateOnBlock = 4;  // given that most gates are skipped
constexpr int kBlockVariables = 12;
constexpr double kTableEntry = 1.5;
constexpr double kPlannedVertex = 2000;
constexpr double kEntriesAUnit = 16;  // of the monitor's work

// Nodes to a variable. Up to kSparse, tables beat shrinking. From kDense on, a table over some of
// the gates is no smaller than the truth table. Between them only a structured circuit is narrow.
constexpr double kSparse = 3.5;
constexpr double kDense = 9;
// Shrinking that needs fewer levels of branching than this is over before a plan could pay.
constexpr uint32_t kLevelsWorthAPlan = 7;

constexpr int kMostTries = 64;  // of plans for one formula, and of vertices to branch on
constexpr double kMostGainByRetrying = 16;

double kernelCost(size_t nodes, uint32_t variables) {
  constexpr uint32_t kBeyondReach = 500;  // and still far from overflow
  return std::ldexp(kGateOnBlock * static_cast<double>(nodes),
                    static_cast<int>(std::min(variables, kBeyondReach)) - kBlockVariables);
}

// Branching shrinks the formula as it goes, so the real cost grows more slowly than the tables.
double withShrinkage(double cost) {
  constexpr double kLeaf = FormulaSettings().tableEntries;
  constexpr double kGrowthExponent = 0.75;
  return cost <= kLeaf ? cost : kLeaf * std::pow(cost / kLeaf, kGrowthExponent);
}

Reduction leafOf(Share share) { return {Reduction::Join::Product, std::move(share)}; }

Reduction sameAs(Formula f, uint32_t halvings = 0) {
  return {Reduction::Join::Product, {1, 0}, {f}, halvings};
}

}  // namespace

Tactics::Survey Tactics::survey(Formula f) {
  Survey s{f, postorder_.of(store_, f)};
  for (const Formula g : s.nodes) {
    s.variables += store_.isLiteral(g) ? 1 : 0;
    s.hasXor |= store_.kind(g) == Kind::Xor;
  }
  monitor_.due(2 * s.nodes.size());
  return s;
}

bool Tactics::isTreeLike(const Survey& s) const {
  constexpr size_t kMostLeavesANode = 3;
  return store_.size(s.f) <= kMostLeavesANode * s.nodes.size();
}

// The papers' rules would copy the shared gates of a circuit, and can take quadratic time.
bool Tactics::suitsRules(const Survey& s) const {
  constexpr uint32_t kMostLeaves = 50'000;
  return isTreeLike(s) && store_.size(s.f) <= kMostLeaves;
}

Reduction Tactics::reduce(Formula f, const Describe& describe) {
  PEREBOR_ASSERT(!f.isConstant());
  Reduction reduction = reducePlain(survey(f.plain()), describe);
  reduction.complemented = f.negated();
  return reduction;
}

Reduction Tactics::reducePlain(const Survey& s, const Describe& describe) {
  const double byTruthTable = kernelCost(s.nodes.size(), s.variables);
  const double planning = kPlannedVertex * static_cast<double>(s.nodes.size());
  const bool fitsKernel = s.variables <= settings_.kernelVariables;
  if (fitsKernel && byTruthTable < planning / 2) return byKernel(s.f, describe);

  const std::vector<Formula> conjuncts = operandsOf(store_, s.f, Kind::And);
  if (std::optional<Reduction> reduction = takeApart(s, conjuncts)) return std::move(*reduction);
  if (fitsKernel) return byKernel(s.f, describe);

  if (s.nodes.size() > settings_.plannedNodes) {
    if (s.variables > settings_.unplannedVariables) return byClauses(s, describe);
    return branchToShrink(s);
  }
  const bool canShrink = s.variables <= settings_.unplannedVariables;
  const double density = static_cast<double>(s.nodes.size()) / s.variables;
  const uint32_t levels = s.variables - settings_.kernelVariables;
  const bool doubtful = canShrink && density > kSparse;
  if (doubtful && (density > kDense || levels < kLevelsWorthAPlan)) return branchToShrink(s);

  const Network network = networkOf(store_, s.nodes, postorder_, conjuncts);
  // Most of a plan's cost is at its wide end, so a look for one that is narrower than shrinking is
  // deep costs little.
  if (doubtful && !planElimination(network, random_, monitor_, levels + 1).complete())
    return branchToShrink(s);
  const Plan plan = bestPlan(network, byTruthTable);
  if (!plan.complete()) return branchToNarrow(s, network, plan);
  if (kTableEntry * plan.entries > std::max(byTruthTable, planning)) return branchToShrink(s);
  if (plan.entries > settings_.tableEntries) return branchToNarrow(s, network, plan);
  monitor_.due(static_cast<uint64_t>(plan.entries / kEntriesAUnit));
  return leafOf(eliminate(network, plan.order));
}

std::optional<Reduction> Tactics::takeApart(const Survey& s,
                                            const std::vector<Formula>& conjuncts) {
  if (store_.isLinear(s.f) || conjuncts.size() > 1) {
    // Many variables could need a pass for each link in a chain of implications; clauses do not.
    const bool allLinear = std::all_of(conjuncts.begin(), conjuncts.end(),
                                       [&](Formula g) { return store_.isLinear(g); });
    if (allLinear || s.variables <= settings_.plannedNodes) {
      if (const std::optional<Solved> solved = solveLinearConjuncts(store_, conjuncts, rewriter_)) {
        return sameAs(solved->rest, solved->rank);
      }
    }
  }
  if (s.hasXor) {
    const Formula g = withoutMaskedParts(store_, s.nodes, postorder_, s.f, rewriter_);
    if (g != s.f) return sameAs(g);
  }
  if (suitsRules(s)) {
    const Formula g = simplifier_.simplify(s.f);
    if (g != s.f) return sameAs(g);
  }

  const Kind kind = store_.kind(s.f);
  if (kind == Kind::Table || (kind == Kind::Xor && !isTreeLike(s))) return std::nullopt;
  std::vector<Formula> parts =
      independentParts(store_, s.nodes, postorder_, kind,
                       kind == Kind::And ? conjuncts : operandsOf(store_, s.f, kind));
  if (parts.empty()) return std::nullopt;
  if (kind == Kind::And) return Reduction{Reduction::Join::Product, {1, 0}, std::move(parts)};
  return Reduction{Reduction::Join::Parity, {0, 0}, std::move(parts)};
}

Reduction Tactics::byKernel(Formula f, const Describe& describe) {
  const Kernel::Count count = kernel_.count(f, monitor_, describe);
  return leafOf({count.models, count.variables});
}

Reduction Tactics::byClauses(const Survey& s, const Describe& describe) {
  const uint32_t variables = store_.highestVariable(s.f) + 1;
  Attempt attempt(monitor_, describe);
  const Cnf cnf = tseitin(store_, s.f, variables);
  return leafOf(
      {countCnf(cnf, std::nullopt, std::nullopt, attempt.monitor()).value.numerator, variables});
}

// Tries again while a better order could save much more than the trying costs.
Plan Tactics::bestPlan(const Network& network, double rival) {
  const double planning = kPlannedVertex * static_cast<double>(network.vertices.size());
  Plan best = planElimination(network, random_, monitor_);
  for (int tries = 1; tries < kMostTries && best.entries < kMostGainByRetrying * rival &&
                      tries * planning < settings_.planningShare * withShrinkage(best.entries);
       ++tries) {
    Plan plan = planElimination(network, random_, monitor_);
    if (plan.entries < best.entries) best = std::move(plan);
  }
  return best;
}

// For each node, the leaves that fixing it is expected to remove from the formula around it.
std::vector<double> Tactics::influences(const Survey& s) {
  constexpr double kPassedUp = 0.3;
  std::vector<double> influence(s.nodes.size());
  for (size_t i = s.nodes.size(); i-- > 0;) {
    const Formula g = s.nodes[i];
    const bool decides = store_.kind(g) == Kind::And;
    for (unsigned c = 0; c < store_.arity(g); ++c) {
      double& below = influence[postorder_.position(store_.child(g, c))];
      below += 1;
      if (!decides) continue;
      // Half the time the gate becomes constant: its other input goes, and the effect passes up,
      // discounted because the leaves of one variable often remove the same parts.
      const double sibling = std::min<double>(store_.size(store_.child(g, 1 - c)), s.nodes.size());
      below += sibling / 2 + kPassedUp * influence[i];
    }
  }
  return influence;
}

Reduction Tactics::branchToShrink(const Survey& s) {
  const std::vector<double> influence = influences(s);
  size_t best = 0;
  for (size_t i = 0; i < s.nodes.size(); ++i) {
    if (store_.isLiteral(s.nodes[i]) && influence[i] > influence[best]) best = i;
  }
  PEREBOR_ASSERT(store_.isLiteral(s.nodes[best]));
  return branch(s.f, suitsRules(s), s.nodes[best]);
}

// Branches on a vertex that indexes the largest tables, preferring one that also shrinks the
// formula. High in the search, where a good choice saves most, several are tried and their children
// planned.
Reduction Tactics::branchToNarrow(const Survey& s, const Network& network, const Plan& plan) {
  const std::vector<double> influence = influences(s);
  // A vertex in no large table still has a chance, and shrinking only tips the balance.
  constexpr double kLeastLoad = 0.2;
  constexpr double kShrinkingExponent = 0.3;
  std::vector<double> scores;
  for (size_t v = 0; v < network.vertices.size(); ++v) {
    const double shrinking = influence[postorder_.position(network.vertices[v])];
    const double loadShare = plan.load[v] / plan.entries;
    scores.push_back((loadShare + kLeastLoad) * std::pow(shrinking, kShrinkingExponent));
  }
  const Formula f = s.f;
  const bool byRules = suitsRules(s);
  const auto nextBest = [&] {
    const auto best = std::max_element(scores.begin(), scores.end());
    *best = 0;
    return branch(f, byRules, network.vertices[best - scores.begin()]);
  };
  const double planningBothChildren = 2 * kPlannedVertex * static_cast<double>(scores.size());
  const double affordable =
      settings_.planningShare * withShrinkage(plan.entries) / planningBothChildren;
  const auto candidates =
      static_cast<size_t>(std::min({affordable, double{kMostTries}, scores.size() / 2.0}));
  if (candidates < 2) return nextBest();

  Reduction best;
  double least = 0;
  for (size_t i = 0; i < candidates; ++i) {
    Reduction candidate = nextBest();
    const double cost = estimate(candidate.parts[0]) + estimate(candidate.parts[1]);
    if (i > 0 && cost >= least) continue;
    least = cost;
    best = std::move(candidate);
  }
  return best;
}

Reduction Tactics::branch(Formula f, bool byRules, Formula node) {
  Reduction reduction{Reduction::Join::Sum, {0, 0}, {}, store_.isLiteral(node) ? 1U : 0U};
  for (const bool value : {false, true}) {
    if (store_.isLiteral(node) && byRules) {
      reduction.parts.push_back(simplifier_.restrict(f, Lit(store_.lit(node).var(), value)));
      continue;
    }
    const Formula rest = assuming(store_, f, node, value, rewriter_);
    // A gate's value is no free choice, so it stays as a constraint.
    reduction.parts.push_back(
        store_.isLiteral(node) ? rest : folded(store_, Kind::And, node ^ !value, rest));
  }
  return reduction;
}

double Tactics::estimate(Formula f) {
  const Survey s = survey(f.plain());
  double cost = kernelCost(s.nodes.size(), s.variables);
  if (s.nodes.size() <= settings_.plannedNodes && !f.isConstant()) {
    const Network network =
        networkOf(store_, s.nodes, postorder_, operandsOf(store_, s.f, Kind::And));
    const Plan plan = planElimination(network, random_, monitor_);
    if (plan.complete()) cost = std::min(cost, kTableEntry * plan.entries);
  }
  return withShrinkage(cost);
}

}  // namespace perebor
