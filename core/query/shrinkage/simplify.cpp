#include <cmath>

#include "formula/restriction.h"
#include "query/shrinkage/queries.h"
#include "simplify/rule_names.h"
#include "simplify/simplify.h"

namespace perebor {
namespace {

constexpr uint32_t kMostLeavesDrawn = 300;
constexpr size_t kLongestStepText = 600;

// A formula on the way, and where the step that leaves it acts.
struct Stage {
  Formula f;
  std::optional<std::vector<unsigned>> place = std::nullopt;
  std::optional<Var> set = std::nullopt;
};

std::vector<Lit> literalsToSet(Request& request) {
  std::vector<Lit> literals;
  const Value* list = request.option("set");
  for (size_t i = 0; list != nullptr && i < list->items().size(); ++i) {
    const double number = list->items()[i].number();
    if (number != std::floor(number) || number == 0 ||
        std::abs(number) > request.instance().variables) {
      throw Error(Fault::Usage,
                  "The option set must list numbers of variables, negated for false.");
    }
    literals.push_back(Lit::fromDimacs(static_cast<int>(number)));
  }
  return literals;
}

// Constants are not leaves to the papers, but they are drawn.
bool isDrawable(const Store& store, Formula f) {
  std::vector<Formula> stack{f};
  for (uint32_t nodes = 1; !stack.empty() && nodes < 2 * kMostLeavesDrawn; ++nodes) {
    const Formula g = stack.back();
    stack.pop_back();
    for (unsigned i = 0; i < store.arity(g); ++i) stack.push_back(store.child(g, i));
  }
  return stack.empty() && store.size(f) <= kMostLeavesDrawn;
}

// Between steps a constant counts as a leaf of its twig, as in the proof of Lemma 2 of Chen,
// Kabanets and Saurabh. Otherwise setting a variable would seem to remove a twig that a later rule
// brings back.
bool isTwig(const Store& store, Formula f) {
  return store.arity(f) == 2 && store.isTrivial(store.child(f, 0)) &&
         store.isTrivial(store.child(f, 1));
}

int64_t twigsOf(const Store& store, Formula f) {
  int64_t twigs = 0;
  for (std::vector<Formula> stack{f}; !stack.empty();) {
    const Formula g = stack.back();
    stack.pop_back();
    twigs += isTwig(store, g) ? 1 : 0;
    for (unsigned i = 0; i < store.arity(g); ++i) stack.push_back(store.child(g, i));
  }
  return twigs;
}

Value formulaNodes(const Instance& instance, const Stage& stage) {
  constexpr const char* kKinds[] = {"constant", "literal", "and", "or", "xor", "table"};
  const Store& store = instance.store;
  struct Visit {
    Formula f;
    int parent;
    bool underLinear;
    size_t depth;
    bool onTheWay;  // to the place of the next rule
  };
  Value nodes = Value::array();
  for (std::vector<Visit> stack{{stage.f, -1, false, 0, stage.place.has_value()}};
       !stack.empty();) {
    const auto [f, parent, underLinear, depth, onTheWay] = stack.back();
    stack.pop_back();
    const bool arrived = onTheWay && depth == stage.place->size();
    const bool isSet = store.isLiteral(f) && stage.set == store.lit(f).var();
    Value node = Value::object({{"parent", parent},
                                {"kind", kKinds[static_cast<int>(store.kind(f))]},
                                {"twig", isTwig(store, f)},
                                {"linear", store.isLinear(f) && !underLinear},
                                {"next", arrived || isSet}});
    if (store.isTrivial(f)) node.set("value", f.isConstant() ? f == kTrue : !f.negated());
    if (store.isLiteral(f)) {
      node.set("name", instance.name(store.lit(f).var()));
      node.set("variable", store.lit(f).var() + 1);
    }
    if (store.kind(f) == Kind::Table) {
      const std::string hex = toHex(store.table(f));
      node.set("table", std::string((1U << (store.arity(f) - 2)) - hex.size(), '0') + hex);
    }
    for (unsigned i = store.arity(f); i-- > 0;) {
      stack.push_back({store.child(f, i), static_cast<int>(nodes.items().size()), store.isLinear(f),
                       depth + 1, onTheWay && !arrived && (*stage.place)[depth] == i});
    }
    nodes.push(std::move(node));
  }
  return nodes;
}

}  // namespace

Value simplifyQuery(Request& request) {
  Instance& instance = request.instance();
  Store& store = instance.store;
  const Paper paper = paperFor(
      request.choice("algorithm", {"auto", "santhanam", "cks", "unate", "finite-basis"}), instance);
  const Formula start = formulaFor(paper, instance);
  if (!isDrawable(store, start)) {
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
    const Weight w{store.size(f), twigsOf(store, f)};
    step.set("twigs", w.twigs);
    step.set("weight", basis.family == Basis::Family::DeMorgan ? w.approximate() : measures.weight);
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
       {"nodes", formulaNodes(instance, stages[drawn])}});
}

}  // namespace perebor
