// How the search breaks what a branch leaves into parts, and settles those that need no search.
#include <algorithm>

#include "counting/cnf/search.h"
#include "support/invariant.h"

namespace perebor::cnf {

// Multiplies in the weights of what the branch has set, and moves those variables to the front.
// Returns the others, whose places in variables_ are then free to be rewritten.
std::span<const Var> Search::setAssignedAside() {
  Frame& frame = top();
  Var* assigned = variables_.data() + frame.component.begin;
  Var* unset = seeds_.data();
  for (const Var var : variablesOf(frame.component)) {
    if (!propagator_.isSet(var)) {
      *unset++ = var;
      continue;
    }
    *assigned++ = var;
    if (problem_.roles[var] != Role::Weighted) continue;
    frame.product.times(problem_.weights[Lit(var, propagator_.isTrue(Lit(var, true))).code()]);
  }
  monitor_.due(frame.component.size() / 8);
  return {seeds_.data(), unset};
}

void Search::split() {
  Frame& frame = top();
  const std::span<const Var> seeds = setAssignedAside();
  uint32_t next = frame.component.end - static_cast<uint32_t>(seeds.size());
  if (isHurrying() && seeds.size() > options_.tableVariables) {
    --haste_;
    std::copy(seeds.begin(), seeds.end(), &variables_[next]);
    waiting_.push_back({.begin = next, .end = frame.component.end, .explored = false});
    frame.partsSize = waiting_.back().size();
    return;
  }
  residual_.follow(propagator_.trail());
  for (const Var* seed = seeds.data(); next < frame.component.end; ++seed) {
    if (residual_.isReached(*seed)) continue;
    const uint32_t size = residual_.explore(*seed, &variables_[next]);
    if (size > 1) {
      if (!frame.product.isZero()) settle({next, next + size});
    } else if (problem_.roles[*seed] == Role::Plain) {
      frame.product.timesTwo();
    } else if (problem_.roles[*seed] == Role::Weighted) {
      frame.product.times(
          frame.product.sumOf(problem_.weights[2 * *seed], problem_.weights[2 * *seed + 1]));
    }
    next += size;
  }
  // The parts are the component's unset variables, and no others.
  PEREBOR_ASSERT(next == frame.component.end);
  for (const Var seed : seeds) residual_.release(seed);
  // What was stored just now came from truth tables or from other branches, and is not in doubt.
  frame.cacheStart = frame.lastPartStart = cache_.end();
  if (frame.partsSize > 0) return;
  ++statistics_.leaves;
  haste_ = std::max(haste_ - kHasteLostAtLeaf, kLeastHaste);
}

// Counts the part that was explored last, or else queues it.
void Search::settle(Component part) {
  constexpr int kCheaperThanLookUp = 6;          // variables, whose table is one word
  constexpr size_t kKeyWords = size_t{8} << 20;  // of all the parts that wait or are open
  Frame& frame = top();
  const std::span<const Var> variables = variablesOf(part);
  const bool tabulable = isTabulable(variables);
  if (tabulable && static_cast<int>(part.size()) <= kCheaperThanLookUp) {
    return frame.product.times(countByTable(variables));
  }
  if (hides_ && !tabulable && guessModel(variables)) return;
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
    brancher_.weigh(variables);
    frame.partsSize += part.size();
    waiting_.push_back(part);
    // The largest part goes last: a smaller one may show more cheaply that the branch is 0.
    Component& last = waiting_[frame.partsStart];
    if (part.size() > last.size()) std::swap(last, waiting_.back());
  }
  keys_.resize(part.keyEnd);
}

// A part without a counted variable counts 1 if it has a model. The values that served last time
// usually serve again, and trying them needs no key, no frames and no further splitting.
bool Search::guessModel(std::span<const Var> variables) {
  const auto isHidden = [&](Var var) { return problem_.isHidden(var); };
  if (!std::all_of(variables.begin(), variables.end(), isHidden)) return false;
  const uint32_t start = propagator_.trailSize();
  bool consistent = true;
  for (size_t i = 0; consistent && i < variables.size(); ++i) {
    if (propagator_.isSet(variables[i])) continue;
    propagator_.decide(Lit(variables[i], phases_[variables[i]]));
    consistent = propagator_.propagate();
    if (!consistent) phases_[variables[i]].flip();
  }
  if (consistent) {
    for (const Var var : variables) phases_[var] = propagator_.isTrue(Lit(var, true));
  }
  propagator_.undoTo(start);
  return consistent;
}

bool Search::isTabulable(std::span<const Var> variables) const {
  if (variables.size() > options_.tableVariables) return false;
  return problem_.weights.empty() || std::none_of(variables.begin(), variables.end(), [&](Var var) {
           return problem_.roles[var] == Role::Weighted;
         });
}

uint32_t Search::countByTable(std::span<const Var> variables) {
  residual_.tabulate(variables, table_);
  for (uint32_t i = 0; hides_ && i < variables.size(); ++i) {
    if (problem_.isHidden(variables[i])) table_.project(i);
  }
  return table_.count();
}

}  // namespace perebor::cnf
