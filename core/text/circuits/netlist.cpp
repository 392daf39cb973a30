#include "text/circuits/netlist.h"

#include "formula/restriction.h"
#include "support/limits.h"
#include "text/source/building.h"
#include "text/source/scanner.h"

namespace perebor {

uint32_t Netlist::signal(std::string_view name, Span span) {
  const uint32_t index = names_.add(name);
  if (index < signals_.size()) return index;
  if (index == limits::kLeaves)
    source_.refuse(span, "This is past the limit of 5,000,000 signals.");
  signals_.push_back({span});
  return index;
}

Netlist::Signal& Netlist::define(uint32_t signal, Span span) {
  Signal& defined = signals_[signal];
  if (defined.state != State::Undefined) {
    source_.fail(span, {"The signal {} is defined twice: first on line {}.", names_[signal],
                        source_.lineOf(defined.span.from)});
  }
  defined.state = State::Defined;
  defined.span = span;
  return defined;
}

void Netlist::addInput(uint32_t signal, Span span) {
  if (inputs_.size() == limits::kVariables) source_.refuseVariables(span);
  define(signal, span).state = State::Built;
  inputs_.push_back(signal);
}

void Netlist::addGate(uint32_t signal, Span span, Gate gate, std::span<const Wire> wires) {
  if (wires_.size() + wires.size() > limits::kLeaves) {
    source_.refuse(span, "This is past the limit of 5,000,000 inputs to gates.");
  }
  Signal& defined = define(signal, span);
  defined.gate = gate;
  defined.first = static_cast<uint32_t>(wires_.size());
  wires_.insert(wires_.end(), wires.begin(), wires.end());
  defined.end = static_cast<uint32_t>(wires_.size());
}

void Netlist::buildCone(uint32_t top, Store& store) {
  // Each open gate, with the first of its wires that may not be built yet.
  std::vector<std::pair<uint32_t, uint32_t>> path{{top, signals_[top].first}};
  std::vector<Formula> operands;
  while (!path.empty()) {
    auto& [index, next] = path.back();
    Signal& open = signals_[index];
    if (open.state == State::Undefined) {
      source_.fail(open.span, {"The signal {} is neither an input nor a gate.", names_[index]});
    }
    open.state = State::Open;
    while (next < open.end && signals_[wires_[next].signal].state == State::Built) ++next;
    if (next < open.end) {
      const uint32_t below = wires_[next].signal;
      if (signals_[below].state == State::Open) {
        source_.fail(open.span, {"The gates form a cycle: {} uses {}, which depends on it.",
                                 names_[index], names_[below]});
      }
      path.emplace_back(below, signals_[below].first);
      continue;
    }
    operands.clear();
    for (uint32_t i = open.first; i < open.end; ++i) operands.push_back(valueOf(wires_[i]));
    const auto [kind, negated, table] = open.gate;
    const Formula value =
        kind == Kind::Table ? foldedGate(store, table, operands) : chainOf(store, kind, operands);
    open.value = value ^ negated;
    open.state = State::Built;
    path.pop_back();
  }
}

uint32_t Netlist::chooseOutput(const std::vector<std::string>& names) {
  const auto count = static_cast<uint32_t>(names.size());
  const ReadOptions& options = source_.options();
  if (!options.output) {
    if (count == 1) return 0;
    const std::string first = names[0].empty() ? "" : ", " + names[0] + ",";
    source_.warn(Source::Topic::Doubt, outputs_[0].span,
                 {"The circuit has {} outputs, and the first{} is taken. The option output picks "
                  "another, by name or by number.",
                  count, first});
    return 0;
  }
  const bool isNumber = options.output->starts_with('+');
  const std::string wanted = options.output->substr(isNumber ? 1 : 0);
  Scanner digits(wanted);
  const int64_t number = digits.integer().value_or(0);
  const bool isPlace = number >= 1 && number <= count && digits.peek() == 0;
  // ISCAS names its signals by numbers, so only a signed number is a place before it is a name.
  for (uint32_t i = 0; i < count && !(isPlace && isNumber); ++i) {
    if (!wanted.empty() && names[i] == wanted) return i;
  }
  if (isPlace) return static_cast<uint32_t>(number - 1);

  std::string known;
  for (const std::string& name : names) {
    if (!name.empty()) known += (known.empty() ? ", or one of " : ", ") + name;
  }
  throw Error(Fault::Usage, Message("The circuit has no output {}. Give a number from 1 to {}{}.",
                                    wanted, count, known)
                                .text());
}

std::string Netlist::textWithOnly(uint32_t output) const {
  std::string text;
  size_t done = 0;
  for (const Part& part : parts_) {
    text += source_.at({done, part.span.from});
    if (part.output == output || part.output == kAnyOutput) text += part.ifKept;
    done = part.span.to;
  }
  return text.append(source_.text().substr(done));
}

Instance Netlist::build(Instance named) {
  for (const uint32_t input : inputs_)
    signals_[input].value = named.store.variable(named.variables++);
  for (uint32_t index = 0; index < signals_.size(); ++index) {
    if (signals_[index].state != State::Built) buildCone(index, named.store);
  }
  named.output = chooseOutput(named.outputs);
  named.root = valueOf(outputs_[named.output].wire);
  for (const Wire wire : constraints_)
    named.root = named.store.conjunction(*named.root, valueOf(wire));
  return named;
}

}  // namespace perebor
