#include "counting/diagram/weights.h"

#include "support/product.h"

namespace perebor {

WholeWeights wholeWeights(const Instance& instance) {
  WholeWeights whole;
  if (!instance.weights) return whole;
  const Fraction one{1};
  std::vector<const Fraction*> given(2 * size_t{instance.variables}, &one);
  for (const auto& [lit, weight] : *instance.weights) given[lit.code()] = &weight;
  Product denominator;
  for (const Var var : shownVariables(instance)) {
    const Fraction& high = *given[Lit(var, true).code()];
    const Fraction& low = *given[Lit(var, false).code()];
    const BigInt common = gcd(high.denominator, low.denominator);
    whole.byLiteral.push_back(high.numerator * (low.denominator / common));
    whole.byLiteral.push_back(low.numerator * (high.denominator / common));
    denominator.times(high.denominator / common * low.denominator);
  }
  whole.denominator = 0;
  denominator.addTo(whole.denominator);
  return whole;
}

}  // namespace perebor
