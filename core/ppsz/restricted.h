#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "formula/cnf.h"

// PPSZ and its derandomization. Sections, algorithms and lemmas are those of the paper that
// docs/ppsz.md names.
namespace perebor::ppsz {

// A variable's bit in a signature.
inline uint64_t bitOf(Var var) { return uint64_t{1} << (var & 63); }

// F_a of section 2.1: a CNF under a partial assignment a that grows and shrinks like a stack.
// Clauses keep their numbers. A repeated literal counts once. No reason needs a clause that holds
// both x and ¬x or repeats an earlier one, so those count as satisfied and are in no list.
class Restricted {
 public:
  // The CNF must have no xors.
  explicit Restricted(const Cnf& cnf);

  uint32_t variables() const { return static_cast<uint32_t>(isTrue_.size() / 2); }
  // k. The paper assumes k ≥ 3, and a narrower formula is a 3-CNF too.
  uint32_t width() const { return width_; }
  const Clauses& clauses() const { return clauses_; }
  // The clauses of F that hold `lit`, in increasing order.
  std::span<const uint32_t> holding(Lit lit) const {
    return {holders_.data() + starts_[lit.code()], starts_[lit.code() + 1] - starts_[lit.code()]};
  }

  // a, in the order in which it was made.
  const std::vector<Lit>& literals() const { return literals_; }
  bool isTrue(Lit lit) const { return isTrue_[lit.code()] != 0; }
  bool isSet(Var var) const { return isTrue(Lit(var, true)) || isTrue(Lit(var, false)); }
  // a, with the unset variables false.
  Assignment assignment() const;

  // How many literals a clause has in F_a, or at least kSatisfied if it is not in F_a.
  static constexpr uint64_t kSatisfied = uint64_t{1} << 32;
  uint64_t size(uint32_t clause) const { return states_[clause].size; }
  // The xor of the bits of its variables in F_a. Each bit stands for at least one of them.
  uint64_t signature(uint32_t clause) const { return states_[clause].signature; }
  bool hasEmptyClause() const { return emptyClauses_ > 0; }
  // Whether an unset variable is in some clause of F_a.
  bool occurs(Var var) const;

  void add(Lit lit);
  // Takes back all but the first `count` literals of a.
  void keep(size_t count);

 private:
  struct State {
    uint64_t size;  // the literals that are not false, plus kSatisfied for each true one
    uint64_t signature;
  };

  Clauses clauses_;
  uint32_t width_ = 3;
  std::vector<uint32_t> starts_;  // of each literal's part of holders_
  std::vector<uint32_t> holders_;
  std::vector<State> states_;
  uint32_t emptyClauses_ = 0;
  std::vector<uint8_t> isTrue_;
  std::vector<Lit> literals_;
};

}  // namespace perebor::ppsz
