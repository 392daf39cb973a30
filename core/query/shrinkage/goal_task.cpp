#include "query/call/exercise.h"
#include "query/shrinkage/drawn_formula.h"
#include "query/shrinkage/queries.h"
#include "shrinkage/extremes.h"
#include "shrinkage/walk.h"
#include "text/read.h"
#include "text/write/write.h"

namespace perebor {
namespace {

constexpr uint32_t kMostGoalVariables = 10;
constexpr uint32_t kLargestGoalAnswer = 200;
constexpr uint32_t kLargestRewritten = 20'000;

// Asks for formulas over the instance's variables. The first has as many models as the instance and
// the fewest leaves, unless the instance is such a one itself. The second has all 2^n leaves. A
// move is a formula's text.
class GoalTask final : public Task {
 public:
  explicit GoalTask(Request& request)
      : request_(request),
        instance_(propositional(request)),
        run_(request, exerciseAlgorithm(request), PaperRun::Cut::None),
        n_(instance_.variables) {
    if (n_ == 0 || n_ > kMostGoalVariables) {
      throw Error(Fault::Limit, "This exercise needs a formula of 1 to 10 variables.");
    }
    given_ = walk(*run_.rule, run_.root, request.monitor());
    models_ = given_.count.convert_to<uint64_t>();
    fewest_ = tallyOf(pathWithModels(instance_.store, n_, models_)).leaves;
    goal_ = fewest_ < given_.leaves ? Goal::Fewest : Goal::Most;
  }

  Mark play(std::string_view move) override {
    Formula f;
    try {
      f = formulaIn(move);
    } catch (const Error& error) {
      return {false, Value::object({{"kind", "unread"}, {"message", error.what()}})};
    }
    const Tally tally = tallyOf(f);
    const bool right = goal_ == Goal::Fewest
                           ? tally.count == given_.count && tally.leaves <= fewest_
                           : tally.leaves == uint64_t{1} << n_;
    Value why = Value::object({{"kind", right ? "met" : "missed"},
                               {"goal", goalName()},
                               {"formula", shown(request_, f, kLongestStepText)},
                               {"count", tally.count},
                               {"leaves", tally.leaves}});
    if (right) goal_ = goal_ == Goal::Fewest ? Goal::Most : Goal::None;
    return {right, std::move(why)};
  }

  bool done() const override { return goal_ == Goal::None; }

  Value position() override {
    Value names = Value::array();
    for (Var var = 0; var < n_; ++var) names.push(instance_.name(var));
    return Value::object({{"algorithm", run_.algorithm},
                          {"names", std::move(names)},
                          {"count", given_.count},
                          {"leaves", given_.leaves},
                          {"fewest", fewest_},
                          {"goal", done() ? Value() : goalName()}});
  }

  std::string modelMove() override {
    Store& store = instance_.store;
    const Formula f =
        goal_ == Goal::Fewest ? pathWithModels(store, n_, models_) : parityOfAll(store, n_);
    return writeFormula(instance_, f, Style::Plain);
  }

  Value hint() override { return Value::object({{"kind", "hint"}, {"goal", goalName()}}); }

 private:
  enum class Goal : uint8_t { Fewest, Most, None };

  const char* goalName() const { return goal_ == Goal::Fewest ? "fewest" : "most"; }

  Formula inDeMorgan(Formula f) {
    return rewrittenInto(instance_.store, f, Basis::Family::DeMorgan);
  }
  Tally tallyOf(Formula f) {
    return walk(*run_.rule, run_.rule->root(inDeMorgan(f)), request_.monitor());
  }

  Formula variableNamed(const std::string& name) {
    for (Var var = 0; var < n_; ++var) {
      if (instance_.name(var) == name) return instance_.store.variable(var);
    }
    throw Error(Fault::Input, name + " is not one of this formula’s variables.");
  }

  // The formula of a text, over the instance's variables of the same names.
  Formula formulaIn(std::string_view text) {
    Instance answer = read(text);
    const Formula root = answer.formula();
    const Store& from = answer.store;
    Store& to = instance_.store;
    if (answer.prefix) throw Error(Fault::Input, "The formula must have no quantifiers.");
    const auto leaf = [&](Formula g) -> std::optional<Formula> {
      if (from.isLiteral(g)) return variableNamed(answer.name(from.lit(g).var()));
      return g.isConstant() ? std::optional(g) : std::nullopt;
    };
    const auto gate = [&](Formula g, std::span<const Formula> inputs) {
      if (from.kind(g) == Kind::Table) return to.gate(from.table(g), inputs);
      return to.binary(from.kind(g), inputs[0], inputs[1]);
    };
    const Formula f = Rewriter().run(from, root, leaf, gate);
    if (!isDrawable(to, f, kLargestGoalAnswer) || to.size(inDeMorgan(f)) > kLargestRewritten) {
      throw Error(Fault::Limit, "That formula is too large for this exercise.");
    }
    return f;
  }

  Request& request_;
  Instance& instance_;
  PaperRun run_;
  uint32_t n_;
  Tally given_;
  uint64_t models_ = 0;
  uint64_t fewest_ = 0;
  Goal goal_ = Goal::Fewest;
};

}  // namespace

Value goalExerciseQuery(Request& request) {
  return replayExercise(request, [&] { return std::make_unique<GoalTask>(request); });
}

}  // namespace perebor
