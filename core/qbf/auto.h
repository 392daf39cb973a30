#pragma once

#include "qbf/bottleneck.h"
#include "qbf/splitter.h"

namespace perebor::qbf {

// The Splitter, taking turns with the plain bottleneck method. A move costs the Splitter a pass
// over the whole part, so on long chains with few subproblems the plain method is far ahead.
class Auto final : public Search {
 public:
  explicit Auto(const Game& game, uint32_t room = Table::kDefaultRoom)
      : splitter_(game, room / 2), plain_(game, room / 2) {}

  void start(Position position) override;
  std::optional<bool> resume(Monitor& monitor, uint64_t until) override;
  const Assignment& line() const override { return finisher_->line(); }
  // The work of both, and the subproblems of the one that finished.
  Stats stats() const override;

 private:
  Splitter splitter_;
  Bottleneck plain_;
  Search* finisher_ = &splitter_;
  std::vector<Lit> position_;
  uint64_t splitterWork_ = 0;
  uint64_t plainWork_ = 0;
};

}  // namespace perebor::qbf
