#include "counting/circuit/search.h"

#include "formula/restriction.h"
#include "support/invariant.h"

namespace perebor {
namespace {

// The cache's memory is counted in nodes of the store, which have eight 32-bit words.
constexpr size_t kWordsANode = 8;
constexpr size_t kWordsAShare = 8;  // besides its digits
constexpr size_t kBitsAWord = 32;

}  // namespace

// Gives f's share and true if that is known at once; otherwise pushes a frame.
bool FormulaCounter::enter(Formula f, Share& share) {
  ++nodes_;
  if (!f.isConstant() && !cached_.contains(f)) {
    frames_.push_back({f, tactics_.reduce(f, [&](Progress) { return progress(); })});
    if (frames_.back().reduction.parts.empty()) ++leaves_;
    return false;
  }
  ++leaves_;
  share = f.isConstant() ? Share() : shares_[cached_.at(f)];
  if (f.negated()) share = share.complement();
  return true;
}

void FormulaCounter::absorb(Frame& frame, const Share& share) const {
  Share& total = frame.reduction.share;
  PEREBOR_ASSERT(frame.next < frame.reduction.parts.size());
  ++frame.next;
  switch (frame.reduction.join) {
    case Reduction::Join::Sum:
      total = total + share;
      break;
    case Reduction::Join::Product:
      total = total * share;
      if (total.numerator == 0) frame.next = frame.reduction.parts.size();
      break;
    case Reduction::Join::Parity:
      total = total * share.complement() + total.complement() * share;
      break;
  }
}

Share FormulaCounter::shareOf(Formula f) {
  f = withoutConstants(store_, f);
  frames_.clear();
  keep_ = store_.nodeCount();
  limit_ = keep_ + settings_.cacheNodes;
  Share share;
  enter(f, share);
  while (!frames_.empty()) {
    if (store_.nodeCount() + cachedWords_ / kWordsANode > limit_) sweep();
    if (monitor_.due()) monitor_.report(progress());
    Frame& frame = frames_.back();
    if (frame.next < frame.reduction.parts.size()) {
      if (enter(frame.reduction.parts[frame.next], share)) absorb(frame, share);
      continue;
    }
    share = frame.reduction.share.halved(frame.reduction.halvings);
    PEREBOR_ASSERT(share.numerator >= 0 && share.numerator <= powerOfTwo(share.exponent));
    if (frame.reduction.complemented) share = share.complement();
    cached_.set(frame.f, shares_.size());
    shares_.push_back(frame.f.negated() ? share.complement() : share);
    cachedWords_ += kWordsAShare + share.exponent / kBitsAWord;
    frames_.pop_back();
    if (!frames_.empty()) absorb(frames_.back(), share);
  }
  return share;
}

// Evicts the whole cache, and every formula that the search no longer needs.
void FormulaCounter::sweep() {
  std::vector<Formula*> roots;
  for (Frame& frame : frames_) {
    roots.push_back(&frame.f);
    for (Formula& part : frame.reduction.parts) roots.push_back(&part);
  }
  store_.collect(keep_, roots);
  tactics_.forget();
  cached_.clear();
  shares_.clear();
  cachedWords_ = 0;
  // The room grows with what survived, so that sweeps take a constant share of the time.
  const size_t survivors = store_.nodeCount() - keep_;
  limit_ = store_.nodeCount() + survivors + settings_.cacheNodes;
}

Progress FormulaCounter::progress() const {
  double done = 0;
  double span = 1;
  for (const Frame& frame : frames_) {
    span /= static_cast<double>(std::max<size_t>(frame.reduction.parts.size(), 1));
    done += span * static_cast<double>(frame.next);
  }
  return {done, nodes_, leaves_};
}

}  // namespace perebor
