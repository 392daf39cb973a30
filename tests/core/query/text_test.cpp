#include "qbf_oracle.h"
#include "query/asking.h"
#include "query/samples.h"
#include "text/read.h"

namespace perebor {
namespace {

// Whether a text has the sample's function, whichever of the variables it mentions.
testing::AssertionResult means(const std::string& text, const Sample& sample,
                               Options options = {}) {
  const Json table = call("truthTable", text, options);
  if (table.has("error")) return testing::AssertionFailure() << text << " gives " << table;
  const std::vector<Json> names = table["names"].items();
  const std::string values = table["values"].text();
  for (const uint32_t point : sample.points()) {
    size_t row = 0;
    for (const Json& name : names) row = 2 * row + (point >> varOf(name.text()) & 1);
    if ((values.at(row) == '1') != sample.table[point]) {
      return testing::AssertionFailure() << text << " is wrong at " << rowOf(point, sample.n);
    }
  }
  return testing::AssertionSuccess();
}

TEST_F(EachQuery, read) {
  for (const Sample& sample : formulas({1, 40, 6})) {
    const Json result = ask(sample.text);
    ASSERT_EQ(result["variables"], sample.n);
    ASSERT_EQ(result["names"][sample.n - 1], "x" + std::to_string(sample.n));
    ASSERT_TRUE(means(result["readAs"].text(), sample));
  }
  for (const Sample& sample : cnfs({1, 20, 6})) {
    const Json result = ask(sample.text);
    ASSERT_EQ(result["format"], "dimacs");
    ASSERT_EQ(result["clauses"], sample.cnf.clauses.size());
  }
  const std::string indexed = "param n = 2;\nor(i in 1..n: x_i)";
  const Json wider = ask(indexed, {{"params", Value::object({{"n", 10}})}});
  EXPECT_EQ(wider["variables"], 10);
  EXPECT_EQ(wider["settled"], "param n = 10;\nor(i in 1..n: x_i)");
  EXPECT_EQ(ask(indexed, {{"params", Value::object({{"m", 1}})}})["error"]["kind"], "usage");
  const std::string circuit =
      "INPUT(a)\nINPUT(b)\nOUTPUT(y)\nOUTPUT(z)\ny = AND(a, b)\nz = OR(a, b)\n";
  EXPECT_EQ(call("count", ask(circuit, {{"output", "z"}})["settled"].text())["count"], 3);
}

TEST_F(EachQuery, decode) {
  EXPECT_EQ(ask("\xef\xbb\xbfp ∧ q")["text"], "p ∧ q");
  EXPECT_EQ(ask(std::string("\xff\xfep\0\x27\x22q\0", 8))["text"], "p∧q");
  EXPECT_EQ(ask(std::string("\xfe\xff\0p\x22\x27\0q", 8))["text"], "p∧q");
}

TEST_F(EachQuery, convert) {
  for (const auto& samples : {formulas({2, 30, 6}), cnfs({2, 15, 6})}) {
    for (const Sample& sample : samples) {
      for (const char* to : {"formula", "latex"}) {
        ASSERT_TRUE(means(ask(sample.text, {{"to", to}})["text"].text(), sample));
      }
      const std::string dimacs = ask(sample.text, {{"to", "dimacs"}})["text"].text();
      ASSERT_EQ(call("count", dimacs)["count"], sample.models().size());
    }
  }
  for (const Sample& game : games({2, 20, 6})) {
    for (const char* to : {"formula", "latex", "qdimacs"}) {
      const std::string text = ask(game.text, {{"to", to}})["text"].text();
      ASSERT_EQ(call("qbf", text)["value"], game.gameValue({}));
    }
  }
}

TEST_F(EachQuery, families) {
  const Json families = ask("")["families"];
  const Json released = Json::vectors("families");
  ASSERT_EQ(families.size(), released.size());
  for (const Json& family : families.items()) {
    ASSERT_TRUE(released.has(family["name"].text())) << family;
    for (const Json& dial : family["parameters"].items()) {
      ASSERT_LE(dial["least"].number(), dial["initial"].number()) << family;
      ASSERT_LE(dial["initial"].number(), dial["most"].number()) << family;
    }
  }
}

// Each family at every n that the oracle can afford.
TEST_F(EachQuery, generate) {
  const Json released = Json::vectors("families");
  for (const std::string& name : released.value().keys()) {
    unsigned checked = 0;
    for (int n = 1; n <= 8; ++n) {
      const Json made = ask(name, {{"n", n}, {"seed", n}});
      if (made.has("error")) {
        ASSERT_EQ(made["error"]["kind"], "usage");
        continue;
      }
      const std::string text = made["text"].text();
      Instance instance = read(text);
      if (instance.variables > 10) break;
      const Formula f = instance.formula();
      if (instance.prefix) {
        ASSERT_EQ(call("qbf", text)["value"],
                  oracle::gameValue(instance.store, f, *instance.prefix));
      } else {
        ASSERT_EQ(call("count", text)["count"],
                  oracle::count(instance.store, f, instance.variables));
      }
      ++checked;
    }
    ASSERT_GT(checked, 0U);
  }
}

TEST(Notations, EachSpellingOfTheConnectivesHasTheSameMeaning) {
  for (const Spelling& spelling : std::vector<Spelling>{{"!", " && ", " || "},
                                                        {"not ", " and ", " or "},
                                                        {"¬", " ∧ ", " ∨ "},
                                                        {"~", " /\\ ", " \\/ "},
                                                        {"\\neg ", " \\land ", " \\lor "},
                                                        {"~", " * ", " + "},
                                                        {"~", " & ", " v "}}) {
    for (const Sample& sample : formulas({3, 15, 6}, Gates::DeMorgan, spelling)) {
      ASSERT_TRUE(means(sample.body, sample));
    }
  }
}

TEST(Notations, ClauseSetsAndMintermsMeanWhatTheyList) {
  for (const Sample& sample : cnfs({4, 30, 5})) {
    std::string sets;
    std::string lists;
    for (const Clause clause : sample.cnf.clauses) {
      for (const Lit& lit : clause) {
        const bool first = &lit == clause.data();
        sets += std::string(first ? ", {" : ", ") + (lit.positive() ? "x" : "¬x");
        sets += std::to_string(lit.var() + 1);
        lists += (first ? ", [" : ", ") + std::to_string(lit.dimacs());
      }
      sets += "}";
      lists += "]";
    }
    ASSERT_TRUE(means("{" + sets.substr(2) + "}", sample));
    ASSERT_TRUE(means("[" + lists.substr(2) + "]", sample));

    // The first argument is a minterm's highest bit.
    std::string head = "F(x" + std::to_string(sample.n);
    for (unsigned i = sample.n - 1; i > 0; --i) head += ",x" + std::to_string(i);
    for (const bool value : {true, false}) {
      std::string terms;
      for (const uint32_t point : sample.points()) {
        if (sample.table[point] == value) terms += "," + std::to_string(point);
      }
      if (terms.empty()) continue;
      ASSERT_TRUE(means(head + (value ? ") = Σm(" : ") = ΠM(") + terms.substr(1) + ")", sample));
    }
  }
}

struct BigGate {
  const char* opening;
  const char* latex;
  bool (*value)(unsigned trues, unsigned inputs);
};

constexpr BigGate kBigGates[] = {
    {"and(", "\\bigwedge", [](unsigned trues, unsigned inputs) { return trues == inputs; }},
    {"or(", "\\bigvee", [](unsigned trues, unsigned) { return trues > 0; }},
    {"xor(", "\\bigoplus", [](unsigned trues, unsigned) { return trues % 2 == 1; }},
    {"atmost(1; ", nullptr, [](unsigned trues, unsigned) { return trues <= 1; }},
    {"atleast(2; ", nullptr, [](unsigned trues, unsigned) { return trues >= 2; }},
    {"exactly(1; ", nullptr, [](unsigned trues, unsigned) { return trues == 1; }}};

struct Condition {
  const char* text;
  bool (*holds)(int i, int j);
};

constexpr Condition kConditions[] = {
    {"", [](int, int) { return true; }},
    {" if i != j", [](int i, int j) { return i != j; }},
    {" if (i + j) mod 2 == 0 or j > 2", [](int i, int j) { return (i + j) % 2 == 0 || j > 2; }}};

TEST(Indexed, NestedRangesMeanWhatTwoLoopsMakeOfThem) {
  Random random(5);
  for (unsigned round = 0; round < 150; ++round) {
    const BigGate& outer = kBigGates[random.below(std::size(kBigGates))];
    const BigGate& inner = kBigGates[random.below(std::size(kBigGates))];
    const Condition& condition = kConditions[random.below(std::size(kConditions))];
    const int n = 1 + static_cast<int>(random.below(3));
    const bool triangular = random.bit();
    Sample sample;
    sample.n = 6;
    for (const uint32_t point : sample.points()) {
      const auto x = [&](int index) { return (point >> (index - 1) & 1) != 0; };
      unsigned rows = 0;
      for (int i = 1; i <= n; ++i) {
        unsigned trues = 0;
        unsigned inputs = 0;
        for (int j = triangular ? i + 1 : 1; j <= n; ++j) {
          inputs += condition.holds(i, j) ? 1 : 0;
          trues += condition.holds(i, j) && x(i + j) && !x(2 * j - 1) ? 1 : 0;
        }
        rows += inner.value(trues, inputs) ? 1 : 0;
      }
      sample.table.push_back(outer.value(rows, n));
    }
    const std::string from = triangular ? "i+1" : "1";
    const Value params = Value::object({{"n", n}});
    ASSERT_TRUE(means(std::string("param n = 9;\n") + outer.opening +
                          "i in 1..n: " + inner.opening + "j in " + from + "..n" + condition.text +
                          ": x_{i+j} & !x_{2*j-1}))",
                      sample, {{"params", params}}));
    if (outer.latex == nullptr || inner.latex == nullptr || &condition != kConditions) continue;
    ASSERT_TRUE(means(std::string("param n = 9;\n") + outer.latex + "_{i=1}^n " + inner.latex +
                          "_{j=" + from + "}^{n} (x_{i+j} \\land \\neg x_{2j-1})",
                      sample, {{"params", params}}));
  }
}

TEST(Indexed, DotsFillInEachStep) {
  for (unsigned step = 1; step <= 3; ++step) {
    for (unsigned terms = 4; terms <= 7; ++terms) {
      const auto term = [&](unsigned i) { return "x_{" + std::to_string(1 + i * step) + "}"; };
      const std::string text = term(0) + " | " + term(1) + " | ... | " + term(terms - 1);
      ASSERT_EQ(call("count", text)["count"], (1U << terms) - 1) << text;
    }
  }
}

}  // namespace
}  // namespace perebor
