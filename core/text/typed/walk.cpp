#include "text/typed/walk.h"

#include <algorithm>

namespace perebor {

void Walk::run() {
  try {
    enter(static_cast<uint32_t>(terms_.size() - 1));
    while (!stack_.empty()) proceed();
    afford(0, 0);
  } catch (const Error& error) {
    std::vector<Diagnostic> diagnostics = error.diagnostics();
    diagnostics[0].message += whereabouts();
    throw Error(error.fault(), std::move(diagnostics));
  }
}

void Walk::proceed() {
  Frame& frame = stack_.back();
  const Term& term = terms_[frame.term];
  if (frame.next < term.parts.size()) {
    if (++budget_.steps > kMostSteps || budget_.leaves > limits::kLeaves) afford(0, 0);
    enter(term.parts[frame.next++]);
  } else if (isLoop(term)) {
    frame.next = 0;
    if (valueOf_.indices[slotOf(term)]++ == frame.last) stack_.pop_back();
  } else {
    listing_ &= term.op != Op::List;
    leave();
  }
}

uint32_t Walk::slotOf(const Term& loop) const {
  return loop.op == Op::Dots ? forms_.runs[loop.value].slot : forms_.ranges[loop.value].slot;
}

bool Walk::passes(uint32_t& id) {
  for (; terms_[id].op == Op::Range; id = terms_[id].parts[0], ++budget_.steps) {
    const std::optional<Expression>& condition = forms_.ranges[terms_[id].value].condition;
    if (!condition) break;
    if (evaluate(*condition) == 0) return false;
  }
  return true;
}

// The last value of a run's index.
int64_t Walk::lengthOf(const Template::Run& run) {
  std::optional<int64_t> length;
  for (const auto& [first, last, step] : run.strides) {
    if (step == 0) continue;
    const int64_t from = evaluate(first);
    const int64_t to = evaluate(last);
    if ((to - from) % step != 0 || (to - from) / step < -1) {
      source_.fail(run.span, {"The dots go from {} in steps of {}, and so never reach {}.",
                              std::to_string(from), std::to_string(step), std::to_string(to)});
    }
    if (length.value_or((to - from) / step) != (to - from) / step) {
      source_.fail(run.span, "The indices around the dots have different distances to go.");
    }
    length = (to - from) / step;
  }
  return length.value_or(0);
}

int64_t Walk::begin(Frame& loop) {
  const Term& term = terms_[loop.term];
  int64_t first = 0;
  if (term.op == Op::Dots) {
    const Template::Run& run = forms_.runs[term.value];
    if (term.parts.empty()) source_.fail(run.span, kDotsNeedTerms);
    place_ = run.span;
    first = run.skipsFirst ? 1 : 0;
    loop.last = lengthOf(run);
  } else {
    const Range& range = forms_.ranges[term.value];
    place_ = range.span;
    first = evaluate(range.low);
    loop.last = evaluate(range.high);
  }
  valueOf_.indices[slotOf(term)] = first;
  return std::max<int64_t>(loop.last - first + 1, 0);
}

void Walk::push(Frame frame) {
  const Term& term = terms_[frame.term];
  frame.owner = isLoop(term) ? stack_.back().owner : static_cast<uint32_t>(stack_.size());
  if (!stack_.empty()) frame.slots = stack_.back().slots;
  if (isLoop(term)) frame.slots |= uint64_t{1} << slotOf(term);
  listing_ |= term.op == Op::List;
  stack_.push_back(frame);
}

int64_t Walk::evaluate(const Expression& expression) {
  budget_.steps += expression.steps.size() / kOperationsAStep;
  return valueOf_(expression);
}

void Walk::afford(double steps, double leaves) const {
  if (budget_.leaves + (listing_ ? 0 : leaves) > limits::kLeaves) {
    source_.refuse(place_, "Written out, the formula is past the limit of 5,000,000 leaves.");
  }
  if (static_cast<double>(budget_.steps) + steps > kMostSteps) {
    source_.refuse(place_, "Writing this out is past the limit of 20,000,000 steps.");
  }
}

std::string Walk::whereabouts() const {
  std::string text;
  for (const Frame& frame : stack_) {
    const Term& term = terms_[frame.term];
    if (term.op != Op::Range) continue;
    const Range& range = forms_.ranges[term.value];
    text += Message("{}{} = {}", text.empty() ? " Here " : ", ", range.name,
                    std::to_string(valueOf_.indices[range.slot]))
                .text();
  }
  return text.empty() ? text : text + ".";
}

}  // namespace perebor
