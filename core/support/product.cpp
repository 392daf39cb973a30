#include "support/product.h"

namespace perebor {

[[gnu::noinline]] void Product::times(const BigInt& factor) {
  constexpr unsigned kLargeLimbs = 32;
  recent_ *= factor;
  if (recent_.backend().size() < kLargeLimbs) return;
  for (; !large_.empty() && large_.back().backend().size() <= 2 * recent_.backend().size();
       large_.pop_back()) {
    recent_ *= large_.back();
  }
  large_.push_back(std::move(recent_));
  recent_ = 1;
}

[[gnu::noinline]] void Product::addTo(BigInt& sum) {
  for (; !large_.empty(); large_.pop_back()) recent_ *= large_.back();
  if (twos_ > 0) recent_ <<= twos_;
  sum += recent_;
  recent_ = 1;
  twos_ = 0;
}

}  // namespace perebor
