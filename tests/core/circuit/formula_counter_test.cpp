#include <gtest/gtest.h>

#include <numeric>

#include "counting/auto.h"
#include "counting/circuit/search.h"
#include "counting/pairwise.h"
#include "formula/gates/recovery.h"
#include "formula/restriction.h"
#include "formula/tseitin.h"
#include "oracle.h"

namespace perebor {
namespace {

Formula mixedFormula(Store& store, Random& random, unsigned n, unsigned mostLeaves) {
  const unsigned leaves = 1 + random.below(mostLeaves);
  const bool xors = random.bit();
  const unsigned arity = random.below(3) == 0 ? 6 : 2;
  const Formula f =
      oracle::randomFormula(store, random, {n, leaves, xors, arity, random.below(4) == 0});
  if (random.below(4) != 0) return f;
  // A circuit: f feeds several gates.
  const Formula g = store.exclusiveOr(f, oracle::randomFormula(store, random, {n, 3}));
  const Formula h = store.disjunction(f, oracle::randomFormula(store, random, {n, 3, true}));
  return store.conjunction(store.disjunction(g, ~h), store.disjunction(h, store.conjunction(g, f)));
}

// Balanced, so that it does not simplify away.
Formula balancedFormula(Store& store, Random& random, const std::vector<Lit>& variables,
                        unsigned leaves, bool xors) {
  std::vector<Formula> nodes;
  for (size_t i = 0, last = 0; i < leaves; ++i) {
    last = (last + 1 + random.below(variables.size() - 1)) % variables.size();
    nodes.push_back(store.literal(variables[last] ^ random.bit()));
  }
  for (size_t i = 0; i + 1 < nodes.size(); i += 2) {
    constexpr Kind kKinds[] = {Kind::And, Kind::Or, Kind::Xor};
    nodes.push_back(store.binary(kKinds[random.below(xors ? 3 : 2)], nodes[i], nodes[i + 1]));
  }
  return nodes.back();
}

std::vector<Lit> firstVariables(unsigned n) {
  std::vector<Lit> variables;
  for (Var var = 0; var < n; ++var) variables.emplace_back(var, true);
  return variables;
}

TEST(Kernel, AgreesWithTheEvaluatorInBothModes) {
  Random random(1);
  Monitor monitor;
  Store store;
  Kernel plain(store);
  Kernel incremental(store, Kernel::Mode::Incremental);
  for (unsigned round = 0; round < 306; ++round) {
    const unsigned n = round < 300 ? 1 + round % 9 : 14;
    const Formula f = round < 300 ? mixedFormula(store, random, n, 30)
                                  : balancedFormula(store, random, firstVariables(n), 40, true);
    const uint64_t models = oracle::count(store, f, n);
    for (Kernel* kernel : {&plain, &incremental}) {
      const Kernel::Count count = kernel->count(f, monitor);
      ASSERT_EQ(count.models << (n - count.variables), models);
    }
  }
  for (unsigned round = 0; round < 100; ++round) {
    const Formula f = mixedFormula(store, random, 20, 120);
    ASSERT_EQ(incremental.count(f, monitor).models, plain.count(f, monitor).models);
  }
}

TEST(FormulaCounter, AgreesWithBruteForceOnEveryPath) {
  const FormulaSettings variants[] = {
      {.kernelVariables = 0},  // elimination
      {.cacheNodes = 8,
       .kernelVariables = 0,
       .tableEntries = 0,
       .planningShare = 1000},                     // branching, and evictions
      {.kernelVariables = 2, .tableEntries = 40},  // all three
      {.kernelVariables = 3, .plannedNodes = 0},   // no plans
      {.kernelVariables = 0, .plannedNodes = 9, .unplannedVariables = 5}};  // parts as clauses
  Random random(2);
  Monitor monitor;
  for (const FormulaSettings& settings : variants) {
    const unsigned rounds = settings.cacheNodes == 8 ? 1000 : 5000;
    for (unsigned batch = 0; batch < rounds / 20; ++batch) {
      Store store;
      Kernel kernel(store);
      FormulaCounter counter(store, monitor, settings);
      for (unsigned round = 0; round < 20; ++round) {
        const unsigned n = 3 + round % 8;
        const Formula f = mixedFormula(store, random, n, 24);
        const Kernel::Count expected = kernel.count(f, monitor);
        ASSERT_EQ(counter.shareOf(f).outOf(n), expected.models << (n - expected.variables));
      }
    }
  }
}

TEST(FormulaCounter, LargeCountsSurviveRenamingAndSplitOnAVariable) {
  Monitor monitor;
  Rewriter scratch;
  for (unsigned seed = 0; seed < 16; ++seed) {
    const unsigned n = 60 + 25 * seed;
    Store store;
    const auto count = [&](Formula f) { return countModels(store, f, n, monitor).value.numerator; };
    const auto build = [&](const std::vector<Lit>& variables) {
      Random random(seed);
      return balancedFormula(store, random, variables, 90 + 7 * seed, seed % 2 == 1);
    };
    std::vector<Lit> variables = firstVariables(n);
    const Formula f = build(variables);
    const BigInt models = count(f);

    Random random(seed);
    random.shuffle(variables);
    for (Lit& lit : variables) lit = lit ^ random.bit();
    EXPECT_EQ(count(build(variables)), models);
    const Lit x(store.lowestVariable(f), true);
    EXPECT_EQ(count(restricted(store, f, x, scratch)) + count(restricted(store, f, ~x, scratch)),
              2 * models);
    EXPECT_EQ(FormulaCounter(store, monitor, {.tableEntries = 1 << 13}).shareOf(f).outOf(n),
              models);
  }
}

// The clauses in another order, over renamed and flipped variables.
Cnf scrambled(const Cnf& cnf, Random& random) {
  std::vector<Lit> names = firstVariables(cnf.variables);
  random.shuffle(names);
  for (Lit& lit : names) lit = lit ^ random.bit();
  std::vector<size_t> order(cnf.clauses.size());
  std::iota(order.begin(), order.end(), 0);
  random.shuffle(order);
  Cnf result{cnf.variables, {}, {}};
  for (const size_t i : order) {
    std::vector<Lit> clause;
    for (const Lit lit : cnf.clauses[i]) clause.push_back(names[lit.var()] ^ !lit.positive());
    random.shuffle(clause);
    result.clauses.add(clause);
  }
  return result;
}

TEST(Recovery, KeepsTheCountOfAnyClauses) {
  Random random(3);
  Monitor monitor;
  for (unsigned round = 0; round < 4000; ++round) {
    Store store;
    FormulaCounter counter(store, monitor);
    // Short clauses over few variables form gates by accident, cyclic ones too.
    Cnf cnf{3 + round % 4, {}, {}};
    for (unsigned i = random.below(14); i > 0; --i) {
      std::vector<Lit> clause(2 + random.below(2));
      for (Lit& lit : clause) lit = Lit::fromCode(random.below(2 * cnf.variables));
      (random.below(20) == 0 ? cnf.xors : cnf.clauses).add(clause);
    }
    const RecoveredCircuit circuit = recoverCircuit(store, cnf);
    ASSERT_EQ(counter.shareOf(circuit.root).outOf(circuit.inputs),
              oracle::count(store, formulaOf(store, cnf), cnf.variables));
  }
}

TEST(Recovery, UndoesAScrambledTseitinEncoding) {
  Random random(4);
  Monitor monitor;
  for (unsigned round = 0; round < 60; ++round) {
    Store store;
    const Formula f = balancedFormula(store, random, firstVariables(8), 64, round % 2 == 1);
    const RecoveredCircuit circuit = recoverCircuit(store, scrambled(tseitin(store, f, 8), random));
    ASSERT_EQ(FormulaCounter(store, monitor).shareOf(circuit.root).outOf(circuit.inputs),
              oracle::count(store, f, 8));
    // Of about 50 variables. A gate with two equal inputs is an equivalence, and may be left as
    // one.
    EXPECT_LE(circuit.inputs, 9U);
  }
}

TEST(Auto, CountsADenseFormulaAsAFormulaEvenFromItsClauses) {
  Random random(5);
  Monitor monitor;
  Instance instance;
  const Formula f = balancedFormula(instance.store, random, firstVariables(22), 512, true);
  instance.cnf = scrambled(tseitin(instance.store, f, 22), random);
  instance.variables = instance.cnf->variables;
  const AutoCount count = countModels(instance, monitor);
  EXPECT_EQ(count.route, Route::Formula);
  EXPECT_EQ(count.value.numerator, Kernel(instance.store).count(f, monitor).models);
}

TEST(Pairwise, KeepsTheFunction) {
  Random random(12);
  constexpr unsigned kVariables = 5;
  for (unsigned round = 0; round < 1000; ++round) {
    Store store;
    const auto part = [&] {
      const auto leaves = static_cast<unsigned>(2 + random.below(4));
      return oracle::randomFormula(store, random, {kVariables, leaves, true, 4, false});
    };
    const Formula first = part();
    const Formula f = withoutConstants(store, store.conjunction(first, part()));
    const Formula clausal = withPairwiseClauses(store, f);
    for (uint64_t point = 0; point >> kVariables == 0; ++point)
      ASSERT_EQ(oracle::value(store, clausal, point), oracle::value(store, f, point)) << round;
  }
}

TEST(Auto, FindsAModelExactlyWhenThereIsOne) {
  Random random(6);
  Monitor monitor;
  for (unsigned round = 0; round < 306; ++round) {
    Instance instance;
    Store& store = instance.store;
    instance.variables = round < 300 ? 4 : 18;
    Formula f = round < 300 ? mixedFormula(store, random, 4, 12) : kTrue;
    // Many dense constraints leave a needle or nothing, which is hard to find by clause learning.
    for (unsigned i = 0; round >= 300 && i < 17; ++i) {
      const Formula a = balancedFormula(store, random, firstVariables(18), 32, true);
      f = store.conjunction(
          f, store.exclusiveOr(a, balancedFormula(store, random, firstVariables(18), 32, true)));
    }
    instance.root = f;
    const std::optional<Assignment> model = findModel(instance, monitor);
    ASSERT_EQ(model.has_value(), Kernel(store).count(f, monitor).models != 0);
    uint64_t point = 0;
    for (Var var = 0; model && var < instance.variables; ++var)
      point |= (*model)[var] ? 1U << var : 0;
    ASSERT_EQ(oracle::value(store, f, point), model.has_value());
  }
}

}  // namespace
}  // namespace perebor
