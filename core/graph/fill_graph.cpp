#include "graph/fill_graph.h"

#include <algorithm>

#include "support/invariant.h"

namespace perebor {

FillGraph::FillGraph(Graph graph, uint64_t effort)
    : graph_(std::move(graph)),
      fill_(graph_.size()),
      stamps_(graph_.size()),
      isChanged_(graph_.size()) {
  for (uint32_t v = 0; v < graph_.size() && steps_ < effort; ++v) fill_[v] = countFill(v);
}

uint32_t FillGraph::countFill(uint32_t v) {
  stampNeighbours(v);
  uint32_t adjacentPairs = 0;  // ordered, so each edge counts twice
  for (const uint32_t u : graph_[v]) {
    for (const uint32_t w : graph_[u]) adjacentPairs += stamps_[w] == stamp_ ? 1 : 0;
    steps_ += degree(u);
  }
  return (degree(v) * (degree(v) - 1) - adjacentPairs) / 2;
}

void FillGraph::stampNeighbours(uint32_t v) {
  const uint32_t stamp = ++stamp_;
  for (const uint32_t u : graph_[v]) stamps_[u] = stamp;
}

inline void FillGraph::noteChange(uint32_t v) {
  if (isChanged_[v] == 0) changed_.push_back(v);
  isChanged_[v] = 1;
}

// The new edge fills a pair at each common neighbour. At each end it opens a pair with every other
// neighbour of that end. Needs a's neighbours to be stamped.
inline void FillGraph::connect(uint32_t a, uint32_t b) {
  const uint32_t stamp = stamp_;
  uint32_t common = 0;
  for (const uint32_t c : graph_[b]) {
    if (stamps_[c] != stamp) continue;
    ++common;
    --fill_[c];
    noteChange(c);
  }
  fill_[a] += degree(a) - common;
  fill_[b] += degree(b) - common;
  graph_[a].push_back(b);
  graph_[b].push_back(a);
  stamps_[b] = stamp;
  steps_ += 2 * degree(b);
}

std::vector<uint32_t> FillGraph::eliminate(uint32_t v) {
  for (const uint32_t u : changed_) isChanged_[u] = 0;
  changed_.clear();
  const std::vector<uint32_t>& around = graph_[v];
  for (size_t i = 0; i < around.size() && fill_[v] > 0; ++i) {
    stampNeighbours(around[i]);
    for (size_t j = i + 1; j < around.size(); ++j) {
      if (stamps_[around[j]] != stamp_) connect(around[i], around[j]);
    }
  }
  PEREBOR_ASSERT(fill_[v] == 0);
  for (const uint32_t u : around) {
    // u is now adjacent to all of v's other neighbours, and the rest of its own were paired with v.
    const uint32_t strangersToV = degree(u) - degree(v);
    PEREBOR_ASSERT(strangersToV <= fill_[u]);
    fill_[u] -= strangersToV;
    std::vector<uint32_t>& list = graph_[u];
    *std::find(list.begin(), list.end(), v) = list.back();
    list.pop_back();
    steps_ += list.size();
    noteChange(u);
  }
  return std::move(graph_[v]);
}

}  // namespace perebor
