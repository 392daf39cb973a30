#include "simplify/simplify.h"

#include <algorithm>
#include <bit>
#include <utility>

#include "formula/linear.h"
#include "formula/restriction.h"
#include "simplify/matches.h"

namespace perebor {
namespace {

constexpr size_t kMostMemos = 1 << 15;
// Above this size, rule 3(b) acts once on a whole linear node: gate by gate takes quadratic time.
constexpr uint32_t kLongParity = 512;

// A frame's stages after its children: a rule's replacement is being simplified, or the G of
// y ∧ G|y=1 is, with y waiting below it among the values.
constexpr uint32_t kReplaced = kMaxArity + 1;
constexpr uint32_t kLiteralOnLeft = kMaxArity + 2;
constexpr uint32_t kLiteralOnRight = kMaxArity + 3;
// A chain's stages: nothing waits among the values, or its next operand does, or the conjunction
// of that operand and the chain below the literals that it has passed.
constexpr uint32_t kChainIdle = kMaxArity + 4;
constexpr uint32_t kChainOperand = kMaxArity + 5;
constexpr uint32_t kChainJoined = kMaxArity + 6;
// Below this size, the memos of single gates save more than a chain's frame does.
constexpr uint32_t kLongChain = 48;

}  // namespace

void Simplifier::forget() {
  std::fill(memos_.begin(), memos_.end(), Memo());
  simplified_.clear();
}

inline Simplifier::Memo& Simplifier::memoFor(Formula plain, uint32_t set) {
  return memos_[(plain.code() * 0x9e3779b1U + set * 0x85ebca6bU) >> 16 & (memos_.size() - 1)];
}

// Pushes f's result and returns true if it is known; otherwise pushes a frame.
inline bool Simplifier::enter(Formula f, uint32_t set) {
  const auto known = [&](Formula result) {
    values_.push_back(result);
    return true;
  };
  if (set == kNothingSet) {
    if (store_.isTrivial(f) || isSimplified(f)) return known(f);
    if (store_.isLinear(f) && store_.size(f) > kLongParity) {
      return known(formulaOf(store_, linearFormOf(store_, f)));
    }
  } else {
    const Lit lit = Lit::fromCode(set);
    if (!store_.mayContain(f, lit.var())) return known(f);
    if (store_.isLiteral(f)) return known(Formula::constant(store_.lit(f) == lit));
    // In a simplified formula, a literal's variable is not in its sibling.
    const Formula gate = f.plain();
    if (store_.kind(gate) == Kind::And) {
      const Formula a = store_.left(gate);
      const Formula b = store_.right(gate);
      for (const auto& [y, sibling] : {std::pair(a, b), std::pair(b, a)}) {
        if (store_.isLiteral(y) && store_.lit(y).var() == lit.var()) {
          return known((store_.lit(y) == lit ? sibling : kFalse) ^ f.negated());
        }
      }
    }
  }
  const Memo& memo = memoFor(f.plain(), set);
  if (memo.f == f.plain() && memo.set == set) return known(memo.result ^ f.negated());
  if (store_.size(f) >= kLongChain && continuesChain(f.plain(), set) &&
      continuesChain(store_.left(f.plain()), set)) {
    enterChain(f, set);
  } else {
    frames_.push_back({f, set, 0});
  }
  return false;
}

inline bool Simplifier::continuesChain(Formula gate, uint32_t set) const {
  if (store_.kind(gate) != Kind::And) return false;
  if (set == kNothingSet) return !isSimplified(gate);
  return store_.mayContain(gate, Lit::fromCode(set).var()) &&
         (paper_ != Paper::Cks || topLiteral(store_, gate) == kFalse);
}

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
    if (!store_.mayContain(operand, lit.var())) continue;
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
      if (store_.mayContain(operand, Lit::fromCode(frame.set).var())) break;
      if (store_.kind(operand) == Kind::And) break;
      links_.pop_back();
      const bool same = joined.body == store_.left(gate);
      joined.body = same ? gate : store_.conjunction(joined.body, operand);
    }
    if (links_.size() == chain.end || joined.body == kFalse) break;
    const Formula operand = links_.back().operand;
    links_.pop_back();
    chain.passed = 0;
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

// Replaces the children's results by the gate's, or starts on what a rule made of the gate.
inline bool Simplifier::applyRule(Frame& frame, unsigned arity) {
  const size_t first = values_.size() - arity;
  const Formula gate = frame.f.plain();
  if (frame.set != kNothingSet && store_.kind(gate) == Kind::And) {
    // A restriction brings no variable back, so a literal that stays has nothing new to act on.
    const bool leftStays = values_[first] == store_.left(gate);
    const bool rightStays = values_[first + 1] == store_.right(gate);
    if ((leftStays && (rightStays || store_.isLiteral(values_[first]))) ||
        (rightStays && store_.isLiteral(values_[first + 1]))) {
      values_[first] = leftStays && rightStays
                           ? gate
                           : folded(store_, Kind::And, values_[first], values_[first + 1]);
      values_.pop_back();
      frame.stage = kReplaced;
      return true;
    }
  }
  const Rewrite rewrite = rewriteGate(store_, paper_, gate, {&values_[first], arity});
  values_.resize(first);
  if (rewrite.final()) {
    values_.push_back(rewrite.result);
    frame.stage = kReplaced;
    return true;
  }
  if (!rewrite.substitutes()) {
    frame.stage = kReplaced;
    return enter(rewrite.result, kNothingSet);
  }
  frame.stage = rewrite.literalOnLeft ? kLiteralOnLeft : kLiteralOnRight;
  values_.push_back(rewrite.literal);
  return enter(rewrite.result, store_.lit(rewrite.literal).code());
}

inline void Simplifier::finish(const Frame& frame) {
  if (frame.stage != kReplaced) {
    const Formula g = values_.back();
    values_.pop_back();
    const Formula y = values_.back();
    values_.back() = frame.stage == kLiteralOnLeft ? folded(store_, Kind::And, y, g)
                                                   : folded(store_, Kind::And, g, y);
  }
  const Formula result = values_.back();
  memoFor(frame.f.plain(), frame.set) = {frame.f.plain(), frame.set, result};
  ++work_;
  if (result.node() >= simplified_.size()) simplified_.resize(size_t{2} * store_.nodeCount());
  simplified_[result.node()] = 1;
  values_.back() = result ^ frame.f.negated();
}

inline void Simplifier::begin() {
  if (memos_.size() < std::min<size_t>(kMostMemos, store_.nodeCount())) {
    memos_.assign(std::min(kMostMemos, std::bit_ceil<size_t>(store_.nodeCount())), Memo());
  }
  frames_.clear();
  values_.clear();
  links_.clear();
  chains_.clear();
}

Formula Simplifier::run(Formula root, uint32_t set) {
  begin();
  return enter(root, set) ? values_.back() : drain();
}

Formula Simplifier::conjoin(std::span<const Formula> operands) {
  begin();
  if (operands.size() == 2) {
    const Rewrite rewrite = rewriteAnd(store_, paper_, operands[0], operands[1]);
    if (rewrite.final()) return rewrite.result;
    values_.assign(operands.begin(), operands.end());
    frames_.push_back({store_.conjunction(operands[0], operands[1]), kNothingSet, 2});
    return drain();
  }
  frames_.push_back({kFalse, kAlreadySimplified, kChainIdle});
  chains_.push_back({0, {}, 0});
  for (size_t i = operands.size(); i-- > 0;) links_.push_back({kFalse, operands[i]});
  work_ += operands.size();
  return drain();
}

Formula Simplifier::drain() {
  while (!frames_.empty()) {
    // `frame` dangles once a frame is pushed, so each such call ends the turn.
    Frame& frame = frames_.back();
    if (frame.stage < kReplaced) {
      const Formula gate = frame.f.plain();
      const unsigned arity = store_.arity(gate);
      bool ready = true;
      while (ready && frame.stage < arity)
        ready = enter(store_.child(gate, frame.stage++), frame.set);
      if (!ready || !applyRule(frame, arity)) continue;
    } else if (frame.stage >= kChainIdle && !advanceChain(frame)) {
      continue;
    }
    finish(frame);
    frames_.pop_back();
  }
  return values_.back();
}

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
