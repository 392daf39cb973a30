#include "counting/cnf/search.h"

#include <algorithm>
#include <numeric>

#include "support/invariant.h"

namespace perebor::cnf {
namespace {

// The tables of a very large formula come out of the cache's memory, up to three quarters of it.
size_t besideTables(size_t cacheBytes, const Problem& problem) {
  constexpr size_t kBytesALiteral = 64;
  return cacheBytes - std::min(cacheBytes / 4 * 3, kBytesALiteral * problem.clauses.literalCount());
}

}  // namespace

Search::Search(const Problem& problem, Guidance guidance, size_t cacheBytes,
               const CnfCountOptions& options, CnfCount& statistics, Monitor& monitor)
    : problem_(problem),
      options_(options),
      statistics_(statistics),
      monitor_(monitor),
      propagator_(problem.variables(), problem.clauses),
      residual_(problem),
      cache_(besideTables(cacheBytes, problem), options.hashMask),
      brancher_(problem, residual_, std::move(guidance)),
      hides_(problem.hides()),
      variables_(problem.variables()),
      phases_(problem.variables()),
      seeds_(problem.variables()) {
  propagator_.addAll(problem.clauses);
  std::iota(variables_.begin(), variables_.end(), 0);
  // The root frame has one branch and no decision.
  push({0, problem.variables()});
  top().isLastBranch = top().isForced = true;
  top().isExistential = false;
  top().branchStart = propagator_.trailSize();
  top().outerLevel = top().partsSize = top().doneSize = 0;
  top().cacheStart = top().lastPartStart = cache_.end();
  ++statistics_.nodes;
  if (propagator_.refuted()) {
    top().product.times(0);
  } else {
    split();
  }
}

std::optional<BigInt> Search::run(uint64_t deadline) {
  while (monitor_.work() < deadline) {
    if (monitor_.due(4 + propagator_.takeWork() + residual_.takeWork())) monitor_.report({});
    Frame& frame = top();
    if (!frame.product.isZero() && waiting_.size() > frame.partsStart) {
      const Component part = waiting_.back();
      waiting_.pop_back();
      frame.lastPartStart = cache_.end();
      push(part);
      top().lit = Lit(brancher_.choose(variablesOf(part), part.explored), true);
      top().isExistential = problem_.isHidden(top().lit.var());
      openBranch();
      continue;
    }
    closeBranch();
    if (depth_ == 1) return frame.sum;
    if (frame.isLastBranch || (frame.isExistential && !frame.sum.is_zero())) {
      pop();
    } else {
      frame.isLastBranch = true;
      frame.lit = ~frame.lit;
      frame.firstShare = frame.partsSize > 0 ? 0.5 : 0;
      openBranch();
    }
  }
  return std::nullopt;
}

Key Search::keyOf(const Component& component) const {
  return {keys_.data() + component.keyBegin, keys_.data() + component.keyEnd};
}

void Search::push(const Component& component) {
  if (depth_++ == frames_.size()) frames_.emplace_back().product = Product(problem_.factor.tape());
  Frame& frame = top();
  frame.component = component;
  frame.trailStart = propagator_.trailSize();
  frame.partsStart = static_cast<uint32_t>(waiting_.size());
  frame.keysStart = static_cast<uint32_t>(keys_.size());
  frame.isLastBranch = frame.isForced = false;
  frame.firstShare = 0;
  frame.sum = 0;
}

void Search::openBranch() {
  Frame& frame = top();
  ++statistics_.nodes;
  frame.outerLevel = propagator_.level();
  frame.partsSize = frame.doneSize = 0;
  frame.cacheStart = frame.lastPartStart = cache_.end();
  PEREBOR_ASSERT(waiting_.size() == frame.partsStart && keys_.size() == frame.keysStart);
  bool consistent = applyLessons();
  frame.branchStart = propagator_.trailSize();
  if (consistent && !frame.isForced) {
    if (propagator_.isFalse(frame.lit)) {
      ++statistics_.leaves;
      return frame.product.times(0);
    }
    if (propagator_.isTrue(frame.lit)) {
      frame.isLastBranch = true;
    } else {
      propagator_.decide(frame.lit);
      consistent = propagator_.propagate();
    }
  }
  if (consistent) {
    split();
  } else {
    resolveConflict();
  }
}

bool Search::applyLessons() {
  for (const Propagator::Lesson& lesson : lessons_) {
    if (!propagator_.imply(lesson.lit, lesson.reason)) return false;
  }
  if (!propagator_.propagate()) return false;
  const uint32_t every = options_.forgetEvery;
  if (every == 0 ? propagator_.crowded()
                 : !lessons_.empty() && statistics_.conflicts % every == 0) {
    std::erase_if(lessons_, [](const auto& lesson) { return lesson.reason.isStored(); });
    propagator_.forget();
  }
  return true;
}

// The conflict refutes the branch that opened its highest level, and all that is inside it.
void Search::resolveConflict() {
  constexpr size_t kLessons = 64;  // each is applied at every branch
  ++statistics_.conflicts;
  if (!brancher_.isStrict()) haste_ = std::min(haste_ + kHastePerConflict, kMostHaste);
  ++statistics_.leaves;
  const uint32_t level = propagator_.conflictLevel();
  if (level > 0) {
    if (lessons_.size() == kLessons) {
      // The oldest goes, but facts hold everywhere and go last.
      const auto oldest = std::find_if(lessons_.begin(), lessons_.end(),
                                       [](const auto& lesson) { return lesson.support > 0; });
      lessons_.erase(oldest == lessons_.end() ? lessons_.begin() : oldest);
    }
    lessons_.push_back(propagator_.learn());
    brancher_.noteConflict(propagator_.involved());
  }
  top().product.times(0);
  while (depth_ > 1 && top().outerLevel >= level) {
    closeBranch();
    top().sum = 0;
    pop();
  }
  top().isForced = !top().isLastBranch && level == top().outerLevel + 1;
}

void Search::closeBranch() {
  Frame& frame = top();
  if (frame.product.isZero()) {
    // The last part's counts stand, because every other part has been seen to have a model.
    // Below a hidden decision that is not enough: clauses that were closed as blocked still prune.
    const bool reachedLast =
        waiting_.size() == frame.partsStart && !(frame.isExistential && residual_.closesBlocked());
    cache_.withdraw(frame.cacheStart, reachedLast ? frame.lastPartStart : cache_.end());
    waiting_.erase(waiting_.begin() + frame.partsStart, waiting_.end());
  }
  frame.product.addTo(frame.sum);
  keys_.resize(frame.keysStart);
  undoTo(frame.branchStart);
}

void Search::pop() {
  const Frame& frame = frames_[--depth_];
  PEREBOR_ASSERT(depth_ > 0 && waiting_.size() == frame.partsStart);
  PEREBOR_ASSERT(!frame.isExistential || frame.sum.is_zero() || frame.sum == 1);
  undoTo(frame.trailStart);
  const Key key = keyOf(frame.component);
  if (!key.empty()) cache_.store(key, frame.component.hash, frame.sum);
  top().product.times(frame.sum);
  top().doneSize += frame.component.size();
}

void Search::undoTo(uint32_t trailSize) {
  if (trailSize == propagator_.trailSize()) return;
  propagator_.undoTo(trailSize);
  residual_.undoTo(trailSize);
  std::erase_if(lessons_, [&](const auto& lesson) { return lesson.support > trailSize; });
}

// A branch stands for half of its frame, or all of it if the other ended at once. Its parts share
// it by their sizes.
double Search::share() const {
  constexpr double kNegligible = 1e-18;
  double done = 0;
  double scale = 1;
  for (uint32_t i = 0; i + 1 < depth_ && scale > kNegligible; ++i) {
    const Frame& frame = frames_[i];
    done += scale * frame.firstShare;
    scale *= (frame.isLastBranch ? 1 - frame.firstShare : 0.5) / frame.partsSize;
    done += scale * frame.doneSize;
    scale *= frames_[i + 1].component.size();
  }
  return done;
}

}  // namespace perebor::cnf
