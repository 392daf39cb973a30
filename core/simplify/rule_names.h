#pragma once

#include <string_view>

#include "simplify/rewrite.h"

namespace perebor {

// A rule's label in a paper, where it acted on the subformula `before`.
std::string_view labelOf(Rule rule, Paper paper, const Store& store, Formula before);

// The rule as an equation.
std::string_view patternOf(Rule rule, const Store& store, Formula before);

}  // namespace perebor
