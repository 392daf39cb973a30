#include "text/typed/walk.h"

#include <algorithm>

namespace perebor::typed {

void Walk::run() {
  try {
    enter(Tree::kRoot);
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
  const Node& node = tree_[frame.node];
  if (frame.next != 0) {
    if (++valueOf_.steps > valueOf_.mostSteps() || leaves_ > source_.options().mostLeaves)
      afford(0, 0);
    enter(std::exchange(frame.next, tree_[frame.next].next));
  } else if (isLoop(node)) {
    if (frame.loop.at++ == frame.loop.last) return stack_.pop_back();
    frame.next = node.child;
    valueOf_.bind(slotOf(node), frame.loop);
  } else if (node.form != Form::Call || !call(frame)) {
    listing_ &= node.form != Form::Variables;
    leave();
  }
}

// Goes into the definition after the arguments, unless it has had these before, or else comes back.
bool Walk::call(Frame& frame) {
  if (frame.copy != 0) {
    valueOf_.indices = callers_.back();
    callers_.pop_back();
    return false;
  }
  const Pattern& values = forms_.patterns[tree_[frame.node].value];
  const Function& function = tree_.functions[values.function];
  const size_t count = function.arguments.size();
  IndexValues inner{};
  for (size_t i = count, value = values.subscripts.size(); i-- > 0;) {
    inner[i] = function.arguments[i] == Function::Takes::Formula
                   ? takeArgument()
                   : valueOf_(values.subscripts[--value]);
  }
  inner[count] = values.function;
  const uint32_t known = copies_.size();
  frame.copy = 1 + copies_.add("f" + std::string(reinterpret_cast<const char*>(inner.data()),
                                                 (count + 1) * sizeof inner[0]));
  frame.values = 0;
  valueOf_.steps += count;
  if (frame.copy <= known) return false;
  valueOf_.steps += kStepsACopy;
  if (place_.to == 0) place_ = values.span;
  callers_.push_back(std::exchange(valueOf_.indices, inner));
  frame.next = tree_[function.node].child;
  frame.slots = UINT64_MAX;
  return true;
}

uint32_t Walk::slotOf(const Node& loop) const {
  return loop.form == Form::Dots ? forms_.runs[loop.value].slot : forms_.clauses[loop.value].slot;
}

bool Walk::passes(NodeId& id) {
  for (; tree_[id].form == Form::Clause; id = tree_[id].child, ++valueOf_.steps) {
    const Clause& clause = forms_.clauses[tree_[id].value];
    if (clause.type != Clause::Type::Condition) break;
    if (valueOf_(clause.first) == 0) return false;
  }
  return true;
}

// The last value of a run's index.
int64_t Walk::lengthOf(const Template::Run& run) {
  std::optional<int64_t> length;
  for (const auto& [first, last, step] : run.strides) {
    if (step == 0) continue;
    const int64_t from = valueOf_.integer(first);
    const int64_t to = valueOf_.integer(last);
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

int64_t Walk::begin(Frame& frame) {
  const Node& node = tree_[frame.node];
  if (node.form == Form::Dots) {
    const Template::Run& run = forms_.runs[node.value];
    if (node.child == 0) source_.fail(run.span, kDotsNeedTerms);
    place_ = run.span;
    frame.loop = {run.skipsFirst ? 1 : 0, lengthOf(run)};
  } else {
    place_ = forms_.clauses[node.value].span;
    frame.loop = valueOf_.begin(forms_.clauses[node.value]);
  }
  if (frame.loop.size() > 0) valueOf_.bind(slotOf(node), frame.loop);
  return frame.loop.size();
}

void Walk::push(Frame frame) {
  const Node& node = tree_[frame.node];
  const bool passesOn = isLoop(node) || node.form == Form::Sum;
  frame.next = node.child;
  frame.owner = passesOn ? stack_.back().owner : static_cast<uint32_t>(stack_.size());
  if (!stack_.empty()) frame.slots = stack_.back().slots;
  if (isLoop(node)) {
    // A tuple that is taken apart is known by its parts.
    if (node.form == Form::Dots || !forms_.clauses[node.value].name.empty())
      frame.slots |= uint64_t{1} << slotOf(node);
    frame.factor = stack_.back().factor;
  }
  listing_ |= node.form == Form::Variables;
  stack_.push_back(frame);
}

void Walk::afford(double steps, double leaves) const {
  if (leaves_ + (listing_ ? 0 : leaves) > source_.options().mostLeaves) {
    source_.refuse(place_, "Written out, the formula is past the limit of 5,000,000 leaves.");
  }
  valueOf_.afford(steps, place_);
}

std::string Walk::whereabouts() const {
  std::string text;
  size_t calls = 0;
  for (const Frame& frame : stack_) {
    const Node& node = tree_[frame.node];
    calls += frame.copy != 0 ? 1 : 0;
    if (node.form != Form::Clause || forms_.clauses[node.value].name.empty()) continue;
    const Clause& clause = forms_.clauses[node.value];
    const int64_t value =
        (calls < callers_.size() ? callers_[calls] : valueOf_.indices)[clause.slot];
    const char* pattern = valueOf_.objects.hasParts(value) ? "{}{} = ({})" : "{}{} = {}";
    text += Message(pattern, text.empty() ? " Here " : ", ", clause.name,
                    valueOf_.objects.spelled(value, ", "))
                .text();
  }
  return text.empty() ? text : text + ".";
}

}  // namespace perebor::typed
