#include "qbf/auto.h"

namespace perebor::qbf {

void Auto::start(Position position) {
  position_.assign(position.begin(), position.end());
  splitterWork_ = plainWork_ = 0;
  splitter_.start(position);
}

std::optional<bool> Auto::resume(Monitor& monitor, uint64_t until) {
  constexpr uint64_t kTurn = 1 << 16;
  constexpr uint64_t kSplitterLead = 4;
  std::optional<bool> value;
  while (!value && monitor.work() < until) {
    const bool plainsTurn = splitterWork_ > kSplitterLead * plainWork_;
    if (plainsTurn && plainWork_ == 0) plain_.start(position_);
    finisher_ = plainsTurn ? static_cast<Search*>(&plain_) : &splitter_;
    const uint64_t before = monitor.work();
    // Each search would report its own count, which would jump back and forth.
    Monitor silent;
    value = finisher_->resume(silent, kTurn);
    monitor.due(silent.work());
    (plainsTurn ? plainWork_ : splitterWork_) += monitor.work() - before;
    monitor.report({.nodes = splitter_.nodes() + plain_.nodes()});
  }
  return value;
}

Stats Auto::stats() const {
  Stats stats = finisher_->stats();
  const Stats other = finisher_ == &plain_ ? splitter_.stats() : plain_.stats();
  stats.nodes += other.nodes;
  stats.hits += other.hits;
  stats.evictions += other.evictions;
  return stats;
}

}  // namespace perebor::qbf
