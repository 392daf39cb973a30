#include "support/bigint.h"

#include <algorithm>
#include <iterator>

namespace perebor {

std::string toDecimal(BigInt value) {
  const bool negative = value < 0;
  if (negative) value = -value;
  std::string digits;
  do {
    auto group = static_cast<unsigned>(value % 1'000'000'000U);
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
  export_bits(magnitude, std::back_inserter(digits), 4);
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
