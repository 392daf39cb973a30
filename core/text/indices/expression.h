#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "text/source/source.h"

namespace perebor {

// An index has the slot of its depth among the ranges, and a run of dots one above those.
inline constexpr uint32_t kMostIndices = 32;
using IndexValues = std::array<int64_t, size_t{2} * kMostIndices>;

// An integer or a condition over indices and parameters, in postfix form. True is 1.
struct Expression {
  enum class Op : uint8_t {
    Number,
    Parameter,
    Index,
    Add,
    Subtract,
    Multiply,
    Divide,
    DivideUp,
    Modulo,
    Power,
    Min,
    Max,
    Less,
    AtMost,
    Equal,
    Unequal,
    And,
    Or
  };
  struct Step {
    Op op;
    uint32_t slot = 0;  // of an index or a parameter
    int64_t value = 0;  // of a number or a parameter
    bool operator==(const Step&) const = default;
  };

  static Expression number(int64_t value, Span span);
  static Expression index(uint32_t slot, Span span);
  Expression& apply(Op op, const Expression& right);
  Expression& apply(Op op, int64_t right);

  bool has(Op op) const;
  bool isFixed() const { return !has(Op::Index); }
  bool isNumeral() const { return isFixed() && !has(Op::Parameter); }
  bool isCondition() const { return steps.back().op >= Op::Less; }

  std::vector<Step> steps;
  Span span;
};

class Evaluator {
 public:
  explicit Evaluator(const Source& source) : source_(source) {}

  // Fails at a division by zero or an overflow, unless `and` or `or` is decided without it.
  int64_t operator()(const Expression& expression);
  // The value in one of two settings in which each index is large and each parameter larger.
  // Expressions that agree in both are taken to be the same. Setting 0 has the true values.
  std::optional<int64_t> generic(const Expression& expression, int setting);

  IndexValues indices{};

 private:
  int64_t run(const Expression& expression, int setting);

  const Source& source_;
  std::vector<int64_t> stack_;
};

}  // namespace perebor
