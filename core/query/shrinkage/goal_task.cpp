#include "query/call/exercise.h"
#include "query/call/written_formula.h"
#include "query/shrinkage/drawn_formula.h"
#include "query/shrinkage/queries.h"
#include "shrinkage/by_hand/goals.h"
#include "text/write/write.h"

namespace perebor {
namespace {

// A move is a formula's text.
class GoalTask final : public Task {
 public:
  explicit GoalTask(Request& request)
      : request_(request),
        instance_(propositional(request)),
        run_(request, exerciseAlgorithm(request), PaperRun::Cut::None),
        goals_(*run_.rule, run_.root, request.monitor()) {}

  Mark play(std::string_view move) override {
    Formula f;
    Tally tally;
    try {
      WrittenFormula written(move, instance_);
      written.refuseStrangers();
      f = written.copyInto(instance_.store);
      tally = goals_.tallyOf(f);
    } catch (const Error& error) {
      return unread(Value::object({{"kind", "unread"}, {"message", error.what()}}));
    }
    const char* goal = goalName();
    const bool right = goals_.offer(tally);
    return {right, Value::object({{"kind", right ? "met" : "missed"},
                                  {"goal", goal},
                                  {"formula", shown(request_, f, kLongestStepText)},
                                  {"count", tally.count},
                                  {"leaves", tally.leaves}})};
  }

  bool done() const override { return goals_.goal() == TreeGoals::Goal::None; }

  Value position() override {
    Value names = Value::array();
    for (Var var = 0; var < instance_.variables; ++var) names.push(instance_.name(var));
    return Value::object({{"algorithm", run_.algorithm},
                          {"names", std::move(names)},
                          {"count", goals_.given().count},
                          {"leaves", goals_.given().leaves},
                          {"fewest", goals_.fewest()},
                          {"goal", done() ? Value() : goalName()}});
  }

  std::string modelMove() override {
    return writeFormula(instance_, goals_.modelAnswer(), Style::Plain);
  }

  Value hint() override { return Value::object({{"kind", "hint"}, {"goal", goalName()}}); }

  Gauge gauge() override {
    const bool asksBoth = goals_.goal() == TreeGoals::Goal::Fewest && goals_.fewest() > 1;
    return {asksBoth, 0, goals_.given().count.convert_to<int>()};
  }

 private:
  const char* goalName() const {
    return goals_.goal() == TreeGoals::Goal::Fewest ? "fewest" : "most";
  }

  Request& request_;
  Instance& instance_;
  PaperRun run_;
  TreeGoals goals_;
};

}  // namespace

Value goalExerciseQuery(Request& request) {
  return replayExercise(request, [&] { return std::make_unique<GoalTask>(request); });
}

}  // namespace perebor
