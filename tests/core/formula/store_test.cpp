#include "formula/store.h"

#include <gtest/gtest.h>

#include "formula/restriction.h"
#include "oracle.h"

namespace perebor {
namespace {

constexpr oracle::Shape kAnyGates{6, 20, true, 6, true};

TEST(Store, ShowsNegationsAtTheLeaves) {
  Store store;
  const Formula x = store.variable(0);
  const Formula y = store.variable(1);
  EXPECT_EQ(~store.conjunction(x, ~y), store.disjunction(~x, y));
  EXPECT_EQ(~store.exclusiveOr(x, y), store.exclusiveOr(~x, y));
  for (const Kind kind : {Kind::And, Kind::Or, Kind::Xor}) {
    const Formula f = store.binary(kind, ~x, ~y);
    EXPECT_EQ(store.kind(f), kind);
    EXPECT_EQ(store.left(f), ~x);
    EXPECT_EQ(store.right(f), ~y);
    EXPECT_EQ(store.size(f), 2U);
    EXPECT_EQ(store.twigs(f), 1U);
  }
  EXPECT_EQ(store.table(store.gate(0x17, std::array{x, y, ~x})), 0x17U);
}

TEST(Store, SizeSaturatesUnderSharing) {
  Store store;
  Formula f = store.variable(0);
  for (int i = 0; i < 60; ++i) f = store.conjunction(f, f);
  EXPECT_EQ(store.size(f), Store::kHuge);
}

TEST(Store, CollectingKeepsTheRootsAndTheirIdentity) {
  for (uint64_t seed = 0; seed < 200; ++seed) {
    Store store;
    Random noise(seed + 1000);
    const auto build = [&] {
      Random random(seed);
      return oracle::randomFormula(store, random, kAnyGates);
    };
    oracle::randomFormula(store, noise, {3, 4, true, 3});
    const uint32_t keep = store.nodeCount();
    oracle::randomFormula(store, noise, kAnyGates);
    Formula f = build();
    const uint64_t models = oracle::count(store, f, 6);
    const uint32_t before = store.nodeCount();
    store.collect(keep, std::array{&f});
    EXPECT_LT(store.nodeCount(), before);
    EXPECT_EQ(oracle::count(store, f, 6), models);
    EXPECT_EQ(build(), f);
  }
}

TEST(Restriction, AgreesWithTheEvaluator) {
  Random random(1);
  Rewriter scratch;
  for (int round = 0; round < 300; ++round) {
    Store store;
    const Formula f = oracle::randomFormula(store, random, kAnyGates);
    ASSERT_TRUE(oracle::equivalent(store, f, withoutConstants(store, f), 6));
    ASSERT_TRUE(oracle::equivalent(store, f, withoutTables(store, f), 6));
    const Formula g = restricted(store, f, Lit(2, true), scratch);
    for (uint64_t point = 0; point < 64; ++point) {
      ASSERT_EQ(oracle::value(store, g, point), oracle::value(store, f, point | 4));
    }
  }
}

}  // namespace
}  // namespace perebor
