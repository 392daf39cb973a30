#include "graph/tree_decomposition.h"

#include <algorithm>
#include <cmath>

#include "support/heap.h"
#include "support/invariant.h"
#include "support/random.h"
#include "support/sorting.h"

namespace perebor {
namespace {

// Scanning a hub's neighbours once for each of them would be quadratic, so hubs join the core.
constexpr size_t kHubDegree = 2000;
constexpr uint64_t kStepsAnElement = 200;    // of effort, for each vertex and edge
constexpr uint64_t kStepsAUnit = 16;         // of the monitor's work
constexpr uint64_t kStepsAKey = 8;           // to move a vertex in the queue
constexpr uint32_t kLargestCostedBag = 900;  // 2^900 still fits a double

Graph withoutHubs(const Graph& graph) {
  Graph rest = graph;
  for (auto& neighbours : rest) {
    std::erase_if(neighbours, [&](uint32_t u) { return graph[u].size() > kHubDegree; });
  }
  return rest;
}

uint64_t effortFor(const Graph& graph, uint64_t extra) {
  for (const auto& neighbours : graph) extra += kStepsAnElement * (1 + neighbours.size() / 2);
  return extra;
}

class MinFill {
 public:
  MinFill(const Graph& graph, const DecompositionOptions& options, Monitor& monitor)
      : size_(static_cast<uint32_t>(graph.size())),
        monitor_(monitor),
        given_(graph),
        effort_(effortFor(graph, options.effort)),
        graph_(withoutHubs(graph), effort_),
        keys_(size_),
        queue_(size_, {&keys_}),
        seed_(options.seed) {
    graph_.trackChanges();
    result_.separators.resize(size_);
    Random random(seed_);
    if (seed_ != 0) {
      // Each is 0 a third of the time or more, since plain min-fill is often the best rule.
      degreeWeight_ = random.below(3);
      degreeWeight_ *= random.below(8);
      noise_ = random.below(3);
      noise_ *= random.below(12);
      sweeps_ = random.below(2) != 0;
    }
  }

  TreeDecomposition run() {
    for (uint32_t v = 0; v < size_; ++v) {
      keys_[v] = keyFor(v);
      if (!isHub(v)) queue_.push(v);
    }
    account();
    while (!queue_.empty() && affords(queue_.top())) eliminate(queue_.pop());
    appendCore();
    link();
    return std::move(result_);
  }

 private:
  struct SmallerKey {
    const std::vector<uint64_t>* keys;
    bool operator()(uint32_t a, uint32_t b) const { return (*keys)[a] < (*keys)[b]; }
  };

  bool isHub(uint32_t v) const { return given_[v].size() > kHubDegree; }
  uint64_t spent() const { return graph_.steps() + kStepsAKey * keysMoved_; }
  bool affords(uint32_t v) const {
    return spent() + uint64_t{graph_.fill(v)} * graph_.degree(v) < effort_;
  }

  void account() {
    const uint64_t steps = spent() - accounted_;
    accounted_ += steps;
    if (monitor_.due(1 + steps / kStepsAUnit)) monitor_.report({});
  }

  // A score, and below it a tie-breaker.
  uint64_t keyFor(uint32_t v) const {
    constexpr uint32_t kTieBits = 24;
    const uint64_t degree = graph_.degree(v);
    const uint64_t fill = graph_.fill(v);
    if (seed_ == 0) return fill << kTieBits | degree;
    const uint64_t chance = mix(seed_ << 32 | v);
    const uint64_t quarters = 4 * fill + degreeWeight_ * degree;
    const uint64_t sixtyFourths = 64 + (chance & 255) * noise_ / 256;
    // A vertex whose neighbours are a clique is always safe to eliminate.
    const uint64_t score = fill == 0 ? 0 : quarters * sixtyFourths;
    // Preferring the vertices next to the latest ones sweeps through a mesh in one front.
    const uint64_t tie = sweeps_ ? size_ - result_.order.size() : chance >> (64 - kTieBits);
    return score << kTieBits | tie % (1U << kTieBits);
  }

  void eliminate(uint32_t v) {
    result_.order.push_back(v);
    result_.separators[v] = graph_.eliminate(v);
    for (const uint32_t u : graph_.changed()) {
      if (!queue_.contains(u)) continue;
      keys_[u] = keyFor(u);
      queue_.update(u);
    }
    keysMoved_ += graph_.changed().size();
    account();
  }

  void appendCore() {
    std::vector<uint64_t> core;
    for (uint32_t v = 0; v < size_; ++v) {
      if (isHub(v)) ++hubCount_;
      if (isHub(v) || queue_.contains(v))
        core.push_back(keyed(isHub(v) ? size_ : graph_.degree(v), v));
    }
    sortNumbers(core);
    for (const uint64_t pair : core) result_.order.push_back(itemOf(pair));
    result_.core = static_cast<uint32_t>(core.size());
    PEREBOR_ASSERT(result_.order.size() == size_);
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
      result_.cost += std::ldexp(1.0, static_cast<int>(std::min(width + 1, kLargestCostedBag)));
    }
  }

  uint32_t size_;
  Monitor& monitor_;
  const Graph& given_;
  uint64_t effort_;
  FillGraph graph_;
  std::vector<uint64_t> keys_;
  Heap<SmallerKey> queue_;
  uint64_t seed_;
  uint64_t degreeWeight_ = 0;  // what a neighbour adds to the score, in quarters of a fill edge
  uint64_t noise_ = 0;         // the most that chance adds to it, in sixty-fourths
  bool sweeps_ = false;
  uint64_t keysMoved_ = 0;
  uint64_t accounted_ = 0;  // the steps that the monitor knows of
  uint32_t hubCount_ = 0;
  TreeDecomposition result_;
};

}  // namespace

TreeDecomposition decompose(const Graph& graph, const DecompositionOptions& options,
                            Monitor& monitor) {
  return MinFill(graph, options, monitor).run();
}

}  // namespace perebor
