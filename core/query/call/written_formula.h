#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formula/instance.h"

namespace perebor {

inline constexpr size_t kLongestAnswer = 10'000;

// A formula that a student typed, over the variables of an exercise that have the same names.
class WrittenFormula {
 public:
  // Throws if the text cannot be read or has quantifiers. Its limits are far below the reader's
  // own, since a marking run reads thousands of such texts.
  WrittenFormula(std::string_view text, const Instance& exercise);

  const Instance& instance() const { return own_; }
  // Its variables that the exercise does not have.
  const std::vector<std::string>& strangers() const { return strangers_; }
  // Throws if there are any.
  void refuseStrangers() const;

  // The strangers are numbered after the exercise's variables, or else are false.
  Formula copyInto(Store& store, bool withStrangers = false);

 private:
  Instance own_;
  uint32_t known_;
  std::vector<Var> meanings_;
  std::vector<std::string> strangers_;
};

}  // namespace perebor
