#include "simplify/matches.h"

#include <algorithm>
#include <optional>

#include "formula/linear.h"
#include "formula/restriction.h"
#include "support/invariant.h"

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

// rewriteXor takes simplified inputs. Here a variable may repeat within one input, and a constant,
// which is a linear node too, may stand anywhere among the xors.
std::vector<Match> matchesAtXor(Store& store, Formula f) {
  const Formula a = store.left(f);
  const Formula b = store.right(f);
  std::vector<Match> matches;
  if (a.isConstant() || b.isConstant()) {
    matches.push_back({Rule::ConstantInXor, folded(store, Kind::Xor, a, b)});
  }
  if (isLinearNode(store, f)) {
    const Formula literals = withoutConstants(store, f);
    const LinearForm form = literals.isConstant() ? LinearForm() : linearFormOf(store, literals);
    if (form.variables.size() < store.size(f)) {
      matches.push_back({Rule::RepeatedInLinear, formulaOf(store, form)});
    }
    return matches;
  }

  std::optional<Formula> leaves;
  std::optional<Formula> gates;
  bool overConstants = false;
  for (const Formula side : {a, b}) {
    const std::optional<Formula> before = leaves;
    for (const Formula g : operandsOf(store, side, Kind::Xor)) {
      std::optional<Formula>& sum = store.isTrivial(g) ? leaves : gates;
      sum = sum ? store.exclusiveOr(*sum, g) : g;
      overConstants |= g.isConstant();
    }
    if (leaves == before) return matches;
  }
  matches.push_back({Rule::Merge, overConstants ? store.exclusiveOr(*leaves, *gates)
                                                : rewriteXor(store, a, b).result});
  return matches;
}

// Why Simplify ends (Chen, Kabanets and Saurabh, Lemma 1; Chen, section 3.1): no rule adds a leaf,
// and a rule about a repeated variable removes one.
bool makesProgress(const Store& store, Formula f, const Match& match) {
  const bool removes = match.rule == Rule::SiblingLiteral || match.rule == Rule::RepeatedInput ||
                       match.rule == Rule::RepeatedInLinear;
  return match.after != f && store.size(match.after) + (removes ? 1 : 0) <= store.size(f);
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

bool isDrawable(const Store& store, Formula f, uint32_t mostLeaves) {
  const size_t mostNodes = size_t{2} * mostLeaves;
  return store.size(f) <= mostLeaves && placesOf(store, f, mostNodes).size() < mostNodes;
}

bool isLinearNode(const Store& store, Formula f) {
  const std::vector<Formula> operands = operandsOf(store, f, Kind::Xor);
  return std::all_of(operands.begin(), operands.end(),
                     [&](Formula g) { return store.isTrivial(g); });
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
  if (store.kind(gate) == Kind::And) matches = matchesAtAnd(store, paper, gate);
  if (store.kind(gate) == Kind::Xor) matches = matchesAtXor(store, gate);
  if (store.kind(gate) == Kind::Table) {
    for (const Rule rule :
         {Rule::ConstantInGate, Rule::IdleInput, Rule::RepeatedInput, Rule::LinearRepresentation}) {
      const Rewrite rewrite =
          rewriteTable(store, paper, store.table(gate), inputsOf(store, gate), rule);
      if (rewrite.rule == rule) matches.push_back({rule, rewrite.result});
    }
  }
  for (Match& match : matches) {
    match.after = match.after ^ f.negated();
    PEREBOR_ASSERT(makesProgress(store, f, match));
  }
  return matches;
}

}  // namespace perebor
