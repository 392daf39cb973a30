#include "formula/tseitin.h"

#include <bit>
#include <vector>

#include "formula/restriction.h"
#include "formula/traversal.h"

namespace perebor {
namespace {

// Forbids each of the even assignments of a few literals.
void requireOddParity(Clauses& clauses, Clause literals) {
  std::vector<Lit> clause(literals.size());
  for (uint32_t row = 0; row >> literals.size() == 0; ++row) {
    if (std::popcount(row) % 2 != 0) continue;
    for (size_t i = 0; i < literals.size(); ++i) clause[i] = literals[i] ^ ((row >> i & 1) != 0);
    clauses.add(clause);
  }
}

class TseitinEncoder {
 public:
  TseitinEncoder(const Store& store, Formula root, uint32_t variables)
      : store_(store), root_(root), nodes_(postorder_.of(store, root)), gates_(nodes_.size()) {
    cnf_.variables = variables;
  }

  Cnf run() {
    for (const Formula f : nodes_) {
      for (unsigned i = 0; i < store_.arity(f); ++i) ++gate(store_.child(f, i)).parents;
    }
    const std::vector<Formula> conjuncts = operandsOf(store_, root_, Kind::And);
    for (const Formula f : conjuncts) {
      for (const Formula input : assertedInputs(f)) gate(input).named = true;
    }
    for (size_t i = nodes_.size(); i-- > 0;) {
      if (!gates_[i].named) continue;
      for (const Formula input : inputsOf(nodes_[i])) gate(input).named = true;
    }
    for (const Formula f : nodes_) {
      if (gate(f).named) define(f);
    }
    for (const Formula f : conjuncts) {
      const std::vector<Lit> literals = literalsOf(assertedInputs(f));
      if (store_.kind(f) == Kind::Xor) {
        requireOddParity(cnf_.clauses, literals);
      } else {
        cnf_.clauses.add(literals);
      }
    }
    return std::move(cnf_);
  }

 private:
  struct Gate {
    uint32_t parents = 0;
    bool named = false;  // a literal stands for it
    Lit lit;
  };

  Gate& gate(Formula f) { return gates_[postorder_.position(f)]; }

  // The inputs of f's top gate. A chain of ∧ or of ∨ is one gate as far as it is not shared.
  std::vector<Formula> inputsOf(Formula f) {
    const Kind kind = store_.kind(f);
    std::vector<Formula> inputs;
    std::vector<Formula> stack;
    for (unsigned i = store_.arity(f); i-- > 0;) stack.push_back(store_.child(f, i));
    while (!stack.empty()) {
      const Formula g = stack.back();
      stack.pop_back();
      if ((kind == Kind::And || kind == Kind::Or) && store_.kind(g) == kind &&
          gate(g).parents == 1) {
        stack.push_back(store_.right(g));
        stack.push_back(store_.left(g));
      } else {
        inputs.push_back(g);
      }
    }
    return inputs;
  }

  // An ∨ or ⊕ that must hold needs no variable of its own.
  std::vector<Formula> assertedInputs(Formula f) {
    const Kind kind = store_.kind(f);
    return kind == Kind::Or || kind == Kind::Xor ? inputsOf(f) : std::vector{f};
  }

  std::vector<Lit> literalsOf(const std::vector<Formula>& inputs) {
    std::vector<Lit> literals;
    literals.reserve(inputs.size() + 1);
    for (const Formula f : inputs) literals.push_back(gate(f).lit ^ f.negated());
    return literals;
  }

  void define(Formula f) {
    if (store_.isLiteral(f)) {
      gate(f).lit = store_.lit(f);
      return;
    }
    const Lit output(cnf_.variables++, true);
    gate(f).lit = output;
    std::vector<Lit> inputs = literalsOf(inputsOf(f));
    if (store_.kind(f) != Kind::And) {
      defineByTable(output, store_.table(f), inputs);
      return;
    }
    for (Lit& input : inputs) {
      cnf_.clauses.add({~output, input});
      input = ~input;
    }
    inputs.push_back(output);
    cnf_.clauses.add(inputs);
  }

  // One clause for each cube of a greedy cover of the rows by prime implicants.
  void defineByTable(Lit output, uint64_t table, const std::vector<Lit>& inputs) {
    const auto arity = static_cast<unsigned>(inputs.size());
    uint64_t covered = 0;
    for (unsigned row = 0; row >> arity == 0; ++row) {
      if ((covered >> row & 1) != 0) continue;
      const bool value = (table >> row & 1) != 0;
      uint64_t cube = uint64_t{1} << row;
      std::vector<Lit> clause;
      for (unsigned i = 0; i < arity; ++i) {
        const bool high = (row >> i & 1) != 0;
        const uint64_t mirror = high ? cube >> (1U << i) : cube << (1U << i);
        if ((mirror & (value ? ~table : table)) == 0) {
          cube |= mirror;
        } else {
          clause.push_back(inputs[i] ^ high);
        }
      }
      covered |= cube;
      clause.push_back(output ^ !value);
      cnf_.clauses.add(clause);
    }
  }

  const Store& store_;
  Formula root_;
  Postorder postorder_;
  const std::vector<Formula>& nodes_;
  std::vector<Gate> gates_;
  Cnf cnf_;
};

}  // namespace

Cnf tseitin(Store& store, Formula f, uint32_t variables) {
  f = withoutConstants(store, f);
  if (!f.isConstant()) return TseitinEncoder(store, f, variables).run();
  Cnf cnf;
  cnf.variables = variables;
  if (f == kFalse) cnf.clauses.add(Clause());
  return cnf;
}

Cnf withoutXors(const Cnf& cnf) {
  constexpr size_t kWidest = 4;
  Cnf plain{cnf.variables, cnf.clauses, {}};
  for (const Clause line : cnf.xors) {
    std::vector<Lit> part;
    for (size_t i = 0; i < line.size(); ++i) {
      if (part.size() == kWidest - 1 && i + 1 < line.size()) {
        const Lit sum(plain.variables++, true);
        part.push_back(~sum);
        requireOddParity(plain.clauses, part);
        part = {sum};
      }
      part.push_back(line[i]);
    }
    requireOddParity(plain.clauses, part);
  }
  return plain;
}

}  // namespace perebor
