#include <bit>
#include <sstream>

#include "oracle.h"
#include "text/reading.h"
#include "text/source/names.h"
#include "text/support.h"

namespace perebor {
namespace {

TEST(Typed, EverySpellingOfAnOperator) {
  const Case kOperators[] = {
      {R"(& && ∧ * · ⋅ /\ and AND \land \wedge \cdot \&)", "a & b"},
      {R"(^ ⊕ ⊻ xor Xor \oplus \veebar != ≠ \neq \not\equiv)", "a ^ b"},
      {R"(| || ∨ + \/ / or OR \lor \vee)", "a | b"},
      {R"(-> => –> --> → ⇒ ⟹ implies \to \rightarrow \Rightarrow \implies)", "!a | b"},
      {R"(<- ← \leftarrow)", "a | !b"},
      {R"(<-> <=> = == ↔ ⇔ ≡ iff IFF \leftrightarrow \iff \equiv)", "!a ^ b"}};
  for (const auto& [spellings, expected] : kOperators) {
    std::istringstream words(spellings);
    for (std::string word; words >> word;) EXPECT_EQ(asRead("a " + word + " b"), expected) << word;
  }
  for (const char* text :
       {"!a", "~a", "¬a", "-a", "−a", "NOT a", R"(\neg a)", R"(\lnot{a})", R"(\bar a)",
        R"(\overline{a})", "a'", "a’", "a′", "ā", "a\u0305", "!!!a"}) {
    EXPECT_EQ(asRead(text), "!a") << text;
  }
  for (const char* text : {"1", "True", "⊤", R"(\top)", "!0", "!FALSE", "¬⊥", R"(\neg\bot)"}) {
    EXPECT_EQ(asRead(text), "1") << text;
  }
}

TEST(Typed, PastedFromElsewhere) {
  const Case kCases[] = {
      {R"({\displaystyle (p\lor q)\land {\bar {x}}_{1}})", "(p | q) & !x1"},
      {R"(\[ \bigl(A \wedge B\bigr) \;\Rightarrow\; \lnot C. \])", "!A | !B | !C"},
      {R"(\begin{align*} & (a \lor b) \\ & \land c \end{align*})", "(a | b) & c"},
      {R"(\text{rain} \text{ and } \mathit{x}_1 \land \alpha_2)", "rain & x_1 & α_2"},
      {R"(a~\land~b)", "a & b"},
      {"a and not b or \\\n  c  # Python", "(a & !b) | c"},
      {"And(a, Or(b, Not(c)), Implies(a, b))", "a & (b | !c) & (!a | b)"},
      {"(a /* C */ && !b) || in[3]; // done", "(a & !b) | in[3]"},
      {"-- Haskell\n--a", "a"},
      {"（𝑥\u00a0∧\u200b 𝑦₁）", "x & y1"},
      {"[a + b](a + c)'(d)", "(a | b) & (!a & !c) & d"},
      {"x̄₁ ∨ x₂\u0304", "!x1 | !x2"}};
  for (const auto& [text, expected] : kCases) {
    EXPECT_EQ(asRead(text), expected) << text;
    EXPECT_EQ(warningsOf(text), "") << text;
  }
}

TEST(Typed, VariablesAreInDeclaredOrNaturalOrder) {
  using Names = std::vector<std::string>;
  EXPECT_EQ(read("x10 & x_2 & b & x_{10} & x₂ & x1").names, (Names{"b", "x1", "x_2", "x10"}));
  EXPECT_EQ(read("vars z, y, unused; y & z").names, (Names{"z", "y", "unused"}));
  EXPECT_EQ(read("x_{1,2} & x_1_2 & x_{12}").variables, 2);
  EXPECT_EQ(VariableFinder(read("a & x_2")).find("x₂"), 1);
  EXPECT_EQ(VariableFinder(read("a & x_2")).find("x3"), std::nullopt);
}

TEST(Typed, EverySpellingOfAPrefix) {
  for (const char* text :
       {"forall x exists y: x | y", "∀x ∃y. x | y", "∀x.∃y.x | y", "∀x∃y(x | y)", "#x ?y x | y",
        R"(∀x ∈ {0, 1} \exists y \in \{0,1\}: x | y)", "(∀x)(∃y)(x | y)",
        R"(\forall x\,\exists y\colon x \lor y)", "FORALL x, EXISTS y x | y"}) {
    EXPECT_EQ(readingOf(text, read(text), 99), "∀x ∃y. x ∨ y") << text;
  }
  const char* text = "forall x y: z | x";
  EXPECT_EQ(readingOf(text, read(text), 99), "∀x, y. z ∨ x");
  EXPECT_EQ(read(text).free, 1);
}

TEST(Typed, ReadingShowsTheGrouping) {
  const char* text = "let g = ATMOST(1; a, b); !(a & g & c) -> b -> a | b & c <-> d";
  EXPECT_EQ(readingOf(text, read(text), 200),
            "let g = atmost(1; a, b); (¬(a ∧ g ∧ c) → (b → (a ∨ (b ∧ c)))) ↔ d");
  EXPECT_EQ(readingOf(text, read(text), 33), "let g = atmost(1; a, b); (¬(a …");
}

TEST(Typed, CountingGatesOfAnyWidth) {
  for (int n = 1; n <= 9; ++n) {
    std::string inputs = "x1";
    for (int i = 2; i <= n; ++i) inputs += ", x" + std::to_string(i);
    const auto check = [&](const std::string& start, int least, int most) {
      const Instance instance = read(start + inputs + ")");
      for (unsigned point = 0; point >> n == 0; ++point) {
        const int ones = std::popcount(point);
        ASSERT_EQ(oracle::value(instance.store, *instance.root, point),
                  least <= ones && ones <= most)
            << start << inputs;
      }
    };
    for (int k = 0; k <= n + 1; ++k) {
      check("atleast(" + std::to_string(k) + "; ", k, n);
      check("atmost(" + std::to_string(k) + "; ", 0, k);
      check("exactly(" + std::to_string(k) + "; ", k, k);
    }
    if (n % 2 == 1) check("maj(", n / 2 + 1, n);
    check("nand(", 0, n - 1);
    check("nor(", 0, 0);
  }
}

TEST(Typed, WhatCouldMeanTwoThingsGetsAWarning) {
  const Case kCases[] = {{"a-b & c", "a-b is read as one variable"},
                         {"AB + CD", "product A·B"},
                         {"A.B | C", "product A·B"},
                         {"x1x2 + x3", "product x1·x2"},
                         {"ĀB | C", "one variable"},
                         {"a & а", "are two variables"},
                         {"é | e\u0301", "are two variables"},
                         {"p & T", "The constant is true"},
                         {"Y = a & b", "Y counts as a variable"},
                         {"a && b == c", "C or Python"},
                         {"a && b | c", "C or Python"},
                         {"not a & b", "C or Python"},
                         {"a == b == c", "chain of comparisons"},
                         {R"(a \land~b)", "it is a space"},
                         {R"(x^{1} \land y)", "superscript"},
                         {"#todo\na & b", "read as a quantifier"},
                         {"let g = a; b", "never used"}};
  for (const auto& [text, expected] : kCases) EXPECT_TRUE(says(warningsOf(text), expected)) << text;
  for (const char* text : {"rain + wet", "vars x, X; x | X", "a = b", "E & F", "a && (b == c)"}) {
    EXPECT_EQ(warningsOf(text), "") << text;
  }
}

TEST(Typed, FixesRepairTheText) {
  const Case kCases[] = {{"a & [b | c", "a & [b | c]"},
                         {"(a & b]", "(a & b)"},
                         {"a &", "a "},
                         {"a #note", "a # note"},
                         {"vars a; a & b", "vars a, b; a & b"},
                         {"f(a) = a & b", "f(a, b) = a & b"},
                         {"(a v b] ^ c", "(a v b) ^ c"},
                         {"vars a\na", "vars a;\na"},
                         {"atmost(1, a, b)", "atmost(1; a, b)"}};
  for (const auto& [text, expected] : kCases) {
    EXPECT_EQ(fixed(text, errorOf(text).diagnostics()[0]), expected);
    EXPECT_NO_THROW(read(expected)) << expected;
  }
}

TEST(Typed, NoFixWhereTheMeaningIsUnclear) {
  for (const char* text : {"rain wet", "a & | b", "a | b) & c", "(a | b & c", "2 & a", "p <> q"}) {
    EXPECT_FALSE(errorOf(text).diagnostics()[0].fix) << text;
  }
}

TEST(Typed, ErrorsNameTheirCause) {
  const Case kCases[] = {{"gate[e](a, b, c)", "wrong length"},
                         {"gate[e8](a, b)", "wrong length"},
                         {"gate[0](a, b, c, d, e, f, g)", "at most 6"},
                         {"gate[xy](a)", "hexadecimal"},
                         {"maj(a, b)", "odd number"},
                         {"ite(a, b)", "3 arguments"},
                         {"a -> b <- c", "both directions"},
                         {"(a & b)\u0305", "one-letter name"},
                         {"∀a ∃a. a", "bound twice"},
                         {"let g = g; g", "its own definition"},
                         {"let g = a; let g = b; g", "already defined"},
                         {"let f = g; let g = a; f", "already a variable"},
                         {R"(a \label{x \land b)", "never closed"},
                         {"a /* b", "never closed"}};
  for (const auto& [text, expected] : kCases)
    EXPECT_TRUE(says(errorOf(text).what(), expected)) << text;
}

TEST(Typed, PlacesCountUtf16Units) {
  const Diagnostic error = errorOf("% 😀\r\nα ∧\r𝑥 & & β").diagnostics()[0];
  EXPECT_EQ(error.line, 3);
  EXPECT_EQ(error.column, 6);
  EXPECT_EQ(error.from, 15);
  EXPECT_EQ(error.to, 16);
}

TEST(Typed, OnlyBracketsAreLimitedInDepth) {
  EXPECT_EQ(asRead(repeated("(", 10'000) + "a" + repeated(")", 10'000)), "a");
  const Error error = errorOf(repeated("(", 10'001) + "a");
  EXPECT_EQ(error.fault(), Fault::Limit);
  EXPECT_TRUE(says(error.what(), "10,000"));
  EXPECT_EQ(asRead(repeated("!", 20'000) + "a"), "a");
  const Instance chain = read(repeated("a -> ", 20'000) + "a");
  EXPECT_EQ(chain.store.size(*chain.root), 20'001);
  EXPECT_EQ(errorOf("atleast(3000; " + repeated("a, ", 6000) + "a)").fault(), Fault::Limit);
}

}  // namespace
}  // namespace perebor
