#include "sat/preprocess/extension.h"

#include <algorithm>
#include <numeric>

namespace perebor::sat {

Extension::Extension(uint32_t variables) : givenVariables_(variables), givenNames_(variables) {
  std::iota(givenNames_.begin(), givenNames_.end(), 0);
}

void Extension::noteRemoved(Lit witness, Clause clause) {
  std::vector<Lit> entry{witness};
  for (const Lit lit : clause) entry.push_back(lit);
  for (Lit& lit : entry) lit = Lit(givenNames_[lit.var()], lit.positive());
  removed_.add(entry);
}

void Extension::renumber(std::span<const Var> order) {
  std::vector<Var> names;
  for (const Var var : order) names.push_back(givenNames_[var]);
  givenNames_ = std::move(names);
}

Assignment Extension::extend(const Assignment& model) const {
  Assignment values(givenVariables_);
  for (Var var = 0; var < givenNames_.size(); ++var) values[givenNames_[var]] = model[var];
  const auto isTrue = [&](Lit lit) { return values[lit.var()] == lit.positive(); };
  for (size_t i = removed_.size(); i-- > 0;) {
    const Clause entry = removed_[i];
    if (std::none_of(entry.begin(), entry.end(), isTrue)) values[entry[0].var()].flip();
  }
  return values;
}

}  // namespace perebor::sat
