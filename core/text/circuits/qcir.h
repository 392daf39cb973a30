#pragma once

#include <vector>

#include "formula/instance.h"
#include "text/source/name_table.h"
#include "text/source/source.h"

namespace perebor {

// A QCIR file as written. Variables and gates share one numbering, that of their names.
struct Circuit {
  enum class Role : uint8_t { Undefined, Variable, And, Or, Xor, Ite, Exists, Forall };
  static constexpr uint32_t kNoGate = 0xffffffff;

  struct Wire {
    uint32_t node = 0;
    bool negated = false;
  };
  struct Node {
    Span span;  // where it is defined or bound, and until then where it is first used
    Role role = Role::Undefined;
    uint32_t binder = kNoGate;  // of a variable that a gate binds
    uint32_t first = 0;         // of a gate's wires; a quantifier gate's last one is its body
    uint32_t count = 0;
    uint32_t name = kNoGate;  // if it is not the one with the node's own number
  };

  static bool quantifies(const Node& node) { return node.role >= Role::Exists; }
  std::span<const Wire> wiresOf(const Node& gate) const {
    return std::span(wires).subspan(gate.first, gate.count);
  }
  std::span<const Wire> inputsOf(const Node& gate) const {
    return quantifies(gate) ? wiresOf(gate).last(1) : wiresOf(gate);
  }

  uint32_t nameOf(uint32_t node) const {
    return nodes[node].name == kNoGate ? node : nodes[node].name;
  }

  NameTable names;
  std::vector<Node> nodes;
  std::vector<Wire> wires;
  std::vector<Quantified> prefix;  // over nodes, the free ones first
  uint32_t free = 0;
  Wire output;
};

// Every node, after its inputs. Fails at a cycle.
std::vector<uint32_t> inputsFirst(const Source& source, const Circuit& circuit);

// Gives each quantifier gate variables of its own, and copies the gates that two of them share. The
// old variables then stand for the free occurrences. Tells, by old node, which have any.
std::vector<bool> renameApart(const Source& source, Circuit& circuit);

// The circuit in prenex form, with each gate built once. No two gates may bind one variable.
Instance prenex(const Source& source, Circuit circuit, Format format);

bool isQcir(std::string_view text);
Instance readQcir(Source& source);

}  // namespace perebor
