#include <algorithm>

#include "ppsz/solutions.h"
#include "query/ppsz/problem.h"
#include "support/attempt.h"

namespace perebor::ppsz {
namespace {

Value conflictOf(const Problem& problem, const Trace& run, const Order& order) {
  if (run.outcome != Outcome::Conflict) return {};
  if (run.emptyClause) return Value::object({{"emptyClause", *run.emptyClause + 1}});
  const Var var = order[run.steps.size()];
  return Value::object({{"variable", var + 1},
                        {"name", problem.name(var)},
                        {"reasonForTrue", numbersOf(run.reasonForTrue)},
                        {"reasonForFalse", numbersOf(run.reasonForFalse)}});
}

Value traceResult(Problem& problem, const Trace& run, const Try& chosen) {
  constexpr const char* kOutcomes[] = {"solution", "conflict", "out-of-bits"};
  const auto guesses = static_cast<size_t>(std::count_if(
      run.steps.begin(), run.steps.end(), [](const Step& step) { return !step.forced(); }));
  return Value::object(
      {{"steps", Value::arrayOf(run.steps, [&](const Step& step) { return problem.step(step); })},
       {"outcome", kOutcomes[static_cast<int>(run.outcome)]},
       {"conflict", conflictOf(problem, run, chosen.order)},
       {"assignment", run.outcome == Outcome::Solution ? problem.solution() : Value()},
       {"tau", problem.tau()},
       {"order", numbersOf(chosen.order)},
       {"bits", digitsOf(chosen.bits).substr(0, guesses)}});
}

// What `compute` gives, or null if it needs more than about a second of the solver's work.
template <class Compute>
Value ifQuick(Monitor& monitor, Compute compute) {
  const auto tooSlow = [](uint64_t work) { return work > 20'000'000; };
  return attempt(monitor, tooSlow, compute).value_or(Value());
}

}  // namespace

Value traceQuery(Request& request) {
  Problem problem(request);
  const Try chosen = problem.chosenTry();
  return traceResult(problem, trace(problem.modify(), chosen.order, chosen.bits), chosen);
}

Value tryQuery(Request& request) {
  Problem problem(request);
  const Try chosen = problem.chosenTry();
  return tryResult(problem, trace(problem.modify(), chosen.order, chosen.bits), chosen);
}

Value tryResult(Problem& problem, const Trace& run, const Try& chosen) {
  constexpr size_t kFirstClauses = 2000;
  std::vector<bool> shown(problem.cnf().clauses.size());
  std::fill_n(shown.begin(), std::min(kFirstClauses, shown.size()), true);
  const auto show = [&](const Reason& reason) {
    for (const uint32_t clause : reason) shown[clause] = true;
  };
  for (const Step& step : run.steps) show(step.reason);
  show(run.reasonForTrue);
  show(run.reasonForFalse);
  if (run.emptyClause) shown[*run.emptyClause] = true;

  Value result = traceResult(problem, run, chosen);
  result.set("clauses", problem.clauses(shown));
  result.set("conflictProofs", Value::arrayOf(run.conflictProofs, linesOf));
  result.set("allBits", digitsOf(chosen.bits));
  problem.describe(result);
  return result;
}

Value survivorsQuery(Request& request) {
  constexpr uint32_t kMostCountedVariables = 250;
  Problem problem(request);
  const Try chosen = problem.chosenTry();
  const Trace run = trace(problem.modify(), chosen.order, chosen.bits);
  const std::span<const Lit> a = problem.modify().formula().literals();

  const auto lostAt = [&](Monitor& monitor) -> Value {
    if (run.outcome == Outcome::Solution) return -1;
    const std::optional<size_t> lost = lastSolutionLost(problem.cnf(), a, monitor);
    return lost ? Value(*lost) : Value(-1);
  };
  const auto counts = [&](Monitor& monitor) -> Value {
    if (problem.cnf().variables > kMostCountedVariables) return {};
    return Value::arrayOf(survivingSolutions(problem.cnf(), run.steps, monitor));
  };
  return Value::object({{"lostAt", ifQuick(request.monitor(), lostAt)},
                        {"counts", ifQuick(request.monitor(), counts)}});
}

}  // namespace perebor::ppsz
