#include "simplify/rule_names.h"

namespace perebor {

std::string_view labelOf(Rule rule, Paper paper, const Store& store, Formula before) {
  const bool isAnd = store.kind(before) == Kind::And;
  if (paper == Paper::Santhanam) {
    if (rule == Rule::SiblingLiteral) return "variable simplification";
    return (rule == Rule::ConstantDecides) == isAnd ? "0-simplification" : "1-simplification";
  }
  const bool cks = paper == Paper::Cks;
  switch (rule) {
    case Rule::ConstantDecides:
      return cks && !isAnd ? "1(b)" : "1(a)";
    case Rule::ConstantDrops:
    case Rule::ConstantInXor:
      return cks ? "1(c)" : "1(a)";
    case Rule::ConstantInGate:
      return "1(b)";
    case Rule::SiblingLiteral:
      return cks && isAnd ? "2(b)" : "2(a)";
    case Rule::DependedLiteral:
      return isAnd ? "2(d)" : "2(c)";
    case Rule::IdleInput:
      return "2(b)";
    case Rule::RepeatedInput:
      return paper == Paper::Unate ? "2(c′)" : "2(c)";
    case Rule::LinearRepresentation:
      return "3(a)";
    case Rule::RepeatedInLinear:
      return "3(b)";
    case Rule::Merge:
      return "3(c)";
    case Rule::None:
      break;
  }
  return "";
}

std::string_view patternOf(Rule rule, const Store& store, Formula before) {
  const bool isAnd = store.kind(before) == Kind::And;
  switch (rule) {
    case Rule::ConstantDecides:
      return isAnd ? "0 ∧ G → 0" : "1 ∨ G → 1";
    case Rule::ConstantDrops:
      return isAnd ? "1 ∧ G → G" : "0 ∨ G → G";
    case Rule::ConstantInXor:
      return "0 ⊕ G → G, and 1 ⊕ G → ¬G";
    case Rule::ConstantInGate:
      return "g(c, …) → g′(…), for a constant c";
    case Rule::SiblingLiteral:
      return isAnd ? "y ∧ G → y ∧ G|y=1" : "y ∨ G → y ∨ G|y=0";
    case Rule::DependedLiteral:
      return isAnd ? "G → y ∧ G|y=1, where G ∧-depends on y"
                   : "G → y ∨ G|y=0, where G ∨-depends on y";
    case Rule::IdleInput:
      return "g(G, …) → g′(…), where g does not depend on G";
    case Rule::RepeatedInput:
      return "g(x, x, …) → g′(x, …), and likewise with ¬x";
    case Rule::LinearRepresentation:
      return "g(G, …) → G ⊕ h(…)";
    case Rule::RepeatedInLinear:
      return "x ⊕ x → 0, and x ⊕ ¬x → 1";
    case Rule::Merge:
      return "u ⊕ (v ⊕ G) → (u ⊕ v) ⊕ G, for linear u and v";
    case Rule::None:
      break;
  }
  return "";
}

}  // namespace perebor
