#include "counting/cnf/solve_cnf.h"

#include "formula/tseitin.h"
#include "sat/parity.h"
#include "sat/preprocess/preprocess.h"

namespace perebor {
namespace cnf {
namespace {

using sat::Verdict;

constexpr uint32_t kSimplifyingTurn = 4;  // those before it cost about what simplifying does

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

}  // namespace

// Most formulas are easy, and pay for nothing but this.
Verdict ModelSearch::takeFirstTurn() {
  constexpr uint64_t kFirstLook = 100'000;
  solver_.emplace(cnf_.variables, cnf_.clauses, monitor_);
  const Verdict verdict =
      cnf_.xors.empty() ? solver_->solveUntil(monitor_.work() + kFirstLook) : Verdict::Unknown;
  return verdict == Verdict::Unknown ? solveThroughParities(cnf_, *solver_, monitor_) : verdict;
}

// Keeps only the facts of what the solver has learned.
void ModelSearch::startOver(bool simplifies) {
  for (const Lit fact : solver_->facts()) problem_.clauses.add({fact});
  solver_.reset();
  walker_.reset();
  if (simplifies) {
    sat::simplify(problem_, monitor_);
  } else {
    sat::propagateUnits(problem_, monitor_);
  }
  solver_.emplace(problem_.variables(), problem_.clauses, monitor_);
  if (problem_.refuted()) solver_->add({});
}

// The walk starts from the solver's phases, and the solver takes up the best that the walk met.
Verdict ModelSearch::walk() {
  // One part in this many of the solver's work. A walk that succeeds mostly does so early.
  constexpr uint64_t kEarlyShare = 3;
  constexpr uint64_t kLateShare = 10;
  const uint64_t share = turns_ <= kSimplifyingTurn ? kEarlyShare : kLateShare;
  if (!walker_) walker_.emplace(problem_.variables(), problem_.clauses, monitor_);
  Assignment values = solver_->phases();
  const bool isModel = walker_->improve(values, monitor_.work() + work_ / share);
  for (Var var = 0; var < values.size(); ++var) solver_->prefer(Lit(var, values[var]));
  // With a model for its phases, the solver meets no conflict.
  return isModel ? solver_->solve() : Verdict::Unknown;
}

// The counter refutes pigeonhole formulas and their like through its cache, so its share depends on
// whether that cache is hit.
bool ModelSearch::counterRefutes() {
  constexpr uint64_t kShareWithHits = 2;
  constexpr uint64_t kShareWithout = 16;
  constexpr uint64_t kWorkALiteral = 40;        // in a turn that is worth the counter's preparation
  constexpr size_t kLiteralsAnXorLiteral = 12;  // once it is encoded
  const size_t size =
      cnf_.clauses.literalCount() + kLiteralsAnXorLiteral * cnf_.xors.literalCount();
  if (counterIsDone_ || size > counterOptions_.largeSize || work_ < kWorkALiteral * size)
    return false;
  if (!counter_)
    counter_.emplace(sat::problemOf(cnf_, Role::Plain), cnf_.xors, counterOptions_, monitor_);
  const CnfCount& statistics = counter_->statistics();
  const bool hits = statistics.cacheHits > 0 && cachePays(statistics);
  const std::optional<BigInt> count =
      counter_->takeTurn(work_ / (hits ? kShareWithHits : kShareWithout));
  if (!count) return false;
  counterIsDone_ = true;
  counter_.reset();
  return count->is_zero();
}

bool ModelSearch::takeTurn() {
  constexpr uint64_t kLeastWork = 200'000;
  constexpr uint64_t kWorkALiteral = 4;
  if (turns_ == 1) {
    problem_ = sat::problemOf(withoutXors(cnf_), Role::Hidden);
    problem_.extension.emplace(problem_.variables());
    work_ = kLeastWork + kWorkALiteral * problem_.size();
  }
  if (turns_ == 1 || turns_ == kSimplifyingTurn) startOver(turns_ == kSimplifyingTurn);
  Verdict verdict = turns_ == 0 ? takeFirstTurn() : solver_->solveUntil(monitor_.work() + work_);
  if (verdict == Verdict::Unknown && turns_ > 0) verdict = walk();
  if (verdict == Verdict::Satisfiable) {
    model_ = problem_.extension ? problem_.extension->extend(solver_->model()) : solver_->model();
    model_->resize(cnf_.variables);
  }
  if (verdict != Verdict::Unknown || (turns_ > 0 && counterRefutes())) return true;
  ++turns_;
  work_ = nextTurn(work_);
  return false;
}

}  // namespace cnf

std::optional<Assignment> solveCnf(const Cnf& cnf, Monitor& monitor) {
  cnf::ModelSearch search(cnf, monitor);
  while (!search.takeTurn()) continue;
  return search.model();
}

}  // namespace perebor
