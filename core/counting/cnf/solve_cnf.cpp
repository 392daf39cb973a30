#include "counting/cnf/solve_cnf.h"

#include "formula/tseitin.h"
#include "sat/parity.h"
#include "sat/preprocess/preprocess.h"

namespace perebor {
namespace cnf {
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

}  // namespace

// What is left of the clauses under the solver's facts, in the form that a Problem needs.
Clauses ModelSearch::openClauses() const {
  Clauses open;
  std::vector<Lit> literals;
  for (const Clause clause : *clauses_) {
    literals.clear();
    bool satisfied = false;
    for (const Lit lit : clause) {
      satisfied = satisfied || solver_->isFact(lit);
      if (!solver_->isFixed(lit.var())) literals.push_back(lit);
    }
    if (!satisfied) sat::addNormalized(open, literals);
  }
  return open;
}

// The solver starts over, and loses what it has learned, so only a much smaller formula is taken.
void ModelSearch::simplify() {
  constexpr uint32_t kGainToRestart = 4;  // one variable in this many
  Problem problem;
  problem.clauses = openClauses();
  problem.roles.assign(solver_->variables(), Role::Hidden);
  problem.extension.emplace(problem.variables());
  for (const Lit fact : solver_->facts()) problem.fix(fact);
  problem.compact();
  const uint32_t before = problem.variables();
  walker_.reset();
  if (problem.size() > counterOptions_.largeSize) solver_.reset();  // for room
  sat::simplify(problem, monitor_);
  if (solver_ && problem.variables() + before / kGainToRestart > before) return;
  if (problem.refuted()) problem.clauses.add({});
  rewritten_ = std::move(problem.clauses);
  extension_ = std::move(problem.extension);
  clauses_ = &rewritten_;
  solver_.emplace(problem.variables(), rewritten_, monitor_);
}

// The walk starts from the solver's phases. It seldom gets far along chains of implications, so it
// has a small share where binary clauses are many, and the solver then ignores where it ended.
Verdict ModelSearch::walk() {
  constexpr uint64_t kEarlyShare = 3;  // one part in this many of the solver's work
  constexpr uint64_t kLateShare = 10;  // a walk that succeeds mostly does so early
  constexpr uint64_t kShareAmongBinaries = 20;
  constexpr uint64_t kLongestEarlyTurn = 2'000'000;
  const size_t size = clauses_->literalCount();
  if (!isDue(kEarlyShare * size)) return Verdict::Unknown;
  size_t binaries = 0;
  for (const Clause clause : *clauses_) binaries += clause.size() == 2 ? 1 : 0;
  const bool suits = binaries < solver_->variables();
  const uint64_t share = !suits                       ? kShareAmongBinaries
                         : work_ <= kLongestEarlyTurn ? kEarlyShare
                                                      : kLateShare;
  if (!isDue(share * size)) return Verdict::Unknown;
  if (!walker_) walker_.emplace(solver_->variables(), openClauses(), monitor_);
  Assignment values = solver_->phases();
  const bool isModel = walker_->improve(values, monitor_.work() + work_ / share);
  if (!isModel && !suits) return Verdict::Unknown;
  for (Var var = 0; var < values.size(); ++var) solver_->prefer(Lit(var, values[var]));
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

// Most formulas are easy. So each other method waits until the solver has done a few times the work
// that it would take.
Verdict ModelSearch::useSolver() {
  constexpr uint64_t kParityWorkALiteral = 8;
  constexpr uint64_t kLeastBeforeSimplifying = 10'000'000;
  constexpr uint64_t kSimplifyingWorkALiteral = 30;
  const bool isFirst = work_ == 0;
  work_ = isFirst ? schedule_.firstTurn : nextTurn(work_);
  if (isFirst)
    solver_.emplace(cnf_.variables, cnf_.clauses, monitor_, sat::Tuning{.startsStable = true});
  const size_t size = clauses_->literalCount();
  if (!triedParities_ && (!cnf_.xors.empty() || (!isFirst && isDue(kParityWorkALiteral * size)))) {
    triedParities_ = true;
    const Verdict verdict = solveThroughParities(cnf_, *solver_, monitor_);
    if (verdict != Verdict::Unknown) return verdict;
    if (!cnf_.xors.empty()) {
      Cnf encoded = withoutXors(cnf_);
      for (const Lit fact : solver_->facts()) encoded.clauses.add({fact});
      rewritten_ = std::move(encoded.clauses);
      clauses_ = &rewritten_;
      solver_.emplace(encoded.variables, rewritten_, monitor_);
    }
  } else if (triedParities_ && !simplified_ &&
             isDue(kLeastBeforeSimplifying + kSimplifyingWorkALiteral * size)) {
    simplified_ = true;
    simplify();
  }
  return solver_->solveUntil(monitor_.work() + work_);
}

bool ModelSearch::takeTurn() {
  Verdict verdict = useSolver();
  if (verdict == Verdict::Unknown) verdict = walk();
  if (verdict == Verdict::Satisfiable) {
    model_ = extension_ ? extension_->extend(solver_->model()) : solver_->model();
    model_->resize(cnf_.variables);
  }
  return verdict != Verdict::Unknown || counterRefutes();
}

}  // namespace cnf

std::optional<Assignment> solveCnf(const Cnf& cnf, Monitor& monitor) {
  cnf::ModelSearch search(cnf, monitor);
  while (!search.takeTurn()) continue;
  return search.model();
}

}  // namespace perebor
