// The operators on words, tuples and sets. Each pays for its result before it makes it.
#include <algorithm>
#include <iterator>

#include "text/indices/expression.h"

namespace perebor::typed {
namespace {

using SetOp = Expression::Op;

// In steps. So a set has at most 5,000,000 numbers, or under 2,000,000 tuples.
constexpr double kElementCost = 4;
constexpr double kTupleCost = 8;

void pay(Evaluator& valueOf, double steps, Span span) {
  valueOf.afford(steps, span);
  valueOf.steps += static_cast<uint64_t>(steps);
}

int64_t runOf(Evaluator& valueOf, int64_t first, int64_t step, int64_t last, Span span) {
  if (!isInteger(first) || !isInteger(step) || !isInteger(last)) return kNoNumber;
  if (step == 0) return kNoStep;
  const int64_t count = (step > 0 ? last < first : last > first) ? 0 : (last - first) / step + 1;
  pay(valueOf, kElementCost * static_cast<double>(count), span);
  std::vector<int64_t> elements;
  for (int64_t i = 0; i < count; ++i)
    elements.push_back(first + step * (step > 0 ? i : count - 1 - i));
  return valueOf.objects.set(std::move(elements));
}

int64_t productOf(Evaluator& valueOf, int64_t left, int64_t right, bool lengthens, Span span) {
  Objects& objects = valueOf.objects;
  const size_t rows = objects.parts(left).size();
  const size_t columns = objects.parts(right).size();
  pay(valueOf,
      (kElementCost + kTupleCost) * static_cast<double>(rows) * static_cast<double>(columns), span);
  std::vector<int64_t> elements;
  for (size_t i = 0; i < rows && columns > 0; ++i) {
    std::vector<int64_t> tuple{objects.parts(left)[i]};
    if (const int64_t first = tuple[0]; lengthens && objects.hasParts(first))
      tuple.assign(objects.parts(first).begin(), objects.parts(first).end());
    tuple.push_back(0);
    pay(valueOf, static_cast<double>(columns) * static_cast<double>(tuple.size() - 2), span);
    for (size_t k = 0; k < columns; ++k) {
      tuple.back() = objects.parts(right)[k];
      elements.push_back(objects.tuple(tuple));
    }
  }
  return objects.set(std::move(elements));
}

// Calls `visit` for each value of the clauses but the last `skipped`.
template <class Visit>
void forEach(Evaluator& valueOf, const std::vector<Clause>& clauses, size_t skipped, Span span,
             Visit visit) {
  std::vector<Loop> loops;
  do {
    if (loops.size() + skipped == clauses.size()) {
      visit();
      if (!loops.empty()) ++loops.back().at;
    } else {
      loops.push_back(valueOf.begin(clauses[loops.size()]));
      pay(valueOf, 1 + static_cast<double>(loops.back().size()), span);
    }
    while (!loops.empty() && loops.back().size() == 0) {
      loops.pop_back();
      if (!loops.empty()) ++loops.back().at;
    }
    if (!loops.empty() && clauses[loops.size() - 1].type != Clause::Type::Condition)
      valueOf.bind(clauses[loops.size() - 1].slot, loops.back());
  } while (!loops.empty());
}

int64_t built(Evaluator& valueOf, const Builder& builder, Span span) {
  const std::vector<Clause>& clauses = builder.clauses;
  const double cost = kElementCost + (builder.element.has(SetOp::Tuple) ? kTupleCost : 0);
  // First the innermost loop is counted without being run, and then the elements without being
  // made.
  size_t conditions = 0;
  while (clauses[clauses.size() - 1 - conditions].type == Clause::Type::Condition) ++conditions;
  const uint64_t before = valueOf.steps;
  forEach(valueOf, clauses, conditions + 1, span, [&] {
    const auto size =
        static_cast<double>(valueOf.begin(clauses[clauses.size() - 1 - conditions]).size());
    pay(valueOf, size * (conditions == 0 ? 1 + cost : 2), span);
  });
  // Only a builder within this one has to pay for the rehearsal.
  const bool nests = std::any_of(clauses.begin(), clauses.end(), [](const Clause& c) {
    return c.first.has(SetOp::Build) || c.last.has(SetOp::Build);
  });
  if (!nests) valueOf.steps = before;
  if (conditions > 0) forEach(valueOf, clauses, 0, span, [&] { pay(valueOf, cost, span); });
  if (!nests) valueOf.steps = before;
  std::vector<int64_t> elements;
  forEach(valueOf, clauses, 0, span, [&] {
    pay(valueOf, kElementCost, span);
    elements.push_back(valueOf(builder.element));
  });
  return valueOf.objects.set(std::move(elements));
}

int64_t ofTwoSets(Evaluator& valueOf, Expression::Step step, int64_t left, int64_t right,
                  Span span) {
  if (step.op == SetOp::Multiply) return productOf(valueOf, left, right, step.slot != 0, span);
  const std::span<const int64_t> a = valueOf.objects.parts(left);
  const std::span<const int64_t> b = valueOf.objects.parts(right);
  pay(valueOf, 2 * static_cast<double>(a.size() + b.size()), span);
  std::vector<int64_t> elements;
  if (step.op == SetOp::Union) {
    std::set_union(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(elements));
  } else {
    std::copy_if(a.begin(), a.end(), std::back_inserter(elements), [&](int64_t element) {
      return std::binary_search(b.begin(), b.end(), element) == (step.op == SetOp::Intersection);
    });
  }
  return valueOf.objects.set(std::move(elements));
}

// An edge {u, v} is among tuples in either order, and (u, v) among edges.
bool holds(Objects& objects, int64_t set, int64_t element) {
  const auto has = [&](int64_t value) {
    const std::span<const int64_t> parts = objects.parts(set);
    return std::binary_search(parts.begin(), parts.end(), value);
  };
  if (has(element)) return true;
  if (!objects.hasParts(element) || objects.parts(element).size() != 2 ||
      objects.parts(set).empty() ||
      objects.sortOf(objects.parts(set)[0]) == objects.sortOf(element))
    return false;
  const int64_t u = objects.parts(element)[0];
  const int64_t v = objects.parts(element)[1];
  if (objects.sortOf(element) == Objects::Sort::Tuple) return has(objects.set({u, v}));
  return has(objects.tuple(std::array{u, v})) || has(objects.tuple(std::array{v, u}));
}

}  // namespace

int64_t combined(Evaluator& valueOf, Expression::Step step, std::span<const int64_t> operands,
                 Span span) {
  Objects& objects = valueOf.objects;
  const SetOp op = step.op;
  if (op == SetOp::Build)
    return built(valueOf, valueOf.builders[static_cast<size_t>(step.value)], span);
  for (const int64_t operand : operands) {
    if ((op == SetOp::And && operand == 0) || (op == SetOp::Or && operand == 1)) return operand;
  }
  for (const int64_t operand : operands) {
    if (isFault(operand)) return operand;
  }
  if (op == SetOp::Tuple || op == SetOp::Set) {
    pay(valueOf, kTupleCost - 2 + static_cast<double>(operands.size()), span);
    return op == SetOp::Tuple ? objects.tuple(operands)
                              : objects.set({operands.begin(), operands.end()});
  }
  const int64_t a = operands.front();
  const int64_t b = operands.back();
  const auto isSet = [&](int64_t value) { return objects.sortOf(value) == Objects::Sort::Set; };
  switch (op) {
    case SetOp::Equal:
    case SetOp::Unequal:
      return (a == b) == (op == SetOp::Equal) ? 1 : 0;
    case SetOp::Less:
    case SetOp::AtMost:
      // Words are in the order in which they first come, so that c < d takes each pair once.
      if (objects.sortOf(a) != objects.sortOf(b)) return kNoNumber;
      return a < b || (a == b && op == SetOp::AtMost) ? 1 : 0;
    case SetOp::Size:
      return objects.hasParts(a) ? std::ssize(objects.parts(a)) : kNoNumber;
    case SetOp::In: {
      if (!objects.hasParts(b)) return kNoSet;
      const std::span<const int64_t> parts = objects.parts(b);
      if (isSet(b)) return holds(objects, b, a) ? 1 : 0;
      pay(valueOf, static_cast<double>(parts.size()) / Evaluator::kOperationsAStep, span);
      return std::find(parts.begin(), parts.end(), a) != parts.end() ? 1 : 0;
    }
    case SetOp::Min:
    case SetOp::Max:
      if (a != b || !isSet(a) || objects.parts(a).empty()) return kNoNumber;
      return op == SetOp::Min ? objects.parts(a).front() : objects.parts(a).back();
    case SetOp::Run:
      return runOf(valueOf, a, operands[1], b, span);
    case SetOp::Part:
      if (!objects.hasParts(a) || std::ssize(objects.parts(a)) != operands[1]) return kOtherShape;
      return objects.parts(a)[static_cast<size_t>(b)];
    default:
      const bool takesSets = op >= SetOp::Union || op == SetOp::Subtract || op == SetOp::Multiply;
      if (takesSets && isSet(a) && isSet(b)) return ofTwoSets(valueOf, step, a, b, span);
      return op >= SetOp::Union ? kNoSet : kNoNumber;
  }
}

}  // namespace perebor::typed
