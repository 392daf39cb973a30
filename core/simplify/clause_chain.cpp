#include "simplify/clause_chain.h"

#include <algorithm>

#include "formula/restriction.h"
#include "simplify/simplify.h"

namespace perebor {

void ClauseChain::assign(Lit lit) {
  isTrue_[lit.code()] = 1;
  trail_.push_back(lit);
  signature_ |= store_.signature(store_.literal(lit));
}

// The operand with the trail's literals set, unless it has one of them and is no clause, or what is
// left of it may admit a rule.
inline std::optional<Formula> ClauseChain::reduced(Formula operand) {
  bool isClause = true;
  bool satisfied = false;
  bool shortened = false;
  bool mayRepeat = false;
  for (stack_.assign(1, operand); !stack_.empty();) {
    const Formula g = stack_.back();
    stack_.pop_back();
    if (store_.isLiteral(g)) {
      satisfied |= isTrue_[store_.lit(g).code()] != 0;
      shortened |= isTrue_[store_.lit(~g).code()] != 0;
    } else if (store_.kind(g) == Kind::Or) {
      const Formula left = store_.left(g);
      const Formula right = store_.right(g);
      // No rule acts on (a ∨ x) ∨ (b ∨ x), but one does once a is gone.
      mayRepeat = mayRepeat || (!store_.isLiteral(left) && !store_.isLiteral(right) &&
                                store_.mayShareVariable(left, right));
      stack_.push_back(left);
      stack_.push_back(right);
    } else {
      isClause = false;
      if ((store_.signature(g) & signature_) != 0) return std::nullopt;
    }
  }
  if (!satisfied && !shortened) return operand;
  if (!isClause) return std::nullopt;
  if (satisfied) return kTrue;
  if (mayRepeat) return std::nullopt;
  const auto leaf = [&](Formula g) -> std::optional<Formula> {
    if (!store_.isLiteral(g)) return std::nullopt;
    if (isTrue_[store_.lit(g).code()] != 0) return kTrue;
    return isTrue_[store_.lit(~g).code()] != 0 ? kFalse : g;
  };
  return rewriter_.run(store_, operand, leaf, [&](Formula, std::span<const Formula> inputs) {
    return folded(store_, Kind::And, inputs[0], inputs[1]);
  });
}

bool ClauseChain::propagate(Simplifier& simplifier, Formula f, bool isSimplified) {
  for (bool first = false; !first; f = first ? f : store_.left(f)) {
    first = store_.kind(f) != Kind::And;
    const Formula given = first ? f : store_.right(f);
    std::optional<Formula> operand = isSimplified ? given : simplifier.simplifyPart(given);
    if ((store_.signature(*operand) & signature_) != 0) operand = reduced(*operand);
    if (!operand) return false;
    links_.push_back({first ? kFalse : f, *operand});
    if (*operand == kFalse) break;
    // A literal that was there before has acted already.
    if (store_.isLiteral(*operand) && (*operand != given || !isSimplified)) {
      assign(store_.lit(*operand));
    }
  }
  return true;
}

std::optional<Formula> ClauseChain::run(Simplifier& simplifier, Formula f, std::optional<Lit> set) {
  for (const Lit lit : trail_) isTrue_[lit.code()] = 0;
  trail_.clear();
  signature_ = 0;
  links_.clear();
  isTrue_.resize(std::max(isTrue_.size(), 2 * (size_t{store_.highestVariable(f)} + 1)));
  if (set) assign(*set);
  if (!propagate(simplifier, f, set.has_value())) return std::nullopt;

  Formula joined = kTrue;
  for (size_t i = links_.size(); i-- > 0 && joined != kFalse;) {
    const auto [gate, operand] = links_[i];
    if (store_.isLiteral(joined)) {
      joined = simplifier.conjoin(std::array{joined, operand});  // which acts on its sibling too
    } else if (!joined.isConstant() && !operand.isConstant() && joined == store_.left(gate) &&
               operand == store_.right(gate)) {
      joined = gate;
    } else {
      joined = folded(store_, Kind::And, joined, operand);
    }
  }
  return joined;
}

}  // namespace perebor
