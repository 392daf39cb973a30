#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "formula/cnf.h"
#include "formula/store.h"

// The clause patterns of And, Or and Xor gates, for recovery.h.
namespace perebor {

// Clauses that let a variable be read as a gate over the others. An Or says that `literals` has a
// true member, and that an output excludes the others: o = ¬l₁ ∧ … ∧ ¬lₖ. An Xor says that the xor
// of `literals` is true, and any of them can be its output.
struct ClauseGate {
  Kind kind;
  std::vector<Lit> literals;
  std::vector<Lit> outputs;
  uint32_t clause;  // the one that `literals` is
};

// The clauses as sets, with the short ones in an index.
class ClauseIndex {
 public:
  explicit ClauseIndex(const Clauses& given);

  // The number of a sorted clause of two or three literals.
  std::optional<uint32_t> find(Clause sorted) const;
  // The other clauses that make `clause` define `output`. False if one is missing.
  bool findPartners(Kind kind, Clause clause, Lit output, std::vector<uint32_t>& partners) const;

  Clauses sets;

 private:
  using Key = std::pair<uint64_t, uint32_t>;
  static Key keyOf(Clause c) {
    return {uint64_t{c[0].code()} << 32 | c[1].code(), c.size() == 3 ? c[2].code() : ~0U};
  }
  std::vector<std::pair<Key, uint32_t>> short_;
};

std::vector<ClauseGate> findGates(const ClauseIndex& index);

// Gates that form a circuit, each with its one output.
std::vector<ClauseGate> oriented(std::vector<ClauseGate> gates, uint32_t variables);

}  // namespace perebor
