#include "ppsz/derandomized/dppsz_general.h"

#include <cmath>
#include <optional>
#include <vector>

#include "ppsz/derandomized/bound.h"

namespace perebor::ppsz {
namespace {

// The first assignment to the first i variables.
std::vector<Lit> firstStart(uint32_t i) {
  std::vector<Lit> start;
  for (Var var = 0; var < i; ++var) start.emplace_back(var, false);
  return start;
}

// Counts up in binary. After the last values it returns false and starts again.
bool nextValues(std::vector<Lit>& start) {
  for (size_t i = start.size(); i-- > 0;) {
    start[i] = ~start[i];
    if (start[i].positive()) return true;
  }
  return false;
}

// The next set of as many variables in lexicographic order, or false if there is none.
bool nextVariables(std::vector<Lit>& start, uint32_t variables) {
  for (size_t i = start.size(); i-- > 0;) {
    if (start[i].var() + (start.size() - i) == variables) continue;
    for (Var var = start[i].var() + 1; i < start.size(); ++i) start[i] = Lit(var++, false);
    return true;
  }
  return false;
}

class GeneralInstance {
 public:
  GeneralInstance(const Restricted& formula, uint32_t i, unsigned independence)
      : variables_(formula.variables()),
        independence_(independence),
        lastRound_(cutoff(formula.width(), variables_ - i)),
        search_(variables_, firstStart(i), independence_, lastRound_) {}

  // Whether the formula is satisfiable, if this slice finds out.
  std::optional<bool> takeTurn(Modify& modify) {
    for (uint64_t tries = kSlice; !exhausted_;) {
      const Dppsz::Status status = search_.run(modify, tries);
      if (status == Dppsz::Status::Paused) break;
      if (status == Dppsz::Status::Solved) return true;
      allRefuted_ = allRefuted_ && status == Dppsz::Status::Refuted;
      std::vector<Lit> start = search_.start();
      if (!nextValues(start)) {
        if (allRefuted_) return false;
        allRefuted_ = true;
        exhausted_ = !nextVariables(start, variables_);
      }
      search_ = Dppsz(variables_, std::move(start), independence_, lastRound_);
    }
    return std::nullopt;
  }

  const Dppsz& search() const { return search_; }
  bool exhausted() const { return exhausted_; }

 private:
  uint32_t variables_;
  unsigned independence_;
  uint32_t lastRound_;
  Dppsz search_;
  bool allRefuted_ = true;  // of the assignments to the present set of variables
  bool exhausted_ = false;
};

}  // namespace

uint32_t cutoff(uint32_t width, uint32_t left) {
  return static_cast<uint32_t>(std::ceil((1 - lambda(width)) * left)) + kSlack;
}

Decision dppszGeneral(Modify& modify, unsigned independence, const Watcher& watcher) {
  std::vector<GeneralInstance> instances;  // made at their first turn, as a large n needs
  uint32_t watched = 0;
  for (uint32_t i = 0;; i = i < modify.formula().variables() ? i + 1 : 0) {
    if (i == instances.size()) instances.emplace_back(modify.formula(), i, independence);
    while (watched + 1 < instances.size() && instances[watched].exhausted()) ++watched;
    if (watcher) watcher(instances[watched].search());
    if (const auto satisfiable = instances[i].takeTurn(modify)) {
      return {*satisfiable, instances[i].search()};
    }
  }
}

}  // namespace perebor::ppsz
