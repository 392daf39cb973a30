#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>

#include "formula/truth_table.h"

namespace perebor::cnf {

// The models of a few clauses over a few variables, a bit for each assignment. The first six
// columns vary within a word, and the others pick the word.
class TruthTable {
 public:
  static constexpr uint32_t kColumns = 16;

  // A clause, as the assignments that falsify it.
  struct Row {
    uint32_t columns = 0;
    uint32_t values = 0;

    void add(uint32_t column, bool positive) {
      columns |= 1U << column;
      values |= (positive ? 0U : 1U) << column;
    }
  };

  void reset(uint32_t columns) {
    size_ = columns > 6 ? 1U << (columns - 6) : 1;
    std::fill_n(words_.begin(), size_, truth::allRows(std::min(columns, truth::kWordInputs)));
  }

  void require(Row clause) {
    uint64_t falsified = ~uint64_t{0};
    for (uint32_t low = clause.columns & 63; low != 0; low &= low - 1) {
      const int column = std::countr_zero(low);
      falsified &= truth::kInput[column] ^ truth::allOrNone((clause.values >> column & 1) == 0);
    }
    const uint32_t others = (size_ - 1) & ~(clause.columns >> 6);
    uint32_t subset = 0;
    do {
      words_[subset | clause.values >> 6] &= ~falsified;
      subset = (subset - others) & others;
    } while (subset != 0);
  }

  // Quantifies a column away, leaving the result where that column is 0.
  void project(uint32_t column) {
    const uint32_t stride = (1U << column) / 64;
    for (uint32_t i = 0; i < size_; ++i) {
      if (stride == 0) {
        words_[i] = (words_[i] | words_[i] >> (1U << column)) & ~truth::kInput[column];
      } else if ((i & stride) != 0) {
        words_[i - stride] |= words_[i];
        words_[i] = 0;
      }
    }
  }

  uint32_t count() const {
    uint32_t models = 0;
    for (uint32_t i = 0; i < size_; ++i) models += std::popcount(words_[i]);
    return models;
  }

 private:
  std::array<uint64_t, (1U << kColumns) / 64> words_;
  uint32_t size_ = 1;
};

}  // namespace perebor::cnf
