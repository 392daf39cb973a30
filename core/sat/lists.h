#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "formula/cnf.h"

namespace perebor::sat {

// Lists in one array, written one after the other.
template <class T>
struct Lists {
  std::vector<T> items;
  std::vector<uint32_t> starts{0};

  std::span<const T> operator[](uint32_t list) const {
    return {items.data() + starts[list], items.data() + starts[list + 1]};
  }
  bool currentIsEmpty() const { return starts.back() == items.size(); }
  void endList() { starts.push_back(static_cast<uint32_t>(items.size())); }
};

// The lists of both of a variable's literals.
inline std::span<const uint32_t> ofVariable(const Lists<uint32_t>& lists, Var var) {
  return {lists[2 * var].data(), lists.starts[2 * var + 2] - lists.starts[2 * var]};
}

// For each literal's code, the clauses that hold it, in increasing order.
Lists<uint32_t> occurrencesOf(const Clauses& clauses, uint32_t variables);

// For each literal's code, the codes of the literals that share a binary clause with it.
Lists<uint32_t> partnersOf(const Clauses& clauses, uint32_t variables);

}  // namespace perebor::sat
