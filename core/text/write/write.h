#pragma once

#include <limits>
#include <string>

#include "formula/instance.h"

namespace perebor {

enum class Style {
  Plain,    // (x1 & y) | !z, which reads back as the same formula
  Symbols,  // (x1 ∧ y) ∨ ¬z, for display
  Latex,    // (x_{1} \land y) \lor \neg z
};

inline constexpr size_t kWholeFormula = std::numeric_limits<size_t>::max();

// A formula of the instance's store as a tree, with its negations at the leaves. Past about
// `maxLength` bytes it ends in "…". A whole formula past the limits throws a limit error.
std::string writeFormula(const Instance& instance, Formula f, Style style,
                         size_t maxLength = kWholeFormula);

}  // namespace perebor
