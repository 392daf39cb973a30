#include "counting/cnf/counter.h"

#include <algorithm>

#include "sat/preprocess/preprocess.h"

namespace perebor::cnf {

Counter::Counter(Problem problem, const Clauses& xors, const CnfCountOptions& options,
                 Monitor& monitor)
    : options_(options),
      outer_(monitor),
      monitor_([this](const Progress&) { relay(); }),
      problem_(std::move(problem)) {
  if (!options.preprocess) {
    encodeXors(problem_, xors);
  } else if (!xors.empty()) {
    eliminateParities(problem_, xors, monitor_);
  }
  prepare();
  if (options.backbone) backbone_.emplace(problem_.variables(), problem_.clauses, monitor_);
}

void Counter::relay() {
  if (search_)
    share_ = std::max(share_, shareAtRestart_ + (1 - shareAtRestart_) * search_->share());
  if (outer_.due(monitor_.work() - std::exchange(relayed_, monitor_.work()))) {
    outer_.report({share_, statistics_.nodes, statistics_.leaves});
  }
}

void Counter::prepare() {
  problem_.compact();
  if (options_.preprocess) simplify(problem_, monitor_);
  splitLongClauses(problem_);
  if (options_.preprocess) revealDefined(problem_, monitor_);
}

// Then the solver, the plan and the search do not fit in memory together, and each runs to its end
// before the next starts.
bool Counter::isLarge() const {
  return problem_.clauses.literalCount() + 2 * size_t{problem_.variables()} > options_.largeSize;
}

void Counter::useBackbone(uint64_t work) {
  backbone_->advance(monitor_.work() + work);
  const size_t found = backbone_->literals().size();
  if (backbone_->verdict() == sat::Verdict::Unsatisfiable) {
    search_.reset();
    problem_.refute();
  } else if (found > (search_ || isLarge() ? problem_.variables() / 16 : 0)) {
    for (const Lit lit : backbone_->literals()) problem_.clauses.add({lit});
    const bool complete = backbone_->isComplete();
    search_.reset();
    plan_.reset();
    backbone_.reset();
    prepare();
    if (!complete) backbone_.emplace(problem_.variables(), problem_.clauses, monitor_);
  } else if (backbone_->isComplete()) {
    backbone_.reset();
  }
}

void Counter::restartSearch() {
  search_.reset();
  shareAtRestart_ = share_;
  searchCost_ = plan_->cost();
  const std::vector<Var> layout = plan_->layout();
  Guidance guidance = plan_->guidance(layout);
  if (isLarge()) plan_.reset();
  arranged_ = problem_;
  arranged_.renumber(layout);
  search_.emplace(arranged_, std::move(guidance), options_, statistics_, monitor_);
}

BigInt Counter::withFactor(const BigInt& count) {
  if (statistics_.nodes == 0) statistics_.nodes = statistics_.leaves = 1;
  BigInt answer;
  problem_.factor.times(count);
  problem_.factor.addTo(answer);
  return answer;
}

std::optional<BigInt> Counter::takeTurn(uint64_t work) {
  if (backbone_) useBackbone(backbone_->verdict() == sat::Verdict::Unknown ? work / 3 : work / 8);
  if (problem_.refuted()) return withFactor(0);
  if (problem_.variables() == 0) return withFactor(problem_.clauses.empty() ? 1 : 0);
  if (isLarge() && backbone_) {
    if (backbone_->verdict() == sat::Verdict::Unknown) return std::nullopt;
    backbone_.reset();
  }
  if (!search_) plan_.emplace(problem_, monitor_);
  if (plan_) {
    plan_->improve(monitor_.work() + work / 4);
    if (!search_ || plan_->cost() < searchCost_ / 4) restartSearch();
  }
  const std::optional<BigInt> count = search_->run(monitor_.work() + work);
  if (!count) return std::nullopt;
  return withFactor(*count);
}

}  // namespace perebor::cnf
