// Tells the numbers in a sum from its formulas. Each term becomes a Sum: a factor, and its parts.
#include <algorithm>

#include "text/indices/compile.h"
#include "text/indices/resolve.h"
#include "text/source/spellings.h"
#include "text/source/unicode.h"

namespace perebor::typed {
namespace {

bool isValue(const Scope& scope, NodeId id) {
  const Node& node = scope.tree[id];
  if (node.form == Form::Name) {
    const uint32_t binding = scope.lookUp(scope.tree.names.keys[node.value], scope.innermost);
    return binding != 0 && node.symbol != Symbol::Open &&
           scope.bindings[binding].sort != Binding::Sort::Formula;
  }
  for (NodeId part = node.child; node.form == Form::Operation && part != 0;
       part = scope.tree[part].next) {
    if (!isValue(scope, part)) return false;
  }
  return node.form >= Form::Word && node.form <= Form::Builder;
}

uint32_t factorOf(Template& forms, Expression factor) {
  forms.numbers.push_back(std::move(factor));
  return static_cast<uint32_t>(forms.numbers.size() - 1);
}

void subtract(Template& forms, NodeId id) {
  forms.tree.wrap(id, Form::Sum, factorOf(forms, Expression::number(-1, forms.tree[id].whole)),
                  Symbol::Times);
}

// A sum that is at least 5/2 is at least 3, and one that is at least 5 / 2 rounded down may be 2.
void checkQuotient(Scope& scope, Symbol sign, const Expression& bound) {
  const std::string written(scope.source.at(bound.span));
  if (!bound.has(Expression::Op::Divide) || contains(written, "floor") || contains(written, "⌊"))
    return;
  Expression up = bound;
  int quotients = 0;
  for (Expression::Step& step : up.steps) {
    if (step.op == Expression::Op::Divide) step.op = Expression::Op::DivideUp, ++quotients;
  }
  // At most 5/2 is at most 2, so one quotient that is added may be rounded down there.
  const bool floors = quotients == 1 && (sign == Symbol::AtMost || sign == Symbol::Greater);
  const auto isExact = [&](int setting) {
    const int64_t gap = scope.valueOf.generic(up, setting).value_or(0) -
                        scope.valueOf.generic(bound, setting).value_or(0);
    return gap == 0 || (floors && gap == 1);
  };
  if (bound.isFixed() ? isExact(0) : isExact(1) && isExact(2)) return;
  scope.source.warn(
      Source::Topic::Doubt, bound.span,
      {"The quotient in {} is rounded down. Write floor(…) if that is meant.", written},
      {(sign == Symbol::Less || sign == Symbol::AtLeast) &&
               bound.steps.back().op == Expression::Op::Divide
           ? "Round it up"
           : nullptr,
       bound.span, "ceil(" + written + ")"});
}

// In ∑ x_v ≤ k, a k that no param declares is a variable.
void checkBound(Scope& scope, const Node& sum, const Node& side) {
  const bool shifted = side.form == Form::Operation && scope.tree[side.child].next != 0 &&
                       isValue(scope, scope.tree[side.child].next);
  const Node& bound = shifted ? scope.tree[side.child] : side;
  if (bound.form != Form::Name || bound.negated) return;
  const std::string_view name = scope.tree.names.keys[bound.value];
  const bool family = sum.form == Form::Sum || contains(scope.source.at(sum.whole), "_");
  if (!listed(family ? "k m n B C K M N W " : "k ", name) || scope.knows(name)) return;
  scope.source.warn(
      Source::Topic::Doubt, bound.own,
      {"{} is a variable, worth 0 or 1. For a number, declare it as in param {} = 2;", name, name});
}

}  // namespace

bool resolveTerm(Template& forms, NodeId id) {
  Tree& tree = forms.tree;
  const Node node = tree[id];
  const bool value = isValue(forms.scope, id);
  if (!value && node.form != Form::Operation && node.form != Form::Sum)
    return node.form == Form::Range || node.form == Form::Clause;
  if (node.negated)
    forms.scope.source.fail(node.whole, "Only a formula can be negated, and this is a number.");
  if (node.form == Form::Sum && node.symbol == Symbol::Times) return true;
  Expression factor = Expression::number(1, node.whole);
  std::vector<NodeId> parts = tree.children(id);
  if (value) {
    factor = compile(forms.scope, id, Want::Integer);
    parts = {tree.add(Form::Constant, node.whole, 1)};
  } else if (node.form == Form::Sum || levelOf(node.symbol) == Level::Sum) {
    for (const NodeId part : parts) {
      const Node& term = tree[part];
      if (term.form == Form::Dots && term.next != 0 && term.joint != tree[term.next].joint)
        forms.scope.source.fail(term.own, "Dots in a sum need the same sign on both sides.");
      if (term.joint == Symbol::Minus && term.form != Form::Dots) subtract(forms, part);
    }
  } else {
    NodeId term = 0;
    for (const NodeId part : std::exchange(parts, {})) {
      const Symbol sign = tree[part].joint;
      const bool scales = isValue(forms.scope, part);
      const bool divides = scales && term == 0 && (sign == Symbol::Over || sign == Symbol::Mod);
      if ((sign > Symbol::End && sign != Symbol::Times && !divides) || (!scales && term != 0)) {
        forms.scope.source.fail(
            node.whole,
            "A term of a sum is one formula, times whole numbers. For a product of variables write "
            "(a & b). Numbers come from param or from a range, as in sum((i, w) in Items: w * "
            "x_i).");
      }
      if (!scales) term = part;
      if (scales)
        factor.apply(!divides               ? Expression::Op::Multiply
                     : sign == Symbol::Over ? Expression::Op::Divide
                                            : Expression::Op::Modulo,
                     compile(forms.scope, part, Want::Integer));
    }
    checkQuotient(forms.scope, Symbol::Equal, factor);
    parts = {term};
  }
  tree.setChildren(id, parts);
  tree[id].form = Form::Sum;
  tree[id].symbol = Symbol::Times;
  tree[id].value = factorOf(forms, std::move(factor));
  return true;
}

void resolveComparison(Template& forms, NodeId id) {
  Tree& tree = forms.tree;
  std::vector<NodeId> sides = tree.children(id);
  const auto isNumber = [&](NodeId side) { return isValue(forms.scope, side); };
  std::vector<std::pair<Symbol, Expression>> bounds;
  if (sides.size() > 3 || (sides.size() == 3 && (!isNumber(sides[0]) || !isNumber(sides[2]) ||
                                                 tree[sides[1]].joint == Symbol::Unequal ||
                                                 tree[sides[2]].joint == Symbol::Unequal))) {
    forms.scope.source.fail(tree[id].whole,
                            "A chain has one sum between two numbers, as in 1 <= a + b + c <= 2.");
  }
  if (isNumber(sides[0]) && (sides.size() == 3 || !isNumber(sides[1]))) {
    bounds.emplace_back(mirrored(tree[sides[1]].joint),
                        compile(forms.scope, sides[0], Want::Integer));
    sides.erase(sides.begin());
  }
  if (sides.size() == 2 && isNumber(sides[1])) {
    bounds.emplace_back(tree[sides[1]].joint, compile(forms.scope, sides[1], Want::Integer));
    sides.pop_back();
  } else if (sides.size() == 2) {
    checkBound(forms.scope, tree[sides[0]], tree[sides[1]]);
    checkBound(forms.scope, tree[sides[1]], tree[sides[0]]);
    bounds.emplace_back(tree[sides[1]].joint, Expression::number(0, tree[id].whole));
    subtract(forms, sides[1]);
  }
  for (const auto& [sign, bound] : bounds) checkQuotient(forms.scope, sign, bound);
  tree.setChildren(id, sides);
  tree[id].value = static_cast<uint32_t>(forms.comparisons.size());
  forms.comparisons.push_back(std::move(bounds));
}

}  // namespace perebor::typed
