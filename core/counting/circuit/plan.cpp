#include "counting/circuit/plan.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace perebor {
namespace {

constexpr uint32_t kHopelessWidth = 64;

class FillGraph {
 public:
  explicit FillGraph(const Network& network)
      : size_(network.vertices.size()), words_((size_ + 63) / 64), rows_(size_t{size_} * words_) {
    for (const Network::Factor& factor : network.factors) {
      for (unsigned i = 0; i < factor.arity; ++i) {
        if (factor.output != Network::kFixed) connect(factor.inputs[i], factor.output);
        for (unsigned j = 0; j < i; ++j) connect(factor.inputs[i], factor.inputs[j]);
      }
    }
    degree_.resize(size_);
    fill_.resize(size_);
    for (uint32_t v = 0; v < size_; ++v) {
      int linked = 0;
      forEachIn(v, v, [&](uint32_t u) {
        ++degree_[v];
        linked += common(u, v);
      });
      fill_[v] = (degree_[v] * (degree_[v] - 1) - linked) / 2;
    }
  }

  int degree(uint32_t v) const { return degree_[v]; }
  // The pairs of v's neighbours that are not adjacent.
  int fill(uint32_t v) const { return fill_[v]; }

  // Makes v's neighbours a clique and removes v, keeping every fill-in count exact.
  const std::vector<uint32_t>& eliminate(uint32_t v) {
    bag_.clear();
    forEachIn(v, v, [&](uint32_t u) { bag_.push_back(u); });
    for (size_t i = 0; i < bag_.size() && fill_[v] > 0; ++i) {
      for (size_t j = 0; j < i; ++j) {
        if (!adjacent(bag_[i], bag_[j])) addEdge(bag_[i], bag_[j]);
      }
    }
    for (const uint32_t u : bag_) {
      fill_[u] -= degree_[u]-- - degree_[v];
      rows_[u * words_ + v / 64] &= ~(uint64_t{1} << v % 64);
    }
    return bag_;
  }

 private:
  bool adjacent(uint32_t a, uint32_t b) const {
    return (rows_[a * words_ + b / 64] >> b % 64 & 1) != 0;
  }
  void connect(uint32_t a, uint32_t b) {
    rows_[a * words_ + b / 64] |= uint64_t{1} << b % 64;
    rows_[b * words_ + a / 64] |= uint64_t{1} << a % 64;
  }
  template <class Visit>
  void forEachIn(uint32_t a, uint32_t b, Visit&& visit) const {
    for (uint32_t w = 0; w < words_; ++w) {
      for (uint64_t both = rows_[a * words_ + w] & rows_[b * words_ + w]; both != 0;
           both &= both - 1) {
        visit(64 * w + std::countr_zero(both));
      }
    }
  }
  int common(uint32_t a, uint32_t b) const {
    int count = 0;
    forEachIn(a, b, [&](uint32_t) { ++count; });
    return count;
  }
  void addEdge(uint32_t a, uint32_t b) {
    int shared = 0;
    forEachIn(a, b, [&](uint32_t u) {
      --fill_[u];
      ++shared;
    });
    fill_[a] += degree_[a]++ - shared;
    fill_[b] += degree_[b]++ - shared;
    connect(a, b);
  }

  uint32_t size_;
  uint32_t words_;
  std::vector<uint64_t> rows_;
  std::vector<int> degree_;
  std::vector<int> fill_;
  std::vector<uint32_t> bag_;
};

}  // namespace

Plan planElimination(const Network& network, Random& random, Monitor& monitor) {
  const auto size = static_cast<uint32_t>(network.vertices.size());
  FillGraph graph(network);
  std::vector<uint32_t> left(size);
  for (uint32_t v = 0; v < size; ++v) left[v] = v;
  random.shuffle(left);

  Plan plan;
  plan.load.resize(size);
  while (!left.empty()) {
    size_t best = 0;
    int least = graph.fill(left[0]);
    for (size_t i = 1; i < left.size() && least > 0; ++i) {
      if (graph.fill(left[i]) < least) least = graph.fill(left[best = i]);
    }
    const uint32_t v = left[best];
    const auto width = static_cast<uint32_t>(graph.degree(v));
    plan.width = std::max(plan.width, width);
    const double entries = std::ldexp(1.0, static_cast<int>(std::min(width, kHopelessWidth)));
    plan.entries += entries;
    if (width >= kHopelessWidth) {
      for (const uint32_t u : left) plan.load[u] = entries * graph.degree(u) / size;
      break;
    }
    monitor.due(left.size() / 32 + least);
    plan.load[v] += entries;
    for (const uint32_t u : graph.eliminate(v)) plan.load[u] += entries;
    plan.order.push_back(v);
    left[best] = left.back();
    left.pop_back();
  }
  return plan;
}

}  // namespace perebor
