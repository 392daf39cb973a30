#pragma once

#include "qbf/bottleneck.h"
#include "qbf/splitter.h"

namespace perebor::qbf {

// Three searches take turns, and the first to finish answers: the Splitter; the Splitter on the
// circuit that the clauses encode, if they do; and the plain bottleneck method. A move costs the
// Splitter a pass over the whole part, so on long chains the plain method is far ahead.
class Auto final : public Search {
 public:
  explicit Auto(Game game) : game_(std::move(game)), splitter_(game_, kRoom) {}

  void start(Position position) override;
  std::optional<bool> resume(Monitor& monitor, uint64_t until) override;
  const Assignment& line() const override { return finisher_->line(); }
  // The work of all, and the subproblems of the one that finished.
  Stats stats() const override;

 private:
  static constexpr uint32_t kRoom = Table::kDefaultRoom / 3;

  struct Runner {
    Search* search;
    uint64_t price;  // of a unit of work
    uint64_t spent = 0;
  };

  void startOthers();

  Game game_;
  Splitter splitter_;
  // Made only once the Splitter's first turn has not been enough.
  std::optional<Splitter> circuit_;
  std::optional<Bottleneck> plain_;
  std::vector<Runner> runners_;
  Search* finisher_ = &splitter_;
  std::vector<Lit> position_;
};

}  // namespace perebor::qbf
