// A gate means what the quantifiers on the path to it make of its variables. So it is copied once
// for each innermost quantifier that binds one of them, and no more.
#include <unordered_map>

#include "support/limits.h"
#include "text/circuits/qcir.h"

namespace perebor {
namespace {

class Renamer {
 public:
  Renamer(const Source& source, Circuit& circuit)
      : source_(source),
        circuit_(circuit),
        signatures_(circuit.nodes.size()),
        meanings_(circuit.nodes.size()),
        free_(circuit.nodes.size()) {}

  std::vector<bool> run() {
    sign();
    for (uint32_t node = 0; node < meanings_.size(); ++node) meanings_[node] = node;
    enter(circuit_.output, 0);
    while (!path_.empty()) {
      Visit& visit = path_.back();
      const auto inputs = circuit_.inputsOf(circuit_.nodes[visit.wire.node]);
      if (visit.next < inputs.size()) {
        enter(inputs[visit.next++], visit.scope);
      } else {
        leave();
      }
    }
    circuit_.output = done_.back();
    return std::move(free_);
  }

 private:
  using Wire = Circuit::Wire;

  struct Binding {
    uint32_t parent = 0;
    uint64_t signature = 0;
  };
  struct Visit {
    Wire wire;
    uint64_t key;
    uint32_t scope;  // of its inputs
    size_t start;    // of its copy's wires in done_
    uint32_t next = 0;
  };

  std::span<const Wire> boundBy(uint32_t gate) const {
    const Circuit::Node& node = circuit_.nodes[gate];
    return circuit_.wiresOf(node).first(Circuit::quantifies(node) ? node.count - 1 : 0);
  }

  // A bit for each bound name that is free in a node. Past 64 names the bits are shared and never
  // cleared, which can only cause needless copies.
  void sign() {
    uint32_t names = 0;
    for (uint32_t gate = 0; gate < signatures_.size(); ++gate) {
      for (const Wire x : boundBy(gate)) {
        if (signatures_[x.node] == 0) signatures_[x.node] = uint64_t{1} << names++ % 64;
      }
    }
    for (const uint32_t node : inputsFirst(source_, circuit_)) {
      for (const Wire input : circuit_.inputsOf(circuit_.nodes[node])) {
        signatures_[node] |= signatures_[input.node];
      }
      for (const Wire x : boundBy(node))
        signatures_[node] &= names <= 64 ? ~signatures_[x.node] : ~uint64_t{0};
    }
  }

  uint32_t copy(uint32_t node) {
    Circuit::Node twin = circuit_.nodes[node];
    twin.name = circuit_.nameOf(node);
    circuit_.nodes.push_back(twin);
    return static_cast<uint32_t>(circuit_.nodes.size() - 1);
  }

  void enter(Wire wire, uint32_t scope) {
    // Walking out of a scope costs far less than a wire does.
    constexpr uint64_t kScopesAWire = 32;
    work_ += kScopesAWire;
    if (circuit_.nodes[wire.node].role == Circuit::Role::Variable) {
      if (meanings_[wire.node] == wire.node) free_[wire.node] = true;
      return done_.push_back({meanings_[wire.node], wire.negated});
    }
    const uint64_t signature = signatures_[wire.node];
    if (signature == 0) scope = 0;
    for (; scope != 0 && (scopes_[scope].signature & signature) == 0; ++work_) {
      scope = scopes_[scope].parent;
    }
    if (work_ > kScopesAWire * 2 * limits::kLeaves) {
      source_.refuse(circuit_.nodes[wire.node].span,
                     "Copied for each quantifier, the gates are past the limit of 5,000,000.");
    }
    const uint64_t key = uint64_t{scope} << 32 | wire.node;
    if (const auto known = copies_.find(key); known != copies_.end()) {
      return done_.push_back({known->second, wire.negated});
    }
    path_.push_back({wire, key, scope, done_.size()});
    if (!Circuit::quantifies(circuit_.nodes[wire.node])) return;
    path_.back().scope = static_cast<uint32_t>(scopes_.size());
    scopes_.push_back({scope});
    for (const Wire x : boundBy(wire.node)) {
      work_ += kScopesAWire;
      scopes_.back().signature |= signatures_[x.node];
      hidden_.push_back(std::exchange(meanings_[x.node], copy(x.node)));
      done_.push_back({meanings_[x.node]});
    }
  }

  void leave() {
    const Visit visit = path_.back();
    path_.pop_back();
    const uint32_t twin = copy(visit.wire.node);
    const auto bound = boundBy(visit.wire.node);
    for (size_t i = bound.size(); i-- > 0; hidden_.pop_back()) {
      circuit_.nodes[std::exchange(meanings_[bound[i].node], hidden_.back())].binder = twin;
    }
    circuit_.nodes[twin].first = static_cast<uint32_t>(circuit_.wires.size());
    for (size_t i = visit.start; i < done_.size(); ++i) circuit_.wires.push_back(done_[i]);
    done_.resize(visit.start);
    done_.push_back({twin, visit.wire.negated});
    copies_[visit.key] = twin;
  }

  const Source& source_;
  Circuit& circuit_;
  std::vector<uint64_t> signatures_;
  std::vector<uint32_t> meanings_;  // of each variable, on the present path
  std::vector<uint32_t> hidden_;    // the meanings that the path has replaced
  std::vector<bool> free_;
  std::vector<Binding> scopes_{1};
  std::vector<Visit> path_;
  std::vector<Wire> done_;
  std::unordered_map<uint64_t, uint32_t> copies_;  // by scope and gate
  uint64_t work_ = 0;
};

}  // namespace

std::vector<bool> renameApart(const Source& source, Circuit& circuit) {
  return Renamer(source, circuit).run();
}

}  // namespace perebor
