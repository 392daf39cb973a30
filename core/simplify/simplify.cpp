#include "simplify/simplify.h"

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

#include "formula/linear.h"
#include "formula/restriction.h"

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
    if (store_.isTrivial(f)) return known(f);
    if (f.node() < simplified_.size() && simplified_[f.node()] != 0) return known(f);
    if (store_.isLinear(f) && store_.size(f) > kLongParity) {
      return known(formulaOf(store_, linearFormOf(store_, f)));
    }
  } else {
    const Lit lit = Lit::fromCode(set);
    if (!store_.mayContain(f, lit.var())) return known(f);
    if (store_.isLiteral(f)) return known(Formula::constant(store_.lit(f) == lit));
  }
  const Memo& memo = memoFor(f.plain(), set);
  if (memo.f == f.plain() && memo.set == set) return known(memo.result ^ f.negated());
  frames_.push_back({f, set, 0});
  return false;
}

// Replaces the children's results by the gate's, or starts on what a rule made of the gate.
inline bool Simplifier::applyRule(Frame& frame, unsigned arity) {
  const size_t first = values_.size() - arity;
  const Rewrite rewrite = rewriteGate(store_, paper_, frame.f.plain(), {&values_[first], arity});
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
  if (result.node() >= simplified_.size()) simplified_.resize(size_t{2} * store_.nodeCount());
  simplified_[result.node()] = 1;
  values_.back() = result ^ frame.f.negated();
}

Formula Simplifier::run(Formula root, uint32_t set) {
  if (memos_.size() < std::min<size_t>(kMostMemos, store_.nodeCount())) {
    memos_.assign(std::min(kMostMemos, std::bit_ceil<size_t>(store_.nodeCount())), Memo());
  }
  frames_.clear();
  values_.clear();
  enter(root, set);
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
    }
    finish(frame);
    frames_.pop_back();
  }
  return values_.back();
}

std::optional<Simplifier::Step> Simplifier::step(Formula f) {
  if (simplify(f) == f) return std::nullopt;
  std::array<Formula, kMaxArity> buffer;
  const auto inputsOf = [&](Formula g) {
    for (unsigned i = 0; i < store_.arity(g); ++i) buffer[i] = store_.child(g, i);
    return std::span<Formula>(buffer.data(), store_.arity(g));
  };

  std::vector<unsigned> place;
  std::vector<Formula> above;
  for (unsigned i = 0; i < store_.arity(f);) {
    const Formula child = store_.child(f, i);
    if (simplify(child) == child) {
      ++i;
      continue;
    }
    place.push_back(std::exchange(i, 0));
    above.push_back(std::exchange(f, child));
  }

  const Rewrite rewrite = rewriteGate(store_, paper_, f.plain(), inputsOf(f.plain()));
  Formula after = rewrite.result;
  if (rewrite.substitutes()) {
    const Formula y = rewrite.literal;
    const Formula g = substituted(store_, after, store_.lit(y));
    after = rewrite.literalOnLeft ? store_.conjunction(y, g) : store_.conjunction(g, y);
  }
  after = after ^ f.negated();

  Formula whole = after;
  for (size_t i = above.size(); i-- > 0;) {
    const std::span<Formula> inputs = inputsOf(above[i]);
    inputs[place[i]] = whole;
    whole = store_.withChildren(above[i], inputs);
  }
  return Step{rewrite.rule, std::move(place), f, after, whole};
}

}  // namespace perebor
