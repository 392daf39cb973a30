#include "counting/cnf/count_cnf.h"

#include <gtest/gtest.h>

#include "instances.h"

namespace perebor::instances {
namespace {

Cnf cnfOf(uint32_t variables, const std::vector<std::vector<int>>& clauses) {
  Cnf cnf;
  cnf.variables = variables;
  for (const std::vector<int>& numbers : clauses) {
    std::vector<Lit> clause;
    clause.reserve(numbers.size());
    for (const int number : numbers) clause.push_back(Lit::fromDimacs(number));
    cnf.clauses.add(clause);
  }
  return cnf;
}

TEST(CountCnf, WorkedExample) {
  Task task{cnfOf(4, {{1, 2}, {-1, 3}})};
  EXPECT_EQ(toDecimal(counted(task).value.numerator), "8");
  task.projection = {1, 2};
  EXPECT_EQ(toDecimal(counted(task).value.numerator), "3");
  // x2 x3 may be 01, 10 or 11: 1 · 1/2 + 3/10 · 1 + 3/10 · 1/2. The weight of x1 is hidden.
  task.weights = {{Lit(1, true), {3, 10}}, {Lit(2, true), {1, 2}}, {Lit(0, true), {7, 1}}};
  const Fraction value = counted(task).value;
  EXPECT_EQ(toDecimal(value.numerator) + "/" + toDecimal(value.denominator), "19/20");
}

TEST(CountCnf, DegenerateFormulas) {
  for (const CnfCountOptions& options : {CnfCountOptions{}, searchOnly()}) {
    EXPECT_TRUE(counted({cnfOf(0, {})}, options).value.numerator == 1);
    EXPECT_TRUE(counted({cnfOf(0, {{}})}, options).value.numerator == 0);
    EXPECT_TRUE(counted({cnfOf(200, {{1, -1}})}, options).value.numerator == powerOfTwo(200));
    EXPECT_TRUE(counted({cnfOf(3, {{1, 2}}), std::vector<Var>{}}, options).value.numerator == 1);
  }
}

// The seed's low bits make a task plain, projected, weighted or both.
TEST(CountCnf, AgreesWithEnumeration) {
  for (uint64_t seed = 0; seed < 20'000; ++seed) {
    Random random(seed);
    const Task task = taskOf(random, mixedCnf(random, 1 + random.below(10)), seed);
    ASSERT_TRUE(equal(counted(task, randomOptions(random)).value, enumerated(task))) << seed;
  }
}

TEST(CountCnf, AgreesWithEnumerationWhileLearningAndEvicting) {
  CnfCount total;
  for (uint64_t seed = 0; seed < 1400; ++seed) {
    Random random(seed);
    const Task task = taskOf(random, switchedBlocks(random, 2, 4 + random.below(2)), seed);
    CnfCountOptions options = searchOnly();
    options.cacheBytes = 256U << random.below(8);
    options.forgetEvery = random.below(3);
    if (random.bit()) options.hashMask = 0;  // so that only the keys tell components apart
    const CnfCount count = counted(task, options);
    ASSERT_TRUE(equal(count.value, enumerated(task))) << seed;
    total.conflicts += count.conflicts;
    total.cacheHits += count.cacheHits;
  }
  EXPECT_GT(total.conflicts, 2000U);
  EXPECT_GT(total.cacheHits, 1000U);
}

// Gates that nothing reads any more are closed as blocked, while the propagator still has them.
TEST(CountCnf, AgreesWithEnumerationOnProjectedCircuits) {
  uint64_t cacheHits = 0;
  for (uint64_t seed = 0; seed < 800; ++seed) {
    Random random(seed);
    const Task task = taskOf(random, circuit(random, 12), seed | 1);
    CnfCountOptions options = seed % 2 == 0 ? searchOnly() : randomOptions(random);
    const CnfCount count = counted(task, options);
    ASSERT_TRUE(equal(count.value, enumerated(task))) << seed;
    cacheHits += count.cacheHits;
  }
  EXPECT_GT(cacheHits, 100U);
}

// Enough conflicts for the search to skip components, and for the solver and the search to take
// turns.
TEST(CountCnf, AgreesWithEnumerationOnTightFormulas) {
  for (uint64_t seed = 0; seed < 12; ++seed) {
    Random random(seed);
    Cnf cnf;
    cnf.variables = 14;
    for (int i = 0; i < 1000; ++i) {
      std::vector<Lit> clause;
      for (Var var = 0; var < cnf.variables; ++var) clause.emplace_back(var, random.bit());
      random.shuffle(clause);
      cnf.clauses.add(Clause(clause).first(7));
    }
    const Task tight = taskOf(random, cnf, seed);
    CnfCountOptions options = searchOnly();
    options.backbone = seed >= 8;
    options.firstTurn = 1000;
    const CnfCount count = counted(tight, options);
    ASSERT_TRUE(equal(count.value, enumerated(tight))) << seed;
    EXPECT_GT(count.conflicts, 50U) << seed;
  }
}

Task tooLargeToEnumerate(Random& random, uint64_t seed) {
  if (seed % 3 == 0) return taskOf(random, mixedCnf(random, 36), seed);
  Task task = taskOf(random, banded(random, 90, 8, 220), seed & 2);
  if (seed % 3 == 1) task.cnf.clauses.add(randomClause(random, 5, 0, 90));
  return task;
}

TEST(CountCnf, IgnoresNamesSignsAndOrder) {
  int nonzero = 0;
  for (uint64_t seed = 0; seed < 36; ++seed) {
    Random random(seed);
    const Task task = tooLargeToEnumerate(random, seed);
    const Fraction value = counted(task).value;
    CnfCountOptions options;
    options.preprocess = random.bit();
    ASSERT_TRUE(equal(counted(disguised(random, task), options).value, value)) << seed;
    nonzero += value.numerator != 0 ? 1 : 0;
  }
  EXPECT_GT(nonzero, 15);
}

TEST(CountCnf, IsTheSumOverAVariable) {
  for (uint64_t seed = 100; seed < 124; ++seed) {
    Random random(seed);
    const Task task = tooLargeToEnumerate(random, seed);
    const Var var = task.projection ? task.projection->at(0) : random.below(task.cnf.variables);
    Fraction sum;
    for (const bool value : {false, true}) {
      Task half = task;
      half.cnf.clauses.add({Lit(var, value)});
      const Fraction part = counted(half).value;
      sum = {sum.numerator * part.denominator + part.numerator * sum.denominator,
             sum.denominator * part.denominator};
    }
    ASSERT_TRUE(equal(sum, counted(task).value)) << seed;
  }
}

TEST(CountCnf, CountsPermutations) {
  EXPECT_TRUE(counted({pigeonhole(8, 8)}).value.numerator == 40320);
  EXPECT_TRUE(counted({pigeonhole(9, 8)}, searchOnly()).value.numerator == 0);
}

TEST(CountCnf, SolvesLinearSystemsWithoutSearch) {
  Random random(1);
  Task task;
  task.cnf.variables = 300;
  // Row i is the first to hold variable i, so the rank is 200.
  for (Var var = 0; var < 200; ++var) {
    std::vector<Lit> line = randomClause(random, 40, var + 1, 299 - var);
    line.emplace_back(var, true);
    task.cnf.xors.add(line);
  }
  const CnfCount count = counted(disguised(random, task));
  EXPECT_TRUE(count.value.numerator == powerOfTwo(100));
  EXPECT_EQ(count.nodes, 1U);
}

TEST(CountCnf, CountsALongClause) {
  Task task;
  task.cnf.variables = 700;
  std::vector<Lit> clause;
  for (Var var = 0; var < 700; ++var) clause.emplace_back(var, var % 3 == 0);
  task.cnf.clauses.add(clause);
  EXPECT_TRUE(counted(task).value.numerator == powerOfTwo(700) - 1);
  task.projection = {0, 1, 650};
  EXPECT_TRUE(counted(task, searchOnly()).value.numerator == 8);
}

TEST(CountCnf, HalvesALongChain) {
  constexpr uint32_t kLength = 5000;
  Task task;
  task.cnf.variables = kLength;
  BigInt fibonacci[2] = {1, 2};
  for (Var var = 1; var < kLength; ++var) {
    task.cnf.clauses.add({Lit(var - 1, true), Lit(var, true)});
    fibonacci[(var + 1) % 2] += fibonacci[var % 2];
  }
  Monitor monitor;
  EXPECT_TRUE(countCnf(task.cnf, {}, {}, monitor).value.numerator == fibonacci[kLength % 2]);
  EXPECT_LT(monitor.work(), uint64_t{kLength} * kLength / 8);
}

TEST(CountCnf, ReportsProgressAndStopsWhenTold) {
  struct Stop {};
  Random random(1);
  const Cnf hard = banded(random, 200, 200, 500);
  std::vector<Progress> reports;
  Monitor monitor([&](const Progress& progress) {
    reports.push_back(progress);
    if (reports.size() == 12) throw Stop();
  });
  EXPECT_THROW(countCnf(hard, {}, {}, monitor), Stop);
  for (size_t i = 1; i < reports.size(); ++i) {
    EXPECT_GE(reports[i].share, reports[i - 1].share);
    EXPECT_GE(reports[i].nodes, reports[i - 1].nodes);
  }
  EXPECT_GT(reports.back().share, 0);
  EXPECT_LT(reports.back().share, 0.01);
}

}  // namespace
}  // namespace perebor::instances
