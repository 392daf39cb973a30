#include "counting/kernel.h"

#include <algorithm>
#include <bit>
#include <cmath>

#include "formula/restriction.h"
#include "formula/truth_table.h"

namespace perebor {
namespace {

using Lanes = uint64_t __attribute__((vector_size(16)));

constexpr unsigned kLaneVariables = 7;    // 128 bits
constexpr unsigned kBlockVariables = 12;  // 32 vectors: long enough to hide the dispatch
constexpr unsigned kVectors = 1U << (kBlockVariables - kLaneVariables);
constexpr unsigned kZeros = kBlockVariables;
constexpr unsigned kOnes = kBlockVariables + 1;
constexpr unsigned kFixedBlocks = kBlockVariables + 2;

// Written out, as compilers will not always unroll 32 steps.
template <class Operation, unsigned... I>
void forEachVector(Lanes* target, const Lanes* a, const Lanes* b, Operation operation,
                   std::integer_sequence<unsigned, I...> /*indices*/) {
  ((target[I] = operation(a[I], b[I])), ...);
}

}  // namespace

struct alignas(64) Kernel::Block {
  Lanes vectors[kVectors];
};

Kernel::Kernel(Store& store, Mode mode) : store_(store), mode_(mode), blocks_(kFixedBlocks) {
  for (unsigned word = 0; word < 2 * kVectors; ++word) {
    for (unsigned v = 0; v < kBlockVariables; ++v) {
      blocks_[v].vectors[word / 2][word % 2] =
          v < 6 ? truth::kInput[v] : 0 - uint64_t{word >> (v - 6) & 1};
    }
    blocks_[kOnes].vectors[word / 2][word % 2] = ~uint64_t{0};
  }
}

Kernel::~Kernel() = default;

// Counts uses and lists the variables. False if the formula is not made of binary gates alone.
bool Kernel::survey(const std::vector<Formula>& nodes) {
  slots_.assign(nodes.size(), Slot());
  inputs_.clear();
  for (uint32_t i = 0; i < nodes.size(); ++i) {
    const Formula g = nodes[i];
    if (g.isConstant() || store_.kind(g) == Kind::Table) return false;
    if (store_.isLiteral(g)) {
      inputs_.push_back(i);
    } else {
      ++slotOf(store_.left(g)).uses;
      ++slotOf(store_.right(g)).uses;
    }
  }
  return true;
}

// The first 12 inputs vary within a block. The outer ones count upward, so outer variable j changes
// every 2^j blocks. Gates are sorted from rarely to often recomputed, and a block runs a suffix.
void Kernel::schedule(const std::vector<Formula>& nodes) {
  const auto inputs = static_cast<uint32_t>(inputs_.size());
  const uint32_t outer = inputs - std::min(inputs, kBlockVariables);
  const bool incremental = mode_ == Mode::Incremental && outer > 0;
  if (incremental) {
    // The rarest variables change most often.
    for (uint64_t& input : inputs_) input |= uint64_t{slots_[input].uses} << 32;
    std::sort(inputs_.begin(), inputs_.end());
    std::rotate(inputs_.begin(), inputs_.begin() + outer, inputs_.end());
  }
  for (uint32_t v = 0; v < inputs; ++v) {
    Slot& slot = slots_[static_cast<uint32_t>(inputs_[v])];
    slot.operand = v;
    if (incremental) slot.level = v < kBlockVariables ? outer : v - kBlockVariables;
  }

  starts_.assign(outer + 1, 0);
  for (uint32_t i = 0; i < nodes.size(); ++i) {
    if (store_.isLiteral(nodes[i])) continue;
    Slot& a = slotOf(store_.left(nodes[i]));
    Slot& b = slotOf(store_.right(nodes[i]));
    slots_[i].level = std::min(a.level, b.level);
    a.lasting |= a.level > b.level;
    b.lasting |= b.level > a.level;
    ++starts_[slots_[i].level];
  }
  // A counting sort, filled backward so that it is stable and leaves each level's start.
  for (uint32_t level = outer; level-- > 0;) starts_[level] += starts_[level + 1];
  gates_.resize(starts_[0]);
  for (auto i = static_cast<uint32_t>(nodes.size()); i-- > 0;) {
    if (!store_.isLiteral(nodes[i])) gates_[--starts_[slots_[i].level]] = i;
  }
}

// Negations cost nothing: they choose the instruction. A register is reused after its last read.
void Kernel::emit(const std::vector<Formula>& nodes) {
  const auto inputs = static_cast<uint32_t>(inputs_.size());
  program_.clear();
  spare_.clear();
  registers_ = 0;
  const auto read = [&](Formula g) {
    Slot& slot = slotOf(g);
    if (--slot.uses == 0 && slot.operand >= inputs && !slot.lasting) spare_.push_back(slot.operand);
    return std::pair(slot.operand, slot.negated != g.negated());
  };
  for (const uint32_t i : gates_) {
    auto [a, notA] = read(store_.left(nodes[i]));
    auto [b, notB] = read(store_.right(nodes[i]));
    if (spare_.empty()) spare_.push_back(inputs + registers_++);
    slots_[i].operand = spare_.back();
    spare_.pop_back();
    const bool isXor = store_.kind(nodes[i]) == Kind::Xor;
    const Op conjunction = notA != notB ? Op::AndNot : notA ? Op::Or : Op::And;
    if (notA) std::swap(a, b);
    program_.push_back({isXor ? Op::Xor : conjunction, slots_[i].operand, a, b});
    slots_[i].negated = isXor ? notA != notB : notA && notB;
  }

  blocks_.resize(std::max<size_t>(blocks_.size(), kFixedBlocks + registers_));
  operands_.clear();
  for (uint32_t v = 0; v < inputs; ++v) operands_.push_back(&blocks_[std::min(v, kZeros)]);
  for (uint32_t r = 0; r < registers_; ++r) operands_.push_back(&blocks_[kFixedBlocks + r]);
}

template <unsigned Width>
unsigned Kernel::runBlock(uint32_t start, uint32_t result) {
  Block* const* operands = operands_.data();
  for (const Instruction& instruction : std::span(program_).subspan(start)) {
    const auto apply = [&](auto operation) {
      forEachVector(operands[instruction.target]->vectors, operands[instruction.a]->vectors,
                    operands[instruction.b]->vectors, operation,
                    std::make_integer_sequence<unsigned, Width>());
    };
    switch (instruction.op) {
      case Op::And:
        apply([](Lanes a, Lanes b) { return a & b; });
        break;
      case Op::AndNot:
        apply([](Lanes a, Lanes b) { return a & ~b; });
        break;
      case Op::Or:
        apply([](Lanes a, Lanes b) { return a | b; });
        break;
      case Op::Xor:
        apply([](Lanes a, Lanes b) { return a ^ b; });
        break;
    }
  }
  unsigned ones = 0;
  for (unsigned i = 0; i < Width; ++i) {
    const Lanes lanes = operands[result]->vectors[i];
    ones += std::popcount(lanes[0]) + std::popcount(lanes[1]);
  }
  return ones;
}

Kernel::Count Kernel::count(Formula f, Monitor& monitor,
                            const std::function<Progress(Progress)>& describe) {
  const std::vector<Formula>* nodes = &postorder_.of(store_, f);
  if (!survey(*nodes)) {
    f = withoutConstants(store_, withoutTables(store_, f));
    if (f.isConstant()) return {f == kTrue ? 1U : 0U, 0};
    nodes = &postorder_.of(store_, f);
    survey(*nodes);
  }
  schedule(*nodes);
  emit(*nodes);

  const auto inputs = static_cast<uint32_t>(inputs_.size());
  const uint32_t result = slotOf(f).operand;
  const bool negated = slotOf(f).negated != f.negated();
  const bool narrow = inputs <= kLaneVariables + 1;
  const unsigned inner = narrow ? kLaneVariables + 1 : kBlockVariables;
  uint64_t models = 0;
  uint64_t tried = 0;
  for (uint32_t start = 0;;) {
    const unsigned ones = narrow ? runBlock<2>(start, result) : runBlock<kVectors>(start, result);
    models += negated ? (1U << inner) - ones : ones;
    tried += 1U << inner;
    if (monitor.due(1 + (program_.size() - start) / 2)) {
      const double share = std::ldexp(static_cast<double>(tried), -static_cast<int>(inputs));
      const Progress own{std::min(share, 1.0), tried, tried};
      monitor.report(describe ? describe(own) : own);
    }
    uint32_t v = kBlockVariables;
    for (; v < inputs && operands_[v] == &blocks_[kOnes]; ++v) operands_[v] = &blocks_[kZeros];
    if (v >= inputs) break;
    operands_[v] = &blocks_[kOnes];
    start = starts_[v - kBlockVariables];
  }
  return {models >> (inner - std::min(inner, inputs)), inputs};
}

}  // namespace perebor
