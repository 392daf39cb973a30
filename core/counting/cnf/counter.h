#pragma once

#include <optional>

#include "counting/cnf/searches.h"
#include "sat/backbone.h"

namespace perebor::cnf {

// Turns grow slowly enough for a rival to get its share of the time between them.
constexpr uint64_t nextTurn(uint64_t work) { return work + work / 2; }

// Counts a problem in turns that grow in length. Most of a turn goes to the search. The rest looks
// for a refutation, a backbone, a smaller formula and a better decomposition, and a large gain
// restarts the search. So an easy instance pays little for preparation, a hard one gets all that it
// needs, and no step can keep another from running.
class Counter {
 public:
  Counter(Problem problem, const Clauses& xors, const CnfCountOptions& options, Monitor& monitor);
  Counter(const Counter&) = delete;
  Counter& operator=(const Counter&) = delete;

  // The answer, if it is found within about this much work.
  std::optional<BigInt> takeTurn(uint64_t work);
  const CnfCount& statistics() const { return statistics_; }

 private:
  bool isLarge() const;
  void lookForBackbone();
  void prepare();
  void adoptBackbone();
  void useSolver(uint64_t work);
  void simplifyDeeply(uint64_t work);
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
  std::optional<sat::Backbone> backbone_;  // until it is complete
  uint64_t deepTurn_;                      // the least work of a turn that simplifies deeply
  std::optional<Searches> searches_;
};

}  // namespace perebor::cnf
