#include <set>
#include <sstream>

#include "query/asking.h"
#include "support/random.h"

namespace perebor {
namespace {

// As the core lists them to a caller who names none.
std::vector<std::string> queryNames() {
  const std::string message = call("?", "")["error"]["message"].text();
  std::istringstream list(message.substr(message.find("There are ") + 10));
  std::vector<std::string> names;
  for (std::string word; list >> word;) names.push_back(word.substr(0, word.size() - 1));
  return names;
}

TEST(Answer, EveryQueryHasATest) {
  std::set<std::string> tested;
  const testing::UnitTest& all = *testing::UnitTest::GetInstance();
  for (int i = 0; i < all.total_test_suite_count(); ++i) {
    const testing::TestSuite& suite = *all.GetTestSuite(i);
    if (std::string_view(suite.name()) != "EachQuery") continue;
    for (int j = 0; j < suite.total_test_count(); ++j) tested.insert(suite.GetTestInfo(j)->name());
  }
  const std::vector<std::string> names = queryNames();
  for (const std::string& name : names) {
    EXPECT_TRUE(tested.contains(name)) << "Write TEST_F(EachQuery, " << name << ").";
  }
  EXPECT_EQ(names.size(), tested.size());
}

// A link can hold any options, and the page hands most of them on unread.
TEST(Answer, OddOptionsGetAResultOrAnErrorThatIsNotInternal) {
  const std::vector<std::string> names = {
      "against", "ahead",   "algorithm", "answers", "assume",  "bits",    "counting",
      "depth",   "follow",  "goal",      "k",       "lenient", "limit",   "independence",
      "moves",   "n",       "offset",    "open",    "order",   "output",  "params",
      "path",    "samples", "seed",      "set",     "side",    "size",    "small",
      "step",    "symbols", "tau",       "to",      "tries",   "walking", "variable"};
  const Value list = Value::arrayOf(std::vector<Value>{"0", 1, "", -2, Value()});
  const std::vector<Value> values = {
      -1,    0,    2,     0.5,  1e300,          "",
      "111", "x?", false, list, Value::array(), Value::object({{"n", "1"}})};
  const std::vector<std::string> texts = {"(a | b) & (!a | c)", "forall a exists b: a ^ b", "true",
                                          "p cnf 2 1\n0\n", "parity"};
  Random random(1);
  std::set<std::string> outcomes;
  for (const std::string& query : queryNames()) {
    for (unsigned round = 0; round < 40; ++round) {
      Value options = Value::object();
      for (const std::string& name : names) {
        if (random.below(8) == 0) options.set(name, values[random.below(values.size())]);
      }
      const std::string& text = texts[round % texts.size()];
      SCOPED_TRACE(query + " of " + text + " with " + Json(options).written());
      const Json result = callWith(query, text, options);
      outcomes.insert(result.has("warnings") ? "result" : result["error"]["kind"].text());
      ASSERT_FALSE(outcomes.contains("internal")) << result;
    }
  }
  EXPECT_EQ(outcomes, (std::set<std::string>{"input", "limit", "result", "usage"}));
}

TEST(Answer, RefusesWhatIsPastALimit) {
  const auto refuses = [](const char* query, const std::string& text, Options options = {}) {
    EXPECT_EQ(call(query, text, options)["error"]["kind"], "limit") << query;
  };
  const std::string wide = "or(i in 1..400: x_i)";
  for (const char* query : {"truthTable", "simplify", "treeExercise", "rulesExercise",
                            "goalExercise", "tryExercise", "orderExercise", "winExercise"}) {
    refuses(query, wide);
  }
  refuses("sample", wide, {{"samples", 1'000'000}});
  refuses("marginals", "p cnf 40001 0");
  refuses("winExercise", "exists a: a",
          {{"answers", Value::arrayOf(std::vector<std::string>(10'001, "?"))}});
}

// What a long run publishes on its way has the shape of its result, and less done.
TEST(Answer, PublishesPartialResults) {
  const auto firstAndLast = [](const char* query, const std::string& text, Options options) {
    std::vector<Json> results;
    const auto keep = [&](const Value& partial) { results.emplace_back(partial); };
    const Json last = callWith(query, text, Value::object(options), keep);
    return std::pair(results.at(0), last);
  };
  const auto [walking, walked] =
      firstAndLast("profile", "xor(i in 1..18: x_i)", {{"algorithm", "brute"}});
  EXPECT_LT(walking["leaves"].integer(), 1 << 18);
  EXPECT_EQ(walked["leaves"], 1 << 18);

  const std::string clauses = call("generate", "kcnf", {{"n", 70}, {"size", 170}})["text"].text();
  const auto [weighed, built] = firstAndLast("analyze", clauses, {});
  EXPECT_EQ(weighed["savings"], built["savings"]);
}

}  // namespace
}  // namespace perebor
