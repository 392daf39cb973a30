#include "counting/cnf/searches.h"

#include <algorithm>

namespace perebor::cnf {
namespace {

constexpr uint64_t kPlanningShare = 4;  // one part in this many of a turn
constexpr double kGainToRestart = 4;    // in the decomposition's cost
constexpr size_t kContraryCacheShare = 4;
constexpr double kShareToFinish = 0.25;  // a search that has come this far keeps its order

bool learnsMuch(const CnfCount& statistics) {
  constexpr uint64_t kNodesAConflict = 16;
  return kNodesAConflict * statistics.conflicts > statistics.nodes;
}

}  // namespace

Searches::Searches(const Problem& problem, bool frugal, const CnfCountOptions& options,
                   CnfCount& statistics, Monitor& monitor)
    : problem_(problem),
      frugal_(frugal),
      options_(options),
      statistics_(statistics),
      monitor_(monitor),
      plan_(std::in_place, problem, monitor) {}

void Searches::restart() {
  first_.reset();
  contrary_.reset();
  followedCost_ = plan_->cost();
  const std::vector<Var> layout = plan_->layout();
  Guidance guidance = plan_->guidance(layout);
  contraryGuidance_ = {guidance.depths, guidance.isStrict() ? 0 : Guidance::kDecisive};
  if (frugal_) plan_.reset();
  arranged_ = problem_;
  arranged_.renumber(layout);
  const size_t reserved = frugal_ ? 0 : options_.cacheBytes / kContraryCacheShare;
  first_.emplace(arranged_, std::move(guidance), options_.cacheBytes - reserved, options_,
                 statistics_, monitor_);
}

// Following a decomposition gains by the cache, and ignoring it gains by conflicts. So the contrary
// search gets most where the first shows the signs of the other kind of formula.
uint64_t Searches::contraryWork(uint64_t work) const {
  constexpr uint64_t kShareInDoubt = 6;
  constexpr double kLead = 8;
  constexpr uint64_t kFirstTurnsBeforeDoubt = 8;
  if (frugal_ || byFirst_.nodes == 0) return 0;
  const bool firstIsStrict = !contraryGuidance_.isStrict();
  const bool leads = contrary_ && contrary_->share() > kShareToFinish &&
                     contrary_->share() > kLead * first_->share();
  if (firstIsStrict && (leads || !cachePays(byFirst_))) return 2 * work;
  const bool inDoubt =
      firstIsStrict ? learnsMuch(byFirst_) : cachePays(byFirst_) && plan_->separates();
  return inDoubt && work >= kFirstTurnsBeforeDoubt * options_.firstTurn ? work / kShareInDoubt : 0;
}

std::optional<BigInt> Searches::takeTurn(uint64_t work) {
  if (plan_) {
    plan_->improve(work / kPlanningShare);
    // With few conflicts, a loose search has nothing to gain by its freedom.
    const bool insists = first_ && !learnsMuch(byFirst_) && first_->share() < kShareToFinish &&
                         plan_->insistAfter(spent_);
    if (!first_ || insists || kGainToRestart * plan_->cost() < followedCost_) restart();
  }
  if (const uint64_t share = contraryWork(work); share > 0) {
    if (!contrary_) {
      contrary_.emplace(arranged_, contraryGuidance_, options_.cacheBytes / kContraryCacheShare,
                        options_, statistics_, monitor_);
    }
    if (std::optional<BigInt> count = contrary_->run(monitor_.work() + share)) return count;
  }
  spent_ += work;
  const CnfCount before = statistics_;
  std::optional<BigInt> count = first_->run(monitor_.work() + work);
  byFirst_.nodes += statistics_.nodes - before.nodes;
  byFirst_.conflicts += statistics_.conflicts - before.conflicts;
  byFirst_.cacheHits += statistics_.cacheHits - before.cacheHits;
  return count;
}

double Searches::share() const {
  return std::max(first_ ? first_->share() : 0, contrary_ ? contrary_->share() : 0);
}

}  // namespace perebor::cnf
