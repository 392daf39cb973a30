#include "families/hard_functions.h"

#include "families/generators.h"
#include "formula/restriction.h"
#include "text/source/source.h"
#include "text/write/convert.h"

namespace perebor {
namespace {

// An element of GF(2^k), as the coefficients of 1, t, t², …
using Element = std::vector<Formula>;

// By k: a polynomial whose root t generates the field.
constexpr uint32_t kModuli[] = {0, 0, 0b111, 0b1011, 0b10011, 0b100101};

Formula plusProduct(Store& store, Formula sum, Formula a, Formula b) {
  return folded(store, Kind::Xor, sum, folded(store, Kind::And, a, b));
}

// a · b + c.
Element multiplyAdd(Store& store, const Element& a, Element b, Element c) {
  const size_t k = c.size();
  for (const Formula coefficient : a) {
    for (size_t i = 0; i < k; ++i) c[i] = plusProduct(store, c[i], coefficient, b[i]);
    const Formula carry = b[k - 1];
    for (size_t i = k; i-- > 0;) {
      const Formula tap = Formula::constant((kModuli[k] >> i & 1) != 0);
      b[i] = plusProduct(store, i == 0 ? kFalse : b[i - 1], carry, tap);
    }
  }
  return c;
}

// The polynomial whose coefficients are the variables [first, end), k at a time, by Horner's rule.
Element valueAt(Store& store, Var first, Var end, const Element& point) {
  const auto k = static_cast<uint32_t>(point.size());
  Element value(k, kFalse);
  for (uint32_t degree = (end - first + k - 1) / k; degree-- > 0;) {
    Element coefficient(k, kFalse);
    for (Var i = 0, var = first + degree * k; i < k && var < end; ++i, ++var) {
      coefficient[i] = store.variable(var);
    }
    value = multiplyAdd(store, value, point, coefficient);
  }
  return value;
}

// Over x1, x2, … and then y1, y2, …, of which there is one more if n is odd.
std::string writtenOverHalves(uint32_t n, Formula (*function)(Store&, uint32_t)) {
  Instance instance;
  instance.variables = n;
  for (uint32_t i = 0; i < n; ++i) {
    const bool low = i < n / 2;
    instance.names.push_back(Message(low ? "x{}" : "y{}", low ? i + 1 : i + 1 - n / 2).text());
  }
  instance.root = function(instance.store, n);
  return toTyped(instance, Style::Plain);
}

}  // namespace

Formula innerProductOf(Store& store, uint32_t n) {
  Formula sum = kFalse;
  for (Var i = 0; i < n / 2; ++i) {
    const Formula x = store.variable(i);
    sum = plusProduct(store, sum, x, store.variable(n / 2 + i));
  }
  return n % 2 == 0 ? sum : folded(store, Kind::Xor, sum, store.variable(n - 1));
}

// The code is Reed and Solomon's and then Hadamard's: its bit (a, b) is ⟨Y(a), b⟩. The address is
// (X(1), X(t)), which stays uniform as long as any two whole coefficients of X are unset.
Formula generalizedAndreevOf(Store& store, uint32_t n) {
  uint32_t k = 2;
  while (n - n / 2 > k * ((1U << k) - 1)) ++k;
  Element one(k, kFalse);
  Element t(k, kFalse);
  one[0] = t[1] = kTrue;
  const Element symbol = valueAt(store, n / 2, n, valueAt(store, 0, n / 2, one));
  const Element b = valueAt(store, 0, n / 2, t);
  Formula bit = kFalse;
  for (uint32_t i = 0; i < k; ++i) bit = plusProduct(store, bit, symbol[i], b[i]);
  return bit;
}

std::string innerProduct(const Parameters& p) { return writtenOverHalves(p.n, innerProductOf); }

std::string generalizedAndreev(const Parameters& p) {
  return writtenOverHalves(p.n, generalizedAndreevOf);
}

}  // namespace perebor
