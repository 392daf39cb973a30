#include "support/bigint.h"

// Without this, Boost 1.74 derives from std::unary_function, which newer versions of libc++ lack.
#define BOOST_NO_CXX98_FUNCTION_BASE

#include <algorithm>
#include <boost/multiprecision/cpp_int.hpp>
#include <cmath>
#include <cstring>
#include <iterator>
#include <new>
#include <utility>

namespace perebor {

// Expression templates are off: they cost code size.
using Exact = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                            boost::multiprecision::et_off>;

struct BigInt::Access {
  static_assert(sizeof(Exact) <= sizeof(BigInt));
  static_assert(alignof(Exact) <= alignof(BigInt));
  static Exact& of(BigInt& value) {
    return *std::launder(reinterpret_cast<Exact*>(value.storage_));
  }
};

namespace {

constexpr unsigned kMantissaBits = 52;

Exact& of(BigInt& value) { return BigInt::Access::of(value); }
const Exact& of(const BigInt& value) { return of(const_cast<BigInt&>(value)); }

BigInt wrapped(Exact exact) {
  BigInt value;
  of(value) = std::move(exact);
  return value;
}

}  // namespace

BigInt::BigInt() noexcept { new (storage_) Exact(); }
BigInt::BigInt(uint64_t magnitude, bool negative) noexcept {
  new (storage_) Exact(magnitude);
  if (negative) of(*this).backend().negate();
}
BigInt::BigInt(const BigInt& other) { new (storage_) Exact(of(other)); }
BigInt::BigInt(BigInt&& other) noexcept { new (storage_) Exact(std::move(of(other))); }
BigInt::~BigInt() { of(*this).~Exact(); }

BigInt& BigInt::operator=(const BigInt& other) {
  if (this != &other) of(*this) = of(other);
  return *this;
}

BigInt& BigInt::operator=(BigInt&& other) noexcept {
  of(*this) = std::move(of(other));
  return *this;
}

BigInt& BigInt::operator+=(const BigInt& other) { return of(*this) += of(other), *this; }
BigInt& BigInt::operator-=(const BigInt& other) { return of(*this) -= of(other), *this; }
BigInt& BigInt::operator*=(const BigInt& other) { return of(*this) *= of(other), *this; }
BigInt& BigInt::operator/=(const BigInt& other) { return of(*this) /= of(other), *this; }
BigInt& BigInt::operator%=(const BigInt& other) { return of(*this) %= of(other), *this; }
BigInt& BigInt::operator<<=(uint64_t bits) { return of(*this) <<= bits, *this; }
BigInt& BigInt::operator>>=(uint64_t bits) { return of(*this) >>= bits, *this; }
BigInt BigInt::operator-() const { return wrapped(-of(*this)); }
void BigInt::swap(BigInt& other) noexcept { of(*this).swap(of(other)); }

int BigInt::sign() const { return of(*this).sign(); }

uint64_t BigInt::lowBits() const {
  uint64_t low = 0;
  std::memcpy(&low, bytes().data(), std::min(sizeof low, bytes().size()));
  return low;
}

double BigInt::approximate() const {
  if (is_zero()) return 0;
  const BigInt magnitude = abs(*this);
  const unsigned dropped = std::max(msb(magnitude), 63U) - 63;
  return sign() * std::ldexp(static_cast<double>((magnitude >> dropped).lowBits()),
                             static_cast<int>(dropped));
}

std::span<const std::byte> BigInt::bytes() const {
  const auto& number = of(*this).backend();
  return std::as_bytes(std::span(number.limbs(), number.size()));
}

void BigInt::assign(std::span<const std::byte> magnitude, bool negative) {
  auto& number = of(*this).backend();
  const auto limbs = static_cast<unsigned>(magnitude.size() / sizeof(*number.limbs()));
  number.resize(limbs, limbs);
  std::memcpy(number.limbs(), magnitude.data(), magnitude.size());
  number.normalize();
  number.sign(negative);
}

BigInt operator+(BigInt a, const BigInt& b) { return std::move(a += b); }
BigInt operator-(BigInt a, const BigInt& b) { return std::move(a -= b); }
BigInt operator/(BigInt a, const BigInt& b) { return std::move(a /= b); }
BigInt operator%(BigInt a, const BigInt& b) { return std::move(a %= b); }
BigInt operator*(const BigInt& a, const BigInt& b) { return wrapped(of(a) * of(b)); }
BigInt operator<<(BigInt a, uint64_t bits) { return std::move(a <<= bits); }
BigInt operator>>(BigInt a, uint64_t bits) { return std::move(a >>= bits); }
bool operator==(const BigInt& a, const BigInt& b) { return of(a) == of(b); }
std::strong_ordering operator<=>(const BigInt& a, const BigInt& b) {
  return of(a).compare(of(b)) <=> 0;
}

BigInt abs(const BigInt& value) { return value.sign() < 0 ? -value : value; }
BigInt gcd(const BigInt& a, const BigInt& b) { return wrapped(gcd(of(a), of(b))); }
BigInt pow(const BigInt& base, unsigned exponent) { return wrapped(pow(of(base), exponent)); }
BigInt powerOfTwo(unsigned exponent) { return BigInt(1) << exponent; }

unsigned msb(const BigInt& positive) { return msb(of(positive)); }
unsigned lsb(const BigInt& positive) { return lsb(of(positive)); }

double log2Of(const BigInt& positive) {
  const unsigned dropped = std::max(msb(positive), kMantissaBits) - kMantissaBits;
  return std::log2((positive >> dropped).convert_to<uint64_t>()) + dropped;
}

std::string toDecimal(BigInt value) {
  const bool negative = value < 0;
  if (negative) value = -value;
  std::string digits;
  do {
    auto group = (value % 1'000'000'000U).convert_to<unsigned>();
    value /= 1'000'000'000U;
    for (int i = 0; i < 9; ++i, group /= 10) digits += static_cast<char>('0' + group % 10);
  } while (value != 0);
  while (digits.size() > 1 && digits.back() == '0') digits.pop_back();
  if (negative) digits += '-';
  std::reverse(digits.begin(), digits.end());
  return digits;
}

std::string toHex(const BigInt& magnitude) {
  std::string digits;
  export_bits(of(magnitude), std::back_inserter(digits), 4);
  for (char& digit : digits) digit = "0123456789abcdef"[digit & 15];
  return digits;
}

Fraction lowestTerms(Fraction fraction) {
  if (fraction.denominator == 1) return fraction;
  const BigInt divisor = gcd(abs(fraction.numerator), fraction.denominator);
  fraction.numerator /= divisor;
  fraction.denominator /= divisor;
  return fraction;
}

}  // namespace perebor
