#pragma once

#include <vector>

#include "simplify/rewrite.h"

// The papers let a rule act wherever it matches. The Simplifier takes one order, and a student may
// take any. These are for formulas that are small enough to draw.
namespace perebor {

// A node of a formula as a tree.
struct Place {
  Formula f;
  int parent;      // its index; −1 at the root
  unsigned input;  // of the parent
};

// Each before its children, from left to right. It stops after `most`.
std::vector<Place> placesOf(const Store& store, Formula f, size_t most = SIZE_MAX);

// Constants are not leaves to the papers, but they are drawn.
bool isDrawable(const Store& store, Formula f, uint32_t mostLeaves);

// Whether f is a leaf, or an xor of linear nodes (Chen, section 3.1). Unlike Store::isLinear, which
// is for simplified formulas, this takes a constant for a leaf, as the paper does.
bool isLinearNode(const Store& store, Formula f);

// The whole formula with `part` at one of its places.
Formula replacedAt(Store& store, const std::vector<Place>& places, size_t at, Formula part);

struct Match {
  Rule rule;
  Formula after;
};

// Every rule that applies at the top of f, whether or not its inputs are simplified.
std::vector<Match> matchesAt(Store& store, Paper paper, Formula f);

}  // namespace perebor
