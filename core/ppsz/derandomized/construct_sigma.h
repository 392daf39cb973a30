#pragma once

#include <cstdint>
#include <vector>

#include "ppsz/modify.h"
#include "support/bigint.h"

namespace perebor::ppsz {

inline constexpr unsigned kMaxIndependence = 8;

// A member of the K-wise independent family of Lemma 3.3: a polynomial of degree below K over
// GF(p), where p is the least prime that is at least max(n, 2).
class Hash {
 public:
  // The first of the family for n variables, which is 0 everywhere.
  Hash(uint32_t variables, unsigned independence);

  uint32_t operator()(uint32_t index) const;
  // Moves on to the next of the family. After the last it returns false and starts again.
  bool advance();

  uint32_t prime() const { return prime_; }
  // The constant term first.
  const std::vector<uint32_t>& coefficients() const { return coefficients_; }
  // |H|, which is also |Σ| (Remark 3.4).
  BigInt familySize() const;

 private:
  uint32_t prime_;
  std::vector<uint32_t> coefficients_;
};

// The paper has K = τ. This is the largest K ≤ τ with at most 20,000 orders, and at least 1.
unsigned defaultIndependence(uint32_t variables, unsigned tau);

// Lines 5 to 9 of Construct-Σ (Algorithm 4): the i-th variable is placed at h(i), and ties go by
// index. Σ is never stored: it is this order for each hash function in turn.
Order orderOf(const Hash& hash, const std::vector<Var>& variables);

}  // namespace perebor::ppsz
