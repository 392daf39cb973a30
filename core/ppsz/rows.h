#pragma once

#include <bit>
#include <cstdint>

#include "formula/truth_table.h"

namespace perebor::ppsz {

// A set of rows of a truth table. The variable in slot s is true in the rows that have bit s.
struct Rows {
  static constexpr unsigned kSlots = 7;

  static Rows whereTrue(unsigned slot) {
    return {truth::inputWord(slot, 0), truth::inputWord(slot, 1)};
  }

  Rows operator&(Rows other) const { return {low & other.low, high & other.high}; }
  Rows operator|(Rows other) const { return {low | other.low, high | other.high}; }
  Rows operator~() const { return {~low, ~high}; }
  bool empty() const { return (low | high) == 0; }
  bool has(unsigned row) const { return ((row < 64 ? low : high) >> (row & 63) & 1) != 0; }
  unsigned first() const { return low != 0 ? std::countr_zero(low) : 64 + std::countr_zero(high); }

  uint64_t low;
  uint64_t high;
};

}  // namespace perebor::ppsz
