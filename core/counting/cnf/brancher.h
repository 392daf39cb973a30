#pragma once

#include <span>
#include <vector>

#include "counting/cnf/residual.h"
#include "sat/activity.h"

namespace perebor::cnf {

// What a tree decomposition says about the order of branching.
struct Guidance {
  static constexpr double kDecisive = 10'000;
  static constexpr double kStrict = 50;  // from here on, a level outweighs the usual scores

  std::vector<uint32_t> depths;  // by variable
  double penalty;                // on the score, for each level of depth

  bool isStrict() const { return penalty >= kStrict; }
};

// Picks the variable to branch on: by VSADS (Sang, Beame and Kautz 2005) with extra weight on
// shortened clauses, held to a tree decomposition (Korhonen and Järvisalo 2021).
class Brancher {
 public:
  Brancher(const Problem& problem, const Residual& residual, Guidance guidance);

  // Call for the component that the residual explored last, if it is to be searched.
  void weigh(std::span<const Var> component);
  void noteConflict(std::span<const Var> involved);

  // A hidden variable is chosen only when no counted one is left. Unless the component was
  // weighed, only conflicts and depth count.
  Var choose(std::span<const Var> component, bool weighed) const;

  bool isStrict() const { return guidance_.isStrict(); }

 private:
  const Problem& problem_;
  const Residual& residual_;
  Guidance guidance_;
  double activityWeight_;
  sat::Activity activity_;
  std::vector<float> urgency_;
};

}  // namespace perebor::cnf
