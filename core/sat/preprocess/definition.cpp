#include "sat/preprocess/definition.h"

#include <bit>

#include "sat/lists.h"
#include "sat/preprocess/preprocess.h"

namespace perebor::sat {

void DefinitionFinder::start(Var var) {
  for (const Var other : variables_) columns_[other] = 0;
  variables_.clear();
  rows_.clear();
  defined_ = var;
  added_ = steps_ = 0;
}

void DefinitionFinder::add(Clause clause) {
  Row row{.number = added_++};
  if (row.number >= kMostClauses) return;
  for (const Lit lit : clause) {
    if (lit.var() == defined_) continue;
    if (columns_[lit.var()] == 0) {
      if (variables_.size() == 64) return;
      variables_.push_back(lit.var());
      columns_[lit.var()] = static_cast<uint8_t>(variables_.size());
    }
    (lit.positive() ? row.positive : row.negative) |= uint64_t{1} << (columns_[lit.var()] - 1);
  }
  rows_.push_back(row);
}

// DPLL with backjumping, at most 64 calls deep.
std::optional<DefinitionFinder::Refutation> DefinitionFinder::refute(uint64_t ones,
                                                                     uint64_t zeros) {
  constexpr uint32_t kSteps = 300;
  if (++steps_ > kSteps) return std::nullopt;
  const Row* shortest = nullptr;
  uint64_t choices = 0;
  for (const Row& row : rows_) {
    if (((row.positive & ones) | (row.negative & zeros)) != 0) continue;
    const uint64_t unset = (row.positive | row.negative) & ~(ones | zeros);
    if (unset == 0) return Refutation{uint64_t{1} << row.number, row.positive | row.negative};
    if (shortest != nullptr && std::popcount(unset) >= std::popcount(choices)) continue;
    shortest = &row;
    choices = unset;
  }
  if (shortest == nullptr) return std::nullopt;
  const uint64_t column = choices & (0 - choices);
  const uint64_t one = column & shortest->positive;
  const auto first = refute(ones | one, zeros | (column ^ one));
  if (!first || (first->columns & column) == 0) return first;
  const auto second = refute(ones | (column ^ one), zeros | one);
  if (!second || (second->columns & column) == 0) return second;
  return Refutation{first->clauses | second->clauses, (first->columns | second->columns) & ~column};
}

std::optional<uint64_t> DefinitionFinder::find() {
  const std::optional<Refutation> refutation = refute(0, 0);
  if (!refutation) return std::nullopt;
  return refutation->clauses;
}

void revealDefined(Problem& problem, Monitor& monitor) {
  std::vector<Var> candidates;
  std::vector<bool> waiting(problem.variables());
  for (Var var = 0; var < problem.variables(); ++var) {
    if (!problem.isHidden(var)) continue;
    candidates.push_back(var);
    waiting[var] = true;
  }
  if (candidates.empty()) return;
  const Lists<uint32_t> occurrences = occurrencesOf(problem.clauses, problem.variables());
  const auto clausesOf = [&](Var var) { return ofVariable(occurrences, var); };
  std::vector<uint32_t> hiddenIn(problem.clauses.size());
  for (const Var var : candidates) {
    for (const uint32_t index : clausesOf(var)) ++hiddenIn[index];
  }
  DefinitionFinder finder(problem.variables());
  constexpr uint64_t kLeastWork = 1'000'000;
  constexpr uint64_t kWorkALiteral = 20;
  const uint64_t deadline = monitor.work() + kLeastWork + kWorkALiteral * occurrences.items.size();
  for (size_t next = 0; next < candidates.size() && monitor.work() < deadline; ++next) {
    const Var var = candidates[next];
    waiting[var] = false;
    finder.start(var);
    for (const uint32_t index : clausesOf(var)) {
      if (hiddenIn[index] == 1) finder.add(problem.clauses[index]);
    }
    const bool defined = finder.find().has_value();
    if (monitor.due(finder.work() + clausesOf(var).size())) monitor.report({});
    if (!defined) continue;
    problem.roles[var] = Role::Plain;
    for (const uint32_t index : clausesOf(var)) {
      if (--hiddenIn[index] != 1) continue;
      for (const Lit lit : problem.clauses[index]) {
        if (!problem.isHidden(lit.var()) || waiting[lit.var()]) continue;
        candidates.push_back(lit.var());
        waiting[lit.var()] = true;
      }
    }
  }
}

}  // namespace perebor::sat
