#include "counting/diagram/diagram.h"

#include "counting/diagram/search.h"
#include "support/attempt.h"

namespace perebor::diagram {
namespace {

// For each literal or node: the work of getting ready, that of a first try on a circuit, and
// memory.
constexpr double kWorkToBegin = 40;
constexpr double kWorkToTry = 300;
constexpr double kBytesToBegin = 400;

// How much work the diagram gets, as the others do theirs.
class Pace {
 public:
  explicit Pace(const Instance& instance) : size_(static_cast<double>(sizeOf(instance))) {
    // Up to here the formula counter needs no structure.
    constexpr uint32_t kFewVariables = 48;
    if (instance.cnf) return;
    isCircuit_ = instance.variables > kFewVariables;
    for (const auto& [network, meaning] : instance.store.notes()) {
      hasSums_ |= meaning.bound > 2;  // the CNF counter is at home with "at most one"
      spared_ += static_cast<double>(meaning.nodes) - static_cast<double>(meaning.inputs.size());
    }
  }

  // With each sum as one gate.
  double size() const { return size_ - spared_; }
  // The others have a sum's whole network to prepare, and rarely win on it.
  double headStart() const { return hasSums_ ? kWorkToBegin * std::max(size_, size()) + 1 : 0; }

  // For each unit of theirs.
  double ratio(double own, double theirs, double forecast) const {
    constexpr double kPatience = 0.25;  // the share of the forecast that they may spend in vain
    constexpr double kASecond = 40e6;
    if (forecast < kWorkWithinReach && theirs > kPatience * forecast) return 3;
    if (hasSums_) return own < kASecond ? 1 : 0.25;
    if (isCircuit_ && own < kWorkToTry * size_) return 0.5;
    return isCircuit_ && theirs > kASecond / 2 ? 0.25 : 0.05;
  }

 private:
  double size_;
  double spared_ = 0;
  bool hasSums_ = false;
  bool isCircuit_ = false;
};

}  // namespace

// Every state has a predecessor, so the way back never fails.
std::optional<Assignment> modelIn(const Answer& answer) {
  if (answer.accepting == kNowhere) return std::nullopt;
  Assignment model(answer.layers.size());
  uint32_t state = answer.accepting;
  for (size_t level = answer.layers.size(); level-- > 0;) {
    const Layer& layer = answer.layers[level];
    uint32_t at = 0;
    while (layer.successors[at] != state) ++at;
    model[layer.place] = at % 2 != 0;
    state = at / 2;
  }
  return model;
}

std::optional<Answer> answerBeside(const Task& task, double favour, Monitor& monitor,
                                   const std::function<void(Monitor&)>& others) {
  struct Won {};
  const Pace pace(task.instance);
  Progress progress;
  double share = -1;
  const auto ofBoth = [&](const Progress&) {
    return Progress{std::max(progress.share, share), progress.nodes, progress.leaves};
  };
  Attempt own(monitor, ofBoth);
  std::optional<Search> search;
  std::optional<Answer> answer;
  bool isOver = kBytesToBegin * pace.size() > static_cast<double>(task.bytes);
  double credit = pace.headStart();
  double theirs = 0;
  const auto takeTurns = [&](double theirWork) {
    const auto done = [&] { return static_cast<double>(own.monitor().work()); };
    const double forecast = search ? search->forecast() : HUGE_VAL;
    credit += (theirWork - theirs) / favour * pace.ratio(done(), theirWork / favour, forecast);
    theirs = theirWork;
    while (!isOver && credit > (search ? done() : kWorkToBegin * pace.size())) {
      if (!search) search.emplace(task, own.monitor());
      answer = search->step();
      if (answer) throw Won();
      share = std::max(share, search->share());
      isOver = search->hasGivenUp();
      if (isOver) search.reset();
    }
  };
  Attempt rival(monitor, [&](const Progress& their) {
    progress = their;
    takeTurns(static_cast<double>(rival.monitor().work()));
    return ofBoth(their);
  });
  try {
    takeTurns(0);
    others(rival.monitor());
  } catch (const Won&) {
  }
  return answer;
}

}  // namespace perebor::diagram
