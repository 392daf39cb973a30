#include "ppsz/frozen.h"

#include <gtest/gtest.h>

#include <cmath>
#include <set>

#include "naive.h"
#include "ppsz/construct_tree.h"
#include "ppsz/ppsz.h"
#include "ppsz/solutions.h"

namespace perebor::ppsz {
namespace {

std::vector<Lit> naiveFrozen(const Cnf& cnf) {
  std::vector<Lit> frozen;
  for (uint32_t code = 0; code < 2 * cnf.variables; ++code) {
    if (naive::solutions(cnf, {~Lit::fromCode(code)}).empty())
      frozen.push_back(Lit::fromCode(code));
  }
  return frozen;
}

TEST(Solutions, AgreeWithBruteForce) {
  for (uint64_t seed = 0; seed < 80; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Cnf cnf = naive::randomCnf(random, 6, 10 + random.below(20), 3, seed % 2 == 0);
    const std::vector<uint32_t> all = naive::solutions(cnf);
    Monitor monitor;
    const auto frozen = frozenLiterals(cnf, monitor);
    ASSERT_EQ(frozen.has_value(), !all.empty());
    ASSERT_TRUE(!frozen || *frozen == naiveFrozen(cnf));

    std::set<uint32_t> listed;
    for (const Assignment& values : listSolutions(cnf, 5, monitor)) {
      ASSERT_TRUE(naive::isSolution(cnf, values));
      listed.insert(naive::pointOf(values));
    }
    ASSERT_EQ(listed.size(), std::min<size_t>(all.size(), 5));

    std::vector<Lit> a;
    std::optional<size_t> lost = all.empty() ? std::optional<size_t>(0) : std::nullopt;
    for (Var x = 0; x < 4; ++x) {
      a.emplace_back(x, random.bit());
      if (!lost && naive::solutions(cnf, a).empty()) lost = a.size();
    }
    ASSERT_EQ(lastSolutionLost(cnf, a, monitor), lost);
  }
}

using Vertices = std::vector<uint32_t>;

Vertices childrenOf(const FrozenTree& tree, uint32_t parent) {
  Vertices children;
  for (uint32_t v = 1; v < tree.size(); ++v) {
    if (tree[v].parent == parent) children.push_back(v);
  }
  return children;
}

// Every cut of the subtree at `v`.
std::vector<Vertices> cutsBelow(const FrozenTree& tree, uint32_t v) {
  if (childrenOf(tree, v).empty()) return {};
  std::vector<Vertices> cuts{{}};
  for (const uint32_t child : childrenOf(tree, v)) {
    std::vector<Vertices> choices = cutsBelow(tree, child);
    choices.push_back({child});
    std::vector<Vertices> longer;
    for (const Vertices& cut : cuts) {
      for (Vertices choice : choices) {
        choice.insert(choice.end(), cut.begin(), cut.end());
        longer.push_back(choice);
      }
    }
    cuts = longer;
  }
  return cuts;
}

std::vector<Lit> literalsOf(const FrozenTree& tree, const Vertices& cut, const Assignment& alpha) {
  std::vector<Lit> literals;
  for (const uint32_t v : cut) {
    if (const auto label = tree[v].label) literals.emplace_back(*label, alpha[*label]);
  }
  return literals;
}

// Definition 3.5, with K = k^depth.
void expectFrozenTree(const Cnf& cnf, const FrozenTree& tree, const Assignment& alpha, Lit root,
                      unsigned k, unsigned depth) {
  ASSERT_EQ(tree[0].label, root.var());  // 1
  std::set<Var> labels;
  std::set<uint32_t> clauses;
  for (uint32_t v = 0; v < tree.size(); ++v) {
    const size_t children = childrenOf(tree, v).size();
    ASSERT_LE(children, k - 1);  // 2
    unsigned steps = 0;
    for (uint32_t w = v; w != 0; ++steps) {
      w = tree[w].parent;
      ASSERT_TRUE(!tree[v].label || tree[w].label != tree[v].label);  // 3
    }
    ASSERT_EQ(children == 0, steps == depth);  // 4
    if (tree[v].label) labels.insert(*tree[v].label);
    if (tree[v].clause) clauses.insert(*tree[v].clause);
  }
  ASSERT_LE(labels.size(), std::pow(k, depth));  // 5
  ASSERT_LE(clauses.size(), std::pow(k, depth));
  for (const Vertices& cut : cutsBelow(tree, 0)) {  // 6
    const std::vector<Lit> a = literalsOf(tree, cut, alpha);
    ASSERT_TRUE(naive::implies(cnf, {clauses.begin(), clauses.end()}, a, root));
  }
}

TEST(FrozenTree, HasTheSixPropertiesAndFindsACutExactlyWhenOneComesFirst) {
  int with = 0;
  int without = 0;
  for (uint64_t seed = 0; seed < 80; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const unsigned k = seed % 4 == 0 ? 4 : 3;
    const unsigned depth = random.below(7 - k);
    const Cnf cnf = naive::randomCnf(random, 6, k == 4 ? 50 : 20, k, seed % 3 == 0);
    const std::vector<uint32_t> all = naive::solutions(cnf);
    if (all.empty()) continue;
    const Assignment alpha = naive::assignmentOf(all[random.below(all.size())], 6);
    for (const Lit root : naiveFrozen(cnf)) {
      const FrozenTree tree = constructTree(Restricted(cnf), alpha, root.var(), depth);
      ASSERT_NO_FATAL_FAILURE(expectFrozenTree(cnf, tree, alpha, root, k, depth));

      const Order order = drawTry(6, random).order;
      const auto isEarly = [&](uint32_t v) {
        return !tree[v].label || std::find(order.begin(), order.end(), *tree[v].label) <
                                     std::find(order.begin(), order.end(), root.var());
      };
      std::set<Vertices> early;
      for (Vertices cut : cutsBelow(tree, 0)) {
        std::sort(cut.begin(), cut.end());
        if (std::all_of(cut.begin(), cut.end(), isEarly)) early.insert(cut);
      }
      const Cut cut = cutBefore(tree, order);
      ASSERT_EQ(cut.exists, !early.empty());
      ++(cut.exists ? with : without);
      if (cut.exists) {
        ASSERT_TRUE(early.contains(cut.vertices));
        ASSERT_TRUE(naive::implies(cnf, cut.reason, literalsOf(tree, cut.vertices, alpha), root));
      } else {
        ASSERT_EQ(cut.vertices.size(), depth + 1);
        ASSERT_TRUE(std::none_of(cut.vertices.begin(), cut.vertices.end(), isEarly));
      }
    }
  }
  EXPECT_GT(with, 20);
  EXPECT_GT(without, 20);
}

TEST(FrozenTree, IsShallowInThePaper) {
  EXPECT_EQ(paperDepth(3, 2), 0U);
  EXPECT_EQ(paperDepth(3, 3), 1U);
  EXPECT_EQ(paperDepth(3, 8), 1U);
  EXPECT_EQ(paperDepth(3, 9), 2U);
}

}  // namespace
}  // namespace perebor::ppsz
