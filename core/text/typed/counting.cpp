#include "text/typed/counting.h"

#include <algorithm>

#include "formula/restriction.h"
#include "formula/sums/partial_sums.h"

namespace perebor::typed {
namespace {

PartialSums sumsFor(Counting& counting, Span span, const Threshold& threshold, int64_t total) {
  const auto refuse = [&] {
    counting.source.refuse(span, "Written out, this is past the limit of 5,000,000 leaves.");
  };
  const uint32_t most = counting.source.options().mostLeaves;
  // With weights of 1, the number of nodes is known.
  const int64_t bound = threshold.bound;
  if (total == std::ssize(threshold.weights) && bound > 0 && bound <= total &&
      bound * (total + 1 - bound) > most) {
    refuse();
  }
  return {threshold.weights, bound, [&](size_t nodes) {
            if ((counting.nodes += nodes) > most) refuse();
          }};
}

// With weights of 1 this is the sequential counter.
Formula networkOf(const Counting& counting, Threshold threshold, const PartialSums& sums) {
  Store& store = counting.store;
  const uint32_t before = store.nodeCount();
  const Formula network = Formula::fromCode(
      sums.build([&](size_t term, std::optional<uint32_t> with, std::optional<uint32_t> without) {
        Formula f = threshold.inputs[term];
        if (counting.dry) return f.code();
        if (with) f = store.conjunction(Formula::fromCode(*with), f);
        return (without ? store.disjunction(Formula::fromCode(*without), f) : f).code();
      }));
  threshold.nodes = store.nodeCount() - before;
  store.note(network, std::move(threshold));
  return network;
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
  Threshold lower{least};
  for (const Weighted& term : terms) {
    total += term.weight;
    lower.inputs.push_back(term.input);
    lower.weights.push_back(term.weight);
  }
  Threshold upper = lower;
  upper.bound = most + 1;
  const PartialSums toLower = sumsFor(counting, span, lower, total);
  const PartialSums toUpper = sumsFor(counting, span, upper, total);
  const Formula enough = networkOf(counting, std::move(lower), toLower);
  return folded(counting.store, Kind::And, enough, ~networkOf(counting, std::move(upper), toUpper));
}

}  // namespace perebor::typed
