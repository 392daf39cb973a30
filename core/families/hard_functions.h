#pragma once

#include "formula/store.h"

// Functions that small formulas cannot even approximate (Chen, sections 5 and 6.2), on the first n
// variables of a store.
namespace perebor {

constexpr uint32_t kLeastAndreevVariables = 8;
constexpr uint32_t kMostAndreevVariables = 256;

// ⟨first half, second half⟩ over GF(2). The last variable of an odd n is added to it.
Formula innerProductOf(Store& store, uint32_t n);

// The bit of the second half's codeword whose address is extracted from the first half.
Formula generalizedAndreevOf(Store& store, uint32_t n);

}  // namespace perebor
