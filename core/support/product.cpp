#include "support/product.h"

namespace perebor {

BigInt Product::sumOf(BigInt a, const BigInt& b) const {
  if (tape_ == nullptr) return a + b;
  tape_->addProduct(a, {&b, 1});
  return a;
}

BigInt Product::productOf(const BigInt& a, const BigInt& b) const {
  Product both(tape_);
  both.times(a);
  both.times(b);
  BigInt result;
  both.addTo(result);
  return result;
}

[[gnu::noinline]] void Product::times(const BigInt& factor) {
  constexpr unsigned kLargeBytes = 256;
  if (tape_ != nullptr && factor.sign() < 0) return large_.push_back(factor);
  recent_ *= factor;
  if (recent_.bytes().size() < kLargeBytes || tape_ != nullptr) return;
  for (; !large_.empty() && large_.back().bytes().size() <= 2 * recent_.bytes().size();
       large_.pop_back()) {
    recent_ *= large_.back();
  }
  large_.push_back(std::move(recent_));
  recent_ = 1;
}

[[gnu::noinline]] void Product::addTo(BigInt& sum) {
  if (twos_ > 0) recent_ <<= twos_;
  if (tape_ != nullptr) {
    large_.push_back(recent_);
    tape_->addProduct(sum, large_);
    large_.clear();
  } else {
    for (; !large_.empty(); large_.pop_back()) recent_ *= large_.back();
    sum += recent_;
  }
  recent_ = 1;
  twos_ = 0;
}

}  // namespace perebor
