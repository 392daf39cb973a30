#include "counting/cnf/search.h"

#include <algorithm>
#include <numeric>

namespace perebor::cnf {

Search::Search(const Problem& problem, std::vector<float> penalties, const CnfCountOptions& options,
               CnfCount& statistics, Monitor& monitor)
    : problem_(problem),
      options_(options),
      statistics_(statistics),
      monitor_(monitor),
      propagator_(problem.variables()),
      residual_(problem),
      // The tables of a very large formula come out of the cache's share of the memory.
      cache_(options.cacheBytes -
                 std::min(options.cacheBytes / 4 * 3, 64 * problem.clauses.literalCount()),
             options.hashMask),
      activity_(problem.variables(), 0.99),
      penalties_(std::move(penalties)),
      allPlain_(std::count(problem.roles.begin(), problem.roles.end(), Role::Plain) ==
                static_cast<ptrdiff_t>(problem.variables())),
      variables_(problem.variables()) {
  for (const Clause clause : problem.clauses) propagator_.add(clause);
  std::iota(variables_.begin(), variables_.end(), 0);
  // The root frame has one branch and no decision.
  push({0, problem.variables()});
  top().isLastBranch = top().isForced = true;
  top().branchStart = propagator_.trailSize();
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
      choose(top());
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
  if (depth_++ == frames_.size()) frames_.emplace_back();
  Frame& frame = top();
  frame.component = component;
  frame.trailStart = propagator_.trailSize();
  frame.partsStart = static_cast<uint32_t>(waiting_.size());
  frame.keysStart = static_cast<uint32_t>(keys_.size());
  frame.isLastBranch = frame.isForced = false;
  frame.firstShare = 0;
  frame.sum = 0;
}

// VSADS (Sang, Beame and Kautz 2005), held to a tree decomposition (Korhonen and Järvisalo 2021).
// A hidden variable may be chosen only when no counted one is left.
void Search::choose(Frame& frame) {
  constexpr double kActivityWeight = 1;
  const double scale = kActivityWeight / activity_.unit();
  constexpr double kHiddenPenalty = 1e12;
  Var best = 0;
  double bestScore = -2 * kHiddenPenalty;
  for (uint32_t i = frame.component.begin; i < frame.component.end; ++i) {
    const Var var = variables_[i];
    double score = activity_[var] * scale - penalties_[var];
    if (problem_.isHidden(var)) score -= kHiddenPenalty;
    if (score + residual_.degree(var) < bestScore) continue;
    score += residual_.frequency(var);
    if (score > bestScore || (score == bestScore && var > best)) {
      best = var;
      bestScore = score;
    }
  }
  frame.lit = Lit(best, true);
  frame.isExistential = problem_.isHidden(best);
}

void Search::openBranch() {
  Frame& frame = top();
  ++statistics_.nodes;
  frame.level = frame.partsSize = frame.doneSize = 0;
  frame.cacheStart = frame.lastPartStart = cache_.end();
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
      frame.level = propagator_.level();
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
    std::erase_if(lessons_, [](const auto& lesson) { return Propagator::isStored(lesson.reason); });
    propagator_.forget();
  }
  return true;
}

// The conflict refutes the branch that opened its highest level, and all that is inside it.
void Search::resolveConflict() {
  constexpr size_t kLessons = 64;
  ++statistics_.conflicts;
  ++statistics_.leaves;
  const uint32_t level = propagator_.conflictLevel();
  if (level > 0) {
    if (lessons_.size() == kLessons) lessons_.erase(lessons_.begin());
    lessons_.push_back(propagator_.learn());
    for (const Var var : propagator_.involved()) activity_.bump(var);
    activity_.decay();
  }
  top().product.times(0);
  while (depth_ > 1 && (level == 0 || top().level != level)) {
    closeBranch();
    top().sum = 0;
    pop();
  }
  top().isForced = !top().isLastBranch;
}

// Multiplies in what the branch has set or freed, and queues the parts that need a search.
void Search::split() {
  Frame& frame = top();
  residual_.follow(propagator_.trail());
  uint32_t next = frame.component.begin;
  seeds_.resize(std::max<size_t>(seeds_.size(), frame.component.size()));
  Var* seedsEnd = seeds_.data();
  for (uint32_t i = next; i < frame.component.end; ++i) {
    const Var var = variables_[i];
    if (!propagator_.isSet(var)) {
      *seedsEnd++ = var;
      continue;
    }
    variables_[next++] = var;
    if (problem_.roles[var] != Role::Weighted) continue;
    frame.product.times(problem_.weights[Lit(var, propagator_.isTrue(Lit(var, true))).code()]);
  }
  for (const Var* seed = seeds_.data(); next < frame.component.end; ++seed) {
    if (residual_.isReached(*seed)) continue;
    const uint32_t size = residual_.explore(*seed, &variables_[next]);
    if (size > 1) {
      if (!frame.product.isZero()) settle({next, next + size});
    } else if (problem_.roles[*seed] == Role::Plain) {
      frame.product.timesTwo();
    } else if (problem_.roles[*seed] == Role::Weighted) {
      frame.product.times(problem_.weights[2 * *seed] + problem_.weights[2 * *seed + 1]);
    }
    next += size;
  }
  for (const Var* seed = seeds_.data(); seed != seedsEnd; ++seed) residual_.release(*seed);
  if (frame.partsSize == 0) ++statistics_.leaves;
}

void Search::settle(Component part) {
  constexpr uint32_t kCheaperThanLookUp = 6;
  constexpr size_t kKeyWords = size_t{8} << 20;
  Frame& frame = top();
  const std::span<const Var> variables(&variables_[part.begin], part.size());
  const bool tabulable = isTabulable(variables);
  if (tabulable && part.size() <= kCheaperThanLookUp) {
    return frame.product.times(countByTable(variables));
  }
  part.keyBegin = part.keyEnd = static_cast<uint32_t>(keys_.size());
  residual_.appendKey(variables, keys_);
  const Key key = Key(keys_).subspan(part.keyBegin);
  part.hash = cache_.hash(key);
  if (cache_.find(key, part.hash, found_)) {
    ++statistics_.cacheHits;
    frame.product.times(found_);
  } else if (tabulable) {
    found_ = countByTable(variables);
    cache_.store(key, part.hash, found_);
    frame.product.times(found_);
  } else {
    if (keys_.size() < kKeyWords) part.keyEnd = static_cast<uint32_t>(keys_.size());
    frame.partsSize += part.size();
    waiting_.push_back(part);
    // The largest part goes last: a smaller one may show more cheaply that the branch is 0.
    Component& last = waiting_[frame.partsStart];
    if (part.size() > last.size()) std::swap(last, waiting_.back());
  }
  keys_.resize(part.keyEnd);
  // What was stored so far came from truth tables or from other branches, and is not in doubt here.
  frame.cacheStart = frame.lastPartStart = cache_.end();
}

bool Search::isTabulable(std::span<const Var> variables) const {
  if (variables.size() > options_.tableVariables) return false;
  return problem_.weights.empty() || std::none_of(variables.begin(), variables.end(), [&](Var var) {
           return problem_.roles[var] == Role::Weighted;
         });
}

uint32_t Search::countByTable(std::span<const Var> variables) {
  residual_.tabulate(variables, table_);
  for (uint32_t i = 0; i < variables.size() && !allPlain_; ++i) {
    if (problem_.isHidden(variables[i])) table_.project(i);
  }
  return table_.count();
}

void Search::closeBranch() {
  Frame& frame = top();
  if (frame.product.isZero()) {
    // The last part's counts stand, because every other part has been seen to have a model.
    const bool reachedLast = waiting_.size() == frame.partsStart;
    cache_.withdraw(frame.cacheStart, reachedLast ? frame.lastPartStart : cache_.end());
    waiting_.erase(waiting_.begin() + frame.partsStart, waiting_.end());
  }
  frame.product.addTo(frame.sum);
  keys_.resize(frame.keysStart);
  undoTo(frame.branchStart);
}

void Search::pop() {
  const Frame& frame = frames_[--depth_];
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
  double done = 0;
  double scale = 1;
  for (uint32_t i = 0; i + 1 < depth_ && scale > 1e-18; ++i) {
    const Frame& frame = frames_[i];
    done += scale * frame.firstShare;
    scale *= (frame.isLastBranch ? 1 - frame.firstShare : 0.5) / frame.partsSize;
    done += scale * frame.doneSize;
    scale *= frames_[i + 1].component.size();
  }
  return done;
}

}  // namespace perebor::cnf
