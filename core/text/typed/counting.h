#pragma once

#include <span>

#include "formula/store.h"
#include "text/source/source.h"

namespace perebor::typed {

struct Weighted {
  Formula input;
  int64_t weight = 1;  // positive
};

// What the sums and counting gates of one text share.
struct Counting {
  const Source& source;
  Store& store;
  bool tables = true;  // whether a table gate may be made
  bool dry = false;    // networks are only measured, and an input stands for each
  uint64_t nodes = 0;  // so far
};

// True if the weights of the true inputs add up to between `least` and `most`. It adds no variable.
// Up to six inputs make a table gate, and more a layered network with a node for each partial sum
// that matters, whose meaning is noted in the store. Refuses at `span`, before it builds anything,
// if that would pass the limit.
Formula between(Counting& counting, Span span, int64_t least, int64_t most,
                std::vector<Weighted> terms);

}  // namespace perebor::typed
