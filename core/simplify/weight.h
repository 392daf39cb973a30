#pragma once

#include <cstdint>

#include "formula/traversal.h"
#include "simplify/basis.h"

namespace perebor {

// w = L + α·T with α = √3 − 1 (Chen, Kabanets and Saurabh, section 2), or a difference of such.
// It is kept exact, because several formulas meet Theorem 2 with equality.
struct Weight {
  int64_t leaves = 0;
  int64_t twigs = 0;

  static Weight of(const Store& store, Formula f) { return {store.size(f), store.twigs(f)}; }

  Weight operator+(Weight other) const { return {leaves + other.leaves, twigs + other.twigs}; }
  Weight operator-(Weight other) const { return {leaves - other.leaves, twigs - other.twigs}; }
  bool operator==(const Weight&) const = default;
  bool operator<(Weight other) const;
  double approximate() const;
};

// Theorem 2: σ ≥ 2γ·w for a simplified, non-trivial formula. Here 2γ = 4 − α and α² = 2 − 2α.
inline bool meetsTheorem2(Weight savings, Weight w) {
  return !(savings < Weight{4 * w.leaves - 2 * w.twigs, 6 * w.twigs - w.leaves});
}

// Whether f is itself one of the twigs that the store counts.
inline bool isTwig(const Store& store, Formula f) {
  return store.arity(f) == 2 &&
         store.twigs(f) > store.twigs(store.child(f, 0)) + store.twigs(store.child(f, 1));
}

// Size, twigs and weight of f as a tree, in floating point: definitions can make them astronomical.
struct Measures {
  double size = 0;
  double twigs = 0;
  double weight = 0;
};

// Chen's αᵢ, or α⊕ for an xor.
double gateWeight(Basis basis, Kind kind, unsigned arity);
// Chen's γ, with W ≤ γL (Lemma 2), or the 1 + α/2 of the de Morgan basis.
double mostWeightPerLeaf(Basis basis);
// What an assertion allows for rounding: far less than any gate weighs.
inline constexpr double kWeightRounding = 1e-6;

// The weight is w for the de Morgan basis, and Chen's W for Bₖ (section 3.4) and Uₖ (section 6.1).
Measures measuresOf(const Store& store, Formula f, Basis basis, Postorder& scratch);
// The same for a formula with no constant leaf, which is quicker.
Measures measuresOfSimplified(const Store& store, Formula f, Basis basis, Postorder& scratch);

}  // namespace perebor
