#include "counting/diagram/sweep.h"

#include <cmath>

namespace perebor::diagram {
namespace {

static_assert(kNowhere == bdd::Frontier::kNone);

constexpr uint64_t kWorkAState = 5;
constexpr uint64_t kEdgesAUnit = 3;
constexpr uint64_t kDigitsAUnit = 64;  // in bytes

}  // namespace

Sweep::Sweep(const Task& task, Parts& parts, bool negated, const bdd::Budget& budget)
    : task_(task),
      parts_(parts),
      budget_(budget),
      negated_(negated),
      hides_(task.shown.size() < parts.order().size()),
      places_(parts.order()) {
  Numbers placeOf(places_.size(), kNowhere);
  for (uint32_t place = 0; place < task.shown.size(); ++place) placeOf[task.shown[place]] = place;
  for (uint32_t& var : places_) var = placeOf[var];
  const auto alike = [&](uint32_t a, uint32_t b) {
    const auto agree = [&](bool value) {
      return task.weights[Lit(places_[a], value).code()] ==
             task.weights[Lit(places_[b], value).code()];
    };
    return task.weights.empty() || (agree(false) && agree(true));
  };
  if (!hides_) symmetries_.emplace(parts, alike, budget);
  begin(parts.edges());
}

void Sweep::begin(const Numbers& edges) {
  const auto n = static_cast<uint32_t>(places_.size());
  beginning_ = std::vector<Numbers>(n + 1);
  for (const bdd::Edge edge : edges)
    beginning_[std::min(parts_.bdd().level(edge), n)].push_back(edge);
  level_ = 0;
  now_.clear(0);
  next_.clear(0);
  now_.follow(parts_.bdd(), {}, beginning_[n], n, false, negated_);
  weights_ = std::vector<BigInt>(now_.size());
  for (BigInt& weight : weights_) weight = 1;
}

Answer Sweep::run() {
  descend();
  if (hides_) {
    hide();
    descend();
  }
  for (uint32_t state = 0; state < now_.size(); ++state) {
    if (!accepts(state)) continue;
    if (task_.keepsLayers && std::exchange(hasMerged_, false)) {
      symmetries_.reset();
      answer_.layers.clear();
      keptBytes_ = 0;
      begin(parts_.edges());
      return run();
    }
    answer_.accepting = state;
    if (!task_.keepsLayers) answer_.total = weights_[state];
  }
  return std::move(answer_);
}

void Sweep::descend() {
  for (; level_ < places_.size(); ++level_) {
    if (!hides_ && places_[level_] == kNowhere) continue;
    if (symmetries_ && successors_.empty()) mergeSymmetric();
    const Numbers& beginning = beginning_[level_];
    while (successors_.size() < 2 * size_t{now_.size()}) {
      const std::span<const bdd::Edge> state = now_[static_cast<uint32_t>(successors_.size() / 2)];
      if (successors_.size() % 256 == 0) budget_.require(parts_.bdd().bytes() + bytes());
      budget_.spend(kWorkAState + (state.size() + beginning.size()) / kEdgesAUnit);
      for (const bool value : {false, true}) {
        successors_.push_back(
            next_.follow(parts_.bdd(), state, beginning, level_, value, negated_));
      }
    }
    finishLevel();
  }
}

// Only when the states have doubled, so it costs little where it finds little.
void Sweep::mergeSymmetric() {
  fewest_ = std::min(fewest_, now_.size());
  if (now_.size() <= 2 * fewest_) return;
  if (merged_.empty() && !symmetries_->turnTo(level_)) {
    fewest_ = now_.size();
    return;
  }
  Numbers state;
  while (merged_.size() < now_.size()) {
    budget_.require(parts_.bdd().bytes() + bytes());
    budget_.spend(kWorkAState);
    state.clear();
    for (const bdd::Edge edge : now_[static_cast<uint32_t>(merged_.size())]) state.push_back(edge);
    symmetries_->settle(state);
    // No diagram is at that level, so this only sorts the state and numbers it.
    const auto past = static_cast<uint32_t>(places_.size());
    merged_.push_back(next_.follow(parts_.bdd(), state, {}, past, false, negated_));
  }
  if (task_.keepsLayers) {
    for (uint32_t& successor : answer_.layers.back().successors)
      successor = successor == kNowhere ? kNowhere : merged_[successor];
  } else {
    std::vector<BigInt> weights(next_.size());
    for (uint32_t at = 0; at < merged_.size(); ++at) weights[merged_[at]] += weights_[at];
    weights_ = std::move(weights);
  }
  hasMerged_ = true;
  merged_.clear();
  std::swap(now_, next_);
  next_.clear(now_.size());
  fewest_ = now_.size();
}

void Sweep::finishLevel() {
  const uint32_t place = places_[level_];
  if (hides_ || task_.keepsLayers) {
    keptBytes_ += sizeof(uint32_t) * uint64_t{successors_.size()};
    answer_.layers.push_back({place, successors_});
  } else {
    std::vector<BigInt> weights(next_.size());
    for (uint32_t at = 0; at < successors_.size(); ++at) {
      if (successors_[at] == kNowhere) continue;
      const BigInt& weight = weights_[at / 2];
      BigInt& sum = weights[successors_[at]];
      task_.weights.empty() ? sum += weight
                            : sum += weight * task_.weights[Lit(place, at % 2 != 0).code()];
    }
    weights_ = std::move(weights);
    budget_.monitor.due(now_.size() * digits() / kDigitsAUnit);
  }
  answer_.states += now_.size();
  successors_.clear();
  std::swap(now_, next_);
  next_.clear(now_.size());
}

// From the bottom up. The node of a hidden variable becomes the or of its children.
void Sweep::hide() {
  bdd::Bdd& bdd = parts_.bdd();
  if (answer_.layers.size() == places_.size()) {
    below_ = Numbers(now_.size());
    for (uint32_t state = 0; state < now_.size(); ++state) below_[state] = accepts(state) ? 1 : 0;
  }
  for (; !answer_.layers.empty(); answer_.layers.pop_back()) {
    const Layer& layer = answer_.layers.back();
    while (2 * above_.size() < layer.successors.size()) {
      budget_.spend(kWorkAState);
      const auto side = [&](size_t value) {
        const uint32_t state = layer.successors[2 * above_.size() + value];
        return state == kNowhere ? bdd::kNo : below_[state];
      };
      const auto level = static_cast<uint32_t>(answer_.layers.size() - 1);
      above_.push_back(layer.place == kNowhere ? bdd.ite(side(0), bdd::kYes, side(1))
                                               : bdd.decision(level, side(0), side(1)));
    }
    below_ = std::exchange(above_, {});
  }
  hides_ = negated_ = false;
  keptBytes_ = 0;
  below_.push_back(bdd::kNo);  // for want of a first state
  begin(Numbers(1, below_[0]));
}

double Sweep::forecast() const {
  constexpr double kLeastEvidence = 6;  // in bits
  const std::vector<double>& bits = parts_.bits();
  const double width = std::max(now_.size(), 1U);
  const double power = (std::log2(width) + kLeastEvidence) / (bits[level_] + kLeastEvidence);
  double states = 0;
  for (size_t level = level_; level < bits.size(); ++level)
    states += std::exp2(std::min(power, 1.0) * bits[level]);
  const size_t edges = now_.size() == 0 ? 0 : now_[now_.size() / 2].size();
  const uint64_t bytes = bits.size() / 16;  // of a count halfway down
  const uint64_t work = kWorkAState + edges / kEdgesAUnit + bytes / kDigitsAUnit;
  return states * static_cast<double>(work);
}

double Sweep::share() const {
  return hides_ || (task_.keepsLayers && hasMerged_)
             ? 0
             : level_ / (static_cast<double>(places_.size()) + 1);
}

uint64_t Sweep::digits() const {
  return weights_.empty() ? 0 : (msb(abs(weights_[weights_.size() / 2]) + 1) / 8);
}

// Twice what may yet have to grow.
uint64_t Sweep::bytes() const {
  const uint64_t counts = hides_ || task_.keepsLayers ? 0 : now_.size() + next_.size();
  return keptBytes_ + (symmetries_ ? symmetries_->bytes() : 0) + now_.bytes() + 2 * next_.bytes() +
         3 * sizeof(uint32_t) * uint64_t{successors_.capacity()} +
         counts * (sizeof(BigInt) + digits());
}

}  // namespace perebor::diagram
