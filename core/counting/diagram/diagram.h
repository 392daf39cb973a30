#pragma once

#include <functional>
#include <span>

#include "formula/instance.h"
#include "support/limits.h"
#include "support/monitor.h"

// Answers by an ordered decision diagram, which is small for thresholds, sums, and whatever is
// narrow in some order of its variables.
namespace perebor::diagram {

inline constexpr uint32_t kNowhere = UINT32_MAX;

// The assignments to the shown variables that extend to a model. The instance's own projection and
// weights play no part.
struct Task {
  const Instance& instance;
  std::span<const Var> shown;
  std::span<const BigInt> weights{};  // by the literal of a place among the shown, or none
  bool keepsLayers = false;           // in place of the total
  uint64_t bytes = limits::kCacheBytes / 2;
};

struct Layer {
  uint32_t place;  // of the variable that it decides
  // For each state and then each value, a state of the next layer or kNowhere.
  std::vector<uint32_t> successors;
};

struct Answer {
  BigInt total;
  // One for each shown variable. The models are the paths from the first state to the accepting
  // one.
  std::vector<Layer> layers;
  uint32_t accepting = kNowhere;
  uint64_t states = 0;
};

// One of the models in its layers, by place.
std::optional<Assignment> modelIn(const Answer& answer);

// Takes turns with `others`, in their reports. Nothing if they finish first, as they must if it is
// hopeless or does not fit in the task's bytes. `favour` multiplies
// their share of the work.
std::optional<Answer> answerBeside(const Task& task, double favour, Monitor& monitor,
                                   const std::function<void(Monitor&)>& others);

}  // namespace perebor::diagram
