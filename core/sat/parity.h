#pragma once

#include <span>
#include <vector>

#include "formula/cnf.h"
#include "support/monitor.h"

namespace perebor::sat {

// The xor of the variables, which are sorted and distinct, is `odd`.
struct Parity {
  std::vector<Var> variables;
  bool odd;

  // As the line of a Cnf's xors, unless it says 0 = 0.
  void addTo(Clauses& xors) const;
};

// A connected set of parity constraints.
struct ParitySystem {
  std::vector<Parity> rows;
  std::vector<Var> variables;
};

// Gathers the xor lines and the parities that the clauses spell out in full. The clauses must be
// sorted, and `spelling` marks those that were used.
std::vector<ParitySystem> findParities(const Clauses& clauses, const Clauses& xors,
                                       uint32_t variables, std::vector<bool>& spelling);

// Gauss–Jordan elimination over GF(2), with pivots as early in `system.variables` as they can be.
// The rows are bit vectors, unlike those of LinearForm::reduce, which suit a few short equations
// over many variables. A large system fills in as it is reduced: on 1,500 random rows of 8 among
// 2,000 variables, a count by way of lists takes about 40 times as long.
class Echelon {
 public:
  enum class Outcome { Reduced, Inconsistent, TooLarge };

  // Rows whose pivot is in the first `unreduced` columns are left in plain echelon form.
  Outcome reduce(const ParitySystem& system, uint32_t unreduced, Monitor& monitor);

  bool isPivot(uint32_t column) const { return rowOf_[column] != kNone; }
  // Of the row with this pivot.
  uint32_t length(uint32_t column) const;
  bool isOdd(uint32_t column) const;
  Parity parity(uint32_t column) const;

 private:
  static constexpr uint32_t kNone = UINT32_MAX;

  const uint64_t* row(uint32_t column) const { return &bits_[size_t{rowOf_[column]} * words_]; }
  uint32_t nextBit(const uint64_t* bits, uint32_t from) const;
  void addRow(uint64_t* target, uint32_t column, Monitor& monitor);

  std::span<const Var> columns_;  // and one more, for the right-hand side
  uint32_t words_ = 0;
  std::vector<uint64_t> bits_;
  std::vector<uint32_t> rowOf_;
  std::vector<uint32_t> columnOf_;
};

}  // namespace perebor::sat
