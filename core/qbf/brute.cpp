#include "qbf/brute.h"

#include <algorithm>

namespace perebor::qbf {

Brute::Brute(Game game) : game_(std::move(game)), endgame_(game_), secondTries_(game_.variables()) {
  endgame_.load(game_.matrix);
}

void Brute::start(Position position) {
  const uint32_t n = game_.variables();
  line_.assign(n, false);
  for (const Lit move : position) line_[move.var()] = move.positive();
  first_ = position.empty() ? 0 : position.back().var() + 1;
  open_.clear();
  for (Var var = n - std::min(n - first_, Endgame::kMostVariables); var < n; ++var)
    open_.push_back(var);
}

std::optional<bool> Brute::resume(Monitor& monitor, uint64_t until) {
  const auto stepped = static_cast<Var>(game_.variables() - open_.size());
  while (monitor.work() < until) {
    const bool value = endgame_.value(open_, line_);
    ++endgames_;
    // Back up to the last variable whose player has lost with 0.
    Var var = stepped;
    while (var > first_ && (line_[var - 1] || game_.wins(var - 1, value))) --var;
    if (var == first_) {
      if (first_ < game_.variables() && game_.wins(first_, value)) {
        endgame_.completeWin(open_, game_.blockEnd(first_), line_);
      }
      return value;
    }
    line_[var - 1] = true;
    ++secondTries_[var - 1];
    for (; var < stepped; ++var) line_[var] = false;
    if (monitor.due(endgame_.gates() + 1)) {
      constexpr Var kLevels = 30;
      double share = 0;
      for (Var i = std::min(stepped, kLevels); i-- > 0;) share = (share + (line_[i] ? 1 : 0)) / 2;
      monitor.report({.share = share, .leaves = endgames_ << open_.size()});
    }
  }
  return std::nullopt;
}

// Brute force takes every node for a new subproblem, and visits all of an endgame's.
Stats Brute::stats() const {
  Stats stats;
  uint64_t nodes = 1;
  for (Var var = 0; var < game_.variables(); ++var) {
    stats.nodes += nodes;
    stats.subproblems.push_back(static_cast<double>(nodes));
    nodes += var + open_.size() < game_.variables() ? secondTries_[var] : nodes;
  }
  stats.nodes += nodes;
  return stats;
}

}  // namespace perebor::qbf
