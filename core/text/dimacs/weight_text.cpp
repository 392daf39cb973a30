#include "text/dimacs/weight_text.h"

#include <utility>

#include "text/source/scanner.h"
#include "text/source/unicode.h"

namespace perebor {
namespace {

constexpr int kLargestExponent = 1000;

// A decimal such as -1.5e-3, exactly.
std::optional<Fraction> decimalIn(std::string_view text, int mostDigits) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  Fraction value;
  int digits = 0;
  int64_t exponent = 0;
  // Digits join the large number eighteen at a time.
  constexpr uint64_t kFullBlock = 1'000'000'000'000'000'000;
  uint64_t block = 0;
  uint64_t blockScale = 1;
  const auto takeBlock = [&] {
    value.numerator *= std::exchange(blockScale, 1);
    value.numerator += std::exchange(block, 0);
  };
  for (bool point = false; !text.empty() && (text[0] | 32) != 'e'; text.remove_prefix(1)) {
    if (text[0] == '.' && !point) {
      point = true;
      continue;
    }
    if (!isDigit(text[0]) || ++digits > mostDigits) return std::nullopt;
    block = 10 * block + (text[0] - '0');
    blockScale *= 10;
    if (blockScale == kFullBlock) takeBlock();
    if (point) --exponent;
  }
  if (digits == 0) return std::nullopt;
  takeBlock();
  if (!text.empty()) {
    const int64_t power = Scanner(text.substr(1)).integer().value_or(kLargestExponent + 1);
    if (power < -kLargestExponent || power > kLargestExponent) return std::nullopt;
    exponent += power;
  }
  (exponent > 0 ? value.numerator : value.denominator) *=
      pow(BigInt(10), static_cast<unsigned>(exponent > 0 ? exponent : -exponent));
  if (negative) value.numerator = -value.numerator;
  return value;
}

}  // namespace

std::optional<Fraction> weightIn(std::string_view written, int mostDigits) {
  std::string text;
  for (Character c = plainAt(written, 0); c.code != 0; c = plainAt(written, c.end)) {
    appendUtf8(text, c.code);
  }
  const size_t slash = text.find('/');
  std::optional<Fraction> value = decimalIn(std::string_view(text).substr(0, slash), mostDigits);
  if (!value) return std::nullopt;
  if (slash != std::string::npos) {
    const std::optional<Fraction> divisor =
        decimalIn(std::string_view(text).substr(slash + 1), mostDigits);
    if (!divisor || divisor->numerator <= 0) return std::nullopt;
    value->numerator *= divisor->denominator;
    value->denominator *= divisor->numerator;
  }
  return lowestTerms(std::move(*value));
}

std::string weightText(const Fraction& weight) {
  constexpr size_t kMostPlaces = 60;
  BigInt scaled = abs(weight.numerator);
  const std::string sign = weight.numerator < 0 ? "-" : "";
  for (size_t places = 0; places <= kMostPlaces; ++places, scaled *= 10) {
    if (scaled % weight.denominator != 0) continue;
    std::string digits = toDecimal(scaled / weight.denominator);
    if (digits.size() <= places) digits.insert(0, places + 1 - digits.size(), '0');
    if (places > 0) digits.insert(digits.size() - places, ".");
    return sign + digits;
  }
  return sign + toDecimal(abs(weight.numerator)) + "/" + toDecimal(weight.denominator);
}

}  // namespace perebor
