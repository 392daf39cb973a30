#include "sat/solver.h"

#include <gtest/gtest.h>

#include "counting/cnf/solve_cnf.h"
#include "instances.h"
#include "sat/backbone.h"

namespace perebor::sat {
namespace {

TEST(SolveCnf, AgreesWithEnumeration) {
  for (uint64_t seed = 0; seed < 2000; ++seed) {
    Random random(seed);
    const Cnf cnf = instances::mixedCnf(random, 1 + random.below(10));
    Monitor monitor;
    const std::optional<Assignment> model = solveCnf(cnf, monitor);
    ASSERT_EQ(model.has_value(), !instances::modelsOf(cnf).empty()) << seed;
    ASSERT_TRUE(!model || (model->size() == cnf.variables && instances::satisfies(cnf, *model)));
  }
}

// Far beyond resolution. The last row is the sum of the others, with the right or the wrong parity.
TEST(SolveCnf, SolvesDenseLinearSystems) {
  for (const bool consistent : {true, false}) {
    Random random(1);
    Cnf cnf;
    cnf.variables = 120;
    std::vector<Lit> sum;
    for (Var var = 0; var < 101; ++var) {
      std::vector<Lit> line = instances::randomClause(random, 20, var + 1, 119 - var);
      line.emplace_back(var, true);
      cnf.xors.add(line);
      sum.insert(sum.end(), line.begin(), line.end());
    }
    sum[0] = sum[0] ^ !consistent;
    cnf.xors.add(sum);
    Monitor monitor;
    const std::optional<Assignment> model = solveCnf(cnf, monitor);
    ASSERT_EQ(model.has_value(), consistent);
    EXPECT_TRUE(!model || instances::satisfies(cnf, *model));
  }
}

TEST(SolveCnf, RefutesPigeonholesThroughTheCounter) {
  Monitor monitor;
  EXPECT_FALSE(solveCnf(instances::pigeonhole(10, 9), monitor).has_value());
  EXPECT_LT(monitor.work(), 20'000'000U);
}

TEST(Solver, AnswersUnderAssumptionsAgainAndAgain) {
  for (uint64_t seed = 0; seed < 150; ++seed) {
    Random random(seed);
    Cnf cnf = instances::banded(random, 12, 12, 50);
    Monitor monitor;
    Solver solver(cnf.variables, cnf.clauses, monitor);
    for (int call = 0; call < 6; ++call) {
      const std::vector<Lit> assumptions = instances::randomClause(random, random.below(4), 0, 12);
      Cnf assumed = cnf;
      for (const Lit lit : assumptions) assumed.clauses.add({lit});
      const bool satisfiable = solver.solve(assumptions) == Verdict::Satisfiable;
      ASSERT_EQ(satisfiable, !instances::modelsOf(assumed).empty()) << seed;
      ASSERT_TRUE(!satisfiable || instances::satisfies(assumed, solver.model())) << seed;
      if (!satisfiable) {
        Cnf cored = cnf;
        for (const Lit lit : solver.core()) {
          ASSERT_NE(std::find(assumptions.begin(), assumptions.end(), lit), assumptions.end());
          cored.clauses.add({lit});
        }
        ASSERT_TRUE(instances::modelsOf(cored).empty()) << seed;
      }
      if (call == 2) cnf.variables = solver.addVariable() + 1;
      const std::vector<Lit> clause = instances::randomClause(random, 2, 0, cnf.variables);
      cnf.clauses.add(clause);
      solver.add(clause);
    }
  }
}

TEST(Solver, GrantsWishesInOrder) {
  Clauses clauses;
  clauses.add({Lit(0, false), Lit(1, false)});
  Monitor monitor;
  Solver solver(3, clauses, monitor);
  solver.wish(std::vector{Lit(1, true), Lit(0, true), Lit(2, true)});
  ASSERT_EQ(solver.solve(), Verdict::Satisfiable);
  EXPECT_EQ(solver.model(), (Assignment{false, true, true}));
  ASSERT_EQ(solver.solve(std::vector{Lit(0, true)}), Verdict::Satisfiable);
  EXPECT_EQ(solver.model(), (Assignment{true, false, true}));
}

TEST(Solver, StopsAtItsBudgetAndGoesOn) {
  const Cnf cnf = instances::pigeonhole(8, 7);
  Monitor monitor;
  Solver solver(cnf.variables, cnf.clauses, monitor);
  EXPECT_EQ(solver.solve({}, 50), Verdict::Unknown);
  EXPECT_EQ(solver.conflicts(), 50U);
  EXPECT_EQ(solver.solve(), Verdict::Unsatisfiable);
}

TEST(Backbone, IsWhatAllModelsShare) {
  for (uint64_t seed = 0; seed < 300; ++seed) {
    Random random(seed);
    const Cnf cnf = instances::banded(random, 10, 10, 50);
    const std::vector<uint64_t> models = instances::modelsOf(cnf);
    Monitor monitor;
    Backbone backbone(cnf.variables, cnf.clauses, monitor);
    while (!backbone.isComplete()) backbone.advance(monitor.work() + 20);
    ASSERT_EQ(backbone.verdict() == Verdict::Unsatisfiable, models.empty()) << seed;
    if (models.empty()) continue;
    uint64_t shared = 1023;
    for (const uint64_t model : models) shared &= ~(model ^ models[0]);
    uint64_t found = 0;
    for (const Lit lit : backbone.literals()) {
      found |= uint64_t{1} << lit.var();
      ASSERT_EQ(lit.positive(), (models[0] >> lit.var() & 1) != 0) << seed;
    }
    ASSERT_EQ(found, shared) << seed;
  }
}

}  // namespace
}  // namespace perebor::sat
