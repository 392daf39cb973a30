#pragma once

#include "text/indices/scope.h"

// From the tree's values to Expressions and Clauses, in the scope of their place.
namespace perebor::typed {

// In an Element, a word with no value stands for itself.
enum class Want : uint8_t { Integer, Condition, Set, Value, Element };

Expression compile(Scope& scope, NodeId id, Want want);
// `left` and `right` compared by a sign such as >=.
Expression compared(Expression left, Symbol sign, Expression right);
// Whether a value may be a set, by its form and the sorts of its words.
bool maySet(const Scope& scope, NodeId id);
// The ends of 1..n, [n], [1, n] or {1, …, n}, which need not be made a set.
std::optional<std::pair<Expression, Expression>> intervalOf(Scope& scope, NodeId id);

// In range.cpp. Opens the header's indices in the scope, and gives its clauses, outermost first.
std::vector<Clause> openHeader(Scope& scope, NodeId header, NodeId range);

}  // namespace perebor::typed
