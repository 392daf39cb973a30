#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formula/instance.h"
#include "text/source/name_table.h"
#include "text/source/source.h"

namespace perebor {

// A combinational circuit with named signals, defined in any order: what AIGER and BENCH share.
class Netlist {
 public:
  struct Wire {
    uint32_t signal = 0;
    bool negated = false;
  };
  // And, Or and Xor take any number of wires, and a table up to kMaxArity.
  struct Gate {
    Kind kind = Kind::And;
    bool negated = false;
    uint64_t table = 0;
  };

  explicit Netlist(Source& source) : source_(source) {}

  uint32_t signal(std::string_view name, Span span);
  // Each input is a variable, in this order.
  void addInput(uint32_t signal, Span span);
  void addGate(uint32_t signal, Span span, Gate gate, std::span<const Wire> wires);
  void addOutput(Wire wire, Span span) { outputs_.push_back({wire, span}); }
  // Only the inputs that make this wire true are counted.
  void addConstraint(Wire wire) { constraints_.push_back(wire); }

  // Gives an instance, which has its names and those of its outputs, the function of the output
  // that the options choose.
  Instance build(Instance named);

  // How the text changes if only one output is kept: `span` becomes `ifKept` if it belongs to that
  // output, and else goes. Call in the order of the text.
  static constexpr uint32_t kAnyOutput = UINT32_MAX;
  void notePart(Span span, uint32_t output, std::string_view ifKept) {
    parts_.push_back({span, output, ifKept});
  }
  std::string textWithOnly(uint32_t output) const;

 private:
  enum class State : uint8_t { Undefined, Defined, Open, Built };
  struct Signal {
    Span span;  // where it is defined, and until then where it is first used
    State state = State::Undefined;
    Gate gate{};
    uint32_t first = 0;  // of its wires
    uint32_t end = 0;
    Formula value{};
  };
  struct Output {
    Wire wire;
    Span span;
  };
  struct Part {
    Span span;
    uint32_t output;
    std::string_view ifKept;
  };

  Signal& define(uint32_t signal, Span span);
  void buildCone(uint32_t top, Store& store);
  Formula valueOf(Wire wire) const { return signals_[wire.signal].value ^ wire.negated; }
  uint32_t chooseOutput(const std::vector<std::string>& names);

  Source& source_;
  NameTable names_;
  std::vector<Signal> signals_;
  std::vector<Wire> wires_;
  std::vector<uint32_t> inputs_;
  std::vector<Output> outputs_;
  std::vector<Wire> constraints_;
  std::vector<Part> parts_;
};

inline constexpr const char* kLatchRefusal =
    "This circuit has a latch (a flip-flop), and only a combinational one can be counted over its "
    "inputs. Unroll it first.";

}  // namespace perebor
