#include "text/indices/expression.h"

#include <algorithm>
#include <cstdlib>

namespace perebor {
namespace {

using Arithmetic = Expression::Op;

// These pass through every operator, as NaN does.
constexpr int64_t kByZero = ReadOptions::kLargestInteger + 1;
constexpr int64_t kOverflow = kByZero + 1;
constexpr int64_t kFraction = kByZero + 2;

int64_t withinRange(int64_t value) {
  return std::abs(value) > ReadOptions::kLargestInteger ? kOverflow : value;
}

int64_t times(int64_t a, int64_t b) {
  return b != 0 && std::abs(a) > ReadOptions::kLargestInteger / std::abs(b) ? kOverflow : a * b;
}

int64_t floorOf(int64_t a, int64_t b) { return a / b - (a % b != 0 && (a < 0) != (b < 0) ? 1 : 0); }

int64_t raised(int64_t base, int64_t exponent) {
  if (exponent < 0) return kFraction;
  if (std::abs(base) <= 1 && exponent > 2) exponent = 2 - exponent % 2;
  int64_t power = 1;
  for (; exponent > 0 && power != kOverflow; --exponent) power = times(power, base);
  return power;
}

int64_t calculated(Arithmetic op, int64_t a, int64_t b) {
  if (op >= Arithmetic::And) {
    const int64_t decisive = op == Arithmetic::Or ? 1 : 0;
    if (a == decisive || b == decisive) return decisive;
  }
  if (a >= kByZero || b >= kByZero) return std::max(a, b);
  if (b == 0 && op >= Arithmetic::Divide && op <= Arithmetic::Modulo) return kByZero;
  switch (op) {
    case Arithmetic::Add:
      return withinRange(a + b);
    case Arithmetic::Subtract:
      return withinRange(a - b);
    case Arithmetic::Multiply:
      return times(a, b);
    case Arithmetic::Divide:
      return floorOf(a, b);
    case Arithmetic::DivideUp:
      return -floorOf(-a, b);
    case Arithmetic::Modulo:
      return a - b * floorOf(a, b);
    case Arithmetic::Power:
      return raised(a, b);
    case Arithmetic::Min:
      return std::min(a, b);
    case Arithmetic::Max:
      return std::max(a, b);
    case Arithmetic::Less:
      return a < b ? 1 : 0;
    case Arithmetic::AtMost:
      return a <= b ? 1 : 0;
    case Arithmetic::Equal:
      return a == b ? 1 : 0;
    case Arithmetic::Unequal:
      return a != b ? 1 : 0;
    default:
      return a;
  }
}

}  // namespace

Expression Expression::number(int64_t value, Span span) { return {{{Op::Number, 0, value}}, span}; }
Expression Expression::index(uint32_t slot, Span span) { return {{{Op::Index, slot}}, span}; }

Expression& Expression::apply(Op op, const Expression& right) {
  for (const Step& step : right.steps) steps.push_back(step);
  steps.push_back({op});
  span = {std::min(span.from, right.span.from), std::max(span.to, right.span.to)};
  return *this;
}

Expression& Expression::apply(Op op, int64_t right) { return apply(op, number(right, span)); }

bool Expression::has(Op op) const {
  return std::any_of(steps.begin(), steps.end(), [op](const Step& step) { return step.op == op; });
}

int64_t Evaluator::run(const Expression& expression, int setting) {
  const size_t size = expression.steps.size();
  if (stack_.size() < size) stack_.resize(size);
  int64_t* top = stack_.data();
  // In a build for size, an iterator's members are calls.
  for (const auto *step = expression.steps.data(), *end = step + size; step != end; ++step) {
    const auto [op, slot, value] = *step;
    if (op > Arithmetic::Index) {
      --top;
      top[-1] = calculated(op, top[-1], *top);
    } else if (setting == 0 || op == Arithmetic::Number) {
      *top++ = op == Arithmetic::Index ? indices[slot] : value;
    } else {
      // The second setting moves each symbol by an amount of its own.
      const int64_t apart = setting == 1 ? 0 : 101 + 37 * int64_t{slot} * (slot + 1);
      *top++ = op == Arithmetic::Index ? 1000 + 10 * slot + apart
                                       : withinRange(value + 12'000 + 3 * apart);
    }
  }
  return top[-1];
}

int64_t Evaluator::operator()(const Expression& expression) {
  const int64_t value = run(expression, 0);
  if (value < kByZero) return value;
  if (value == kOverflow) source_.refuse(expression.span, "A number is past the limit of 10^15.");
  source_.fail(expression.span,
               value == kByZero ? "This divides by zero." : "An exponent is negative.");
}

std::optional<int64_t> Evaluator::generic(const Expression& expression, int setting) {
  const int64_t value = run(expression, setting);
  return value < kByZero ? std::optional(value) : std::nullopt;
}

}  // namespace perebor
