#include "counting/auto.h"
#include "ppsz/derandomized/dppsz_general.h"
#include "query/ppsz/problem.h"

namespace perebor::ppsz {
namespace {

constexpr int64_t kDefaultTries = 100'000;

struct SolveOptions {
  // Every option is checked, whether or not the algorithm uses it.
  explicit SolveOptions(const Request& request)
      : algorithm(request.choice("algorithm", {"auto", "ppsz", "dppsz", "dppsz-general"})),
        independence(request.integer("independence", 1, kMaxIndependence)),
        seed(request.seed()),
        tries(request.integer("tries", 1, (int64_t{1} << 53) - 1).value_or(kDefaultTries)) {
    request.integer("tau", 1, kMaxTau);
  }

  std::string_view algorithm;
  std::optional<int64_t> independence;
  uint64_t seed;
  uint64_t tries;
};

Value verdict(const SolveOptions& options, Value assignment, const char* otherwise, Value stats) {
  const bool found = assignment.type() != Value::Type::Null;
  return Value::object({{"status", found ? "sat" : otherwise},
                        {"assignment", std::move(assignment)},
                        {"algorithm", options.algorithm},
                        {"stats", std::move(stats)}});
}

void addWinner(Value& result, const Order& order, const Bits& bits) {
  result.set("order", numbersOf(order));
  result.set("bits", digitsOf(bits));
}

Value solveByAuto(Request& request, const SolveOptions& options) {
  Instance& instance = plainInstance(request);
  const std::optional<Assignment> model = findModel(instance, request.monitor());
  return verdict(options, model ? checkedAssignment(instance, *model) : Value(), "unsat",
                 Value::object());
}

Value solveByPpsz(Problem& problem, const SolveOptions& options) {
  const PpszResult found = ppsz(problem.modify(), options.seed, options.tries);
  Value result = verdict(options, found.solution ? problem.solution() : Value(), "unknown",
                         Value::object({{"tries", found.tries}}));
  result.set("tau", problem.tau());
  if (found.solution) addWinner(result, found.winner.order, found.winner.bits);
  return result;
}

void addSearch(Value& result, Problem& problem, const Decision& found) {
  const Dppsz& search = found.search;
  const Restricted& formula = problem.modify().formula();
  Bits used = search.bits();
  used.resize(problem.modify().guesses().size());
  Value placements = Value::array();
  for (const Var var : search.order()) placements.push(search.placement(var));
  result.set("solution", found.satisfiable ? digitsOf(formula.assignment()) : Value());
  result.set("search",
             Value::object({{"start", numbersOf(search.start())},
                            {"triesByRound", Value::arrayOf(search.triesByRound())},
                            {"prime", search.hash().prime()},
                            {"orders", search.hash().familySize()},
                            {"coefficients", Value::arrayOf(search.hash().coefficients())},
                            {"order", numbersOf(search.order())},
                            {"placements", std::move(placements)},
                            {"bits", digitsOf(used)}}));
  result.set("cutoff", cutoff(formula.width(), search.order().size()));
  result.set("slice", kSlice);
  problem.describe(result);
}

unsigned independenceOf(const Problem& problem, const SolveOptions& options) {
  return static_cast<unsigned>(
      options.independence.value_or(defaultIndependence(problem.cnf().variables, problem.tau())));
}

Value solveDerandomized(Problem& problem, const SolveOptions& options, bool inDetail) {
  const unsigned independence = independenceOf(problem, options);
  const bool general = options.algorithm == "dppsz-general";
  const Decision found = (general ? dppszGeneral : dppsz)(problem.modify(), independence);

  Value stats = Value::object(
      {{"tries", problem.modify().progress().tries}, {"round", found.search.round()}});
  if (general) stats.set("instance", found.search.start().size());
  Value result =
      verdict(options, found.satisfiable ? problem.solution() : Value(), "unsat", std::move(stats));
  result.set("tau", problem.tau());
  result.set("independence", independence);
  if (found.satisfiable && !general) addWinner(result, found.search.order(), found.search.bits());
  if (inDetail) addSearch(result, problem, found);
  return result;
}

}  // namespace

Value solveQuery(Request& request) {
  const SolveOptions options(request);
  if (options.algorithm == "auto") return solveByAuto(request, options);
  Problem problem(request);
  return options.algorithm == "ppsz" ? solveByPpsz(problem, options)
                                     : solveDerandomized(problem, options, false);
}

Value derandomizedQuery(Request& request) {
  Problem problem(request);
  return solveDerandomized(problem, SolveOptions(request), true);
}

Value roundQuery(Request& request) {
  Problem problem(request);
  const uint32_t n = problem.cnf().variables;
  Dppsz search(n, {}, independenceOf(problem, SolveOptions(request)), n);
  uint64_t before = request.integer("step", 0, INT32_MAX).value_or(0);
  search.run(problem.modify(), before);
  const Try chosen{search.order(), search.bits()};
  Value result = tryResult(problem, trace(problem.modify(), chosen.order, chosen.bits), chosen);
  result.set("coefficients", Value::arrayOf(search.hash().coefficients()));
  result.set("prime", search.hash().prime());
  uint64_t one = 1;
  result.set("last", search.run(problem.modify(), one) != Dppsz::Status::Paused);
  return result;
}

}  // namespace perebor::ppsz
