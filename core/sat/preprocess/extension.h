#pragma once

#include <span>
#include <vector>

#include "formula/cnf.h"

namespace perebor::sat {

// Turns a model of a preprocessed formula into one of the given formula. The clauses that were
// removed are revisited, the last first, and a false one is mended by making its witness true
// (Järvisalo and Biere 2010).
class Extension {
 public:
  explicit Extension(uint32_t variables);

  // The witness is one of the clause's literals.
  void noteRemoved(Lit witness, Clause clause);
  // As Problem::renumber.
  void renumber(std::span<const Var> order);

  Assignment extend(const Assignment& model) const;

 private:
  uint32_t givenVariables_;
  std::vector<Var> givenNames_;
  Clauses removed_;  // under the given names, each after its witness
};

}  // namespace perebor::sat
