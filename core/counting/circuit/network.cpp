#include "counting/circuit/network.h"

#include "formula/truth_table.h"

namespace perebor {
namespace {

// The table in terms of the plain inputs, each of them once.
Network::Factor factorOf(const Store& store, Formula gate, uint32_t output,
                         const Postorder& postorder, const std::vector<uint32_t>& vertexAt) {
  constexpr uint64_t kIdentity = 0x2;
  constexpr uint64_t kNegation = 0x1;
  Network::Factor factor{kIdentity, output, 1, {vertexAt[postorder.position(gate)]}};
  if (store.isLiteral(gate)) {
    if (gate.negated()) factor.table = kNegation;
    return factor;
  }
  factor.table = store.table(gate);
  factor.arity = store.arity(gate);
  for (unsigned i = 0; i < factor.arity; ++i) {
    const Formula input = store.child(gate, i);
    factor.inputs[i] = vertexAt[postorder.position(input)];
    if (input.negated()) factor.table = truth::withInputNegated(factor.table, i);
  }
  for (unsigned j = factor.arity; j-- > 1;) {
    for (unsigned i = 0; i < j; ++i) {
      if (factor.inputs[i] != factor.inputs[j]) continue;
      factor.table = truth::identify(factor.table, factor.arity--, i, j, false);
      for (unsigned k = j; k < factor.arity; ++k) factor.inputs[k] = factor.inputs[k + 1];
      break;
    }
  }
  return factor;
}

}  // namespace

Network networkOf(const Store& store, const std::vector<Formula>& nodes, const Postorder& postorder,
                  const std::vector<Formula>& conjuncts) {
  // A node needs a vertex if it is a variable or feeds a gate below the top conjunction.
  std::vector<bool> needed(nodes.size());
  const auto needInputs = [&](Formula gate) {
    for (unsigned i = 0; i < store.arity(gate); ++i) {
      needed[postorder.position(store.child(gate, i))] = true;
    }
  };
  for (const Formula conjunct : conjuncts) needInputs(conjunct);
  for (size_t i = nodes.size(); i-- > 0;) {
    if (needed[i]) needInputs(nodes[i]);
  }

  Network network;
  std::vector<uint32_t> vertexAt(nodes.size(), Network::kFixed);
  for (size_t i = 0; i < nodes.size(); ++i) {
    const bool isVariable = store.isLiteral(nodes[i]);
    if (!needed[i] && !isVariable) continue;
    vertexAt[i] = network.vertices.size();
    network.vertices.push_back(nodes[i]);
    network.isVariable.push_back(isVariable);
    if (!isVariable) {
      network.factors.push_back(factorOf(store, nodes[i], vertexAt[i], postorder, vertexAt));
    }
  }
  for (const Formula conjunct : conjuncts) {
    network.factors.push_back(factorOf(store, conjunct, Network::kFixed, postorder, vertexAt));
  }
  return network;
}

}  // namespace perebor
