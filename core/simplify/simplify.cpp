#include "simplify/simplify.h"

#include <algorithm>
#include <bit>
#include <utility>

#include "formula/linear.h"
#include "formula/restriction.h"
#include "support/invariant.h"

namespace perebor {
namespace {

constexpr size_t kMostMemos = 1 << 15;
// Above this size, rule 3(b) acts once on a whole linear node: gate by gate takes quadratic time.
constexpr uint32_t kLongParity = 512;

// Below this size, the memos of single gates save more than a chain's frame does.
constexpr uint32_t kLongChain = 48;

// Chen, section 3.1: Simplify adds no leaf. Chen, Kabanets and Saurabh, Lemma 2: after a
// restriction that changes anything it leaves fewer, and in the de Morgan basis it adds no twig.
bool isNoLarger(const Store& store, Paper paper, Formula before, Formula after, bool restricted) {
  if (after == before || store.size(before) == Store::kHuge) return true;
  if (!restricted) return store.size(after) <= store.size(before);
  return store.size(after) < store.size(before) &&
         (familyOf(paper) != Basis::Family::DeMorgan || store.twigs(after) <= store.twigs(before));
}

}  // namespace

void Simplifier::forget() {
  std::fill(memos_.begin(), memos_.end(), Memo());
  simplified_.clear();
}

inline Simplifier::Memo& Simplifier::memoFor(Formula plain, uint32_t set) {
  return memos_[(plain.code() * 0x9e3779b1U + set * 0x85ebca6bU) >> 16 & (memos_.size() - 1)];
}

// The rest of enter(), for a gate that may change.
bool Simplifier::enterGate(Formula f, uint32_t set) {
  if (set == kNothingSet) {
    if (store_.isLinear(f) && store_.size(f) > kLongParity) {
      return known(formulaOf(store_, linearFormOf(store_, f)));
    }
  } else if (store_.kind(f.plain()) == Kind::And) {
    // In a simplified formula, a literal's variable is not in its sibling.
    const Lit lit = Lit::fromCode(set);
    const Formula a = store_.left(f.plain());
    const Formula b = store_.right(f.plain());
    const auto isSet = [&](Formula y) {
      return store_.isLiteral(y) && store_.lit(y).var() == lit.var();
    };
    if (isSet(a)) return known((store_.lit(a) == lit ? b : kFalse) ^ f.negated());
    if (isSet(b)) return known((store_.lit(b) == lit ? a : kFalse) ^ f.negated());
  }
  const Memo& memo = memoFor(f.plain(), set);
  if (memo.f == f.plain() && memo.set == set) return known(memo.result ^ f.negated());
  if (isLongChain(f, set)) {
    enterChain(f, set);
  } else {
    frames_.push_back({f, set, 0});
  }
  return false;
}

bool Simplifier::continuesChain(Formula gate, uint32_t set) const {
  if (store_.kind(gate) != Kind::And) return false;
  if (set == kNothingSet) return !isSimplified(gate);
  return store_.mayContain(gate, Lit::fromCode(set).var()) &&
         (paper_ != Paper::Cks || topLiteral(store_, gate) == kFalse);
}

inline bool Simplifier::isLongChain(Formula f, uint32_t set) const {
  return store_.size(f) >= kLongChain && continuesChain(f.plain(), set) &&
         continuesChain(store_.left(f.plain()), set);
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

inline void Simplifier::markSimplified(Formula f) {
  if (f.node() >= simplified_.size()) simplified_.resize(size_t{2} * store_.nodeCount());
  simplified_[f.node()] = 1;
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
  PEREBOR_ASSERT(frame.set == kAlreadySimplified ||
                 isNoLarger(store_, paper_, frame.f.plain(), result, frame.set != kNothingSet));
  memoFor(frame.f.plain(), frame.set) = {frame.f.plain(), frame.set, result};
  ++work_;
  markSimplified(result);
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
  if (paper_ != Paper::Cks && isLongChain(root, set)) {
    const auto lit = set == kNothingSet ? std::nullopt : std::optional(Lit::fromCode(set));
    const std::optional<Formula> result = clauseChain_.run(*this, root.plain(), lit);
    work_ += clauseChain_.length();
    if (result) {
      PEREBOR_ASSERT(isNoLarger(store_, paper_, root.plain(), *result, lit.has_value()));
      markSimplified(*result);
      return *result ^ root.negated();
    }
  }
  return runFrames(root, set);
}

Formula Simplifier::runFrames(Formula root, uint32_t set) {
  begin();
  return enter(root, set) ? values_.back() : drain();
}

Formula Simplifier::conjoin(std::span<const Formula> operands) {
  if (operands.size() == 2) {
    const Rewrite rewrite = rewriteAnd(store_, paper_, operands[0], operands[1]);
    if (rewrite.final()) return rewrite.result;
    begin();
    values_.assign(operands.begin(), operands.end());
    frames_.push_back({store_.conjunction(operands[0], operands[1]), kNothingSet, 2});
    return drain();
  }
  begin();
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

}  // namespace perebor
