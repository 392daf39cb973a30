#pragma once

#include <vector>

#include "support/bigint.h"

namespace perebor {

// A running product. Large factors are multiplied in pairs of like size, since taking half a
// million of them in turn would be quadratic. Small ones stay in BigInt's own words, off the heap.
class Product {
 public:
  void times(const BigInt& factor);
  void timesTwo(uint32_t exponent = 1) { twos_ += exponent; }
  bool isZero() const { return recent_.is_zero(); }

  // Adds the product to `sum`, and starts again from 1.
  void addTo(BigInt& sum);

 private:
  BigInt recent_ = 1;
  std::vector<BigInt> large_;  // in decreasing size
  uint32_t twos_ = 0;
};

}  // namespace perebor
