#include "counting/cnf/solve_cnf.h"

#include "counting/cnf/counter.h"
#include "counting/cnf/parity.h"
#include "counting/cnf/solver.h"
#include "formula/tseitin.h"

namespace perebor {
namespace {

// Resolution is weak on parities, so Gaussian elimination refutes them or suggests a solution of
// them. False if they have none.
bool suggestParitySolution(const Cnf& cnf, const Clauses& clauses, cnf::Solver& solver,
                           std::vector<Lit>& suggestion, Monitor& monitor) {
  std::vector<bool> spelling;
  cnf::Echelon echelon;
  for (const auto& system : cnf::findParities(clauses, cnf.xors, cnf.variables, spelling)) {
    const cnf::Echelon::Outcome outcome = echelon.reduce(system, 0, monitor);
    if (outcome == cnf::Echelon::Outcome::Inconsistent) return false;
    if (outcome == cnf::Echelon::Outcome::TooLarge) continue;
    for (uint32_t column = 0; column < system.variables.size(); ++column) {
      const bool pivot = echelon.isPivot(column);
      const Lit lit(system.variables[column], pivot && echelon.isOdd(column));
      suggestion.push_back(lit);
      if (pivot && echelon.length(column) == 1) solver.add({&lit, 1});
    }
  }
  return true;
}

}  // namespace

std::optional<Assignment> solveCnf(const Cnf& cnf, Monitor& monitor) {
  const Cnf plain = withoutXors(cnf);
  cnf::Solver solver(plain.variables, plain.clauses, monitor);
  uint64_t work = 100'000;
  cnf::Verdict verdict = solver.solveUntil(monitor.work() + work);

  cnf::Problem problem;
  if (verdict == cnf::Verdict::Unknown) {
    problem.clauses = cnf::normalized(cnf.clauses);
    problem.roles.assign(cnf.variables, cnf::Role::Hidden);
    std::vector<Lit> suggestion;
    if (!suggestParitySolution(cnf, problem.clauses, solver, suggestion, monitor)) return {};
    if (solver.solve(suggestion, 100) == cnf::Verdict::Satisfiable) {
      verdict = cnf::Verdict::Satisfiable;
    }
  }

  // The counter's cache refutes some formulas, such as pigeonhole ones, exponentially faster than
  // clause learning does. It gets a share of the time until it has an answer.
  constexpr uint64_t kHeadStart = 3'000'000;
  const CnfCountOptions options{.cacheBytes = limits::kCacheBytes / 4, .backbone = false};
  std::optional<cnf::Counter> counter;
  bool hasModel = false;
  while (verdict == cnf::Verdict::Unknown) {
    work *= 2;
    if (!hasModel && work > kHeadStart + 20 * uint64_t{plain.clauses.literalCount()}) {
      if (!counter) counter.emplace(std::exchange(problem, {}), cnf.xors, options, monitor);
      const std::optional<BigInt> count = counter->takeTurn(work / 4);
      if (count && count->is_zero()) return {};
      hasModel = count.has_value();
      if (hasModel) counter.reset();
    }
    verdict = solver.solveUntil(monitor.work() + work);
  }
  if (verdict == cnf::Verdict::Unsatisfiable) return {};
  return Assignment(solver.model().begin(), solver.model().begin() + cnf.variables);
}

}  // namespace perebor
