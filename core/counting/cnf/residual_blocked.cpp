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
    firstResolvers_.push_back(static_cast<uint32_t>(resolvers_.starts.size() - 1));
    const uint64_t pairs = uint64_t{holders[2 * var].size()} * holders[2 * var + 1].size();
    if (problem.isHidden(var) && pairs <= kMostPairs && pairsInAll <= kMostPairsInAll) {
      pairsInAll += pairs;
      blockers_[var / 64] |= bitOf(var);
      suspect({bitOf(var), var / 64});
      for (const Occurrences& here : occurrences_[var]) {
        for (uint64_t bits = here.either; bits != 0; bits &= bits - 1) {
          const uint32_t clause = 64 * here.word + std::countr_zero(bits);
          const Lit own(var, (here.positive & bitOf(clause)) != 0);
          for (const Lit lit : clauses_[clause]) inClause[lit.code()] = lit != own;
          for (const uint32_t other : holders[(~own).code()]) {
            const Clause literals = clauses_[other];
            if (std::any_of(literals.begin(), literals.end(), clashes)) continue;
            addToList(resolvers_, other);
          }
          for (const Lit lit : clauses_[clause]) inClause[lit.code()] = false;
          resolvers_.endList();
        }
      }
    }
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
  ClauseWord* const words = clauseWords_.data();
  uint32_t first = firstResolvers_[var];
  uint32_t tests = 0;
  for (const Occurrences& here : occurrences_[var]) {
    for (uint64_t open = here.either & words[here.word].open; open != 0;
         open &= open - 1, ++tests) {
      const uint64_t bit = open & (0 - open);
      const std::span<const Mask> resolvers =
          resolvers_[first + std::popcount(here.either & (bit - 1))];
      const Mask* resolver = resolvers.data();
      const Mask* const end = resolver + resolvers.size();
      while (resolver != end && (resolver->bits & words[resolver->word].open) == 0) ++resolver;
      if (resolver != end) continue;
      saved_.push_back({words[here.word], here.word});
      words[here.word].open ^= bit;
      for (const Mask& mask : members_[64 * here.word + std::countr_zero(bit)]) suspect(mask);
    }
    first += std::popcount(here.either);
  }
  work_ += 1 + tests / 4;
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
