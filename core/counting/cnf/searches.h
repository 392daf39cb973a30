#pragma once

#include <optional>

#include "counting/cnf/plan.h"
#include "counting/cnf/search.h"

namespace perebor::cnf {

// The searches of one problem. The first follows the plan as closely as the plan deserves. That is
// a guess, and a wrong one can cost exponential time, so on a long run a second search does the
// opposite with a share of the work.
class Searches {
 public:
  // With `frugal`, the plan is made once and dropped, and there is no second search.
  Searches(const Problem& problem, bool frugal, const CnfCountOptions& options,
           CnfCount& statistics, Monitor& monitor);

  // The count without the problem's factor, if it is found within about this much work.
  std::optional<BigInt> takeTurn(uint64_t work);
  double share() const;

 private:
  void restart();
  uint64_t contraryWork(uint64_t work) const;

  const Problem& problem_;
  bool frugal_;
  const CnfCountOptions& options_;
  CnfCount& statistics_;
  Monitor& monitor_;
  std::optional<Plan> plan_;
  double followedCost_ = 0;  // of the decomposition that the searches follow
  Problem arranged_;         // as they number it
  Guidance contraryGuidance_;
  std::optional<Search> first_;
  std::optional<Search> contrary_;
  uint64_t spent_ = 0;  // by the first
  CnfCount byFirst_;    // its part of the statistics
};

// Whether a search finds much in its cache, next to what it learns from conflicts.
inline bool cachePays(const CnfCount& statistics) {
  constexpr uint64_t kConflictsAHit = 16;
  return kConflictsAHit * statistics.cacheHits >= statistics.conflicts;
}

}  // namespace perebor::cnf
