#include "graph/tree_decomposition.h"

#include <algorithm>
#include <cmath>

#include "support/heap.h"
#include "support/random.h"
#include "support/sorting.h"

namespace perebor {
namespace {

// Keeps every vertex's fill-in up to date as edges come and go, instead of counting it afresh.
class MinFill {
 public:
  MinFill(const Graph& graph, const DecompositionOptions& options, Monitor& monitor)
      : size_(static_cast<uint32_t>(graph.size())),
        monitor_(monitor),
        graph_(graph),
        fill_(size_),
        keys_(size_),
        stamps_(size_),
        changed_(size_),
        queue_(size_, {&keys_}),
        seed_(options.seed),
        effort_(options.effort) {
    for (const auto& neighbours : graph) effort_ += 200 * (1 + uint64_t{neighbours.size()} / 2);
    result_.separators.resize(size_);
    Random random(seed_);
    if (seed_ != 0) {
      degreeWeight_ = random.below(3) * random.below(8);
      noise_ = random.below(3) * random.below(12);
      ageWeight_ = random.below(2);
    }
  }

  TreeDecomposition run() {
    const std::vector<bool> hubs = setHubsAside();
    countFill();
    for (uint32_t v = 0; v < size_; ++v) {
      keys_[v] = keyFor(v);
      if (!hubs[v]) queue_.push(v);
    }
    while (!queue_.empty() && affords(queue_.top())) eliminate(queue_.pop());
    appendCore(hubs);
    link();
    return std::move(result_);
  }

 private:
  struct SmallerKey {
    const std::vector<uint64_t>* keys;
    bool operator()(uint32_t a, uint32_t b) const { return (*keys)[a] < (*keys)[b]; }
  };

  void spend(uint64_t steps) {
    spent_ += steps;
    if (monitor_.due(1 + steps / 16)) monitor_.report({});
  }

  bool affords(uint32_t v) const {
    return spent_ + static_cast<uint64_t>(fill_[v]) * graph_[v].size() < effort_;
  }

  // Scanning a hub's neighbours once for each of them would be quadratic.
  std::vector<bool> setHubsAside() {
    constexpr size_t kHubDegree = 2000;
    std::vector<bool> hubs(size_);
    for (uint32_t v = 0; v < size_; ++v) hubs[v] = graph_[v].size() > kHubDegree;
    for (auto& neighbours : graph_) std::erase_if(neighbours, [&](uint32_t u) { return hubs[u]; });
    return hubs;
  }

  void stampNeighbours(uint32_t v) {
    ++stamp_;
    for (const uint32_t u : graph_[v]) stamps_[u] = stamp_;
  }

  void countFill() {
    for (uint32_t v = 0; v < size_ && spent_ < effort_; ++v) {
      stampNeighbours(v);
      const auto degree = static_cast<int64_t>(graph_[v].size());
      int64_t linked = 0;
      uint64_t steps = 0;
      for (const uint32_t u : graph_[v]) {
        for (const uint32_t w : graph_[u]) linked += stamps_[w] == stamp_ ? 1 : 0;
        steps += graph_[u].size();
      }
      fill_[v] = (degree * (degree - 1) - linked) / 2;
      spend(steps);
    }
  }

  uint64_t keyFor(uint32_t v) const {
    const uint64_t degree = graph_[v].size();
    const auto fill = static_cast<uint64_t>(fill_[v]);
    if (seed_ == 0) return fill << 24 | degree;
    const uint64_t chance = mix(seed_ << 32 | v);
    // A vertex whose neighbours are a clique is always safe to eliminate.
    const uint64_t score =
        fill == 0 ? 0 : (4 * fill + degreeWeight_ * degree) * (64 + (chance & 255) * noise_ / 256);
    // Preferring the vertices next to the latest ones sweeps through a mesh in one front.
    const uint64_t tie = ageWeight_ != 0 ? size_ - result_.order.size() : chance >> 40;
    return score << 24 | (tie & 0xffffff);
  }

  void noteChange(uint32_t v) {
    if (!changed_[v]) changes_.push_back(v);
    changed_[v] = true;
  }

  // Needs a's neighbours to be stamped.
  void connect(uint32_t a, uint32_t b) {
    int64_t common = 0;
    for (const uint32_t c : graph_[b]) {
      if (stamps_[c] != stamp_) continue;
      ++common;
      --fill_[c];
      noteChange(c);
    }
    fill_[a] += static_cast<int64_t>(graph_[a].size()) - common;
    fill_[b] += static_cast<int64_t>(graph_[b].size()) - common;
    graph_[a].push_back(b);
    graph_[b].push_back(a);
    stamps_[b] = stamp_;
    spend(2 * graph_[b].size());
  }

  void eliminate(uint32_t v) {
    const std::vector<uint32_t>& around = graph_[v];
    for (size_t i = 0; i < around.size() && fill_[v] > 0; ++i) {
      stampNeighbours(around[i]);
      for (size_t j = i + 1; j < around.size(); ++j) {
        if (stamps_[around[j]] != stamp_) connect(around[i], around[j]);
      }
    }
    uint64_t steps = 0;
    for (const uint32_t u : around) {
      std::vector<uint32_t>& list = graph_[u];
      fill_[u] -= static_cast<int64_t>(list.size() - around.size());
      *std::find(list.begin(), list.end(), v) = list.back();
      list.pop_back();
      steps += list.size();
      noteChange(u);
    }
    result_.order.push_back(v);
    result_.separators[v] = std::move(graph_[v]);
    for (const uint32_t u : changes_) {
      changed_[u] = false;
      if (!queue_.contains(u)) continue;
      keys_[u] = keyFor(u);
      queue_.update(u);
    }
    spend(steps + 8 * changes_.size());
    changes_.clear();
  }

  void appendCore(const std::vector<bool>& hubs) {
    std::vector<uint64_t> core;
    for (uint32_t v = 0; v < size_; ++v) {
      if (hubs[v]) ++hubCount_;
      if (!hubs[v] && !queue_.contains(v)) continue;
      core.push_back(keyed(hubs[v] ? size_ : static_cast<uint32_t>(graph_[v].size()), v));
    }
    sortNumbers(core);
    for (const uint64_t pair : core) result_.order.push_back(itemOf(pair));
    result_.core = static_cast<uint32_t>(core.size());
  }

  void link() {
    std::vector<uint32_t> places(size_);
    for (uint32_t i = 0; i < size_; ++i) places[result_.order[i]] = i;
    result_.parents.resize(size_);
    const uint32_t coreStart = size_ - result_.core;
    for (uint32_t i = 0; i < size_; ++i) {
      const uint32_t v = result_.order[i];
      uint32_t first = std::max(coreStart, i + 1);
      for (const uint32_t u : result_.separators[v]) first = std::min(first, places[u]);
      result_.parents[v] = first < size_ ? result_.order[first] : TreeDecomposition::kRoot;
      const auto listed = static_cast<uint32_t>(result_.separators[v].size());
      const uint32_t width = i < coreStart ? listed + hubCount_ : size_ - 1 - i;
      result_.width = std::max(result_.width, width);
      result_.cost += std::ldexp(1.0, static_cast<int>(std::min(width + 1, 900U)));
    }
  }

  uint32_t size_;
  Monitor& monitor_;
  Graph graph_;
  std::vector<int64_t> fill_;  // the pairs of neighbours that are not adjacent
  std::vector<uint64_t> keys_;
  std::vector<uint32_t> stamps_;
  uint32_t stamp_ = 0;
  std::vector<bool> changed_;
  std::vector<uint32_t> changes_;
  Heap<SmallerKey> queue_;
  uint64_t seed_;
  uint64_t degreeWeight_ = 0;
  uint64_t noise_ = 0;
  uint64_t ageWeight_ = 0;
  uint64_t effort_;
  uint64_t spent_ = 0;
  uint32_t hubCount_ = 0;
  TreeDecomposition result_;
};

}  // namespace

TreeDecomposition decompose(const Graph& graph, const DecompositionOptions& options,
                            Monitor& monitor) {
  return MinFill(graph, options, monitor).run();
}

}  // namespace perebor
