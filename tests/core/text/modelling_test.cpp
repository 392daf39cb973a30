// Sets, definitions, ranges after a formula, sums and the checks, under the sanitizers.
#include "oracle.h"
#include "text/families.h"
#include "text/reading.h"
#include "text/support.h"

namespace perebor {
namespace {

const std::string kGraph = "param V = 1..4; param E = {(1,2), (2,3), (3,4), (4,1), (1,3)};\n";

uint64_t modelsOf(std::string_view text) {
  Instance instance = read(text);
  const Formula f = instance.formula();
  EXPECT_FALSE(readingOf(text, instance, 200).empty()) << text;
  return oracle::count(instance.store, f, instance.variables);
}

struct Counted {
  std::string text;
  uint64_t models;
};

TEST(Modelling, NewFormsAreReadQuietly) {
  const Counted kCases[] = {
      {kGraph + "x_u | x_v for (u, v) in E", 6},
      {kGraph + R"(\bigwedge_{e = (u,v) \in E} (x_u \lor x_v))", 6},
      {kGraph + R"(\sum_{e \in E : v \in e} x_e = 1 \quad \forall v \in V)", 2},
      {kGraph + "!x_u | !x_v for u, v in V if u < v and {u, v} not in E", 3},
      {kGraph + "or([x[v] for v in V], y)", 31},
      {kGraph + "atmost(|V| / 2; v in V: x_v)\nx_1", 4},
      {"param C = {red, green}; ExactlyOne(c in C: At(v, c)) for v in 1..2", 4},
      {"param S = {(i, i + 1) : i in 1..4 if i odd}; x_u ^ x_v for (u, v) in S", 4},
      {"or(i in ({1, 3, ..., 7} union {2}) intersect 1..5 minus {3}: x_i)", 7},
      {"or((a, b) in {0, 1}^2: x_{a,b})", 15},
      {"or(i in {5, 4, ..., 1}: x_i) & and(i in {}: y_i)", 31},
      {"let nb(a, b) = !a | !b; let both(i) = nb(x_i, y_i); both(1) & ... & both(3)", 27},
      {"let s_i = a_i ^ b_i for i in 1..2; s_1 & s_2", 4},
      {"R(i) := or(j in 1..2: q_{i,j})\nR(1) & R(2)", 9},
      {"x_i | x_j for i = 1, 2; j = 3, 4", 7},
      {"3a + 2b + 2c + d >= 4", 9},
      {"x + (1 - y) + z = 1", 3},
      {"a + b <= c", 4},
      {"sum(i in 1..8: i * x_i) <= 7", 19},
      {"x_1 + ... + x_3 - y_1 - ... - y_3 <= 0", 42},
      {R"(y \leftrightarrow \sum_{i=1}^3 x_i \ge 2)", 8}};
  for (const auto& [text, models] : kCases) {
    EXPECT_EQ(modelsOf(text), models) << text;
    for (const Diagnostic& warning : read(text).warnings) EXPECT_FALSE(warning.doubt) << text;
  }
}

TEST(Modelling, TheFirstFixGivesWhatWasMeant) {
  const Counted kCases[] = {{"and(i in 1..2: or(j in 1..3: qij))", 49},
                            {R"(\forall k \in \{0,1\}: a_k \lor b_k)", 9},
                            {"let c_i = a_i | b_i;\nand(i in 1..3: c_i)", 27},
                            {kGraph + R"(\bigwedge_{uv \in E} (x_u \lor x_v))", 6},
                            {kGraph + "param n = 4; or((m, n) in E: x_{mn})", 31},
                            {R"(\sum_{i=1}^6 ix_i \le 7)", 18},
                            {R"(\bigwedge_{i=1}^2 p_{i1} \vee p_{i2})", 9},
                            {"x_i | y_i, !x_i | !y_i for i in 1..2", 4},
                            {"x[1][2] & !x[1,2]", 0},
                            {R"(y_{11} \lor \dots \lor y_{31})", 7},
                            {"and(i, j, k in 1..3 if i != j != k: !(x_i & x_j & x_k))", 7},
                            {"x + y + z = 1", 3},
                            {"a = 1 & b = 0 & c = 1", 1},
                            {"x_i | y_i for i in 1..4 if i = 0 mod 2", 9}};
  for (const auto& [text, models] : kCases) {
    const Diagnostic doubt = read(text).warnings.at(0);
    EXPECT_TRUE(doubt.doubt) << text;
    EXPECT_EQ(modelsOf(fixed(text, doubt)), models) << text;
  }
}

TEST(Modelling, ASlipThatLeavesNoReadingIsMendedToo) {
  const Counted kCases[] = {{"x_v^1 | x_v^2 for v in 1..2", 9},
                            {R"(\sum_{k=1}^2 x_i^k = 1 \quad \forall i \in [2])", 4},
                            {"param n = 3; x_{1j} | x_{2j} | ... | x_{nj} for j in 1..2", 49},
                            {"param n = 3\na | x_n", 3},
                            {"x + y + z <= 1 (2)", 4}};
  for (const auto& [text, models] : kCases)
    EXPECT_EQ(modelsOf(fixed(text, errorOf(text).diagnostics()[0])), models) << text;
}

TEST(Modelling, ErrorsNameTheirCauseAndOfferNoWrongFix) {
  const Case kCases[] = {{"let f(i) = f(i + 1) & x_i; f(1)", "itself"},
                         {"x_{i,j} for j in 1..i for i in 1..2", "nor an index"},
                         {"x_i for some i in 1..2", "nor an index"},
                         {"x_i | x_j for i < j, i, j in 1..3", "two ranges"},
                         {"for i in 1..3: x_i", "after its formula"},
                         {kGraph + "or({u, v} in E: x_u) for v in V", "no order"},
                         {kGraph + "or(u in N(v): x_u) for v in V", "takes no arguments"},
                         {"param S_1 = {1, 2}; or(j in 1..1, i in S_j: x_i)", "takes no index"},
                         {"V = {1, 2}\nor(v in V: x_v)", "param S"},
                         {"x + y <= 1\nx, y \\in \\{0,1\\}", "0 or 1 already"},
                         {"0.5a + 0.5b >= 1", "whole numbers"},
                         {"x_1 - x_2 + ... - x_4 = 0", "same sign"},
                         {"param n = 5; p(n}a)", "do not match"},
                         {"3s < {} # c", "where a number should be"},
                         {"p < q", "not compared by size"},
                         {"x != 4", "never 4"}};
  for (const auto& [text, expected] : kCases) {
    const Diagnostic error = errorOf(text).diagnostics()[0];
    EXPECT_TRUE(says(error.message, expected)) << text;
    EXPECT_FALSE(error.fix) << text;
  }
}

TEST(Modelling, ReleasedTextsKeepTheirReading) {
  const Case kCases[] = {{"Pixy(1, 2)", "(x | !y) & (!x | y)"},
                         {"or(i, j in 1..1: xi)", "xi"},
                         {R"(param n = 2; \bar{qn} || p(n-1, 1))", "!qn | p1_1"},
                         {R"(\bigwedge_{i=1}^1 p_i \ne i)", "p1 ^ i"}};
  for (const auto& [text, expected] : kCases) EXPECT_EQ(asRead(text), expected) << text;
  EXPECT_EQ(asRead(fixed("Pixy(1, 2)", read("Pixy(1, 2)").warnings.at(0))), "Pixy1_2");
  EXPECT_EQ(asRead("!Pit(1, 1) & Breeze(1, 1)"), "!Pit1_1 & Breeze1_1");
}

TEST(Modelling, ALongTextIsCheckedOrSaysThatItIsNot) {
  const std::string comment = repeated("% a line of comment\n", 15'000);
  EXPECT_TRUE(says(warningsOf(comment + "or(j in 1..3: qj)"), "whatever j is"));
  EXPECT_TRUE(says(warningsOf(repeated("x[1] | ", 100'000) + "x_1"), "not checked"));
}

TEST(Modelling, WhatWouldPassALimitIsRefused) {
  for (const char* text :
       {"param S = {(i, j) : i in 1..100000, j in 1..100000}; a",
        "param S = 1..3000; param T = S * S; a", "x_i + x_j <= 1 for i, j in 1..1200"}) {
    EXPECT_EQ(errorOf(text).fault(), Fault::Limit) << text;
  }
}

TEST(Modelling, VariablesAreSummedUpByFamily) {
  const auto families = variableFamiliesOf(read("q_i & y_2 & or(i in 1..2, j in 1..3: q_{i,j})"));
  ASSERT_EQ(families.size(), 3);
  EXPECT_EQ(families[0].sizes, (std::vector<uint32_t>{2, 3}));
  EXPECT_EQ(families[1].name, "q_i");
  EXPECT_EQ(families[2].sizes, std::vector<uint32_t>{1});
}

}  // namespace
}  // namespace perebor
