#pragma once

#include <memory>

#include "formula/substitution.h"
#include "qbf/game/search.h"
#include "qbf/player.h"

namespace perebor::qbf {

// A search that learns, with a Player for each block. They move in turn until one finds no move.
// Its reason, with the opponent's moves put in, is what an earlier block of the loser must avoid.
// On clauses this is clausal abstraction (Rabe and Tentrup 2015; Janota and Marques-Silva 2015),
// and on gates it is Janota's circuit-based search space pruning (2018).
class Abstraction final : public Search {
 public:
  enum class Refinement {
    Reasons,
    // The loser also gets a copy of the matrix with the opponent's moves put in, so that its next
    // move beats them all: counterexample-guided expansion (Janota et al. 2012).
    Expansions,
  };

  // For a game from prepared(). It forgets all that it has learned when that takes `bytes` bytes.
  Abstraction(Game game, Refinement refinement, uint64_t bytes);

  void start(Position position) override;
  std::optional<bool> resume(Monitor& monitor, uint64_t until) override;
  const Assignment& line() const override { return line_; }
  Stats stats() const override { return stats_; }
  uint64_t nodes() const override { return stats_.nodes; }

 private:
  // A block of the prefix, joined with its neighbours where the matrix has none of their variables.
  struct Level {
    Var first;
    Var end;
    bool universal;
    std::unique_ptr<Player> player{};
    std::vector<Formula> variables{};  // that are in the matrix
    std::vector<Formula> watched{};    // nodes that its move decides, children first
  };

  void forgetAll();
  void learn(Level& level, std::span<const Formula> any);
  void watch(Formula f);
  void evaluate(Formula f);
  void putInMove(const Level& level);
  std::optional<bool> backUp(bool universalLost);
  void expand(size_t index);
  uint64_t bytes() const;
  void step(uint64_t deadline);

  Game game_;
  Refinement refinement_;
  uint64_t mostBytes_;
  uint32_t permanent_;  // nodes of the store
  Monitor clock_;       // the solvers keep a reference, and a caller's monitor may not last
  Formula matrix_;
  std::vector<Level> levels_;
  std::vector<uint32_t> levelOf_;  // by variable
  size_t turn_ = 0;                // the level to move
  std::optional<bool> value_;
  Assignment line_;
  uint64_t playersBytes_ = 0;
  uint64_t startingBytes_ = 0;

  std::vector<uint8_t> values_;  // by node, under the moves so far
  std::vector<bool> isWatched_;
  std::vector<Formula> reason_;  // a conjunction
  std::vector<Formula> stack_;
  NodeMap<uint32_t> marks_;
  Substitution substitution_{game_.store};
  // The first of a level's fresh variables, by the conjunction of the opponent's moves before it.
  std::unordered_map<uint32_t, Var> copies_;
  Var fresh_ = 0;
  Stats stats_;
};

}  // namespace perebor::qbf
