#include <algorithm>

#include "formula/restriction.h"
#include "query/call/exercise.h"
#include "query/shrinkage/drawn_formula.h"
#include "query/shrinkage/queries.h"
#include "shrinkage/occurrences.h"
#include "simplify/rule_names.h"
#include "simplify/simplify.h"

namespace perebor {
namespace {

constexpr uint32_t kMostLeavesByHand = 40;
constexpr std::string_view kNoRuleApplies = "done";

// Simplify by hand. A move is a place and a rule's label, as in `3:1(c)`, or `done`.
class RulesTask final : public Task {
 public:
  explicit RulesTask(Request& request)
      : request_(request), store_(propositional(request).store), paper_(paperOfRules(request)) {
    Formula f = formulaFor(paper_, request.instance());
    if (!isDrawable(store_, f, kMostLeavesByHand)) {
      throw Error(Fault::Limit, "To be simplified by hand, a formula may have at most " +
                                    std::to_string(kMostLeavesByHand) + " leaves.");
    }
    set_ = literalsToSet(request);
    if (set_.empty() && !store_.isTrivial(f) && Simplifier(store_, paper_).simplify(f) == f) {
      Occurrences occurrences(request.instance().variables);
      occurrences.count(store_, f);
      set_.emplace_back(occurrences.mostFrequent(), false);
    }
    for (const Lit lit : set_) f = substituted(store_, f, lit);
    places_ = placesOf(store_, f);
  }

  Mark play(std::string_view move) override {
    if (move == kNoRuleApplies) {
      done_ = !next();
      return {done_, Value::object({{"kind", done_ ? "simplified" : "unfinished"},
                                    {"formula", text(places_[0].f)},
                                    {"places", openPlaces()}})};
    }
    for (size_t at = 0; at < places_.size(); ++at) {
      const std::string place = std::to_string(at) + ':';
      if (move.starts_with(place) && !store_.isTrivial(places_[at].f)) {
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
         {"set", Value::arrayOf(set_, describe)},
         {"nodes", formulaNodes(instance, places_, [](size_t) { return false; })},
         {"formulas", Value::arrayOf(places_, [&](const Place& at) { return text(at.f); })}});
  }

  std::string modelMove() override {
    const auto step = next();
    if (!step) return std::string(kNoRuleApplies);
    return std::to_string(step->place) + ':' +
           std::string(labelOf(step->rule, paper_, store_, step->before));
  }

  Value hint() override {
    const auto step = next();
    return Value::object({{"kind", "look"}, {"at", step ? text(step->before) : Value()}});
  }

 private:
  std::string text(Formula f) { return shown(request_, f, kLongestStepText); }

  std::optional<Simplifier::Step> next() { return Simplifier(store_, paper_).step(places_[0].f); }

  int64_t openPlaces() {
    return std::count_if(places_.begin(), places_.end(),
                         [&](const Place& at) { return !matchesAt(store_, paper_, at.f).empty(); });
  }

  Mark apply(size_t at, std::string_view label) {
    const Formula before = places_[at].f;
    const std::vector<Match> matches = matchesAt(store_, paper_, before);
    const auto match = std::find_if(matches.begin(), matches.end(), [&](const Match& one) {
      return labelOf(one.rule, paper_, store_, before) == label;
    });
    const bool right = match != matches.end();
    Value why = Value::object(
        {{"kind", right ? "applied" : "no-match"}, {"rule", label}, {"before", text(before)}});
    if (right) {
      why.set("after", text(match->after));
      places_ = placesOf(store_, replacedAt(store_, places_, at, match->after));
    } else {
      why.set("nodes", formulaNodes(request_.instance(), placesOf(store_, before),
                                    [](size_t) { return false; }));
      why.set("another", !matches.empty());
    }
    return {right, std::move(why)};
  }

  Request& request_;
  Store& store_;
  Paper paper_;
  std::vector<Lit> set_;
  std::vector<Place> places_;
  bool done_ = false;
};

}  // namespace

Value rulesExerciseQuery(Request& request) {
  return replayExercise(request, [&] { return std::make_unique<RulesTask>(request); });
}

}  // namespace perebor
