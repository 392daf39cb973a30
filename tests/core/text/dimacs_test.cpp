#include "text/support.h"

namespace perebor {
namespace {

std::string weightsOf(std::string_view text) {
  const Instance instance = read(text);
  std::string all;
  for (const auto& [lit, weight] : *instance.weights) {
    all += std::to_string(lit.dimacs()) + ":" + toDecimal(weight.numerator) + "/" +
           toDecimal(weight.denominator) + " ";
  }
  return all;
}

TEST(Dimacs, UntidyFilesReadAsCleanOnes) {
  for (const char* text :
       {"p cnf 2 2\r1 -2 0\r2 0\r", "p\tcnf\t2\t2 1 -2 0 2 0",
        "p cnf 2 2\n+1\u00a0–2 0 c note\n2\n\x1a", "c\np cnf 2 2\n1\nc inside\n-2 0 2 0\n%\n0\n"}) {
    EXPECT_EQ(asRead(text), "(x1 | !x2) & x2") << text;
    EXPECT_EQ(warningsOf(text), "") << text;
  }
}

// Plain lines have a reader of their own, which a no-break space keeps from a line.
TEST(Dimacs, PlainLinesReadAsAnyOther) {
  const auto outcome = [](const std::string& text) {
    try {
      return asRead(text) + " " + std::to_string(read(text).warnings.size());
    } catch (const Error&) {
      return std::string("refused");
    }
  };
  std::string longLine;
  for (int i = 0; i < 257; ++i) longLine += "2 ";
  const std::vector<std::string> lines{"1 -12 0",
                                       " 1\t-2  0 \r",
                                       "007 -0",
                                       "1 00",
                                       "0",
                                       "1 13 0",
                                       "1 2",
                                       "1-2 0",
                                       "1 - 2 0",
                                       "1 0 2 0",
                                       "1 0x",
                                       "1 4294967297 0",
                                       longLine + "0",
                                       longLine.substr(2) + "0"};
  for (const char* header : {"p cnf 12 2\n", "3 4 0\n"}) {
    for (const std::string& first : lines) {
      for (const std::string& second : lines) {
        EXPECT_EQ(outcome(header + first + "\n" + second + "\n"),
                  outcome(header + ("\u00a0" + first) + "\n\u00a0" + second + "\n"))
            << first << " / " << second;
      }
    }
  }
}

TEST(Dimacs, TypedFormulasThatLookLikeIt) {
  for (const char* text : {"p or 1", "c", "c &\n1", "-1", "x1 & e", "p\n& cnf"}) {
    EXPECT_EQ(read(text).format, Format::Formula) << text;
  }
  EXPECT_EQ(read("c no header\ne 1 0\n1 0").format, Format::Qdimacs);
}

TEST(Dimacs, WeightsAreExact) {
  EXPECT_EQ(weightsOf("p cnf 2 0\nc p weight 1 2.5e-1 0\nc p weight -1 -6/4 0\n"
                      "C P WEIGHT 2 1E2\nc p weight -2 .10 0"),
            "1:1/4 -1:-3/2 2:100/1 -2:1/10 ");
  const char* lone = "p cnf 2 0\nc p weight -1 0.3 0\nc p weight 2 5 0";
  EXPECT_EQ(weightsOf(lone), "-1:3/10 1:7/10 2:5/1 ");
  EXPECT_TRUE(says(warningsOf(lone), "opposite literal has no weight"));
}

TEST(Dimacs, ProjectionsAddUp) {
  using Vars = std::vector<Var>;
  EXPECT_EQ(read("c p show 3 0\np cnf 3 0\nc p show 1 3 0").projection, (Vars{0, 2}));
  EXPECT_EQ(read("p cnf 3 0\nc p show 0").projection, Vars());
  EXPECT_EQ(read("c t mc\np cnf 2 0\nc p show 1 2 0").projection, std::nullopt);
}

TEST(Dimacs, LabelsNameVariablesDistinctly) {
  const Instance instance =
      read("c 4 variables\nc 1 Logging\nc 2 x3\nc 3 clauses follow\nc 4 Logging\nc 3 7\np cnf 4 0");
  EXPECT_EQ(instance.names, (std::vector<std::string>{"Logging", "x3_2", "", "Logging_4"}));
  EXPECT_EQ(asRead("c 1 Dark mode\nc 2 or\np cnf 2 1\n1 2 0"), "Dark_mode | or_");
}

TEST(Dimacs, WhatIsLeftOutGetsAWarning) {
  const Case kCases[] = {{"p cnf 1 1\nw 1 0.3\n1 0", "w lines are ignored"},
                         {"p cnf 2 1\n1 0\n% note\n2 0", "% ends a DIMACS file"},
                         {"p cnf 1 1\n1 0\n0", "empty clause"},
                         {"c t pmc\np cnf 1 0", "every variable is shown"},
                         {"p cnf 2 0\nc p show 1 0\nc p weight 2 3 0", "weights are ignored"},
                         {"% note\np cnf 1 0", "does not start with c"},
                         {"p cnf 1 0\np cnf 1 0", "repeated header"},
                         {"p cnf 1\n1 0", "number of clauses"},
                         {"p cnf 1 1 5\n1 0", "third number"},
                         {"p cnf 1 1\na 1 2 0\n1 0", "Variable 2 is ignored"}};
  for (const auto& [text, expected] : kCases) EXPECT_TRUE(says(warningsOf(text), expected)) << text;
}

TEST(Dimacs, WhatCannotBeHonouredIsRefused) {
  const Case kCases[] = {{"c t mc\np cnf 2 0\nc p show 1 0", "ask for pmc"},
                         {"c t pmc\np cnf 1 0\nc p weight 1 2 0", "ask for pwmc"},
                         {"c t amc-complex\np cnf 1 0", "not supported"},
                         {"p cnf 1 0\nc p weight 1 0,5 0", "not a weight"},
                         {"p cnf 1 0\nc p weight 1 1/0 0", "not a weight"},
                         {"p cnf 1 0\nc p weight 1 1e999999999 0", "limit"},
                         {"p cnf 1 0\nc p weight 1 2 0\nc p weight 1 3 0", "another weight"},
                         {"c p show 2 0\np cnf 1 0", "header declares 1"},
                         {"p cnf 2 0\na 1 0\nc p show 1 0", "quantified"},
                         {"p cnf 1 1\n1 0\np cnf 1 1\n-1 0", "second header"},
                         {"p cnf 2 1\n1, 2 0", "not a literal"},
                         {"p cnf 2 1\n1\nx2 0", "does not end with 0"},
                         {"p cnf 2 1\na 1 0\ne 2 1 0", "bound twice"},
                         {"p cnf 2 1\n1 0\na 2 0", "before the clauses"},
                         {"p cnf 2 1\nr 0.5 1 0", "not supported"},
                         {"p knf 2 1\n1 2 0", "p knf is not supported"}};
  for (const auto& [text, expected] : kCases)
    EXPECT_TRUE(says(errorOf(text).what(), expected)) << text;
  EXPECT_EQ(errorOf("p cnf 2000000000 1").fault(), Fault::Limit);
  EXPECT_EQ(errorOf("1 1000001 0").fault(), Fault::Limit);
}

}  // namespace
}  // namespace perebor
