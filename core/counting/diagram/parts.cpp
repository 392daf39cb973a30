#include "counting/diagram/parts.h"

#include <algorithm>
#include <cmath>

#include "formula/sums/partial_sums.h"

namespace perebor::diagram {

using bdd::Edge;
using bdd::kNo;
using bdd::kYes;

Parts::Parts(const Circuit& circuit, const Groups& groups, Numbers order, const bdd::Budget& budget)
    : circuit_(circuit), groups_(groups), budget_(budget), order_(std::move(order)), bdd_(budget) {}

void Parts::build() {
  if (gates_.empty()) {
    Numbers variables(order_.size());
    for (uint32_t level = 0; level < order_.size(); ++level)
      variables[order_[level]] = bdd_.decision(level, kNo, kYes);
    gates_ = std::move(variables);
  }
  while (gates_.size() < circuit_.size()) gates_.push_back(edgeOf(circuit_.gates[gates_.size()]));
  for (; groupsDone_ < groups_.list.size(); ++groupsDone_) add(groups_.list[groupsDone_]);
  measure();
}

size_t Parts::left() const {
  return circuit_.size() - std::max(gates_.size(), order_.size()) + groups_.list.size() -
         groupsDone_;
}

Numbers Parts::edgesOf(const Numbers& wires) const {
  Numbers edges = wires;
  for (Edge& edge : edges) edge = gates_[edge >> 1] ^ (edge & 1);
  return edges;
}

// Their places. A diagram is cheap to add above others, and dear to add below.
Numbers Parts::lowestFirst(const Numbers& edges) const {
  constexpr uint64_t kWorkAnEdge = 4;
  budget_.spend(kWorkAnEdge * edges.size());
  Numbers places = upTo(edges.size());
  Numbers heights = edges;
  for (uint32_t& edge : heights) edge = ~bdd_.level(edge);
  sortBy(places, heights);
  return places;
}

Edge Parts::edgeOf(const Gate& gate) {
  const Numbers inputs = edgesOf(gate.inputs);
  if (gate.type == Gate::Type::Threshold) return threshold(gate, inputs);
  if (gate.type != Gate::Type::Table) return joined(gate.type, inputs);
  Numbers rows(size_t{1} << inputs.size());
  for (size_t row = 0; row < rows.size(); ++row) rows[row] = gate.parameter >> row & 1;
  for (size_t i = inputs.size(); i-- > 0;) {
    for (size_t row = 0, half = size_t{1} << i; row < half; ++row)
      rows[row] = bdd_.ite(inputs[i], rows[half + row], rows[row]);
  }
  return rows[0];
}

Edge Parts::joined(Gate::Type type, const Numbers& edges) {
  const bool isAnd = type == Gate::Type::And;
  Edge all = isAnd ? kYes : kNo;
  for (const uint32_t i : lowestFirst(edges))
    all = isAnd ? bdd_.ite(edges[i], all, kNo) : bdd_.ite(edges[i], all ^ 1, all);
  return all;
}

Edge Parts::threshold(const Gate& gate, const Numbers& inputs) {
  constexpr uint64_t kWorkANode = 8;
  constexpr uint64_t kBytesASum = 48;  // with the node that it becomes
  const Numbers terms = lowestFirst(inputs);
  std::vector<int64_t> weights = gate.weights;
  for (size_t i = 0; i < terms.size(); ++i) weights[i] = gate.weights[terms[i]];
  uint64_t nodes = 0;
  const PartialSums sums(std::move(weights), static_cast<int64_t>(gate.parameter),
                         [&](size_t more) {
                           nodes += more;
                           budget_.require(bdd_.bytes() + kBytesASum * nodes);
                           budget_.spend(more);
                           // What could not be finished in this turn is not begun.
                           if (budget_.monitor.work() + kWorkANode * nodes > budget_.deadline)
                             throw bdd::Budget::OutOfWork();
                         });
  return sums.build([&](size_t term, std::optional<Edge> with, std::optional<Edge> without) {
    return bdd_.ite(inputs[terms[term]], with.value_or(kYes), without.value_or(kNo));
  });
}

void Parts::add(const Group& group) {
  constexpr uint32_t kMostNodesAStep = 200;
  const Numbers edges = edgesOf(group.conjuncts);
  const uint32_t most = kMostNodesAStep + 8 * static_cast<uint32_t>(group.variables.size());
  Edge all = kYes;
  for (const uint32_t i : lowestFirst(edges)) {
    const uint32_t before = bdd_.edgeCount();
    all = bdd_.ite(edges[i], all, kNo);
    if (bdd_.edgeCount() - before <= 2 * most) continue;
    for (const Edge edge : edges) edges_.push_back(edge);
    return;
  }
  edges_.push_back(all);
}

// A function is pending from the level after its highest parent's to its own, and true to the last.
void Parts::measure() {
  const size_t n = order_.size();
  bits_ = std::vector<double>(n + 1);
  Numbers since(bdd_.edgeCount());
  const Numbers levels = upTo(n + 1);
  Numbers changes(n + 1);  // of one part's width
  for (const Edge part : edges_) {
    if (part <= kYes) continue;
    Numbers found{part};
    Numbers cuts;
    uint32_t end = 0;
    for (size_t at = 0; at < found.size(); ++at) {
      if (found[at] == kYes) continue;
      const uint32_t cut = bdd_.level(found[at]) + 1;
      end = std::max(end, cut);
      for (const bool value : {false, true}) {
        const Edge child = bdd_.child(found[at], value);
        if (child == kNo) continue;
        if (since[child] == 0) found.push_back(child);
        if (since[child] == 0 || since[child] > cut) since[child] = cut;
      }
    }
    const auto change = [&](uint32_t cut, int by) {
      if (changes[cut] == 0) cuts.push_back(cut);
      changes[cut] += static_cast<uint32_t>(by);
    };
    for (size_t at = 1; at < found.size(); ++at) {
      change(std::exchange(since[found[at]], 0), 1);
      change(found[at] == kYes ? end : bdd_.level(found[at]) + 1, -1);
    }
    budget_.monitor.due(3 * found.size());
    sortBy(cuts, levels);
    uint32_t width = 0;
    for (const uint32_t cut : cuts) {
      bits_[cut] -= std::log2(std::max(width, 1U));
      width += std::exchange(changes[cut], 0);
      bits_[cut] += std::log2(std::max(width, 1U));
    }
  }
  for (size_t level = 0; level < n; ++level) bits_[level + 1] += bits_[level];
}

}  // namespace perebor::diagram
