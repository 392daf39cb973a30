#include "simplify/simplify.h"

#include <set>

#include "formula/restriction.h"
#include "shrinkage/papers.h"

namespace perebor {
namespace {

// The papers' rules restated as conditions on a formula, sharing no code with the simplifier.
class RuleChecker {
 public:
  RuleChecker(const Store& store, Paper paper) : store_(store), paper_(paper) {}

  bool admitsRule(Formula f) const {
    for (const Formula input : inputs(f)) {
      if (input.isConstant() || admitsRule(input)) return true;
    }
    if (inputs(f).empty()) return false;
    if (store_.kind(f) == Kind::Table) return tableAdmitsRule(f);
    if (store_.kind(f) == Kind::Xor) {
      const std::multiset<Var> all = leaves(f);
      return linear(f) ? std::set<Var>(all.begin(), all.end()).size() < all.size()
                       : linearTerms(f) > 1;
    }
    for (const unsigned i : {0U, 1U}) {
      const Formula y = inputs(f)[i];
      if (store_.isLiteral(y)) return leaves(inputs(f)[1 - i]).contains(store_.lit(y).var());
    }
    return paper_ == Paper::Cks && dependsOnLiteral(f, store_.kind(f));
  }

  bool allUnate(Formula f) const {
    for (unsigned i = 0; i < inputs(f).size(); ++i) {
      const auto [rises, falls] = changes(f, i);
      if ((rises > 0 && falls > 0) || !allUnate(inputs(f)[i])) return false;
    }
    return true;
  }

 private:
  std::vector<Formula> inputs(Formula f) const {
    std::vector<Formula> list;
    for (unsigned i = 0; i < store_.arity(f); ++i) list.push_back(store_.child(f, i));
    return list;
  }
  std::multiset<Var> leaves(Formula f) const {
    std::multiset<Var> all;
    if (store_.isLiteral(f)) all.insert(store_.lit(f).var());
    for (const Formula input : inputs(f)) all.merge(leaves(input));
    return all;
  }
  bool linear(Formula f) const {
    return store_.isLiteral(f) ||
           (store_.kind(f) == Kind::Xor && linear(inputs(f)[0]) && linear(inputs(f)[1]));
  }
  unsigned linearTerms(Formula f) const {
    if (linear(f)) return 1;
    return store_.kind(f) == Kind::Xor ? linearTerms(inputs(f)[0]) + linearTerms(inputs(f)[1]) : 0;
  }
  bool dependsOnLiteral(Formula f, Kind kind) const {
    return store_.isLiteral(f) ||
           (store_.kind(f) == kind &&
            (dependsOnLiteral(inputs(f)[0], kind) || dependsOnLiteral(inputs(f)[1], kind)));
  }
  // The rows on which raising input i raises the gate, and lowers it.
  std::pair<unsigned, unsigned> changes(Formula f, unsigned i) const {
    std::pair<unsigned, unsigned> rows;
    for (unsigned row = 0; row >> store_.arity(f) == 0; ++row) {
      const uint64_t low = store_.table(f) >> row & 1;
      const uint64_t high = store_.table(f) >> (row | 1U << i) & 1;
      rows = {rows.first + (low < high ? 1 : 0), rows.second + (low > high ? 1 : 0)};
    }
    return rows;
  }
  bool tableAdmitsRule(Formula f) const {
    const unsigned arity = store_.arity(f);
    std::multiset<Var> literals;
    for (unsigned i = 0; i < arity; ++i) {
      const auto [rises, falls] = changes(f, i);
      if (rises + falls == 0 || rises + falls == 1U << (arity - 1)) return true;
      if (!store_.isLiteral(inputs(f)[i])) continue;
      const Var var = store_.lit(inputs(f)[i]).var();
      literals.insert(var);
      if (literals.count(var) > (paper_ == Paper::Unate && arity > 3 ? 2U : 1U)) return true;
    }
    return arity < 3;
  }

  const Store& store_;
  Paper paper_;
};

TEST(Simplify, GivesAnEquivalentFormulaThatIsNoLargerAndAdmitsNoRule) {
  Random random(1);
  for (const Paper paper : kPapers) {
    Store store;
    Simplifier simplifier(store, paper);
    const RuleChecker checker(store, paper);
    for (int round = 0; round < 400; ++round) {
      const Formula given = anyFormula(store, random, 5, paper == Paper::FiniteBasis ? 30 : 12);
      const Formula f = rewrittenInto(store, given, familyOf(paper));
      const Formula g = simplifier.simplify(f);
      ASSERT_TRUE(oracle::equivalent(store, given, g, 5));
      ASSERT_LE(store.size(g), store.size(f));
      ASSERT_FALSE(checker.admitsRule(g));
      ASSERT_TRUE(paper == Paper::FiniteBasis || checker.allUnate(g));
    }
  }
}

// Grouped in any way, so that a variable can repeat in a clause that admits no rule.
Formula anyClause(Store& store, Random& random, unsigned n, unsigned width) {
  if (width == 1) return oracle::randomFormula(store, random, {n, 1});
  const unsigned onLeft = 1 + random.below(width - 1);
  const Formula left = anyClause(store, random, n, onLeft);
  return store.disjunction(left, anyClause(store, random, n, width - onLeft));
}

// A long conjunction takes a path of its own through the simplifier.
TEST(Simplify, LeavesNoRuleInALongConjunctionOrItsRestrictions) {
  constexpr unsigned kVariables = 7;
  Random random(6);
  for (unsigned round = 0; round < 200; ++round) {
    const Paper paper = kPapers[round % kPapers.size()];
    Store store;
    Formula f = anyClause(store, random, kVariables, 4);
    while (store.size(f) < 90) {
      const unsigned width = random.below(20) == 0 ? 1 : 3 + random.below(3);
      f = store.conjunction(f, anyClause(store, random, kVariables, width));
    }
    Simplifier simplifier(store, paper);
    const RuleChecker checker(store, paper);
    const Formula g = simplifier.simplify(f);
    ASSERT_FALSE(checker.admitsRule(g)) << round;
    const Lit lit = Lit::fromCode(random.below(2 * kVariables));
    const Formula h = simplifier.restrict(g, lit);
    ASSERT_FALSE(checker.admitsRule(h)) << round;
    ASSERT_TRUE(oracle::equivalent(store, substituted(store, f, lit), h, kVariables)) << round;
  }
}

TEST(Simplify, NeverAddsTwigsToADeMorganFormula) {
  Random random(2);
  Store store;
  for (const Paper paper : {Paper::Santhanam, Paper::Cks}) {
    Simplifier simplifier(store, paper);
    for (unsigned round = 0; round < 3000; ++round) {
      const Formula f = oracle::randomFormula(store, random, {8, 2 + round % 30});
      const Formula g = simplifier.simplify(f);
      ASSERT_LE(store.twigs(g), store.twigs(f));
      ASSERT_LE(store.twigs(simplifier.restrict(g, Lit(0, true))), store.twigs(g));
    }
  }
}

TEST(Simplify, KeepsUnateGatesUnateAtEveryStep) {
  Random random(3);
  Store store;
  Simplifier simplifier(store, Paper::Unate);
  const RuleChecker checker(store, Paper::Unate);
  for (int round = 0; round < 2000; ++round) {
    // A threshold function with weights of both signs, over few variables so that they repeat.
    std::vector<Formula> inputs(3 + random.below(4));
    std::vector<int> weights;
    for (Formula& input : inputs) {
      input = oracle::randomFormula(store, random, {3, 1});
      weights.push_back(static_cast<int>(random.below(9)) - 4);
    }
    uint64_t table = 0;
    for (unsigned row = 0; row >> inputs.size() == 0; ++row) {
      int sum = 0;
      for (size_t i = 0; i < inputs.size(); ++i)
        sum += (row >> i & 1) != 0 ? weights[i] : -weights[i];
      if (sum > 0) table |= uint64_t{1} << row;
    }
    const Formula gate = store.gate(table, inputs);
    Formula f = gate;
    while (const auto step = simplifier.step(f)) ASSERT_TRUE(checker.allUnate(f = step->whole));
    ASSERT_FALSE(checker.admitsRule(f));
    ASSERT_TRUE(oracle::equivalent(store, f, gate, 3));
  }
}

TEST(Simplify, StepsEndWhereTheFastPathDoes) {
  Random random(4);
  std::set<Rule> seen;
  for (const Paper paper : kPapers) {
    for (int round = 0; round < 500; ++round) {
      Store store;
      Simplifier simplifier(store, paper);
      const Formula given = anyFormula(store, random, 7, paper == Paper::FiniteBasis ? 25 : 10);
      const auto stepped = [&](Formula f) {
        while (const auto step = simplifier.step(f)) {
          seen.insert(step->rule);
          f = step->whole;
        }
        return f;
      };
      const Formula f = rewrittenInto(store, given, familyOf(paper));
      const Formula g = simplifier.simplify(f);
      ASSERT_EQ(stepped(f), g);
      ASSERT_EQ(stepped(substituted(store, g, Lit(1, false))),
                simplifier.restrict(g, Lit(1, false)));
    }
  }
  EXPECT_EQ(seen.size(), 11U);
  EXPECT_FALSE(seen.contains(Rule::None));
}

TEST(Weight, IsAtMostGammaTimesTheSize) {
  Random random(5);
  Postorder scratch;
  for (const Paper paper : {Paper::Unate, Paper::FiniteBasis}) {
    for (int round = 0; round < 1000; ++round) {
      Store store;
      Simplifier simplifier(store, paper);
      const Formula f = simplifier.simplify(
          rewrittenInto(store, anyFormula(store, random, 30, 16), familyOf(paper)));
      const unsigned k = basisOf(store, f).k;
      const double gamma =
          paper == Paper::Unate ? 1 + (k - 2) / (2.0 * (k - 1)) : 2 - 1.0 / ((k - 1) << (k - 1));
      const Measures measures = measuresOf(store, f, {familyOf(paper), k}, scratch);
      ASSERT_EQ(measures.size, store.size(f));
      ASSERT_EQ(measures.twigs, store.twigs(f));
      ASSERT_GE(measures.weight, measures.size);
      ASSERT_LE(measures.weight, gamma * measures.size);
    }
  }
}

}  // namespace
}  // namespace perebor
