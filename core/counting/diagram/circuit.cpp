#include "counting/diagram/circuit.h"

#include <algorithm>
#include <numeric>

#include "support/sorting.h"

namespace perebor::diagram {

Numbers upTo(size_t end) {
  Numbers numbers(end);
  std::iota(numbers.begin(), numbers.end(), 0);
  return numbers;
}

void sortBy(Numbers& items, const Numbers& keys) {
  std::vector<uint64_t> pairs(items.size());
  for (uint32_t i = 0; i < items.size(); ++i) pairs[i] = keyed(keys[items[i]], i);
  sortNumbers(pairs);
  const Numbers before = items;
  for (uint32_t i = 0; i < items.size(); ++i) items[i] = before[itemOf(pairs[i])];
}

Circuit::Circuit(const Instance& instance) : variables(instance.variables), gates(variables) {
  instance.cnf ? read(*instance.cnf) : read(instance.store, *instance.root);
  distribute();
  joinExclusions();
}

Wire Circuit::add(Gate gate) {
  wires += gate.inputs.size();
  gates.push_back(std::move(gate));
  return 2 * (size() - 1);
}

void Circuit::read(const Cnf& cnf) {
  for (const bool isXor : {false, true}) {
    const Wire sign = isXor ? 0 : 1;
    for (const Clause clause : isXor ? cnf.xors : cnf.clauses) {
      Gate gate{isXor ? Gate::Type::Xor : Gate::Type::And};
      for (const Lit lit : clause) gate.inputs.push_back(lit.code() ^ sign);
      conjuncts.push_back(add(std::move(gate)) ^ sign);
    }
  }
}

void Circuit::read(const Store& store, Formula root) {
  const uint32_t end = root.node() + 1;
  Numbers noted(end);  // one more than the place of a node's note
  for (uint32_t i = 0; i < store.notes().size(); ++i) {
    const Formula f = store.notes()[i].first;
    if (f.node() < end && !f.isConstant()) noted[f.node()] = i + 1;
  }
  const auto is = [&](Kind kind, Formula f) {
    return noted[f.node()] == 0 && store.kind(f) == kind;
  };
  negated = is(Kind::Or, root);

  // From the root down: what must hold, and what needs a gate. A node that only continues one chain
  // of ∧ or of ⊕ needs none.
  constexpr uint32_t kInChain = 1;
  constexpr uint32_t kOwnGate = 2;
  Numbers uses(end);
  Numbers holds(2 * size_t{end});
  holds[(root ^ negated).code()] = 1;
  for (uint32_t code = 2 * end; code-- > 0;) {
    const Formula f = Formula::fromCode(code);
    if (holds[code] != 0 && is(Kind::And, f)) {
      holds[code] = 0;
      holds[store.left(f).code()] = holds[store.right(f).code()] = 1;
    }
    if (holds[code] != 0) uses[f.node()] = kOwnGate;
    if (f.negated() || uses[f.node()] == 0) continue;
    if (const uint32_t note = noted[f.node()]; note != 0) {
      for (const Formula input : store.notes()[note - 1].second.inputs)
        uses[input.node()] = kOwnGate;
      continue;
    }
    for (unsigned i = 0; i < store.arity(f); ++i) {
      const Formula child = store.child(f, i);
      const bool continues = !child.negated() && !is(Kind::Table, f) && is(store.kind(f), child);
      uses[child.node()] += continues ? kInChain : kOwnGate;
    }
  }

  Numbers wireOf(end);
  std::vector<Formula> waiting;
  for (uint32_t node = 0; node < end; ++node) {
    if (uses[node] < kOwnGate) continue;
    const Formula f = Formula::fromCode(2 * node);
    Gate gate{is(Kind::And, f) ? Gate::Type::And : Gate::Type::Xor};  // an empty xor is false
    Wire sign = 0;
    const auto open = [&](Formula g) {
      for (unsigned i = store.arity(g); i-- > 0;) waiting.push_back(store.child(g, i));
    };
    if (noted[node] != 0) {
      const auto& [network, meaning] = store.notes()[noted[node] - 1];
      gate = {Gate::Type::Threshold, {}, static_cast<uint64_t>(meaning.bound), meaning.weights};
      for (size_t i = meaning.inputs.size(); i-- > 0;) waiting.push_back(meaning.inputs[i]);
      sign = network.code() & 1;
    } else {
      if (is(Kind::Table, f)) gate = {Gate::Type::Table, {}, store.table(f)};
      open(f);
    }
    while (!waiting.empty()) {
      const Formula g = waiting.back();
      waiting.pop_back();
      uses[g.node()] == kInChain ? open(g)
                                 : gate.inputs.push_back(wireOf[g.node()] ^ (g.code() & 1));
    }
    wireOf[node] = store.isLiteral(f) ? store.lit(f).code() : add(std::move(gate)) ^ sign;
    for (const uint32_t negation : {0U, 1U}) {
      if (holds[2 * node + negation] != 0) conjuncts.push_back(wireOf[node] ^ negation);
    }
  }
}

// x → a ∧ b ∧ … becomes x → a, x → b, …, so that its exclusions can be found.
void Circuit::distribute() {
  constexpr uint64_t kMostNewGates = 100'000;
  const uint64_t most = size() + kMostNewGates;
  const auto isNand = [&](Wire wire) {
    return (wire & 1) != 0 && gates[wire >> 1].type == Gate::Type::And;
  };
  Numbers waiting(conjuncts.rbegin(), conjuncts.rend());
  conjuncts.clear();
  while (!waiting.empty()) {
    const Wire wire = waiting.back();
    waiting.pop_back();
    const Numbers& pair = gates[wire >> 1].inputs;
    const bool isPair = isNand(wire) && pair.size() == 2;
    const Wire x = isPair ? std::min(pair[0], pair[1]) : 0;
    const Wire rest = isPair ? std::max(pair[0], pair[1]) : 0;
    if (x >> 1 >= variables || !isNand(rest) || size() > most) {
      conjuncts.push_back(wire);
      continue;
    }
    for (size_t i = gates[rest >> 1].inputs.size(); i-- > 0;)
      waiting.push_back(add({Gate::Type::And, {x, gates[rest >> 1].inputs[i] ^ 1}}) ^ 1);
  }
}

// Covers the conjuncts ¬(a ∧ b) by cliques, greedily.
void Circuit::joinExclusions() {
  constexpr uint64_t kStepsAWire = 256;
  const auto pairOf = [&](Wire conjunct) {
    const Gate& gate = gates[conjunct >> 1];
    const bool excludes = (conjunct & 1) != 0 && gate.type == Gate::Type::And &&
                          gate.inputs.size() == 2 && gate.inputs[0] != gate.inputs[1];
    return excludes ? gate.inputs.data() : nullptr;
  };
  std::vector<Numbers> holders(2 * size_t{size()});  // the places of a wire's conjuncts
  for (uint32_t at = 0; at < conjuncts.size(); ++at) {
    const Wire* pair = pairOf(conjuncts[at]);
    for (int i = 0; pair != nullptr && i < 2; ++i) holders[pair[i]].push_back(at);
  }
  const auto partnerOf = [&](Wire wire, uint32_t at) {
    const Numbers& pair = gates[conjuncts[at] >> 1].inputs;
    return pair[0] ^ pair[1] ^ wire;
  };
  // A wire's rank rises with each member of the clique, for as long as it excludes them all.
  Numbers ranks(holders.size());
  uint32_t rank = 0;
  Numbers cliqueOf(holders.size());
  Numbers covered(conjuncts.size());
  Numbers kept;
  uint64_t steps = 0;
  for (uint32_t at = 0; at < conjuncts.size(); ++at) {
    if (covered[at] != 0) continue;
    kept.push_back(conjuncts[at]);
    const Wire* pair = pairOf(conjuncts[at]);
    if (pair == nullptr || steps > kStepsAWire * wires) continue;
    Gate two{Gate::Type::Threshold, {}, 2};
    const auto admit = [&](Wire wire) {
      cliqueOf[wire] = at + 1;
      steps += holders[wire].size();
      for (const uint32_t other : holders[wire]) {
        const Wire partner = partnerOf(wire, other);
        if (cliqueOf[partner] == at + 1) covered[other] = 1;
        if (two.inputs.empty() || ranks[partner] == rank) ranks[partner] = rank + 1;
      }
      ++rank;
      two.inputs.push_back(wire);
      two.weights.push_back(1);
    };
    admit(pair[0]);
    admit(pair[1]);
    for (const uint32_t other : holders[pair[0]]) {
      if (ranks[partnerOf(pair[0], other)] == rank) admit(partnerOf(pair[0], other));
    }
    if (two.inputs.size() > 2) kept.back() = add(std::move(two)) ^ 1;
  }
  conjuncts = std::move(kept);

  // The gates that nothing reads any more lose their inputs.
  Numbers isRead(size());
  for (const Wire wire : conjuncts) isRead[wire >> 1] = 1;
  wires = 0;
  for (uint32_t index = size(); index-- > variables;) {
    if (isRead[index] == 0) gates[index] = {Gate::Type::And};
    for (const Wire wire : gates[index].inputs) isRead[wire >> 1] = 1;
    wires += gates[index].inputs.size();
  }
}

}  // namespace perebor::diagram
