#include "ppsz/implication.h"

#include <gtest/gtest.h>

#include "naive.h"
#include "ppsz/ppsz.h"
#include "ppsz/trace.h"

namespace perebor::ppsz {
namespace {

TEST(Implication, ResolvesTwoClausesOnlyWhenTauAllows) {
  const Lit x(0, true);
  const Lit y(1, true);
  Cnf cnf{2, {}, {}};
  cnf.clauses.add({x, y});
  cnf.clauses.add({~x, y});
  cnf.clauses.add({x, ~y});
  Monitor monitor;
  EXPECT_FALSE(Modify(cnf, 1, monitor).implication().implies(x));
  EXPECT_EQ(Modify(cnf, 2, monitor).implication().reason(x), (Reason{0, 2}));
  EXPECT_FALSE(Modify(cnf, 8, monitor).implication().implies(~x));
}

TEST(Implication, TakesNoUnsatisfiableSetAsAReason) {
  const Lit x(0, true);
  const Lit y(1, true);
  const Lit z(2, true);
  Cnf cnf{3, {}, {}};
  cnf.clauses.add({x, y, z});
  cnf.clauses.add({y});
  cnf.clauses.add({~y});
  Monitor monitor;
  EXPECT_FALSE(Modify(cnf, 8, monitor).implication().implies(x));
}

TEST(Implication, FindsAChainOfEachLength) {
  for (uint32_t length = 1; length <= kMaxTau; ++length) {
    Cnf cnf{length, {}, {}};
    for (Var x = 0; x + 1 < length; ++x) cnf.clauses.add({Lit(x, true), Lit(x + 1, false)});
    cnf.clauses.add({Lit(length - 1, true)});
    for (unsigned tau = 1; tau <= kMaxTau; ++tau) {
      Monitor monitor;
      EXPECT_EQ(Modify(cnf, tau, monitor).implication().reason(Lit(0, true)).size(),
                tau >= length ? length : 0);
    }
  }
}

TEST(Implication, DefaultsToTheLogarithm) {
  for (const auto& [n, tau] : {std::pair{0U, 1U}, {3, 1}, {4, 2}, {15, 3}, {16, 4}, {1000, 4}}) {
    EXPECT_EQ(defaultTau(n), tau);
  }
}

// The search has another way among many variables, whose bits in a signature may also collide.
constexpr uint32_t kStride = 16;
Lit spread(Lit lit) { return {lit.var() * kStride, lit.positive()}; }

Cnf spread(const Cnf& cnf) {
  Cnf result{cnf.variables * kStride, {}, {}};
  for (const Clause clause : cnf.clauses) {
    std::vector<Lit> literals;
    for (const Lit lit : clause) literals.push_back(spread(lit));
    result.clauses.add(literals);
  }
  return result;
}

// Checks both literals of every unset variable, and counts the reasons by size.
void expectNaiveReasons(const Cnf& cnf, Modify& modify, unsigned tau, std::vector<int>& sizes) {
  const std::vector<Lit>& a = modify.formula().literals();
  const naive::Subsets subsets(cnf, a);
  Monitor monitor;
  Modify sparse(spread(cnf), tau, monitor);
  for (const Lit lit : a) sparse.formula().add(spread(lit));
  for (uint32_t code = 0; code < 2 * cnf.variables; ++code) {
    const Lit lit = Lit::fromCode(code);
    if (modify.formula().isSet(lit.var())) continue;
    const unsigned smallest = subsets.smallestReason(lit, tau);
    for (const auto& [search, target] :
         {std::pair(&modify.implication(), lit), std::pair(&sparse.implication(), spread(lit))}) {
      const Reason reason = search->reason(target);
      ASSERT_EQ(reason.size(), smallest);
      ASSERT_EQ(search->implies(target), smallest > 0);
      ASSERT_TRUE(reason.empty() || naive::implies(cnf, reason, a, lit));
    }
    ++sizes[smallest];
  }
}

TEST(Implication, AgreesWithEverySubsetOnAndOffTheWayToEachSolution) {
  std::vector<int> sizes(kMaxTau + 1);
  for (uint64_t seed = 0; seed < 240; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const unsigned tau = 1 + seed % kMaxTau;
    const uint32_t n = 3 + random.below(4);
    const uint32_t clauses = tau > 4 ? 8 + random.below(5) : 8 + random.below(12);
    const Cnf cnf = naive::randomCnf(random, n, clauses, 2 + random.below(2), seed % 3 == 0);
    Monitor monitor;
    Modify modify(cnf, tau, monitor);
    std::vector<uint32_t> points = naive::solutions(cnf);
    points.push_back(random.below(1 << n));
    for (const uint32_t point : points) {
      modify.formula().keep(0);
      for (const Var x : drawTry(n, random).order) {
        if (modify.formula().hasEmptyClause()) break;
        ASSERT_NO_FATAL_FAILURE(expectNaiveReasons(cnf, modify, tau, sizes));
        modify.formula().add(Lit(x, (point >> x & 1) != 0));
      }
    }
  }
  for (unsigned size = 0; size <= 5; ++size) EXPECT_GT(sizes[size], 0) << size;
}

// Splitting a clause on a variable keeps a set minimally unsatisfiable, which gives reasons of
// every size. Random clauses around them may make shorter ones.
TEST(Implication, AgreesWithEverySubsetAroundAPlantedReason) {
  std::vector<int> sizes(kMaxTau + 1);
  for (uint64_t seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    std::vector<std::vector<Lit>> planted{{Lit(0, true)}};
    while (planted.size() < 6 + seed % 3) {
      std::vector<Lit>& clause = planted[random.below(planted.size())];
      const Lit lit(1 + random.below(7), true);
      const auto same = [&](Lit other) { return other.var() == lit.var(); };
      if (std::any_of(clause.begin(), clause.end(), same)) continue;
      std::vector<Lit> twin = clause;
      clause.push_back(lit);
      twin.push_back(~lit);
      planted.push_back(twin);
    }
    Cnf cnf = naive::randomCnf(random, 8, 2, 3, false);
    for (const std::vector<Lit>& clause : planted) cnf.clauses.add(clause);
    Monitor monitor;
    Modify modify(cnf, kMaxTau, monitor);
    ASSERT_NO_FATAL_FAILURE(expectNaiveReasons(cnf, modify, kMaxTau, sizes));
  }
  for (unsigned size = 6; size <= kMaxTau; ++size) EXPECT_GT(sizes[size], 0) << size;
}

TEST(Trace, GivesAReasonForEveryForcedStepAndBothSidesOfAConflict) {
  int conflicts = 0;
  for (uint64_t seed = 0; seed < 150; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const unsigned tau = 1 + seed % kMaxTau;
    const Cnf cnf = naive::randomCnf(random, 8, 32, 3, seed % 4 == 0);
    Monitor monitor;
    Modify modify(cnf, tau, monitor);
    const Try drawn = drawTry(8, random);
    const Trace result = trace(modify, drawn.order, drawn.bits);
    std::vector<Lit> a;
    size_t used = 0;
    for (const Step& step : result.steps) {
      ASSERT_EQ(step.literal.var(), drawn.order[a.size()]);
      ASSERT_LE(step.reason.size(), tau);
      if (step.forced()) {
        ASSERT_TRUE(naive::implies(cnf, step.reason, a, step.literal));
      } else {
        ASSERT_EQ(step.literal.positive(), drawn.bits[used++]);
      }
      a.push_back(step.literal);
    }
    if (result.outcome == Outcome::Solution) {
      ASSERT_EQ(a.size(), 8U);
      ASSERT_EQ(naive::solutions(cnf, a).size(), 1U);
      continue;
    }
    ++conflicts;
    ASSERT_EQ(result.outcome, Outcome::Conflict);
    ASSERT_TRUE(naive::implies(cnf, result.reasonForTrue, a, Lit(drawn.order[a.size()], true)));
    ASSERT_TRUE(naive::implies(cnf, result.reasonForFalse, a, Lit(drawn.order[a.size()], false)));
  }
  EXPECT_GT(conflicts, 20);
  EXPECT_LT(conflicts, 130);
}

}  // namespace
}  // namespace perebor::ppsz
