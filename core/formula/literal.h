#pragma once

#include <compare>
#include <cstdint>

namespace perebor {

// Variables count from 0. Users and DIMACS count from 1.
using Var = uint32_t;

class Lit {
 public:
  constexpr Lit() = default;
  // The literal that is true when `var` has `value`.
  constexpr Lit(Var var, bool value) : code_(2 * var + (value ? 0 : 1)) {}

  static constexpr Lit fromCode(uint32_t code) { return {code >> 1, (code & 1) == 0}; }
  static constexpr Lit fromDimacs(int number) {
    return {static_cast<Var>(number < 0 ? -number : number) - 1, number > 0};
  }

  constexpr Var var() const { return code_ >> 1; }
  constexpr bool positive() const { return (code_ & 1) == 0; }
  constexpr uint32_t code() const { return code_; }  // below 2n, for indexing
  constexpr int dimacs() const { return static_cast<int>(var() + 1) * (positive() ? 1 : -1); }

  constexpr Lit operator~() const { return fromCode(code_ ^ 1); }
  constexpr Lit operator^(bool flip) const { return fromCode(code_ ^ (flip ? 1 : 0)); }
  constexpr auto operator<=>(const Lit&) const = default;

 private:
  uint32_t code_ = 0;
};

}  // namespace perebor
