#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>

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
    std::fill_n(words_.begin(), size_, ~uint64_t{0} >> (columns < 6 ? 64 - (1U << columns) : 0));
  }

  void require(Row clause) {
    uint64_t falsified = ~uint64_t{0};
    for (uint32_t low = clause.columns & 63; low != 0; low &= low - 1) {
      const int column = std::countr_zero(low);
      falsified &= kZeros[column] ^ (0 - uint64_t{clause.values >> column & 1});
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
        words_[i] = (words_[i] | words_[i] >> (1U << column)) & kZeros[column];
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
  static constexpr uint64_t kZeros[] = {0x5555555555555555, 0x3333333333333333, 0x0f0f0f0f0f0f0f0f,
                                        0x00ff00ff00ff00ff, 0x0000ffff0000ffff, 0x00000000ffffffff};

  std::array<uint64_t, (1U << kColumns) / 64> words_;
  uint32_t size_ = 1;
};

}  // namespace perebor::cnf
