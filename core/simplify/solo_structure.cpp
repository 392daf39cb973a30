#include "simplify/solo_structure.h"

#include <algorithm>

#include "support/invariant.h"

namespace perebor {
namespace {

// Lemma 4 leaves so few forms that the first two pairs nearly tell them apart.
std::string_view soloType(const std::vector<std::pair<Lit, Lit>>& pairs) {
  if (pairs.empty()) return "i";
  if (pairs.size() == 1) return "iii";
  const auto [x, y] = pairs[0];
  const auto [otherX, otherY] = pairs[1];
  if (otherY == y) return otherX == ~x ? "ii" : "iii";
  if (pairs.size() == 4) return "iv";
  if (otherX == ~x) return "v";
  return otherX == y ? "vi" : "vii";
}

// Lemma 4: all the other pairs are then as the form says.
bool hasItsForm(const SoloStructure& solo) {
  if (solo.type == "i") return true;
  const Lit x = solo.pairs[0].first;
  const Lit y = solo.pairs[0].second;
  const auto has = [&](Lit from, Lit to) {
    return std::count(solo.pairs.begin(), solo.pairs.end(), std::pair(from, to)) == 1;
  };
  if (solo.type == "ii" || solo.type == "iii") {
    return std::all_of(solo.pairs.begin(), solo.pairs.end(), [&](const auto& pair) {
      return pair.second == y && has(~pair.first, y) == (solo.type == "ii");
    });
  }
  if (solo.type == "iv") return has(y, x) && has(~x, ~y) && has(~y, ~x);
  return solo.pairs.size() == 2 &&
         (solo.type == "v" || (solo.type == "vi" ? has(y, x) : has(~y, ~x)));
}

}  // namespace

SoloStructure soloStructureOf(const Store& store, const std::vector<Restrictions>& collection) {
  SoloStructure solo;
  for (const Restrictions& x : collection) {
    for (const bool value : {true, false}) {
      const Formula fx = x.when[value ? 1 : 0];
      if (store.isLiteral(fx)) solo.pairs.emplace_back(Lit(x.var, value), store.lit(fx));
    }
  }
  solo.type = soloType(solo.pairs);
  PEREBOR_ASSERT(hasItsForm(solo));
  return solo;
}

}  // namespace perebor
