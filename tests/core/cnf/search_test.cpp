#include "counting/cnf/search.h"

#include <gtest/gtest.h>

#include "counting/cnf/plan.h"
#include "instances.h"
#include "sat/literals.h"

namespace perebor::cnf {
namespace {

bool holdsInAll(const std::vector<uint64_t>& models, Clause clause) {
  uint64_t variables = 0;
  uint64_t falsifying = 0;
  for (const Lit lit : clause) {
    variables |= uint64_t{1} << lit.var();
    falsifying |= uint64_t{lit.positive() ? 0U : 1U} << lit.var();
  }
  for (const uint64_t *model = models.data(), *end = model + models.size(); model != end; ++model) {
    if ((*model & variables) == falsifying) return false;
  }
  return true;
}

// Two switches, two or three blocks with many models, and a block that some settings of the
// switches refute, though not by unit propagation.
Cnf blocksWithATrap(Random& random) {
  Cnf cnf;
  cnf.variables = 2;
  const uint32_t blocks = 2 + random.below(2);
  const uint32_t trap = random.below(blocks);
  for (uint32_t block = 0; block < blocks; ++block) {
    const Var first = cnf.variables;
    const uint32_t size = 3 + random.below(2);
    cnf.variables += size;
    for (uint32_t i = 0; i < size; ++i)
      cnf.clauses.add(instances::randomClause(random, 3, first, size));
    if (block != trap) continue;
    const Lit switches[] = {Lit(0, random.bit()), Lit(1, random.bit())};
    for (uint32_t signs = 0; signs < 4; ++signs) {
      cnf.clauses.add(
          {switches[0], switches[1], Lit(first, signs < 2), Lit(first + 1, signs % 2 == 0)});
    }
  }
  // These tie the blocks together until the switch that is decided last is set.
  const Lit tie(0, random.bit());
  for (Var var = 3; var < cnf.variables; ++var) {
    cnf.clauses.add({tie, Lit(var - 1, random.bit()), Lit(var, random.bit())});
  }
  return cnf;
}

TEST(Plan, InsistsOnceTheSearchHasCostNearlyAsMuch) {
  Random random(1);
  const Problem problem = sat::problemOf(instances::banded(random, 40, 40, 80), Role::Plain);
  Monitor monitor;
  Plan plan(problem, monitor);
  const auto cost = static_cast<uint64_t>(plan.cost());
  EXPECT_FALSE(plan.insistAfter(cost / 100));
  EXPECT_FALSE(plan.guidance(plan.layout()).isStrict());
  EXPECT_TRUE(plan.insistAfter(cost));
  EXPECT_TRUE(plan.guidance(plan.layout()).isStrict());
  EXPECT_FALSE(plan.insistAfter(cost));  // or the search would start again at every turn
}

// Real lessons seldom spoil a cached count, so the search is taught the worst that it could learn:
// random clauses that follow from the formula, most of them only because of the trap.
TEST(Search, NoImpliedClauseSpoilsTheCache) {
  const CnfCountOptions options = instances::searchOnly();
  for (uint64_t seed = 0; seed < 1000; ++seed) {
    Random random(seed);
    const instances::Task task = instances::taskOf(random, blocksWithATrap(random), seed & 1);
    const uint32_t n = task.cnf.variables;
    const std::vector<uint64_t> models = instances::modelsOf(task.cnf);
    if (models.empty()) continue;
    Problem problem;
    problem.clauses = sat::normalized(task.cnf.clauses);
    problem.roles.assign(n, task.projection ? Role::Hidden : Role::Plain);
    for (const Var var : task.projection.value_or(std::vector<Var>()))
      problem.roles[var] = Role::Plain;
    Guidance switchesFirst{std::vector<uint32_t>(n, 2), Guidance::kDecisive};
    switchesFirst.depths[0] = 1;
    switchesFirst.depths[1] = 0;

    Monitor monitor;
    CnfCount statistics;
    Search search(problem, switchesFirst, options.cacheBytes, options, statistics, monitor);
    for (int i = 0; i < 24; ++i) {
      std::vector<Lit> clause = instances::randomClause(random, 2, 2 + random.below(n - 4), 3);
      for (const Var var : {0, 1}) clause.emplace_back(var, random.bit());
      if (sat::normalize(clause) && holdsInAll(models, clause)) search.teach(clause);
    }
    ASSERT_TRUE(search.run(UINT64_MAX) == instances::enumerated(task).numerator) << seed;
  }
}

}  // namespace
}  // namespace perebor::cnf
