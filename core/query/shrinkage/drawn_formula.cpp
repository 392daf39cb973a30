#include "query/shrinkage/drawn_formula.h"

#include <cmath>

namespace perebor {

Paper paperOfRules(Request& request) {
  return paperFor(
      request.choice("algorithm", {"auto", "santhanam", "cks", "unate", "finite-basis"}),
      request.instance());
}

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

Value formulaNodes(const Instance& instance, const std::vector<Place>& places,
                   const std::function<bool(size_t)>& isNext) {
  constexpr const char* kKinds[] = {"constant", "literal", "and", "or", "xor", "table"};
  const Store& store = instance.store;
  Value nodes = Value::array();
  for (size_t at = 0; at < places.size(); ++at) {
    const Formula f = places[at].f;
    const int parent = places[at].parent;
    const bool underLinear = parent >= 0 && isLinearNode(store, places[parent].f);
    Value node = Value::object({{"parent", parent},
                                {"kind", kKinds[static_cast<int>(store.kind(f))]},
                                {"twig", isTwig(store, f)},
                                {"linear", isLinearNode(store, f) && !underLinear},
                                {"next", isNext(at)}});
    if (store.isTrivial(f)) node.set("value", f.isConstant() ? f == kTrue : !f.negated());
    if (store.isLiteral(f)) {
      node.set("name", instance.name(store.lit(f).var()));
      node.set("variable", store.lit(f).var() + 1);
    }
    if (store.kind(f) == Kind::Table) {
      const std::string hex = toHex(store.table(f));
      node.set("table", std::string((1U << (store.arity(f) - 2)) - hex.size(), '0') + hex);
    }
    nodes.push(std::move(node));
  }
  return nodes;
}

}  // namespace perebor
