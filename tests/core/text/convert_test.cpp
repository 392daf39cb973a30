#include "text/write/convert.h"

#include "qbf_oracle.h"
#include "text/source/names.h"
#include "text/support.h"

namespace perebor {
namespace {

Instance randomInstance(uint64_t seed, unsigned leaves) {
  Random random(seed);
  Instance instance;
  instance.names = {"x1",  "x100", "row_2",  "α",   "Ω3",   "größe", "in[0]", "out.q", "a-b", "_",
                    "let", "Let",  "q[i_1]", "a$_", "a@_b", "g1",    "or1",   "x_i",   "maj"};
  random.shuffle(instance.names);
  instance.variables = 1 + random.below(5);
  instance.names.resize(instance.variables);
  instance.root = oracle::randomFormula(
      instance.store, random, {instance.variables, 1 + random.below(leaves), true, 6, true});
  if (seed % 2 == 1) instance.prefix = oracle::randomPrefix(random, instance.variables);
  return instance;
}

bool sameTree(const Store& s, Formula f, const Store& t, Formula g) {
  if (s.kind(f) != t.kind(g) || s.arity(f) != t.arity(g)) return false;
  if (s.isTrivial(f)) return f.isConstant() ? f == g : s.lit(f) == t.lit(g);
  for (unsigned i = 0; i < s.arity(f); ++i) {
    if (!sameTree(s, s.child(f, i), t, t.child(g, i))) return false;
  }
  return s.table(f) == t.table(g);
}

// In how many ways the variables from `next` on extend `point` to a model.
unsigned extensions(const Cnf& cnf, Var next, uint64_t point) {
  for (const Clause clause : cnf.clauses) {
    bool possible = false;
    for (const Lit lit : clause) {
      possible |= lit.var() >= next || ((point >> lit.var() & 1) != 0) == lit.positive();
    }
    if (!possible) return 0;
  }
  if (next == cnf.variables) return 1;
  return extensions(cnf, next + 1, point) + extensions(cnf, next + 1, point | uint64_t{1} << next);
}

void expectSameModels(Instance& original, const Instance& clauses) {
  const Formula f = original.formula();
  ASSERT_TRUE(clauses.cnf->xors.empty());
  for (uint64_t point = 0; point >> original.variables == 0; ++point) {
    ASSERT_EQ(extensions(*clauses.cnf, original.variables, point),
              oracle::value(original.store, f, point) ? 1 : 0);
  }
}

void expectPrefixStart(const Instance& original, const Instance& again) {
  ASSERT_EQ(original.prefix.has_value(), again.prefix.has_value());
  for (size_t i = 0; again.prefix && i < again.prefix->size(); ++i) {
    const bool fresh = i >= original.variables;
    EXPECT_EQ((*again.prefix)[i].var, fresh ? i : (*original.prefix)[i].var);
    EXPECT_EQ((*again.prefix)[i].universal, !fresh && (*original.prefix)[i].universal);
  }
}

TEST(Convert, TypedTextReadsBackAsTheSameFormula) {
  for (uint64_t seed = 0; seed < 500; ++seed) {
    const Instance original = randomInstance(seed, 25);
    for (const Style style : {Style::Plain, Style::Latex}) {
      const std::string text = toTyped(original, style);
      SCOPED_TRACE(text);
      const Instance again = read(text);
      ASSERT_EQ(again.variables, original.variables);
      for (Var var = 0; var < again.variables; ++var) {
        EXPECT_EQ(keyOf(again.name(var)), keyOf(original.name(var)));
      }
      ASSERT_TRUE(sameTree(original.store, *original.root, again.store, *again.root));
      expectPrefixStart(original, again);
    }
  }
}

TEST(Convert, EachModelExtendsToOneModelOfTheClauses) {
  for (uint64_t seed = 0; seed < 500; ++seed) {
    Instance original = randomInstance(seed, 20);
    const std::string text = original.prefix ? toQdimacs(original) : toDimacs(original);
    SCOPED_TRACE(text);
    const Instance again = read(text);
    EXPECT_TRUE(again.warnings.empty());
    for (Var var = 0; var < original.variables; ++var) {
      EXPECT_EQ(again.name(var), original.name(var));
    }
    expectSameModels(original, again);
    expectPrefixStart(original, again);
  }
}

TEST(Convert, XorLinesOfAnyLength) {
  std::string line;
  for (const char* literal : {"", "1 ", "-2 ", "3 ", "4 ", "-5 ", "1 ", "6 ", "-3 ", "7 "}) {
    line += literal;
    Instance original = read("p cnf 7 2\n1 7 0\nx" + line + "0\n");
    expectSameModels(original, read(toDimacs(original)));
    EXPECT_EQ(asRead(toTyped(original, Style::Plain)),
              asRead("p cnf 7 2\n1 7 0\nx" + line + "0\n"));
  }
}

TEST(Convert, TypedClausesStayAsTheyAre) {
  Instance instance = read("(a | !b | a) & c & (a | !b | a) & (b -> c)");
  EXPECT_EQ(toDimacs(instance),
            "c 1 a\nc 2 b\nc 3 c\np cnf 3 4\n1 -2 1 0\n3 0\n1 -2 1 0\n-2 3 0\n");
}

TEST(Convert, ProjectionsAndWeightsAreKeptOrRefused) {
  const std::string text =
      "c t pwmc\np cnf 3 1\nc p show 1 3 0\nc p weight 1 0.025 0\nc p weight -1 -1/3 0\n1 2 0\n";
  Instance instance = read(text);
  EXPECT_EQ(toDimacs(instance), text);
  EXPECT_THROW(toQdimacs(instance), Error);
  EXPECT_THROW(toTyped(instance, Style::Plain), Error);
  Instance quantified = read("forall x: x");
  EXPECT_THROW(toDimacs(quantified), Error);
}

TEST(Convert, SharedAndDeepFormulasStayWithinTheLimits) {
  std::string doubling = "let d0 = g1 & 1;";
  for (int i = 1; i <= 60; ++i) {
    const std::string half = "d" + std::to_string(i - 1);
    doubling += "let d" + std::to_string(i) + " = (" + half + " | b) ^ " + half + ";";
  }
  for (const std::string& text : {doubling + "d60", repeated("a -> ", 12'000) + "b"}) {
    const Instance original = read(text);
    const Instance again = read(toTyped(original, Style::Plain));
    EXPECT_EQ(again.store.nodeCount(), original.store.nodeCount());
    EXPECT_EQ(writeFormula(again, *again.root, Style::Plain, 100'000),
              writeFormula(original, *original.root, Style::Plain, 100'000));
  }
  EXPECT_THROW(asRead(doubling + "d60"), Error);
}

}  // namespace
}  // namespace perebor
