#include "ppsz/derandomized/bound.h"

#include <cmath>

namespace perebor::ppsz {
namespace {

// ρ, the binary entropy.
double entropy(double delta) {
  if (delta <= 0 || delta >= 1) return 0;
  return -delta * std::log2(delta) - (1 - delta) * std::log2(1 - delta);
}

}  // namespace

double lambda(uint32_t width) {
  constexpr int kTerms = 2000;
  const double a = width - 1.0;
  // The rest of the series is within 10^-11 of its integral from kTerms + ½, which is ln(1 + u).
  // A cutoff depends on λ, so no library function, whose last bit may vary, has a part in it.
  const double u = 1 / (a * (kTerms + 0.5));
  double sum = u - u * u / 2 + u * u * u / 3;
  for (int j = kTerms; j >= 1; --j) sum += 1 / (j * (a * j + 1));
  return sum;
}

double theorem1Exponent(uint32_t width, double delta) {
  const double forced = lambda(width);
  return 1 - forced + forced * delta + entropy(delta);
}

}  // namespace perebor::ppsz
