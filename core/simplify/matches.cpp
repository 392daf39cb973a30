#include "simplify/matches.h"

#include <array>

#include "formula/restriction.h"

namespace perebor {
namespace {

std::vector<Formula> inputsOf(const Store& store, Formula f) {
  std::vector<Formula> inputs(store.arity(f));
  for (unsigned i = 0; i < inputs.size(); ++i) inputs[i] = store.child(f, i);
  return inputs;
}

// The highest of the literals that f ∧-depends on, or kFalse.
Formula dependedLiteral(const Store& store, Formula f) {
  std::vector<Formula> queue{f};
  for (size_t next = 0; next < queue.size(); ++next) {
    const Formula g = queue[next];
    if (store.isLiteral(g)) return g;
    if (store.kind(g) == Kind::And) queue.insert(queue.end(), {store.left(g), store.right(g)});
  }
  return kFalse;
}

std::vector<Match> matchesAtAnd(Store& store, Paper paper, Formula f) {
  const Formula a = store.left(f);
  const Formula b = store.right(f);
  const auto under = [&](Formula y, Formula g) {
    return store.isLiteral(y) ? substituted(store, g, store.lit(y)) : g;
  };
  std::vector<Match> matches;
  if (a == kFalse || b == kFalse) matches.push_back({Rule::ConstantDecides, kFalse});
  if (a == kTrue || b == kTrue) matches.push_back({Rule::ConstantDrops, a == kTrue ? b : a});
  if (under(a, b) != b) {
    matches.push_back({Rule::SiblingLiteral, store.conjunction(a, under(a, b))});
  } else if (under(b, a) != a) {
    matches.push_back({Rule::SiblingLiteral, store.conjunction(under(b, a), b)});
  }
  if (paper == Paper::Cks && !store.isTrivial(a) && !store.isTrivial(b)) {
    const Formula y = dependedLiteral(store, f);
    if (y != kFalse) matches.push_back({Rule::DependedLiteral, store.conjunction(y, under(y, f))});
  }
  return matches;
}

}  // namespace

std::vector<Place> placesOf(const Store& store, Formula f, size_t most) {
  std::vector<Place> places;
  for (std::vector<Place> stack{{f, -1, 0}}; !stack.empty() && places.size() < most;) {
    const Formula g = stack.back().f;
    places.push_back(stack.back());
    stack.pop_back();
    for (unsigned i = store.arity(g); i-- > 0;) {
      stack.push_back({store.child(g, i), static_cast<int>(places.size()) - 1, i});
    }
  }
  return places;
}

Formula replacedAt(Store& store, const std::vector<Place>& places, size_t at, Formula part) {
  for (; places[at].parent >= 0; at = places[at].parent) {
    const Formula above = places[places[at].parent].f;
    std::vector<Formula> inputs = inputsOf(store, above);
    inputs[places[at].input] = part;
    part = store.withChildren(above, inputs);
  }
  return part;
}

std::vector<Match> matchesAt(Store& store, Paper paper, Formula f) {
  const Formula gate = f.plain();
  std::vector<Match> matches;
  const auto add = [&](const Rewrite& rewrite) {
    if (rewrite.rule != Rule::None) matches.push_back({rewrite.rule, rewrite.result});
  };
  if (store.kind(gate) == Kind::And) matches = matchesAtAnd(store, paper, gate);
  // The rules for ⊕ exclude each other.
  if (store.kind(gate) == Kind::Xor) add(rewriteXor(store, store.left(gate), store.right(gate)));
  if (store.kind(gate) == Kind::Table) {
    for (const Rule rule :
         {Rule::ConstantInGate, Rule::IdleInput, Rule::RepeatedInput, Rule::LinearRepresentation}) {
      add(rewriteTable(store, paper, store.table(gate), inputsOf(store, gate), rule));
    }
  }
  for (Match& match : matches) match.after = match.after ^ f.negated();
  return matches;
}

}  // namespace perebor
