#pragma once

#include <span>
#include <vector>

#include "support/bigint.h"

namespace perebor {

// Writes arithmetic down in place of doing it, so that a weighted count over unknown weights leaves
// a circuit behind (Huang and Darwiche 2005). A negative number names an unknown, or a result that
// depends on one, and any other stands for itself.
class Tape {
 public:
  virtual void addProduct(BigInt& sum, std::span<const BigInt> factors) = 0;

 protected:
  ~Tape() = default;
};

// A running product. Large factors are multiplied in pairs of like size, since taking half a
// million of them in turn would be quadratic. Small ones stay in BigInt's own words, off the heap.
class Product {
 public:
  Product() = default;
  explicit Product(Tape* tape) : tape_(tape) {}
  // The counters do all arithmetic on weights and counts through a Product that is on this tape.
  Tape* tape() const { return tape_; }
  BigInt sumOf(BigInt a, const BigInt& b) const;
  BigInt productOf(const BigInt& a, const BigInt& b) const;

  void times(const BigInt& factor);
  void timesTwo(uint32_t exponent = 1) { twos_ += exponent; }
  bool isZero() const { return recent_.is_zero(); }

  // Adds the product to `sum`, and starts again from 1.
  void addTo(BigInt& sum);

 private:
  BigInt recent_ = 1;
  std::vector<BigInt> large_;  // in decreasing size; on a tape, the names
  Tape* tape_ = nullptr;
  uint32_t twos_ = 0;
};

}  // namespace perebor
