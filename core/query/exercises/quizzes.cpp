// The exercises that are a few questions about one formula.
#include <algorithm>

#include "families/hard_functions.h"
#include "formula/model_check.h"
#include "formula/restriction.h"
#include "ppsz/exercises/fewest_guesses.h"
#include "query/exercises/queries.h"
#include "query/exercises/quiz.h"
#include "query/ppsz/problem.h"
#include "query/shrinkage/drawn_formula.h"
#include "query/shrinkage/queries.h"
#include "shrinkage/occurrences.h"
#include "simplify/restrict_simplify.h"

namespace perebor {
namespace {

void requireFewVariables(uint32_t n) {
  constexpr uint32_t kMostQuizVariables = 8;
  if (n == 0 || n > kMostQuizVariables) {
    throw Error(Fault::Limit, "This exercise needs a formula of 1 to 8 variables.");
  }
}

Assignment pointAt(uint32_t row, uint32_t n) {
  Assignment point(n);
  for (Var var = 0; var < n; ++var) point[var] = (row >> var & 1) != 0;
  return point;
}

}  // namespace

// Which variable occurs most often, what do its values leave, and which variable saves most (Chen,
// Kabanets and Saurabh, sections 3.2 and 4.1)?
Value savingsExerciseQuery(Request& request) {
  constexpr uint32_t kMostSavingsLeaves = 40;
  Instance& instance = propositional(request);
  Store& store = instance.store;
  Simplifier simplifier(store, Paper::Cks);
  const Formula given = formulaFor(Paper::Cks, instance);
  const Formula f =
      isDrawable(store, given, kMostSavingsLeaves) ? simplifier.simplify(given) : kFalse;
  if (f.isConstant()) {
    throw Error(
        Fault::Limit,
        "This exercise needs a formula of at most 40 leaves that does not simplify to a constant.");
  }
  RestrictSimplify restrictSimplify(store, simplifier);
  const std::vector<Restrictions>& collection = restrictSimplify.of(f);
  Occurrences counts(instance.variables);
  counts.count(store, f);
  const auto occurrences = [&](const Restrictions& x) { return counts.of(x.var); };
  const Restrictions* frequent = collection.data();
  Weight best;
  for (const Restrictions& x : collection) {
    if (occurrences(x) > occurrences(*frequent)) frequent = &x;
    best = std::max(best, savingsOf(store, f, x));
  }

  const auto weighed = [&](Formula g) {
    return Value::object({{"formula", shown(request, g, kLongestStepText)},
                          {"weight", toValue(Weight::of(store, g))}});
  };
  const auto detailOf = [&](const Restrictions& x) {
    return Value::object({{"occurrences", occurrences(x)},
                          {"left", Value::arrayOf(x.when, weighed)},
                          {"savings", toValue(savingsOf(store, f, x))}});
  };
  Quiz quiz{weighed(f)};
  const auto askVariable = [&](const char* asks, bool bySavings) {
    quiz.questions.push_back({asks, {}, false});
    for (const Restrictions& x : collection) {
      const bool right =
          bySavings ? savingsOf(store, f, x) == best : occurrences(x) == occurrences(*frequent);
      quiz.questions.back().answers.push_back({instance.name(x.var), right, detailOf(x)});
    }
  };
  askVariable("frequent", false);
  for (const bool value : {false, true}) {
    const Formula left = frequent->when[value ? 1 : 0];
    const Value about =
        Value::object({{"variable", instance.name(frequent->var)}, {"value", value}});
    quiz.askNumber("leaves", store.size(left), detailOf(*frequent), about);
    quiz.askNumber("twigs", store.twigs(left), detailOf(*frequent), about);
  }
  askVariable("best", true);
  quiz.gauge = {store.size(f) == store.size(given) && quiz.tempts(0) &&
                    quiz.tempts(quiz.questions.size() - 1),
                savingsOf(store, f, *frequent) == best ? 0 : 1};
  return quiz.replay(request);
}

// On how many assignments does the formula agree with a hard function, and what is its advantage?
Value agreeExerciseQuery(Request& request) {
  Instance& instance = propositional(request);
  Store& store = instance.store;
  const uint32_t n = instance.variables;
  requireFewVariables(n);
  const bool parity = request.choice("against", {"parity", "inner-product"}) == "parity";
  Formula hard = parity ? kFalse : innerProductOf(store, n);
  for (Var var = 0; parity && var < n; ++var)
    hard = folded(store, Kind::Xor, hard, store.variable(var));
  // By the formula's value, and then the hard function's.
  std::array<int, 4> counts{};
  for (uint32_t row = 0; row >> n == 0; ++row) {
    const Assignment point = pointAt(row, n);
    ++counts[(evaluate(store, instance.formula(), point) ? 2 : 0) +
             (evaluate(store, hard, point) ? 1 : 0)];
  }
  const int agreements = counts[0] + counts[3];
  const int advantage = agreements - counts[1] - counts[2];
  Quiz quiz{shown(request, hard, kLongestStepText)};
  quiz.askNumber("agreements", agreements, Value::arrayOf(counts));
  quiz.askNumber("advantage", advantage, Value::arrayOf(counts));
  quiz.gauge = {advantage != 0};
  return quiz.replay(request);
}

// What is the least G(α, σ) over all solutions and orders (Liu, Definition 2.6), and how does such
// an order begin?
Value guessesExerciseQuery(Request& request) {
  constexpr size_t kMostGuessesClauses = 60;
  ppsz::Problem problem(request);
  const uint32_t n = problem.cnf().variables;
  requireFewVariables(n);
  if (problem.cnf().clauses.size() > kMostGuessesClauses) {
    throw Error(Fault::Limit, "This exercise takes at most 60 clauses.");
  }
  std::vector<int> byFirst(n, INT32_MAX);
  for (uint32_t row = 0; row >> n == 0; ++row) {
    if (!satisfies(problem.cnf(), pointAt(row, n))) continue;
    ppsz::FewestGuesses fewest(problem.modify(), pointAt(row, n));
    for (Var var = 0; var < n; ++var) {
      const int first = fewest.stepAfter(0, var).forced() ? 0 : 1;
      byFirst[var] = std::min(byFirst[var], first + fewest.after(1U << var));
    }
  }
  const int least = *std::min_element(byFirst.begin(), byFirst.end());
  if (least == INT32_MAX) {
    throw Error(Fault::Input, "This formula has no solution, so no order leads to one.");
  }
  Quiz quiz{problem.tau()};
  quiz.askNumber("guesses", least, least);
  quiz.questions.push_back({"first", {}, false});
  for (Var var = 0; var < n; ++var) {
    quiz.questions.back().answers.push_back(
        {problem.name(var), byFirst[var] == least, byFirst[var]});
  }
  quiz.gauge = {quiz.tempts(1)};
  return quiz.replay(request);
}

}  // namespace perebor
