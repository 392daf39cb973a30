#pragma once

#include "sat/solver.h"

namespace perebor::sat {

// Finds the literals that are true in every model, a little at a time. Each model rules out the
// candidates that it contradicts (Janota, Lynce and Marques-Silva 2015).
class Backbone {
 public:
  Backbone(uint32_t variables, const Clauses& clauses, Monitor& monitor)
      : monitor_(monitor), solver_(variables, clauses, monitor) {}

  // Works until the monitor's clock reaches the deadline, or nothing is left to find.
  void advance(uint64_t deadline);

  Verdict verdict() const { return verdict_; }
  bool isComplete() const { return verdict_ != Verdict::Unknown && candidates_.empty(); }
  Clause literals() const { return solver_.facts(); }

 private:
  Monitor& monitor_;
  Solver solver_;
  Verdict verdict_ = Verdict::Unknown;
  std::vector<Lit> candidates_;
};

}  // namespace perebor::sat
