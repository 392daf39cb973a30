#include "sat/lists.h"
#include "sat/preprocess/preprocess.h"
#include "sat/solver.h"
#include "support/sorting.h"

namespace perebor::sat {
namespace {

// Padoa's method: some variables define another if no two models agree on them and differ on it.
// The solver has two copies of the formula, and for each variable a switch that makes them agree.
class Twins {
 public:
  Twins(const Problem& problem, Monitor& monitor)
      : variables_(problem.variables()),
        solver_(3 * variables_, problem.clauses, monitor, {.startsStable = true}) {
    std::vector<Lit> copy;
    for (const Clause clause : problem.clauses) {
      copy.clear();
      for (const Lit lit : clause) copy.push_back(twinOf(lit));
      solver_.add(copy);
    }
    for (Var var = 0; var < variables_; ++var) {
      for (const Lit lit : {Lit(var, true), Lit(var, false)}) {
        const Lit clause[] = {~agreeOn(var), ~lit, twinOf(lit)};
        solver_.add(clause);
      }
    }
    monitor.due(problem.clauses.literalCount());
  }

  Lit agreeOn(Var var) const { return {2 * variables_ + var, true}; }
  void alwaysAgreeOn(Var var) {
    const Lit unit = agreeOn(var);
    solver_.add({&unit, 1});
  }

  // Unsatisfiable if the agreements define the variable.
  Verdict tryToDiffer(Var var, std::vector<Lit> agreements) {
    constexpr uint64_t kConflicts = 200;  // definitions are mostly easy to prove
    agreements.push_back(Lit(var, true));
    agreements.push_back(twinOf(Lit(var, false)));
    return solver_.solve(agreements, kConflicts);
  }
  bool differedOn(Var var) const {
    return solver_.model()[var] != solver_.model()[variables_ + var];
  }

 private:
  Lit twinOf(Lit lit) const { return {variables_ + lit.var(), lit.positive()}; }

  uint32_t variables_;
  Solver solver_;
};

// The variables with a role, the rarest first: they are the cheapest to eliminate.
std::vector<Var> byOccurrences(const Problem& problem, Role role) {
  const Lists<uint32_t> occurrences = occurrencesOf(problem.clauses, problem.variables());
  std::vector<uint64_t> ranking;
  for (Var var = 0; var < problem.variables(); ++var) {
    const auto clauses = static_cast<uint32_t>(ofVariable(occurrences, var).size());
    if (problem.roles[var] == role) ranking.push_back(keyed(clauses, var));
  }
  sortNumbers(ranking);
  std::vector<Var> order;
  order.reserve(ranking.size());
  for (const uint64_t pair : ranking) order.push_back(itemOf(pair));
  return order;
}

}  // namespace

bool findDefinitions(Problem& problem, uint64_t deadline, Monitor& monitor) {
  Twins twins(problem, monitor);
  for (const Var var : byOccurrences(problem, Role::Weighted)) twins.alwaysAgreeOn(var);
  const std::vector<Var> plain = byOccurrences(problem, Role::Plain);
  std::vector<Lit> agreements;
  for (size_t i = plain.size(); i-- > 0;) agreements.push_back(twins.agreeOn(plain[i]));

  for (std::vector<Var> hidden = byOccurrences(problem, Role::Hidden); !hidden.empty();) {
    if (monitor.work() > deadline) return false;
    const Var var = hidden.back();
    hidden.pop_back();
    const Verdict verdict = twins.tryToDiffer(var, agreements);
    if (verdict == Verdict::Satisfiable) {
      std::erase_if(hidden, [&](Var other) { return twins.differedOn(other); });
    } else if (verdict == Verdict::Unsatisfiable) {
      problem.roles[var] = Role::Defined;
      agreements.push_back(twins.agreeOn(var));
    }
  }

  // Each is tested against those that stay Plain so far, so no definition is circular.
  agreements.resize(plain.size());
  for (const Var var : plain) {
    if (monitor.work() > deadline) return false;
    agreements.pop_back();
    if (twins.tryToDiffer(var, agreements) == Verdict::Unsatisfiable) {
      problem.roles[var] = Role::Defined;
    } else {
      twins.alwaysAgreeOn(var);
    }
  }
  return true;
}

}  // namespace perebor::sat
