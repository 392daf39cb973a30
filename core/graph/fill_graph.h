#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace perebor {

// The neighbours of each vertex. Every edge is listed once at each end, and there are no loops.
using Graph = std::vector<std::vector<uint32_t>>;

// A graph from which vertices are eliminated, for the min-fill rule (see Bodlaender and Koster
// 2010). Each vertex's fill-in is kept up to date as edges come and go, not counted afresh.
class FillGraph {
 public:
  // Counting the fill-in stops after `effort` steps, and then nothing may be eliminated.
  FillGraph(Graph graph, uint64_t effort);
  // An edge may be listed more than once. A small graph then needs no list for each vertex.
  using Edge = std::pair<uint32_t, uint32_t>;
  FillGraph(uint32_t size, const std::vector<Edge>& edges);

  uint32_t degree(uint32_t v) const { return degrees_[v]; }
  // The pairs of v's neighbours that are not adjacent.
  uint32_t fill(uint32_t v) const { return fill_[v]; }

  // Makes v's neighbours a clique, removes v, and returns those neighbours.
  const std::vector<uint32_t>& eliminate(uint32_t v);
  // From now on, changed() has the vertices whose degree or fill-in the last elimination changed.
  void trackChanges() { isChanged_.resize(fill_.size()); }
  const std::vector<uint32_t>& changed() const { return changed_; }

  // So far. A step takes about a nanosecond.
  uint64_t steps() const { return steps_; }

 private:
  explicit FillGraph(size_t size);
  uint32_t countFill(uint32_t v);
  void stampNeighbours(uint32_t v);
  bool isNeighbour(uint32_t stamped, uint32_t v) const;
  void link(uint32_t from, uint32_t to);
  void unlink(uint32_t from, uint32_t to);
  template <class Visit>
  void forEachCommon(uint32_t stamped, uint32_t v, const Visit& visit) const;
  void noteChange(uint32_t v);
  void connect(uint32_t a, uint32_t b);

  Graph graph_;
  // A small graph is edited as a bit matrix instead, in which common neighbours are found a word at
  // a time. The formula counter plans such graphs by the thousand. Without a matrix, words_ is 0.
  uint32_t words_;
  std::vector<uint64_t> matrix_;
  std::vector<uint32_t> degrees_;
  std::vector<uint32_t> fill_;
  std::vector<uint32_t> stamps_;  // equal to stamp_ at the neighbours that were stamped last
  uint32_t stamp_ = 0;
  std::vector<uint8_t> isChanged_;  // empty unless changes are tracked
  std::vector<uint32_t> changed_;
  std::vector<uint32_t> around_;
  uint64_t steps_ = 0;
};

}  // namespace perebor
