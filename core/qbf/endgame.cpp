#include <algorithm>

#include "formula/truth_table.h"
#include "qbf/endgame.h"

namespace perebor::qbf {
namespace {

constexpr unsigned kWordVariables = 6;

constexpr uint64_t allOrNone(bool all) { return all ? ~uint64_t{0} : 0; }

}  // namespace

void Endgame::load(const Store& store, Formula f) {
  variables_.clear();
  leaves_.clear();
  gates_.clear();
  const std::vector<Formula>& nodes = postorder_.of(store, f);
  const auto operand = [&](Formula g) {
    return 2 * postorder_.position(g) + (g.negated() ? 1 : 0);
  };
  for (uint32_t row = 0; row < nodes.size(); ++row) {
    const Formula g = nodes[row];
    if (store.isLiteral(g)) {
      variables_.push_back(store.lit(g).var());
      leaves_.emplace_back(variables_.back(), row);
      continue;
    }
    // The constant false is a table gate without inputs.
    Gate gate{g.isConstant() ? Kind::Table : store.kind(g), row, store.arity(g), {}, 0};
    if (!g.isConstant()) gate.table = store.table(g);
    for (unsigned i = 0; i < gate.arity; ++i) gate.operands[i] = operand(store.child(g, i));
    gates_.push_back(gate);
  }
  root_ = operand(f);
  std::sort(variables_.begin(), variables_.end());
}

unsigned Endgame::capacity() const {
  constexpr size_t kManyGates = 500'000;
  return gates_.size() > kManyGates ? kWordVariables : kMostVariables;
}

void Endgame::evaluate(const Gate& gate, size_t width) {
  uint64_t* out = &words_[gate.row * width];
  const auto words = [&](unsigned i) { return &words_[gate.operands[i] / 2 * width]; };
  const auto sign = [&](unsigned i) { return allOrNone(gate.operands[i] % 2 != 0); };
  if (gate.kind != Kind::Table) {
    const uint64_t* a = words(0);
    const uint64_t* b = words(1);
    const uint64_t aSign = sign(0);
    const uint64_t bSign = sign(1);
    if (gate.kind == Kind::And) {
      for (size_t w = 0; w < width; ++w) out[w] = (a[w] ^ aSign) & (b[w] ^ bSign);
    } else {
      for (size_t w = 0; w < width; ++w) out[w] = a[w] ^ b[w] ^ aSign ^ bSign;
    }
    return;
  }
  for (size_t w = 0; w < width; ++w) {
    uint64_t rows[1U << kMaxArity];
    uint32_t count = 1U << gate.arity;
    for (uint32_t row = 0; row < count; ++row) rows[row] = allOrNone((gate.table >> row & 1) != 0);
    for (unsigned i = 0; i < gate.arity; ++i) {
      const uint64_t input = words(i)[w] ^ sign(i);
      count /= 2;
      for (size_t row = 0; row < count; ++row) {
        rows[row] = (rows[2 * row] & ~input) | (rows[2 * row + 1] & input);
      }
    }
    out[w] = rows[0];
  }
}

bool Endgame::value(const Game& game, std::span<const Var> open, const Assignment& line) {
  // The innermost variable is the lowest bit of the row number.
  const auto count = static_cast<unsigned>(open.size());
  const size_t width = size_t{1} << (std::max(count, kWordVariables) - kWordVariables);
  words_.resize((root_ / 2 + 1) * width);
  for (const auto& [var, row] : leaves_) {
    const auto place = std::lower_bound(open.begin(), open.end(), var);
    const bool isOpen = place != open.end() && *place == var;
    const auto bit = static_cast<unsigned>(open.end() - place) - 1;
    for (size_t w = 0; w < width; ++w) {
      uint64_t& word = words_[row * width + w];
      if (!isOpen) {
        word = allOrNone(line[var]);
      } else {
        word = bit < kWordVariables ? truth::kInput[bit]
                                    : allOrNone((w >> (bit - kWordVariables) & 1) != 0);
      }
    }
  }
  for (const Gate& gate : gates_) evaluate(gate, width);

  uint64_t* table = &words_[root_ / 2 * width];
  for (size_t w = 0; w < width; ++w) table[w] ^= allOrNone(root_ % 2 != 0);
  for (unsigned bit = 0; bit < count; ++bit) {
    const bool universal = game.universal[open[count - 1 - bit]];
    const size_t stride = bit < kWordVariables ? 0 : size_t{1} << (bit - kWordVariables);
    for (size_t w = 0; w < width; w += std::max<size_t>(1, 2 * stride)) {
      const uint64_t other = stride == 0 ? table[w] >> (1U << bit) : table[w + stride];
      table[w] = universal ? table[w] & other : table[w] | other;
    }
  }
  return (table[0] & 1) != 0;
}

void Endgame::completeWin(const Game& game, std::span<const Var> open, Var end, Assignment& line) {
  for (; !open.empty() && open[0] < end; open = open.subspan(1)) {
    line[open[0]] = false;
    line[open[0]] = !game.wins(open[0], value(game, open.subspan(1), line));
  }
}

}  // namespace perebor::qbf
