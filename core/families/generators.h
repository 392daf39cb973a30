#pragma once

#include <vector>

#include "families/families.h"
#include "formula/instance.h"
#include "support/random.h"

namespace perebor {

enum class Gates { DeMorgan, WithXor, Thresholds, Tables };

// A random formula that is not constant, with the given variables at its leaves from left to right.
// Its gates have at most `arity` inputs.
Formula randomFormula(Store& store, Random& random, std::span<const Var> leaves, Gates gates,
                      uint32_t arity);

std::string randomDeMorgan(const Parameters& p);
std::string randomWithXor(const Parameters& p);
std::string randomThresholds(const Parameters& p);
std::string randomTables(const Parameters& p);

std::string parity(const Parameters& p);
std::string xorChain(const Parameters& p);
std::string majority(const Parameters& p);
std::string tribes(const Parameters& p);
std::string andreev(const Parameters& p);
std::string innerProduct(const Parameters& p);
std::string generalizedAndreev(const Parameters& p);

std::string randomCnf(const Parameters& p);
std::string plantedCnf(const Parameters& p);
std::string pigeonhole(const Parameters& p);

std::string boundedQbf(const Parameters& p);
std::string equalityChain(const Parameters& p);
std::string takeAway(const Parameters& p);

}  // namespace perebor
