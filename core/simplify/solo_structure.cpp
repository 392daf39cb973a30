#include "simplify/solo_structure.h"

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
  return solo;
}

}  // namespace perebor
