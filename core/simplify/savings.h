#pragma once

#include <optional>
#include <vector>

#include "formula/cnf.h"
#include "simplify/restrict_simplify.h"

namespace perebor {

// Whether every F_y of a simplified formula can be built and listed.
bool savingsAreInReach(const Store& store, Formula f);

// The F_y of one formula and their weights, each on demand (Chen, Kabanets and Saurabh, section
// 4.1). They are always those of RestrictSimplify, which on m clauses builds 2nm formulas.
//
// A wide conjunction needs far fewer. Its transformations act only where some G_x is a literal y,
// and then each clause of G holds x or y. So none acts above the third of three disjoint clauses.
// From there up F_y is Simplify alone, which on clauses is unit propagation, and the weight that
// propagation leaves does not depend on its order.
class Savings {
 public:
  Savings(Store& store, Simplifier& simplifier)
      : store_(store), simplifier_(simplifier), collections_(store, simplifier) {}

  // Turns to a simplified formula.
  void consider(Formula f);
  // Its variables, in their order.
  const std::vector<Var>& variables() const { return variables_; }
  Formula restriction(Lit y);
  Weight weightAfter(Lit y);
  // σₓ + σₓ̄, for the variable with this index.
  Weight of(size_t index);

  uint64_t work() const { return work_ + collections_.work(); }
  size_t entries() const { return collections_.entries(); }
  // Call after Store::collect.
  void forget() { collections_.forget(); }

 private:
  bool appendClause(Formula f, std::vector<Lit>& literals) const;
  bool split();
  void index();
  void flattenParts(Lit y);
  bool visit(Clause clause);
  bool propagate();
  Weight weightLeftOf(Clause clause) const;
  std::optional<Weight> weightLeftOf(Formula irregular);
  std::optional<Weight> propagated();

  Store& store_;
  Simplifier& simplifier_;
  RestrictSimplify collections_;
  uint64_t work_ = 0;

  Formula f_;
  std::vector<Var> variables_;
  bool wide_ = false;
  const std::vector<Restrictions>* whole_ = nullptr;  // the collection of an F that is not wide

  // A wide F is literals over a chain of operands. The first operand holds all that the
  // transformations can act on. It, and any other that is no clause, is a part.
  Peeled top_;
  std::vector<Formula> operands_;
  std::vector<bool> isPart_;
  std::vector<Formula> parts_;
  Clauses clauses_;
  Weight clauseWeight_;
  std::vector<std::vector<uint32_t>> occurrences_;  // of `clauses_`, by literal

  // The parts under the present literal, as clauses and as conjuncts that are none.
  std::vector<Formula> restrictedParts_;
  Clauses partClauses_;
  std::vector<Formula> irregular_;

  std::vector<uint8_t> isTrue_;  // by literal
  std::vector<Lit> trail_;
  std::vector<uint8_t> isTouched_;  // by clause
  std::vector<uint32_t> touched_;
  std::vector<Lit> literals_;
  std::vector<Formula> stack_;
  Postorder postorder_;
};

}  // namespace perebor
