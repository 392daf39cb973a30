#include "ppsz/construct_tree.h"

#include <algorithm>
#include <string>

#include "support/error.h"
#include "support/invariant.h"

namespace perebor::ppsz {
namespace {

// Line 1: flips the labels from the root down to `vertex`. A second call flips them back.
void flipPath(const FrozenTree& tree, uint32_t vertex, Assignment& assignment) {
  for (;; vertex = tree[vertex].parent) {
    if (const auto label = tree[vertex].label) assignment[*label] = !assignment[*label];
    if (vertex == 0) return;
  }
}

uint32_t firstFalsified(const Clauses& clauses, const Assignment& assignment) {
  const auto isTrue = [&](Lit lit) { return assignment[lit.var()] == lit.positive(); };
  for (uint32_t i = 0; i < clauses.size(); ++i) {
    if (std::none_of(clauses[i].begin(), clauses[i].end(), isTrue)) return i;
  }
  throw Error(Fault::Usage, "Only a frozen variable has a frozen tree.");
}

}  // namespace

unsigned paperDepth(uint32_t width, unsigned tau) {
  unsigned depth = 0;
  for (; tau >= width; tau /= width) ++depth;
  return depth;
}

FrozenTree constructTree(const Restricted& formula, const Assignment& solution, Var root,
                         unsigned depth) {
  FrozenTree tree{{0, 0, root, std::nullopt}};
  Assignment a = solution;
  for (uint32_t v = 0; v < tree.size() && tree[v].depth < depth; ++v) {
    flipPath(tree, v, a);
    const uint32_t clause = firstFalsified(formula.clauses(), a);
    tree[v].clause = clause;
    const size_t before = tree.size();
    for (const Lit lit : formula.clauses()[clause]) {
      const bool onPath = a[lit.var()] != solution[lit.var()];
      if (!onPath) tree.push_back({v, tree[v].depth + 1, lit.var(), std::nullopt});
    }
    if (tree.size() == before) tree.push_back({v, tree[v].depth + 1, std::nullopt, std::nullopt});
    PEREBOR_ASSERT(tree.size() - before < formula.width());  // Definition 3.5, property 2
    flipPath(tree, v, a);
    if (tree.size() > kMostVertices) {
      throw Error(Fault::Limit, "At this depth the frozen tree has more than " +
                                    std::to_string(kMostVertices) + " vertices.");
    }
  }
  return tree;
}

Cut cutBefore(const FrozenTree& tree, const Order& order) {
  std::vector<bool> isEarly(order.size());
  for (size_t i = 0; order[i] != tree[0].label; ++i) isEarly[order[i]] = true;

  Cut cut{true, {}, {}};
  std::vector<bool> isAbove(tree.size());
  for (uint32_t v = 0; v < tree.size(); ++v) {
    const Vertex& vertex = tree[v];
    if (v > 0 && !isAbove[vertex.parent]) continue;
    if (!vertex.label || isEarly[*vertex.label]) {
      cut.vertices.push_back(v);
    } else if (vertex.clause) {
      isAbove[v] = true;
      const auto place = std::lower_bound(cut.reason.begin(), cut.reason.end(), *vertex.clause);
      if (place == cut.reason.end() || *place != *vertex.clause) {
        cut.reason.insert(place, *vertex.clause);
      }
    } else {
      std::vector<uint32_t> path(vertex.depth + 1);
      for (uint32_t w = v; w != 0; w = tree[w].parent) path[tree[w].depth] = w;
      return {false, path, {}};
    }
  }
  return cut;
}

}  // namespace perebor::ppsz
