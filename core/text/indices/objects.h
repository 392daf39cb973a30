#pragma once

#include <span>
#include <string>
#include <vector>

#include "text/source/name_table.h"
#include "text/source/source.h"

namespace perebor::typed {

// A value is an integer, or one of the codes above the integers. Equal values have equal codes.
// Faults pass through every operator, as NaN does.
enum Code : int64_t {
  kByZero = ReadOptions::kLargestInteger + 1,
  kOverflow,
  kFraction,
  kNoNumber,
  kNoSet,
  kOtherShape,
  kNoStep,
  kFirstObject,
};
constexpr bool isInteger(int64_t value) { return value < kByZero; }
constexpr bool isFault(int64_t value) { return value >= kByZero && value < kFirstObject; }

// The words, tuples and sets of one text. A set is in increasing order of its elements' codes.
class Objects {
 public:
  enum class Sort : char { Other, Word, Tuple, Set };

  int64_t word(std::string_view text);
  bool hasWord(std::string_view text) const;
  bool hasWords() const { return hasWords_; }
  int64_t tuple(std::span<const int64_t> parts) { return add(Sort::Tuple, parts); }
  int64_t set(std::vector<int64_t> elements);

  Sort sortOf(int64_t value) const;
  bool hasParts(int64_t value) const { return sortOf(value) >= Sort::Tuple; }
  // Of a tuple or a set. Making another object ends the view.
  std::span<const int64_t> parts(int64_t value) const;
  // As far as a name or a message has room: its numbers and words, with `between` them.
  std::string spelled(int64_t value, const char* between) const;

 private:
  int64_t add(Sort sort, std::span<const int64_t> parts);

  NameTable table_;  // the sort, and the letters or the bytes of the parts
  std::string key_;  // room for one of those
  std::vector<int64_t> parts_;
  std::vector<uint32_t> starts_{0};
  bool hasWords_ = false;
};

}  // namespace perebor::typed
