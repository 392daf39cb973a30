#include "ppsz/chance.h"

#include <array>
#include <cmath>

#include "ppsz/ppsz.h"
#include "support/invariant.h"

namespace perebor::ppsz {
namespace {

// What Modify does next depends on the assignment so far and not on its order, so a recurrence
// over partial assignments replaces the n! orders. It serves all solutions at once. A partial
// assignment is a number in base 3, whose digit for a variable is its value or kUnset.
class ChanceTable {
 public:
  explicit ChanceTable(Modify& modify) : modify_(modify), n_(modify.formula().variables()) {
    for (uint32_t i = 0; i < n_; ++i) powers_[i + 1] = 3 * powers_[i];
    entries_.resize(powers_[n_]);
    modify_.formula().keep(0);
  }

  Fraction chance() {
    uint64_t runs = 1;
    for (uint32_t left = 1; left <= n_; ++left) runs *= 2 * left;
    if (modify_.formula().hasEmptyClause()) return {};
    const uint64_t successes = fill(powers_[n_] - 1).successes;
    // Equation (1): a solution adds at least 2^−n.
    PEREBOR_ASSERT(successes == 0 || (runs >> n_ <= successes && successes <= runs));
    return lowestTerms({successes, runs});
  }

 private:
  static constexpr uint32_t kUnset = 2;

  struct Entry {
    // Of the r!·2^r ways to order the r unset variables and give each a bit, those that succeed.
    uint64_t successes : 48 = 0;
    uint64_t forced : kMostExactVariables = 0;  // the unset variables that are τ-implied
    uint64_t filled : 1 = 0;
  };

  // The entry of the assignment that is in the formula, which leaves no empty clause. The
  // recursion is at most n deep.
  Entry fill(uint32_t index) {
    Restricted& formula = modify_.formula();
    std::array<std::array<uint64_t, 2>, kMostExactVariables> after{};
    // What is τ-implied stays so on the way to a solution, which rules out most searches.
    uint32_t candidates = ~0U;
    uint64_t successes = formula.literals().size() == n_ ? 1 : 0;
    for (Var x = 0; x < n_; ++x) {
      if (formula.isSet(x)) continue;
      for (const uint32_t value : {0, 1}) {
        const Entry next = extend(index - (kUnset - value) * powers_[x], Lit(x, value != 0));
        after[x][value] = next.successes;
        if (next.successes > 0) candidates &= next.forced | 1U << x;
      }
      successes += after[x][0] + after[x][1];
      if (successes == 0) return {0, 0, 1};  // no solution is left
    }
    uint32_t forced = 0;
    for (Var x = 0; x < n_; ++x) {
      const bool frozen = (after[x][0] == 0) != (after[x][1] == 0);
      if (!frozen || (candidates >> x & 1) == 0) continue;
      if (!modify_.implication().implies(Lit(x, after[x][1] > 0))) continue;
      forced |= 1U << x;
      successes += after[x][0] + after[x][1];  // either bit will do
    }
    return {successes, forced, 1};
  }

  Entry extend(uint32_t index, Lit lit) {
    if (entries_[index].filled == 0) {
      Restricted& formula = modify_.formula();
      formula.add(lit);
      entries_[index] = formula.hasEmptyClause() ? Entry{0, 0, 1} : fill(index);
      formula.keep(formula.literals().size() - 1);
    }
    return entries_[index];
  }

  Modify& modify_;
  uint32_t n_;
  std::array<uint32_t, kMostExactVariables + 1> powers_{1};
  std::vector<Entry> entries_;
};

void reportSample(Modify& modify, uint64_t sample, uint64_t samples) {
  modify.progress().tries = sample;
  modify.progress().share = static_cast<double>(sample) / static_cast<double>(samples);
}

}  // namespace

Fraction exactChance(Modify& modify) {
  PEREBOR_ASSERT(modify.formula().variables() <= kMostExactVariables);
  return ChanceTable(modify).chance();
}

Estimate estimateChance(Modify& modify, uint64_t seed, uint64_t samples) {
  Random random(seed);
  uint64_t successes = 0;
  for (uint64_t sample = 0; sample < samples; ++sample) {
    reportSample(modify, sample, samples);
    const Try drawn = drawTry(modify.formula().variables(), random);
    if (modify.run(drawn.order, drawn.bits) == Outcome::Solution) ++successes;
  }
  constexpr double kZ = 1.959963984540054;
  const auto n = static_cast<double>(samples);
  const auto s = static_cast<double>(successes);
  const double centre = (s + kZ * kZ / 2) / (n + kZ * kZ);
  const double radius = kZ * std::sqrt(s * (n - s) / n + kZ * kZ / 4) / (n + kZ * kZ);
  return {successes, successes == 0 ? 0 : centre - radius,
          successes == samples ? 1 : centre + radius};
}

std::vector<uint64_t> guessHistogram(Modify& modify, const Assignment& solution, uint64_t seed,
                                     uint64_t samples) {
  Random random(seed);
  std::vector<uint64_t> histogram;
  for (uint64_t sample = 0; sample < samples; ++sample) {
    reportSample(modify, sample, samples);
    const Order order = drawTry(modify.formula().variables(), random).order;
    const size_t guesses = modify.follow(order, solution).size();
    if (guesses >= histogram.size()) histogram.resize(guesses + 1);
    ++histogram[guesses];
  }
  return histogram;
}

}  // namespace perebor::ppsz
