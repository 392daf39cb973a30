#include "ppsz/solutions.h"

#include "counting/cnf/count_cnf.h"
#include "sat/solver.h"
#include "support/invariant.h"

namespace perebor::ppsz {

BigInt countSolutions(const Cnf& cnf, std::span<const Lit> a, Monitor& monitor) {
  Cnf restricted = cnf;
  for (const Lit lit : a) restricted.clauses.add({lit});
  return countCnf(restricted, std::nullopt, std::nullopt, monitor).value.numerator;
}

bool leavesExactly(const Cnf& cnf, std::span<const Lit> a, const BigInt& solutions) {
  Monitor unwatched;
  return countSolutions(cnf, a, unwatched) == solutions;
}

std::vector<BigInt> survivingSolutions(const Cnf& cnf, std::span<const Step> steps,
                                       Monitor& monitor) {
  std::vector<Lit> a;
  std::vector<BigInt> counts{countSolutions(cnf, a, monitor)};
  for (const Step& step : steps) {
    a.push_back(step.literal);
    // Every solution that is left agrees with a forced step.
    const bool mayLose = !step.forced() && counts.back() > 0;
    counts.push_back(mayLose ? countSolutions(cnf, a, monitor) : counts.back());
    PEREBOR_ASSERT(mayLose || leavesExactly(cnf, a, counts.back()));
  }
  return counts;
}

std::optional<Assignment> findSolution(const Cnf& cnf, std::span<const Lit> a, Monitor& monitor) {
  sat::Solver solver(cnf.variables, cnf.clauses, monitor);
  if (solver.solve(a) != sat::Verdict::Satisfiable) return std::nullopt;
  return solver.model();
}

std::vector<Assignment> listSolutions(const Cnf& cnf, size_t most, Monitor& monitor) {
  sat::Solver solver(cnf.variables, cnf.clauses, monitor);
  std::vector<Assignment> solutions;
  // A link that names no solution follows the first, so the solver's heuristics must not choose it.
  std::vector<Lit> wishes;
  for (Var i = 0; i < cnf.variables; ++i)
    wishes.emplace_back(i == 0 ? 0 : cnf.variables - i, false);
  const auto findsAnother = [&] {
    constexpr uint64_t kConflictsInOrder = 1000;
    solver.wish(wishes);
    const sat::Verdict verdict = solver.solve({}, kConflictsInOrder);
    solver.wish({});
    return (verdict == sat::Verdict::Unknown ? solver.solve() : verdict) ==
           sat::Verdict::Satisfiable;
  };
  while (solutions.size() < most && findsAnother()) {
    solutions.push_back(solver.model());
    std::vector<Lit> differs;
    for (Var x = 0; x < cnf.variables; ++x) differs.emplace_back(x, !solver.model()[x]);
    solver.add(differs);
  }
  return solutions;
}

std::optional<size_t> lastSolutionLost(const Cnf& cnf, std::span<const Lit> a, Monitor& monitor) {
  sat::Solver solver(cnf.variables, cnf.clauses, monitor);
  // Prefixes shorter than `low` have a solution, and those from `high` on have none.
  size_t low = 0;
  size_t high = a.size() + 1;
  while (low < high) {
    const size_t middle = (low + high) / 2;
    if (solver.solve(a.first(middle)) == sat::Verdict::Satisfiable) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low <= a.size() ? std::optional(low) : std::nullopt;
}

}  // namespace perebor::ppsz
