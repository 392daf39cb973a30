#pragma once

#include <optional>
#include <span>
#include <vector>

#include "formula/cnf.h"
#include "sat/preprocess/extension.h"
#include "support/product.h"

namespace perebor::sat {

enum class Role : uint8_t {
  Plain,     // counted, with weight 1 either way
  Weighted,  // counted, with other weights
  Hidden,    // projected away
  Defined,   // counted, and a function of the Plain and Weighted ones; only inside simplifyDeeply
  Gone,      // in no clause, and already accounted for in the factor
};

// A counting problem over the integers: its answer is `factor` times the total weight of the
// assignments to the counted variables that extend to a model. Preprocessing keeps that answer.
struct Problem {
  Clauses clauses;  // each sorted, with no variable twice
  std::vector<Role> roles;
  std::vector<BigInt> weights;  // by literal; empty if no variable is Weighted
  Product factor;
  // Set where a model is wanted. Then every variable is hidden, and none may be added.
  std::optional<Extension> extension;

  uint32_t variables() const { return static_cast<uint32_t>(roles.size()); }
  size_t size() const { return variables() + clauses.literalCount(); }
  bool isHidden(Var var) const { return roles[var] == Role::Hidden; }
  bool hides() const;     // some variable
  bool projects() const;  // it hides some, but not all
  Var addVariable(Role role);

  // These leave it to the caller to take the variable out of the clauses.
  void fix(Lit lit);
  void merge(Var var, Lit equal);
  // For a clause that goes because making the witness true can always satisfy it.
  void noteRemoved(Lit witness, Clause clause);

  void refute();
  bool refuted() const { return factor.isZero(); }

  // Drops the variables that are in no clause, and closes up the numbering.
  void compact();
  // Makes order[i] variable i. The others must be in no clause.
  void renumber(std::span<const Var> order);
};

// The clauses without the xor lines, with one role for every variable.
Problem problemOf(const Cnf& cnf, Role role);

// Adds a clause in the form that Problem needs, unless it is a tautology.
void addNormalized(Clauses& clauses, std::vector<Lit>& clause);
Clauses normalized(const Clauses& clauses);

}  // namespace perebor::sat
