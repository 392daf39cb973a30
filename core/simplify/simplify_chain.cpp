// The Simplifier's frames for long conjunctions.
#include <utility>

#include "simplify/simplify.h"

namespace perebor {
namespace {

constexpr size_t kLiteralsPassedInAUnit = 8;

// The store's own test, made exact for a clause: beyond 64 variables it errs often.
bool mayOccur(const Store& store, Formula f, Var var) {
  while (store.mayContain(f, var)) {
    const Formula y = topLiteral(store, ~f);
    if (y == kFalse || store.lit(y).var() == var) return true;
    f = ~y == store.left(f) ? store.right(f) : store.left(f);
  }
  return false;
}

}  // namespace

void Simplifier::enterChain(Formula f, uint32_t set) {
  frames_.push_back({f, set, kChainIdle});
  chains_.push_back({links_.size(), {}, 0});
  Formula gate = f.plain();
  for (; continuesChain(gate, set); gate = store_.left(gate)) {
    links_.push_back({gate, store_.right(gate)});
  }
  links_.push_back({kFalse, gate});
  work_ += links_.size() - chains_.back().end;
}

// Joins the operand among the values to the chain, with the result that the rules give gate by
// gate. Returns false if it pushed a frame.
inline bool Simplifier::join(Frame& frame, Chain& chain) {
  std::vector<Peeled::Unit>& units = chain.joined.units;
  // Rule 2(d) takes the chain's literals to the top one by one, and sets each in the operand.
  while (chain.passed < units.size() && !store_.isTrivial(values_.back())) {
    Peeled::Unit& unit = units[chain.passed++];
    unit.onLeft = true;
    const Formula operand = values_.back();
    const Lit lit = store_.lit(unit.literal);
    if (!mayOccur(store_, operand, lit.var())) continue;
    values_.pop_back();
    if (!enter(operand, lit.code())) return false;
  }
  const Formula operand = values_.back();
  if (operand == kTrue) {
    values_.pop_back();
    frame.stage = kChainIdle;
    return true;
  }
  frame.stage = kChainJoined;
  const Formula below = chain.joined.rollUp(store_, chain.passed);
  const Rewrite rewrite = rewriteAnd(store_, paper_, below, operand);
  values_.back() = rewrite.final() ? rewrite.result : below;
  if (rewrite.final()) return true;
  values_.push_back(operand);
  frames_.push_back({store_.conjunction(below, operand), kNothingSet, 2});
  return false;
}

// Returns true once the chain's result is among the values, and false if it pushed a frame.
bool Simplifier::advanceChain(Frame& frame) {
  Chain& chain = chains_.back();
  Peeled& joined = chain.joined;
  const bool restricting = frame.set < kAlreadySimplified;
  for (;;) {
    if (frame.stage == kChainOperand && !join(frame, chain)) return false;
    if (frame.stage == kChainJoined) {
      joined.body = values_.back();
      if (paper_ == Paper::Cks) joined.peel(store_, joined.body);
      values_.pop_back();
    }
    // Most operands of a wide formula lack the variable, and no rule applies to them.
    while (restricting && links_.size() > chain.end && joined.units.empty() &&
           !store_.isTrivial(joined.body)) {
      const auto [gate, operand] = links_.back();
      if (mayOccur(store_, operand, Lit::fromCode(frame.set).var())) break;
      if (store_.kind(operand) == Kind::And) break;
      links_.pop_back();
      const bool same = joined.body == store_.left(gate);
      joined.body = same ? gate : store_.conjunction(joined.body, operand);
    }
    if (links_.size() == chain.end || joined.body == kFalse) break;
    const Formula operand = links_.back().operand;
    links_.pop_back();
    work_ += std::exchange(chain.passed, 0) / kLiteralsPassedInAUnit;
    frame.stage = kChainOperand;
    if (frame.set == kAlreadySimplified) {
      values_.push_back(operand);
    } else if (!enter(operand, frame.set)) {
      return false;
    }
  }
  values_.push_back(joined.rollUp(store_));
  links_.resize(chain.end);
  chains_.pop_back();
  frame.stage = kReplaced;
  return true;
}

}  // namespace perebor
