#include "formula/gates/recovery.h"

#include <algorithm>

#include "formula/gates/patterns.h"
#include "formula/restriction.h"
#include "formula/truth_table.h"

namespace perebor {
namespace {

// Builds the circuit from its inputs up. A variable is settled once it is an input or a gate over
// settled ones, and a clause can define its last unsettled variable. When no clause does, the first
// variable that is no oriented gate's output becomes an input.
class CircuitBuilder {
 public:
  CircuitBuilder(Store& store, const Cnf& cnf, std::span<const uint32_t> ranks)
      : store_(store),
        cnf_(cnf),
        ranks_(ranks),
        index_(cnf.clauses),
        gates_(findGates(index_)),
        variables_(cnf.variables),
        clauses_(index_.sets.size()) {
    for (uint32_t number = 0; number < clauses_.size(); ++number) {
      for (const Lit lit : index_.sets[number]) variables_[lit.var()].holders.push_back(number);
      clauses_[number].unsettled = static_cast<uint32_t>(index_.sets[number].size());
    }
    std::vector<ClauseGate> allowed = gates_;
    for (ClauseGate& gate : allowed) {
      std::erase_if(gate.outputs, [&](Lit output) {
        return !mayBeDefined(output.var()) ||
               rankOf(output.var()) < rankOf(gate.literals.back().var());
      });
    }
    std::erase_if(allowed, [](const ClauseGate& gate) { return gate.outputs.empty(); });
    for (const ClauseGate& gate : oriented(std::move(allowed), cnf.variables)) {
      variables_[gate.outputs[0].var()].awaited = gate.clause;
    }
    for (const ClauseGate& gate : gates_) clauses_[gate.clause].gate = &gate;
  }

  RecoveredCircuit run() {
    RecoveredCircuit circuit{kTrue};
    settleConstants();
    for (Var var = 0; var < cnf_.variables; ++var) {
      if (variables_[var].meaning || variables_[var].awaited) continue;
      ++circuit.inputs;
      settle(var, store_.variable(var));
    }
    const auto require = [&](Formula constraint) {
      circuit.root = folded(store_, Kind::And, circuit.root, constraint);
      circuit.constraints += constraint == kTrue ? 0 : 1;
    };
    for (uint32_t number = 0; number < clauses_.size(); ++number) {
      if (!clauses_[number].implied) require(chain(Kind::Or, index_.sets[number]));
    }
    for (const Clause clause : cnf_.xors) require(chain(Kind::Xor, clause));
    return circuit;
  }

 private:
  // A table is looked for again with each new candidate, which takes quadratic time.
  static constexpr size_t kMostCandidates = 200;

  struct Variable {
    std::optional<Formula> meaning;    // once it is settled
    std::optional<uint32_t> awaited;   // the clause of its oriented gate
    std::vector<uint32_t> holders;     // the clauses that it is in
    std::vector<uint32_t> candidates;  // those in which it is the last unsettled one
  };
  struct ClauseState {
    uint32_t unsettled = 0;  // variables
    bool implied = false;    // by the gate that it helps to define
    const ClauseGate* gate = nullptr;
  };

  uint32_t rankOf(Var var) const { return ranks_.empty() ? 1 : ranks_[var]; }
  bool mayBeDefined(Var var) const { return rankOf(var) % 2 == 1; }

  Formula meaningOf(Lit lit) const {
    return variables_[lit.var()].meaning.value_or(kFalse) ^ !lit.positive();
  }

  Formula chain(Kind kind, Clause literals, std::optional<Lit> except = std::nullopt) {
    Formula f = kFalse;
    for (const Lit lit : literals) {
      if (lit != except) f = folded(store_, kind, f, meaningOf(lit));
    }
    return f;
  }

  // (o ∨ x) with (o ∨ ¬x) is what a constant gate such as x ∨ ¬x becomes.
  void settleConstants() {
    for (const Clause c : index_.sets) {
      for (unsigned i = 0; c.size() == 2 && i < 2; ++i) {
        const Variable& output = variables_[c[i].var()];
        if (!output.meaning && !output.awaited && mayBeDefined(c[i].var()) &&
            index_.find(std::array{c[0] ^ (i == 1), c[1] ^ (i == 0)})) {
          settle(c[i].var(), Formula::constant(c[i].positive()));
        }
      }
    }
  }

  // Also settles every variable that this lets a gate define.
  void settle(Var var, Formula meaning) {
    variables_[var].meaning = meaning;
    std::vector<Var> settled{var};
    for (size_t next = 0; next < settled.size(); ++next) {
      for (const uint32_t number : variables_[settled[next]].holders) {
        if (--clauses_[number].unsettled != 1) continue;
        for (const Lit lit : index_.sets[number]) {
          Variable& last = variables_[lit.var()];
          if (last.meaning || !mayBeDefined(lit.var())) continue;
          last.meaning = definition(lit, number);
          if (last.meaning) settled.push_back(lit.var());
        }
      }
    }
  }

  // The meaning of a variable, if a clause in which its literal is the last one completes a gate.
  std::optional<Formula> definition(Lit output, uint32_t number) {
    Variable& variable = variables_[output.var()];
    if (variable.awaited && variable.awaited != number) return std::nullopt;
    const ClauseGate* gate = clauses_[number].gate;
    if (gate != nullptr && index_.findPartners(gate->kind, gate->literals, output, used_)) {
      used_.push_back(number);
      markUsed();
      return chain(gate->kind, gate->literals, output) ^ output.positive();
    }
    if (index_.sets[number].size() > kMaxArity + 1 ||
        variable.candidates.size() == kMostCandidates) {
      return std::nullopt;
    }
    variable.candidates.push_back(number);
    return tableFor(output.var());
  }

  // Candidates over at most six inputs that leave the output one value on each row. The newest
  // must be among them, so it goes first.
  std::optional<Formula> tableFor(Var output) {
    std::vector<Var> inputs;
    uint64_t forced[2] = {0, 0};  // the rows on which the output must be 0, and 1
    used_.clear();
    const std::vector<uint32_t>& candidates = variables_[output].candidates;
    for (size_t i = candidates.size(); i-- > 0 && ~(forced[0] | forced[1]) != 0;) {
      const size_t before = inputs.size();
      uint64_t rows = ~uint64_t{0};
      bool value = false;
      for (const Lit lit : index_.sets[candidates[i]]) {
        if (lit.var() == output) {
          value = lit.positive();
          continue;
        }
        const auto place = static_cast<size_t>(std::find(inputs.begin(), inputs.end(), lit.var()) -
                                               inputs.begin());
        if (place == inputs.size()) inputs.push_back(lit.var());
        if (place < kMaxArity) rows &= truth::kInput[place] ^ truth::allOrNone(lit.positive());
      }
      if (inputs.size() > kMaxArity || (rows & forced[value ? 0 : 1]) != 0) {
        inputs.resize(before);
        continue;
      }
      forced[value ? 1 : 0] |= rows;
      used_.push_back(candidates[i]);
    }
    if (~(forced[0] | forced[1]) != 0) return std::nullopt;
    markUsed();
    std::vector<Formula> meanings;
    meanings.reserve(inputs.size());
    for (const Var input : inputs) meanings.push_back(meaningOf(Lit(input, true)));
    return foldedGate(store_, forced[1] & truth::allRows(meanings.size()), meanings);
  }

  void markUsed() {
    for (const uint32_t number : used_) clauses_[number].implied = true;
  }

  Store& store_;
  const Cnf& cnf_;
  std::span<const uint32_t> ranks_;
  ClauseIndex index_;
  std::vector<ClauseGate> gates_;
  std::vector<Variable> variables_;
  std::vector<ClauseState> clauses_;
  std::vector<uint32_t> used_;  // the clauses of the gate at hand
};

}  // namespace

RecoveredCircuit recoverCircuit(Store& store, const Cnf& cnf, std::span<const uint32_t> ranks) {
  return CircuitBuilder(store, cnf, ranks).run();
}

}  // namespace perebor
