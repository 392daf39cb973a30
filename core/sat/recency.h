#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "sat/propagator.h"

namespace perebor::sat {

// Variable move-to-front (Ryan 2004; Biere and Fröhlich 2015): the variables by how recently they
// took part in a conflict. The queue is an array, in which a variable that moves leaves a stale
// entry behind.
class Recency {
 public:
  // The higher, the more recent.
  uint32_t operator[](Var var) const { return places_[var]; }

  void addVariable();
  // Moves them to the front, in the order that they have. They must be set.
  void bump(std::span<const Var> variables);
  void noteUnset(Var var) { end_ = std::max(end_, places_[var] + 1); }
  // The most recent variable that is not set. There must be one.
  Var next(const Propagator& propagator);

 private:
  std::vector<Var> queue_;
  std::vector<uint32_t> places_;
  uint32_t end_ = 0;             // from here on, all in the queue are set or stale
  std::vector<uint64_t> moved_;  // a bit for each place
};

}  // namespace perebor::sat
