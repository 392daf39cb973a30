#pragma once

#include <optional>
#include <vector>

#include "formula/cnf.h"
#include "formula/store.h"
#include "support/random.h"

namespace perebor {

// Random formulas with the shape of a given one, in which each of n variables occurs. Handed-in
// work relies on a seed, so what is drawn must never change. A draw may fail, and is then made
// again.
class Likeness {
 public:
  // For at most 63 variables, and no more than a shape has leaves.
  Likeness(Random& random, uint32_t n) : random_(random), n_(n) {}

  // The gates of `shape`, with each ∧ and ∨ chosen anew, over new literals. No input of such a gate
  // is idle or repeated, and a literal there does not occur in its sibling.
  std::optional<Formula> formula(Store& store, Formula shape);

  // Clauses of these widths, no two alike, that `solution` satisfies.
  std::optional<Cnf> clauses(const std::vector<uint32_t>& widths, uint64_t solution);

 private:
  struct Drawn {
    Formula f;
    uint64_t values = 0;               // on 64 assignments, which are all of them up to n = 6
    std::vector<uint64_t> operands{};  // the values of those of the chain at its top
  };
  // What the leaves that are still to be drawn must make up for.
  struct Owed {
    uint64_t variables;
    uint32_t leaves;
  };

  uint64_t all() const { return (uint64_t{1} << n_) - 1; }
  Lit literal(uint64_t avoided);
  std::optional<Drawn> part(Store& store, Formula shape, uint64_t avoided);
  std::optional<Drawn> gate(Store& store, Formula shape, uint64_t avoided);
  static std::optional<Drawn> joined(Store& store, Kind kind, const Drawn& a, const Drawn& b);

  Random& random_;
  uint32_t n_;
  Owed owed_{};
  int64_t gatesToTry_ = 0;
};

}  // namespace perebor
