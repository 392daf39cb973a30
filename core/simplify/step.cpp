#include "simplify/matches.h"
#include "simplify/simplify.h"

namespace perebor {

std::optional<Simplifier::Step> Simplifier::step(Formula f) {
  if (simplify(f) == f) return std::nullopt;
  const std::vector<Place> places = placesOf(store_, f);
  // Down to the first child that is not simplified, for as long as there is one.
  size_t at = 0;
  for (size_t i = 1; i < places.size(); ++i) {
    if (places[i].parent == static_cast<int>(at) && simplify(places[i].f) != places[i].f) at = i;
  }
  const Formula before = places[at].f;
  const Match match = matchesAt(store_, paper_, before).at(0);
  return Step{match.rule, at, before, match.after, replacedAt(store_, places, at, match.after)};
}

}  // namespace perebor
