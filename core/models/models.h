#pragma once

#include <optional>
#include <vector>

#include "models/space.h"

// Questions about the models of an instance without quantifiers, over shownVariables(instance).
namespace perebor {

// Up to `limit` models from number `offset` on, in the order of the truth table: the first variable
// is the highest bit. Weights play no part.
std::vector<Model> listModels(Instance& instance, const BigInt& offset, uint32_t limit,
                              Monitor& monitor);

// Independent draws, each model with its share of the total weight. None if that total is 0. No
// weight may be negative.
std::vector<Model> sampleModels(Instance& instance, uint32_t samples, uint64_t seed,
                                Monitor& monitor);

// For each variable, the count with that variable true.
std::vector<Fraction> marginalsOf(Instance& instance, Monitor& monitor);

}  // namespace perebor
