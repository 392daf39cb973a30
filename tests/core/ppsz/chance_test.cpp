#include "ppsz/chance.h"

#include <gtest/gtest.h>

#include <cmath>

#include "naive.h"
#include "ppsz/derandomized/bound.h"
#include "ppsz/ppsz.h"

namespace perebor::ppsz {
namespace {

TEST(Chance, IsEquationOneOverAllOrders) {
  for (uint64_t seed = 0; seed < 40; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const uint32_t n = seed % 5;
    const unsigned tau = 1 + random.below(4);
    const Cnf cnf = naive::randomCnf(random, n, random.below(3 * n + 2), 3, seed % 2 == 0);
    Monitor monitor;
    Modify modify(cnf, tau, monitor);
    const Fraction chance = exactChance(modify);

    uint64_t successes = 0;
    uint64_t runs = 0;
    Order order(n);
    std::iota(order.begin(), order.end(), 0);
    do {
      runs += 1 << n;
      for (const uint32_t solution : naive::solutions(cnf)) {
        const unsigned guesses = naive::guesses(cnf, solution, order, tau);
        ASSERT_EQ(modify.follow(order, naive::assignmentOf(solution, n)).size(), guesses);
        successes += 1 << (n - guesses);
      }
    } while (std::next_permutation(order.begin(), order.end()));
    const uint64_t common = std::gcd(successes, runs);
    EXPECT_TRUE(chance.numerator == successes / common && chance.denominator == runs / common);
  }
}

TEST(Chance, LiesInMostEstimatedIntervals) {
  int inside = 0;
  for (uint64_t seed = 0; seed < 40; ++seed) {
    Random random(seed);
    const Cnf cnf = naive::randomCnf(random, 7, 24, 3, false);
    Monitor monitor;
    Modify modify(cnf, 2, monitor);
    const Fraction exact = exactChance(modify);
    const double chance =
        exact.numerator.convert_to<double>() / exact.denominator.convert_to<double>();
    const Estimate estimate = estimateChance(modify, seed, 400);
    EXPECT_LT(estimate.high - estimate.low, 0.1);
    if (estimate.low <= chance && chance <= estimate.high) ++inside;
  }
  EXPECT_GE(inside, 35);
}

TEST(Chance, HistogramCountsTheGuessesOfEachOrder) {
  // x₁ is forced, by two clauses or by what is left of one. x₂ is free.
  Cnf cnf{2, {}, {}};
  cnf.clauses.add({Lit(0, true), Lit(1, true)});
  cnf.clauses.add({Lit(0, true), Lit(1, false)});
  Monitor monitor;
  Modify strong(cnf, 2, monitor);
  EXPECT_EQ(guessHistogram(strong, {true, false}, 1, 100), (std::vector<uint64_t>{0, 100}));
  Modify weak(cnf, 1, monitor);
  const std::vector<uint64_t> histogram = guessHistogram(weak, {true, false}, 1, 1000);
  ASSERT_EQ(histogram.size(), 3U);
  EXPECT_EQ(histogram[1] + histogram[2], 1000U);
  EXPECT_NEAR(histogram[1], 500, 60);
}

TEST(Bound, HasThePapersValues) {
  EXPECT_NEAR(lambda(3), 2 - 2 * std::log(2), 1e-10);
  EXPECT_NEAR(lambda(4), 0.4452, 5e-5);
  EXPECT_NEAR(std::exp2(theorem1Exponent(3, 0)), 1.307, 5e-4);
  EXPECT_LT(std::exp2(theorem1Exponent(3, 1.0 / 480)), 1.328);
  EXPECT_GT(std::exp2(theorem1Exponent(3, 1.0 / 480)), 1.3275);
  EXPECT_NEAR(theorem1Exponent(3, 1), 1, 1e-12);
}

}  // namespace
}  // namespace perebor::ppsz
