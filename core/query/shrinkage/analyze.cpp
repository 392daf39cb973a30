#include "query/shrinkage/queries.h"
#include "simplify/savings.h"
#include "simplify/solo_structure.h"
#include "support/limits.h"

namespace perebor {
namespace {

constexpr size_t kLongestRestriction = 2000;
constexpr uint64_t kMostRestrictions = 1'000'000;
constexpr size_t kMostVariablesListed = 10'000;

// RestrictSimplify keeps two formulas for each variable of each subformula.
bool savingsAreInReach(const Store& store, Formula f) {
  const size_t variables = variablesOf(store, f).size();
  uint64_t entries = 0;
  Postorder postorder;
  for (const Formula g : postorder.of(store, f))
    entries += std::min<size_t>(store.size(g), variables);
  return entries <= kMostRestrictions && variables <= kMostVariablesListed;
}

Value soloValue(Request& request, const std::vector<Restrictions>& collection) {
  Store& store = request.instance().store;
  const SoloStructure solo = soloStructureOf(store, collection);
  const auto written = [&](Lit lit) {
    return shown(request, store.literal(lit), kLongestRestriction);
  };
  return Value::object(
      {{"type", solo.type},
       {"pairs", Value::arrayOf(solo.pairs, [&](const auto& pair) {
          return Value::object({{"from", written(pair.first)}, {"to", written(pair.second)}});
        })}});
}

void addSavings(Request& request, Formula f, const std::vector<Restrictions>* collection,
                Value& result) {
  const Instance& instance = request.instance();
  const Weight weight = Weight::of(instance.store, f);
  Weight total;
  Value literals = Value::array();
  for (size_t i = 0; collection != nullptr && i < collection->size(); ++i) {
    const Restrictions& x = (*collection)[i];
    for (const bool value : {true, false}) {
      const Formula fy = x.when[value ? 1 : 0];
      const Weight savings = weight - Weight::of(instance.store, fy);
      total = total + savings;
      literals.push(Value::object({{"variable", instance.name(x.var)},
                                   {"value", value},
                                   {"formula", shown(request, fy, kLongestRestriction)},
                                   {"savings", toValue(savings)}}));
    }
  }
  const bool known = collection != nullptr;
  result.set("savings", known ? toValue(total) : Value());
  result.set("literals", std::move(literals));
  result.set("ratio",
             known && !f.isConstant() ? total.approximate() / weight.approximate() : Value());
  result.set("solo",
             known && !instance.store.isTrivial(f) ? soloValue(request, *collection) : Value());
}

}  // namespace

Value measureQuery(Request& request) {
  Instance& instance = request.instance();
  const Basis basis = basisOf(instance.store, instance.formula());
  Postorder scratch;
  const Measures measures = measuresOf(instance.store, instance.formula(), basis, scratch);
  return Value::object({{"variables", instance.variables},
                        {"size", measures.size},
                        {"twigs", measures.twigs},
                        {"weight", measures.weight},
                        {"basis", nameOf(basis)},
                        {"exponent", basis.exponent()}});
}

Value analyzeQuery(Request& request) {
  Value result = measureQuery(request);
  Instance& instance = request.instance();
  Store& store = instance.store;
  const Basis basis = basisOf(store, instance.formula());
  const bool deMorgan = basis.family == Basis::Family::DeMorgan;
  const Paper paper = paperFor(deMorgan ? "cks" : "auto", instance);
  Simplifier simplifier(store, paper);
  const Formula f = simplifier.simplify(formulaFor(paper, instance));

  Postorder scratch;
  const Measures measures = measuresOf(store, f, basis, scratch);
  result.set("simplified", shown(request, f, limits::kTextBytes));
  result.set("simplifiedSize", measures.size);
  result.set("simplifiedTwigs", measures.twigs);
  result.set("simplifiedWeight", measures.weight);

  const bool inReach = deMorgan && savingsAreInReach(store, f);
  if (deMorgan && !inReach) {
    instance.warnings.push_back(warning("The formula is too large for its savings to be listed."));
  }
  std::vector<Restrictions> collection;
  if (inReach) {
    Savings savings(store, simplifier);
    savings.consider(f);
    for (const Var x : savings.variables()) {
      const Formula low = savings.restriction(Lit(x, false));
      collection.push_back({x, {low, savings.restriction(Lit(x, true))}});
    }
  }
  addSavings(request, f, inReach ? &collection : nullptr, result);
  return result;
}

}  // namespace perebor
