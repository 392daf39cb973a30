#include <bit>
#include <cmath>
#include <map>
#include <set>
#include <sstream>

#include "query/asking.h"
#include "query/samples.h"

namespace perebor {
namespace {

constexpr const char* kTreeAlgorithms[] = {"auto", "brute", "santhanam",
                                           "cks",  "unate", "finite-basis"};
constexpr const char* kPaperAlgorithms[] = {"santhanam", "cks", "unate", "finite-basis"};

int64_t leavesIn(const std::string& formula) {
  return std::count(formula.begin(), formula.end(), 'x');
}

// The values of a field at one depth of the whole tree, and 0 for a branch that has ended.
std::set<double> valuesAtDepth(const Sample& sample, const char* algorithm, const char* field,
                               size_t depth) {
  std::set<double> values;
  const Json tree =
      call("tree", sample.text, {{"algorithm", algorithm}, {"depth", depth}, {"small", 0}});
  for (const Json& node : tree["nodes"].items()) {
    if (node["path"].text().size() == depth || !node["leaf"].isNull()) {
      values.insert(node[field].number());
    }
  }
  return values;
}

TEST_F(EachQuery, measure) {
  for (const Sample& sample : formulas({1, 40, 8})) {
    ASSERT_EQ(ask(sample.text)["size"], leavesIn(sample.body));
  }
  EXPECT_DOUBLE_EQ(ask("(a & b) | c")["weight"].number(), 2 + std::sqrt(3));
  EXPECT_EQ(ask("gate[e8](a, b, c)")["basis"], "U3");
  EXPECT_EQ(ask("gate[e8](a, b, c) ^ d")["weight"], 4 + 1.75 + 0.875);
}

TEST_F(EachQuery, analyze) {
  for (const auto& samples : {formulas({2, 30, 6}), formulas({2, 40, 6}, Gates::DeMorgan)}) {
    for (const Sample& sample : samples) {
      const Json result = ask(sample.text);
      ASSERT_EQ(sample.tableOf(result["simplified"].text()), sample.table);
      ASSERT_EQ(result["simplifiedSize"], leavesIn(result["simplified"].text()));
      for (const Json& y : result["literals"].items()) {
        const std::string fy = y["formula"].text();
        ASSERT_TRUE(
            sample.isRestriction({Lit(varOf(y["variable"].text()), y["value"].flag())}, fy));
        ASSERT_EQ(y["savings"]["leaves"], result["simplifiedSize"].integer() - leavesIn(fy));
      }
      ASSERT_TRUE(result["solo"].isNull() || result["ratio"].number() > 5 - std::sqrt(3) - 1e-9);
    }
  }
}

TEST_F(EachQuery, tree) {
  Random random(3);
  for (const auto& samples : {formulas({3, 20, 5}), cnfs({3, 5, 6})}) {
    for (const Sample& sample : samples) {
      for (const char* algorithm : kTreeAlgorithms) {
        const Json tree = ask(sample.text, {{"algorithm", algorithm}, {"depth", random.below(5)}});
        std::map<std::string, Points> reaching{{"", sample.points()}};
        for (const Json& node : tree["nodes"].items()) {
          const std::string path = node["path"].text();
          const Points points = reaching.at(path);
          ASSERT_EQ(points.size(), 1U << node["free"].integer()) << node;
          ASSERT_EQ(node["count"], sample.modelsAmong(points).size()) << node;
          const std::string formula = node["formula"].text();
          ASSERT_TRUE(formula.ends_with("…") || sample.agreesOn(points, formula)) << node;
          std::vector<Var> asked;
          for (const Json& name : node["question"].items()) asked.push_back(varOf(name.text()));
          reaching[path + '0'] = where(points, asked, false);
          reaching[path + '1'] = where(points, asked, true);
        }
      }
    }
  }
}

TEST_F(EachQuery, outline) {
  for (const Sample& sample : formulas({4, 20, 7})) {
    for (const char* algorithm : kTreeAlgorithms) {
      const Json outline = ask(sample.text, {{"algorithm", algorithm}, {"k", 2}, {"small", 3}});
      std::istringstream words(outline["words"].text());
      std::vector<Points> waiting{sample.points()};
      for (std::string word; words >> word;) {
        ASSERT_FALSE(waiting.empty());
        const Points points = std::move(waiting.back());
        waiting.pop_back();
        const size_t models = sample.modelsAmong(points).size();
        if (word == "T" || word == "F") {
          ASSERT_EQ(models, word == "T" ? points.size() : 0);
        } else if (const size_t slash = word.find('/'); slash != std::string::npos) {
          ASSERT_EQ(models << std::stoi(word.substr(slash + 1)),
                    std::stoul(word.substr(1)) * points.size());
        } else {
          std::vector<Var> asked;
          std::istringstream numbers(word);
          for (std::string one; std::getline(numbers, one, '^');) asked.push_back(varOf(one));
          for (const bool value : {true, false}) waiting.push_back(where(points, asked, value));
        }
      }
      ASSERT_TRUE(waiting.empty());
    }
  }
}

TEST_F(EachQuery, profile) {
  for (const Sample& sample : formulas({5, 20, 7})) {
    int advantage = 0;
    for (const uint32_t point : sample.points()) {
      advantage += sample.table[point] == (std::popcount(point) % 2 == 1) ? 1 : -1;
    }
    for (const char* algorithm : kTreeAlgorithms) {
      const Json profile = ask(sample.text, {{"algorithm", algorithm}});
      ASSERT_EQ(profile["count"], sample.models().size());
      ASSERT_EQ(profile["advantage"], advantage);
      int covered = 0;
      unsigned free = sample.n;
      for (const Json& leaves : profile["leavesByDepth"].items())
        covered += leaves.integer() << free--;
      ASSERT_EQ(covered, 1 << sample.n);
    }
  }
}

TEST_F(EachQuery, shrinkage) {
  for (const Sample& sample : formulas({6, 12, 7})) {
    for (const char* algorithm : kPaperAlgorithms) {
      const Json depths = ask(sample.text, {{"algorithm", algorithm}, {"samples", 8}})["depths"];
      for (size_t depth = 0; depth < std::min<size_t>(depths.size(), 3); ++depth) {
        const std::set<double> sizes = valuesAtDepth(sample, algorithm, "size", depth);
        for (const char* end : {"min", "max"}) {
          ASSERT_TRUE(sizes.contains(depths[depth]["size"][end].number())) << depths[depth];
        }
      }
    }
    double before = INFINITY;
    const Json atRandom = ask(sample.text, {{"algorithm", "random"}, {"samples", 8}});
    for (const Json& depth : atRandom["depths"].items()) {
      ASSERT_LE(depth["size"]["mean"].number(), before);
      before = depth["size"]["mean"].number();
    }
  }
}

TEST_F(EachQuery, concentration) {
  for (const Sample& sample : formulas({7, 20, 7}, Gates::DeMorgan)) {
    const Json result = ask(sample.text, {{"k", sample.n - 2}, {"samples", 8}});
    const std::set<double> weights = valuesAtDepth(sample, "cks", "weight", 2);
    ASSERT_EQ(result["weights"].size(), 8U);
    for (const Json& weight : result["weights"].items())
      ASSERT_TRUE(weights.contains(weight.number()));
  }
}

TEST_F(EachQuery, agreement) {
  for (const Sample& sample : formulas({8, 27, 10})) {
    const unsigned half = sample.n / 2;
    unsigned agreements = 0;
    for (const uint32_t point : sample.points()) {
      const uint32_t products = point & point >> half & ((1U << half) - 1);
      const bool innerProduct = (std::popcount(products) + (point >> 2 * half)) % 2 == 1;
      agreements += innerProduct == sample.table[point] ? 1 : 0;
    }
    ASSERT_EQ(ask(sample.text)["agreements"], agreements);
    if (sample.n < 8) continue;
    const std::string andreev =
        call("generate", "generalized-andreev", {{"n", sample.n}})["text"].text();
    ASSERT_EQ(ask(andreev, {{"against", "generalized-andreev"}})["agreements"], 1U << sample.n);
  }
}

TEST_F(EachQuery, simplify) {
  Random random(9);
  for (const Sample& sample : formulas({9, 30, 4})) {
    for (const char* algorithm : kPaperAlgorithms) {
      const std::vector<Lit> literals{Lit(1, random.bit()), Lit(0, random.bit())};
      const Value set = Value::arrayOf(literals, [](Lit lit) { return lit.dimacs(); });
      const Json result =
          ask(sample.text, {{"algorithm", algorithm}, {"set", set}, {"step", random.below(6)}});
      std::vector<Lit> sofar;
      for (const Json& step : result["steps"].items()) {
        if (step["kind"] == "set") sofar.push_back(literals.at(sofar.size()));
        const std::string formula = step["formula"].text();
        ASSERT_TRUE(formula.ends_with("…") || sample.isRestriction(sofar, formula)) << step;
      }
      ASSERT_EQ(sofar.size(), literals.size());
      int drawn = 0;
      for (const Json& node : result["nodes"].items()) drawn += node["kind"] == "literal" ? 1 : 0;
      ASSERT_EQ(result["steps"][result["step"].integer()]["size"], drawn);
    }
  }
}

}  // namespace
}  // namespace perebor
