#include "qbf/bottleneck.h"

#include "formula/restriction.h"

namespace perebor::qbf {

Bottleneck::Bottleneck(Game game, uint32_t room)
    : game_(std::move(game)),
      table_(game_.store, room),
      line_(game_.variables()),
      steps_(game_.variables() + 1) {}

void Bottleneck::countAt(Var first, Var end) {
  ++steps_[first];
  --steps_[end];
}

// The value of f if it is known at once. Otherwise f goes on the stack.
std::optional<bool> Bottleneck::enter(Formula f, Var depth) {
  ++stats_.nodes;
  if (f.isConstant()) return f == kTrue;
  const Var next = game_.store.lowestVariable(f);
  Table::Entry& entry = table_[f];
  // A win in the first block is played out again, since the table does not hold its moves.
  if (entry.known == 0 || (next < blockEnd_ && game_.wins(next, entry.value != 0))) {
    // Until its first variable is set, the formula stays a subproblem at each depth.
    countAt(depth, next + 1);
    stack_.push_back({f, depth});
    return std::nullopt;
  }
  ++stats_.hits;
  if (depth < entry.depth) {
    countAt(depth, entry.depth);
    entry.depth = depth;
  }
  return entry.value != 0;
}

void Bottleneck::start(Position position) {
  stack_.clear();
  const Formula f = residualAt(game_, position);
  if (!f.isConstant()) blockEnd_ = game_.blockEnd(game_.store.lowestVariable(f));
  value_ = enter(f, position.empty() ? 0 : position.back().var() + 1);
}

void Bottleneck::evict() {
  std::vector<Formula*> roots;
  roots.reserve(stack_.size());
  for (Frame& frame : stack_) roots.push_back(&frame.f);
  table_.evict(game_.store, roots);
  ++stats_.evictions;
}

double Bottleneck::share() const {
  constexpr size_t kLevels = 30;
  double done = 0;
  double weight = 1;
  for (size_t level = 0; level < stack_.size() && level < kLevels; ++level) {
    weight /= 2;
    if (stack_[level].tried == 2) done += weight;
  }
  return done;
}

std::optional<bool> Bottleneck::resume(Monitor& monitor, uint64_t until) {
  Store& store = game_.store;
  while (!stack_.empty()) {
    if (monitor.work() >= until) return std::nullopt;
    if (table_.full(store)) evict();
    Frame& frame = stack_.back();
    const Var var = store.lowestVariable(frame.f);
    if (value_ && (frame.tried == 2 || game_.wins(var, *value_))) {
      table_[frame.f] = {1, *value_ ? 1U : 0U, frame.depth};
      stack_.pop_back();
      continue;
    }
    const bool move = frame.tried++ == 1;
    const size_t level = stack_.size() - 1;
    line_[var] = move;
    uint64_t rebuilt = 1;
    const auto shortcut = [&](Formula g) -> std::optional<Formula> {
      if (store.lowestVariable(g) != var) return g;
      return store.isLiteral(g) ? std::optional(Formula::constant(move)) : std::nullopt;
    };
    const Formula child = rewriter_.run(store, frame.f, shortcut, [&](Formula g, auto inputs) {
      ++rebuilt;
      return foldedLike(store, g, inputs);
    });
    value_ = enter(child, var + 1);
    if (observer) observer(level, move, value_ && !child.isConstant());
    if (monitor.due(rebuilt)) monitor.report({.share = share(), .nodes = stats_.nodes});
  }
  return value_;
}

Stats Bottleneck::stats() const {
  Stats stats = stats_;
  int64_t count = 0;
  for (const int64_t step : steps_) stats.subproblems.push_back(static_cast<double>(count += step));
  return stats;
}

}  // namespace perebor::qbf
