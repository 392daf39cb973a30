#include "counting/circuit/parts.h"

#include <algorithm>

#include "graph/union_find.h"

namespace perebor {

std::vector<Formula> independentParts(Store& store, const std::vector<Formula>& nodes,
                                      const Postorder& postorder, Kind kind,
                                      const std::vector<Formula>& operands) {
  UnionFind joined(nodes.size());
  // The gates of the chain itself join nothing.
  std::vector<bool> inOperand(nodes.size());
  for (const Formula operand : operands) inOperand[postorder.position(operand)] = true;
  for (auto i = static_cast<uint32_t>(nodes.size()); i-- > 0;) {
    for (unsigned c = 0; inOperand[i] && c < store.arity(nodes[i]); ++c) {
      const uint32_t child = postorder.position(store.child(nodes[i], c));
      inOperand[child] = true;
      joined.unite(child, i);
    }
  }

  std::vector<uint32_t> partOf(nodes.size());  // from 1, by leader
  uint32_t count = 0;
  for (const Formula operand : operands) {
    uint32_t& part = partOf[joined.leaderOf(postorder.position(operand))];
    if (part == 0) part = ++count;
  }
  // Many parts are split in stages, so that their shares meet as numbers of like length.
  constexpr uint32_t kMostParts = 16;
  std::vector<Formula> parts(count > 1 ? std::min(count, kMostParts) : 0);
  for (size_t i = 0; i < operands.size() && count > 1; ++i) {
    Formula& part =
        parts[(partOf[joined.leaderOf(postorder.position(operands[i]))] - 1) % kMostParts];
    part = part.isConstant() ? operands[i] : store.binary(kind, part, operands[i]);
  }
  return parts;
}

}  // namespace perebor
