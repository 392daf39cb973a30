#include "qbf/game_tree.h"

#include "formula/restriction.h"
#include "qbf/auto.h"

namespace perebor::qbf {
namespace {

// Budgets in the monitor's work, so that a link shows the same on every machine.
constexpr uint64_t kSearchBudget = 4'000'000;
constexpr uint64_t kValueBudget = 200'000;
constexpr size_t kFirstLevels = 7;
constexpr size_t kFirstNodes = 19;
constexpr size_t kMostNodes = 2001;

// The paths that may be drawn, with what the search did there. Entry 0 stands for all others.
class PathMarks {
 public:
  struct Mark {
    uint32_t children[2] = {0, 0};
    bool open = false;
    Visit visit = Visit::Skipped;
  };
  static constexpr uint32_t kRoot = 1;

  PathMarks() : marks_(2) { open(kRoot); }
  const Mark& operator[](uint32_t index) const { return marks_[index]; }

  void openPath(const std::string& path) {
    uint32_t index = kRoot;
    for (const char move : path) open(index = marks_[index].children[move == '1' ? 1 : 0]);
  }

  void openLevels(size_t levels) {
    for (uint32_t index = kRoot; index >> levels == 0; ++index) open(index);
  }

  void record(const Game& game, Monitor& monitor) {
    marks_[kRoot].visit = Visit::Searched;
    std::vector<uint32_t> trail{kRoot};
    Bottleneck search(game);
    search.observer = [&](size_t level, bool move, bool hit) {
      trail.resize(level + 1);
      trail.push_back(marks_[trail[level]].children[move ? 1 : 0]);
      marks_[trail.back()].visit = hit ? Visit::Hit : Visit::Searched;
    };
    search.start({});
    if (search.resume(monitor, monitor.work() + kSearchBudget)) return;
    for (Mark& mark : marks_) mark.visit = Visit::Unknown;
  }

 private:
  void open(uint32_t index) {
    if (marks_[index].open) return;
    const auto first = static_cast<uint32_t>(marks_.size());
    marks_[index] = {{first, first + 1}, true};
    marks_.resize(first + 2);
  }

  std::vector<Mark> marks_;
};

class Appraiser {
 public:
  Appraiser(const Game& game, Monitor& monitor) : game_(game), solver_(game), monitor_(monitor) {}

  std::optional<bool> valueOf(Formula f, Position position, bool needed) {
    if (f.isConstant()) return f == kTrue;
    if (needed) return solver_.decide(position, monitor_);
    solver_.start(position);
    return solver_.resume(monitor_, monitor_.work() + kValueBudget);
  }

  // `position` ends with the move to the 0-child.
  void appraise(const GameNode& parent, std::vector<Lit> position, GameNode& low, GameNode& high) {
    const Var var = position.back().var();
    if (parent.value && !game_.wins(var, *parent.value)) {
      low.value = high.value = parent.value;
      low.onStrategy = high.onStrategy = parent.onStrategy;
      return;
    }
    low.value = valueOf(low.residual, position, parent.onStrategy);
    const bool lowLoses = parent.value && low.value && low.value != parent.value;
    position.back() = ~position.back();
    high.value = lowLoses ? parent.value : valueOf(high.residual, position, false);
    (lowLoses ? high : low).onStrategy = parent.onStrategy;
  }

 private:
  const Game& game_;
  Auto solver_;
  Monitor& monitor_;
};

}  // namespace

std::vector<GameNode> gameTree(Game& game, const std::optional<std::vector<std::string>>& open,
                               Monitor& monitor) {
  PathMarks marks;
  if (open) {
    for (const std::string& path : *open) marks.openPath(path.substr(0, kMostNodes / 2));
  } else {
    marks.openLevels(kFirstLevels);
  }
  marks.record(game, monitor);
  Appraiser appraiser(game, monitor);
  Rewriter scratch;

  std::vector<GameNode> nodes;
  nodes.push_back({"", game.matrix, appraiser.valueOf(game.matrix, {}, true), true,
                   marks[PathMarks::kRoot].visit});
  std::vector<std::pair<uint32_t, std::vector<Lit>>> places{{PathMarks::kRoot, {}}};
  for (size_t i = 0; i < nodes.size() && nodes.size() < (open ? kMostNodes : kFirstNodes); ++i) {
    const PathMarks::Mark& mark = marks[places[i].first];
    const bool searched =
        mark.visit == Visit::Unknown ? nodes[i].onStrategy : mark.visit == Visit::Searched;
    if (nodes[i].residual.isConstant() || !mark.open || !(open || searched)) continue;
    nodes[i].open = true;
    const Var var = game.store.lowestVariable(nodes[i].residual);
    for (const uint32_t move : {0, 1}) {
      std::vector<Lit> position = places[i].second;
      position.emplace_back(var, move == 1);
      GameNode child;
      child.path = nodes[i].path + (move == 1 ? '1' : '0');
      child.residual = restricted(game.store, nodes[i].residual, position.back(), scratch);
      child.visit = marks[mark.children[move]].visit;
      nodes.push_back(std::move(child));
      places.emplace_back(mark.children[move], std::move(position));
    }
    const size_t low = nodes.size() - 2;
    appraiser.appraise(nodes[i], places[low].second, nodes[low], nodes[low + 1]);
  }
  return nodes;
}

}  // namespace perebor::qbf
