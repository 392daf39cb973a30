// Blocked clause elimination during the search (after Lagniez, Marquis and Biere 2024).
//
// A clause is blocked on a hidden literal if it clashes, on some other variable, with each open
// clause that holds the complement. Flipping that literal then satisfies it and breaks nothing, so
// closing it keeps the projected models. Gates that nothing reads any more vanish in this way, and
// the formula falls apart much sooner.
#include <algorithm>
#include <bit>
#include <utility>

#include "counting/cnf/residual.h"

namespace perebor::cnf {

// Which clauses clash never changes: once their other variable is set, one of the two is closed.
void Residual::listResolvers(const Problem& problem, const Lists<uint32_t>& holders) {
  constexpr uint64_t kMostPairs = 1 << 16;  // of clauses, on one variable
  constexpr uint64_t kMostPairsInAll = 1 << 22;
  uint64_t pairsInAll = 0;
  std::vector<bool> inClause(2 * size_t{problem.variables()});
  const auto clashes = [&](Lit lit) { return inClause[(~lit).code()]; };
  blockers_.resize(unset_.size());
  suspects_.resize(unset_.size());
  for (Var var = 0; var < problem.variables(); ++var) {
    const uint64_t pairs = uint64_t{holders[2 * var].size()} * holders[2 * var + 1].size();
    if (problem.isHidden(var) && pairs <= kMostPairs && pairsInAll <= kMostPairsInAll) {
      pairsInAll += pairs;
      blockers_[var / 64] |= bitOf(var);
      suspect({bitOf(var), var / 64});
      for (const uint32_t code : {2 * var, 2 * var + 1}) {
        for (const uint32_t clause : holders[code]) {
          for (const Lit lit : clauses_[clause]) inClause[lit.code()] = lit.var() != var;
          for (const uint32_t other : holders[code ^ 1]) {
            const Clause literals = clauses_[other];
            if (std::none_of(literals.begin(), literals.end(), clashes))
              addToList(resolvers_, other);
          }
          for (const Lit lit : clauses_[clause]) inClause[lit.code()] = false;
          resolvers_.endList();
          blockable_.items.push_back(clause);
        }
      }
    }
    blockable_.endList();
  }
  work_ += pairsInAll / 4;
}

inline void Residual::suspect(const Mask& variables) {
  const uint64_t bits = variables.bits & blockers_[variables.word] & unset_[variables.word];
  if (bits == 0) return;
  if (suspects_[variables.word] == 0) suspectWords_.push_back(variables.word);
  suspects_[variables.word] |= bits;
}

inline void Residual::closeBlockedOn(Var var) {
  const auto isOpen = [&](const Mask& mask) {
    return (mask.bits & clauseWords_[mask.word].open) != 0;
  };
  for (uint32_t i = blockable_.starts[var]; i < blockable_.starts[var + 1]; ++i) {
    const uint32_t clause = blockable_.items[i];
    if (!isOpen({bitOf(clause), clause / 64})) continue;
    const std::span<const Mask> resolvers = resolvers_[i];
    const Mask* resolver = resolvers.data();
    const Mask* const end = resolver + resolvers.size();
    while (resolver != end && !isOpen(*resolver)) ++resolver;
    if (resolver != end) continue;
    ClauseWord& state = clauseWords_[clause / 64];
    saved_.push_back({state, clause / 64});
    state.open &= ~bitOf(clause);
    for (const Mask& mask : members_[clause]) suspect(mask);
  }
  work_ += 1 + blockable_[var].size() / 16;
}

// The closings are undone with the last literal that was followed.
void Residual::closeBlocked() {
  for (const Mask& closed : satisfied_) {
    for (uint64_t bits = closed.bits; bits != 0; bits &= bits - 1) {
      for (const Mask& mask : members_[64 * closed.word + std::countr_zero(bits)]) suspect(mask);
    }
  }
  satisfied_.clear();
  while (!suspectWords_.empty()) {
    const uint32_t word = suspectWords_.back();
    suspectWords_.pop_back();
    uint64_t bits = std::exchange(suspects_[word], 0) & unset_[word];
    for (; bits != 0; bits &= bits - 1) closeBlockedOn(64 * word + std::countr_zero(bits));
  }
}

}  // namespace perebor::cnf
