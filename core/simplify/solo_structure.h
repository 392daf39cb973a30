#pragma once

#include <string_view>
#include <utility>
#include <vector>

#include "simplify/restrict_simplify.h"

namespace perebor {

// The relation x ⇒ y if F_x = y (Chen, Kabanets and Saurabh, section 3.3).
struct SoloStructure {
  std::vector<std::pair<Lit, Lit>> pairs;
  std::string_view type;  // its form in Lemma 4, "i" to "vii"
};

// For a non-trivial formula's collection.
SoloStructure soloStructureOf(const Store& store, const std::vector<Restrictions>& collection);

}  // namespace perebor
