#include "shrinkage/walk.h"

#include <bit>
#include <map>

#include "formula/kernel.h"
#include "shrinkage/opened_tree.h"
#include "shrinkage/papers.h"

namespace perebor {
namespace {

Tally tallyOf(Paper paper, Store& store, Formula f, unsigned n, unsigned cut) {
  Monitor monitor;
  const RulePointer rule = ruleOf(paper, store, n, cut);
  return walk(*rule, rule->root(rewrittenInto(store, f, familyOf(paper))), monitor);
}

int64_t advantageOnParity(const Store& store, Formula f, unsigned n) {
  int64_t advantage = 0;
  for (uint64_t point = 0; point >> n == 0; ++point) {
    advantage += oracle::value(store, f, point) == (std::popcount(point) % 2 == 1) ? 1 : -1;
  }
  return advantage;
}

// Every variable occurs equally often, in parities of `width` variables, which is what it takes for
// cases 1 and 2 of Lemma 3 to fail. With `twins`, each parity feeds one gate twice.
Formula regularFormula(Store& store, Random& random, unsigned n, unsigned width, bool twins) {
  std::vector<Formula> terms;
  std::vector<Var> order(n);
  for (Var var = 0; var < n; ++var) order[var] = var;
  for (unsigned pass = 0; pass < width; ++pass) {
    random.shuffle(order);
    for (unsigned i = 0; i < n; i += width) {
      Formula parity = store.literal(Lit(order[i], random.bit()));
      for (unsigned j = 1; j < width; ++j)
        parity = store.exclusiveOr(parity, store.variable(order[i + j]));
      terms.push_back(twins ? store.disjunction(parity, parity ^ random.bit()) : parity);
    }
  }
  for (size_t i = 0; i + 1 < terms.size(); i += 2) {
    terms.push_back(store.binary(random.bit() ? Kind::And : Kind::Or, terms[i], terms[i + 1]));
  }
  return terms.back();
}

TEST(Walk, EveryAlgorithmAgreesWithTheEvaluatorAtAnyCut) {
  Random random(1);
  for (unsigned round = 0; round < 400; ++round) {
    Store store;
    const unsigned n = 1 + round % 9;
    const Formula f = anyFormula(store, random, n, 18);
    const uint64_t models = oracle::count(store, f, n);
    for (const Paper paper : kPapers) {
      const Tally tally = tallyOf(paper, store, f, n, random.below(n + 2));
      ASSERT_EQ(tally.count, models) << round;
      ASSERT_EQ(tally.nodes, 2 * tally.leaves - 1);
    }
  }
}

TEST(Walk, TheAdvantageOnParityIsExactAndAtMostTheLeaves) {
  Random random(2);
  unsigned correlated = 0;
  for (unsigned round = 0; round < 400; ++round) {
    Store store;
    const unsigned n = 1 + round % 6;
    const Formula f = anyFormula(store, random, n, 14);
    const int64_t expected = advantageOnParity(store, f, n);
    correlated += expected != 0 ? 1 : 0;
    for (const Paper paper : kPapers) {
      const Tally tally = tallyOf(paper, store, f, n, 0);
      ASSERT_EQ(tally.advantage, expected) << round;
      // Lemma 10 is about trees that ask single variables.
      ASSERT_TRUE(paper == Paper::FiniteBasis || abs(tally.advantage) <= tally.leaves);
    }
  }
  EXPECT_GT(correlated, 100U);
}

TEST(Walk, SweepsAndStillCountsRight) {
  Random random(3);
  Store store;
  Formula f = kFalse;
  for (int i = 0; i < 12; ++i) {
    const Formula a = oracle::randomFormula(store, random, {17, 8});
    f = store.exclusiveOr(f, store.disjunction(a, oracle::randomFormula(store, random, {17, 8})));
  }
  Monitor monitor;
  const Kernel::Count expected = Kernel(store).count(f, monitor);
  for (const Paper paper : kPapers) {
    Store copy = store;
    EXPECT_EQ(tallyOf(paper, copy, f, 17, 5).count, expected.models << (17 - expected.variables));
    EXPECT_LT(copy.nodeCount(), 200'000U);
  }
}

TEST(FiniteBasis, ReachesEachCaseAndItsNodesAddUp) {
  Random random(4);
  std::map<std::string, unsigned> cases;
  for (unsigned round = 0; round < 150; ++round) {
    Store store;
    const unsigned n = round % 2 == 0 ? 6 : 8;
    const Formula f = round % 3 == 0 ? anyFormula(store, random, n, 24)
                                     : regularFormula(store, random, n, 2, round % 3 == 1);
    const RulePointer rule = finiteBasisRule(store, n);
    const State root = rule->root(rewrittenInto(store, f, Basis::Family::Full));
    const uint64_t models = oracle::count(store, f, n);
    Monitor monitor;
    for (const unsigned depth : {2U, n}) {
      const std::vector<OpenedNode> nodes = openTree(*rule, root, {"", depth, {}}, monitor);
      ASSERT_EQ(nodes[0].count, models);
      ASSERT_EQ(nodes[0].leaves, walk(*rule, root, monitor).leaves);
      for (const OpenedNode& node : nodes) {
        if (node.reason) ++cases[node.reason->lemmaCase];
      }
    }
  }
  for (const char* name : {"1", "2", "3a", "3b"}) EXPECT_GT(cases[name], 10U) << name;
}

TEST(FiniteBasis, ParityHasTwoLeaves) {
  Store store;
  Formula f = kFalse;
  for (Var var = 0; var < 1000; ++var) f = store.exclusiveOr(f, store.variable(var));
  const Tally tally = tallyOf(Paper::FiniteBasis, store, f, 1000, 0);
  EXPECT_EQ(tally.leaves, 2U);
  EXPECT_EQ(tally.count, powerOfTwo(999));
  EXPECT_EQ(tally.advantage, powerOfTwo(1000));
}

TEST(Walk, VariablesThatShareASignatureBitAreToldApart) {
  Random random(5);
  for (unsigned round = 0; round < 100; ++round) {
    Store store;
    const Formula f = anyFormula(store, random, 6, 16);
    const auto spread = [&](Formula g) -> std::optional<Formula> {
      if (store.isLiteral(g)) return store.variable(64 * store.lit(g).var());
      return g.isConstant() ? std::optional(g) : std::nullopt;
    };
    const Formula wide = Rewriter().run(
        store, f, spread, [&](Formula g, auto inputs) { return store.withChildren(g, inputs); });
    for (const Paper paper : kPapers) {
      const Tally narrow = tallyOf(paper, store, f, 6, 0);
      const Tally tally = tallyOf(paper, store, wide, 400, 0);
      ASSERT_EQ(tally.count, narrow.count << 394);
      ASSERT_TRUE(paper == Paper::FiniteBasis || tally.leaves == narrow.leaves);
    }
  }
}

}  // namespace
}  // namespace perebor
