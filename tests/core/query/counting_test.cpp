#include <cmath>
#include <map>

#include "query/asking.h"
#include "query/samples.h"

namespace perebor {
namespace {

// A text with the weight of each of its models, as rows over the shown variables.
struct Weighed {
  std::string text;
  std::map<std::string, uint64_t> rows;
  unsigned shown = 0;
  uint64_t denominator = 1;

  // Of the rows in which a shown variable is true, or of all.
  uint64_t weight(std::optional<size_t> place = {}) const {
    uint64_t sum = 0;
    for (const auto& [row, weight] : rows) sum += !place || row[*place] == '1' ? weight : 0;
    return sum;
  }
  std::string count(std::optional<size_t> place = {}) const {
    const uint64_t common = std::gcd(weight(place), denominator);
    const std::string over =
        common == denominator ? "" : "/" + std::to_string(denominator / common);
    return std::to_string(weight(place) / common) + over;
  }
};

// The first `shown` variables are shown. With `tenths`, they weigh that when true, and the rest of
// 1 when false.
Weighed weighed(const Sample& sample, std::string text, unsigned shown,
                const std::vector<unsigned>& tenths = {}) {
  Weighed result{std::move(text), {}, shown};
  for (size_t i = 0; i < tenths.size(); ++i) result.denominator *= 10;
  for (const uint32_t point : sample.models()) {
    uint64_t& weight = result.rows[rowOf(point, shown)] = 1;
    for (Var x = 0; x < tenths.size(); ++x)
      weight *= (point >> x & 1) != 0 ? tenths[x] : 10 - tenths[x];
  }
  return result;
}

// Formulas, some with a quantifier, and CNFs that are plain, projected, weighted or both.
std::vector<Weighed> everyKindOfCount(uint64_t seed, unsigned each, unsigned mostVariables) {
  Random random(seed);
  std::vector<Weighed> all;
  for (const Sample& sample : formulas({seed, each, mostVariables})) {
    const std::string last = "x" + std::to_string(sample.n);
    const std::string bound = declaration(sample.n) + "exists " + last + ": " + sample.body;
    all.push_back(random.below(4) == 0 ? weighed(sample, bound, sample.n - 1)
                                       : weighed(sample, sample.text, sample.n));
  }
  for (const Sample& sample : cnfs({seed, each, mostVariables})) {
    const unsigned shown = random.bit() ? sample.n : 1 + random.below(sample.n);
    std::vector<unsigned> tenths(random.bit() ? shown : 0);
    std::string text = sample.text;
    for (Var x = 0; x < tenths.size(); ++x) {
      tenths[x] = 1 + random.below(9);
      const std::string variable = std::to_string(x + 1);
      text += "c p weight " + variable + " 0." + std::to_string(tenths[x]) + " 0\n";
      text += "c p weight -" + variable + " " + std::to_string(10 - tenths[x]) + "/10 0\n";
    }
    if (shown < sample.n) {
      text += "c p show";
      for (Var x = 0; x < shown; ++x) text += " " + std::to_string(x + 1);
      text += " 0\n";
    }
    all.push_back(weighed(sample, text, shown, tenths));
  }
  return all;
}

TEST_F(EachQuery, count) {
  for (const auto& samples : {formulas({1, 80, 9}), cnfs({1, 30, 9})}) {
    for (const Sample& sample : samples) {
      const size_t models = sample.models().size();
      for (const char* algorithm : {"auto", "brute", "santhanam", "cks", "unate", "finite-basis"}) {
        const Json result = ask(sample.text, {{"algorithm", algorithm}, {"k", 2}, {"small", 3}});
        ASSERT_EQ(result["count"], models);
        ASSERT_EQ(result["variables"], sample.n);
      }
      const Value assume = Value::arrayOf(std::array{"+x1", "-x2"});
      ASSERT_EQ(ask(sample.text, {{"assume", assume}})["count"],
                where(where(sample.models(), {0}, true), {1}, false).size());
    }
  }
  for (const Weighed& one : everyKindOfCount(1, 50, 8))
    ASSERT_EQ(countIn(ask(one.text)), one.count());
}

TEST_F(EachQuery, truthTable) {
  for (const Sample& sample : formulas({2, 30, 7})) {
    std::map<std::string, char> rows;
    for (const uint32_t point : sample.points()) {
      rows[rowOf(point, sample.n)] = sample.table[point] ? '1' : '0';
    }
    std::string values;
    for (const auto& [row, value] : rows) values += value;
    ASSERT_EQ(ask(sample.text)["values"], values);
  }
}

TEST_F(EachQuery, models) {
  Random random(3);
  for (const Weighed& one : everyKindOfCount(3, 40, 8)) {
    const size_t offset = random.below(one.rows.size() + 2) / 2;
    const size_t limit = random.below(40);
    Value expected = Value::array();
    size_t at = 0;
    for (const auto& [row, weight] : one.rows) {
      if (at >= offset && at < offset + limit) expected.push(row);
      ++at;
    }
    ASSERT_EQ(ask(one.text, {{"offset", std::to_string(offset)}, {"limit", limit}})["rows"],
              expected);
  }
  // A far offset is reached by counting. Unused variables come last, and count up fastest.
  constexpr unsigned kUnused = 20;
  for (const Sample& sample : formulas({3, 30, 8})) {
    std::vector<std::string> rows;
    for (const auto& [row, weight] : weighed(sample, "", sample.n).rows) rows.push_back(row);
    const uint32_t offset = ((1 + random.below(rows.size() + 1)) << kUnused) - 2;
    Value expected = Value::array();
    for (uint32_t at = offset; at < offset + 4 && at >> kUnused < rows.size(); ++at) {
      expected.push(rows[at >> kUnused] + std::bitset<kUnused>(at).to_string());
    }
    const std::string text = declaration(sample.n + kUnused) + sample.body;
    ASSERT_EQ(ask(text, {{"offset", std::to_string(offset)}, {"limit", 4}})["rows"], expected);
  }
  const Json cut = ask("or(i in 1..11: x_i)");
  EXPECT_EQ(cut["rows"].size(), 1000U);
  EXPECT_EQ(cut["warnings"].size(), 1U);
}

TEST_F(EachQuery, sample) {
  constexpr size_t kDraws = 400;
  for (const Weighed& one : everyKindOfCount(4, 24, 5)) {
    const Json rows = ask(one.text, {{"samples", kDraws}})["rows"];
    ASSERT_EQ(rows.size(), one.rows.empty() ? 0 : kDraws);
    std::map<std::string, double> drawn;
    for (const Value& row : rows.value().items()) ++drawn[row.string()];
    for (const auto& [row, weight] : one.rows) {
      const double mean = kDraws * static_cast<double>(weight) / static_cast<double>(one.weight());
      ASSERT_NEAR(drawn[row], mean, 2 + 4 * std::sqrt(mean)) << row;
    }
    ASSERT_EQ(drawn.size(), one.rows.size()) << "A row is no model.";
  }
  const std::string negative = "p cnf 1 0\nc p weight 1 -1 0\nc p weight -1 2 0\n";
  EXPECT_EQ(ask(negative)["error"]["kind"], "input");
}

TEST_F(EachQuery, marginals) {
  for (const Weighed& one : everyKindOfCount(5, 50, 9)) {
    const Json marginals = ask(one.text)["marginals"];
    ASSERT_EQ(marginals.size(), one.shown);
    for (size_t x = 0; x < one.shown; ++x) ASSERT_EQ(countIn(marginals[x]), one.count(x));
  }
}

// Its circuit is out of reach, so the answers come from counts under prefixes. The ten variables
// that must be true defeat sampling by trial, and the unused ones make an offset far.
TEST(Models, OfADenseFormulaComeFromCounts) {
  const Sample sample = denseFormula(6, 11);
  const Weighed dense = weighed(sample, "", sample.n);
  const std::string text = declaration(41) + sample.body + " & and(i in 12..21: x_i)";
  const std::string tenTrue(10, '1');

  const Json marginals = call("marginals", text)["marginals"];
  for (Var x = 0; x < sample.n; ++x) EXPECT_EQ(marginals[x]["count"], dense.weight(x) << 20);
  EXPECT_EQ(marginals[11]["count"], dense.weight() << 20);
  EXPECT_EQ(marginals[40]["count"], dense.weight() << 19);

  const Json drawn = call("sample", text, {{"samples", 10}})["rows"];
  EXPECT_EQ(drawn.size(), 10U);
  for (const Json& row : drawn.items()) {
    EXPECT_TRUE(dense.rows.contains(row.text().substr(0, 11))) << row;
    EXPECT_EQ(row.text().substr(11, 10), tenTrue);
  }

  const auto next = std::next(dense.rows.begin(), 100);
  const std::string offset = std::to_string((100 << 20) - 1);
  EXPECT_EQ(call("models", text, {{"offset", offset}, {"limit", 2}})["rows"],
            Value::arrayOf(std::array{std::prev(next)->first + tenTrue + std::string(20, '1'),
                                      next->first + tenTrue + std::string(20, '0')}));
}

// Likewise as clauses, with weights that make the points on the line wider than a word.
TEST(Models, OfADenseWeightedCnfComeFromCounts) {
  const Sample sample = denseFormula(7, 13);
  const size_t models = sample.models().size();
  const BigInt heavy = powerOfTwo(70);
  std::string text =
      call("convert", declaration(14) + sample.body, {{"to", "dimacs"}})["text"].text();
  text += "c p show 1 2 3 4 5 6 7 8 9 10 11 12 13 14 0\n";
  text += "c p weight 14 " + toDecimal(heavy) + " 0\nc p weight -14 1 0\n";

  const std::string row = call("sample", text)["rows"][0].text();
  EXPECT_TRUE(sample.table[pointOf(row.substr(0, 13))] && row.back() == '1') << row;
  const Json marginals = call("marginals", text)["marginals"];
  EXPECT_EQ(marginals[0]["count"], where(sample.models(), {0}, true).size() * (heavy + 1));
  EXPECT_EQ(marginals[13]["count"], models * heavy);
}

}  // namespace
}  // namespace perebor
