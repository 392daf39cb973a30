#include <gtest/gtest.h>

#include <bit>
#include <cmath>
#include <map>

#include "naive.h"
#include "ppsz/derandomized/construct_a.h"
#include "ppsz/derandomized/construct_sigma.h"
#include "ppsz/derandomized/dppsz.h"
#include "ppsz/derandomized/dppsz_general.h"
#include "ppsz/ppsz.h"

namespace perebor::ppsz {
namespace {

TEST(ConstructSigma, PlacesAnyKVariablesIndependently) {
  for (const auto& [n, k] : {std::pair{2U, 2U}, {3, 3}, {4, 1}, {5, 2}, {5, 4}, {6, 3}, {7, 2}}) {
    for (uint32_t subset = 0; subset >> n == 0; ++subset) {
      if (std::popcount(subset) != static_cast<int>(k)) continue;
      std::map<std::vector<uint32_t>, int> times;
      Hash hash(n, k);
      do {
        std::vector<uint32_t> placements;
        for (uint32_t i = 0; i < n; ++i) {
          if ((subset >> i & 1) != 0) placements.push_back(hash(i));
        }
        ASSERT_LT(*std::max_element(placements.begin(), placements.end()), hash.prime());
        ASSERT_EQ(++times[placements], 1);
      } while (hash.advance());
      ASSERT_EQ(times.size(), std::pow(hash.prime(), k));
      ASSERT_TRUE(hash.familySize() == times.size());
    }
  }
}

TEST(ConstructSigma, SortsByPlacementAndThenByIndex) {
  Hash hash(4, 3);
  while (hash.coefficients() != std::vector<uint32_t>{3, 0, 1}) hash.advance();
  // 3 + i² mod 5 is 3, 4, 2, 2.
  EXPECT_EQ(orderOf(hash, {10, 11, 12, 13}), (Order{12, 13, 10, 11}));
}

TEST(ConstructSigma, KeepsTheDefaultFamilySmall) {
  EXPECT_EQ(Hash(0, 1).prime(), 2U);
  EXPECT_EQ(Hash(20, 1).prime(), 23U);
  EXPECT_EQ(defaultIndependence(20, 4), 3U);
  EXPECT_EQ(defaultIndependence(20, 2), 2U);
  EXPECT_EQ(defaultIndependence(11, 8), 4U);
  EXPECT_EQ(defaultIndependence(1'000'000, 4), 1U);
}

Cnf smallCnf(Random& random, uint32_t most) {
  const uint32_t n = random.below(most + 1);
  const uint32_t clauses = random.below(7 * n + 2);
  return naive::randomCnf(random, n, clauses, 3, random.below(4) == 0);
}

TEST(Dppsz, SucceedsInTheRoundOfTheFewestGuesses) {
  int unsatisfiable = 0;
  for (uint64_t seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Cnf cnf = smallCnf(random, 7);
    const uint32_t n = cnf.variables;
    const unsigned independence = 1 + random.below(2);
    Monitor monitor;
    Modify modify(cnf, 1 + random.below(3), monitor);
    const auto [satisfiable, search] = dppsz(modify, independence);
    ASSERT_EQ(satisfiable, !naive::solutions(cnf).empty());
    if (!satisfiable) {
      ++unsatisfiable;
      continue;
    }
    ASSERT_TRUE(naive::isSolution(cnf, modify.formula().assignment()));
    ASSERT_EQ(modify.run(search.order(), search.bits()), Outcome::Solution);

    size_t fewest = n;
    Order identity(n);
    std::iota(identity.begin(), identity.end(), 0);
    for (const uint32_t solution : naive::solutions(cnf)) {
      const Assignment values = naive::assignmentOf(solution, n);
      Hash hash(n, independence);
      do {
        fewest = std::min(fewest, modify.follow(orderOf(hash, identity), values).size());
      } while (hash.advance());
    }
    ASSERT_EQ(search.round(), fewest);
  }
  EXPECT_GT(unsatisfiable, 20);
}

TEST(Dppsz, GivesTheSameAnswerWhenItPausesAfterEveryTry) {
  for (uint64_t seed = 0; seed < 60; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Cnf cnf = smallCnf(random, 7);
    Monitor monitor;
    Modify modify(cnf, 1, monitor);
    Dppsz straight(cnf.variables, {}, 2, cnf.variables);
    Dppsz paused = straight;
    uint64_t tries = UINT64_MAX;
    const Dppsz::Status expected = straight.run(modify, tries);
    Dppsz::Status status = Dppsz::Status::Paused;
    while (status == Dppsz::Status::Paused) {
      modify.run(straight.order(), {});  // as another instance would
      status = paused.run(modify, tries = 1);
    }
    EXPECT_EQ(status, expected);
    EXPECT_EQ(paused.triesByRound(), straight.triesByRound());
    EXPECT_EQ(paused.bits(), straight.bits());
  }
}

TEST(DppszGeneral, AgreesWithBruteForce) {
  int unsatisfiable = 0;
  int laterInstances = 0;
  for (uint64_t seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Cnf cnf = smallCnf(random, 10);
    Monitor monitor;
    Modify modify(cnf, 1 + random.below(3), monitor);
    const Decision result = dppszGeneral(modify, 1 + random.below(3));
    ASSERT_EQ(result.satisfiable, !naive::solutions(cnf).empty());
    ASSERT_TRUE(!result.satisfiable || naive::isSolution(cnf, modify.formula().assignment()));
    const auto left = static_cast<uint32_t>(cnf.variables - result.search.start().size());
    ASSERT_LE(result.search.round(), cutoff(3, left));
    unsatisfiable += result.satisfiable ? 0 : 1;
    laterInstances += result.search.start().empty() ? 0 : 1;
  }
  EXPECT_GT(unsatisfiable, 40);
  EXPECT_GT(laterInstances, 40);
}

TEST(Ppsz, ReportsATryThatReplays) {
  for (uint64_t seed = 0; seed < 60; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Cnf cnf = smallCnf(random, 6);
    Monitor monitor;
    Modify modify(cnf, 2, monitor);
    const PpszResult result = ppsz(modify, seed, 500);
    ASSERT_EQ(result.solution.has_value(), !naive::solutions(cnf).empty());
    if (!result.solution) continue;
    EXPECT_TRUE(naive::isSolution(cnf, *result.solution));
    EXPECT_EQ(modify.run(result.winner.order, result.winner.bits), Outcome::Solution);
    EXPECT_EQ(modify.formula().assignment(), *result.solution);
  }
}

TEST(ConstructA, MeetsLemma41) {
  int padded = 0;
  for (uint64_t seed = 0; seed < 150; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Cnf cnf = smallCnf(random, 8);
    const size_t solutions = naive::solutions(cnf).size();
    Monitor monitor;
    const GoodAssignment a = constructA(cnf, monitor);
    ASSERT_TRUE(a.solutions == solutions);
    if (solutions == 0) continue;
    ASSERT_EQ(a.literals.size(), std::ceil(std::log2(solutions)));
    ASSERT_EQ(naive::solutions(cnf, a.literals).size(), 1U);
    uint32_t variables = 0;
    for (const Lit lit : a.literals) variables |= 1U << lit.var();
    ASSERT_EQ(static_cast<size_t>(std::popcount(variables)), a.literals.size());
    for (size_t i = 0, before = solutions; i < a.left.size(); ++i) {
      const size_t left = naive::solutions(cnf, {&a.literals[0], &a.literals[i] + 1}).size();
      ASSERT_TRUE(a.left[i] == left);
      ASSERT_LE(2 * left, before);
      before = left;
    }
    padded += a.left.size() < a.literals.size() ? 1 : 0;
  }
  EXPECT_GT(padded, 10);
}

}  // namespace
}  // namespace perebor::ppsz
