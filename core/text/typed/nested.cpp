// A typed formula with inner quantifiers becomes a circuit, and is prenexed as QCIR is.
#include "text/typed/nested.h"

#include "text/circuits/qcir.h"
#include "text/source/building.h"

namespace perebor::typed {

Instance prenexTyped(Source& source, const Program& program, const std::vector<uint32_t>& order,
                     const Store& store, Formula root, const std::vector<InnerBlock>& blocks) {
  using Role = Circuit::Role;
  Circuit circuit;
  for (const uint32_t index : order) circuit.names.add(program.names[index].spelling);
  // What a block is called if its value needs a variable.
  std::string value = "value";
  for (uint32_t i = 1; program.names.keys.find(value); ++i) value = Message("value{}", i).text();
  const uint32_t valueName = circuit.names.add(value);

  // A node of the store keeps its number, and the first, false, is an empty or.
  const auto connect = [&](Formula f) { circuit.wires.push_back({f.node(), f.negated()}); };
  std::vector<uint32_t> nodeOf(order.size());
  for (uint32_t index = 0; index < store.nodeCount(); ++index) {
    const Formula f = Formula::fromCode(2 * index);
    Circuit::Node node{{}, Role::Or};
    node.first = static_cast<uint32_t>(circuit.wires.size());
    node.name = valueName;
    if (!store.isTrivial(f)) {
      node.role = store.kind(f) == Kind::And ? Role::And : Role::Xor;
      connect(store.left(f));
      connect(store.right(f));
    } else if (store.isLiteral(f) && store.lit(f).var() < order.size()) {
      node.name = store.lit(f).var();
      node.role = Role::Variable;
      node.span = program.names[order[node.name]].first;
      nodeOf[node.name] = index;
    } else if (store.isLiteral(f)) {
      const InnerBlock& block = blocks[store.lit(f).var() - order.size()];
      node.role = block.universal ? Role::Forall : Role::Exists;
      node.span = block.span;
      for (size_t i = block.bound.size(); i-- > 0;) connect(block.bound[i]);
      connect(block.body);
    }
    node.count = static_cast<uint32_t>(circuit.wires.size()) - node.first;
    circuit.nodes.push_back(node);
  }
  circuit.output = {root.node(), root.negated()};

  const std::vector<bool> occursFree = renameApart(source, circuit);
  const auto outer = withFreeVariables(program.prefix, static_cast<uint32_t>(order.size()));
  for (size_t i = 0; i < outer.size(); ++i) {
    const Names::Entry& name = program.names[order[outer[i].var]];
    const uint32_t node = nodeOf[outer[i].var];
    const bool free = i + program.prefix.size() < outer.size();
    if (free && name.local && !occursFree[node]) continue;
    if (free && name.local && !name.declared && program.bindsTightly) {
      source.warn(Source::Topic::Doubt, name.first,
                  {"{} is bound in one place and free in another. Without a colon after it, a "
                   "quantifier takes only the next term.",
                   name.spelling});
    }
    circuit.free += free ? 1 : 0;
    circuit.prefix.push_back({node, outer[i].universal});
  }
  return prenex(source, std::move(circuit), Format::Formula);
}

}  // namespace perebor::typed
