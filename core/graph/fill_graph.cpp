#include "graph/fill_graph.h"

#include <algorithm>
#include <bit>

#include "support/invariant.h"

namespace perebor {
namespace {

constexpr size_t kLargestMatrix = 1024;  // beyond it, a row is longer than most lists

}  // namespace

FillGraph::FillGraph(size_t size)
    : words_(size <= kLargestMatrix ? size / 64 + 1 : 0),
      matrix_(size * words_),
      degrees_(size),
      fill_(size),
      stamps_(size) {}

FillGraph::FillGraph(Graph graph, uint64_t effort) : FillGraph(graph.size()) {
  graph_ = std::move(graph);
  for (uint32_t v = 0; v < graph_.size(); ++v) {
    if (words_ == 0) {
      degrees_[v] = static_cast<uint32_t>(graph_[v].size());
    } else {
      for (const uint32_t u : graph_[v]) link(v, u);
    }
  }
  for (uint32_t v = 0; v < graph_.size() && steps_ < effort; ++v) fill_[v] = countFill(v);
}

FillGraph::FillGraph(uint32_t size, const std::vector<Edge>& edges) : FillGraph(size_t{size}) {
  if (words_ == 0) graph_.resize(size);
  for (const auto& [a, b] : edges) {
    stampNeighbours(b);
    if (isNeighbour(b, a)) continue;
    link(a, b);
    link(b, a);
  }
  for (uint32_t v = 0; v < size; ++v) fill_[v] = countFill(v);
}

// Lists answer questions about one vertex's neighbours once those are stamped.
inline void FillGraph::stampNeighbours(uint32_t v) {
  if (words_ != 0) return;
  const uint32_t stamp = ++stamp_;
  for (const uint32_t u : graph_[v]) stamps_[u] = stamp;
}

inline bool FillGraph::isNeighbour(uint32_t stamped, uint32_t v) const {
  if (words_ == 0) return stamps_[v] == stamp_;
  return (matrix_[stamped * words_ + v / 64] >> (v % 64) & 1) != 0;
}

template <class Visit>
inline void FillGraph::forEachCommon(uint32_t stamped, uint32_t v, const Visit& visit) const {
  const uint32_t words = words_;
  for (uint32_t word = 0; word < words; ++word) {
    uint64_t both = matrix_[stamped * words + word] & matrix_[v * words + word];
    for (; both != 0; both &= both - 1) visit(64 * word + std::countr_zero(both));
  }
  if (words != 0) return;
  const uint32_t stamp = stamp_;
  for (const uint32_t u : graph_[v]) {
    if (stamps_[u] == stamp) visit(u);
  }
}

inline void FillGraph::link(uint32_t from, uint32_t to) {
  ++degrees_[from];
  if (words_ == 0) return graph_[from].push_back(to);
  matrix_[from * words_ + to / 64] |= uint64_t{1} << (to % 64);
}

inline void FillGraph::unlink(uint32_t from, uint32_t to) {
  --degrees_[from];
  if (words_ != 0) {
    matrix_[from * words_ + to / 64] &= ~(uint64_t{1} << (to % 64));
    return;
  }
  std::vector<uint32_t>& list = graph_[from];
  *std::find(list.begin(), list.end(), to) = list.back();
  list.pop_back();
}

uint32_t FillGraph::countFill(uint32_t v) {
  stampNeighbours(v);
  uint32_t adjacentPairs = 0;  // ordered, so each edge counts twice
  forEachCommon(v, v, [&](uint32_t u) {
    forEachCommon(v, u, [&](uint32_t) { ++adjacentPairs; });
    steps_ += degree(u);
  });
  return (degree(v) * (degree(v) - 1) - adjacentPairs) / 2;
}

inline void FillGraph::noteChange(uint32_t v) {
  if (isChanged_.empty() || isChanged_[v] != 0) return;
  isChanged_[v] = 1;
  changed_.push_back(v);
}

// The new edge fills a pair at each common neighbour. At each end it opens a pair with every other
// neighbour of that end. Needs a's neighbours to be stamped.
inline void FillGraph::connect(uint32_t a, uint32_t b) {
  uint32_t common = 0;
  forEachCommon(a, b, [&](uint32_t c) {
    ++common;
    --fill_[c];
    noteChange(c);
  });
  fill_[a] += degree(a) - common;
  fill_[b] += degree(b) - common;
  link(a, b);
  link(b, a);
  stamps_[b] = stamp_;
  steps_ += 2 * degree(b);
}

const std::vector<uint32_t>& FillGraph::eliminate(uint32_t v) {
  for (const uint32_t u : changed_) isChanged_[u] = 0;
  changed_.clear();

  if (words_ == 0) {
    around_ = std::move(graph_[v]);
  } else {
    around_.clear();
    forEachCommon(v, v, [&](uint32_t u) { around_.push_back(u); });
  }
  for (size_t i = 0; i < around_.size() && fill_[v] > 0; ++i) {
    stampNeighbours(around_[i]);
    for (size_t j = i + 1; j < around_.size(); ++j) {
      if (!isNeighbour(around_[i], around_[j])) connect(around_[i], around_[j]);
    }
  }
  PEREBOR_ASSERT(fill_[v] == 0);
  for (const uint32_t u : around_) {
    // u is now adjacent to all of v's other neighbours, and the rest of its own were paired with v.
    const uint32_t strangersToV = degree(u) - degree(v);
    PEREBOR_ASSERT(strangersToV <= fill_[u]);
    fill_[u] -= strangersToV;
    unlink(u, v);
    steps_ += degree(u);
    noteChange(u);
  }
  return around_;
}

}  // namespace perebor
