#pragma once

#include <algorithm>

#include "support/bigint.h"

namespace perebor {

// The exact share of assignments that satisfy a formula: numerator / 2^exponent. Unlike a count,
// it does not depend on which other variables exist, so it can be cached by formula alone.
struct Share {
  BigInt numerator = 0;
  uint32_t exponent = 0;

  Share complement() const { return {powerOfTwo(exponent) - numerator, exponent}; }
  Share halved(uint32_t times) const { return {numerator, exponent + times}; }
  Share operator*(const Share& other) const {
    return {numerator * other.numerator, exponent + other.exponent};
  }
  Share operator+(const Share& other) const {
    const uint32_t common = std::max(exponent, other.exponent);
    return {(numerator << (common - exponent)) + (other.numerator << (common - other.exponent)),
            common};
  }

  // The models among 2^variables assignments.
  BigInt outOf(uint32_t variables) const {
    return variables >= exponent ? numerator << (variables - exponent)
                                 : numerator >> (exponent - variables);
  }
};

}  // namespace perebor
