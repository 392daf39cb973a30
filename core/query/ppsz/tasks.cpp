// The exercises of running a try and of finding a good order: moves as text, and marks as values.
#include <algorithm>
#include <charconv>

#include "ppsz/exercises/order_by_hand.h"
#include "ppsz/exercises/try_by_hand.h"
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

Value tryWhy(const char* kind, Lit lit, const Reason& clauses = {},
             const std::vector<Lit>& model = {}) {
  return Value::object({{"kind", kind},
                        {"literal", lit.dimacs()},
                        {"clauses", numbersOf(clauses)},
                        {"model", numbersOf(model)}});
}

// A move is g0 or g1 for a guess, or f0 or f1 and the clauses, as in f1.2.5.
class TryTask final : public Task {
 public:
  explicit TryTask(Problem& problem)
      : problem_(problem), try_(problem.modify(), problem.chosenTry()) {}

  Mark play(std::string_view move) override {
    if (move == "g0" || move == "g1") return markOf(try_.guess(move == "g1"));
    const bool forces = move.starts_with("f0.") || move.starts_with("f1.");
    const Reason clauses =
        forces ? indicesIn(move.substr(3), problem_.cnf().clauses.size()) : Reason();
    if (clauses.empty()) return unread(tryWhy("no-clauses", try_.next(true)));
    return markOf(try_.force(move[1] == '1', clauses));
  }

  bool done() const override { return try_.done(); }

  Value position() override {
    const Trace& run = try_.run();
    Value result = tryResult(problem_, run, try_.chosen());
    const bool halfway = run.reasonForTrue.empty() != run.reasonForFalse.empty();
    result.set("forcedTo", halfway ? Value(run.reasonForFalse.empty()) : Value());
    return result;
  }

  std::string modelMove() override {
    const Step step = try_.modelStep();
    std::string move = step.forced() ? "f" : "g";
    move += step.literal.positive() ? '1' : '0';
    for (const uint32_t clause : step.reason) move += "." + std::to_string(clause + 1);
    return move;
  }

  Value hint() override {
    const std::optional<uint32_t> clause = try_.clauseToStartFrom();
    return clause ? tryWhy("force-hint", try_.next(true), {*clause})
                  : tryWhy("guess-hint", try_.next(true));
  }

  // A reason of several clauses counts double.
  Gauge gauge() override {
    playOut();
    int effort = 0;
    bool guesses = false;
    for (const Step& step : try_.run().steps) {
      effort += std::min(static_cast<int>(step.reason.size()), 2);
      guesses |= !step.forced();
    }
    return {guesses && effort > 0, effort};
  }

 private:
  static Mark markOf(const TryByHand::Verdict& verdict) {
    static constexpr const char* kKinds[] = {"forced",      "guessed",     "wrong-bit",
                                             "not-guessed", "not-implied", "contradictory",
                                             "too-many",    "repeated"};
    const auto& [kind, literal, clauses, model] = verdict;
    return {verdict.right(), tryWhy(kKinds[static_cast<int>(kind)], literal, clauses, model)};
  }

  Problem& problem_;
  TryByHand try_;
};

// A move is the next variable's number.
class OrderTask final : public Task {
 public:
  OrderTask(Problem& problem, FewestGuesses& fewest, int goal)
      : problem_(problem), solution_(fewest.solution()), goal_(goal), order_(fewest, goal) {}

  Mark play(std::string_view move) override {
    const std::vector<uint32_t> named = indicesIn(move, solution_.size());
    if (named.size() != 1 || order_.isPlaced(named[0])) return {false, why("absent", {}, 0)};
    const auto [step, least, right] = order_.place(named[0]);
    return {right, why(right ? "placed" : "too-early", problem_.step(step), least)};
  }

  bool done() const override { return order_.done(); }

  Value position() override {
    Value result = tryResult(problem_, order_.run(), order_.chosen());
    result.set("goal", goal_);
    result.set("solution", digitsOf(solution_));
    return result;
  }

  std::string modelMove() override { return std::to_string(order_.best().step.literal.var() + 1); }

  Value hint() override {
    const OrderByHand::Verdict best = order_.best();
    return why("hint", problem_.step(best.step), best.least);
  }

  Gauge gauge() override {
    bool tempts = false;
    for (Var var = 0; var < solution_.size(); ++var) tempts |= !order_.judge(var).right;
    return {tempts, done() ? 0 : order_.best().least};
  }

 private:
  static Value why(const char* kind, const Value& step, int least) {
    return Value::object({{"kind", kind}, {"step", step}, {"least", least}});
  }

  Problem& problem_;
  const Assignment& solution_;
  int goal_;
  OrderByHand order_;
};

}  // namespace

Value tryExerciseQuery(Request& request) {
  Problem problem(request);
  checkTaskSize(problem);
  return replayExercise(request, [&] { return std::make_unique<TryTask>(problem); });
}

Value orderExerciseQuery(Request& request) {
  Problem problem(request);
  checkTaskSize(problem);
  const std::optional<Assignment> solution =
      request.option("follow") != nullptr ? problem.followed() : leastSolution(problem.cnf());
  if (!solution)
    throw Error(Fault::Input, "This formula has no solution, so no order leads to one.");
  FewestGuesses fewest(problem.modify(), *solution);
  const int least = fewest.after(0);
  const auto goal =
      static_cast<int>(request.integer("goal", 0, kMostTaskVariables).value_or(least));
  if (goal < least) {
    throw Error(Fault::Usage, "No order meets this goal: the least number of guesses is " +
                                  std::to_string(least) + ".");
  }
  return replayExercise(request,
                        [&] { return std::make_unique<OrderTask>(problem, fewest, goal); });
}

}  // namespace perebor::ppsz
