#include "text/syntax/tree.h"

#include <algorithm>

#include "support/limits.h"
#include "text/source/names.h"
#include "text/source/unicode.h"

namespace perebor::typed {

uint32_t Names::intern(const Source& source, const std::string& spelling, Span span) {
  const uint32_t index = contains(spelling, "_") ? keys.add(keyOf(spelling)) : keys.add(spelling);
  if (index < entries.size()) return index;
  if (index > limits::kVariables + spare) source.refuseVariables(span);
  entries.push_back({spelling, span});
  return index;
}

NodeId Tree::add(Form form, Span span, uint32_t value, Symbol symbol) {
  nodes.push_back({form, symbol, Symbol::End, false, false, value, 0, 0, span, span});
  return static_cast<NodeId>(nodes.size() - 1);
}

void Tree::append(NodeId parent, NodeId& last, NodeId child) {
  Node* const all = nodes.data();
  (last == 0 ? all[parent].child : all[last].next) = child;
  last = child;
  Extent& whole = all[parent].whole;
  if (all[child].whole.from < whole.from) whole.from = all[child].whole.from;
  if (all[child].whole.to > whole.to) whole.to = all[child].whole.to;
}

NodeId Tree::wrap(NodeId id, Form form, uint32_t value, Symbol symbol) {
  const NodeId inner = add(form, nodes[id].whole, value, symbol);
  std::swap(nodes[id], nodes[inner]);
  std::swap(nodes[id].next, nodes[inner].next);
  std::swap(nodes[id].joint, nodes[inner].joint);
  return nodes[id].child = inner;
}

std::vector<NodeId> Tree::children(NodeId id) const {
  std::vector<NodeId> list;
  for (NodeId child = nodes[id].child; child != 0; child = nodes[child].next) list.push_back(child);
  return list;
}

void Tree::setChildren(NodeId id, const std::vector<NodeId>& children) {
  NodeId* link = &nodes[id].child;
  for (const NodeId child : children) {
    *link = child;
    link = &nodes[child].next;
  }
  *link = 0;
}

std::vector<NodeId> Tree::preorder(NodeId id) const {
  std::vector<NodeId> order{id};
  for (std::vector<NodeId> open{nodes[id].child}; !open.empty();) {
    const NodeId next = open.back();
    open.pop_back();
    if (next == 0) continue;
    order.push_back(next);
    open.push_back(nodes[next].next);
    open.push_back(nodes[next].child);
  }
  return order;
}

}  // namespace perebor::typed
