#pragma once

#include <optional>

#include "counting/cnf/plan.h"
#include "counting/cnf/search.h"
#include "sat/backbone.h"

namespace perebor::cnf {

// Counts a problem in turns that double in length. Most of a turn goes to the search. The rest
// looks for a refutation, a backbone and a better decomposition, and a large gain restarts the
// search. So an easy instance pays little for preparation, and a hard one gets all that it needs.
class Counter {
 public:
  Counter(Problem problem, const Clauses& xors, const CnfCountOptions& options, Monitor& monitor);
  Counter(const Counter&) = delete;
  Counter& operator=(const Counter&) = delete;

  // The answer, if it is found within about this much work.
  std::optional<BigInt> takeTurn(uint64_t work);
  const CnfCount& statistics() const { return statistics_; }

 private:
  void prepare();
  bool isLarge() const;
  void useBackbone(uint64_t work);
  void restartSearch();
  void relay();
  BigInt withFactor(const BigInt& count);

  const CnfCountOptions& options_;
  Monitor& outer_;
  Monitor monitor_;  // for the parts, whose own reports give way to the search's
  uint64_t relayed_ = 0;
  double share_ = 0;
  double shareAtRestart_ = 0;
  CnfCount statistics_;

  Problem problem_;
  std::optional<sat::Backbone> backbone_;
  std::optional<Plan> plan_;
  Problem arranged_;  // as the search numbers it
  std::optional<Search> search_;
  double searchCost_ = 0;  // of the decomposition that it follows
};

}  // namespace perebor::cnf
