// What the assertions test must be able to be false.
#include "shrinkage/lemmas.h"

#include "shrinkage/papers.h"

namespace perebor {
namespace {

TEST(Lemmas, ChildrenThatKeepTooMuchDoNotShrinkAsProved) {
  Store store;
  const Formula x = store.variable(0);
  const Formula y = store.variable(1);
  const Formula z = store.variable(2);
  const Formula w = store.variable(3);
  const Formula twig = store.conjunction(x, y);
  for (const Paper paper : kPapers) {
    EXPECT_TRUE(shrinksAsProved(store, paper, twig, 0, {kFalse, y}));
    EXPECT_FALSE(shrinksAsProved(store, paper, twig, 0, {kFalse, twig}));
    // The sibling must go, which Lemma 2 alone does not say.
    EXPECT_EQ(shrinksAsProved(store, paper, twig, 0, {y, y}),
              paper == Paper::Cks || paper == Paper::FiniteBasis);
  }
  const Formula tail = store.conjunction(y, store.conjunction(z, store.conjunction(w, y)));
  const Formula twigs = store.conjunction(store.conjunction(y, z), store.conjunction(w, y));
  EXPECT_FALSE(shrinksAsProved(store, Paper::Cks, store.conjunction(x, tail), 0, {kFalse, twigs}));

  const Formula heavy = store.gate(0xe8, std::array{y, z, w});
  const Formula parity = store.exclusiveOr(store.exclusiveOr(x, y), store.exclusiveOr(z, w));
  EXPECT_FALSE(shrinksAsProved(store, Paper::FiniteBasis, parity, 0, {heavy, heavy}));
}

TEST(Lemmas, Theorem2IsExactAtEquality) {
  // x ∨ (y ∧ z) in Table 1.
  EXPECT_TRUE(meetsTheorem2({10, 3}, {3, 1}));
  EXPECT_FALSE(meetsTheorem2({9, 4}, {3, 1}));
}

}  // namespace
}  // namespace perebor
