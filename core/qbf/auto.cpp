#include "qbf/auto.h"

#include <algorithm>

namespace perebor::qbf {

void Auto::start(Position position) {
  position_.assign(position.begin(), position.end());
  splitter_.start(position);
  runners_.assign(1, {&splitter_, 1});
}

void Auto::startOthers() {
  constexpr uint32_t kLargestCircuit = 500'000;
  constexpr uint64_t kPlainPrice = 4;
  if (game_.store.nodeCount() <= kLargestCircuit) {
    if (!circuit_) circuit_.emplace(game_, kRoom);
    if (circuit_->startOnCircuit(position_)) runners_.push_back({&*circuit_, 1});
  }
  if (!plain_) plain_.emplace(game_, kRoom);
  plain_->start(position_);
  runners_.push_back({&*plain_, kPlainPrice});
}

std::optional<bool> Auto::resume(Monitor& monitor, uint64_t until) {
  constexpr uint64_t kTurn = 1 << 16;
  std::optional<bool> value;
  while (!value && monitor.work() < until) {
    if (runners_.size() == 1 && runners_[0].spent > 0) startOthers();
    Runner& runner =
        *std::min_element(runners_.begin(), runners_.end(),
                          [](const Runner& a, const Runner& b) { return a.spent < b.spent; });
    finisher_ = runner.search;
    // Each search would report its own count, which would jump back and forth.
    Monitor silent;
    value = runner.search->resume(silent, kTurn);
    runner.spent += runner.price * silent.work();
    if (!monitor.due(silent.work())) continue;
    Progress progress;
    for (const Runner& each : runners_) progress.nodes += each.search->nodes();
    monitor.report(progress);
  }
  return value;
}

Stats Auto::stats() const {
  Stats stats = finisher_->stats();
  for (const Runner& runner : runners_) {
    if (runner.search == finisher_) continue;
    const Stats other = runner.search->stats();
    stats.nodes += other.nodes;
    stats.hits += other.hits;
    stats.evictions += other.evictions;
  }
  return stats;
}

}  // namespace perebor::qbf
