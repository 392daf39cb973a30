#include "counting/diagram/orders.h"

#include <algorithm>
#include <utility>

namespace perebor::diagram {
namespace {

// By wire. A sum with several weights counts as deep, since only their order suits it.
Numbers depthsOf(const Circuit& circuit) {
  Numbers depths(2 * size_t{circuit.size()});
  for (uint32_t index = circuit.variables; index < circuit.size(); ++index) {
    const Gate& gate = circuit.gates[index];
    uint32_t depth = 0;
    for (const Wire wire : gate.inputs) depth = std::max(depth, depths[wire]);
    const bool isWeighted = !gate.weights.empty() && gate.weights[0] != gate.weights.back();
    depth += isWeighted ? static_cast<uint32_t>(gate.inputs.size()) : 1;
    depths[2 * index] = depths[2 * index + 1] = depth;
  }
  return depths;
}

// The variables that occur, as a walk meets them that takes the deepest input first. A new one goes
// right after the last one met, which interleaves the inputs of gates that share some.
Numbers byDepthFirstWalk(const Circuit& circuit, const Numbers& depths) {
  const uint32_t head = circuit.variables;
  Numbers next(head + 1, head);
  Numbers after(circuit.size());  // one more than the last variable met under a gate
  Var last = head;
  Numbers waiting;
  const auto await = [&](Numbers wires, bool asWritten) {
    std::reverse(wires.begin(), wires.end());
    if (!asWritten) sortBy(wires, depths);
    for (const Wire wire : wires) waiting.push_back(wire & ~1U);
  };
  await(circuit.conjuncts, false);
  while (!waiting.empty()) {
    const uint32_t index = waiting.back() >> 1;
    const bool isLeaving = (waiting.back() & 1) != 0;
    waiting.pop_back();
    if (after[index] != 0) {
      last = after[index] - 1;
    } else if (isLeaving) {
      after[index] = last + 1;
    } else {
      waiting.push_back(2 * index + 1);
      await(circuit.gates[index].inputs, circuit.gates[index].type == Gate::Type::Threshold);
      if (index >= head) continue;
      next[index] = std::exchange(next[last], index);
      last = index;
    }
  }
  Numbers order;
  for (Var var = next[head]; var != head; var = next[var]) order.push_back(var);
  return order;
}

// Breadth first from a far end of each component, through the gates of few inputs. On a grid, or on
// anything long and thin, that is a moving front.
Numbers byBreadthFirstWalk(const Circuit& circuit, const Numbers& starts) {
  constexpr size_t kMostInputs = 12;
  constexpr uint32_t kPasses = 3;
  std::vector<Numbers> neighbours(circuit.size());
  for (uint32_t index = 0; index < circuit.size(); ++index) {
    if (circuit.gates[index].inputs.size() > kMostInputs) continue;
    for (const Wire wire : circuit.gates[index].inputs) {
      neighbours[index].push_back(wire >> 1);
      neighbours[wire >> 1].push_back(index);
    }
  }
  Numbers passes(circuit.size());
  Numbers order;
  for (const Var start : starts) {
    if (passes[start] != 0) continue;
    Numbers queue{start};
    for (uint32_t pass = 1; pass <= kPasses; ++pass) {
      queue = Numbers(1, queue.back());
      passes[queue[0]] = pass;
      for (size_t at = 0; at < queue.size(); ++at) {
        for (const uint32_t other : neighbours[queue[at]]) {
          if (std::exchange(passes[other], pass) != pass) queue.push_back(other);
        }
      }
    }
    for (const uint32_t index : queue) {
      if (index < circuit.variables) order.push_back(index);
    }
  }
  return order;
}

// Group by group, each time the one that begins the fewest others. Of a matrix with constraints on
// both, it takes all the rows or all the columns. Ties go by the guide.
Numbers byFewestBegun(const Groups& groups, const Numbers& guide, uint32_t variables) {
  constexpr size_t kMostGroups = 1000;
  const auto count = static_cast<uint32_t>(groups.list.size());
  Numbers order;
  if (count > kMostGroups) return order;
  std::vector<Numbers> holders(variables);
  Numbers ranks(variables);
  for (uint32_t rank = 0; rank < guide.size(); ++rank) ranks[guide[rank]] = rank;
  Numbers firsts(count, variables);
  for (uint32_t group = 0; group < count; ++group) {
    for (const Var var : groups.list[group].variables) {
      holders[var].push_back(group);
      firsts[group] = std::min(firsts[group], ranks[var]);
    }
  }
  Numbers costs(count);
  for (const Numbers& sharing : holders) {
    for (const uint32_t group : sharing) costs[group] += static_cast<uint32_t>(sharing.size()) - 1;
  }
  Numbers begun(count);
  Numbers left = upTo(count);
  sortBy(left, firsts);
  Numbers placed(variables);
  while (!left.empty()) {
    const auto costOf = [&](uint32_t group) { return costs[group] + 1 - begun[group]; };
    const auto best = std::min_element(
        left.begin(), left.end(), [&](uint32_t a, uint32_t b) { return costOf(a) < costOf(b); });
    Numbers members = groups.list[*best].variables;
    sortBy(members, ranks);
    for (const Var var : members) {
      if (std::exchange(placed[var], 1) != 0) continue;
      order.push_back(var);
      for (const uint32_t group : holders[var]) {
        if (std::exchange(begun[group], 1) != 0) continue;
        for (const Var member : groups.list[group].variables) {
          for (const uint32_t other : holders[member]) costs[other] -= other != group ? 1 : 0;
        }
      }
    }
    left.erase(best);
  }
  return order;
}

// The value of each name's subscript at that place, or of its last if it has fewer.
Numbers subscriptsAt(uint32_t place, std::span<const std::string> names, uint32_t variables) {
  Numbers values(variables);
  for (Var var = 0; var < names.size() && var < variables; ++var) {
    uint32_t begun = 0;
    bool inNumber = false;
    for (const char c : names[var]) {
      const bool isDigit = c >= '0' && c <= '9';
      if (isDigit && !inNumber) {
        if (begun++ > place) break;
        values[var] = 0;
      }
      if (isDigit) values[var] = 10 * values[var] + static_cast<uint32_t>(c - '0');
      inNumber = isDigit;
    }
  }
  return values;
}

}  // namespace

std::vector<Numbers> ordersFor(const Circuit& circuit, const Groups& groups,
                               std::span<const std::string> names) {
  constexpr uint32_t kSubscripts = 3;
  constexpr uint32_t kFlatDepth = 2;
  const uint32_t n = circuit.variables;
  const Numbers depths = depthsOf(circuit);
  const Numbers walk = byDepthFirstWalk(circuit, depths);
  Numbers isIdle(n, 1);
  for (const Var var : walk) isIdle[var] = 0;
  Numbers isHelper(n);
  for (const Numbers& helpers : groups.helpers) {
    for (const Var var : helpers) isHelper[var] = 1;
  }
  // A gate is cheap to build if its deep inputs lie low, so the direction matters too.
  const bool isDeep =
      std::any_of(depths.begin(), depths.end(), [](uint32_t depth) { return depth > kFlatDepth; });

  std::vector<Numbers> orders;
  const auto offer = [&](Numbers wanted, bool movesHelpers) {
    if (wanted.empty() && !orders.empty()) return;
    for (Var var = 0; var < n; ++var) wanted.push_back(var);
    Numbers order;
    Numbers placed(n);
    const auto place = [&](Var var) {
      if (std::exchange(placed[var], 1) == 0) order.push_back(var);
    };
    for (const Var var : wanted) {
      if (!movesHelpers || isHelper[var] == 0) place(var);
      if (!movesHelpers) continue;
      for (const Var helper : groups.helpers[var]) place(helper);
    }
    for (int turn = 0; turn < (isDeep ? 2 : 1); ++turn) {
      if (isDeep) std::reverse(order.begin(), order.end());
      sortBy(order, isIdle);
      if (std::find(orders.begin(), orders.end(), order) == orders.end()) orders.push_back(order);
    }
  };
  if (isDeep) offer(walk, false);
  offer(upTo(n), true);
  for (uint32_t first = 0; first < kSubscripts; ++first) {
    Numbers order = upTo(n);
    for (uint32_t place = kSubscripts; place-- > 0;) sortBy(order, subscriptsAt(place, names, n));
    sortBy(order, subscriptsAt(first, names, n));
    offer(order, false);
  }
  const Numbers front = byBreadthFirstWalk(circuit, walk);
  offer(byFewestBegun(groups, front, n), true);
  offer(front, false);
  offer(walk, true);
  return orders;
}

}  // namespace perebor::diagram
