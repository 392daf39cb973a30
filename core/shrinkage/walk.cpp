#include "shrinkage/walk.h"

#include <cmath>

#include "formula/kernel.h"
#include "formula/node_map.h"
#include "support/invariant.h"

namespace perebor {
namespace {

// Small enough that the store stays in the processor's cache.
constexpr size_t kNodesBetweenSweeps = 1 << 16;
constexpr size_t kMostSmallFormulas = 1 << 20;

// A sum of terms m · 2^e, which goes to big integers only at the end.
class ScaledSum {
 public:
  void add(uint64_t m, uint32_t exponent) {
    if (exponent >= terms_.size()) terms_.resize(exponent + 1);
    terms_[exponent] += m;
  }
  BigInt total() const {
    BigInt sum = 0;
    for (uint32_t e = 0; e < terms_.size(); ++e) {
      if (terms_[e] == 0) continue;
      const BigInt high(static_cast<uint64_t>(terms_[e] >> 64));
      sum += ((high << 64) + static_cast<uint64_t>(terms_[e])) << e;
    }
    return sum;
  }

 private:
  std::vector<__uint128_t> terms_;
};

// The table of small formulas. The papers fill it in advance with every small formula; this one
// holds those that the tree reaches, and starts again when it is full.
class SmallFormulas {
 public:
  const Kernel::Count* find(Formula f) const {
    const bool known = index_.contains(f) && index_.at(f)[f.negated() ? 1 : 0] != 0;
    return known ? &entries_[index_.at(f)[f.negated() ? 1 : 0] - 1].count : nullptr;
  }
  void add(Formula f, Kernel::Count count) {
    if (entries_.size() == kMostSmallFormulas) {
      entries_.clear();
      index_.clear();
    }
    entries_.push_back({f, count});
    enroll(entries_.size());
  }

  void addRoots(std::vector<Formula*>& roots) {
    for (Entry& entry : entries_) roots.push_back(&entry.f);
  }
  void reindex() {
    index_.clear();
    for (size_t number = 1; number <= entries_.size(); ++number) enroll(number);
  }

 private:
  struct Entry {
    Formula f;
    Kernel::Count count;
  };

  void enroll(size_t number) {
    const Formula f = entries_[number - 1].f;
    if (!index_.contains(f)) index_.set(f, {});
    index_.at(f)[f.negated() ? 1 : 0] = number;
  }

  std::vector<Entry> entries_;
  NodeMap<std::array<uint32_t, 2>> index_;  // entries from 1, by sign
};

class Walk {
 public:
  Walk(BranchingRule& rule, Monitor& monitor)
      : rule_(rule), monitor_(monitor), sweeper_(rule), kernel_(rule.store()) {}

  Tally run(const State& start, const Watch& watch) {
    top_ = start.free;
    pending_.push_back(start);
    while (!pending_.empty()) {
      if (sweeper_.due()) sweep();
      const State state = std::move(pending_.back());
      pending_.pop_back();
      Decision decision = rule_.decide(state);
      PEREBOR_ASSERT(decision.leaf != Leaf::None || state.free > 0);  // the depth is at most n
      ++tally_.nodes;
      Visit visit{state, decision};
      if (decision.leaf != Leaf::None) addLeaf(visit);
      if (watch.onVisit && !watch.onVisit(visit)) break;
      if (decision.leaf == Leaf::None && top_ - state.free < watch.depth) {
        pending_.push_back(std::move(decision.children[1]));
        pending_.push_back(std::move(decision.children[0]));
      }
      if (monitor_.due(rule_.takeWork(state))) {
        if (watch.onProgress) watch.onProgress(tally_);
        monitor_.report(progress());
      }
    }
    tally_.count = models_.total();
    tally_.advantage = agreements_.total() - disagreements_.total();
    return std::move(tally_);
  }

 private:
  void addLeaf(Visit& visit) {
    const State& state = visit.state;
    const Leaf leaf = visit.decision.leaf;
    ++tally_.leaves;
    const uint32_t depth = top_ - state.free;
    if (depth >= tally_.leavesByDepth.size()) tally_.leavesByDepth.resize(depth + 1);
    ++tally_.leavesByDepth[depth];

    if (leaf != Leaf::Constant) {
      const uint64_t hits = tally_.tableHits;
      visit.count = countAtCut(state.f, leaf);
      visit.tableHit = tally_.tableHits > hits;
      PEREBOR_ASSERT(visit.count.variables <= state.free);
      models_.add(visit.count.models, state.free - visit.count.variables);
      return;
    }
    if (state.f == kTrue) models_.add(1, state.free);
    // Lemma 10: a leaf on which parity is not constant agrees with it on exactly half its points.
    if (const std::optional<bool> parity = rule_.parityOn(state)) {
      (*parity == (state.f == kTrue) ? agreements_ : disagreements_).add(1, state.free);
    }
  }

  Kernel::Count countAtCut(Formula f, Leaf leaf) {
    if (const Kernel::Count* known = leaf == Leaf::Table ? table_.find(f) : nullptr) {
      ++tally_.tableHits;
      return *known;
    }
    const Kernel::Count count = kernel_.count(f, monitor_, [&](Progress) { return progress(); });
    ++(leaf == Leaf::Table ? tally_.tableMisses : tally_.bruteLeaves);
    if (leaf == Leaf::Table) table_.add(f, count);
    return count;
  }

  Progress progress() const {
    double done = 0;
    const size_t depths = std::min<size_t>(tally_.leavesByDepth.size(), 1000);
    for (size_t depth = 0; depth < depths; ++depth) {
      done +=
          std::ldexp(static_cast<double>(tally_.leavesByDepth[depth]), -static_cast<int>(depth));
    }
    return {done, tally_.nodes, tally_.leaves};
  }

  void sweep() {
    std::vector<Formula*> roots;
    for (State& state : pending_) roots.push_back(&state.f);
    table_.addRoots(roots);
    sweeper_.sweep(roots);
    table_.reindex();
  }

  BranchingRule& rule_;
  Monitor& monitor_;
  Sweeper sweeper_;
  Kernel kernel_;
  SmallFormulas table_;
  std::vector<State> pending_;
  uint32_t top_ = 0;
  Tally tally_;
  ScaledSum models_;
  ScaledSum agreements_;
  ScaledSum disagreements_;
};

}  // namespace

void Sweeper::rearm() { limit_ = size_t{2} * rule_.store().nodeCount() + kNodesBetweenSweeps; }

void Sweeper::sweep(std::span<Formula* const> roots) {
  rule_.store().collect(keep_, roots);
  rule_.forget();
  rearm();
}

Tally walk(BranchingRule& rule, const State& start, Monitor& monitor, const Watch& watch) {
  return Walk(rule, monitor).run(start, watch);
}

}  // namespace perebor
