// What the assertions test must be able to be false.
#include "ppsz/lemmas.h"

#include <gtest/gtest.h>

namespace perebor::ppsz {
namespace {

class Lemmas : public testing::Test {
 protected:
  static constexpr Lit x{0, true}, y{1, true}, z{2, true};

  static Cnf fourClauses() {
    Cnf cnf{3, {}, {}};
    cnf.clauses.add({x, y});
    cnf.clauses.add({x, ~y, z});
    cnf.clauses.add({~x, z});
    cnf.clauses.add({y, z});
    return cnf;
  }

  Lemmas() { formula.add(~z); }

  Restricted formula{fourClauses()};
};

TEST_F(Lemmas, AReasonIsShortSatisfiableAndImpliesItsLiteral) {
  EXPECT_TRUE(isReason(formula, {0, 1}, x, 2));
  EXPECT_FALSE(isReason(formula, {0, 1}, x, 1));
  EXPECT_FALSE(isReason(formula, {0, 1}, ~x, 2));
  EXPECT_FALSE(isReason(formula, {0, 3}, x, 2));
  EXPECT_FALSE(isReason(formula, {0, 1, 2}, x, 3));
  EXPECT_FALSE(isReason(formula, {}, x, 2));
}

TEST_F(Lemmas, ADerivationResolvesClausesOfTheFormula) {
  const ProofLine first{{x, y}, 0};
  const ProofLine second{{x, ~y}, 1};
  const ProofLine last{{x}, std::nullopt, {0, 1}};
  EXPECT_TRUE(isDerivation(formula, {first, second, last}, x));
  EXPECT_FALSE(isDerivation(formula, {first, second, last}, y));
  EXPECT_FALSE(isDerivation(formula, {first, first, last}, x));
  EXPECT_FALSE(isDerivation(formula, {first, {{x, ~y}, 2}, last}, x));
  EXPECT_FALSE(isDerivation(formula, {first, last}, x));
}

TEST_F(Lemmas, ASolutionIsCompleteAndSatisfiesEveryClause) {
  formula.add(x);
  formula.add(y);
  EXPECT_FALSE(isSolved(formula));
  formula.keep(0);
  formula.add(x);
  formula.add(z);
  EXPECT_FALSE(isSolved(formula));
  formula.add(y);
  EXPECT_TRUE(isSolved(formula));
}

}  // namespace
}  // namespace perebor::ppsz
