#pragma once

#include <array>
#include <optional>

#include "text/indices/objects.h"

namespace perebor::typed {

// An index has the slot of its depth among the ranges, and a run of dots one above those.
inline constexpr uint32_t kMostIndices = 32;
using IndexValues = std::array<int64_t, size_t{2} * kMostIndices>;

// A value or a condition over indices and parameters, in postfix form. True is 1.
struct Expression {
  enum class Op : uint8_t {
    Number,  // or any other constant
    Parameter,
    Index,
    Add,
    Subtract,
    Multiply,  // of sets too. With slot 1 it lengthens the tuples on its left.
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
    Or,
    // Those that take `slot` operands.
    In,
    Size,  // or the absolute value
    Union,
    Intersection,
    Difference,
    Tuple,
    Set,
    Run,    // first, step, last
    Part,   // the tuple, its size, and which
    Build,  // the builder `value`
  };
  struct Step {
    Op op;
    uint32_t slot = 0;  // of an index or a parameter
    int64_t value = 0;  // of a number or a parameter
    bool operator==(const Step&) const = default;
  };

  static Expression number(int64_t value, Span span) { return {{{Op::Number, 0, value}}, span}; }
  static Expression index(uint32_t slot, Span span) { return {{{Op::Index, slot}}, span}; }
  Expression& append(const Expression& more);
  Expression& apply(Op op, const Expression& right);
  Expression& apply(Op op, int64_t right) { return apply(op, number(right, span)); }

  bool has(Op op) const;
  bool isFixed() const { return !has(Op::Index) && !has(Op::Build); }
  bool isNumeral() const { return isFixed() && !has(Op::Parameter); }
  bool isCondition() const { return steps.back().op >= Op::Less && steps.back().op <= Op::In; }

  std::vector<Step> steps;
  Span span;
};

// One part of a range: an index with its values, or a condition on those before it.
struct Clause {
  enum class Type : uint8_t { Condition, Interval, Set, Value };
  Type type = Type::Condition;
  Span span;
  Expression first;  // the condition, the lower end, the set or the value
  Expression last = {};
  std::string name = {};
  uint32_t slot = 0;
};

// {element : clauses}
struct Builder {
  std::vector<Clause> clauses;
  Expression element;
};

// Where an index is among its values. For a set, those are its places.
struct Loop {
  int64_t size() const { return last < at ? 0 : last - at + 1; }

  int64_t at = 0;
  int64_t last = -1;
  int64_t set = 0;
};

class Evaluator {
 public:
  // A step is a term or a value of an index, and takes some tens of nanoseconds.
  uint32_t mostSteps() const { return 4 * source_.options().mostLeaves; }
  static constexpr size_t kOperationsAStep = 8;

  explicit Evaluator(const Source& source) : source_(source) {}

  // Fails at a division by zero or the like, unless `and` or `or` is decided without it.
  int64_t operator()(const Expression& expression) {
    return checked(run(expression, 0), expression.span);
  }
  int64_t integer(const Expression& expression);
  // The value in one of two settings in which each index is large and each parameter larger.
  // Expressions that agree in both are taken to be the same. Setting 0 has the true values.
  std::optional<int64_t> generic(const Expression& expression, int setting);

  Loop begin(const Clause& clause);
  void bind(uint32_t slot, const Loop& loop) {
    indices[slot] = loop.set == 0 ? loop.at : objects.parts(loop.set)[static_cast<size_t>(loop.at)];
  }
  // Refuses if this many more steps would pass the limit.
  void afford(double more, Span span) const;

  IndexValues indices{};
  Objects objects;
  std::vector<Builder> builders;
  uint64_t steps = 0;  // of the whole text

 private:
  int64_t run(const Expression& expression, int setting);
  int64_t checked(int64_t value, Span span) const;

  const Source& source_;
  std::vector<int64_t> stack_;
  size_t used_ = 0;  // of the stack, by the expressions around a builder
};

// In sets.cpp: what the operators make of words, tuples and sets.
int64_t combined(Evaluator& valueOf, Expression::Step step, std::span<const int64_t> operands,
                 Span span);

}  // namespace perebor::typed
