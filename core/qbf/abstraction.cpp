#include "qbf/abstraction.h"

#include <algorithm>

#include "qbf/game/preparation.h"
#include "support/invariant.h"

namespace perebor::qbf {

Abstraction::Abstraction(Game game, Refinement refinement, uint64_t bytes)
    : game_(std::move(game)),
      refinement_(refinement),
      mostBytes_(bytes),
      permanent_(game_.store.nodeCount()),
      levelOf_(game_.variables()),
      line_(game_.variables()) {}

void Abstraction::start(Position position) {
  matrix_ = residualAt(game_, position);
  value_.reset();
  if (matrix_.isConstant()) {
    value_ = matrix_ == kTrue;
  } else {
    line_ = likelyMoves(game_, matrix_);
    forgetAll();
  }
}

void Abstraction::forgetAll() {
  Store& store = game_.store;
  if (store.nodeCount() > permanent_) store.collect(permanent_, std::array{&matrix_});
  values_.clear();
  isWatched_.clear();
  copies_.clear();
  fresh_ = game_.variables();
  playersBytes_ = 0;
  turn_ = 0;
  levels_.clear();
  for (const Var var : variablesOf(store, matrix_)) {
    if (levels_.empty() || levels_.back().universal != game_.universal[var]) {
      levels_.push_back({var, var, game_.universal[var]});
    }
    levels_.back().end = var + 1;
    levels_.back().variables.push_back(store.variable(var));
    levelOf_[var] = static_cast<uint32_t>(levels_.size() - 1);
  }
  learn(levels_.back(), std::array{matrix_ ^ levels_.back().universal});
  startingBytes_ = bytes();
}

uint64_t Abstraction::bytes() const {
  constexpr uint64_t kNodeBytes = 64;  // with its hash slots and the maps over it
  return kNodeBytes * game_.store.nodeCount() + playersBytes_;
}

void Abstraction::learn(Level& level, std::span<const Formula> any) {
  if (!level.player)
    level.player = std::make_unique<Player>(game_.store, level.first, level.end, line_, clock_);
  playersBytes_ -= level.player->bytes();
  const std::vector<Formula>& newlyGiven = level.player->require(any, marks_);
  playersBytes_ += level.player->bytes();
  values_.resize(game_.store.nodeCount());
  isWatched_.resize(game_.store.nodeCount());
  for (const Formula f : newlyGiven) watch(f);
}

// From now on, f's value is kept up to date with the moves.
void Abstraction::watch(Formula f) {
  const Store& store = game_.store;
  // A negated entry is a node whose children are done.
  for (stack_.assign(1, f.plain()); !stack_.empty();) {
    const Formula g = stack_.back();
    stack_.pop_back();
    if (isWatched_[g.node()]) continue;
    if (g.negated() || store.isLiteral(g)) {
      isWatched_[g.node()] = true;
      levels_[levelOf_[store.highestVariable(g)]].watched.push_back(g.plain());
      evaluate(g.plain());
    } else {
      stack_.insert(stack_.end(), {~g, store.left(g).plain(), store.right(g).plain()});
    }
  }
}

void Abstraction::evaluate(Formula f) {
  const Store& store = game_.store;
  if (store.isLiteral(f)) {
    values_[f.node()] = line_[store.lit(f).var()] ? 1 : 0;
    return;
  }
  const auto valueOf = [&](Formula g) { return values_[g.node()] ^ (g.negated() ? 1 : 0); };
  const int a = valueOf(store.left(f));
  const int b = valueOf(store.right(f));
  values_[f.node()] = store.kind(f) == Kind::And ? a & b : a ^ b;
}

// Replaces the level's variables in the reason by their values, and takes conjunctions apart.
void Abstraction::putInMove(const Level& level) {
  const Store& store = game_.store;
  substitution_.clear();
  for (const Formula x : level.variables) {
    substitution_.set(x, Formula::constant(line_[store.lit(x).var()]));
  }
  marks_.clear();
  stack_.swap(reason_);
  reason_.clear();
  while (!stack_.empty()) {
    const Formula f = stack_.back();
    stack_.pop_back();
    PEREBOR_ASSERT(f != kFalse);
    if (f.isConstant() || marks_.contains(f)) continue;
    marks_.set(f, 0);
    clock_.due();
    if (store.highestVariable(f) < level.first) {
      reason_.push_back(f);
    } else if (store.kind(f) == Kind::And) {
      stack_.insert(stack_.end(), {store.left(f), store.right(f)});
    } else {
      stack_.push_back(substitution_.of(f, level.first));
    }
  }
}

// The reason is true now, and any play that makes it true is lost. The winner can repeat its moves,
// so those are put in until the last block left in the reason is the loser's. If none is left, the
// game is over.
std::optional<bool> Abstraction::backUp(bool universalLost) {
  while (!reason_.empty()) {
    Var last = 0;
    for (const Formula f : reason_) last = std::max(last, game_.store.highestVariable(f));
    turn_ = levelOf_[last];
    Level& level = levels_[turn_];
    if (level.universal != universalLost) {
      putInMove(level);
      continue;
    }
    PEREBOR_ASSERT(std::all_of(reason_.begin(), reason_.end(), [&](Formula f) {
      return perebor::evaluate(game_.store, f, line_);
    }));
    for (Formula& f : reason_) f = ~f;
    learn(level, reason_);
    if (turn_ + 2 < levels_.size() && refinement_ == Refinement::Expansions) expand(turn_);
    return std::nullopt;
  }
  return universalLost;
}

// The level's player must beat the opponent's latest moves. Its own later variables are copied,
// with one copy for all expansions in which it has seen the same moves by then.
void Abstraction::expand(size_t index) {
  Store& store = game_.store;
  Level& level = levels_[index];
  substitution_.clear();
  Formula seen = kTrue;
  for (const Level& later : std::span(levels_).subspan(index + 1)) {
    if (later.universal != level.universal) {
      for (const Formula x : later.variables) {
        const bool value = line_[store.lit(x).var()];
        substitution_.set(x, Formula::constant(value));
        seen = folded(store, Kind::And, seen, x ^ !value);
      }
      continue;
    }
    const auto [copy, isNew] = copies_.try_emplace(seen.code(), fresh_);
    if (isNew) fresh_ += static_cast<Var>(later.variables.size());
    Var var = copy->second;
    for (const Formula x : later.variables) substitution_.set(x, store.variable(var++));
  }
  learn(level, std::array{substitution_.of(matrix_, level.end) ^ level.universal});
}

void Abstraction::step(uint64_t deadline) {
  if (turn_ == levels_.size()) {
    const bool universal = levels_.back().universal;
    reason_.assign(1, matrix_ ^ universal);
    value_ = backUp(!universal);
    return;
  }
  Level& level = levels_[turn_];
  const sat::Verdict verdict =
      level.player ? level.player->move(values_, turn_ + 1 == levels_.size(), deadline, line_)
                   : sat::Verdict::Satisfiable;
  if (verdict == sat::Verdict::Unknown) return;
  ++stats_.nodes;
  if (verdict == sat::Verdict::Satisfiable) {
    for (const Formula f : level.watched) evaluate(f);
    clock_.due(1 + level.watched.size() / 4);
    ++turn_;
  } else {
    level.player->explain(reason_);
    value_ = backUp(level.universal);
  }
}

std::optional<bool> Abstraction::resume(Monitor& monitor, uint64_t until) {
  constexpr uint64_t kLongestStep = 1 << 22;  // between two reports
  while (!value_ && monitor.work() < until) {
    const uint64_t before = clock_.work();
    if (bytes() > startingBytes_ + mostBytes_) {
      forgetAll();
      ++stats_.evictions;
    }
    step(before + std::min(until - monitor.work(), kLongestStep));
    if (monitor.due(clock_.work() - before + substitution_.takeWork()))
      monitor.report({.nodes = stats_.nodes});
  }
  return value_;
}

}  // namespace perebor::qbf
