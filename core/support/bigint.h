#pragma once

#include <boost/multiprecision/cpp_int.hpp>
#include <string>

namespace perebor {

// Expression templates are off: they cost code size, and dangle under `auto`.
using BigInt = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                             boost::multiprecision::et_off>;

inline BigInt powerOfTwo(unsigned exponent) { return BigInt(1) << exponent; }

// These stand in for BigInt::str(), which links 45 KB of streams into the download.
std::string toDecimal(BigInt value);
std::string toHex(const BigInt& magnitude);

struct Fraction {
  BigInt numerator = 0;
  BigInt denominator = 1;  // positive
};

Fraction lowestTerms(Fraction fraction);

}  // namespace perebor
