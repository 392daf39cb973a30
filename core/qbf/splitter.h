#pragma once

#include "qbf/endgame.h"
#include "qbf/game/search.h"
#include "qbf/reduction.h"
#include "qbf/table.h"

namespace perebor::qbf {

// The bottleneck method with a Reduction after each move. Independent parts are decided and tabled
// one by one, a block's variables are set in any order, and small parts go to the Endgame.
class Splitter final : public Search {
 public:
  explicit Splitter(Game game, uint32_t room = Table::kDefaultRoom,
                    uint32_t endgameVariables = Endgame::kMostVariables);

  void start(Position position) override;
  std::optional<bool> resume(Monitor& monitor, uint64_t until) override;
  const Assignment& line() const override { return line_; }
  Stats stats() const override { return stats_; }
  uint64_t nodes() const override { return stats_.nodes; }

 private:
  // A part being searched. The parts of its present child are those in parts_ from firstPart on.
  struct Frame {
    Reduction::Part part;
    uint32_t firstPart = 0;
    uint32_t tried = 0;
    bool childValue = false;  // unless a part says otherwise
  };

  void openChild(Frame& frame);
  std::optional<bool> enter(const Reduction::Part& part);
  void evict();

  Game game_;
  Table table_;
  Assignment line_;
  Reduction reduction_;
  Endgame endgame_;
  uint32_t endgameVariables_;
  std::vector<Frame> stack_;
  std::vector<Reduction::Part> parts_;
  Var blockEnd_ = 0;  // of the player to move at the root
  uint64_t work_ = 0;
  Stats stats_;
};

}  // namespace perebor::qbf
