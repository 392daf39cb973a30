#include "counting/diagram/search.h"

#include <algorithm>

#include "counting/diagram/orders.h"

namespace perebor::diagram {
namespace {

constexpr uint64_t kLeastTurn = 20'000;
constexpr uint64_t kTurnANode = 16;
constexpr uint64_t kSweepingStep = 100'000;
constexpr size_t kFewestBuilders = 2;
// With a forecast beyond this, an order is given up. Early ones can be far too high.
constexpr double kHopelessWork = 1e22;

}  // namespace

uint64_t sizeOf(const Instance& instance) {
  return instance.variables +
         (instance.cnf ? instance.cnf->clauses.literalCount() + instance.cnf->xors.literalCount()
                       : instance.root->node());
}

Search::Search(const Task& task, Monitor& monitor)
    : task_(task),
      budget_{monitor},
      circuit_(task.instance),
      groups_(circuit_),
      turn_(kLeastTurn + kTurnANode * sizeOf(task.instance)) {
  constexpr uint64_t kWorkAWire = 40;
  for (Numbers& order : ordersFor(circuit_, groups_, task.instance.names))
    candidates_.emplace_back(new Candidate{{circuit_, groups_, std::move(order), budget_}});
  monitor.due(kWorkAWire * (circuit_.wires + circuit_.variables));
}

// Forecasts grow as a sweep goes on, so one that has come far is not left for its untried twin.
size_t Search::best() const {
  const auto costOf = [&](size_t i) {
    return candidates_[i]->forecast / std::sqrt(candidates_[i]->steps + 1);
  };
  size_t best = 0;
  for (size_t i = 1; i < candidates_.size(); ++i) {
    if (costOf(i) < costOf(best)) best = i;
  }
  return best;
}

double Search::forecast() const { return hasGivenUp() ? HUGE_VAL : candidates_[best()]->forecast; }

double Search::share() const {
  return forecast() < kWorkWithinReach ? candidates_[best()]->sweep->share() : -1;
}

void Search::drop(size_t index) {
  candidates_.erase(candidates_.begin() + static_cast<ptrdiff_t>(index));
}

// The end of the list if all are built.
size_t Search::nextToBuild() {
  while (true) {
    size_t builders = 0;
    for (size_t i = 0; i < candidates_.size(); ++i) {
      if (candidates_[i]->sweep) continue;
      if (candidates_[i]->turn < turn_) return i;
      ++builders;
    }
    if (builders == 0) return candidates_.size();
    turn_ *= 2;
    for (const size_t kept = std::max(kFewestBuilders, 2 * builders / 3); builders > kept;
         --builders) {
      size_t last = 0;
      for (size_t i = 1; i < candidates_.size(); ++i) {
        if (candidates_[i]->parts.left() >= candidates_[last]->parts.left()) last = i;
      }
      drop(last);
    }
  }
}

std::optional<Answer> Search::step() {
  size_t index = nextToBuild();
  if (index == candidates_.size() ||
      (forecast() < kWorkWithinReach && sweepingWork_ < 2 * buildingWork_)) {
    index = best();
  }
  Candidate& candidate = *candidates_[index];
  budget_.room = task_.bytes;
  for (const auto& other : candidates_)
    budget_.room -= other.get() == &candidate ? 0 : std::min(budget_.room, other->bytes());

  uint64_t& work = candidate.sweep ? sweepingWork_ : buildingWork_;
  const uint64_t start = budget_.monitor.work();
  const size_t left = candidate.parts.left();
  try {
    if (!candidate.sweep) {
      candidate.turn = turn_;
      budget_.deadline = start + turn_;
      candidate.parts.build();
      candidate.sweep.emplace(task_, candidate.parts, circuit_.negated, budget_);
    }
    ++candidate.steps;
    budget_.deadline = budget_.monitor.work() + kSweepingStep;
    return candidate.sweep->run();
  } catch (const bdd::Budget::OutOfWork&) {
    // One that has built a quarter of what it had left goes on at once.
    if (4 * candidate.parts.left() < 3 * left) candidate.turn = 0;
    if (candidate.sweep) candidate.forecast = candidate.sweep->forecast();
    if (candidate.sweep && candidate.forecast > kHopelessWork) drop(index);
  } catch (const bdd::Budget::OutOfRoom&) {
    drop(index);
  }
  work += budget_.monitor.work() - start;
  return std::nullopt;
}

}  // namespace perebor::diagram
