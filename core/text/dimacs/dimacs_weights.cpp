// The lines that weigh literals, or the whole count.
#include <utility>

#include "support/limits.h"
#include "text/dimacs/dimacs.h"
#include "text/dimacs/weight_text.h"
#include "text/source/unicode.h"

namespace perebor {

Fraction DimacsReader::weightAt(Span span) const {
  std::optional<Fraction> value = weightIn(source_.at(span));
  if (!value) {
    source_.fail(span, {"{} is not a weight such as 0.25, 2.5e-1 or 1/4. The limit is 1,000 digits "
                        "and an exponent of 1,000.",
                        source_.at(span)});
  }
  return std::move(*value);
}

void DimacsReader::weight() {
  const Span literalSpan = Scanner(in_).word();
  const int64_t number = in_.integer().value_or(0);
  const Span span = in_.word();
  in_.takeWord("0");
  if (number == 0 || span.from == span.to || !in_.atLineEnd()) {
    source_.fail(literalSpan, {"A weight line has one literal and one weight: {} -3 0.25 0.",
                               kind_ == Header::Wcnf ? "w" : "c p weight"});
  }
  Fraction value = weightAt(span);
  weights_.push_back({literal(number, literalSpan), std::move(value), {literalSpan.from, span.to}});
}

// "c weights 0.2 0.8 0.5 0.5", of miniC2D and PySDD: x1, ¬x1, x2, ¬x2 and so on.
void DimacsReader::weightList(Span mark) {
  size_t numbers = 0;
  for (Scanner ahead = in_; !ahead.atLineEnd(); ++numbers) {
    if (!isDigit(ahead.peek()) && ahead.peek() != '.' && ahead.peek() != '-' && ahead.peek() != '+')
      return;  // prose
    ahead.word();
  }
  if (numbers < 2) return;
  if (weightList_) {
    source_.fail(mark, {"This is a second list of weights, after the one on line {}.",
                        source_.lineOf(weightList_->mark.from)});
  }
  weightList_ = {mark, in_};
}

// The list may stand before the header, so it is read last.
void DimacsReader::spreadWeightList() {
  if (!weightList_) return;
  auto [mark, rest] = *weightList_;
  const uint32_t literals = 2 * cnf_.variables;
  uint32_t code = 0;
  for (; code < literals && !rest.atLineEnd(); ++code) {
    const Span span = rest.word();
    weights_.push_back({Lit::fromCode(code), weightAt(span), span});
  }
  rest.takeWord("0");
  if (code % 2 != 0 || !rest.atLineEnd()) {
    source_.fail(mark, {"c weights gives each variable two weights, for true and for false: {} "
                        "numbers in all.",
                        literals});
  }
  if (code == literals) return;
  source_.warn(Source::Topic::File, mark,
               {"c weights ends after variable {}, so each later literal weighs 1.", code / 2});
}

// "c MUST MULTIPLY BY 1024 0", of Arjun, whose older versions write 2**10.
void DimacsReader::multiplier() {
  constexpr int kMostDigits = 20'000;
  const Span span = in_.word();
  const std::string_view text = source_.at(span);
  if (!isDigit(plainAt(text, text.find_first_of("+-.") == 0 ? 1 : 0).code)) return;  // prose
  in_.takeWord("0");
  if (!in_.atLineEnd()) {
    return source_.warn(Source::Topic::Doubt, span,
                        "Words follow this factor, so the line is a comment and is ignored.");
  }
  if (multiplier_) {
    if (text == source_.at(*multiplier_)) return;
    source_.fail(span,
                 {"This contradicts the factor on line {}.", source_.lineOf(multiplier_->from)});
  }
  multiplier_ = span;
  std::optional<Fraction> value = weightIn(text, kMostDigits);
  for (const std::string_view power : {"2**", "2^"}) {
    if (!text.starts_with(power)) continue;
    const int64_t exponent = Scanner(text.substr(power.size())).integer().value_or(-1);
    if (exponent >= 0 && exponent <= limits::kVariables) value = {powerOfTwo(exponent)};
  }
  if (!value) {
    source_.fail(span,
                 "The factor must be a number of at most 20,000 digits, a fraction, or a power "
                 "from 2**0 to 2**1000000.");
  }
  if (value->numerator != value->denominator) instance_.multiplier = std::move(value);
}

void DimacsReader::applyWeights() {
  std::vector<const Weight*> given(2 * size_t{cnf_.variables});
  for (const Weight& weight : weights_) {
    const Weight*& earlier = given[weight.lit.code()];
    if (earlier != nullptr && (earlier->value.numerator != weight.value.numerator ||
                               earlier->value.denominator != weight.value.denominator)) {
      source_.fail(weight.span, {"This literal has another weight on line {}.",
                                 source_.lineOf(earlier->span.from)});
    }
    earlier = &weight;
  }
  instance_.weights.emplace();
  bool warned = false;
  for (const Weight* weight : given) {
    if (weight == nullptr) continue;
    instance_.weights->emplace_back(weight->lit, weight->value);
    if (given[(~weight->lit).code()] != nullptr) continue;
    // In the competition's format since 2021, a lone weight is a probability.
    const auto& [numerator, denominator] = weight->value;
    const bool probability = kind_ != Header::Wcnf && numerator >= 0 && numerator <= denominator;
    if (probability) {
      instance_.weights->emplace_back(~weight->lit, Fraction{denominator - numerator, denominator});
    }
    // Listed, because p cnf would give the lone weight another meaning.
    if (kind_ == Header::Wcnf) instance_.weights->emplace_back(~weight->lit, Fraction{1});
    if (!probability && kind_ != Header::Wcnf) {
      tolerate(weight->span, "a weight below 0 or above 1 without one for the opposite literal");
    }
    if (std::exchange(warned, true)) continue;
    source_.warn(Source::Topic::File, weight->span,
                 kind_ == Header::Wcnf
                     ? "The opposite literal has no weight, which in p wcnf means 1."
                     : "The opposite literal has no weight. Opposite a weight w from 0 to 1 it "
                       "gets 1 − w, and otherwise 1.");
  }
}

}  // namespace perebor
