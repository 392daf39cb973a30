#include "qbf/gates.h"

#include <algorithm>

#include "formula/clause_form.h"
#include "formula/restriction.h"
#include "formula/truth_table.h"

namespace perebor::qbf {
namespace {

// Goes through the prefix. A variable is settled once it is passed or is a gate over settled ones,
// and a clause can define its last unsettled variable.
class GateFinder {
 public:
  GateFinder(Game& game, const Cnf& cnf, Var first)
      : game_(game),
        cnf_(cnf),
        first_(first),
        variables_(cnf.variables),
        unsettled_(cnf.clauses.size()) {
    for (uint32_t index = 0; index < cnf.clauses.size(); ++index) {
      for (const Lit lit : cnf.clauses[index]) {
        std::vector<uint32_t>& holders = variables_[lit.var()].holders;
        if (!holders.empty() && holders.back() == index) continue;
        holders.push_back(index);
        ++unsettled_[index];
      }
    }
  }

  std::optional<Formula> run() {
    Store& store = game_.store;
    bool found = false;
    for (Var var = 0; var < cnf_.variables; ++var) {
      if (!variables_[var].meaning) settle(var, store.variable(var));
      for (size_t i = 0; i < queue_.size(); ++i) {
        const Var output = queue_[i];
        variables_[output].queued = false;
        std::optional<Formula> gate = conjunctionFor(Lit(output, true));
        if (!gate) gate = conjunctionFor(Lit(output, false));
        if (!gate) gate = tableFor(output);
        if (gate) settle(output, *gate);
        found |= gate.has_value();
      }
      queue_.clear();
    }
    Formula all = kTrue;
    uint64_t conjuncts = 0;
    for (uint32_t index = 0; index < cnf_.clauses.size(); ++index) {
      if (unsettled_[index] == kSpent) continue;
      Formula any = kFalse;
      for (const Lit lit : cnf_.clauses[index]) any = folded(store, Kind::Or, any, meaningOf(lit));
      all = folded(store, Kind::And, all, any);
      ++conjuncts;
    }
    // A Reduction walks all of each conjunct, and they may now share most of their gates.
    constexpr uint64_t kDearestPass = 100'000'000;
    if (!found || conjuncts * cnf_.clauses.literalCount() > kDearestPass) return std::nullopt;
    return all;
  }

 private:
  static constexpr uint32_t kSpent = 0xffffffff;  // a clause that its gate makes true
  static constexpr size_t kMostCandidates = 200;

  struct Variable {
    std::optional<Formula> meaning;
    std::vector<uint32_t> holders;     // the clauses that it is in
    std::vector<uint32_t> candidates;  // those in which it is the last unsettled one
    bool queued = false;
  };

  Formula meaningOf(Lit lit) const {
    return variables_[lit.var()].meaning.value_or(kFalse) ^ !lit.positive();
  }

  void settle(Var var, Formula meaning) {
    variables_[var].meaning = meaning;
    for (const uint32_t index : variables_[var].holders) {
      if (unsettled_[index] == kSpent || --unsettled_[index] != 1) continue;
      const Clause clause = cnf_.clauses[index];
      const Var last = std::find_if(clause.begin(), clause.end(), [&](Lit lit) {
                         return !variables_[lit.var()].meaning;
                       })->var();
      Variable& variable = variables_[last];
      if (last < first_ || game_.universal[last] || variable.candidates.size() == kMostCandidates)
        continue;
      variable.candidates.push_back(index);
      if (!std::exchange(variable.queued, true)) queue_.push_back(last);
    }
  }

  std::optional<uint32_t> implication(Lit output, Lit input) const {
    for (const uint32_t index : variables_[output.var()].candidates) {
      const Clause c = cnf_.clauses[index];
      if (c.size() == 2 &&
          ((c[0] == ~output && c[1] == input) || (c[1] == ~output && c[0] == input)))
        return index;
    }
    return std::nullopt;
  }

  // (output ∨ ¬a ∨ ¬b ∨ …) with (¬output ∨ a), (¬output ∨ b), …. Gives the variable's meaning.
  std::optional<Formula> conjunctionFor(Lit output) {
    for (const uint32_t index : variables_[output.var()].candidates) {
      const Clause clause = cnf_.clauses[index];
      if (!std::all_of(clause.begin(), clause.end(),
                       [&](Lit lit) { return lit == output || implication(output, ~lit); })) {
        continue;
      }
      Formula gate = kTrue;
      for (const Lit lit : clause) {
        if (lit == output) continue;
        gate = folded(game_.store, Kind::And, gate, meaningOf(~lit));
        unsettled_[implication(output, ~lit).value_or(index)] = kSpent;
      }
      unsettled_[index] = kSpent;
      return gate ^ !output.positive();
    }
    return std::nullopt;
  }

  // Clauses over at most six inputs that leave the output one value on each row.
  std::optional<Formula> tableFor(Var output) {
    std::vector<Var> inputs;
    uint64_t forces[2] = {0, 0};  // the rows on which the output must be 0, and 1
    const std::vector<uint32_t>& candidates = variables_[output].candidates;
    for (size_t used = 0; used < candidates.size(); ++used) {
      uint64_t rows[2] = {~uint64_t{0}, ~uint64_t{0}};
      for (const Lit lit : cnf_.clauses[candidates[used]]) {
        if (lit.var() == output) {
          rows[lit.positive() ? 0 : 1] = 0;
          continue;
        }
        const auto place = static_cast<size_t>(std::find(inputs.begin(), inputs.end(), lit.var()) -
                                               inputs.begin());
        if (place == kMaxArity) return std::nullopt;
        if (place == inputs.size()) inputs.push_back(lit.var());
        for (uint64_t& row : rows)
          row &= lit.positive() ? ~truth::kInput[place] : truth::kInput[place];
      }
      forces[0] |= rows[0];
      forces[1] |= rows[1];
      if ((forces[0] & forces[1]) != 0) return std::nullopt;
      if (~(forces[0] | forces[1]) != 0) continue;
      for (size_t i = 0; i <= used; ++i) unsettled_[candidates[i]] = kSpent;
      std::vector<Formula> meanings;
      meanings.reserve(inputs.size());
      for (const Var input : inputs) meanings.push_back(meaningOf(Lit(input, true)));
      return foldedGate(game_.store, forces[1] & truth::allRows(meanings.size()), meanings);
    }
    return std::nullopt;
  }

  Game& game_;
  const Cnf& cnf_;
  Var first_;
  std::vector<Variable> variables_;
  std::vector<uint32_t> unsettled_;  // variables, by clause
  std::vector<Var> queue_;
};

}  // namespace

std::optional<Formula> withGatesRestored(Game& game, Formula f, Var first) {
  const std::optional<Cnf> cnf = clauseForm(game.store, f, game.variables());
  return cnf ? GateFinder(game, *cnf, first).run() : std::nullopt;
}

}  // namespace perebor::qbf
