#pragma once

#include <cmath>
#include <memory>

#include "counting/diagram/sweep.h"

namespace perebor::diagram {

// Tries several orders of the variables, a step at a time. They build their parts in turns that
// double, and those that lag are dropped. Of those that are built, the one with the best forecast
// sweeps.
class Search {
 public:
  Search(const Task& task, Monitor& monitor);

  std::optional<Answer> step();
  bool hasGivenUp() const { return candidates_.empty(); }
  // The work that the best sweep seems to have left, and the share of it that is done.
  double forecast() const;
  double share() const;

 private:
  struct Candidate {
    Parts parts;
    std::optional<Sweep> sweep{};
    double forecast = HUGE_VAL;
    double steps = 0;   // of its sweep
    uint64_t turn = 0;  // its last, in building

    uint64_t bytes() { return parts.bdd().bytes() + (sweep ? sweep->bytes() : 0); }
  };

  size_t best() const;
  size_t nextToBuild();
  void drop(size_t index);

  const Task& task_;
  bdd::Budget budget_;
  Circuit circuit_;
  Groups groups_;
  std::vector<std::unique_ptr<Candidate>> candidates_;
  uint64_t turn_;
  uint64_t buildingWork_ = 0;
  uint64_t sweepingWork_ = 0;
};

// In literals or nodes.
uint64_t sizeOf(const Instance& instance);

// Half a minute or so.
inline constexpr double kWorkWithinReach = 1e9;

}  // namespace perebor::diagram
