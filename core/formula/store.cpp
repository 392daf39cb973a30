#include "formula/store.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cassert>

#include "formula/truth_table.h"
#include "support/random.h"

namespace perebor {
namespace {

constexpr uint32_t kNoVariable = 0xffffffff;

uint32_t saturatingSum(uint32_t a, uint32_t b) { return a + b < a ? Store::kHuge : a + b; }

uint32_t hashPair(Kind kind, uint32_t a, uint32_t b) {
  const uint64_t key = (uint64_t{a} << 32 | b) + (static_cast<uint64_t>(kind) << 29);
  const uint64_t spread = key * 0x9e3779b97f4a7c15;
  return static_cast<uint32_t>((spread ^ spread >> 32) * 0xbf58476d1ce4e5b9 >> 32);
}

uint32_t hashWords(std::span<const uint32_t> words) {
  uint64_t hash = 0;
  for (const uint32_t word : words) hash = mix(hash + word + 1);
  return static_cast<uint32_t>(hash);
}

}  // namespace

Store::Store() : slots_(64) {
  nodes_.push_back({0, 0, 0, 0, 0, kNoVariable, 0, static_cast<uint32_t>(Kind::Constant)});
}

Formula Store::literal(Lit lit) {
  const Var var = lit.var();
  if (var >= leaves_.size()) leaves_.resize(var + 1);
  if (leaves_[var] == 0) {
    nodes_.push_back({var, 0, 1, 0, uint64_t{1} << (var & 63), var, var,
                      static_cast<uint32_t>(Kind::Literal), 1, 1});
    leaves_[var] = nodeCount() - 1;
  }
  return Formula::fromCode(2 * leaves_[var]) ^ !lit.positive();
}

Formula Store::intern(Kind kind, Formula a, Formula b) {
  const auto mask = static_cast<uint32_t>(slots_.size() - 1);
  const auto tag = static_cast<uint32_t>(kind);
  uint32_t slot = hashPair(kind, a.code(), b.code()) & mask;
  // No gate is above the newest node yet, which spares a chain's rebuilding most of its reads.
  const bool isNew = std::max(a.node(), b.node()) + 1 == nodeCount();
  for (; slots_[slot] != 0; slot = (slot + 1) & mask) {
    if (isNew) continue;
    const Node& node = nodes_[slots_[slot]];
    if (node.a == a.code() && node.b == b.code() && node.kind == tag) {
      return Formula::fromCode(2 * slots_[slot]);
    }
  }
  return append({a.code(), b.code(), 0, 0, 0, kNoVariable, 0, tag}, std::array{a, b}, slot);
}

Formula Store::gate(uint64_t table, std::span<const Formula> inputs) {
  const auto arity = static_cast<uint32_t>(inputs.size());
  assert(arity >= 1 && arity <= kMaxArity);
  const bool negated = (table & 1) != 0;
  table = (negated ? ~table : table) & truth::allRows(arity);

  std::array<uint32_t, 2 + kMaxArity> buffer{static_cast<uint32_t>(table),
                                             static_cast<uint32_t>(table >> 32)};
  for (unsigned i = 0; i < arity; ++i) buffer[2 + i] = inputs[i].code();
  const std::span<const uint32_t> words(buffer.data(), 2 + arity);

  const auto mask = static_cast<uint32_t>(slots_.size() - 1);
  const auto tag = static_cast<uint32_t>(Kind::Table);
  uint32_t slot = hashWords(words) & mask;
  for (; slots_[slot] != 0; slot = (slot + 1) & mask) {
    const Node& node = nodes_[slots_[slot]];
    if (node.kind == tag && node.b == arity &&
        std::equal(words.begin(), words.end(), pool_.begin() + node.a)) {
      return Formula::fromCode(2 * slots_[slot]) ^ negated;
    }
  }
  const auto start = static_cast<uint32_t>(pool_.size());
  pool_.insert(pool_.end(), words.begin(), words.end());
  return append({start, arity, 0, 0, 0, kNoVariable, 0, tag}, inputs, slot) ^ negated;
}

Formula Store::withChildren(Formula f, std::span<const Formula> children) {
  if (kind(f) == Kind::Table) return gate(table(f), children);
  return binary(kind(f), children[0], children[1]);
}

inline Formula Store::append(Node node, std::span<const Formula> children, uint32_t slot) {
  for (const Formula f : children) {
    const Node& child = at(f);
    node.size = saturatingSum(node.size, child.size);
    node.twigs = saturatingSum(node.twigs, child.twigs);
    node.signature |= child.signature;
    node.lowest = std::min(node.lowest, child.lowest);
    node.highest = std::max<uint32_t>(node.highest, child.highest);
  }
  if (children.size() == 2 && isLiteral(children[0]) && isLiteral(children[1])) node.twigs = 1;
  if (static_cast<Kind>(node.kind) == Kind::Xor) {
    node.linear = at(children[0]).linear & at(children[1]).linear;
    node.linearTerm = at(children[0]).linearTerm | at(children[1]).linearTerm;
  }
  const uint32_t index = nodeCount();
  nodes_.push_back(node);
  slots_[slot] = index;
  if (2 * nodes_.size() > slots_.size()) rehash(std::bit_ceil(2 * nodes_.size()));
  return Formula::fromCode(2 * index);
}

uint64_t Store::table(Formula f) const {
  switch (kind(f)) {
    case Kind::And:
      return 0x8;
    case Kind::Or:
      return 0xe;
    case Kind::Xor:
      return 0x6;
    default:
      const Node& node = at(f);
      const uint64_t stored = uint64_t{pool_[node.a + 1]} << 32 | pool_[node.a];
      return f.negated() ? ~stored & truth::allRows(node.b) : stored;
  }
}

uint32_t Store::hashOf(const Node& node) const {
  const auto kind = static_cast<Kind>(node.kind);
  if (kind == Kind::Table) return hashWords({pool_.data() + node.a, 2 + node.b});
  return hashPair(kind, node.a, node.b);
}

void Store::rehash(size_t slots) {
  slots_.assign(slots, 0);
  const auto mask = static_cast<uint32_t>(slots - 1);
  for (uint32_t index = 1; index < nodeCount(); ++index) {
    if (static_cast<Kind>(nodes_[index].kind) == Kind::Literal) continue;
    uint32_t slot = hashOf(nodes_[index]) & mask;
    while (slots_[slot] != 0) slot = (slot + 1) & mask;
    slots_[slot] = index;
  }
}

void Store::note(Formula network, Threshold meaning) {
  for (const Formula input : meaning.inputs) {
    if (input.node() >= network.node()) return;
  }
  notes_.emplace_back(network, std::move(meaning));
}

void Store::collect(uint32_t keep, std::span<Formula* const> roots) {
  for (auto& note : notes_) {
    if (note.first.node() >= keep) note.first = kFalse;
  }
  const auto childWords = [&](Node& node, auto&& visit) {
    if (static_cast<Kind>(node.kind) == Kind::Table) {
      for (unsigned i = 0; i < node.b; ++i) visit(pool_[node.a + 2 + i]);
    } else if (static_cast<Kind>(node.kind) != Kind::Literal) {
      visit(node.a);
      visit(node.b);
    }
  };

  // Children come before parents, so one sweep down marks and one sweep up moves.
  std::vector<uint32_t> moved(nodeCount() - keep);
  const auto mark = [&](uint32_t code) {
    if (code >> 1 >= keep) moved[(code >> 1) - keep] = 1;
  };
  const auto forward = [&](uint32_t& code) {
    if (code >> 1 >= keep) code = 2 * moved[(code >> 1) - keep] + (code & 1);
  };
  for (const Formula* root : roots) mark(root->code());
  auto poolEnd = static_cast<uint32_t>(pool_.size());
  for (uint32_t index = nodeCount(); index-- > keep;) {
    if (static_cast<Kind>(nodes_[index].kind) == Kind::Table) poolEnd = nodes_[index].a;
    if (moved[index - keep] != 0) childWords(nodes_[index], mark);
  }

  uint32_t end = keep;
  for (uint32_t index = keep; index < nodeCount(); ++index) {
    Node node = nodes_[index];
    const bool live = moved[index - keep] != 0;
    if (static_cast<Kind>(node.kind) == Kind::Literal) leaves_[node.a] = live ? end : 0;
    if (!live) continue;
    childWords(node, forward);
    if (static_cast<Kind>(node.kind) == Kind::Table) {
      for (unsigned i = 0; i < 2 + node.b; ++i) pool_[poolEnd + i] = pool_[node.a + i];
      node.a = poolEnd;
      poolEnd += 2 + node.b;
    }
    moved[index - keep] = end;
    nodes_[end++] = node;
  }
  nodes_.resize(end);
  pool_.resize(poolEnd);
  rehash(slots_.size());
  for (Formula* root : roots) {
    uint32_t code = root->code();
    forward(code);
    *root = Formula::fromCode(code);
  }
}

}  // namespace perebor
