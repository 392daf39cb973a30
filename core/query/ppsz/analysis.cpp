#include <algorithm>
#include <array>

#include "ppsz/chance.h"
#include "ppsz/construct_tree.h"
#include "ppsz/derandomized/bound.h"
#include "ppsz/derandomized/construct_a.h"
#include "ppsz/frozen.h"
#include "ppsz/recurrence.h"
#include "ppsz/solutions.h"
#include "query/ppsz/problem.h"
#include "support/invariant.h"

namespace perebor::ppsz {
namespace {

uint64_t samplesOf(const Request& request) {
  return request.integer("samples", 1, 1'000'000'000).value_or(10'000);
}

Value pairOf(double first, double second) { return Value::arrayOf(std::array{first, second}); }

double ratioOf(uint64_t part, uint64_t whole) {
  return static_cast<double>(part) / static_cast<double>(whole);
}

Value someSolutions(const Problem& problem, Monitor& monitor) {
  constexpr size_t kMostListed = 16;
  const std::vector<Assignment> found = listSolutions(problem.cnf(), kMostListed, monitor);
  return Value::object({{"solutions", Value::arrayOf(found, digitsOf)}});
}

}  // namespace

Value formulaQuery(Request& request) {
  Problem problem(request);
  return Value::object({{"variables", problem.cnf().variables}, {"tau", problem.tau()}});
}

Value chanceQuery(Request& request) {
  const uint64_t samples = samplesOf(request);
  const uint64_t seed = request.seed();
  Problem problem(request);
  if (problem.cnf().variables <= kMostExactVariables) {
    const Fraction chance = exactChance(problem.modify());
    const double value =
        ratioOf(chance.numerator.convert_to<uint64_t>(), chance.denominator.convert_to<uint64_t>());
    return Value::object({{"exact", true},
                          {"numerator", chance.numerator},
                          {"denominator", chance.denominator},
                          {"estimate", value},
                          {"interval", pairOf(value, value)},
                          {"tau", problem.tau()}});
  }
  const Estimate estimate = estimateChance(problem.modify(), seed, samples);
  return Value::object({{"exact", false},
                        {"estimate", ratioOf(estimate.successes, samples)},
                        {"interval", pairOf(estimate.low, estimate.high)},
                        {"samples", samples},
                        {"successes", estimate.successes},
                        {"tau", problem.tau()}});
}

Value guessesQuery(Request& request) {
  Problem problem(request);
  const std::vector<uint64_t> histogram =
      guessHistogram(problem.modify(), problem.followed(), request.seed(), samplesOf(request));
  Value result = Value::object({{"histogram", Value::arrayOf(histogram)}, {"tau", problem.tau()}});
  problem.describe(result);
  return result;
}

Value solutionsQuery(Request& request) {
  return someSolutions(Problem(request), request.monitor());
}

Value frozenQuery(Request& request) {
  Problem problem(request);
  const auto frozen = frozenLiterals(problem.cnf(), request.monitor());
  Value result = someSolutions(problem, request.monitor());
  result.set("frozen", frozen ? numbersOf(*frozen) : Value());
  problem.describe(result);
  return result;
}

Value frozenTreeQuery(Request& request) {
  Problem problem(request);
  const Assignment solution = problem.followed();
  const Value* option = request.option("variable");
  const std::optional<Var> chosenRoot = option != nullptr ? problem.find(*option) : std::nullopt;
  if (!chosenRoot) throw Error(Fault::Usage, "The formula has no such variable.");
  const Var root = *chosenRoot;
  const unsigned depth = request.integer("depth", 0, 16).value_or(1);
  const Lit wrong(root, !solution[root]);
  if (findSolution(problem.cnf(), {&wrong, 1}, request.monitor())) {
    throw Error(Fault::Usage, problem.name(root) + " is liquid, so it has no frozen tree.");
  }
  const Try chosen = problem.chosenTry();
  const Trace run = trace(problem.modify(), chosen.order, chosen.bits);
  const Restricted& formula = problem.modify().formula();
  const FrozenTree tree = constructTree(formula, solution, root, depth);
  const Cut cut = cutBefore(tree, chosen.order);

  std::vector<bool> used(formula.clauses().size());
  Value vertices = Value::array();
  for (const auto& [parent, level, label, clause] : tree) {
    if (clause) used[*clause] = true;
    vertices.push(
        Value::object({{"parent", parent},
                       {"literal", label ? Lit(*label, solution[*label]).dimacs() : Value()},
                       {"clause", clause ? *clause + 1 : Value()}}));
  }
  size_t step = 0;
  while (chosen.order[step] != root) ++step;
  // Section 3.3: B(σ) forces the variable, if the tree is no larger than τ allows.
  PEREBOR_ASSERT(!cut.exists || cut.reason.size() > problem.tau() || run.steps[step].forced());
  const Value marked = Value::arrayOf(cut.vertices);
  const Value found = Value::object({{"vertices", marked}, {"reason", numbersOf(cut.reason)}});
  Value result = Value::object({{"vertices", std::move(vertices)},
                                {"clauses", problem.clauses(used)},
                                {"depth", depth},
                                {"paperDepth", paperDepth(formula.width(), problem.tau())},
                                {"tau", problem.tau()},
                                {"order", numbersOf(chosen.order)},
                                {"cut", cut.exists ? found : Value()},
                                {"escape", cut.exists ? Value() : marked},
                                {"step", problem.step(run.steps[step])}});
  problem.describe(result);
  return result;
}

Value halvingQuery(Request& request) {
  constexpr int kCurvePoints = 100;
  Problem problem(request);
  const GoodAssignment a = constructA(problem.cnf(), request.monitor());
  const auto pointAt = [&](double delta) {
    return pairOf(delta, theorem1Exponent(problem.modify().formula().width(), delta));
  };

  Value halvings = Value::array();
  Value padding = Value::array();
  for (size_t i = 0; i < a.literals.size(); ++i) {
    if (i < a.left.size()) {
      halvings.push(Value::object({{"literal", a.literals[i].dimacs()}, {"left", a.left[i]}}));
    } else {
      padding.push(a.literals[i].dimacs());
    }
  }
  Value curve = Value::array();
  for (int i = 0; i <= kCurvePoints; ++i) {
    const double share = ratioOf(i, kCurvePoints);
    curve.push(pointAt(share * share));  // closer together near 0, where the curve is steep
  }
  const uint32_t n = std::max(problem.cnf().variables, 1U);
  Value result =
      Value::object({{"solutions", a.solutions},
                     {"halvings", std::move(halvings)},
                     {"padding", std::move(padding)},
                     {"bound", a.solutions > 0 ? pointAt(log2Of(a.solutions) / n) : Value()},
                     {"curve", std::move(curve)}});
  problem.describe(result);
  return result;
}

Value recurrenceQuery(Request& request) {
  constexpr unsigned kDeepest = 40;
  const auto k = static_cast<uint32_t>(request.integer("k", 3, 8).value_or(3));
  Value curves = Value::array();
  Value areas = Value::array();
  for (const auto& [curve, area] : cutChances(k, kDeepest)) {
    curves.push(Value::arrayOf(curve));
    areas.push(area);
  }
  return Value::object({{"k", k},
                        {"lambda", lambda(k)},
                        {"curves", std::move(curves)},
                        {"areas", std::move(areas)}});
}

}  // namespace perebor::ppsz
