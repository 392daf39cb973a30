#include "qbf/splitter.h"

#include "support/invariant.h"

namespace perebor::qbf {

Splitter::Splitter(Game game, uint32_t room, uint32_t endgameVariables)
    : game_(std::move(game)),
      table_(game_.store, room),
      line_(game_.variables()),
      reduction_(game_, line_),
      endgame_(game_),
      endgameVariables_(endgameVariables) {
  stats_.subproblems.resize(game_.variables());
}

void Splitter::start(Position position) {
  const Formula root = residualAt(game_, position);
  if (!root.isConstant()) blockEnd_ = game_.blockEnd(game_.store.lowestVariable(root));
  parts_.clear();
  stack_.assign(1, {{root, 0, std::nullopt}});
  openChild(stack_.back());
}

void Splitter::openChild(Frame& frame) {
  std::optional<Lit> move = frame.part.move;
  if (move && frame.tried == 1) move = ~*move;
  PEREBOR_ASSERT(frame.tried < (move ? 2U : 1U));
  ++frame.tried;
  ++stats_.nodes;
  frame.childValue = reduction_.split(frame.part.f, move, blockEnd_, parts_);
}

// The value of a part if it is known at once. Otherwise the part goes on the stack.
std::optional<bool> Splitter::enter(const Reduction::Part& part) {
  const Var first = game_.store.lowestVariable(part.f);
  const auto winsAtRoot = [&](bool value) { return first < blockEnd_ && game_.wins(first, value); };
  // A win in the first block is played out again, since the table does not hold its moves.
  const Table::Entry entry = table_[part.f];
  if (entry.known != 0 && !winsAtRoot(entry.value != 0)) {
    ++stats_.nodes;
    ++stats_.hits;
    return entry.value != 0;
  }
  if (entry.known == 0) ++stats_.subproblems[first];
  if (part.variables <= endgameVariables_) {
    ++stats_.nodes;
    endgame_.load(part.f);
    work_ += endgame_.gates();
    const bool value = endgame_.value(endgame_.variables(), line_);
    if (winsAtRoot(value)) endgame_.completeWin(endgame_.variables(), blockEnd_, line_);
    table_[part.f] = {1, value ? 1U : 0U};
    return value;
  }
  stack_.push_back({part, static_cast<uint32_t>(parts_.size())});
  openChild(stack_.back());
  return std::nullopt;
}

void Splitter::evict() {
  std::vector<Formula*> roots;
  roots.reserve(stack_.size() + parts_.size());
  for (Frame& frame : stack_) roots.push_back(&frame.part.f);
  for (Reduction::Part& part : parts_) roots.push_back(&part.f);
  table_.evict(game_.store, roots);
  ++stats_.evictions;
}

std::optional<bool> Splitter::resume(Monitor& monitor, uint64_t until) {
  while (monitor.work() < until) {
    if (table_.full(game_.store)) evict();
    Frame& frame = stack_.back();
    const std::optional<Lit> move = frame.part.move;
    std::optional<bool> value;
    if (parts_.size() > frame.firstPart) {
      const Reduction::Part part = parts_.back();
      parts_.pop_back();
      value = enter(part);
    } else if (move && frame.tried == 1 && !game_.wins(move->var(), frame.childValue)) {
      openChild(frame);
    } else {
      value = frame.childValue;
      PEREBOR_ASSERT(table_[frame.part.f].known == 0 ||
                     (table_[frame.part.f].value != 0) == *value);
      table_[frame.part.f] = {1, *value ? 1U : 0U};
      stack_.pop_back();
      if (stack_.empty()) return value;
    }
    if (value && *value != stack_.back().childValue) {
      stack_.back().childValue = *value;
      parts_.resize(stack_.back().firstPart);
    }
    if (monitor.due(1 + std::exchange(work_, 0) + reduction_.takeWork())) {
      monitor.report({.nodes = stats_.nodes});
    }
  }
  return std::nullopt;
}

}  // namespace perebor::qbf
