#include "text/typed/counting.h"

#include <algorithm>

#include "formula/restriction.h"

namespace perebor::typed {
namespace {

// The network for "at least this much". Layer i asks what the terms up to i must reach, and lists
// the sums that neither always nor never are reached, in falling order. The last layer comes first.
struct Layers {
  std::vector<int64_t> sums;
  std::vector<uint32_t> starts{0};
};

Layers layersFor(Counting& counting, Span span, int64_t bound, std::span<const Weighted> terms,
                 int64_t total) {
  Layers layers;
  if (bound <= 0 || bound > total) return layers;
  std::vector<int64_t>& sums = layers.sums;
  const auto refuse = [&] {
    counting.source.refuse(span, "Written out, this is past the limit of 5,000,000 leaves.");
  };
  const uint32_t most = counting.source.options().mostLeaves;
  // With weights of 1, the number of nodes is known.
  if (total == std::ssize(terms) && bound * (total + 1 - bound) > most) refuse();
  sums.push_back(bound);
  for (size_t i = terms.size(); i-- > 0;) {
    const size_t first = layers.starts.back();
    const size_t end = sums.size();
    layers.starts.push_back(static_cast<uint32_t>(end));
    if ((counting.nodes += end - first) > most) refuse();
    total -= terms[i].weight;
    // Merges what is left to reach without this term, and with it.
    for (size_t without = first, with = first; with < end;) {
      const int64_t less = sums[with] - terms[i].weight;
      const int64_t sum = without < end && sums[without] >= less ? sums[without++] : less;
      if (sum == less) ++with;
      if (sum > 0 && sum <= total) sums.push_back(sum);
    }
  }
  return layers;
}

// With weights of 1 this is the sequential counter.
Formula atLeast(Store& store, int64_t bound, const Layers& layers,
                std::span<const Weighted> terms) {
  if (layers.sums.empty()) return Formula::constant(bound <= 0);
  std::vector<Formula> reached(layers.sums.size());
  size_t end = layers.sums.size();  // of the layer before
  for (size_t i = 0; i < terms.size(); ++i) {
    const size_t first = layers.starts[terms.size() - 1 - i];
    const size_t before = layers.starts[terms.size() - i];
    for (size_t at = first, without = before, with = before; at < before; ++at) {
      const int64_t sum = layers.sums[at];
      while (without < end && layers.sums[without] > sum) ++without;
      while (with < end && layers.sums[with] > sum - terms[i].weight) ++with;
      const Formula byThis = sum <= terms[i].weight
                                 ? terms[i].input
                                 : store.conjunction(reached[with], terms[i].input);
      reached[at] = without < end && layers.sums[without] == sum
                        ? store.disjunction(reached[without], byThis)
                        : byThis;
    }
    end = before;
  }
  return reached[0];
}

Formula tableFor(Counting& counting, int64_t least, int64_t most, std::span<const Weighted> terms) {
  std::vector<Formula> inputs;
  for (const Weighted& term : terms) inputs.push_back(term.input);
  uint64_t table = 0;
  for (unsigned row = 0; row >> terms.size() == 0; ++row) {
    int64_t sum = 0;
    for (size_t i = 0; i < terms.size(); ++i) sum += (row >> i & 1) * terms[i].weight;
    if (least <= sum && sum <= most) table |= uint64_t{1} << row;
  }
  if (inputs.empty()) return Formula::constant(table != 0);
  return counting.tables ? counting.store.gate(table, inputs)
                         : shannonExpansion(counting.store, table, inputs);
}

}  // namespace

Formula between(Counting& counting, Span span, int64_t least, int64_t most,
                std::vector<Weighted> terms) {
  if (terms.size() <= kMaxArity) return tableFor(counting, least, most, terms);
  // The heaviest terms are decided first, which keeps weights such as 2^i linear.
  const auto lighter = [](const Weighted& a, const Weighted& b) { return a.weight < b.weight; };
  if (!std::is_sorted(terms.begin(), terms.end(), lighter)) {
    std::sort(terms.begin(), terms.end(), [](const Weighted& a, const Weighted& b) {
      return a.weight != b.weight ? a.weight < b.weight : a.input < b.input;
    });
  }
  int64_t total = 0;
  for (const Weighted& term : terms) total += term.weight;
  const Layers lower = layersFor(counting, span, least, terms, total);
  const Layers upper = layersFor(counting, span, most + 1, terms, total);
  const Formula enough = atLeast(counting.store, least, lower, terms);
  return folded(counting.store, Kind::And, enough,
                ~atLeast(counting.store, most + 1, upper, terms));
}

}  // namespace perebor::typed
