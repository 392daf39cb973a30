#include <gtest/gtest.h>
#include <sys/wait.h>

#include <cstdio>

#include "qbf/abstraction.h"
#include "qbf/auto.h"
#include "qbf/game/preparation.h"
#include "qbf/random_games.h"
#include "text/write/convert.h"

namespace perebor::qbf {
namespace {

using Refinement = Abstraction::Refinement;
constexpr uint64_t kAmpleWork = 5'000'000;
constexpr uint64_t kAmpleBytes = 1 << 30;

// Each search that runs on a prepared game. Without an endgame there is no Splitter.
std::vector<std::unique_ptr<Search>> preparedSearches(const Game& game, Position position = {},
                                                      uint32_t endgame = 2) {
  std::vector<std::unique_ptr<Search>> searches;
  for (const Encoding encoding : {Encoding::Exact, Encoding::OneSided}) {
    const Game circuit = prepared(game, position, encoding);
    for (const Refinement refinement : {Refinement::Reasons, Refinement::Expansions}) {
      searches.push_back(std::make_unique<Abstraction>(circuit, refinement, kAmpleBytes));
    }
    if (endgame > 0)
      searches.push_back(std::make_unique<Splitter>(circuit, Table::kDefaultRoom, endgame));
  }
  return searches;
}

size_t variablesLeft(std::string_view text, Encoding encoding) {
  const Game game = prepared(gameIn(text), {}, encoding);
  return variablesOf(game.store, game.matrix).size();
}

TEST(Learning, AgreesWithThePlainEvaluatorOnFormulasAndTheirEncodings) {
  for (uint64_t seed = 0; seed < 200 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Instance instance = randomQbf(seed, 10);
    const bool value = valueAfter(instance, {});
    for (const Game& game : {gameOf(instance), gameIn(toQdimacs(instance))}) {
      for (auto& search : preparedSearches(game))
        expectSolves(std::move(*search), instance, game, value);
    }
  }
}

TEST(Learning, DecidesPositionsAfterSomeMoves) {
  for (uint64_t seed = 0; seed < 200 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Instance instance = randomQbf(seed, 10);
    std::vector<Lit> position;
    for (Var var = 0; var < instance.variables / 3; ++var)
      position.emplace_back(var, (seed >> (var + 2) & 1) != 0);
    Monitor monitor;
    for (auto& search : preparedSearches(gameOf(instance), position)) {
      EXPECT_EQ(search->decide({}, monitor), valueAfter(instance, position));
    }
  }
}

TEST(Preparation, ReplacesTheVariablesThatNameGates) {
  const char* kMajority =
      "p cnf 5 7\na 1 2 3 0\ne 4 5 0\n-1 -2 4 0\n-1 -3 4 0\n-2 -3 4 0\n1 2 -4 0\n1 3 -4 0\n2 3 -4 "
      "0\n4 5 0\n";
  EXPECT_EQ(variablesLeft(kMajority, Encoding::Exact), 4U);
  // The outputs come before their inputs.
  const char* kTopDown =
      "p cnf 5 7\na 1 0\ne 2 3 4 5 0\n-2 3 0\n-2 1 0\n2 -3 -1 0\n3 -4 0\n3 -5 0\n-3 4 5 0\n1 2 4 "
      "0\n";
  EXPECT_EQ(variablesLeft(kTopDown, Encoding::Exact), 3U);
  EXPECT_EQ(variablesLeft("forall a b c exists t: c | ((t <-> a & b) & (t ^ c))", Encoding::Exact),
            3U);
  EXPECT_EQ(variablesLeft("exists a b c forall t: (t <-> a & b) -> (t ^ c)", Encoding::Exact), 3U);
  const char* kOneSided = "forall a b c exists s t: (s -> a) & (s -> b) & (t -> s | c) & t";
  EXPECT_EQ(variablesLeft(kOneSided, Encoding::Exact), 5U);
  EXPECT_EQ(variablesLeft(kOneSided, Encoding::OneSided), 3U);
  // t is set before b, and so is no name for a ∧ b.
  EXPECT_EQ(variablesLeft("forall a exists t forall b: (t -> a) & (t -> b) & (a & b -> t)",
                          Encoding::OneSided),
            3U);
}

// Random clauses with one literal from each block, and more from the last.
struct RandomClauses {
  RandomClauses(uint64_t seed, uint32_t blockCount, uint32_t blockSize, uint32_t clauses)
      : blocks(blockCount), size(blockSize), count(clauses) {
    Random random(seed);
    for (uint32_t i = 0; i < count; ++i) {
      for (uint32_t k = 0; k < blocks + 2; ++k) {
        if (blocks > 2 && k + 1 < blocks && random.below(blocks) > 1) continue;
        const uint32_t var = std::min(k, blocks - 1) * size + 1 + random.below(size);
        body += (random.bit() ? "-" : "") + std::to_string(var) + " ";
      }
      body += "0\n";
    }
  }

  // With a move, the first block is existential and fixed to it.
  std::string text(const Assignment* move = nullptr) const {
    std::string all = "p cnf " + std::to_string(blocks * size) + " " +
                      std::to_string(count + (move != nullptr ? size : 0)) + "\n";
    for (uint32_t block = move != nullptr ? 1 : 0; block < blocks; ++block) {
      all += (blocks - block) % 2 == 0 ? "a " : "e ";
      for (uint32_t i = 1; i <= size; ++i) all += std::to_string(block * size + i) + " ";
      all += "0\n";
    }
    for (Var var = 0; move != nullptr && var < size; ++var)
      all += std::to_string(Lit(var, (*move)[var]).dimacs()) + " 0\n";
    return all + body;
  }

  uint32_t blocks;
  uint32_t size;
  uint32_t count;
  std::string body;
};

// Nothing if it is not installed.
std::optional<bool> depqbf(const std::string& text) {
  constexpr int kTrueStatus = 10;
  constexpr int kFalseStatus = 20;
  // Without the program, cat still takes the text.
  FILE* input = popen("depqbf >/dev/null 2>&1; s=$?; cat >/dev/null; exit $s", "w");
  std::fputs(text.c_str(), input);
  const int status = WEXITSTATUS(pclose(input));
  if (status != kTrueStatus && status != kFalseStatus) return std::nullopt;
  return status == kTrueStatus;
}

TEST(Learning, EachSearchAgreesWithDepQbfAndSoDoesItsMove) {
  if (!depqbf("p cnf 1 1\n1 0\n")) GTEST_SKIP() << "depqbf is not installed";
  unsigned trues = 0;
  unsigned moves = 0;
  for (uint32_t seed = 0; seed < 24 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    const uint32_t blocks = 2 + seed % 4;
    // The larger half is for the learners alone.
    const bool small = seed < 12;
    const uint32_t size = (small ? 16 : 30) / blocks;
    const RandomClauses clauses(seed, blocks, size,
                                (small ? 20 : 16) + 2 * seed + (blocks == 2 ? 3 * size : 0));
    const std::optional<bool> value = depqbf(clauses.text());
    trues += value == true ? 1 : 0;
    const Game game = gameIn(clauses.text());
    std::vector<std::unique_ptr<Search>> searches =
        preparedSearches(game, {}, small ? Endgame::kMostVariables : 0);
    if (small) searches.push_back(std::make_unique<Splitter>(game));
    for (auto& search : searches) {
      Monitor monitor;
      search->start({});
      ASSERT_EQ(search->resume(monitor, kAmpleWork), value);
      if (!game.wins(0, value == true)) continue;
      ++moves;
      EXPECT_EQ(depqbf(clauses.text(&search->line())), value);
    }
  }
  EXPECT_GT(trues, 4U);
  EXPECT_LT(trues, 20U);
  EXPECT_GT(moves, 30U);
}

TEST(Learning, ForgettingAndPausingKeepTheAnswer) {
  uint64_t evictions = 0;
  for (uint32_t seed = 0; seed < 30; ++seed) {
    const Game game = gameIn(RandomClauses(seed, 3, 7, 60).text());
    Monitor monitor;
    const bool value = Splitter(game).decide({}, monitor);
    Abstraction search(prepared(game, {}, Encoding::Exact), Refinement::Expansions, 20'000);
    search.start({});
    std::optional<bool> found;
    // With too little room it may never finish.
    for (int turn = 0; turn < 2000 && !found; ++turn)
      found = search.resume(monitor, monitor.work() + 10);
    EXPECT_NE(found, !value) << seed;
    if (found) evictions += search.stats().evictions;
  }
  EXPECT_GT(evictions, 0U);
}

TEST(Auto, LearnsWhereTheTablesAreOfNoUse) {
  const Game game = gameIn(RandomClauses(1, 2, 60, 170).text());
  constexpr uint64_t kWork = 1'000'000;
  const auto valueBy = [&](Search&& search) {
    Monitor monitor;
    search.start({});
    return search.resume(monitor, kWork);
  };
  EXPECT_EQ(valueBy(Splitter(game)), std::nullopt);
  EXPECT_EQ(valueBy(Auto(game)), true);
}

}  // namespace
}  // namespace perebor::qbf
