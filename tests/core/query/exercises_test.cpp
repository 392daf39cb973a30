// The marking of each exercise, against a student who answers by the oracles.
#include <map>

#include "query/asking.h"
#include "query/samples.h"

namespace perebor {
namespace {

using Answers = std::vector<std::string>;

Value answersWith(Answers answers, const std::string& last) {
  answers.push_back(last);
  return Value::arrayOf(answers);
}

bool isRight(const Json& marked) { return marked["feedback"]["kind"] == "right"; }

Value scoreOf(size_t right, size_t wrong, size_t hints, bool done) {
  return Value::object({{"right", right}, {"wrong", wrong}, {"hints", hints}, {"done", done}});
}

TEST(Exercises, ScoreModelAnswersMistakesHintsAndUndoAlike) {
  const std::vector<Sample> deMorgan = formulas({1, 8, 4}, Gates::DeMorgan);
  const std::vector<Sample> clauses = satisfiableCnfs({1, 10, 5});
  const std::map<std::string, std::vector<Sample>> exercises = {
      {"treeExercise", deMorgan},
      {"goalExercise", deMorgan},
      {"rulesExercise", formulas({1, 8, 3})},
      {"tryExercise", clauses},
      {"orderExercise", clauses},
      {"winExercise", games({1, 8, 5})}};
  for (const auto& exercise : exercises) {
    for (const Sample& sample : exercise.second) {
      SCOPED_TRACE(exercise.first + " of " + sample.text);
      const auto marked = [&](const Answers& answers) {
        return call(exercise.first, sample.text, {{"answers", Value::arrayOf(answers)}});
      };
      const Json shown = marked({"*"});
      const size_t moves = shown["history"].size();
      ASSERT_EQ(shown["score"], scoreOf(0, 0, moves, true));
      ASSERT_EQ(marked({"*", "<"})["position"], marked({})["position"]);

      // Asking for the same hint again is free, and so is undoing a move that was shown.
      Answers plain;
      Answers halting;
      for (const Json& played : shown["history"].items()) {
        plain.push_back(played["move"].text());
        halting.insert(halting.end(), {"?", "(9", "?", "!", "<", plain.back()});
      }
      const Json own = marked(plain);
      ASSERT_EQ(own["score"], scoreOf(moves, 0, 0, true));
      ASSERT_EQ(own["position"], shown["position"]);
      ASSERT_EQ(marked(halting)["score"], scoreOf(moves, moves, 2 * moves, true));

      // Starting again keeps the record, and the right moves of two attempts do not add up.
      halting.emplace_back("<<");
      ASSERT_EQ(marked(halting)["position"], marked({})["position"]);
      ASSERT_EQ(marked(halting)["score"], scoreOf(0, moves, 2 * moves, false));
      halting.insert(halting.end(), plain.begin(), plain.end());
      ASSERT_EQ(marked(halting)["score"], scoreOf(moves, moves, 2 * moves, true));
    }
  }
}

size_t occurrencesIn(const std::string& formula, const Json& name) {
  return std::count(formula.begin(), formula.end(), name.text().back());
}

TEST_F(EachQuery, treeExercise) {
  for (const Sample& sample : formulas({2, 12, 4}, Gates::DeMorgan)) {
    Answers answers;
    std::map<std::string, Points> reaching{{"", sample.points()}};
    const auto after = [&](const std::string& move) {
      return ask(sample.text, {{"answers", answersWith(answers, move)}});
    };
    for (Json position = ask(sample.text)["position"]; !position["asks"].isNull();) {
      const std::string at = position["at"].text();
      const Points points = reaching.at(at);
      const size_t models = sample.modelsAmong(points).size();
      std::string move = std::to_string(models);
      if (position["asks"] == "count") {
        ASSERT_FALSE(isRight(after(std::to_string(models + 1))));
      } else {
        std::string formula;
        for (const Json& node : position["nodes"].items()) {
          if (node["path"] == at) formula = node["formula"].text();
        }
        size_t most = 0;
        const std::vector<Json> choices = position["choices"].items();
        for (const Json& x : choices) most = std::max(most, occurrencesIn(formula, x));
        // The last of those that tie, where the algorithm takes the first.
        for (const Json& x : choices) {
          ASSERT_EQ(isRight(after(x.text())), occurrencesIn(formula, x) == most);
          if (occurrencesIn(formula, x) == most) move = x.text();
        }
        reaching[at + '0'] = where(points, {varOf(move)}, false);
        reaching[at + '1'] = where(points, {varOf(move)}, true);
      }
      const Json marked = after(move);
      ASSERT_TRUE(isRight(marked));
      answers.push_back(move);
      position = marked["position"];
    }
    const Json bySavings =
        ask(sample.text, {{"algorithm", "cks"}, {"answers", answersWith({"?"}, "*")}});
    ASSERT_EQ(bySavings["position"]["nodes"][0]["count"], sample.models().size());
  }
}

// Rules are tried anywhere and in any order. What is accepted must keep the function.
TEST_F(EachQuery, rulesExercise) {
  const Answers labels = {"1(a)",
                          "1(b)",
                          "1(c)",
                          "2(a)",
                          "2(b)",
                          "2(c)",
                          "2(c′)",
                          "2(d)",
                          "3(a)",
                          "3(b)",
                          "3(c)",
                          "0-simplification",
                          "1-simplification",
                          "variable simplification"};
  Random random(3);
  int accepted = 0;
  for (const Sample& sample : formulas({3, 30, 4})) {
    for (const char* algorithm : {"santhanam", "cks", "unate", "finite-basis"}) {
      Answers answers(60);
      for (std::string& answer : answers) {
        answer = std::to_string(random.below(8)) + ":";
        answer += labels[random.below(labels.size())];
      }
      const Json marked = ask(sample.text, {{"algorithm", algorithm},
                                            {"set", Value::arrayOf(std::array{-1})},
                                            {"answers", answersWith(answers, "*")}});
      if (marked.has("error")) {
        ASSERT_EQ(marked["error"]["kind"], "limit");
        continue;
      }
      const Json score = marked["score"];
      accepted += score["right"].integer();
      ASSERT_EQ(score["wrong"], 60 - score["right"].integer());
      for (const Json& played : marked["history"].items()) {
        const Json why = played["why"];
        if (why["kind"] != "applied" || played["shown"].flag()) continue;
        ASSERT_EQ(sample.tableOf(why["before"].text()), sample.tableOf(why["after"].text())) << why;
      }
      ASSERT_TRUE(sample.isRestriction({Lit(0, false)}, marked["position"]["formulas"][0].text()));
    }
  }
  EXPECT_GT(accepted, 50);
  EXPECT_FALSE(isRight(ask("a & (a | b)", {{"answers", answersWith({}, "done")}})));
}

TEST_F(EachQuery, goalExercise) {
  const std::vector<Sample> samples = formulas({4, 16, 3}, Gates::DeMorgan);
  const auto leavesOf = [](const Sample& sample) {
    return call("count", sample.text, {{"algorithm", "santhanam"}})["stats"]["leaves"].integer();
  };
  unsigned met = 0;
  for (const Sample& given : samples) {
    // The smallest tree is a path to the count's lowest 1 bit.
    const size_t models = given.models().size();
    const int fewest = 1 + static_cast<int>(given.n) - std::countr_zero(models | 1U << given.n);
    ASSERT_EQ(ask(given.text)["position"]["fewest"], fewest);
    for (const Sample& offered : samples) {
      if (offered.n != given.n) continue;
      const bool meets = leavesOf(given) > fewest
                             ? offered.models().size() == models && leavesOf(offered) == fewest
                             : leavesOf(offered) == 1 << given.n;
      const Json marked = ask(given.text, {{"answers", answersWith({}, offered.body)}});
      ASSERT_EQ(marked["feedback"]["why"]["count"], offered.models().size());
      ASSERT_EQ(isRight(marked), meets);
      met += meets ? 1 : 0;
    }
  }
  EXPECT_GT(met, 0U);
  EXPECT_EQ(ask("a | b", {{"answers", answersWith({}, "c")}})["feedback"]["why"]["kind"], "unread");
}

TEST_F(EachQuery, writeExercise) {
  const std::vector<Sample> samples = formulas({8, 24, 3});
  unsigned equivalent = 0;
  for (const Sample& hidden : samples) {
    for (const Sample& offered : samples) {
      if (offered.n != hidden.n) continue;
      const auto lacking = [](const Points& some, const Points& others) {
        return std::count_if(some.begin(), some.end(), [&](uint32_t point) {
          return std::find(others.begin(), others.end(), point) == others.end();
        });
      };
      const Json marked =
          ask(hidden.text, {{"answers", answersWith({}, "!!(" + offered.body + ")")}});
      ASSERT_EQ(isRight(marked), offered.models() == hidden.models());
      equivalent += isRight(marked) ? 1 : 0;
      if (isRight(marked)) continue;
      ASSERT_EQ(marked["feedback"]["why"]["extra"], lacking(offered.models(), hidden.models()));
      ASSERT_EQ(marked["feedback"]["why"]["missing"], lacking(hidden.models(), offered.models()));
    }
  }
  EXPECT_GE(equivalent, samples.size());
  const Answers answers = {"(a", "", "a & q", "a", "?", "*", "<<", "b & a"};
  EXPECT_EQ(ask("a & b", {{"answers", Value::arrayOf(answers)}})["score"], scoreOf(1, 1, 2, true));
}

TEST_F(EachQuery, tryExercise) {
  constexpr unsigned kTau = 2;
  Random random(5);
  unsigned forced = 0;
  for (const Sample& sample : satisfiableCnfs({5, 24, 4})) {
    Answers answers;
    const auto after = [&](const std::string& move) {
      return ask(sample.text, {{"tau", kTau}, {"answers", answersWith(answers, move)}});
    };
    const Json run = call("trace", sample.text, {{"tau", kTau}});
    std::vector<Lit> a;
    for (const Json& step : run["steps"].items()) {
      const Lit lit = literalOf(step);
      const std::string value = lit.positive() ? "1" : "0";
      ASSERT_EQ(isRight(after("g" + value)),
                naive::Subsets(sample.cnf, a).smallestReason(lit, kTau) == 0);
      ASSERT_FALSE(isRight(after(lit.positive() ? "g0" : "g1")));
      for (unsigned round = 0; round < 6; ++round) {
        std::vector<uint32_t> clauses(sample.cnf.clauses.size());
        std::iota(clauses.begin(), clauses.end(), 0);
        random.shuffle(clauses);
        clauses.resize(std::min<size_t>(clauses.size(), 1 + round % 3));
        std::string move = "f" + value;
        for (const uint32_t clause : clauses) move += "." + std::to_string(clause + 1);
        const bool implied = clauses.size() <= kTau && naive::implies(sample.cnf, clauses, a, lit);
        ASSERT_EQ(isRight(after(move)), implied);
        forced += implied ? 1 : 0;
      }
      answers.emplace_back("!");
      a.push_back(lit);
    }
  }
  EXPECT_GT(forced, 10U);
}

TEST_F(EachQuery, orderExercise) {
  for (const Sample& sample : satisfiableCnfs({6, 12, 4})) {
    const uint32_t solution = sample.models()[0];
    const std::vector<unsigned> guesses = guessesByOrder(sample, solution, 1);
    const unsigned fewest = *std::min_element(guesses.begin(), guesses.end());
    Answers order;
    for (Var x = 0; x < sample.n; ++x) order.push_back(std::to_string(x + 1));
    for (const unsigned needed : guesses) {
      const Json marked = ask(sample.text, {{"tau", 1}, {"answers", Value::arrayOf(order)}});
      ASSERT_EQ(marked["position"]["goal"], fewest);
      ASSERT_EQ(marked["score"]["done"], needed == fewest);
      std::next_permutation(order.begin(), order.end());
    }
  }
}

// The moves of an exercise's model answer.
Answers movesOf(const Json& shown) {
  Answers moves;
  for (const Json& played : shown["history"].items()) moves.push_back(played["move"].text());
  return moves;
}

TEST_F(EachQuery, savingsExercise) {
  for (const Sample& sample : formulas({9, 16, 5}, Gates::DeMorgan)) {
    const Json shown = ask(sample.text, {{"answers", answersWith({}, "*")}});
    if (shown.has("error")) {
      ASSERT_TRUE(sample.models().empty() || sample.models() == sample.points()) << shown;
      continue;
    }
    const Answers moves = movesOf(shown);
    const Json left = shown["history"][0]["why"]["detail"]["left"];
    for (const size_t value : {0, 1}) {
      const std::string formula = left[value]["formula"].text();
      ASSERT_TRUE(sample.isRestriction({Lit(varOf(moves[0]), value == 1)}, formula));
      ASSERT_EQ(moves[1 + 2 * value],
                std::to_string(std::count(formula.begin(), formula.end(), 'x')));
    }
  }
}

TEST_F(EachQuery, agreeExercise) {
  for (const Sample& sample : formulas({10, 20, 6})) {
    for (const bool parity : {true, false}) {
      int agreements = 0;
      for (const uint32_t point : sample.points()) {
        const unsigned half = sample.n / 2;
        const uint32_t products =
            (point & point >> half & ((1U << half) - 1)) | (point >> 2 * half << half);
        agreements +=
            sample.table[point] == (std::popcount(parity ? point : products) % 2 == 1) ? 1 : 0;
      }
      const Answers answers = {std::to_string(agreements + 1), "half", std::to_string(agreements),
                               "99999999999", std::to_string(2 * agreements - (1 << sample.n))};
      const Json marked = ask(sample.text, {{"against", parity ? "parity" : "inner-product"},
                                            {"answers", Value::arrayOf(answers)}});
      ASSERT_EQ(marked["score"], scoreOf(2, 2, 0, true));
    }
  }
}

TEST_F(EachQuery, guessesExercise) {
  for (const Sample& sample : satisfiableCnfs({11, 12, 4})) {
    // The orders come in lexicographic order, and so by their first variable.
    std::vector<unsigned> byFirst(sample.n, sample.n);
    for (const uint32_t solution : sample.models()) {
      const std::vector<unsigned> guesses = guessesByOrder(sample, solution, 1);
      for (size_t at = 0; at < guesses.size(); ++at) {
        unsigned& least = byFirst[at * sample.n / guesses.size()];
        least = std::min(least, guesses[at]);
      }
    }
    const unsigned fewest = *std::min_element(byFirst.begin(), byFirst.end());
    for (Var x = 0; x < sample.n; ++x) {
      const Value answers = answersWith({std::to_string(fewest)}, "x" + std::to_string(x + 1));
      ASSERT_EQ(ask(sample.text, {{"tau", 1}, {"answers", answers}})["score"],
                byFirst[x] == fewest ? scoreOf(2, 0, 0, true) : scoreOf(1, 1, 0, false));
    }
  }
}

// The samples that the package is held to, so that a native build draws what WebAssembly does.
TEST_F(EachQuery, another) {
  const auto drawn = [&](const char* of, const std::string& text) {
    return ask(text, {{"of", of}, {"draw", 0}})["text"].text();
  };
  EXPECT_EQ(drawn("treeExercise", "(a | c) & (b | !c) & (!a | !b | c)"),
            "(!c | !b) & (!c | !a) & ((c & a) | !b)\n");
  EXPECT_EQ(drawn("orderExercise", "a & b & c & (d | a)"),
            "(!c | d) &\n(a | c) &\n(b | c) &\n(!a | !b | c) &\n(a | b | !d)\n");
  const auto isSolved = [&](const char* of, const Sample& sample) {
    return call(of, drawn(of, sample.text), {{"answers", answersWith({}, "*")}})["score"]["done"]
        .flag();
  };
  for (const Sample& sample : formulas({12, 4, 5})) {
    for (const char* of : {"treeExercise", "goalExercise", "rulesExercise", "savingsExercise",
                           "agreeExercise", "winExercise"}) {
      ASSERT_TRUE(isSolved(of, sample)) << of << sample.text;
    }
  }
  for (const Sample& sample : cnfs({13, 4, 5})) {
    for (const char* of : {"tryExercise", "orderExercise", "guessesExercise"}) {
      ASSERT_TRUE(isSolved(of, sample)) << of << sample.text;
    }
  }
}

TEST_F(EachQuery, winExercise) {
  for (const Sample& game : games({7, 30, 7})) {
    const bool value = game.gameValue({});
    ASSERT_FALSE(
        isRight(ask(game.text, {{"answers", answersWith({}, value ? "forall" : "exists")}})));
    for (Answers answers{value ? "exists" : "forall"};;) {
      const Json marked = ask(game.text, {{"answers", Value::arrayOf(answers)}});
      ASSERT_TRUE(isRight(marked));
      const Json position = marked["position"];
      if (marked["score"]["done"].flag()) break;
      std::string winning;
      for (const std::string move : {"0", "1"}) {
        std::vector<Lit> moves = movesIn(position["moves"]);
        moves.emplace_back(varOf(position["turn"]["name"].text()), move == "1");
        const bool wins = game.gameValue(moves) == value;
        ASSERT_EQ(isRight(ask(game.text, {{"answers", answersWith(answers, move)}})), wins);
        if (wins) winning = move;
      }
      answers.push_back(winning);
    }
  }
}

}  // namespace
}  // namespace perebor
