#pragma once

#include <span>
#include <vector>

#include "ppsz/implication.h"
#include "ppsz/restricted.h"
#include "support/monitor.h"

namespace perebor::ppsz {

using Order = std::vector<Var>;  // σ
using Bits = std::vector<bool>;  // β

enum class Outcome { Solution, Conflict, OutOfBits };

// Modify (Algorithm 2), with two departures. It runs out of bits only when it has to guess, as
// section 3 assumes. And it stops at a conflict, from which no solution can be reached: an empty
// clause, or a variable that is τ-implied with both values.
class Modify {
 public:
  Modify(const Cnf& cnf, unsigned tau, Monitor& monitor)
      : formula_(cnf), implication_(formula_, tau, monitor, progress_) {}
  Modify(const Modify&) = delete;
  Modify& operator=(const Modify&) = delete;

  // Runs on F_start, whose variables `order` lists. The assignment reached stays in formula().
  Outcome run(const Order& order, const Bits& bits, std::span<const Lit> start = {});
  // Runs again with bits that differ from the last run's only from bit `guess` on.
  Outcome rerun(const Order& order, const Bits& bits, size_t guess);
  // Runs with the bits that lead to `solution`, and returns them. There are G(α, σ) of them
  // (Definition 2.6).
  Bits follow(const Order& order, const Assignment& solution);

  // Where the last run's guesses stand in formula().literals().
  const std::vector<uint32_t>& guesses() const { return guesses_; }

  Restricted& formula() { return formula_; }
  Implication& implication() { return implication_; }
  // What the monitor is told.
  Progress& progress() { return progress_; }

 private:
  Outcome finish(const Order& order, const Bits& bits);
  void addGuess(Lit lit);

  Progress progress_;
  Restricted formula_;
  Implication implication_;
  size_t startSize_ = 0;
  std::vector<uint32_t> guesses_;
};

}  // namespace perebor::ppsz
