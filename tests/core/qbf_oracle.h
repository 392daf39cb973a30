#pragma once

#include "formula/instance.h"
#include "oracle.h"

namespace oracle {

// The value of the game from place `next` of the prefix on, with the earlier variables in `point`.
inline bool gameValue(const Store& store, Formula matrix,
                      const std::vector<perebor::Quantified>& prefix, size_t next = 0,
                      uint64_t point = 0) {
  if (next == prefix.size()) return value(store, matrix, point);
  const bool low = gameValue(store, matrix, prefix, next + 1, point);
  if (low != prefix[next].universal) return low;
  return gameValue(store, matrix, prefix, next + 1, point | uint64_t{1} << prefix[next].var);
}

inline std::vector<perebor::Quantified> randomPrefix(perebor::Random& random, unsigned n) {
  std::vector<perebor::Quantified> prefix;
  const unsigned block = 1 + random.below(4);
  bool universal = random.bit();
  for (perebor::Var var = 0; var < n; ++var) prefix.push_back({var, false});
  random.shuffle(prefix);
  for (perebor::Quantified& q : prefix) q.universal = universal ^= random.below(block) == 0;
  return prefix;
}

}  // namespace oracle
