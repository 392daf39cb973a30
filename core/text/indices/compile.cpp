// The parser has kept values shallow enough to recurse on.
#include "text/indices/compile.h"

#include <algorithm>

#include "text/source/unicode.h"

namespace perebor::typed {
namespace {

using ValueOp = Expression::Op;

Expression gathered(ValueOp op, const std::vector<Expression>& operands, Span span) {
  Expression all;
  for (const Expression& operand : operands) all.append(operand);
  all.steps.push_back({op, static_cast<uint32_t>(operands.size())});
  all.span = span;
  return all;
}

Expression numberOf(const Scope& scope, const Node& node) {
  const std::string_view digits = scope.tree.words[node.value];
  if (digits == "-1") return Expression::number(-1, node.own);
  int64_t value = 0;
  for (const char digit : digits) {
    value = 10 * value + digit - '0';
    if (!isInteger(value)) scope.source.refuse(node.own, "A number is past the limit of 10^15.");
  }
  return Expression::number(value, node.own);
}

std::string_view wordOf(const Tree& tree, const Node& node) {
  return node.form == Form::Word ? tree.words[node.value] : tree.names.keys[node.value];
}

Expression wordValue(Scope& scope, const Node& node, Want want) {
  const std::string_view name = wordOf(scope.tree, node);
  Objects& objects = scope.valueOf.objects;
  if (!scope.knows(name)) {
    if (want != Want::Element && (want != Want::Value || !objects.hasWord(name)))
      scope.rejectUnknown(name, node.own, want == Want::Set);
    return Expression::number(objects.word(name), node.own);
  }
  const Expression value = scope.use(name, node.own);
  const bool braced = scope.bindings[scope.lookUp(name, scope.innermost)].braced;
  return braced && (want == Want::Set || (want != Want::Integer && isCapital(name[0])))
             ? gathered(ValueOp::Set, {value}, node.own)
             : value;
}

// As in x_n | … | x_1, the form of the ends says that {n, …, 1} falls and {1, …, n} may be empty.
bool falls(Scope& scope, const Node& dots, const Expression& first, const Expression& last) {
  if (dots.symbol != Symbol::Comma || !first.isFixed() || !last.isNumeral()) return false;
  const int64_t from = scope.valueOf.generic(first, 0).value_or(0);
  const int64_t to = scope.valueOf.generic(last, 0).value_or(from);
  return from > to && (first.isNumeral() ? from != 1 || to != 0 : to <= 1);
}

Expression setOf(Scope& scope, NodeId id) {
  const Tree& tree = scope.tree;
  const Span span = tree[id].whole;
  const std::vector<NodeId> items = tree.children(id);
  if (const auto ends = intervalOf(scope, id)) {
    const auto& [first, last] = *ends;
    if (items.size() == 2 && first.isNumeral() && last.isNumeral() && first.steps[0].value > 1 &&
        last.steps[0].value != first.steps[0].value + 1) {
      const std::string list(scope.source.at({first.span.from, last.span.to}));
      scope.source.warn(Source::Topic::Doubt, span,
                        {"[{}] is read as an interval. It may list two numbers.", list},
                        {"Write {}", span, "{" + list + "}"});
    }
    return gathered(ValueOp::Run, {first, Expression::number(1, span), last}, span);
  }
  // Beside numbers, a lone letter is a parameter that was never declared.
  const bool numbers = std::any_of(items.begin(), items.end(), [&](NodeId item) {
    return tree[item].form != Form::Word || scope.knows(tree.words[tree[item].value]);
  });
  std::vector<Expression> elements;
  std::vector<Expression> runs;
  for (size_t i = 0; i < items.size(); ++i) {
    const Node& item = tree[items[i]];
    if (item.form != Form::Dots) {
      const bool letter = item.form == Form::Word && tree.words[item.value].size() == 1;
      elements.push_back(compile(scope, items[i], numbers && letter ? Want::Value : Want::Element));
      continue;
    }
    if (elements.empty())
      scope.source.fail(item.own, "Dots need a number on each side, as in {1, …, n}.");
    const Expression last = compile(scope, items[++i], Want::Integer);
    Expression step = Expression::number(falls(scope, item, elements[0], last) ? -1 : 1, span);
    if (elements.size() > 1) step = Expression(elements[1]).apply(ValueOp::Subtract, elements[0]);
    for (size_t k = 2; k < elements.size(); ++k) {
      Expression gap = Expression(elements[k]).apply(ValueOp::Subtract, elements[k - 1]);
      if (scope.valueOf.generic(gap.apply(ValueOp::Subtract, step), 1).value_or(0) == 0) continue;
      scope.source.warn(
          Source::Topic::Doubt, elements[k].span,
          "The dots go in the step of the first two elements, which this one does not keep.");
    }
    if (elements.size() > 1 && elements[0].isNumeral() && elements[1].isNumeral() &&
        last.isNumeral()) {
      const int64_t from = elements[0].steps[0].value;
      const int64_t to = last.steps[0].value;
      if (elements[1].steps[0].value > from ? to < from : to > from)
        scope.source.warn(Source::Topic::Doubt, last.span, "The dots lead away from this element.");
    }
    runs.push_back(gathered(ValueOp::Run, {elements[0], step, last}, span));
    elements.clear();
  }
  if (runs.empty() || !elements.empty()) runs.push_back(gathered(ValueOp::Set, elements, span));
  for (size_t i = 1; i < runs.size(); ++i) runs[0].apply(ValueOp::Union, runs[i]);
  return runs[0];
}

Expression listValue(Scope& scope, NodeId id, Want want) {
  const Node& list = scope.tree[id];
  const bool single = list.child != 0 && scope.tree[list.child].next == 0;
  // Where a number is wanted, braces are LaTeX's.
  if (single && (list.value == '(' || (list.value == '{' && want <= Want::Condition)))
    return compile(scope, list.child, want);
  if (want <= Want::Condition)
    scope.source.fail(list.whole, "This is a tuple or a set, where a number should be.");
  if (list.value != '(') return setOf(scope, id);
  std::vector<Expression> parts;
  for (const NodeId part : scope.tree.children(id))
    parts.push_back(compile(scope, part, want == Want::Set ? Want::Element : want));
  return gathered(ValueOp::Tuple, parts, list.whole);
}

Expression builderValue(Scope& scope, const Node& node) {
  const uint32_t outer = scope.innermost;
  Builder builder{openHeader(scope, node.child, 0), {}};
  const NodeId element = scope.tree[node.child].next;
  builder.element = element != 0 ? compile(scope, element, Want::Element)
                                 : Expression::index(builder.clauses[0].slot, node.whole);
  scope.innermost = outer;
  scope.valueOf.builders.push_back(std::move(builder));
  return {{{ValueOp::Build, 0, std::ssize(scope.valueOf.builders) - 1}}, node.whole};
}

Expression appliedValue(Scope& scope, const Node& node) {
  const std::string_view name = scope.tree.words[node.value];
  const bool logical = name == "not" || name == "holds";
  const bool extreme = name[0] == 'm' && scope.tree[node.child].next == 0;
  const bool sized = (name == "abs" || extreme) && maySet(scope, node.child);
  Expression value = compile(scope, node.child,
                             logical ? Want::Condition
                             : sized ? Want::Set
                                     : Want::Integer);
  for (NodeId next = scope.tree[node.child].next; next != 0; next = scope.tree[next].next) {
    if (name[0] != 'm') scope.source.fail(node.whole, {"{} takes one number.", name});
    value.apply(name == "min" ? ValueOp::Min : ValueOp::Max, compile(scope, next, Want::Integer));
  }
  if (sized && extreme) value.apply(name == "min" ? ValueOp::Min : ValueOp::Max, Expression(value));
  if (name == "not") value.apply(ValueOp::Equal, 0);
  if (name == "abs") value.steps.push_back({ValueOp::Size, 1});
  if (name == "ceil") {
    if (value.steps.back().op != ValueOp::Divide)
      scope.source.fail(value.span, "Only a quotient can be rounded up, as in ceil(n / 2).");
    value.steps.back().op = ValueOp::DivideUp;
  }
  return value;
}

// 1..n - {i} ends at n - i.
void checkDifference(Scope& scope, const Node& from, NodeId to) {
  const Tree& tree = scope.tree;
  if (tree[to].form != Form::Operation) return;
  NodeId end = tree[to].child;
  const auto isTaken = [](const Node& term) {
    return term.joint == Symbol::Minus && term.form == Form::List && term.value == '{';
  };
  while (tree[end].next != 0 && !isTaken(tree[tree[end].next])) end = tree[end].next;
  if (tree[end].next == 0) return;
  const Node& taken = tree[tree[end].next];
  const Span run{from.whole.from, tree[end].whole.to};
  scope.source.warn(
      Source::Topic::Doubt, taken.whole,
      {"{} is read as a number, taken from the range's end. It may be a set to leave out.",
       scope.source.at(taken.whole)},
      {"Leave it out", run, Message("({})", scope.source.at(run)).text()});
}

// i = 1 mod 3 compares i with 1.
void checkCongruence(Scope& scope, const Node& left, const Node& right) {
  const Node& number = scope.tree[right.child];
  if (right.form != Form::Operation ||
      (right.symbol != Symbol::Mod && right.symbol != Symbol::Remainder) ||
      number.form != Form::Number || right.joint < Symbol::Equal || right.joint > Symbol::Unequal)
    return;
  const Source& source = scope.source;
  if (contains(source.at(right.whole), "%")) return;
  const std::string reduced = "(" + std::string(source.at(left.whole)) + ")" +
                              std::string(source.at({number.whole.to, right.whole.to}));
  scope.source.warn(Source::Topic::Doubt, right.whole,
                    "mod takes only the number before it here. This may be a congruence.",
                    {"Take both sides mod that", left.whole, reduced});
}

// i < j < k is a chain, as in mathematics.
Expression comparisonValue(Scope& scope, const Node& node) {
  const Tree& tree = scope.tree;
  Expression all;
  for (NodeId left = node.child, right = tree[left].next; right != 0;
       left = right, right = tree[left].next) {
    const Symbol sign = tree[right].joint;
    const auto side = [&](NodeId id) {
      const bool braces =
          tree[id].form == Form::List && tree[id].value == '{' && sign < Symbol::Equal;
      return compile(scope, id, braces ? Want::Integer : Want::Value);
    };
    if (tree[left].symbol != tree[right].symbol) checkCongruence(scope, tree[left], tree[right]);
    Expression link = side(left);
    if (sign < Symbol::In) {
      link = compared(link, sign, side(right));
    } else if (const auto ends = intervalOf(scope, right)) {
      link = compared(ends->first, Symbol::AtMost, link)
                 .apply(ValueOp::And, compared(link, Symbol::AtMost, ends->second));
    } else {
      link.apply(ValueOp::In, compile(scope, right, Want::Set));
    }
    if (sign == Symbol::NotIn) link.apply(ValueOp::Equal, 0);
    all.steps.empty() ? all.append(link) : all.apply(ValueOp::And, link);
  }
  return all;
}

// [n]^2
Expression powerOfSet(Scope& scope, const Node& node) {
  constexpr int64_t kHighestPower = 16;
  const Expression base = compile(scope, node.child, Want::Set);
  const Expression exponent = compile(scope, scope.tree[node.child].next, Want::Integer);
  const int64_t times = exponent.isFixed() ? scope.valueOf.integer(exponent) : 0;
  if (times < 1 || times > kHighestPower)
    scope.source.fail(exponent.span, "The power of a set is a fixed number from 1 to 16.");
  Expression power = base;
  for (int64_t i = 1; i < times; ++i)
    power.apply(ValueOp::Multiply, base).steps.back().slot = i > 1 ? 1 : 0;
  return power;
}

Expression operationValue(Scope& scope, NodeId id, Want want) {
  // By Symbol, from Power on.
  static constexpr ValueOp kOps[] = {ValueOp::Power,     ValueOp::Multiply,     ValueOp::Divide,
                                     ValueOp::Modulo,    ValueOp::Add,          ValueOp::Subtract,
                                     ValueOp::Modulo,    ValueOp::Intersection, ValueOp::Union,
                                     ValueOp::Difference};
  const Tree& tree = scope.tree;
  const Node& node = tree[id];
  if (levelOf(node.symbol) == Level::Comparison) return comparisonValue(scope, node);
  if (node.symbol == Symbol::Power &&
      (want == Want::Set ||
       (want == Want::Value && tree[node.child].form == Form::List && maySet(scope, id))))
    return powerOfSet(scope, node);
  const bool logical = isBinary(node.symbol);
  const bool sets = node.symbol >= Symbol::Intersection || (want >= Want::Set && maySet(scope, id));
  const Want each = logical ? Want::Condition
                    : sets && (want == Want::Set || node.symbol >= Symbol::Intersection) ? Want::Set
                    : sets ? Want::Value
                           : Want::Integer;
  const bool afterSign = node.joint == Symbol::Plus || node.joint == Symbol::Minus;
  Expression value = compile(scope, node.child, each);
  if (afterSign && node.symbol == Symbol::Mod && value.steps.size() == 1 && value.isNumeral()) {
    scope.source.warn(Source::Topic::Doubt, node.own,
                      "mod binds as tightly as *, so it takes only the number before it. "
                      "Brackets give it a whole sum, as in (i + 1) mod n.");
  }
  for (NodeId last = node.child, next = 0; (next = tree[last].next) != 0; last = next) {
    const Symbol sign = tree[next].joint;
    if (each == Want::Set && scope.source.at({tree[last].whole.to, tree[next].whole.from}) == " ") {
      scope.source.fail(tree[next].whole,
                        "An operator is missing before this. Those of sets are ∪, ∩, ∖ and ×.");
    }
    const ValueOp op = logical ? (sign == Symbol::And ? ValueOp::And : ValueOp::Or)
                               : kOps[static_cast<int>(sign) - static_cast<int>(Symbol::Power)];
    value.apply(op, compile(scope, next, each));
    if (sets && op == ValueOp::Multiply && next != tree[node.child].next)
      value.steps.back().slot = 1;
  }
  return value;
}

}  // namespace

Expression compile(Scope& scope, NodeId id, Want want) {
  const Node& node = scope.tree[id];
  if (node.negated || (node.form < Form::Word && node.form != Form::Name))
    scope.source.fail(node.whole, "This is no number.");
  Expression value = node.form == Form::Number      ? numberOf(scope, node)
                     : node.form == Form::List      ? listValue(scope, id, want)
                     : node.form == Form::Builder   ? builderValue(scope, node)
                     : node.form == Form::Apply     ? appliedValue(scope, node)
                     : node.form == Form::Operation ? operationValue(scope, id, want)
                                                    : wordValue(scope, node, want);
  value.span = node.whole;
  // Chains within chains and sets within sets could double the work at each level.
  scope.valueOf.steps += 1 + value.steps.size() / Evaluator::kOperationsAStep;
  scope.valueOf.afford(0, node.whole);
  if (value.isCondition() != (want == Want::Condition)) {
    scope.source.fail(node.whole, value.isCondition()
                                      ? "This is a condition, where a number should be."
                                      : "This is a number, where a condition should be. Compare "
                                        "it, as in i < j or i mod 2 == 0.");
  }
  // A set that does not change is made once.
  if (want == Want::Set && value.steps.size() > 1 && value.isFixed() &&
      !value.has(ValueOp::Divide) && !value.has(ValueOp::Modulo)) {
    value.steps = {{ValueOp::Number, 0, scope.valueOf(value)}};
  }
  return value;
}

Expression compared(Expression left, Symbol sign, Expression right) {
  if (sign == Symbol::Greater || sign == Symbol::AtLeast) std::swap(left, right);
  const ValueOp order =
      sign == Symbol::Less || sign == Symbol::Greater ? ValueOp::Less : ValueOp::AtMost;
  left.apply(sign < Symbol::Equal    ? order
             : sign == Symbol::Equal ? ValueOp::Equal
                                     : ValueOp::Unequal,
             right);
  return left;
}

bool maySet(const Scope& scope, NodeId id) {
  const Node& node = scope.tree[id];
  if (node.form == Form::Word) {
    const std::string_view name = scope.tree.words[node.value];
    const Binding& binding = scope.bindings[scope.lookUp(name, scope.innermost)];
    return scope.knows(name) ? binding.sort != Binding::Sort::Integer || binding.braced
                             : isCapital(name[0]);
  }
  if (node.form == Form::List)
    return node.value != '(' || scope.tree[node.child].next != 0 || maySet(scope, node.child);
  if (node.form != Form::Operation) return node.form == Form::Builder;
  if (node.symbol == Symbol::Power) return maySet(scope, node.child);
  const bool either = node.symbol == Symbol::Minus || node.symbol == Symbol::Times;
  return node.symbol >= Symbol::Intersection ||
         (either && maySet(scope, node.child) && maySet(scope, scope.tree[node.child].next));
}

std::optional<std::pair<Expression, Expression>> intervalOf(Scope& scope, NodeId id) {
  const Tree& tree = scope.tree;
  if (tree[id].form != Form::List || tree[id].value == '(') return std::nullopt;
  const std::vector<NodeId> items = tree.children(id);
  const bool dotted = items.size() == 3 && tree[items[1]].form == Form::Dots;
  if (!dotted && (tree[id].value != '[' || items.size() > 2 ||
                  (tree[items[0]].form == Form::List && maySet(scope, items[0])) ||
                  (items.size() == 2 && tree[items[0]].form == Form::Word &&
                   !scope.knows(tree.words[tree[items[0]].value]))))
    return std::nullopt;
  const Expression first = items.size() == 1 ? Expression::number(1, tree[id].whole)
                                             : compile(scope, items[0], Want::Integer);
  const Expression last = compile(scope, items.back(), Want::Integer);
  if (dotted && falls(scope, tree[items[1]], first, last)) return std::pair(last, first);
  // 1..0 is a way to write the empty range, and 5..1 is not.
  const Node& from = tree[items[0]];
  const Node& to = tree[items.back()];
  if (dotted && tree[id].value == 0) checkDifference(scope, from, items.back());
  if (dotted && from.form == Form::Number && to.form == Form::Number &&
      first.steps[0].value > last.steps[0].value + 1) {
    const Span span{from.own.from, to.own.to};
    const Source& source = scope.source;
    scope.source.warn(
        Source::Topic::Doubt, span,
        {"{} is empty, since such a range never falls.", source.at(span)},
        {"Write {}", span, Message("{}..{}", source.at(to.own), source.at(from.own)).text()});
  }
  return std::pair(first, last);
}

}  // namespace perebor::typed
