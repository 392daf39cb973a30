#include "counting/circuit/recovery.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "formula/restriction.h"

namespace perebor {
namespace {

// Clauses that let a variable be read as a gate over the others. An Or says that `literals` has a
// true member, and that an output excludes the others: o = ¬l₁ ∧ … ∧ ¬lₖ. An Xor says that the xor
// of `literals` is true, and any of them can be its output.
struct ClauseGate {
  Kind kind;
  std::vector<Lit> literals;
  std::vector<Lit> outputs;
  uint32_t clause;  // the one that `literals` is
};

// The clauses as sets, with the short ones in an index.
class ClauseIndex {
 public:
  explicit ClauseIndex(const Clauses& given) {
    std::vector<Lit> set;
    for (const Clause clause : given) {
      set.assign(clause.begin(), clause.end());
      std::sort(set.begin(), set.end());
      set.erase(std::unique(set.begin(), set.end()), set.end());
      const auto sameVariable = [](Lit a, Lit b) { return a.var() == b.var(); };
      if (std::adjacent_find(set.begin(), set.end(), sameVariable) != set.end()) continue;
      if (set.size() == 2 || set.size() == 3) short_.emplace_back(keyOf(set), sets.size());
      sets.add(set);
    }
    std::sort(short_.begin(), short_.end());
  }

  std::optional<uint32_t> find(Clause sorted) const {
    const Key key = keyOf(sorted);
    const auto found = std::lower_bound(short_.begin(), short_.end(), std::pair(key, 0U));
    return found != short_.end() && found->first == key ? std::optional(found->second)
                                                        : std::nullopt;
  }

  Clauses sets;

 private:
  using Key = std::pair<uint64_t, uint32_t>;
  static Key keyOf(Clause c) {
    return {uint64_t{c[0].code()} << 32 | c[1].code(), c.size() == 3 ? c[2].code() : ~0U};
  }
  std::vector<std::pair<Key, uint32_t>> short_;
};

// Visits the other clauses that make `clause` define `output`, and says whether all are there.
template <class Visit>
bool forEachPartner(const ClauseIndex& index, Kind kind, Clause clause, Lit output, Visit&& visit) {
  const auto present = [&](Clause partner) {
    const std::optional<uint32_t> number = index.find(partner);
    if (number) visit(*number);
    return number.has_value();
  };
  if (kind == Kind::Xor) {
    return present(std::array{~clause[0], ~clause[1], clause[2]}) &&
           present(std::array{~clause[0], clause[1], ~clause[2]}) &&
           present(std::array{clause[0], ~clause[1], ~clause[2]});
  }
  return std::all_of(clause.begin(), clause.end(), [&](Lit other) {
    return other == output ||
           present(std::array{~std::min(output, other), ~std::max(output, other)});
  });
}

std::vector<ClauseGate> findGates(const ClauseIndex& index) {
  std::vector<ClauseGate> gates;
  for (uint32_t number = 0; number < index.sets.size(); ++number) {
    const Clause clause = index.sets[number];
    const auto defines = [&](Kind kind, Lit output) {
      return forEachPartner(index, kind, clause, output, [](uint32_t) {});
    };
    // Of the clauses that say the same xor or equivalence, one stands for all.
    const bool leads = clause.size() > 1 && clause[0].positive();
    std::vector<Lit> outputs;
    if (clause.size() == 3 && leads && clause[1].positive() && defines(Kind::Xor, clause[0])) {
      outputs.assign(clause.begin(), clause.end());
      gates.push_back({Kind::Xor, outputs, outputs, number});
      continue;
    }
    for (const Lit lit : clause) {
      if ((clause.size() > 2 || leads) && defines(Kind::Or, lit)) outputs.push_back(lit);
    }
    if (!outputs.empty())
      gates.push_back({Kind::Or, {clause.begin(), clause.end()}, outputs, number});
  }
  return gates;
}

// Peels the circuit from its top: a gate can define an output that no remaining gate mentions. If
// none can, the gates form a cycle, and one goes back to being plain clauses. Leaves the gates that
// define something, each with its one output, inputs before readers.
std::vector<ClauseGate> oriented(std::vector<ClauseGate> gates, uint32_t variables) {
  std::vector<uint32_t> mentions(variables);
  std::vector<uint32_t> mentioners(variables);  // their xor, which is the gate once one is left
  std::vector<uint32_t> candidates;
  for (uint32_t g = 0; g < gates.size(); ++g) {
    for (const Lit lit : gates[g].literals) {
      ++mentions[lit.var()];
      mentioners[lit.var()] ^= g;
    }
    candidates.push_back(g);
  }
  std::vector<ClauseGate> peeled;
  const auto remove = [&](uint32_t g) {
    for (const Lit lit : std::exchange(gates[g].literals, {})) {
      mentioners[lit.var()] ^= g;
      if (--mentions[lit.var()] == 1) candidates.push_back(mentioners[lit.var()]);
    }
    gates[g].outputs.clear();
  };
  const auto peel = [&] {
    while (!candidates.empty()) {
      const uint32_t g = candidates.back();
      candidates.pop_back();
      const std::vector<Lit>& outputs = gates[g].outputs;
      const auto output = std::find_if(outputs.rbegin(), outputs.rend(),
                                       [&](Lit lit) { return mentions[lit.var()] == 1; });
      if (output == outputs.rend()) continue;
      peeled.push_back({gates[g].kind, gates[g].literals, {*output}, gates[g].clause});
      remove(g);
    }
  };
  // Equivalences are given up first, because the formula counter substitutes them anyway.
  for (const bool anyGate : {false, true}) {
    for (auto g = static_cast<uint32_t>(gates.size()); g-- > 0;) {
      peel();
      if (anyGate || gates[g].literals.size() == 2) remove(g);
    }
  }
  std::reverse(peeled.begin(), peeled.end());
  return peeled;
}

}  // namespace

RecoveredCircuit recoverCircuit(Store& store, const Cnf& cnf) {
  const ClauseIndex index(cnf.clauses);
  std::vector<Formula> values;
  for (Var var = 0; var < cnf.variables; ++var) values.push_back(store.variable(var));
  const auto chain = [&](Kind kind, Clause literals, std::optional<Lit> except = std::nullopt) {
    Formula f = kFalse;
    for (const Lit lit : literals) {
      if (lit != except) f = folded(store, kind, f, values[lit.var()] ^ !lit.positive());
    }
    return f;
  };

  RecoveredCircuit circuit{kTrue, cnf.variables};
  const std::vector<ClauseGate> gates = oriented(findGates(index), cnf.variables);
  // (o ∨ x) with (o ∨ ¬x) is what a constant gate such as x ∨ ¬x becomes.
  std::vector<bool> defined(cnf.variables);
  for (const ClauseGate& gate : gates) defined[gate.outputs[0].var()] = true;
  for (const Clause c : index.sets) {
    for (unsigned i = 0; c.size() == 2 && i < 2; ++i) {
      if (defined[c[i].var()] || !index.find(std::array{c[0] ^ (i == 1), c[1] ^ (i == 0)}))
        continue;
      defined[c[i].var()] = true;
      values[c[i].var()] = Formula::constant(c[i].positive());
      --circuit.inputs;
    }
  }

  // The clauses of the gates hold by construction.
  std::vector<bool> implied(index.sets.size());
  for (const auto& [kind, literals, outputs, number] : gates) {
    values[outputs[0].var()] = chain(kind, literals, outputs[0]) ^ outputs[0].positive();
    --circuit.inputs;
    implied[number] = true;
    forEachPartner(index, kind, literals, outputs[0],
                   [&](uint32_t partner) { implied[partner] = true; });
  }
  const auto require = [&](Formula constraint) {
    circuit.root = folded(store, Kind::And, circuit.root, constraint);
    circuit.constraints += constraint == kTrue ? 0 : 1;
  };
  for (uint32_t number = 0; number < index.sets.size(); ++number) {
    if (!implied[number]) require(chain(Kind::Or, index.sets[number]));
  }
  for (const Clause clause : cnf.xors) require(chain(Kind::Xor, clause));
  return circuit;
}

}  // namespace perebor
