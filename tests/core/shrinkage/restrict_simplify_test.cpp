#include "simplify/restrict_simplify.h"

#include <functional>
#include <set>

#include "shrinkage/papers.h"
#include "simplify/solo_structure.h"

namespace perebor {
namespace {

class RestrictSimplifyTest : public testing::Test {
 protected:
  // σ ≥ 2γ·w, where 2γ = 4 − α and α² = 2 − 2α.
  bool meetsTheorem2(Formula f) {
    Weight savings;
    for (const Restrictions& x : restrictSimplify.of(f)) savings = savings + savingsOf(store, f, x);
    const auto [leaves, twigs] = Weight::of(store, f);
    return !(savings < Weight{4 * leaves - 2 * twigs, 6 * twigs - leaves});
  }

  // Every formula of `leaves` leaves up to renaming and flipping: a variable first occurs plain,
  // and right after those before it.
  using Visit = std::function<void(Formula, unsigned)>;
  void enumerate(unsigned leaves, unsigned used, const Visit& visit) {
    if (leaves == 1) {
      for (unsigned code = 0; code < 2 * used; ++code)
        visit(store.literal(Lit::fromCode(code)), used);
      visit(store.variable(used), used + 1);
    }
    for (unsigned left = 1; left < leaves; ++left) {
      enumerate(left, used, [&](Formula a, unsigned afterA) {
        enumerate(leaves - left, afterA, [&](Formula b, unsigned afterB) {
          visit(store.conjunction(a, b), afterB);
          visit(store.disjunction(a, b), afterB);
        });
      });
    }
  }

  Store store;
  Simplifier simplifier{store, Paper::Cks};
  RestrictSimplify restrictSimplify{store, simplifier};
};

TEST_F(RestrictSimplifyTest, Theorem2HoldsForEverySimplifiedFormulaOfUpToFiveLeaves) {
  unsigned checked = 0;
  for (unsigned leaves = 2; leaves <= 5; ++leaves) {
    enumerate(leaves, 0, [&](Formula f, unsigned) {
      if (simplifier.simplify(f) != f) return;
      ++checked;
      ASSERT_TRUE(meetsTheorem2(f));
    });
  }
  EXPECT_GT(checked, 900U);
  EXPECT_FALSE(meetsTheorem2(store.variable(0)));
}

TEST_F(RestrictSimplifyTest, EachRestrictionIsEquivalentSimplifiedAndLighter) {
  Random random(1);
  for (unsigned round = 0; round < 2500; ++round) {
    const Formula f =
        simplifier.simplify(oracle::randomFormula(store, random, {5, 4 + round % 30}));
    if (store.isTrivial(f)) continue;
    ASSERT_TRUE(meetsTheorem2(f));
    for (const Restrictions& x : restrictSimplify.of(f)) {
      for (const Formula fy : x.when) {
        ASSERT_EQ(simplifier.simplify(fy), fy);
        ASSERT_LT(store.size(fy), store.size(f));
        ASSERT_LE(store.twigs(fy), store.twigs(f));
      }
      for (uint64_t point = 0; point < 32; ++point) {
        const Formula fy = x.when[point >> x.var & 1];
        ASSERT_EQ(oracle::value(store, fy, point ^ 1U << x.var), oracle::value(store, f, point));
      }
    }
  }
}

TEST_F(RestrictSimplifyTest, SoloStructuresHaveTheFormsOfLemma4) {
  using Relation = std::set<std::pair<Lit, Lit>>;
  Random random(2);
  std::set<std::string_view> seen;
  for (unsigned round = 0; round < 6000; ++round) {
    const Formula f =
        simplifier.simplify(oracle::randomFormula(store, random, {2 + round % 4, 3 + round % 9}));
    if (store.isTrivial(f)) continue;
    const auto& collection = restrictSimplify.of(f);
    const auto [pairs, type] = soloStructureOf(store, collection);
    seen.insert(type);
    ASSERT_EQ(pairs.empty(), type == "i");
    if (pairs.empty()) continue;
    const auto [x, y] = pairs[0];
    Relation expected{{x, y}};
    if (type == "iv" || type == "vi") expected.emplace(y, x);
    if (type == "iv" || type == "vii") expected.emplace(~y, ~x);
    if (type == "iv") expected.emplace(~x, ~y);
    if (type == "v") expected.emplace(~x, pairs[1].second);
    for (const auto& pair : pairs) {
      if (type == "iii" && !expected.contains({~pair.first, y})) expected.emplace(pair.first, y);
    }
    for (const Restrictions& w : collection) {
      if (type == "ii" && w.var != y.var())
        expected.insert({{Lit(w.var, true), y}, {Lit(w.var, false), y}});
    }
    ASSERT_EQ(Relation(pairs.begin(), pairs.end()), expected) << type;
  }
  EXPECT_EQ(seen.size(), 7U);
}

}  // namespace
}  // namespace perebor
