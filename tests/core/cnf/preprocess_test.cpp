#include "sat/preprocess/preprocess.h"

#include <gtest/gtest.h>

#include "instances.h"
#include "sat/walker.h"

namespace perebor::sat {
namespace {

Problem problemOfTask(const instances::Task& task) {
  Problem problem = problemOf(task.cnf, task.projection ? Role::Hidden : Role::Plain);
  for (const Var var : task.projection.value_or(std::vector<Var>())) {
    problem.roles[var] = Role::Plain;
  }
  return problem;
}

// By enumeration, for a problem without weights.
BigInt answerOf(Problem problem) {
  instances::Task task{{problem.variables(), problem.clauses, {}}, std::vector<Var>()};
  for (Var var = 0; var < problem.variables(); ++var) {
    if (!problem.isHidden(var)) task.projection->push_back(var);
  }
  BigInt answer;
  problem.factor.times(instances::enumerated(task).numerator);
  problem.factor.addTo(answer);
  return answer;
}

TEST(Preprocess, SimplifyingDeeplyKeepsTheAnswer) {
  uint32_t removed = 0;
  for (uint64_t seed = 0; seed < 600; ++seed) {
    Random random(seed);
    const auto task = instances::taskOf(random, instances::circuit(random, 10), seed & 1);
    Problem problem = problemOfTask(task);
    Monitor monitor;
    simplifyDeeply(problem, seed % 4 < 2 ? UINT64_MAX : random.below(4000), monitor);
    ASSERT_TRUE(answerOf(problem) == instances::enumerated(task).numerator) << seed;
    removed += task.cnf.variables - problem.variables();
  }
  EXPECT_GT(removed, 2000U);
}

// x3 equals x0 by way of x1 and x2, which are free of it, so none of its own clauses shows that.
TEST(Preprocess, ASolverFindsADefinitionThatIsNotLocal) {
  Cnf cnf;
  cnf.variables = 4;
  instances::addGate(cnf, Lit(2, true), {Lit(0, true), Lit(1, true)}, 0b0110);
  instances::addGate(cnf, Lit(3, true), {Lit(2, true), Lit(1, true)}, 0b0110);
  Problem problem = problemOfTask({cnf, std::vector<Var>{0}});
  Monitor monitor;
  revealDefined(problem, monitor);
  EXPECT_TRUE(problem.isHidden(3));
  EXPECT_TRUE(findDefinitions(problem, UINT64_MAX, monitor));
  EXPECT_EQ(problem.roles, (std::vector{Role::Plain, Role::Hidden, Role::Hidden, Role::Defined}));
}

TEST(Preprocess, AChoiceOfOneAmongManyBecomesLinear) {
  constexpr uint32_t kChoices = 100;
  Cnf cnf;
  cnf.variables = kChoices;
  std::vector<Lit> any;
  for (Var var = 0; var < kChoices; ++var) {
    for (const Lit other : any) cnf.clauses.add({~other, Lit(var, false)});
    any.emplace_back(var, true);
  }
  cnf.clauses.add(any);
  Problem problem = problemOf(cnf, Role::Plain);
  Monitor monitor;
  groupExclusions(problem, kChoices, monitor);
  EXPECT_LT(problem.clauses.size(), 5 * kChoices);
  for (const Clause clause : problem.clauses) EXPECT_LT(clause.size(), 10U);
  const instances::Task grouped{{problem.variables(), problem.clauses, {}}};
  EXPECT_TRUE(instances::counted(grouped, instances::searchOnly()).value.numerator == kChoices);
}

TEST(Preprocess, EveryModelOfWhatIsLeftExtends) {
  uint32_t extended = 0;
  for (uint64_t seed = 0; seed < 500; ++seed) {
    Random random(seed);
    const Cnf cnf =
        seed % 2 == 0 ? instances::circuit(random, 30) : instances::banded(random, 24, 8, 90);
    Problem problem = problemOf(cnf, Role::Hidden);
    problem.extension.emplace(cnf.variables);
    Monitor monitor;
    simplify(problem, monitor);
    if (problem.refuted() || problem.variables() > 10) continue;
    for (const uint64_t bits : instances::modelsOf({problem.variables(), problem.clauses, {}})) {
      Assignment model;
      for (Var var = 0; var < problem.variables(); ++var) model.push_back((bits >> var & 1) != 0);
      ASSERT_TRUE(instances::satisfies(cnf, problem.extension->extend(model))) << seed;
      ++extended;
    }
  }
  EXPECT_GT(extended, 200U);
}

TEST(Walker, FindsAModelOnlyIfThereIsOne) {
  for (uint64_t seed = 0; seed < 100; ++seed) {
    Random random(seed);
    Cnf cnf = instances::banded(random, 10, 10, 70);
    cnf.clauses = normalized(cnf.clauses);
    Monitor monitor;
    Assignment values(cnf.variables);
    const bool found = Walker(cnf.variables, cnf.clauses, monitor).improve(values, 3000);
    ASSERT_EQ(found, !instances::modelsOf(cnf).empty()) << seed;
    ASSERT_EQ(found, instances::satisfies(cnf, values)) << seed;
  }
}

}  // namespace
}  // namespace perebor::sat
