#pragma once

#include "qbf/endgame.h"
#include "qbf/game/search.h"

namespace perebor::qbf {

// Every variable is tried both ways in prefix order, with no simplification and no table. A player
// who has found a winning move stops looking.
class Brute final : public Search {
 public:
  explicit Brute(Game game);

  void start(Position position) override;
  std::optional<bool> resume(Monitor& monitor, uint64_t until) override;
  const Assignment& line() const override { return line_; }
  Stats stats() const override;

 private:
  Game game_;
  Endgame endgame_;
  Var first_ = 0;  // variables from here up to the endgame's are stepped through
  std::vector<Var> open_;
  Assignment line_;
  uint64_t endgames_ = 0;
  std::vector<uint64_t> secondTries_;  // by variable
};

}  // namespace perebor::qbf
