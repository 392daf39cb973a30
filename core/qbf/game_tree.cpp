#include "qbf/game_tree.h"

#include "formula/restriction.h"
#include "qbf/auto.h"

namespace perebor::qbf {
namespace {

// Budgets in the monitor's work, so that a link shows the same on every machine.
constexpr uint64_t kSearchBudget = 4'000'000;
constexpr uint64_t kRunBudget = 500'000;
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

// Where a drawn node stands in the game.
struct Place {
  uint32_t mark;
  std::vector<Lit> position;
  // Known winning moves of the player to move, by variable, for those below `lineEnd`.
  Assignment line{};
  Var lineEnd = 0;
};

class Appraiser {
 public:
  Appraiser(const Game& game, Monitor& monitor) : game_(game), solver_(game), monitor_(monitor) {}

  std::optional<bool> valueOf(Formula f, Place& place, bool needed) {
    if (f.isConstant()) return f == kTrue;
    solver_.start(place.position);
    const std::optional<bool> value =
        solver_.resume(monitor_, needed ? ~uint64_t{0} : monitor_.work() + kValueBudget);
    const Var next = game_.store.lowestVariable(f);
    if (value && game_.wins(next, *value)) {
      place.line = solver_.line();
      place.lineEnd = game_.blockEnd(next);
    }
    return value;
  }

  // The strategy follows the solver's winning line, so it never waits for a move to be refuted.
  void appraise(const GameNode& parent, Place& place, std::span<GameNode, 2> children,
                std::span<Place, 2> places) {
    const Var var = game_.store.lowestVariable(parent.residual);
    if (parent.value && !game_.wins(var, *parent.value)) {
      for (GameNode& child : children) {
        child.value = parent.value;
        child.onStrategy = parent.onStrategy;
      }
      return;
    }
    if (parent.onStrategy && var >= place.lineEnd) valueOf(parent.residual, place, true);
    for (const size_t move : {0, 1}) {
      if (var < place.lineEnd && place.line[var] == (move == 1)) {
        children[move].value = parent.value;
        places[move].line = place.line;
        places[move].lineEnd = place.lineEnd;
      } else if (move == 1 && parent.value && children[0].value == !*parent.value) {
        children[move].value = parent.value;
      } else {
        children[move].value = valueOf(children[move].residual, places[move], false);
      }
    }
    children[children[0].value == parent.value ? 0 : 1].onStrategy = parent.onStrategy;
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
  std::vector<Place> places{{PathMarks::kRoot, {}}};
  nodes.push_back({"", game.matrix, appraiser.valueOf(game.matrix, places[0], true), true,
                   marks[PathMarks::kRoot].visit});
  for (size_t i = 0; i < nodes.size() && nodes.size() < (open ? kMostNodes : kFirstNodes); ++i) {
    const PathMarks::Mark& mark = marks[places[i].mark];
    const bool searched =
        mark.visit == Visit::Unknown ? nodes[i].onStrategy : mark.visit == Visit::Searched;
    if (nodes[i].residual.isConstant() || !mark.open || !(open || searched)) continue;
    nodes[i].open = true;
    const Var var = game.store.lowestVariable(nodes[i].residual);
    for (const uint32_t move : {0, 1}) {
      std::vector<Lit> position = places[i].position;
      position.emplace_back(var, move == 1);
      GameNode child;
      child.path = nodes[i].path + (move == 1 ? '1' : '0');
      child.residual = restricted(game.store, nodes[i].residual, position.back(), scratch);
      child.visit = marks[mark.children[move]].visit;
      nodes.push_back(std::move(child));
      places.push_back({mark.children[move], std::move(position)});
    }
    appraiser.appraise(nodes[i], places[i], std::span(nodes).last<2>(),
                       std::span(places).last<2>());
  }
  return nodes;
}

std::vector<GameNode> gameSketch(Game& game) {
  constexpr size_t kLevels = 3;
  Rewriter scratch;
  std::vector<GameNode> nodes{{"", game.matrix, std::nullopt}};
  for (size_t i = 0; i < nodes.size(); ++i) {
    const Formula f = nodes[i].residual;
    if (f.isConstant()) nodes[i].value = f == kTrue;
    if (f.isConstant() || nodes[i].path.size() == kLevels) continue;
    nodes[i].open = true;
    for (const bool move : {false, true}) {
      const Lit lit(game.store.lowestVariable(f), move);
      nodes.push_back({nodes[i].path + (move ? '1' : '0'), restricted(game.store, f, lit, scratch),
                       std::nullopt});
    }
  }
  return nodes;
}

std::vector<GameNode> gameRun(Game& game, Monitor& monitor) {
  Bottleneck search(game);
  search.start({});
  std::vector<GameNode> nodes{{"", game.matrix, search.latestValue(), false, Visit::Searched}};
  std::vector<size_t> trail{0};
  Rewriter scratch;
  // A node has the value of the last child that was searched.
  const auto returnTo = [&](size_t level) {
    for (; trail.size() > level + 1; trail.pop_back()) {
      if (trail.size() > level + 2) nodes[trail[trail.size() - 2]].value = nodes.back().value;
    }
  };
  search.observer = [&](size_t level, bool move, bool hit) {
    returnTo(level);
    GameNode& parent = nodes[trail.back()];
    parent.open = true;
    const Lit lit(game.store.lowestVariable(parent.residual), move);
    GameNode child{parent.path + (move ? '1' : '0'),
                   restricted(game.store, parent.residual, lit, scratch), search.latestValue(),
                   false, hit ? Visit::Hit : Visit::Searched};
    trail.push_back(nodes.size());
    nodes.push_back(std::move(child));
  };
  const uint64_t end = monitor.work() + kRunBudget;
  while (nodes.size() < kMostNodes && monitor.work() < end) {
    const std::optional<bool> value = search.resume(monitor, monitor.work() + 1);
    if (!value) continue;
    returnTo(0);
    nodes[0].value = value;
    break;
  }
  return nodes;
}

}  // namespace perebor::qbf
