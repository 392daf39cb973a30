#include <algorithm>

#include "formula/restriction.h"
#include "query/shrinkage/drawn_formula.h"
#include "query/shrinkage/queries.h"
#include "simplify/rule_names.h"
#include "simplify/simplify.h"

namespace perebor {
namespace {

constexpr uint32_t kMostLeavesDrawn = 300;

// A formula on the way, and where the step that leaves it acts.
struct Stage {
  Formula f;
  std::optional<size_t> place = std::nullopt;
  std::optional<Var> set = std::nullopt;
};

bool hasConstantLeaf(const Store& store, Formula f) {
  const std::vector<Place> places = placesOf(store, f);
  return std::any_of(places.begin() + 1, places.end(),
                     [](const Place& place) { return place.f.isConstant(); });
}

}  // namespace

Value simplifyQuery(Request& request) {
  Instance& instance = request.instance();
  Store& store = instance.store;
  const Paper paper = paperOfRules(request);
  const Formula start = formulaFor(paper, instance);
  if (!isDrawable(store, start, kMostLeavesDrawn)) {
    throw Error(Fault::Limit, "The rules are shown one at a time up to a limit of " +
                                  std::to_string(kMostLeavesDrawn) + " leaves.");
  }
  const Basis basis{familyOf(paper), basisOf(store, start).k};

  std::vector<Stage> stages;
  Value steps = Value::array();
  Postorder scratch;
  const auto arrive = [&](Formula f, Value step) {
    const Measures measures = measuresOf(store, f, basis, scratch);
    step.set("formula", shown(request, f, kLongestStepText));
    step.set("size", measures.size);
    // Chen, Kabanets and Saurabh define no weight while a constant is a leaf (section 2).
    const bool weighed = paper != Paper::Cks || !hasConstantLeaf(store, f);
    step.set("weight", weighed ? measures.weight : Value());
    steps.push(std::move(step));
    stages.push_back({f});
  };
  Simplifier simplifier(store, paper);
  const auto simplify = [&] {
    while (const std::optional<Simplifier::Step> step = simplifier.step(stages.back().f)) {
      stages.back().place = step->place;
      arrive(step->whole,
             Value::object({{"kind", "rule"},
                            {"rule", labelOf(step->rule, paper, store, step->before)},
                            {"pattern", patternOf(step->rule, store, step->before)},
                            {"before", shown(request, step->before, kLongestStepText)},
                            {"after", shown(request, step->after, kLongestStepText)}}));
    }
  };

  arrive(start, Value::object({{"kind", "start"}}));
  simplify();
  size_t index = 0;
  for (const Lit lit : literalsToSet(request)) {
    stages.back().set = lit.var();
    arrive(substituted(store, stages.back().f, lit),
           Value::object({{"kind", "set"}, {"index", index++}}));
    simplify();
  }

  const auto last = static_cast<int64_t>(stages.size()) - 1;
  const int64_t drawn = std::min(request.integer("step", 0, INT32_MAX).value_or(last), last);
  const Stage& stage = stages[drawn];
  const std::vector<Place> places = placesOf(store, stage.f);
  const auto isNext = [&](size_t at) {
    const Formula f = places[at].f;
    return stage.place == at || (store.isLiteral(f) && stage.set == store.lit(f).var());
  };
  return Value::object(
      {{"algorithm", nameOf(paper)},
       {"variables",
        Value::arrayOf(
            variablesOf(store, start),
            [&](Var var) {
              return Value::object({{"name", instance.name(var)}, {"variable", var + 1}});
            })},
       {"steps", std::move(steps)},
       {"step", drawn},
       {"nodes", formulaNodes(instance, places, isNext)}});
}

}  // namespace perebor
