#include <bit>
#include <cmath>
#include <set>

#include "query/asking.h"
#include "query/samples.h"

namespace perebor {
namespace {

std::vector<Lit> literalsIn(const Json& numbers) {
  std::vector<Lit> literals;
  for (const Json& number : numbers.items()) literals.push_back(Lit::fromDimacs(number.integer()));
  return literals;
}

std::vector<uint32_t> indicesIn(const Json& numbers) {
  std::vector<uint32_t> indices;
  for (const Json& number : numbers.items()) indices.push_back(number.integer() - 1);
  return indices;
}

bool isModel(const Sample& sample, const Json& assignment) {
  uint32_t point = 0;
  for (Var x = 0; x < sample.n; ++x) point |= assignment[x].flag() ? 1U << x : 0;
  return assignment.size() == sample.n && sample.table[point];
}

// Each step is forced by a smallest reason if there is one, and otherwise takes the next bit.
void checkTry(const Sample& sample, const Json& run) {
  const unsigned tau = run["tau"].integer();
  std::vector<Lit> a;
  std::string bits;
  for (const Json& step : run["steps"].items()) {
    const Lit lit = literalOf(step);
    const naive::Subsets subsets(sample.cnf, a);
    ASSERT_EQ(run["order"][a.size()], lit.var() + 1);
    ASSERT_EQ(step["reason"].size(), subsets.smallestReason(lit, tau));
    ASSERT_EQ(subsets.smallestReason(~lit, tau), 0U);
    ASSERT_EQ(step["forced"], naive::implies(sample.cnf, indicesIn(step["reason"]), a, lit));
    if (!step["forced"].flag()) bits += lit.positive() ? '1' : '0';
    a.push_back(lit);
  }
  ASSERT_EQ(run["bits"], bits);
  ASSERT_EQ(run["outcome"] == "solution", a.size() == sample.n);
  if (run["outcome"] == "solution") {
    ASSERT_TRUE(isModel(sample, run["assignment"]));
  } else if (run["outcome"] == "conflict") {
    ASSERT_TRUE(naive::solutions(sample.cnf, a).empty());
  }
}

TEST_F(EachQuery, solve) {
  for (const auto& samples : {cnfs({1, 40, 7}), formulas({1, 12, 3})}) {
    for (const Sample& sample : samples) {
      for (const std::string algorithm : {"auto", "ppsz", "dppsz", "dppsz-general"}) {
        const Json result =
            ask(sample.text, {{"algorithm", algorithm}, {"tries", 300}, {"independence", 2}});
        if (sample.models().empty()) {
          ASSERT_EQ(result["status"], algorithm == "ppsz" ? "unknown" : "unsat");
        } else {
          ASSERT_EQ(result["status"], "sat");
          ASSERT_TRUE(isModel(sample, result["assignment"]));
        }
      }
    }
  }
}

TEST_F(EachQuery, trace) {
  uint64_t seed = 0;
  for (const Sample& sample : cnfs({2, 45, 6})) {
    ++seed;
    ASSERT_NO_FATAL_FAILURE(
        checkTry(sample, ask(sample.text, {{"tau", 1 + seed % 3}, {"seed", seed}})));
  }
  EXPECT_EQ(ask("p cnf 1 2\n1 0\n0\n")["conflict"]["emptyClause"], 2);
  const Json named =
      ask("(a | b) & c", {{"order", Value::arrayOf(std::array{"c", "b", "a"})}, {"bits", ""}});
  EXPECT_EQ(named["outcome"], "out-of-bits");
  EXPECT_EQ(named["steps"].size(), 1U);
}

TEST_F(EachQuery, ppszTry) {
  for (const Sample& sample : satisfiableCnfs({3, 20, 6})) {
    const uint32_t solution = sample.models().back();
    const Json run = ask(sample.text, {{"follow", rowOf(solution, sample.n)}});
    ASSERT_NO_FATAL_FAILURE(checkTry(sample, run));
    ASSERT_EQ(run["outcome"], "solution");
    for (const Json& step : run["steps"].items())
      ASSERT_TRUE(naive::holds(literalOf(step), solution));
    ASSERT_EQ(run["clauses"].size(), sample.cnf.clauses.size());
  }
}

TEST_F(EachQuery, ppszRound) {
  for (const Sample& sample : satisfiableCnfs({4, 12, 5})) {
    const int tries =
        call("solve", sample.text, {{"algorithm", "dppsz"}})["stats"]["tries"].integer();
    for (const int step : {tries / 2, tries - 1}) {
      const Json run = ask(sample.text, {{"step", step}});
      ASSERT_NO_FATAL_FAILURE(checkTry(sample, run));
      ASSERT_EQ(run["last"], step == tries - 1);
      ASSERT_EQ(run["last"], run["outcome"] == "solution");
    }
  }
}

TEST_F(EachQuery, chance) {
  for (const Sample& sample : cnfs({5, 8, 3})) {
    double chance = 0;  // equation (1)
    for (const uint32_t solution : sample.models()) {
      const std::vector<unsigned> all = guessesByOrder(sample, solution, 2);
      for (const unsigned guesses : all) chance += 1.0 / static_cast<double>(all.size() << guesses);
    }
    ASSERT_NEAR(ask(sample.text, {{"tau", 2}})["estimate"].number(), chance, 1e-12);
  }
  // At τ = 1 the first of a and b is guessed, and must be 1. The other clause cannot fail.
  const Json estimate =
      ask("(a | b) & (a | !b) & (!a | b) & or(i in 1..11: x_i)", {{"tau", 1}, {"samples", 400}});
  EXPECT_EQ(estimate["exact"], false);
  EXPECT_NEAR(estimate["estimate"].number(), 0.5, 0.1);
}

TEST_F(EachQuery, ppszGuesses) {
  for (const Sample& sample : satisfiableCnfs({6, 9, 4})) {
    const uint32_t solution = sample.models()[0];
    const std::vector<unsigned> all = guessesByOrder(sample, solution, 1);
    const Json histogram =
        ask(sample.text,
            {{"follow", rowOf(solution, sample.n)}, {"tau", 1}, {"samples", 200}})["histogram"];
    for (unsigned guesses = 0; guesses <= sample.n; ++guesses) {
      const double mean = 200.0 * std::count(all.begin(), all.end(), guesses) / all.size();
      ASSERT_NEAR(guesses < histogram.size() ? histogram[guesses].number() : 0, mean,
                  4 * std::sqrt(mean));
    }
  }
}

TEST_F(EachQuery, ppszFormula) {
  for (const Sample& sample : cnfs({7, 8, 9})) {
    const Json result = ask(sample.text);
    ASSERT_EQ(result["variables"], sample.n);
    ASSERT_EQ(result["tau"], std::floor(std::log2(sample.n)));
  }
  EXPECT_GT(ask("(a & b) | (c & d)")["variables"].integer(), 4);
}

TEST_F(EachQuery, ppszSurvivors) {
  for (const Sample& sample : cnfs({8, 30, 7})) {
    std::vector<Lit> a;
    std::vector<size_t> counts{sample.models().size()};
    for (const Json& step : call("trace", sample.text)["steps"].items()) {
      a.push_back(literalOf(step));
      counts.push_back(naive::solutions(sample.cnf, a).size());
    }
    const Json result = ask(sample.text);
    ASSERT_EQ(result["counts"], Value::arrayOf(counts));
    const auto lost = std::find(counts.begin(), counts.end(), 0);
    ASSERT_EQ(result["lostAt"], lost == counts.end() ? -1 : lost - counts.begin());
  }
}

TEST_F(EachQuery, ppszSolutions) {
  for (const Sample& sample : cnfs({9, 20, 7})) {
    std::set<uint32_t> listed;
    for (const Json& row : ask(sample.text)["solutions"].items())
      listed.insert(pointOf(row.text()));
    ASSERT_EQ(listed.size(), std::min<size_t>(sample.models().size(), 16));
    for (const uint32_t point : listed) ASSERT_TRUE(sample.table[point]);
  }
}

TEST_F(EachQuery, ppszFrozen) {
  for (const Sample& sample : cnfs({10, 30, 7})) {
    Value frozen = Value::array();
    for (uint32_t code = 0; code < 2 * sample.n; ++code) {
      const Lit lit = Lit::fromCode(code);
      if (where(sample.models(), {lit.var()}, !lit.positive()).empty()) frozen.push(lit.dimacs());
    }
    ASSERT_EQ(ask(sample.text)["frozen"], sample.models().empty() ? Value() : frozen);
  }
}

TEST_F(EachQuery, ppszTree) {
  unsigned cuts = 0;
  for (const Sample& sample : satisfiableCnfs({11, 40, 6})) {
    const uint32_t solution = sample.models()[0];
    for (Var x = 0; x < sample.n; ++x) {
      const Lit lit(x, (solution >> x & 1) != 0);
      const Json tree = ask(
          sample.text, {{"follow", rowOf(solution, sample.n)}, {"variable", x + 1}, {"depth", 2}});
      const bool liquid = !where(sample.models(), {x}, !lit.positive()).empty();
      ASSERT_EQ(tree.has("error"), liquid);
      if (liquid || tree["cut"].isNull()) continue;
      // Definition 3.5, property 6.
      std::vector<Lit> cut;
      for (const Json& vertex : tree["cut"]["vertices"].items()) {
        const Json label = tree["vertices"][vertex.integer()]["literal"];
        if (!label.isNull()) cut.push_back(Lit::fromDimacs(label.integer()));
      }
      ASSERT_TRUE(naive::implies(sample.cnf, indicesIn(tree["cut"]["reason"]), cut, lit));
      ++cuts;
    }
  }
  EXPECT_GT(cuts, 10U);
}

TEST_F(EachQuery, ppszDerandomized) {
  for (const Sample& sample : cnfs({12, 20, 6})) {
    for (const char* algorithm : {"dppsz", "dppsz-general"}) {
      const Json result = ask(sample.text, {{"algorithm", algorithm}});
      ASSERT_EQ(result["solution"].isNull(), sample.models().empty());
      if (sample.models().empty()) continue;
      const uint32_t solution = pointOf(result["solution"].text());
      ASSERT_TRUE(sample.table[solution]);
      const Json search = result["search"];
      ASSERT_TRUE(naive::extends(solution, literalsIn(search["start"])));
      if (search["start"].size() > 0) continue;
      ASSERT_EQ(result["stats"]["round"],
                naive::guesses(sample.cnf, solution, indicesIn(search["order"]),
                               result["tau"].integer()));
    }
  }
}

TEST_F(EachQuery, ppszHalving) {
  for (const Sample& sample : satisfiableCnfs({13, 24, 7})) {
    const Json result = ask(sample.text);
    size_t left = sample.models().size();
    ASSERT_EQ(result["solutions"], left);
    const size_t ceilingOfLog = std::bit_width(left - 1);
    std::vector<Lit> a;
    for (const Json& halving : result["halvings"].items()) {
      a.push_back(Lit::fromDimacs(halving["literal"].integer()));
      const size_t before = std::exchange(left, naive::solutions(sample.cnf, a).size());
      ASSERT_EQ(halving["left"], left);
      ASSERT_LE(2 * left, before);
    }
    for (const Lit lit : literalsIn(result["padding"])) a.push_back(lit);
    ASSERT_EQ(a.size(), ceilingOfLog);
    ASSERT_EQ(naive::solutions(sample.cnf, a).size(), 1U);
  }
}

TEST_F(EachQuery, ppszRecurrence) {
  EXPECT_NEAR(ask("", {{"k", 3}})["lambda"].number(), 2 - 2 * std::log(2), 1e-9);
  for (int k = 3; k <= 8; ++k) {
    const Json result = ask("", {{"k", k}});
    const Json areas = result["areas"];
    EXPECT_NEAR(areas[1].number(), 1.0 / k, 1e-6);  // R₁(y) = y^(k − 1)
    EXPECT_NEAR(areas[areas.size() - 1].number(), result["lambda"].number(), 0.01);
  }
}

}  // namespace
}  // namespace perebor
