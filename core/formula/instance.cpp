#include "formula/instance.h"

#include <numeric>

namespace perebor {

std::string Instance::name(Var var) const {
  if (var < names.size() && !names[var].empty()) return names[var];
  return "x" + std::to_string(var + 1);
}

Formula Instance::formula() {
  if (!root) root = formulaOf(store, *cnf);
  return *root;
}

std::vector<Var> shownVariables(const Instance& instance) {
  if (instance.projection) return *instance.projection;
  std::vector<Var> all(instance.variables);
  std::iota(all.begin(), all.end(), 0);
  return all;
}

Fraction multiplied(const Instance& instance, Fraction count) {
  if (!instance.multiplier) return count;
  return lowestTerms({count.numerator * instance.multiplier->numerator,
                      count.denominator * instance.multiplier->denominator});
}

Formula formulaOf(Store& store, const Cnf& cnf) {
  std::optional<Formula> all;
  const auto require = [&](Clause clause, Kind kind) {
    Formula f = clause.empty() ? kFalse : store.literal(clause[0]);
    for (size_t i = 1; i < clause.size(); ++i) f = store.binary(kind, f, store.literal(clause[i]));
    all = all ? store.conjunction(*all, f) : f;
  };
  for (const Clause clause : cnf.clauses) require(clause, Kind::Or);
  for (const Clause clause : cnf.xors) require(clause, Kind::Xor);
  return all.value_or(kTrue);
}

}  // namespace perebor
