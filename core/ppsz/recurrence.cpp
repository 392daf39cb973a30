#include "ppsz/recurrence.h"

#include <cmath>
#include "support/invariant.h"

namespace perebor::ppsz {
namespace {

constexpr int kIntervals = 200;  // even, as Simpson's rule needs

double simpson(const std::vector<double>& curve) {
  double sum = curve.front() + curve.back();
  for (int i = 1; i < kIntervals; ++i) sum += curve[i] * (i % 2 == 1 ? 4 : 2);
  return sum / (3 * kIntervals);
}

}  // namespace

std::vector<CutChance> cutChances(uint32_t width, unsigned deepest) {
  std::vector<CutChance> chances(deepest + 1);
  std::vector<double> curve(kIntervals + 1);
  for (CutChance& chance : chances) {
    chance = {curve, simpson(curve)};
    for (int i = 0; i <= kIntervals; ++i) {
      const double y = static_cast<double>(i) / kIntervals;
      curve[i] = std::pow(y + (1 - y) * curve[i], width - 1);
      // The proof of Lemma 3.13: R_j(y) does not decrease with y, up to rounding.
      PEREBOR_ASSERT(i == 0 || curve[i - 1] <= curve[i] + 1e-12);
    }
  }
  return chances;
}

}  // namespace perebor::ppsz
