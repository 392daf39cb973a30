#include "qbf/endgame.h"

#include <algorithm>

#include "formula/truth_table.h"

namespace perebor::qbf {

void Endgame::load(Formula f) {
  kernel_.load(f);
  variables_ = kernel_.variables();
  std::sort(variables_.begin(), variables_.end());
}

// Quantifies the variables away from the innermost, which is the lowest bit of the row number. Each
// result stands in the rows where the variable is 0, so the value ends in row 0.
bool Endgame::value(std::span<const Var> open, const Assignment& line) {
  Kernel::Table table = kernel_.table(open, line);
  for (unsigned bit = 0; bit < open.size(); ++bit) {
    const bool universal = game_.universal[open[open.size() - 1 - bit]];
    const size_t stride = bit < truth::kWordInputs ? 0 : size_t{1} << (bit - truth::kWordInputs);
    for (size_t w = 0; w < table.size(); w += std::max<size_t>(1, 2 * stride)) {
      const uint64_t other = stride == 0 ? table[w] >> (1U << bit) : table[w + stride];
      table[w] = universal ? table[w] & other : table[w] | other;
    }
  }
  return (table[0] & 1) != 0;
}

void Endgame::completeWin(std::span<const Var> open, Var end, Assignment& line) {
  for (; !open.empty() && open[0] < end; open = open.subspan(1)) {
    line[open[0]] = false;
    line[open[0]] = !game_.wins(open[0], value(open.subspan(1), line));
  }
}

}  // namespace perebor::qbf
