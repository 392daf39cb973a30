#pragma once

#include <compare>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <type_traits>

namespace perebor {

// An exact integer: Boost's cpp_int, under its own names. Only bigint.cpp includes Boost, which
// would add seconds to the compilation of every folder, and its templates to the download.
class BigInt {
 public:
  BigInt() noexcept;
  template <std::signed_integral T>
  BigInt(T value)
      : BigInt(value < 0 ? 0 - static_cast<uint64_t>(value) : static_cast<uint64_t>(value),
               value < 0) {}
  template <std::unsigned_integral T>
  BigInt(T value) : BigInt(uint64_t{value}, false) {}
  BigInt(const BigInt& other);
  BigInt(BigInt&& other) noexcept;
  BigInt& operator=(const BigInt& other);
  BigInt& operator=(BigInt&& other) noexcept;
  ~BigInt();

  // Division rounds towards zero.
  BigInt& operator+=(const BigInt& other);
  BigInt& operator-=(const BigInt& other);
  BigInt& operator*=(const BigInt& other);
  BigInt& operator/=(const BigInt& other);
  BigInt& operator%=(const BigInt& other);
  BigInt& operator<<=(uint64_t bits);
  BigInt& operator>>=(uint64_t bits);
  BigInt& operator++() { return *this += 1; }
  BigInt& operator--() { return *this -= 1; }
  BigInt operator-() const;
  void swap(BigInt& other) noexcept;

  int sign() const;
  bool is_zero() const { return sign() == 0; }
  // The value must fit.
  template <class T>
  T convert_to() const {
    if constexpr (std::is_floating_point_v<T>) {
      return static_cast<T>(approximate());
    } else {
      return static_cast<T>(sign() < 0 ? 0 - lowBits() : lowBits());
    }
  }

  // The magnitude as it lies in memory, for a cache. `assign` takes such bytes back, and allows
  // zeros after them up to a multiple of eight.
  std::span<const std::byte> bytes() const;
  void assign(std::span<const std::byte> magnitude, bool negative);

  struct Access;

 private:
  BigInt(uint64_t magnitude, bool negative) noexcept;
  uint64_t lowBits() const;
  double approximate() const;

  alignas(16) std::byte storage_[32];
};

BigInt operator+(BigInt a, const BigInt& b);
BigInt operator-(BigInt a, const BigInt& b);
BigInt operator*(const BigInt& a, const BigInt& b);
BigInt operator/(BigInt a, const BigInt& b);
BigInt operator%(BigInt a, const BigInt& b);
BigInt operator<<(BigInt a, uint64_t bits);
BigInt operator>>(BigInt a, uint64_t bits);
bool operator==(const BigInt& a, const BigInt& b);
std::strong_ordering operator<=>(const BigInt& a, const BigInt& b);

BigInt abs(const BigInt& value);
BigInt gcd(const BigInt& a, const BigInt& b);
BigInt pow(const BigInt& base, unsigned exponent);
BigInt powerOfTwo(unsigned exponent);

// Of a positive number: the places of its highest and lowest 1, one bit, and its logarithm.
unsigned msb(const BigInt& positive);
unsigned lsb(const BigInt& positive);
double log2Of(const BigInt& positive);

// Boost's own str() would link 45 KB of streams into the download.
std::string toDecimal(BigInt value);
std::string toHex(const BigInt& magnitude);

struct Fraction {
  BigInt numerator = 0;
  BigInt denominator = 1;  // positive
};

Fraction lowestTerms(Fraction fraction);

}  // namespace perebor
