#include "families/families.h"

#include <algorithm>
#include <bit>

#include "families/generators.h"
#include "families/hard_functions.h"

namespace perebor {
namespace {

template <uint32_t kValue>
uint32_t always(const Parameters& /*unused*/) {
  return kValue;
}

uint32_t fourLeavesEach(const Parameters& p) { return 4 * p.n; }

// Near the threshold of satisfiability, where random clauses are hardest.
uint32_t clausesAtThreshold(const Parameters& p) {
  // In hundredths: known estimates up to k = 4, and then 2^k ln 2 − (1 + ln 2)/2.
  constexpr uint64_t kRatios[] = {50, 100, 426, 993};
  const uint64_t ratio = p.k <= 4 ? kRatios[p.k - 1] : (uint64_t{6931} << p.k) / 100 - 85;
  return static_cast<uint32_t>((ratio * p.n + 50) / 100);
}

uint32_t threeIfPossible(const Parameters& p) { return std::min(p.n, 3U); }

// The width at which about half of all assignments are models.
uint32_t balancedTribe(const Parameters& p) {
  uint32_t k = 1;
  while ((k + 1) << (k + 1) <= 2 * p.n) ++k;
  return k;
}

// About half of the variables form the table.
uint32_t halfForTable(const Parameters& p) {
  return std::max(1U, static_cast<uint32_t>(std::bit_width(p.n)) - 2);
}

constexpr Dial kNone;
constexpr Dial kFormulaVariables{"Variables", 1, 100'000, always<12>};
constexpr Dial kFormulaLeaves{"Leaves", 1, 1'000'000, fourLeavesEach};
constexpr Dial kCnfVariables{"Variables", 1, 200'000, always<20>};
constexpr Dial kCnfWidth{"Literals in a clause", 1, 10, threeIfPossible};
constexpr Dial kCnfClauses{"Clauses", 0, 1'000'000, clausesAtThreshold};

constexpr Family kFamilies[] = {
    {"demorgan", "Random de Morgan formula",
     "Random ∧ and ∨ gates, chosen so that no part is constant.", "tree", kFormulaVariables, kNone,
     kFormulaLeaves, true, randomDeMorgan},
    {"parity",
     "Parity in n² leaves",
     "Parity with ∧ and ∨ alone. No variable can be skipped.",
     "tree",
     {"Variables", 1, 2048, always<4>},
     kNone,
     kNone,
     false,
     parity},
    {"majority",
     "Majority",
     "More than half of the variables are true, with ∧ and ∨ alone.",
     "tree",
     {"Variables", 1, 64, always<5>},
     kNone,
     kNone,
     false,
     majority},
    {"tribes",
     "Tribes",
     "Some tribe of k variables is all true.",
     "tree",
     kFormulaVariables,
     {"Size of a tribe", 1, 100'000, balancedTribe},
     kNone,
     false,
     tribes},
    {"andreev",
     "Andreev's function",
     "The parities of k blocks of variables choose one bit of a table.",
     "shrinkage",
     {"Variables", 3, 256, always<12>},
     {"Blocks", 1, 7, halfForTable},
     kNone,
     false,
     andreev},
    {"generalized-andreev",
     "Generalized Andreev function",
     "An address extracted from x chooses one bit of the codeword of y.",
     "count",
     {"Variables", kLeastAndreevVariables, kMostAndreevVariables, always<12>},
     kNone,
     kNone,
     false,
     generalizedAndreev},
    {"inner-product", "Inner product",
     "The parity of the pairs xi ∧ yi. Even a tree that asks parities is exponential.", "tree",
     kFormulaVariables, kNone, kNone, false, innerProduct},
    {"xor", "Random formula with xor", "Random ∧, ∨ and ⊕ gates.", "tree", kFormulaVariables, kNone,
     kFormulaLeaves, true, randomWithXor},
    {"xor-chain", "Parity with xor", "Parity in n leaves, which one parity question decides.",
     "tree", kFormulaVariables, kNone, kNone, false, xorChain},
    {"threshold",
     "Random majority gates",
     "Random ∧, ∨, majority and threshold gates, all of them unate.",
     "tree",
     kFormulaVariables,
     {"Most inputs of a gate", 3, 6, always<3>},
     kFormulaLeaves,
     true,
     randomThresholds},
    {"table",
     "Random table gates",
     "Gates with random truth tables on up to k inputs.",
     "tree",
     kFormulaVariables,
     {"Most inputs of a gate", 2, 6, always<3>},
     kFormulaLeaves,
     true,
     randomTables},
    {"kcnf", "Random k-CNF",
     "Uniform random clauses, by default near the threshold of satisfiability.", "ppsz",
     kCnfVariables, kCnfWidth, kCnfClauses, true, randomCnf},
    {"planted", "Planted k-CNF", "Random clauses that a hidden assignment satisfies.", "ppsz",
     kCnfVariables, kCnfWidth, kCnfClauses, true, plantedCnf},
    {"pigeonhole",
     "Pigeonhole principle",
     "n + 1 pigeons in n holes, which cannot be done.",
     "count",
     {"Holes", 1, 100, always<3>},
     kNone,
     kNone,
     false,
     pigeonhole},
    {"bounded-qbf",
     "Random k-bounded QBF",
     "Alternating quantifiers over a random formula in which each variable occurs k times.",
     "qbf",
     {"Variables", 1, 10'000, always<16>},
     {"Occurrences", 1, 100, always<3>},
     kNone,
     true,
     boundedQbf},
    {"equality-chain",
     "Chain of equalities",
     "∃ copies each move of ∀, and every round that it survives ends alike.",
     "qbf",
     {"Rounds", 1, 100'000, always<8>},
     kNone,
     kNone,
     false,
     equalityChain},
    {"take-away",
     "Take-away game",
     "Two players take one or two stones in turn, and the last stone wins.",
     "qbf",
     {"Stones", 1, 1000, always<10>},
     kNone,
     kNone,
     false,
     takeAway},
};

}  // namespace

std::span<const Family> families() { return kFamilies; }

}  // namespace perebor
