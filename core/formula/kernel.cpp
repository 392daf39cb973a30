#include "formula/kernel.h"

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

constexpr unsigned kUnrolled = 8;  // written out, as compilers will not always unroll
constexpr unsigned kNarrowVariables = Kernel::kTableVariables;
static_assert(kUnrolled == 1U << (kNarrowVariables - kLaneVariables));

}  // namespace

struct alignas(64) Kernel::Block {
  Lanes vectors[kVectors];
};

Kernel::Kernel(Store& store, Mode mode) : store_(store), mode_(mode), blocks_(kFixedBlocks) {
  for (unsigned word = 0; word < 2 * kVectors; ++word) {
    for (unsigned v = 0; v < kBlockVariables; ++v) {
      blocks_[v].vectors[word / 2][word % 2] = truth::inputWord(v, word);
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
    const auto position = static_cast<uint32_t>(inputs_[v]);
    variables_.push_back(store_.lit(nodes[position]).var());
    Slot& slot = slots_[position];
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
  // A counting sort, filled backward so that it is stable.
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
  uint32_t previous = 0;
  for (const uint32_t i : gates_) {
    Formula left = store_.left(nodes[i]);
    Formula right = store_.right(nodes[i]);
    if (postorder_.position(right) == previous) std::swap(left, right);
    // A gate joins the instruction before it if it alone reads that result.
    const bool opensLevel = program_.empty() || slots_[previous].level != slots_[i].level;
    const bool fuses = !opensLevel && postorder_.position(left) == previous &&
                       slots_[previous].uses == 1 && program_.back().second == Op::None;
    if (opensLevel) std::fill_n(starts_.begin(), slots_[i].level + 1, program_.size());
    const auto [a, notA] = read(left);
    const auto [b, notB] = read(right);
    if (spare_.empty()) spare_.push_back(inputs + registers_++);
    const uint32_t target = slots_[i].operand = spare_.back();
    spare_.pop_back();
    const bool isXor = store_.kind(nodes[i]) == Kind::Xor;
    const Op op = isXor  ? Op::Xor
                  : notA ? (notB ? Op::Or : Op::NotAnd)
                         : (notB ? Op::AndNot : Op::And);
    slots_[i].negated = isXor ? notA != notB : notA && notB;
    if (fuses) {
      program_.back().second = op;
      program_.back().c = b;
      program_.back().target = target;
    } else if (op == Op::NotAnd) {
      program_.push_back({Op::AndNot, Op::None, target, b, a, a});
    } else {
      program_.push_back({op, Op::None, target, a, b, b});
    }
    previous = i;
  }

  blocks_.resize(std::max<size_t>(blocks_.size(), kFixedBlocks + registers_));
  operands_.clear();
  for (uint32_t v = 0; v < inputs; ++v) operands_.push_back(&blocks_[std::min(v, kZeros)]);
  for (uint32_t r = 0; r < registers_; ++r) operands_.push_back(&blocks_[kFixedBlocks + r]);
}

template <Kernel::Op Operation, class Vector>
Vector Kernel::apply(Vector a, Vector b) {
  if constexpr (Operation == Op::And) return a & b;
  if constexpr (Operation == Op::AndNot) return a & ~b;
  if constexpr (Operation == Op::NotAnd) return ~a & b;
  if constexpr (Operation == Op::Or) return a | b;
  if constexpr (Operation == Op::Xor) return a ^ b;
  return a;
}

template <Kernel::Op First, Kernel::Op Second>
void Kernel::execute(const Instruction& instruction, unsigned width) {
  Lanes* target = operands_[instruction.target]->vectors;
  const Lanes* a = operands_[instruction.a]->vectors;
  const Lanes* b = operands_[instruction.b]->vectors;
  const Lanes* c = operands_[instruction.c]->vectors;
  const auto run = [&]<unsigned... I>(std::integer_sequence<unsigned, I...>) {
    ((target[I] = apply<Second>(apply<First>(a[I], b[I]), c[I])), ...);
  };
  for (const Lanes* end = target + width; target != end;
       target += kUnrolled, a += kUnrolled, b += kUnrolled, c += kUnrolled) {
    run(std::make_integer_sequence<unsigned, kUnrolled>());
  }
}

template <Kernel::Op First>
void Kernel::execute(const Instruction& instruction, unsigned width) {
  switch (instruction.second) {
    case Op::And:
      return execute<First, Op::And>(instruction, width);
    case Op::AndNot:
      return execute<First, Op::AndNot>(instruction, width);
    case Op::NotAnd:
      return execute<First, Op::NotAnd>(instruction, width);
    case Op::Or:
      return execute<First, Op::Or>(instruction, width);
    case Op::Xor:
      return execute<First, Op::Xor>(instruction, width);
    case Op::None:
      return execute<First, Op::None>(instruction, width);
  }
}

// A call of its own, since browsers optimise a function only between calls.
[[gnu::noinline, gnu::flatten]] unsigned Kernel::runBlock(uint32_t start, unsigned width) {
  for (const Instruction& instruction : std::span(program_).subspan(start)) {
    switch (instruction.first) {
      case Op::And:
        execute<Op::And>(instruction, width);
        break;
      case Op::AndNot:
        execute<Op::AndNot>(instruction, width);
        break;
      case Op::Or:
        execute<Op::Or>(instruction, width);
        break;
      default:
        execute<Op::Xor>(instruction, width);
    }
  }
  unsigned ones = 0;
  for (unsigned i = 0; i < width; ++i) {
    const Lanes lanes = operands_[result_]->vectors[i];
    ones += std::popcount(lanes[0]) + std::popcount(lanes[1]);
  }
  return ones;
}

void Kernel::load(Formula f) {
  variables_.clear();
  const std::vector<Formula>* nodes = &postorder_.of(store_, f);
  if (!survey(*nodes)) {
    f = withoutConstants(store_, withoutTables(store_, f));
    if (f.isConstant()) {
      gates_.clear();
      program_.clear();
      operands_.assign(1, &blocks_[kZeros]);
      result_ = 0;
      negated_ = f == kTrue;
      return;
    }
    nodes = &postorder_.of(store_, f);
    survey(*nodes);
  }
  schedule(*nodes);
  emit(*nodes);
  result_ = slotOf(f).operand;
  negated_ = slotOf(f).negated != f.negated();
}

Kernel::Table Kernel::table(std::span<const Var> open, const Assignment& fixed) {
  for (size_t v = 0; v < variables_.size(); ++v) {
    const Var var = variables_[v];
    const auto place = std::lower_bound(open.begin(), open.end(), var);
    const bool isOpen = place != open.end() && *place == var;
    operands_[v] = &blocks_[isOpen ? open.end() - place - 1 : fixed[var] ? kOnes : kZeros];
  }
  runBlock(0, kUnrolled);
  Table table;
  for (size_t word = 0; word < table.size(); ++word) {
    table[word] = operands_[result_]->vectors[word / 2][word % 2] ^ truth::allOrNone(negated_);
  }
  return table;
}

Kernel::Count Kernel::count(Formula f, Monitor& monitor,
                            const std::function<Progress(Progress)>& describe) {
  load(f);
  const auto inputs = static_cast<uint32_t>(variables_.size());
  const unsigned inner = std::clamp(inputs, kNarrowVariables, kBlockVariables);
  uint64_t models = 0;
  uint64_t tried = 0;
  for (uint32_t start = 0;;) {
    const unsigned ones = runBlock(start, 1U << (inner - kLaneVariables));
    models += negated_ ? (1U << inner) - ones : ones;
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
