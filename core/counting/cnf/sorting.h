#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "formula/literal.h"

namespace perebor::cnf {

// Every sort in this folder goes through these, since each use of std::sort adds to the download.
void sortNumbers(std::span<uint64_t> numbers);
void sortLiterals(std::span<Lit> literals);

// An item under a key to sort by, with ties going to the smaller item.
constexpr uint64_t keyed(uint32_t key, uint32_t item) { return uint64_t{key} << 32 | item; }
constexpr uint32_t keyOf(uint64_t pair) { return static_cast<uint32_t>(pair >> 32); }
constexpr uint32_t itemOf(uint64_t pair) { return static_cast<uint32_t>(pair); }

// Sorts a clause and drops its repeats. False if it is a tautology.
bool normalize(std::vector<Lit>& clause);

}  // namespace perebor::cnf
