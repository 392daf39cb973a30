#include "formula/clause_form.h"

#include <vector>

#include "support/limits.h"

namespace perebor {

std::optional<Cnf> clauseForm(const Store& store, Formula f, uint32_t variables) {
  if (store.size(f) > limits::kLeaves) return std::nullopt;
  // Definitions can double constants too, which the size does not count.
  uint32_t stepsLeft = 4 * limits::kLeaves;
  Cnf cnf;
  cnf.variables = variables;
  std::vector<Formula> conjuncts{f};
  std::vector<Formula> disjuncts;
  std::vector<Lit> clause;
  while (!conjuncts.empty()) {
    const Formula conjunct = conjuncts.back();
    conjuncts.pop_back();
    if (store.kind(conjunct) == Kind::And) {
      conjuncts.push_back(store.right(conjunct));
      conjuncts.push_back(store.left(conjunct));
      continue;
    }
    bool satisfied = false;
    clause.clear();
    disjuncts.push_back(conjunct);
    while (!disjuncts.empty()) {
      const Formula g = disjuncts.back();
      disjuncts.pop_back();
      if (--stepsLeft == 0) return std::nullopt;
      if (store.kind(g) == Kind::Or) {
        disjuncts.push_back(store.right(g));
        disjuncts.push_back(store.left(g));
      } else if (store.isLiteral(g)) {
        clause.push_back(store.lit(g));
      } else if (g.isConstant()) {
        satisfied |= g == kTrue;
      } else {
        return std::nullopt;
      }
    }
    if (!satisfied) cnf.clauses.add(clause);
  }
  return cnf;
}

}  // namespace perebor
