#pragma once

#include <functional>

#include "qbf/game/search.h"
#include "qbf/table.h"

namespace perebor::qbf {

// The bottleneck method (Fighting Perebor, section IV): set the variables in prefix order, 0 first,
// and look each residual formula up in a table. The paper fills the table beforehand with all small
// formulas (Theorem 12) or all succinct ones (Theorem 15). This one holds only those reached.
class Bottleneck final : public Search {
 public:
  explicit Bottleneck(Game game, uint32_t room = Table::kDefaultRoom);

  void start(Position position) override;
  std::optional<bool> resume(Monitor& monitor, uint64_t until) override;
  const Assignment& line() const override { return line_; }
  Stats stats() const override;
  uint64_t nodes() const override { return stats_.nodes; }

  // Told of each node below the root: how many moves lead to its parent, the last move, and whether
  // the table answered it.
  std::function<void(size_t level, bool move, bool hit)> observer;
  // For the observer: the value of that node, if it is a leaf or a hit.
  std::optional<bool> latestValue() const { return value_; }

 private:
  struct Frame {
    Formula f;
    Var depth;  // variables set on reaching it
    uint32_t tried = 0;
  };

  std::optional<bool> enter(Formula f, Var depth);
  void countAt(Var first, Var end);
  void evict();
  double share() const;

  Game game_;
  Table table_;
  Rewriter rewriter_;
  std::vector<Frame> stack_;
  std::optional<bool> value_;  // of the node just finished
  Var blockEnd_ = 0;           // of the player to move at the root
  Assignment line_;
  Stats stats_;                 // without subproblems
  std::vector<int64_t> steps_;  // by how much the subproblems grow at each depth
};

}  // namespace perebor::qbf
