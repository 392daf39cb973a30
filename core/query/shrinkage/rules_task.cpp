#include <algorithm>

#include "query/call/exercise.h"
#include "query/shrinkage/drawn_formula.h"
#include "query/shrinkage/queries.h"
#include "shrinkage/by_hand/rules.h"
#include "simplify/rule_names.h"

namespace perebor {
namespace {

constexpr std::string_view kNoRuleApplies = "done";

// Simplify by hand. A move is a place and a rule's label, as in `3:1(c)`, or `done`.
class RulesTask final : public Task {
 public:
  explicit RulesTask(Request& request)
      : request_(request),
        store_(propositional(request).store),
        paper_(paperOfRules(request)),
        hand_{store_, paper_, formulaFor(paper_, request.instance()), literalsToSet(request)} {}

  Mark play(std::string_view move) override {
    if (move == kNoRuleApplies) {
      done_ = !hand_.modelStep();
      return {done_, Value::object({{"kind", done_ ? "simplified" : "unfinished"},
                                    {"formula", text(places()[0].f)},
                                    {"places", openPlaces()}})};
    }
    for (size_t at = 0; at < places().size(); ++at) {
      const std::string place = std::to_string(at) + ':';
      if (move.starts_with(place) && !store_.isTrivial(places()[at].f)) {
        return apply(at, move.substr(place.size()));
      }
    }
    return {false, Value::object({{"kind", "no-gate"}})};
  }

  bool done() const override { return done_; }

  Value position() override {
    const Instance& instance = request_.instance();
    const auto describe = [&](Lit lit) {
      return Value::object({{"variable", instance.name(lit.var())}, {"value", lit.positive()}});
    };
    return Value::object(
        {{"algorithm", nameOf(paper_)},
         {"set", Value::arrayOf(hand_.set(), describe)},
         {"nodes", formulaNodes(instance, places(), [](size_t) { return false; })},
         {"formulas", Value::arrayOf(places(), [&](const Place& at) { return text(at.f); })}});
  }

  std::string modelMove() override {
    const auto step = hand_.modelStep();
    if (!step) return std::string(kNoRuleApplies);
    return std::to_string(step->place) + ':' +
           std::string(labelOf(step->rule, paper_, store_, step->before));
  }

  Value hint() override {
    const auto step = hand_.modelStep();
    return Value::object({{"kind", "look"}, {"at", step ? text(step->before) : Value()}});
  }

  Gauge gauge() override {
    const int steps = playOut() - 1;
    return {steps >= 2 && !places()[0].f.isConstant(), steps};
  }

 private:
  std::string text(Formula f) { return shown(request_, f, kLongestStepText); }

  const std::vector<Place>& places() const { return hand_.places(); }

  int64_t openPlaces() const {
    return std::count_if(places().begin(), places().end(),
                         [&](const Place& at) { return hand_.someRuleAppliesAt(at); });
  }

  Mark apply(size_t at, std::string_view label) {
    const Formula before = places()[at].f;
    const std::optional<Formula> after = hand_.apply(at, label);
    Value why = Value::object(
        {{"kind", after ? "applied" : "no-match"}, {"rule", label}, {"before", text(before)}});
    if (after) {
      why.set("after", text(*after));
    } else {
      why.set("nodes", formulaNodes(request_.instance(), placesOf(store_, before),
                                    [](size_t) { return false; }));
      why.set("another", hand_.someRuleAppliesAt(places()[at]));
    }
    return {after.has_value(), std::move(why)};
  }

  Request& request_;
  Store& store_;
  Paper paper_;
  SimplifyByHand hand_;
  bool done_ = false;
};

}  // namespace

Value rulesExerciseQuery(Request& request) {
  return replayExercise(request, [&] { return std::make_unique<RulesTask>(request); });
}

}  // namespace perebor
