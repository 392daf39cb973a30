#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "ppsz/derandomized/construct_sigma.h"
#include "ppsz/modify.h"

namespace perebor::ppsz {

// dPPSZ (Algorithm 3) on F_a. Round i gives each order of Σ every vector of i bits. Vectors that
// agree on the bits used are one try, so an order's tries are a depth-first search of its guesses.
//
// The search can pause after any try and holds no formula of its own, which lets section 4 run
// many side by side.
class Dppsz {
 public:
  enum class Status {
    Paused,
    Solved,   // the solution is in Modify's formula
    Refuted,  // some order never ran out of bits, so F_a has no solution
    CutOff,   // the last round ended without an answer
  };

  // Runs rounds 0 to `lastRound`. With one round for each variable it is never cut off.
  Dppsz(uint32_t variables, std::vector<Lit> start, unsigned independence, uint32_t lastRound);

  // Goes on until there is an answer or `tries` is used up.
  Status run(Modify& modify, uint64_t& tries);

  // Where the search stands. Once it is solved, these gave the solution.
  const std::vector<Lit>& start() const { return start_; }
  uint32_t round() const { return static_cast<uint32_t>(bits_.size()); }
  const Hash& hash() const { return hash_; }
  // γ(x), by which the order is sorted.
  uint32_t placement(Var var) const;
  const Order& order() const { return order_; }
  const Bits& bits() const { return bits_; }

  const std::vector<uint64_t>& triesByRound() const { return triesByRound_; }

 private:
  std::optional<size_t> nextBits(Modify& modify);
  bool nextOrder();

  std::vector<Lit> start_;
  std::vector<Var> variables_;  // of F_a
  uint32_t lastRound_;
  Hash hash_;
  Order order_;
  Bits bits_;
  bool ranOut_ = false;  // of bits, with this order in this round
  std::vector<uint64_t> triesByRound_{0};
};

struct Decision {
  bool satisfiable;  // if so, the solution is in Modify's formula
  Dppsz search;      // as it ended
};

// How many tries a search makes between two pauses.
inline constexpr uint64_t kSlice = 256;
// Is shown the search at its start, and at each pause.
using Watcher = std::function<void(const Dppsz&)>;

// dPPSZ on F itself, to the end.
Decision dppsz(Modify& modify, unsigned independence, const Watcher& watcher = {});

}  // namespace perebor::ppsz
