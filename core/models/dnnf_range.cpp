#include "models/dnnf_range.h"

#include <algorithm>
#include <functional>

namespace perebor {
namespace {

// The count of a circuit as its literals are ruled out, and in again. A change reaches only the
// gates above the literal.
class LiveCount {
 public:
  explicit LiveCount(Dnnf circuit)
      : circuit_(std::move(circuit)),
        values_(circuit_.values()),
        starts_(circuit_.end() + 1),
        queued_(circuit_.end()) {
    for (Node gate = circuit_.firstGate(); gate < circuit_.end(); ++gate) {
      for (const Node child : circuit_.childrenOf(gate)) ++starts_[child];
    }
    for (Node node = 0; node < circuit_.end(); ++node) starts_[node + 1] += starts_[node];
    parents_.resize(starts_.back());
    for (Node gate = circuit_.firstGate(); gate < circuit_.end(); ++gate) {
      for (const Node child : circuit_.childrenOf(gate)) parents_[--starts_[child]] = gate;
    }
  }

  const Dnnf& circuit() const { return circuit_; }
  const BigInt& count() const { return values_[circuit_.root()]; }
  // Whether the updates have cost as much as dropping the gates that have died.
  bool isWorn() const { return updates_ > circuit_.size(); }

  void set(Lit lit, Monitor& monitor) {
    const size_t before = updates_;
    change(Dnnf::leaf(lit), 1);
    change(Dnnf::leaf(~lit), 0);
    for (; !queue_.empty(); ++updates_) {
      std::pop_heap(queue_.begin(), queue_.end(), std::greater());
      const Node gate = queue_.back();
      queue_.pop_back();
      queued_[gate] = false;
      change(gate, circuit_.valueOf(gate, values_));
    }
    if (monitor.due(4 * (updates_ - before) + 1)) monitor.report({});
  }

  // With one model left, a draw has no choice.
  void complete(Model& model) const {
    Random unused(0);
    circuit_.draw(values_, unused, model);
  }

 private:
  using Node = Dnnf::Node;

  void change(Node node, BigInt value) {
    if (values_[node] == value) return;
    values_[node] = std::move(value);
    for (uint32_t i = starts_[node]; i < starts_[node + 1]; ++i) {
      if (queued_[parents_[i]]) continue;
      queued_[parents_[i]] = true;
      queue_.push_back(parents_[i]);
      std::push_heap(queue_.begin(), queue_.end(), std::greater());
    }
  }

  Dnnf circuit_;
  std::vector<BigInt> values_;
  std::vector<uint32_t> starts_;
  std::vector<Node> parents_;
  std::vector<bool> queued_;
  std::vector<Node> queue_;  // the lowest gate first, so that each is updated once
  size_t updates_ = 0;
};

}  // namespace

void appendRange(const Dnnf& circuit, const Model& prefix, BigInt skip, uint32_t count,
                 std::vector<Model>& models, Monitor& monitor) {
  struct Stretch {
    Dnnf circuit;
    Model prefix;
    uint32_t count;
  };
  std::vector<Stretch> waiting;
  waiting.push_back({circuit.restrictedTo(prefix), prefix, count});
  while (!waiting.empty()) {
    LiveCount live(std::move(waiting.back().circuit));
    Model model = std::move(waiting.back().prefix);
    count = waiting.back().count;
    waiting.pop_back();
    while (live.count() != 1) {
      if (live.isWorn()) live = LiveCount(live.circuit().restrictedTo(model));
      const Lit low(static_cast<Var>(model.size()), false);
      live.set(low, monitor);
      if (skip >= live.count()) {
        skip -= live.count();
        live.set(~low, monitor);
        model += '1';
        continue;
      }
      if (skip + count > live.count()) {
        const auto here = (live.count() - skip).convert_to<uint32_t>();
        waiting.push_back({live.circuit().restrictedTo(model + '1'), model + '1', count - here});
        count = here;
      }
      model += '0';
    }
    live.complete(model);
    models.push_back(std::move(model));
  }
}

}  // namespace perebor
