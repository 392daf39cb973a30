#pragma once

#include <span>
#include <string>
#include <vector>

#include "text/indices/resolve.h"

namespace perebor::typed {

// Some consecutive terms beside dots: their shape, and their names from left to right.
struct Outline {
  std::string shape;
  std::vector<uint32_t> leaves;
  std::vector<Pattern> names;
};

Outline outlineOf(Template& forms, std::span<const NodeId> parts, Span dots);
// Whether they differ in their subscripts at most.
bool alike(Template& forms, Outline& a, Outline& b);
// Fails if what keeps them from being alike is a bound that was never declared.
void checkBounds(const Scope& scope, const Outline& left, const Outline& right, Span dots);

}  // namespace perebor::typed
