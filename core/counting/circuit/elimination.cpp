#include "counting/circuit/elimination.h"

#include <algorithm>
#include <iterator>
#include <memory>

#include "support/invariant.h"

namespace perebor {
namespace {

// For each setting of some vertices, the ways to set the variables that were summed out.
struct Table {
  std::vector<uint32_t> axes;  // places in the order, latest first: the top bit goes next
  uint32_t summed = 0;         // variables. Gates add no ways, so an entry is at most 2^summed.
  std::unique_ptr<uint64_t[]> words;

  uint32_t limbs() const { return summed / 64 + 1; }
  void allocate() { words.reset(new uint64_t[size_t{limbs()} << axes.size()]); }
};

Table tableOf(const Network::Factor& factor, const std::vector<uint32_t>& place) {
  Table table;
  for (unsigned i = 0; i < factor.arity; ++i) table.axes.push_back(place[factor.inputs[i]]);
  if (factor.output != Network::kFixed) table.axes.push_back(place[factor.output]);
  std::array<uint32_t, kMaxArity + 1> bitOf{};  // by input, then the output
  for (size_t i = 0; i < table.axes.size(); ++i) {
    bitOf[i] = 1U << std::count_if(table.axes.begin(), table.axes.end(),
                                   [&](uint32_t other) { return other > table.axes[i]; });
  }
  std::sort(table.axes.begin(), table.axes.end());
  std::reverse(table.axes.begin(), table.axes.end());
  table.allocate();
  std::fill_n(table.words.get(), size_t{1} << table.axes.size(), 0);
  for (uint32_t row = 0; row >> factor.arity == 0; ++row) {
    const bool value = (factor.table >> row & 1) != 0;
    uint32_t index = value ? bitOf[factor.arity] : 0;
    for (unsigned i = 0; i < factor.arity; ++i) index |= (row >> i & 1) * bitOf[i];
    if (value || factor.output != Network::kFixed) table.words[index] = 1;
  }
  return table;
}

// WebAssembly has no wide multiplication, and the library's call for it is slow.
inline std::pair<uint64_t, uint64_t> wideProduct(uint64_t a, uint64_t b) {
  constexpr uint64_t kLow = 0xffffffff;
  const uint64_t cross = (a >> 32) * (b & kLow) + ((a & kLow) * (b & kLow) >> 32);
  const uint64_t other = (a & kLow) * (b >> 32) + (cross & kLow);
  return {a * b, (a >> 32) * (b >> 32) + (cross >> 32) + (other >> 32)};
}

void addProduct(std::span<uint64_t> sum, std::span<const uint64_t> a, std::span<const uint64_t> b) {
  for (size_t j = 0; j < b.size(); ++j) {
    if (b[j] == 0) continue;
    uint64_t carry = 0;
    for (size_t i = 0; i + j < sum.size(); ++i) {
      const auto [low, high] = wideProduct(i < a.size() ? a[i] : 0, b[j]);
      const uint64_t partial = low + carry;
      sum[i + j] += partial;
      carry = high + (partial < low ? 1 : 0) + (sum[i + j] < partial ? 1 : 0);
    }
  }
}

// One operand of a product along a row of the result: its entries, and their partners on the other
// half of the top axis.
struct Row {
  const uint64_t* entries;
  const uint32_t* offsets;
  size_t upper;
  uint32_t limbs;
};

// Results of one or two limbs, where b has one, are written out. Limbs = 0 is the general case.
template <uint32_t Limbs, uint32_t LimbsA>
void multiplyRow(uint64_t* out, uint32_t limbs, size_t length, Row a, Row b, bool sum) {
  for (size_t i = 0; i < length; ++i, out += Limbs != 0 ? Limbs : limbs) {
    const uint64_t* x = a.entries + a.offsets[i];
    const uint64_t* y = b.entries + b.offsets[i];
    if constexpr (Limbs == 1) {
      *out = *x * *y + (sum ? x[a.upper] * y[b.upper] : 0);
    } else if constexpr (Limbs == 2) {
      uint64_t low = 0;
      uint64_t high = 0;
      for (size_t half = 0; half < (sum ? 2 : 1); ++half, x += a.upper, y += b.upper) {
        const auto [below, above] = wideProduct(x[0], y[0]);
        low += below;
        high += above + (low < below ? 1 : 0) + (LimbsA == 2 ? x[1] * y[0] : 0);
      }
      out[0] = low;
      out[1] = high;
    } else {
      std::fill_n(out, limbs, 0);
      addProduct({out, limbs}, {x, a.limbs}, {y, b.limbs});
      if (sum) addProduct({out, limbs}, {x + a.upper, a.limbs}, {y + b.upper, b.limbs});
    }
  }
}

// Where in `part` each setting of axes [from, to) of `whole` lies.
std::vector<uint32_t> offsetsIn(const Table& part, const Table& whole, size_t from, size_t to) {
  std::vector<uint32_t> offsets(size_t{1} << (to - from));
  for (size_t axis = from, filled = 1; axis < to; ++axis, filled *= 2) {
    const auto found = std::find(part.axes.begin(), part.axes.end(), whole.axes[axis]);
    const uint32_t step =
        found == part.axes.end() ? 0 : part.limbs() << (found - part.axes.begin());
    for (size_t i = 0; i < filled; ++i) offsets[filled + i] = offsets[i] + step;
  }
  return offsets;
}

enum class Top { Keep, SumGate, SumVariable };

// The product of two tables with the same top axis, which is then kept or summed out.
Table product(const Table& a, const Table& b, Top top) {
  if (a.summed < b.summed) return product(b, a, top);
  PEREBOR_ASSERT(a.axes.back() == b.axes.back());
  Table result;
  std::set_union(a.axes.begin(), a.axes.end(), b.axes.begin(), b.axes.end(),
                 std::back_inserter(result.axes), std::greater<>());
  const bool sum = top != Top::Keep;
  if (sum) result.axes.pop_back();
  result.summed = a.summed + b.summed + (top == Top::SumVariable ? 1 : 0);
  result.allocate();

  // An offset is the sum of two looked-up parts, so that the lists of offsets stay short.
  constexpr size_t kRowAxes = 8;
  const size_t split = std::min(result.axes.size(), kRowAxes);
  const std::vector<uint32_t> lowA = offsetsIn(a, result, 0, split);
  const std::vector<uint32_t> lowB = offsetsIn(b, result, 0, split);
  const std::vector<uint32_t> highA = offsetsIn(a, result, split, result.axes.size());
  const std::vector<uint32_t> highB = offsetsIn(b, result, split, result.axes.size());
  const size_t upperA = sum ? size_t{a.limbs()} << (a.axes.size() - 1) : 0;
  const size_t upperB = sum ? size_t{b.limbs()} << (b.axes.size() - 1) : 0;
  const uint32_t limbs = result.limbs();
  const auto multiply = limbs == 1                   ? multiplyRow<1, 1>
                        : limbs > 2 || b.limbs() > 1 ? multiplyRow<0, 0>
                        : a.limbs() == 1             ? multiplyRow<2, 1>
                                                     : multiplyRow<2, 2>;
  for (size_t high = 0; high < highA.size(); ++high) {
    multiply(&result.words[high * lowA.size() * limbs], limbs, lowA.size(),
             {&a.words[highA[high]], lowA.data(), upperA, a.limbs()},
             {&b.words[highB[high]], lowB.data(), upperB, b.limbs()}, sum);
  }
  return result;
}

Table sumOut(std::vector<Table>& bucket, uint32_t axis, Top top) {
  while (bucket.size() < 2) {
    Table ones{{axis}, 0, nullptr};
    ones.allocate();
    ones.words[0] = ones.words[1] = 1;
    bucket.push_back(std::move(ones));
  }
  // The small tables go together first, so that the largest is read once.
  const auto takeSmallest = [&] {
    const auto smallest = std::min_element(
        bucket.begin(), bucket.end(),
        [](const auto& a, const auto& b) { return a.axes.size() < b.axes.size(); });
    Table table = std::move(*smallest);
    bucket.erase(smallest);
    return table;
  };
  while (true) {
    const Table smaller = takeSmallest();
    const Table larger = takeSmallest();
    if (bucket.empty()) return product(larger, smaller, top);
    bucket.push_back(product(larger, smaller, Top::Keep));
  }
}

}  // namespace

Share eliminate(const Network& network, const std::vector<uint32_t>& order) {
  PEREBOR_ASSERT(order.size() == network.vertices.size());
  std::vector<uint32_t> place(order.size());
  for (uint32_t i = 0; i < order.size(); ++i) place[order[i]] = i;
  std::vector<std::vector<Table>> buckets(order.size());
  Share share{1, 0};
  const auto file = [&](Table table) {
    if (table.axes.empty()) {
      BigInt ways = 0;
      for (uint32_t i = table.limbs(); i-- > 0;) ways = (ways << 64) + table.words[i];
      share = share * Share{ways, table.summed};
    } else {
      buckets[table.axes.back()].push_back(std::move(table));
    }
  };
  for (const Network::Factor& factor : network.factors) file(tableOf(factor, place));
  for (uint32_t i = 0; i < order.size(); ++i) {
    file(sumOut(buckets[i], i, network.isVariable[order[i]] ? Top::SumVariable : Top::SumGate));
  }
  return share;
}

}  // namespace perebor
