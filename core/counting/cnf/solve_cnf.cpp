#include "counting/cnf/solve_cnf.h"

#include "counting/cnf/counter.h"
#include "formula/tseitin.h"
#include "sat/parity.h"
#include "sat/solver.h"

namespace perebor {
namespace {

using sat::Verdict;

// Resolution is weak on parities. Gaussian elimination refutes them, or gives one solution of them
// to try on the clauses. The solver, which knows only the clauses, also gets the units that follow.
Verdict solveThroughParities(const Cnf& cnf, sat::Solver& solver, Monitor& monitor) {
  constexpr uint64_t kConflicts = 100;
  std::vector<bool> spelling;
  std::vector<Lit> solution;
  bool solvedAll = true;
  sat::Echelon echelon;
  for (const sat::ParitySystem& system :
       sat::findParities(sat::normalized(cnf.clauses), cnf.xors, cnf.variables, spelling)) {
    const sat::Echelon::Outcome outcome = echelon.reduce(system, 0, monitor);
    if (outcome == sat::Echelon::Outcome::Inconsistent) return Verdict::Unsatisfiable;
    if (outcome == sat::Echelon::Outcome::TooLarge) {
      solvedAll = false;
      continue;
    }
    for (uint32_t column = 0; column < system.variables.size(); ++column) {
      const bool pivot = echelon.isPivot(column);
      const Lit lit(system.variables[column], pivot && echelon.isOdd(column));
      solution.push_back(lit);
      if (pivot && echelon.length(column) == 1) solver.add({&lit, 1});
    }
  }
  const bool fits = solvedAll && solver.solve(solution, kConflicts) == Verdict::Satisfiable;
  return fits ? Verdict::Satisfiable : Verdict::Unknown;
}

// The counter's cache refutes some formulas, such as pigeonhole ones, exponentially faster than
// clause learning does. It gets a share of the time until it has an answer.
Verdict solveInTurns(const Cnf& cnf, sat::Solver& solver, Monitor& monitor) {
  const CnfCountOptions options{.cacheBytes = limits::kCacheBytes / 4, .backbone = false};
  const size_t size = cnf.clauses.literalCount() + 12 * cnf.xors.literalCount();
  bool counterHelps = size < options.largeSize;
  std::optional<cnf::Counter> counter;
  for (uint64_t work = 1'000'000 + 20 * uint64_t{size};; work *= 2) {
    const Verdict verdict = solver.solveUntil(monitor.work() + work);
    if (verdict != Verdict::Unknown) return verdict;
    if (!counterHelps) continue;
    if (!counter) {
      sat::Problem problem;
      problem.clauses = sat::normalized(cnf.clauses);
      problem.roles.assign(cnf.variables, sat::Role::Hidden);
      counter.emplace(std::move(problem), cnf.xors, options, monitor);
    }
    const std::optional<BigInt> count = counter->takeTurn(work / 3);
    if (count && count->is_zero()) return Verdict::Unsatisfiable;
    counterHelps = !count;
  }
}

}  // namespace

std::optional<Assignment> solveCnf(const Cnf& cnf, Monitor& monitor) {
  constexpr uint64_t kFirstLook = 100'000;
  std::optional<sat::Solver> solver(std::in_place, cnf.variables, cnf.clauses, monitor);
  Verdict verdict = Verdict::Unknown;
  if (cnf.xors.empty()) verdict = solver->solveUntil(monitor.work() + kFirstLook);
  if (verdict == Verdict::Unknown) verdict = solveThroughParities(cnf, *solver, monitor);
  if (verdict == Verdict::Unknown && !cnf.xors.empty()) {
    Cnf plain = withoutXors(cnf);
    for (const Lit fact : solver->facts()) plain.clauses.add({fact});
    solver.emplace(plain.variables, plain.clauses, monitor);
  }
  if (verdict == Verdict::Unknown) verdict = solveInTurns(cnf, *solver, monitor);
  if (verdict == Verdict::Unsatisfiable) return std::nullopt;
  return Assignment(solver->model().begin(), solver->model().begin() + cnf.variables);
}

}  // namespace perebor
