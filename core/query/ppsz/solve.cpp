#include <algorithm>

#include "counting/auto.h"
#include "ppsz/derandomized/dppsz_general.h"
#include "query/call/pace.h"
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

  bool isGeneral() const { return algorithm == "dppsz-general"; }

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

void addSearch(Value& result, Problem& problem, const Dppsz& search, bool solved) {
  const Restricted& formula = problem.modify().formula();
  Bits used = search.bits();
  used.resize(solved ? problem.modify().guesses().size() : 0);
  Value placements = Value::array();
  for (const Var var : search.order()) placements.push(search.placement(var));
  result.set("solution", solved ? digitsOf(formula.assignment()) : Value());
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

Decision decide(Problem& problem, const SolveOptions& options, const Watcher& watcher = {}) {
  const auto algorithm = options.isGeneral() ? dppszGeneral : dppsz;
  return algorithm(problem.modify(), independenceOf(problem, options), watcher);
}

Value searchResult(Problem& problem, const SolveOptions& options, const Dppsz& search, bool solved,
                   const char* otherwise = "unsat") {
  Value stats =
      Value::object({{"tries", problem.modify().progress().tries}, {"round", search.round()}});
  if (options.isGeneral()) stats.set("instance", search.start().size());
  Value result =
      verdict(options, solved ? problem.solution() : Value(), otherwise, std::move(stats));
  result.set("tau", problem.tau());
  result.set("independence", independenceOf(problem, options));
  if (solved && !options.isGeneral()) addWinner(result, search.order(), search.bits());
  return result;
}

}  // namespace

Value solveQuery(Request& request) {
  const SolveOptions options(request);
  if (options.algorithm == "auto") return solveByAuto(request, options);
  Problem problem(request);
  if (options.algorithm == "ppsz") return solveByPpsz(problem, options);
  const Decision found = decide(problem, options);
  return searchResult(problem, options, found.search, found.satisfiable);
}

Value derandomizedQuery(Request& request) {
  Problem problem(request);
  const SolveOptions options(request);
  const auto inDetail = [&](const Dppsz& search, bool solved, const char* otherwise) {
    Value result = searchResult(problem, options, search, solved, otherwise);
    addSearch(result, problem, search, solved);
    return result;
  };
  Pace pace(request);
  const Decision found = decide(problem, options, [&](const Dppsz& search) {
    // The monitor counts the search for reasons, and a try also passes over its order.
    pace.offer([&] { return inDetail(search, false, "unknown"); },
               problem.modify().progress().tries * problem.cnf().variables);
  });
  return inDetail(found.search, found.satisfiable, "unsat");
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
