#include "sat/backbone.h"

namespace perebor::sat {

void Backbone::advance(uint64_t deadline) {
  if (verdict_ == Verdict::Unknown) {
    verdict_ = solver_.solveUntil(deadline);
    if (verdict_ != Verdict::Satisfiable) return;
    const Assignment& model = solver_.model();
    for (Var var = 0; var < model.size(); ++var) candidates_.emplace_back(var, model[var]);
  }
  while (!candidates_.empty() && monitor_.work() < deadline) {
    const Lit candidate = candidates_.back();
    if (solver_.isFixed(candidate.var())) {
      candidates_.pop_back();
      continue;
    }
    for (const Lit lit : candidates_) solver_.prefer(~lit);
    monitor_.due(candidates_.size() / 8);
    const Lit opposite = ~candidate;
    const Verdict verdict = solver_.solveUntil(deadline, {&opposite, 1});
    if (verdict == Verdict::Unsatisfiable) solver_.add({&candidate, 1});
    if (verdict != Verdict::Satisfiable) continue;
    std::erase_if(candidates_,
                  [&](Lit lit) { return solver_.model()[lit.var()] != lit.positive(); });
  }
}

}  // namespace perebor::sat
