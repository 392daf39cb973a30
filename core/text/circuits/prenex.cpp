// Moves a circuit's quantifier gates into the prefix, outer gates first, without copying any gate.
//
// A gate ∃x φ that the output depends on in one polarity only gives its quantifier to the prefix,
// dualised if it is negative, and stands for φ. One that is used in both gets a variable g for its
// value:  ∃g ∃x′ ∀x″ … (g ↔ φ[x := g ? x′ : x″]) ∧ output.  Who claims g must show a witness, and
// who denies it must withstand every choice, so g is forced to be the gate's value. ∀x φ is dual.
#include "support/limits.h"
#include "text/circuits/qcir.h"
#include "text/source/building.h"
#include "text/source/names.h"

namespace perebor {
namespace {

// The tree of quantifier gates, each below the innermost one that every path to it passes. Scope 0
// is the prefix. Skew-binary jumps (Myers) find a common ancestor in logarithmic time.
class Scopes {
 public:
  uint32_t add(uint32_t parent) {
    const Scope up = scopes_[parent];
    const Scope far = scopes_[up.jump];
    const bool merge = up.depth - far.depth == far.depth - scopes_[far.jump].depth;
    scopes_.push_back({parent, merge ? far.jump : parent, up.depth + 1});
    return static_cast<uint32_t>(scopes_.size() - 1);
  }

  uint32_t common(uint32_t a, uint32_t b) const {
    if (scopes_[a].depth < scopes_[b].depth) std::swap(a, b);
    while (scopes_[a].depth > scopes_[b].depth) {
      a = scopes_[scopes_[a].jump].depth >= scopes_[b].depth ? scopes_[a].jump : scopes_[a].parent;
    }
    while (a != b) {
      const bool leap = scopes_[a].jump != scopes_[b].jump;
      a = leap ? scopes_[a].jump : scopes_[a].parent;
      b = leap ? scopes_[b].jump : scopes_[b].parent;
    }
    return a;
  }

 private:
  struct Scope {
    uint32_t parent = 0;
    uint32_t jump = 0;
    uint32_t depth = 0;
  };
  std::vector<Scope> scopes_{1};
};

class Prenexer {
 public:
  Prenexer(const Source& source, Circuit circuit)
      : source_(source), circuit_(std::move(circuit)), uses_(circuit_.nodes.size()) {}

  Instance run(Format format) {
    instance_.format = format;
    instance_.free = circuit_.free;
    instance_.prefix.emplace();
    for (const Quantified& q : circuit_.prefix) uses_[q.var].value = bind(q.var, q.universal);
    const std::vector<uint32_t> order = inputsFirst(source_, circuit_);
    reach(circuit_.output, kPositive, 0);
    for (size_t i = order.size(); i-- > 0;) {
      if (uses_[order[i]].polarities != 0) descend(order[i]);
    }
    for (const uint32_t index : order) {
      if (uses_[index].polarities != 0) build(index);
    }
    conjuncts_.push_back(valueOf(circuit_.output));
    instance_.root = chainOf(instance_.store, Kind::And, conjuncts_);
    return std::move(instance_);
  }

 private:
  using Role = Circuit::Role;
  static constexpr uint8_t kPositive = 1;
  static constexpr uint8_t kNegative = 2;
  static constexpr uint8_t kBoth = 3;

  struct Use {
    uint8_t polarities = 0;  // none if the output does not depend on it
    uint32_t scope = 0;      // for a quantifier gate, once it is visited: its own
    Formula value;
  };

  void reach(Circuit::Wire wire, uint8_t polarities, uint32_t scope) {
    Use& use = uses_[wire.node];
    use.scope = use.polarities == 0 ? scope : scopes_.common(use.scope, scope);
    use.polarities |= wire.negated && polarities != kBoth ? polarities ^ kBoth : polarities;
  }

  // The node's name, and from its second use on x_2, x_3, … as far as those are not taken.
  std::string freshName(uint32_t node) {
    const uint32_t index = circuit_.nameOf(node);
    std::string own(circuit_.names[index]);
    if (++named_[index] == 1) return own;
    if (taken_.size() == 0) {
      for (uint32_t i = 0; i < circuit_.names.size(); ++i) taken_.add(keyOf(circuit_.names[i]));
    }
    for (;; ++named_[index]) {
      std::string name = own + "_" + std::to_string(named_[index]);
      const uint32_t known = taken_.size();
      if (taken_.add(keyOf(name)) == known) return name;
    }
  }

  // A new variable at the end of the prefix, named after a node.
  Formula bind(uint32_t node, bool universal, std::optional<Formula> copyOf = std::nullopt) {
    if (instance_.variables == limits::kVariables)
      source_.refuseVariables(circuit_.nodes[node].span);
    // No name in a file has a prime, but in a typed text it would negate.
    instance_.names.push_back(copyOf && instance_.format != Format::Formula
                                  ? instance_.names[instance_.store.lit(*copyOf).var()] + "′"
                                  : freshName(node));
    instance_.prefix->push_back({instance_.variables, universal});
    return instance_.store.variable(instance_.variables++);
  }

  void pullQuantifier(uint32_t index) {
    const Circuit::Node& gate = circuit_.nodes[index];
    const auto variables = circuit_.wiresOf(gate).first(gate.count - 1);
    const bool universal = gate.role == Role::Forall;
    Use& use = uses_[index];
    use.scope = scopes_.add(use.scope);
    if (use.polarities != kBoth) {
      for (const Circuit::Wire x : variables) {
        uses_[x.node].value = bind(x.node, universal != (use.polarities == kNegative));
      }
      return;
    }
    use.value = bind(index, false);
    for (const Circuit::Wire x : variables) uses_[x.node].value = bind(x.node, false);
    for (const Circuit::Wire x : variables) {
      const Formula choice[] = {use.value ^ universal, uses_[x.node].value,
                                bind(x.node, true, uses_[x.node].value)};
      uses_[x.node].value = instance_.store.gate(kIteTable, choice);
    }
  }

  // Every gate that uses this node has been visited.
  void descend(uint32_t index) {
    const Circuit::Node& node = circuit_.nodes[index];
    const Use& use = uses_[index];
    if (node.binder != Circuit::kNoGate) {
      const Use& binder = uses_[node.binder];
      const bool pulled = !use.value.isConstant();
      if (!pulled || scopes_.common(use.scope, binder.scope) != binder.scope) {
        source_.fail(node.span, {"{} is bound here by {}, but the output also uses it outside that "
                                 "gate.",
                                 circuit_.names[index], circuit_.names[node.binder]});
      }
    }
    if (Circuit::quantifies(node)) pullQuantifier(index);
    const auto inputs = circuit_.inputsOf(node);
    for (size_t i = 0; i < inputs.size(); ++i) {
      const bool binate = node.role == Role::Xor || (node.role == Role::Ite && i == 0);
      reach(inputs[i], binate ? kBoth : use.polarities, use.scope);
    }
  }

  Formula valueOf(Circuit::Wire wire) const { return uses_[wire.node].value ^ wire.negated; }

  void build(uint32_t index) {
    const Circuit::Node& node = circuit_.nodes[index];
    if (node.role == Role::Variable) return;
    Store& store = instance_.store;
    Use& use = uses_[index];
    inputs_.clear();
    for (const Circuit::Wire wire : circuit_.inputsOf(node)) inputs_.push_back(valueOf(wire));
    if (node.role == Role::Ite) {
      use.value = store.gate(kIteTable, inputs_);
    } else if (!Circuit::quantifies(node)) {
      const Kind additive = node.role == Role::Or ? Kind::Or : Kind::Xor;
      use.value = chainOf(store, node.role == Role::And ? Kind::And : additive, inputs_);
    } else if (use.polarities == kBoth) {
      conjuncts_.push_back(~store.exclusiveOr(use.value, inputs_[0]));
    } else {
      use.value = inputs_[0];
    }
  }

  const Source& source_;
  Circuit circuit_;
  std::vector<Use> uses_;
  std::vector<uint32_t> named_ = std::vector<uint32_t>(circuit_.names.size());  // times so far
  NameTable taken_;
  Scopes scopes_;
  Instance instance_;
  std::vector<Formula> conjuncts_;
  std::vector<Formula> inputs_;
};

}  // namespace

std::vector<uint32_t> inputsFirst(const Source& source, const Circuit& circuit) {
  constexpr uint32_t kDone = 0xffffffff;
  std::vector<uint32_t> visited(circuit.nodes.size());  // how many inputs, plus 1
  std::vector<uint32_t> order;
  std::vector<uint32_t> path;
  for (uint32_t start = 0; start < visited.size(); ++start) {
    if (visited[start] == 0) path.push_back(start);
    while (!path.empty()) {
      const uint32_t index = path.back();
      const auto inputs = circuit.inputsOf(circuit.nodes[index]);
      const uint32_t next = visited[index]++;
      if (next == inputs.size()) {
        visited[index] = kDone;
        order.push_back(index);
        path.pop_back();
      } else if (visited[inputs[next].node] == 0) {
        path.push_back(inputs[next].node);
      } else if (visited[inputs[next].node] != kDone) {
        source.fail(circuit.nodes[index].span,
                    {"The gates form a cycle: {} uses {}, which depends on it.",
                     circuit.names[index], circuit.names[inputs[next].node]});
      }
    }
  }
  return order;
}

Instance prenex(const Source& source, Circuit circuit, Format format) {
  return Prenexer(source, std::move(circuit)).run(format);
}

}  // namespace perebor
