#include "ppsz/derandomized/construct_sigma.h"

#include <algorithm>
#include <utility>
#include "support/invariant.h"

namespace perebor::ppsz {
namespace {

uint32_t leastPrimeFrom(uint32_t least) {
  for (uint32_t p = std::max(least, 2U);; ++p) {
    uint32_t divisor = 2;
    while (divisor * divisor <= p && p % divisor != 0) ++divisor;
    if (divisor * divisor > p) return p;
  }
}

}  // namespace

Hash::Hash(uint32_t variables, unsigned independence)
    : prime_(leastPrimeFrom(variables)), coefficients_(independence) {}

uint32_t Hash::operator()(uint32_t index) const {
  uint64_t value = 0;
  for (size_t i = coefficients_.size(); i-- > 0;) {
    value = (value * index + coefficients_[i]) % prime_;
  }
  return static_cast<uint32_t>(value);
}

bool Hash::advance() {
  for (uint32_t& coefficient : coefficients_) {
    if (++coefficient < prime_) return true;
    coefficient = 0;
  }
  return false;
}

BigInt Hash::familySize() const {
  BigInt size = 1;
  for (size_t i = 0; i < coefficients_.size(); ++i) size *= prime_;
  return size;
}

unsigned defaultIndependence(uint32_t variables, unsigned tau) {
  constexpr uint64_t kMostOrders = 20'000;
  const uint64_t p = leastPrimeFrom(variables);
  unsigned independence = 1;
  for (uint64_t size = p * p; independence < tau && size <= kMostOrders; size *= p) ++independence;
  return independence;
}

Order orderOf(const Hash& hash, const std::vector<Var>& variables) {
  // A counting sort, which is stable.
  std::vector<uint32_t> placements(variables.size());
  std::vector<uint32_t> next(hash.prime() + 1);
  for (uint32_t i = 0; i < variables.size(); ++i) {
    placements[i] = hash(i);
    ++next[placements[i] + 1];
  }
  for (uint32_t place = 1; place < next.size(); ++place) next[place] += next[place - 1];
  Order order(variables.size());
  for (uint32_t i = 0; i < variables.size(); ++i) order[next[placements[i]]++] = variables[i];
  // Line 8 of Algorithm 4.
  PEREBOR_ASSERT(std::is_sorted(order.begin(), order.end(), [&](Var x, Var y) {
    const auto indexOf = [&](Var var) {
      return std::find(variables.begin(), variables.end(), var) - variables.begin();
    };
    return std::pair(hash(indexOf(x)), indexOf(x)) < std::pair(hash(indexOf(y)), indexOf(y));
  }));
  return order;
}

}  // namespace perebor::ppsz
