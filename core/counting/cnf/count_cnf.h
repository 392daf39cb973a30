#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "formula/cnf.h"
#include "support/bigint.h"
#include "support/limits.h"
#include "support/monitor.h"

namespace perebor {

// No setting changes an answer. Tests use them to force small inputs down every path.
struct CnfCountOptions {
  size_t cacheBytes = limits::kCacheBytes;
  uint32_t hashMask = UINT32_MAX;  // the bits of a key's hash that the cache may use
  bool preprocess = true;
  bool backbone = true;
  uint32_t tableVariables = 12;    // components up to this size, at most 16, get a truth table
  uint64_t firstTurn = 1'000'000;  // the work before the search first yields to its rivals
  size_t largeSize = 2'000'000;    // in literals; beyond it, memory is saved at some cost in time
  uint32_t smallestGroup = 24;     // of literals that exclude each other, to be encoded anew
  uint32_t forgetEvery = 0;        // conflicts between purges of learned clauses; 0 is automatic
};

struct CnfCount {
  Fraction value;       // in lowest terms
  uint64_t nodes = 0;   // of the search tree, leaves included
  uint64_t leaves = 0;  // branches that ended with nothing left to search
  uint64_t conflicts = 0;
  uint64_t cacheHits = 0;
};

// The total weight of the assignments to the shown variables that extend to a model. Without a
// projection all are shown. An unlisted literal weighs 1, and so do those of hidden variables.
CnfCount countCnf(const Cnf& cnf, const std::optional<std::vector<Var>>& projection,
                  const std::optional<std::vector<std::pair<Lit, Fraction>>>& weights,
                  Monitor& monitor, const CnfCountOptions& options = {});

}  // namespace perebor
