#include "formula/cnf.h"

namespace perebor {

// Out of line: it has dozens of callers, and inlined it would weigh on the download.
[[gnu::noinline]] void Clauses::add(Clause clause) {
  literals_.insert(literals_.end(), clause.begin(), clause.end());
  starts_.push_back(static_cast<uint32_t>(literals_.size()));
}

}  // namespace perebor
