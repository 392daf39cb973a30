#include "sat/preprocess/preprocess.h"

#include <algorithm>

namespace perebor::sat {

void simplify(Problem& problem, Monitor& monitor) {
  constexpr int kRounds = 8;
  for (int round = 0; round < kRounds && problem.variables() > 0; ++round) {
    const size_t before = problem.variables() + problem.clauses.literalCount();
    mergeEquivalents(problem);
    probe(problem, monitor);
    mergeEquivalents(problem);
    eliminateParities(problem, {}, monitor);
    eliminateVariables(problem, monitor);
    if (problem.variables() + problem.clauses.literalCount() > before - before / 32 - 1) break;
  }
}

void splitLongClauses(Problem& problem) {
  constexpr size_t kLongest = 48;
  constexpr size_t kGateInputs = 8;
  Clauses split;
  std::vector<Lit> rest;
  std::vector<Lit> gate;
  for (const Clause clause : problem.clauses) {
    rest.assign(clause.begin(), clause.end());
    size_t next = 0;
    for (; clause.size() > kLongest && rest.size() - next > kGateInputs; next += kGateInputs) {
      gate.assign(rest.data() + next, rest.data() + next + kGateInputs);
      const bool hidden =
          std::any_of(gate.begin(), gate.end(), [&](Lit x) { return problem.isHidden(x.var()); });
      const Lit output(problem.addVariable(hidden ? Role::Hidden : Role::Plain), true);
      for (const Lit input : gate) split.add({~input, output});
      gate.push_back(~output);
      split.add(gate);
      rest.push_back(output);
    }
    split.add(Clause(rest).subspan(next));
  }
  problem.clauses = std::move(split);
}

}  // namespace perebor::sat
