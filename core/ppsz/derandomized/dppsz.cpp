#include "ppsz/derandomized/dppsz.h"

#include <algorithm>
#include <utility>
#include "support/invariant.h"

namespace perebor::ppsz {
namespace {

std::vector<Var> variablesOutside(uint32_t variables, const std::vector<Lit>& start) {
  std::vector<bool> isSet(variables);
  for (const Lit lit : start) isSet[lit.var()] = true;
  std::vector<Var> outside;
  for (Var var = 0; var < variables; ++var) {
    if (!isSet[var]) outside.push_back(var);
  }
  return outside;
}

}  // namespace

Dppsz::Dppsz(uint32_t variables, std::vector<Lit> start, unsigned independence, uint32_t lastRound)
    : start_(std::move(start)),
      variables_(variablesOutside(variables, start_)),
      lastRound_(lastRound),
      hash_(static_cast<uint32_t>(variables_.size()), independence),
      order_(orderOf(hash_, variables_)) {}

Dppsz::Status Dppsz::run(Modify& modify, uint64_t& tries) {
  std::optional<size_t> changed;  // the first bit that differs from the last try's
  while (tries > 0) {
    --tries;
    ++triesByRound_.back();
    ++modify.progress().tries;
    const Outcome outcome =
        changed ? modify.rerun(order_, bits_, *changed) : modify.run(order_, bits_, start_);
    // Section 3: a try with fewer guesses would have succeeded in an earlier round.
    PEREBOR_ASSERT(outcome != Outcome::Solution || modify.guesses().size() == round());
    if (outcome == Outcome::Solution) return Status::Solved;
    ranOut_ = ranOut_ || outcome == Outcome::OutOfBits;

    changed = nextBits(modify);
    if (changed) continue;
    if (!ranOut_) return Status::Refuted;
    ranOut_ = false;
    if (nextOrder()) continue;
    if (round() == lastRound_) return Status::CutOff;
    bits_.push_back(false);
    triesByRound_.push_back(0);
  }
  return Status::Paused;
}

uint32_t Dppsz::placement(Var var) const {
  return hash_(std::lower_bound(variables_.begin(), variables_.end(), var) - variables_.begin());
}

// Turns the last guess of 0 into a 1 and says which it was, or goes back to all zeros.
std::optional<size_t> Dppsz::nextBits(Modify& modify) {
  Restricted& formula = modify.formula();
  for (size_t guess = modify.guesses().size(); guess-- > 0;) {
    if (bits_[guess]) {
      bits_[guess] = false;
      continue;
    }
    const uint32_t place = modify.guesses()[guess];
    formula.keep(place);
    // If the variable is in no clause, a 1 leaves the same formula as the 0 that has just failed.
    if (!formula.occurs(order_[place - start_.size()])) continue;
    bits_[guess] = true;
    return guess;
  }
  return std::nullopt;
}

// False at the end of Σ, where it goes back to the first order.
bool Dppsz::nextOrder() {
  if (hash_.coefficients().size() == 1) return false;  // all constants give the same order
  const bool more = hash_.advance();
  order_ = orderOf(hash_, variables_);
  return more;
}

Decision dppsz(Modify& modify, unsigned independence, const Watcher& watcher) {
  const uint32_t n = modify.formula().variables();
  Dppsz search(n, {}, independence, n);
  Dppsz::Status status = Dppsz::Status::Paused;
  while (status == Dppsz::Status::Paused) {
    if (watcher) watcher(search);
    uint64_t tries = kSlice;
    status = search.run(modify, tries);
  }
  PEREBOR_ASSERT(status != Dppsz::Status::CutOff);  // section 3: round n has bits enough
  return {status == Dppsz::Status::Solved, std::move(search)};
}

}  // namespace perebor::ppsz
