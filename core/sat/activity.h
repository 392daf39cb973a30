#pragma once

#include <span>
#include <vector>

#include "formula/literal.h"

namespace perebor::sat {

// VSIDS: how often each variable took part in conflicts, with older ones decaying.
class Activity {
 public:
  Activity(uint32_t variables, double decay) : scores_(variables), growth_(1 / decay) {}

  // Scores are comparable with each other, and unit() is what a conflict adds now.
  double operator[](Var var) const { return scores_[var]; }
  double unit() const { return unit_; }

  void addVariable() { scores_.push_back(0); }
  void bump(Var var) { scores_[var] += unit_; }
  void decay() {
    constexpr double kCeiling = 1e100;
    unit_ *= growth_;
    if (unit_ < kCeiling) return;
    for (double& score : scores_) score /= kCeiling;
    unit_ /= kCeiling;
  }

 private:
  std::vector<double> scores_;
  double growth_;
  double unit_ = 1;
};

}  // namespace perebor::sat
