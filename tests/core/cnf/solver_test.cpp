#include "sat/solver.h"

#include <gtest/gtest.h>

#include "counting/cnf/solve_cnf.h"
#include "instances.h"
#include "sat/backbone.h"

namespace perebor::sat {
namespace {

// Near the threshold and with long clauses, so that even ten variables take many conflicts. The
// four after them are gates.
Cnf tightCnf(Random& random) {
  Cnf cnf;
  cnf.variables = 14;
  std::vector<Lit> clause;
  for (uint32_t left = 170 + random.below(60); left > 0; --left) {
    clause.clear();
    for (Var var = 0; var < 10; ++var) clause.emplace_back(var, random.bit());
    random.shuffle(clause);
    cnf.clauses.add(Clause(clause).first(left < 4 ? 3 : 5));
  }
  for (Var var = 10; var < cnf.variables; ++var) {
    instances::addGate(cnf, Lit(var, true), instances::randomClause(random, 2, 0, var),
                       random.below(16));
  }
  return cnf;
}

// Without the gates, which any assignment of their inputs extends to.
bool hasModel(const Cnf& tight) {
  Cnf inputs{10, {}, tight.xors};
  for (const Clause clause : tight.clauses) {
    if (std::all_of(clause.begin(), clause.end(), [](Lit lit) { return lit.var() < 10; }))
      inputs.clauses.add(clause);
  }
  return !instances::modelsOf(inputs).empty();
}

TEST(SolveCnf, AgreesWithEnumerationInShortTurns) {
  int longRuns[2] = {0, 0};  // without and with a model, that lasted until the simplification
  for (uint64_t seed = 0; seed < 300; ++seed) {
    Random random(seed);
    Cnf cnf = tightCnf(random);
    if (seed % 3 == 0) cnf.xors.add(instances::randomClause(random, 6, 0, 10));
    Monitor monitor;
    cnf::ModelSearch search(cnf, monitor, {.firstTurn = 2 + random.below(20), .waits = false});
    int turns = 1;
    while (!search.takeTurn()) ++turns;
    const std::optional<Assignment>& model = search.model();
    ASSERT_EQ(model.has_value(), hasModel(cnf)) << seed;
    ASSERT_TRUE(!model || (model->size() == cnf.variables && instances::satisfies(cnf, *model)))
        << seed;
    if (turns >= 3) ++longRuns[model ? 1 : 0];
  }
  EXPECT_GT(longRuns[0], 30);
  EXPECT_GT(longRuns[1], 30);
}

// Every order has a least element. It takes the focused mode, in the counter's solver too.
TEST(SolveCnf, RefutesTheOrderingPrinciple) {
  constexpr uint32_t kSize = 25;
  const auto less = [](uint32_t i, uint32_t j) { return Lit(kSize * i + j, true); };
  Cnf cnf;
  cnf.variables = kSize * kSize;
  for (uint32_t j = 0; j < kSize; ++j) {
    std::vector<Lit> below;
    for (uint32_t i = 0; i < kSize; ++i) {
      if (i == j) continue;
      below.push_back(less(i, j));
      cnf.clauses.add({~less(i, j), ~less(j, i)});
      for (uint32_t k = 0; k < kSize; ++k) {
        if (k != i && k != j) cnf.clauses.add({~less(i, j), ~less(j, k), less(i, k)});
      }
    }
    cnf.clauses.add(below);
  }
  Monitor monitor;
  EXPECT_FALSE(solveCnf(cnf, monitor).has_value());
  EXPECT_TRUE(countCnf(cnf, {}, {}, monitor).value.numerator == 0);
  EXPECT_LT(monitor.work(), 10'000'000U);
}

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

// It rules out models under changing assumptions, while it switches modes, forgets and applies
// facts every few conflicts.
TEST(Solver, AgreesWithEnumerationInAHurry) {
  uint64_t conflicts = 0;
  for (uint64_t seed = 0; seed < 150; ++seed) {
    Random random(seed);
    Cnf cnf = tightCnf(random);
    Monitor monitor;
    const Tuning tuning{
        random.bit(), 2 + random.below(20), 1, {1 + random.below(8), 0, random.below(4), 4}};
    Solver solver(cnf.variables, cnf.clauses, monitor, tuning);
    for (int call = 0; call < 8; ++call) {
      const std::vector<Lit> assumptions = instances::randomClause(random, random.below(3), 0, 10);
      const bool satisfiable = solver.solve(assumptions) == Verdict::Satisfiable;
      Cnf assumed = cnf;
      for (const Lit lit : satisfiable ? assumptions : solver.core()) {
        ASSERT_NE(std::find(assumptions.begin(), assumptions.end(), lit), assumptions.end());
        assumed.clauses.add({lit});
      }
      ASSERT_TRUE(satisfiable ? instances::satisfies(assumed, solver.model()) : !hasModel(assumed))
          << seed;
      if (!satisfiable) continue;
      std::vector<Lit> differs;
      for (Var var = 0; var < 10; ++var) differs.emplace_back(var, !solver.model()[var]);
      cnf.clauses.add(differs);
      solver.add(differs);
    }
    conflicts += solver.conflicts();
  }
  EXPECT_GT(conflicts, 4000U);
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
