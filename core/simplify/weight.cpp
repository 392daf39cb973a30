#include "simplify/weight.h"

#include <cmath>
#include "support/invariant.h"

namespace perebor {
namespace {

constexpr double kAlpha = 0.7320508075688772;

}  // namespace

double gateWeight(Basis basis, Kind kind, unsigned arity) {
  if (arity < 2) return 0;
  if (basis.family == Basis::Family::Unate) return (arity - 2) / 2.0;
  const auto alpha = [](unsigned i) { return i - 1 - 1.0 / (1U << (i - 1)); };
  return kind == Kind::Xor ? alpha(basis.k) / (basis.k - 1) : alpha(arity);
}

double mostWeightPerLeaf(Basis basis) {
  if (basis.family == Basis::Family::DeMorgan) return 1 + kAlpha / 2;
  return 1 + gateWeight(basis, Kind::Table, basis.k) / (basis.k - 1);
}

bool Weight::operator<(Weight other) const {
  // The difference is a + b√3, whose sign is that of the larger term.
  const int64_t b = other.twigs - twigs;
  const int64_t a = other.leaves - leaves - b;
  if (a >= 0 && b >= 0) return a + b > 0;
  if (a <= 0 && b <= 0) return false;
  return (__int128_t{a} * a > __int128_t{3} * b * b) == (a > 0);
}

double Weight::approximate() const {
  return static_cast<double>(leaves) + kAlpha * static_cast<double>(twigs);
}

Measures measuresOf(const Store& store, Formula f, Basis basis, Postorder& scratch) {
  // Without weights on gates, the store has the answer unless sharing overflowed it.
  const bool plain = basis.family != Basis::Family::Full && basis.k == 2;
  if (plain && store.size(f) < Store::kHuge) {
    const Weight w = Weight::of(store, f);
    const auto size = static_cast<double>(w.leaves);
    return {size, static_cast<double>(w.twigs),
            basis.family == Basis::Family::DeMorgan ? w.approximate() : size};
  }
  std::vector<Measures> below;
  for (const Formula g : scratch.of(store, f)) {
    const unsigned arity = store.arity(g);
    Measures m{store.isLiteral(g) ? 1.0 : 0.0};
    m.weight = m.size + gateWeight(basis, store.kind(g), arity);
    for (unsigned i = 0; i < arity; ++i) {
      const Measures& child = below[scratch.position(store.child(g, i))];
      m = {m.size + child.size, m.twigs + child.twigs, m.weight + child.weight};
    }
    if (store.size(g) == 2) m.twigs = store.twigs(g);
    below.push_back(m);
  }
  Measures whole = below.back();
  if (basis.family == Basis::Family::DeMorgan) whole.weight = whole.size + kAlpha * whole.twigs;
  return whole;
}

Measures measuresOfSimplified(const Store& store, Formula f, Basis basis, Postorder& scratch) {
  if (basis.k > 2 || basis.family != Basis::Family::Full || f.isConstant()) {
    const Measures measures = measuresOf(store, f, basis, scratch);
    PEREBOR_ASSERT(measures.weight <= mostWeightPerLeaf(basis) * measures.size + kWeightRounding);
    return measures;
  }
  // In B₂ all gates weigh the same, and there is one fewer of them than leaves.
  const double size = store.size(f);
  return {size, static_cast<double>(store.twigs(f)),
          size + (size - 1) * gateWeight(basis, Kind::And, 2)};
}

}  // namespace perebor
