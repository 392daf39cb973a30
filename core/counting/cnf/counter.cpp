#include "counting/cnf/counter.h"

#include <algorithm>
#include <utility>

#include "sat/preprocess/preprocess.h"

namespace perebor::cnf {

namespace {

using sat::Verdict;

constexpr uint64_t kFirstDeepTurn = 2;   // its least length, in first turns
constexpr uint32_t kLargeBackbone = 16;  // one variable in this many

}  // namespace

Counter::Counter(Problem problem, const Clauses& xors, const CnfCountOptions& options,
                 Monitor& monitor)
    : options_(options),
      outer_(monitor),
      monitor_([this](const Progress&) { relay(); }),
      problem_(std::move(problem)),
      deepTurn_(options.preprocess ? kFirstDeepTurn * options.firstTurn : UINT64_MAX) {
  if (!options.preprocess) {
    encodeXors(problem_, xors);
  } else {
    if (!xors.empty()) eliminateParities(problem_, xors, monitor_);
    groupExclusions(problem_, options.smallestGroup, monitor_);
  }
  if (options.backbone) lookForBackbone();
  prepare();
}

// A large backbone leaves preprocessing little to do. So the solver has a short look first, and
// while that is promising it goes on, to about what preprocessing would cost.
void Counter::lookForBackbone() {
  constexpr uint64_t kWorkALiteral = 8;
  constexpr uint64_t kLongestLook = 3;  // in first turns
  constexpr int kMostLooks = 4;
  problem_.compact();
  const uint64_t work =
      std::min(kWorkALiteral * problem_.size(), kLongestLook * options_.firstTurn);
  backbone_.emplace(problem_.variables(), problem_.clauses, monitor_);
  for (int look = 0; look < kMostLooks && !backbone_->isComplete(); ++look) {
    const bool overdue = look > 0 && backbone_->verdict() == Verdict::Unknown;
    const size_t known = backbone_->literals().size();
    backbone_->advance(monitor_.work() + work);
    const bool gained =
        backbone_->literals().size() - known > problem_.variables() / kLargeBackbone;
    if (backbone_->verdict() == Verdict::Unknown) continue;
    // A model that was hard to find suggests a large backbone, and the looks for that start now.
    if (overdue) look = 0;
    if (!gained && !overdue) break;
  }
  adoptBackbone();
}

void Counter::relay() {
  if (searches_) {
    share_ = std::max(share_, shareAtRestart_ + (1 - shareAtRestart_) * searches_->share());
  }
  if (outer_.due(monitor_.work() - std::exchange(relayed_, monitor_.work()))) {
    outer_.report({share_, statistics_.nodes, statistics_.leaves});
  }
}

// Then the solver, the plan and the search do not fit in memory together, and each runs to its end
// before the next starts.
bool Counter::isLarge() const {
  return problem_.size() + problem_.variables() > options_.largeSize;
}

// Starts over on a problem that has changed.
void Counter::prepare() {
  const bool wantsBackbone = backbone_ && !backbone_->isComplete();
  backbone_.reset();
  searches_.reset();
  shareAtRestart_ = share_;
  problem_.compact();
  if (options_.preprocess) simplify(problem_, monitor_);
  splitLongClauses(problem_);
  if (options_.preprocess) revealDefined(problem_, monitor_);
  if (wantsBackbone) backbone_.emplace(problem_.variables(), problem_.clauses, monitor_);
}

void Counter::adoptBackbone() {
  if (backbone_->verdict() == Verdict::Unsatisfiable) return problem_.refute();
  for (const Lit lit : backbone_->literals()) problem_.clauses.add({lit});
}

// A formula on which neither the solver nor the search has met a model is the solver's kind.
void Counter::useSolver(uint64_t work) {
  constexpr uint64_t kShareBeforeAModel = 3;  // one part in this many of the turn
  constexpr uint64_t kShareAfter = 8;
  const uint64_t share = backbone_->verdict() != Verdict::Unknown ? kShareAfter
                         : cachePays(statistics_)                 ? kShareBeforeAModel
                                                                  : 1;
  backbone_->advance(monitor_.work() + work / share);
  const size_t found = backbone_->literals().size();
  const bool restartIsFree = !searches_ && backbone_->isComplete();
  if (backbone_->verdict() == Verdict::Unsatisfiable ||
      found > (restartIsFree ? 0 : problem_.variables() / kLargeBackbone)) {
    adoptBackbone();
    prepare();
  } else if (backbone_->isComplete()) {
    backbone_.reset();
  }
}

// On a copy, since a small gain is not worth what the search has done.
void Counter::simplifyDeeply(uint64_t work) {
  constexpr uint64_t kRetryGrowth = 8;
  constexpr uint32_t kGainToRestart = 4;  // one variable in this many
  constexpr uint64_t kWorkALiteral = 16;  // that it takes whatever its deadline
  if (work < deepTurn_ || work < kWorkALiteral * problem_.size()) return;
  if (isLarge() || problem_.refuted() || !cachePays(statistics_)) return;
  Problem simpler = problem_;
  const bool finished = sat::simplifyDeeply(simpler, monitor_.work() + work, monitor_);
  deepTurn_ = finished ? UINT64_MAX : kRetryGrowth * work;
  const auto difficulty = [](const Problem& problem) {
    return problem.variables() +
           std::count(problem.roles.begin(), problem.roles.end(), Role::Hidden);
  };
  if (difficulty(simpler) + difficulty(problem_) / kGainToRestart >= difficulty(problem_)) return;
  problem_ = std::move(simpler);
  prepare();
}

BigInt Counter::withFactor(const BigInt& count) {
  if (statistics_.nodes == 0) statistics_.nodes = statistics_.leaves = 1;
  BigInt answer;
  problem_.factor.times(count);
  problem_.factor.addTo(answer);
  return answer;
}

std::optional<BigInt> Counter::takeTurn(uint64_t work) {
  if (backbone_) useSolver(work);
  simplifyDeeply(work);
  if (problem_.refuted()) return withFactor(0);
  if (problem_.variables() == 0) return withFactor(problem_.clauses.empty() ? 1 : 0);
  if (isLarge() && backbone_) {
    if (backbone_->verdict() == Verdict::Unknown) return std::nullopt;
    backbone_.reset();
  }
  if (!searches_) searches_.emplace(problem_, isLarge(), options_, statistics_, monitor_);
  const std::optional<BigInt> count = searches_->takeTurn(work);
  if (!count) return std::nullopt;
  return withFactor(*count);
}

}  // namespace perebor::cnf
