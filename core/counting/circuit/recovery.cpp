#include "counting/circuit/recovery.h"

#include <algorithm>
#include <optional>

#include "formula/restriction.h"

namespace perebor {
namespace {

// `output` is the And of `inputs`, or their Xor, and `clauses` say exactly that.
struct Definition {
  Kind kind;
  Lit output;
  std::vector<Lit> inputs;
  std::vector<uint32_t> clauses;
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

// (o ∨ l₁ ∨ … ∨ lₖ) with every (¬o ∨ ¬lᵢ) says o = ¬l₁ ∧ … ∧ ¬lₖ.
void findAnds(const ClauseIndex& index, uint32_t number, std::vector<Definition>& found) {
  const Clause clause = index.sets[number];
  for (const Lit output : clause) {
    Definition gate{Kind::And, output, {}, {number}};
    for (const Lit other : clause) {
      if (other == output) continue;
      const auto binary =
          index.find(std::array{~std::min(output, other), ~std::max(output, other)});
      if (!binary) break;
      gate.inputs.push_back(~other);
      gate.clauses.push_back(*binary);
    }
    if (gate.clauses.size() == clause.size() && clause.size() > 1) found.push_back(std::move(gate));
  }
}

// The four clauses on three variables with signs of one parity say that a ⊕ b ⊕ c is true.
void findXors(const ClauseIndex& index, uint32_t number, std::vector<Definition>& found) {
  const Clause c = index.sets[number];
  if (c.size() != 3 || !c[0].positive() || !c[1].positive()) return;
  std::vector<uint32_t> clauses{number};
  for (const auto& other : {std::array{~c[0], ~c[1], c[2]}, std::array{~c[0], c[1], ~c[2]},
                            std::array{c[0], ~c[1], ~c[2]}}) {
    const auto sibling = index.find(other);
    if (!sibling) return;
    clauses.push_back(*sibling);
  }
  for (unsigned i = 0; i < 3; ++i) {
    found.push_back({Kind::Xor, ~c[i], {c[(i + 1) % 3], c[(i + 2) % 3]}, clauses});
  }
}

// Settles the variables one by one, each as an input or by a definition over settled variables, so
// that no cycle arises. An xor could define any of its variables, and that fixes its direction.
class Orientation {
 public:
  Orientation(Store& store, uint32_t variables, std::vector<Definition> definitions, size_t clauses)
      : used(clauses),
        store_(store),
        definitions_(std::move(definitions)),
        values_(variables),
        readers_(variables),
        hasAnd_(variables) {
    for (uint32_t d = 0; d < definitions_.size(); ++d) {
      const Definition& gate = definitions_[d];
      waiting_.push_back(gate.inputs.size());
      for (const Lit input : gate.inputs) readers_[input.var()].push_back(d);
      if (gate.kind == Kind::And && gate.inputs.size() > 1) hasAnd_[gate.output.var()] = true;
    }
    // A variable with no And of its own that many gates read is most likely an input.
    std::vector<uint64_t> order;
    for (Var var = 0; var < variables; ++var) {
      const uint64_t unread = 0x7fffffff - readers_[var].size();
      order.push_back((hasAnd_[var] ? uint64_t{1} << 63 : 0) | unread << 32 | var);
    }
    std::sort(order.begin(), order.end());
    for (const uint64_t key : order) {
      if (const auto var = static_cast<Var>(key); !values_[var]) addInput(var);
    }
  }

  Formula valueOf(Lit lit) const { return *values_[lit.var()] ^ !lit.positive(); }
  Formula chain(Kind kind, Clause literals) const {
    Formula f = Formula::constant(kind == Kind::And);
    for (const Lit lit : literals) f = folded(store_, kind, f, valueOf(lit));
    return f;
  }

  uint32_t inputs = 0;
  std::vector<bool> used;  // by clause

 private:
  void addInput(Var input) {
    ++inputs;
    values_[input] = store_.variable(input);
    for (std::vector<Var> settled{input}; !settled.empty();) {
      const Var var = settled.back();
      settled.pop_back();
      for (const uint32_t d : readers_[var]) {
        const Definition& gate = definitions_[d];
        const Var output = gate.output.var();
        const bool isAnd = gate.kind == Kind::And && gate.inputs.size() > 1;
        if (--waiting_[d] > 0 || values_[output] || (hasAnd_[output] && !isAnd)) continue;
        values_[output] = chain(gate.kind, gate.inputs) ^ !gate.output.positive();
        for (const uint32_t clause : gate.clauses) used[clause] = true;
        settled.push_back(output);
      }
    }
  }

  Store& store_;
  std::vector<Definition> definitions_;
  std::vector<std::optional<Formula>> values_;
  std::vector<std::vector<uint32_t>> readers_;
  std::vector<bool> hasAnd_;
  std::vector<uint32_t> waiting_;  // by definition, its inputs that are not settled
};

}  // namespace

RecoveredCircuit recoverCircuit(Store& store, const Cnf& cnf) {
  const ClauseIndex index(cnf.clauses);
  std::vector<Definition> definitions;
  for (uint32_t number = 0; number < index.sets.size(); ++number) {
    findAnds(index, number, definitions);
    findXors(index, number, definitions);
  }
  const Orientation gates(store, cnf.variables, std::move(definitions), index.sets.size());

  RecoveredCircuit circuit{kTrue, gates.inputs};
  const auto require = [&](Kind kind, Clause clause) {
    circuit.root = folded(store, Kind::And, circuit.root, gates.chain(kind, clause));
    ++circuit.constraints;
  };
  for (uint32_t number = 0; number < index.sets.size(); ++number) {
    if (!gates.used[number]) require(Kind::Or, index.sets[number]);
  }
  for (const Clause clause : cnf.xors) require(Kind::Xor, clause);
  return circuit;
}

}  // namespace perebor
