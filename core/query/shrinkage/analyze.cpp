#include "query/shrinkage/queries.h"
#include "simplify/savings.h"
#include "simplify/solo_structure.h"
#include "support/limits.h"

namespace perebor {
namespace {

constexpr size_t kLongestRestriction = 2000;
constexpr uint32_t kLeastShownEarly = 500;

Value soloValue(Request& request, const std::vector<Restrictions>& collection) {
  Store& store = request.instance().store;
  const SoloStructure solo = soloStructureOf(store, collection);
  const auto show = showing(request, kLongestRestriction);
  const auto written = [&](Lit lit) { return show(store.literal(lit)); };
  return Value::object(
      {{"type", solo.type},
       {"pairs", Value::arrayOf(solo.pairs, [&](const auto& pair) {
          return Value::object({{"from", written(pair.first)}, {"to", written(pair.second)}});
        })}});
}

struct Left {
  Weight weight;
  std::string formula;
};

// `leftBy` gives F_y. Without it, the savings are not known.
void addSavings(const Instance& instance, Formula f, const std::vector<Var>& variables,
                const std::function<Left(Lit)>& leftBy, Value& result) {
  const Weight weight = Weight::of(instance.store, f);
  Weight total;
  Value literals = Value::array();
  for (const Var x : variables) {
    for (const bool value : {true, false}) {
      Left left = leftBy(Lit(x, value));
      total = total + (weight - left.weight);
      literals.push(Value::object({{"variable", instance.name(x)},
                                   {"value", value},
                                   {"formula", std::move(left.formula)},
                                   {"savings", toValue(weight - left.weight)}}));
    }
  }
  result.set("savings", leftBy ? toValue(total) : Value());
  result.set("literals", std::move(literals));
  result.set("ratio",
             leftBy && !f.isConstant() ? total.approximate() / weight.approximate() : Value());
}

void addRestrictions(Request& request, Simplifier& simplifier, Formula f, Value& result) {
  Instance& instance = request.instance();
  Store& store = instance.store;
  Savings savings(store, simplifier);
  savings.consider(f);
  if (request.watched() && store.size(f) >= kLeastShownEarly) {
    Value partial = result;
    const auto weighed = [&](Lit y) { return Left{savings.weightAfter(y), "…"}; };
    addSavings(instance, f, savings.variables(), weighed, partial);
    partial.set("solo", {});
    partial.set("warnings", toValue(request.warnings()));
    request.publish(partial);
  }

  std::vector<Restrictions> collection;
  const auto show = showing(request, kLongestRestriction);
  const auto built = [&](Lit y) {
    if (collection.empty() || collection.back().var != y.var()) collection.push_back({y.var(), {}});
    const Formula fy = collection.back().when[y.positive() ? 1 : 0] = savings.restriction(y);
    return Left{Weight::of(store, fy), show(fy)};
  };
  addSavings(instance, f, savings.variables(), built, result);
  result.set("solo", store.isTrivial(f) ? Value() : soloValue(request, collection));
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
  if (inReach) {
    addRestrictions(request, simplifier, f, result);
  } else {
    addSavings(instance, f, {}, nullptr, result);
    result.set("solo", {});
  }
  return result;
}

}  // namespace perebor
