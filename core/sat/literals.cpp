#include "sat/literals.h"

#include <algorithm>

namespace perebor::sat {

[[gnu::noinline]] void sortLiterals(std::span<Lit> literals) {
  std::sort(literals.data(), literals.data() + literals.size());
}

bool normalize(std::vector<Lit>& clause) {
  sortLiterals(clause);
  clause.erase(std::unique(clause.begin(), clause.end()), clause.end());
  for (size_t i = 1; i < clause.size(); ++i) {
    if (clause[i] == ~clause[i - 1]) return false;
  }
  return true;
}

}  // namespace perebor::sat
