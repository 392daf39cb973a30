#include "sat/preprocess/preprocess.h"

#include <algorithm>

namespace perebor::sat {
namespace {

// The clauses that eliminating a hidden variable may add.
constexpr uint32_t kFirstGrowth = 8;
constexpr uint32_t kLastGrowth = 64;
constexpr uint32_t kLeastGain = 32;  // a round must remove one part in this many to earn another

}  // namespace

void simplify(Problem& problem, Monitor& monitor) {
  constexpr int kRounds = 8;
  for (int round = 0; round < kRounds && problem.variables() > 0; ++round) {
    const size_t before = problem.size();
    mergeEquivalents(problem);
    probe(problem, Redundant::Keep, monitor);
    mergeEquivalents(problem);
    if (!problem.extension) eliminateParities(problem, {}, monitor);
    eliminateVariables(problem, kFirstGrowth, monitor);
    if (problem.size() + before / kLeastGain >= before) break;
  }
}

bool simplifyDeeply(Problem& problem, uint64_t deadline, Monitor& monitor) {
  const uint64_t halfway = monitor.work() + (deadline - std::min(deadline, monitor.work())) / 2;
  const bool foundAll = findDefinitions(problem, halfway, monitor);
  uint32_t growth = kFirstGrowth;
  while (growth <= kLastGrowth && monitor.work() < deadline) {
    const uint32_t before = problem.variables();
    probe(problem, Redundant::Drop, monitor);
    mergeEquivalents(problem);
    eliminateVariables(problem, growth, monitor);
    if (problem.variables() + before / kLeastGain < before) continue;
    growth = problem.hides() ? 2 * growth : kLastGrowth + 1;
  }
  std::replace(problem.roles.begin(), problem.roles.end(), Role::Defined, Role::Plain);
  return foundAll && growth > kLastGrowth;
}

Lit addDisjunction(Problem& problem, Clause inputs, Clauses& clauses) {
  const bool hidden =
      std::any_of(inputs.begin(), inputs.end(), [&](Lit x) { return problem.isHidden(x.var()); });
  const Lit output(problem.addVariable(hidden ? Role::Hidden : Role::Plain), true);
  for (const Lit input : inputs) clauses.add({~input, output});
  std::vector<Lit> gate(inputs.begin(), inputs.end());
  gate.push_back(~output);
  clauses.add(gate);
  return output;
}

void splitLongClauses(Problem& problem) {
  constexpr size_t kLongest = 48;
  constexpr size_t kGateInputs = 8;
  Clauses split;
  std::vector<Lit> rest;
  for (const Clause clause : problem.clauses) {
    rest.assign(clause.begin(), clause.end());
    size_t next = 0;
    for (; clause.size() > kLongest && rest.size() - next > kGateInputs; next += kGateInputs) {
      rest.push_back(addDisjunction(problem, Clause(rest).subspan(next, kGateInputs), split));
    }
    split.add(Clause(rest).subspan(next));
  }
  problem.clauses = std::move(split);
}

}  // namespace perebor::sat
