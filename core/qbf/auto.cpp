#include "qbf/auto.h"

#include <algorithm>

#include "qbf/abstraction.h"
#include "qbf/game/preparation.h"

namespace perebor::qbf {
namespace {

// Three tables and two learners share the memory for caches, and seldom all fill theirs.
constexpr uint32_t kTableRoom = Table::kDefaultRoom / 5;
constexpr uint64_t kLearnerBytes = limits::kCacheBytes / 3;

// Turns grow with the run, since a SAT solver that is interrupted starts its descent again.
constexpr uint64_t kFirstTurn = 1 << 16;
constexpr uint64_t kLongestTurn = 1 << 20;
constexpr uint64_t kTurnsToDouble = 4;

constexpr uint64_t kSetUpWorkANode = 32;

// A Reduction walks all of each conjunct, and after gates are restored they may share most nodes.
bool suitsSplitter(const Game& game) {
  constexpr uint64_t kDearestPass = 4'000'000;
  uint64_t pass = 0;
  for (const Formula f : operandsOf(game.store, game.matrix, Kind::And)) {
    pass += std::min(game.store.size(f), game.store.nodeCount());
  }
  return pass <= kDearestPass;
}

bool tableAnswers(const Search& search) {
  constexpr uint64_t kNodesAHit = 64;
  return kNodesAHit * search.stats().hits >= search.nodes();
}

// A Splitter that does not finish early is ahead of the learners only by its table.
constexpr uint64_t kSplittersTrial = 1 << 20;
constexpr uint64_t kIdleSplitterPrice = 4;

// The plain method is ahead only by its table, which a few descents may need to fill. Without hits
// it is brute force, and every step misses the processor's cache. A descent that rebuilds much of
// the formula at each step is too dear to wait for.
constexpr uint64_t kIdleTablePrice = 8;

bool tablePays(const Search& search, uint64_t work, uint64_t variables) {
  constexpr uint64_t kDescents = 4;
  constexpr uint64_t kWorkANode = 16;
  return (search.nodes() <= kDescents * variables && work <= kWorkANode * search.nodes()) ||
         tableAnswers(search);
}

bool hasThreeBlocks(const Game& game) {
  size_t blocks = 0;
  std::optional<bool> player;
  for (const Var var : variablesOf(game.store, game.matrix)) {
    if (std::exchange(player, game.universal[var]) != game.universal[var]) ++blocks;
  }
  return blocks >= 3;
}

}  // namespace

Auto::Auto(Game game)
    : game_(std::move(game)),
      splitter_(game_, kTableRoom),
      setUp_(kSetUpWorkANode * game_.store.nodeCount()) {}

// The learners get about three quarters of the time, as they finish most of the inputs that outlast
// the Splitter's first turn. The starts are staggered, so that a large easy input pays for one
// set-up or none.
void Auto::start(Position position) {
  position_.assign(position.begin(), position.end());
  finisher_ = &splitter_;
  circuit_.reset();
  onCircuits_.clear();
  // Each with its price, and the work done at price 1 by the time that it joins.
  runners_ = {{Method::Splitter, 4, 0},
              {Method::Expansions, 1, setUp_ / 2},
              {Method::Reasons, 2, 4 * setUp_},
              {Method::CircuitSplitter, 8, 6 * setUp_},
              {Method::Plain, 2, setUp_ / 4}};
}

const Game& Auto::circuit() {
  if (!circuit_) circuit_ = prepared(game_, position_, Encoding::Exact);
  return *circuit_;
}

// Null if the method is unsuited, or would only repeat another.
Search* Auto::startedSearch(Method method) {
  using Refinement = Abstraction::Refinement;
  if (method == Method::Splitter || method == Method::Plain) {
    if (method == Method::Plain && !plain_) plain_.emplace(game_, kTableRoom);
    Search& search = method == Method::Plain ? static_cast<Search&>(*plain_) : splitter_;
    search.start(position_);
    return &search;
  }
  if (method == Method::Expansions) {
    onCircuits_.push_back(
        std::make_unique<Abstraction>(circuit(), Refinement::Expansions, kLearnerBytes));
  } else if (method == Method::Reasons) {
    // One-sided gates help some inputs as much as they harm others, so only one learner has them.
    Game game = prepared(game_, position_, Encoding::OneSided);
    // With two blocks, a reason is already an expansion.
    if (!hasThreeBlocks(game) && game.store.nodeCount() == circuit().store.nodeCount())
      return nullptr;
    onCircuits_.push_back(
        std::make_unique<Abstraction>(std::move(game), Refinement::Reasons, kLearnerBytes));
  } else {
    if (!suitsSplitter(circuit())) return nullptr;
    onCircuits_.push_back(std::make_unique<Splitter>(circuit(), kTableRoom));
  }
  onCircuits_.back()->start({});
  return onCircuits_.back().get();
}

uint64_t Auto::priceOf(const Runner& runner) const {
  if (runner.method == Method::Plain && !tablePays(*plain_, runner.work, game_.variables()))
    return kIdleTablePrice * runner.price;
  const bool splits = runner.method == Method::Splitter || runner.method == Method::CircuitSplitter;
  const bool idles = splits && runner.work > kSplittersTrial && !tableAnswers(*runner.search);
  return idles ? kIdleSplitterPrice * runner.price : runner.price;
}

std::optional<bool> Auto::resume(Monitor& monitor, uint64_t until) {
  std::optional<bool> value;
  while (!value && monitor.work() < until) {
    const auto runner =
        std::min_element(runners_.begin(), runners_.end(),
                         [](const Runner& a, const Runner& b) { return a.spent < b.spent; });
    if (runner->search == nullptr) {
      runner->search = startedSearch(runner->method);
      if (runner->search == nullptr) {
        runners_.erase(runner);
        continue;
      }
      if (runner->method != Method::Splitter && runner->method != Method::Plain)
        monitor.due(setUp_);
    }
    finisher_ = runner->search;
    // Each search would report its own count, which would jump back and forth.
    Monitor silent;
    const uint64_t turn =
        std::clamp(runner->spent / runner->price / kTurnsToDouble, kFirstTurn, kLongestTurn);
    value = runner->search->resume(silent, turn);
    runner->work += silent.work();
    runner->spent += priceOf(*runner) * silent.work();
    if (!monitor.due(silent.work())) continue;
    Progress progress;
    for (const Runner& each : runners_)
      progress.nodes += each.search == nullptr ? 0 : each.search->nodes();
    monitor.report(progress);
  }
  return value;
}

Stats Auto::stats() const {
  Stats stats = finisher_->stats();
  for (const Runner& runner : runners_) {
    if (runner.search == nullptr || runner.search == finisher_) continue;
    const Stats other = runner.search->stats();
    stats.nodes += other.nodes;
    stats.hits += other.hits;
    stats.evictions += other.evictions;
  }
  return stats;
}

}  // namespace perebor::qbf
