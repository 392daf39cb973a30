// The exercises of running a try and of finding a good order.
#include <algorithm>
#include <charconv>

#include "formula/model_check.h"
#include "query/call/exercise.h"
#include "query/ppsz/problem.h"

namespace perebor::ppsz {
namespace {

constexpr uint32_t kMostTaskVariables = 14;
constexpr size_t kMostTaskClauses = 60;

void checkTaskSize(const Problem& problem) {
  if (problem.cnf().variables > kMostTaskVariables ||
      problem.cnf().clauses.size() > kMostTaskClauses) {
    throw Error(Fault::Limit, "This exercise takes at most 14 variables and 60 clauses.");
  }
}

// Numbers from 1 to `most` between dots, as distinct indices. Empty if the text is anything else.
std::vector<uint32_t> indicesIn(std::string_view text, size_t most) {
  std::vector<uint32_t> indices;
  while (!text.empty()) {
    const std::string_view word = text.substr(0, text.find('.'));
    uint32_t number = 0;
    const char* end = std::from_chars(word.data(), word.data() + word.size(), number).ptr;
    if (end != word.data() + word.size() || number < 1 || number > most) return {};
    const auto place = std::lower_bound(indices.begin(), indices.end(), number - 1);
    if (place == indices.end() || *place != number - 1) indices.insert(place, number - 1);
    text.remove_prefix(std::min(text.size(), word.size() + 1));
  }
  return indices;
}

// Values for `lit` and the other unset variables of the clauses, that satisfy them in F_a.
std::optional<std::vector<Lit>> modelWith(const Restricted& formula, const Reason& clauses,
                                          Lit lit) {
  uint32_t open = 0;
  for (const uint32_t clause : clauses) {
    for (const Lit one : formula.clauses()[clause]) {
      if (!formula.isSet(one.var()) && one.var() != lit.var()) open |= 1U << one.var();
    }
  }
  uint32_t row = 0;
  const auto isTrue = [&](Lit one) {
    if ((open >> one.var() & 1) == 0) return one == lit || formula.isTrue(one);
    return ((row >> one.var() & 1) != 0) == one.positive();
  };
  const auto holds = [&](uint32_t clause) {
    const Clause literals = formula.clauses()[clause];
    return std::any_of(literals.begin(), literals.end(), isTrue);
  };
  while (!std::all_of(clauses.begin(), clauses.end(), holds)) {
    if (row == open) return std::nullopt;
    row = (row - open) & open;
  }
  std::vector<Lit> model{lit};
  for (Var var = 0; var < formula.variables(); ++var) {
    if ((open >> var & 1) != 0) model.emplace_back(var, (row >> var & 1) != 0);
  }
  return model;
}

Value tryWhy(const char* kind, Lit lit, const Reason& clauses = {},
             const std::vector<Lit>& model = {}) {
  return Value::object({{"kind", kind},
                        {"literal", lit.dimacs()},
                        {"clauses", numbersOf(clauses)},
                        {"model", numbersOf(model)}});
}

// A move is g0 or g1 for a guess, or f0 or f1 and the clauses, as in f1.2.5. A variable that is
// forced both ways takes a move for each, and ends the try.
class TryTask final : public Task {
 public:
  explicit TryTask(Problem& problem)
      : problem_(problem), formula_(problem.modify().formula()), chosen_(problem.chosenTry()) {
    chosen_.bits.resize(chosen_.order.size());
    formula_.keep(0);
    if (formula_.hasEmptyClause()) {
      throw Error(Fault::Input, "This formula has an empty clause, so a try has no steps.");
    }
    run_.outcome = chosen_.order.empty() ? Outcome::Solution : Outcome::OutOfBits;
  }

  Mark play(std::string_view move) override {
    if (move == "g0" || move == "g1") return guess(next(move == "g1"));
    const bool forces = move.starts_with("f0.") || move.starts_with("f1.");
    const Reason clauses = forces ? indicesIn(move.substr(3), formula_.clauses().size()) : Reason();
    if (clauses.empty()) return {false, tryWhy("no-clauses", next(true))};
    return force(next(move[1] == '1'), clauses);
  }

  bool done() const override { return run_.outcome != Outcome::OutOfBits; }

  Value position() override {
    Value result = tryResult(problem_, run_, chosen_);
    const bool halfway = run_.reasonForTrue.empty() != run_.reasonForFalse.empty();
    result.set("forcedTo", halfway ? Value(run_.reasonForFalse.empty()) : Value());
    return result;
  }

  std::string modelMove() override {
    const Step step = modelStep();
    std::string move = step.forced() ? "f" : "g";
    move += step.literal.positive() ? '1' : '0';
    for (const uint32_t clause : step.reason) move += "." + std::to_string(clause + 1);
    return move;
  }

  Value hint() override {
    const Step step = modelStep();
    if (!step.forced()) return tryWhy("guess-hint", next(true));
    return tryWhy("force-hint", next(true), {step.reason[0]});
  }

 private:
  Lit next(bool value) const { return {chosen_.order[run_.steps.size()], value}; }
  Reason& given(Lit lit) { return lit.positive() ? run_.reasonForTrue : run_.reasonForFalse; }

  Step modelStep() {
    for (const Lit lit : {next(true), next(false)}) {
      Reason reason = problem_.modify().implication().reason(lit);
      if (!reason.empty() && given(lit).empty()) return {lit, std::move(reason)};
    }
    return {next(chosen_.bits[guesses_]), {}};
  }

  void take(Lit lit, Reason reason) {
    run_.steps.push_back({lit, std::move(reason)});
    formula_.add(lit);
    if (run_.steps.size() == chosen_.order.size()) run_.outcome = Outcome::Solution;
  }

  Mark guess(Lit lit) {
    const Step step = modelStep();
    if (step.forced()) return {false, tryWhy("not-guessed", next(true), step.reason)};
    if (step.literal != lit) return {false, tryWhy("wrong-bit", step.literal)};
    ++guesses_;
    take(lit, {});
    return {true, tryWhy("guessed", lit)};
  }

  Mark force(Lit lit, const Reason& clauses) {
    if (!given(lit).empty()) return {false, tryWhy("repeated", lit)};
    if (clauses.size() > problem_.tau()) return {false, tryWhy("too-many", lit, clauses)};
    if (const auto model = modelWith(formula_, clauses, ~lit)) {
      return {false, tryWhy("not-implied", lit, clauses, *model)};
    }
    if (!modelWith(formula_, clauses, lit)) return {false, tryWhy("contradictory", lit, clauses)};
    if (problem_.modify().implication().implies(~lit)) {
      given(lit) = clauses;
      if (!given(~lit).empty()) run_.outcome = Outcome::Conflict;
    } else {
      take(lit, clauses);
    }
    return {true, tryWhy("forced", lit, clauses)};
  }

  Problem& problem_;
  Restricted& formula_;
  Try chosen_;
  Trace run_;  // out of bits until it ends, since the student supplies them
  size_t guesses_ = 0;
};

// The fewest guesses that lead to one solution, from each set of variables that are set as in it.
class FewestGuesses {
 public:
  FewestGuesses(Modify& modify, Assignment solution)
      : modify_(modify), solution_(std::move(solution)), known_(1U << solution_.size(), -1) {
    known_.back() = 0;
  }

  Lit literal(Var var) const { return {var, solution_[var]}; }

  void restrictTo(uint32_t set) {
    modify_.formula().keep(0);
    for (Var var = 0; var < solution_.size(); ++var) {
      if ((set >> var & 1) != 0) modify_.formula().add(literal(var));
    }
  }

  // A forced variable stays forced and helps the others, so nothing is lost by taking it first.
  // The recursion is at most kMostTaskVariables deep.
  int from(uint32_t set) {
    if (known_[set] >= 0) return known_[set];
    restrictTo(set);
    for (Var var = 0; var < solution_.size(); ++var) {
      if ((set >> var & 1) == 0 && modify_.implication().implies(literal(var))) {
        return known_[set] = from(set | 1U << var);
      }
    }
    int fewest = kMostTaskVariables;
    for (Var var = 0; var < solution_.size(); ++var) {
      if ((set >> var & 1) == 0) fewest = std::min(fewest, 1 + from(set | 1U << var));
    }
    return known_[set] = fewest;
  }

 private:
  Modify& modify_;
  Assignment solution_;
  std::vector<int> known_;
};

// A move is the next variable's number. It is right if the goal can still be met.
class OrderTask final : public Task {
 public:
  OrderTask(Problem& problem, FewestGuesses& fewest, int goal)
      : problem_(problem), fewest_(fewest), goal_(goal), variables_(problem.cnf().variables) {}

  Mark play(std::string_view move) override {
    const std::vector<uint32_t> named = indicesIn(move, variables_);
    if (named.size() != 1 || isSet(named[0])) return {false, why("absent", {}, 0)};
    const Step step = stepOf(named[0]);
    const int least = leastWith(step);
    if (least > goal_) return {false, why("too-early", step, least)};
    set_ |= 1U << named[0];
    guesses_ += step.forced() ? 0 : 1;
    run_.steps.push_back(step);
    return {true, why("placed", step, least)};
  }

  bool done() const override { return run_.steps.size() == variables_; }

  Value position() override {
    Try chosen;
    for (const Step& step : run_.steps) {
      chosen.order.push_back(step.literal.var());
      if (!step.forced()) chosen.bits.push_back(step.literal.positive());
    }
    Bits solution;
    for (Var var = 0; var < variables_; ++var) {
      if (!isSet(var)) chosen.order.push_back(var);
      solution.push_back(fewest_.literal(var).positive());
    }
    fewest_.restrictTo(set_);
    run_.outcome = done() ? Outcome::Solution : Outcome::OutOfBits;
    Value result = tryResult(problem_, run_, chosen);
    result.set("goal", goal_);
    result.set("solution", digitsOf(solution));
    return result;
  }

  std::string modelMove() override { return std::to_string(modelStep().literal.var() + 1); }

  Value hint() override {
    const Step step = modelStep();
    return why("hint", step, leastWith(step));
  }

 private:
  bool isSet(Var var) const { return (set_ >> var & 1) != 0; }

  Step stepOf(Var var) {
    fewest_.restrictTo(set_);
    return {fewest_.literal(var), problem_.modify().implication().reason(fewest_.literal(var))};
  }

  int leastWith(const Step& step) {
    return guesses_ + (step.forced() ? 0 : 1) + fewest_.from(set_ | 1U << step.literal.var());
  }

  // A forced variable if there is one, and else the best guess.
  Step modelStep() {
    std::optional<Step> best;
    for (Var var = 0; var < variables_; ++var) {
      if (isSet(var)) continue;
      Step step = stepOf(var);
      if (step.forced()) return step;
      if (!best || leastWith(step) < leastWith(*best)) best = std::move(step);
    }
    return best.value_or(Step{});
  }

  Value why(const char* kind, const std::optional<Step>& step, int least) const {
    return Value::object(
        {{"kind", kind}, {"step", step ? problem_.step(*step) : Value()}, {"least", least}});
  }

  Problem& problem_;
  FewestGuesses& fewest_;
  int goal_;
  uint32_t variables_;
  Trace run_;
  uint32_t set_ = 0;
  int guesses_ = 0;
};

// Not the solver's choice, which may change: a link holds a student's moves towards this one.
Assignment firstSolution(const Cnf& cnf) {
  Assignment values(cnf.variables);
  for (uint32_t row = 0; row >> cnf.variables == 0; ++row) {
    for (Var var = 0; var < cnf.variables; ++var) values[var] = (row >> var & 1) != 0;
    if (satisfies(cnf, values)) return values;
  }
  throw Error(Fault::Input, "This formula has no solution, so no order leads to one.");
}

}  // namespace

Value tryExerciseQuery(Request& request) {
  Problem problem(request);
  checkTaskSize(problem);
  return replayExercise(request, [&] { return std::make_unique<TryTask>(problem); });
}

Value orderExerciseQuery(Request& request) {
  Problem problem(request);
  checkTaskSize(problem);
  const bool follows = request.option("follow") != nullptr;
  FewestGuesses fewest(problem.modify(),
                       follows ? problem.followed() : firstSolution(problem.cnf()));
  const int least = fewest.from(0);
  const auto goal =
      static_cast<int>(request.integer("goal", 0, kMostTaskVariables).value_or(least));
  if (goal < least) {
    throw Error(Fault::Usage,
                "No order meets this goal: the fewest guesses that reach the "
                "solution are " +
                    std::to_string(least) + ".");
  }
  return replayExercise(request,
                        [&] { return std::make_unique<OrderTask>(problem, fewest, goal); });
}

}  // namespace perebor::ppsz
