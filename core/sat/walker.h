#pragma once

#include <optional>

#include "sat/lists.h"
#include "support/monitor.h"
#include "support/random.h"

namespace perebor::sat {

// Local search with clause weights, after PAWS (Thornton et al. 2004). It makes the flip that most
// lowers the weight of the false clauses, and where none does, those clauses gain weight. It can
// find a model long before clause learning does, but can never refute a formula.
class Walker {
 public:
  // No clause may be empty or have a variable twice.
  Walker(uint32_t variables, Clauses clauses, Monitor& monitor);

  // Walks from `values` until the deadline, and leaves in it the assignment that had the fewest
  // false clauses. Whether that is a model.
  bool improve(Assignment& values, uint64_t deadline);

 private:
  struct ClauseState {
    uint32_t trueLiterals = 0;
    Var theirXor = 0;  // of their variables, so the variable itself if only one is true
    int32_t weight = 1;
    uint32_t placeInFalse = 0;
  };

  void start(const Assignment& values);
  void credit(uint32_t clause, int32_t weight);
  void noteFalse(uint32_t clause);
  std::optional<Lit> pick();
  void reweigh();
  void makeTrue(Lit lit);

  Clauses clauses_;
  Monitor& monitor_;
  Lists<uint32_t> occurrences_;
  Random random_{1};
  std::vector<ClauseState> states_;
  std::vector<int32_t> gains_;  // by variable: the weight that its flip mends, less what it breaks
  std::vector<uint32_t> false_;
  std::vector<uint32_t> heavy_;  // the clauses that weigh more than 1
  uint32_t raises_ = 0;          // since the weights last fell
  uint32_t patience_ = 0;        // the raises between two falls
  uint64_t steps_ = 0;           // that the monitor does not know of yet
};

}  // namespace perebor::sat
