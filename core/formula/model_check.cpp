#include "formula/model_check.h"

#include "formula/traversal.h"

namespace perebor {

bool satisfies(const Cnf& cnf, const Assignment& values) {
  const auto trueLiterals = [&](Clause clause) {
    size_t count = 0;
    for (const Lit lit : clause) count += values[lit.var()] == lit.positive() ? 1 : 0;
    return count;
  };
  for (const Clause clause : cnf.clauses) {
    if (trueLiterals(clause) == 0) return false;
  }
  for (const Clause line : cnf.xors) {
    if (trueLiterals(line) % 2 == 0) return false;
  }
  return true;
}

void checkModel(Instance& instance, const Assignment& values) {
  const bool holds = values.size() >= instance.variables &&
                     (instance.cnf ? satisfies(*instance.cnf, values)
                                   : evaluate(instance.store, instance.formula(), values));
  if (!holds) {
    throw Error(Fault::Internal,
                "The assignment found fails its check, which is a bug in Perebor.");
  }
}

}  // namespace perebor
