#include "text/indices/expression.h"

#include <algorithm>
#include <cstdlib>

namespace perebor::typed {
namespace {

using Arithmetic = Expression::Op;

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
      return op == Arithmetic::And ? a & b : a | b;
  }
}

}  // namespace

Expression& Expression::append(const Expression& more) {
  span = steps.empty() ? more.span
                       : Span{std::min(span.from, more.span.from), std::max(span.to, more.span.to)};
  for (const Step& step : more.steps) steps.push_back(step);
  return *this;
}

Expression& Expression::apply(Op op, const Expression& right) {
  append(right).steps.push_back({op, op >= Op::In ? 2U : 0U});
  return *this;
}

bool Expression::has(Op op) const {
  return std::any_of(steps.begin(), steps.end(), [op](const Step& step) { return step.op == op; });
}

int64_t Evaluator::run(const Expression& expression, int setting) {
  const size_t size = expression.steps.size();
  steps += size / kOperationsAStep;
  if (stack_.size() < used_ + size) stack_.resize(used_ + size);
  int64_t* top = stack_.data() + used_;
  // In a build for size, an iterator's members are calls.
  for (const auto *step = expression.steps.data(), *end = step + size; step != end; ++step) {
    const auto [op, slot, value] = *step;
    if (op > Arithmetic::Index && op < Arithmetic::In && isInteger(top[-1]) && isInteger(top[-2])) {
      --top;
      top[-1] = calculated(op, top[-1], *top);
    } else if (op == Arithmetic::Size && isInteger(top[-1])) {
      top[-1] = std::abs(top[-1]);
    } else if (op > Arithmetic::Index) {
      const size_t count = op < Arithmetic::In ? 2 : slot;
      const size_t first = top - stack_.data() - count;
      const size_t outer = std::exchange(used_, first);
      const bool unknown = op == Arithmetic::Build && setting != 0;
      const int64_t result =
          unknown ? kNoNumber : combined(*this, *step, {top - count, count}, expression.span);
      used_ = outer;
      top = stack_.data() + first;
      *top++ = result;
    } else if (setting == 0 || op == Arithmetic::Number || !isInteger(value)) {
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

int64_t Evaluator::checked(int64_t value, Span span) const {
  // By Code.
  static constexpr const char* kFaults[] = {
      "This divides by zero.",
      "A number is past the limit of 10^15.",
      "An exponent is negative.",
      "This has a word, a tuple or a set where a number should be.",
      "This has something else where a set should be.",
      "An element does not have as many parts as this tuple.",
      "The dots go in steps of 0."};
  if (value == kOverflow) source_.refuse(span, kFaults[value - kByZero]);
  if (isFault(value)) source_.fail(span, kFaults[value - kByZero]);
  return value;
}

int64_t Evaluator::integer(const Expression& expression) {
  const int64_t value = run(expression, 0);
  return isInteger(value) ? value : checked(isFault(value) ? value : kNoNumber, expression.span);
}

std::optional<int64_t> Evaluator::generic(const Expression& expression, int setting) {
  const int64_t value = run(expression, setting);
  return isInteger(value) ? std::optional(value) : std::nullopt;
}

Loop Evaluator::begin(const Clause& clause) {
  if (clause.type == Clause::Type::Interval) {
    const int64_t first = integer(clause.first);
    return {first, integer(clause.last)};
  }
  const int64_t value = (*this)(clause.first);
  if (clause.type == Clause::Type::Value) return {value, value};
  if (clause.type == Clause::Type::Condition) return {1, value};
  if (!objects.hasParts(value)) checked(kNoSet, clause.first.span);
  return {0, std::ssize(objects.parts(value)) - 1, value};
}

void Evaluator::afford(double more, Span span) const {
  if (static_cast<double>(steps) + more <= mostSteps()) return;
  source_.refuse(span, "Writing this out is past the limit of 20,000,000 steps.");
}

}  // namespace perebor::typed
