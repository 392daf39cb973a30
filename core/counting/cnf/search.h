#pragma once

#include <optional>
#include <vector>

#include "counting/cnf/brancher.h"
#include "counting/cnf/component_cache.h"
#include "counting/cnf/count_cnf.h"
#include "counting/cnf/residual.h"
#include "sat/propagator.h"

namespace perebor::cnf {

using sat::Propagator;

// Counts by branching, with components, a cache and clause learning (Sang et al. 2004).
//
// A learned clause follows from the whole formula, not from the component that it prunes. So a
// component's count is exact if the rest of the formula has a model, and may otherwise miss some
// of its models. In that case an enclosing branch comes to 0, and withdraws the counts in doubt.
class Search {
 public:
  // The problem's factor is left out of the count.
  Search(const Problem& problem, Guidance guidance, size_t cacheBytes,
         const CnfCountOptions& options, CnfCount& statistics, Monitor& monitor);

  // Adds a clause as if it had been learned. It must hold in every model, and there must be one.
  // Call before the first run.
  void teach(Clause clause) { propagator_.add(clause); }

  // Goes on until the monitor's clock reaches the deadline, or the count is known.
  std::optional<BigInt> run(uint64_t deadline);
  double share() const;

 private:
  // A range of variables_, and one of keys_, which is empty if there was no room for the key.
  struct Component {
    uint32_t begin;
    uint32_t end;
    uint32_t keyBegin = 0;
    uint32_t keyEnd = 0;
    uint32_t hash = 0;
    bool explored = true;  // or else it was taken in haste, and may not be connected

    uint32_t size() const { return end - begin; }
  };

  // A component that is being counted, as the sum over two branches of a product over its parts.
  struct Frame {
    Component component;
    uint32_t trailStart;
    uint32_t branchStart;  // of the trail
    uint32_t partsStart;   // of waiting_
    uint32_t keysStart;
    uint32_t outerLevel;  // the decision level at which the branch began
    Lit lit;
    bool isLastBranch;
    bool isExistential;  // no variable is counted, so one model settles it
    bool isForced;       // the first branch was refuted, and its lesson takes the decision's place
    uint32_t partsSize;  // the variables in the parts that the branch had to search
    uint32_t doneSize;
    double firstShare;  // of the frame's progress that is behind this branch
    ComponentCache::Place cacheStart;
    ComponentCache::Place lastPartStart;
    Product product;
    BigInt sum;
  };

  Frame& top() { return frames_[depth_ - 1]; }
  std::span<const Var> variablesOf(const Component& component) const {
    return {variables_.data() + component.begin, component.size()};
  }
  bool isHurrying() const { return haste_ > 0; }
  Key keyOf(const Component& component) const;
  void push(const Component& component);

  void openBranch();
  bool applyLessons();
  void resolveConflict();
  std::span<const Var> setAssignedAside();
  void split();
  void settle(Component part);
  bool guessModel(std::span<const Var> variables);
  bool isTabulable(std::span<const Var> variables) const;
  uint32_t countByTable(std::span<const Var> variables);
  void closeBranch();
  void pop();
  void undoTo(uint32_t trailSize);

  const Problem& problem_;
  const CnfCountOptions& options_;
  CnfCount& statistics_;
  Monitor& monitor_;
  Propagator propagator_;
  Residual residual_;
  ComponentCache cache_;
  Brancher brancher_;
  bool hides_;

  // Where nearly every leaf is a conflict, components and the cache cost most of the time and save
  // nothing. Conflicts then earn branches that skip them, and any other leaf puts a stop to that.
  static constexpr int kHastePerConflict = 6;
  static constexpr int kHasteLostAtLeaf = 64;
  static constexpr int kLeastHaste = -256;
  static constexpr int kMostHaste = 64;
  int haste_ = kLeastHaste;

  std::vector<Frame> frames_;  // kept beyond depth_, to reuse their memory
  uint32_t depth_ = 0;
  std::vector<Var> variables_;  // permuted in place, so that depth costs no memory
  std::vector<Component> waiting_;
  std::vector<uint32_t> keys_;
  // Recent lessons that are still unit. Without backjumping they must be applied at each branch.
  std::vector<Propagator::Lesson> lessons_;

  Assignment phases_;  // of hidden variables, in the last model that was guessed
  std::vector<Var> seeds_;
  TruthTable table_;
  BigInt found_;
};

}  // namespace perebor::cnf
