// Gates drawn blindly drive a large formula towards a constant. So each subformula carries its
// values on 256 random assignments, and a gate that would make them lopsided is drawn again.
#include <algorithm>
#include <array>
#include <bit>

#include "families/generators.h"
#include "formula/restriction.h"
#include "formula/truth_table.h"
#include "text/write/convert.h"

namespace perebor {
namespace {

class FormulaSampler {
 public:
  FormulaSampler(Store& store, Random& random, Gates gates, uint32_t arity)
      : store_(store), random_(random), gates_(gates), arity_(arity), salt_(random.next()) {}

  static constexpr size_t kWords = 4;
  struct Sampled {
    Formula f;
    std::array<uint64_t, kWords> values{};
  };

  // Recurses on a balanced split, so only to a logarithmic depth.
  Sampled draw(std::span<const Var> leaves) {
    if (leaves.size() == 1) return leaf(leaves[0]);
    const auto size = static_cast<uint32_t>(leaves.size());
    const uint32_t arity = 2 + random_.below(std::min(arity_, size) - 1);
    std::vector<Sampled> inputs;
    for (uint32_t parts = arity; parts > 1; --parts) {
      const auto left = static_cast<uint32_t>(leaves.size());
      const uint32_t share = left / parts;
      const uint32_t taken = std::min((share + 1) / 2 + random_.below(share + 1), left - parts + 1);
      inputs.push_back(draw(leaves.first(taken)));
      leaves = leaves.subspan(taken);
    }
    inputs.push_back(draw(leaves));
    return combine(inputs);
  }

 private:
  static void negate(Sampled& x) {
    x.f = ~x.f;
    for (uint64_t& word : x.values) word = ~word;
  }

  Sampled leaf(Var var) {
    Sampled x{store_.variable(var)};
    for (size_t i = 0; i < kWords; ++i) x.values[i] = mix(salt_ + kWords * var + i);
    if (random_.bit()) negate(x);
    return x;
  }

  uint64_t drawTable(uint32_t arity) {
    constexpr uint64_t kAndOrXor[] = {0x8, 0xe, 0x6};
    if (arity == 2) {
      return kAndOrXor[random_.below(gates_ == Gates::WithXor || gates_ == Gates::Tables ? 3 : 2)];
    }
    uint64_t table = 0;
    if (gates_ == Gates::Thresholds) {
      const auto least = static_cast<int>(2 + random_.below(arity - 2));
      for (uint32_t row = 0; row >> arity == 0; ++row) {
        if (std::popcount(row) >= least) table |= uint64_t{1} << row;
      }
      return table;
    }
    for (uint32_t needed = 0; needed < arity;) {
      table = random_.next() & truth::allRows(arity);
      for (needed = 0; needed < arity && truth::dependsOn(table, arity, needed);) ++needed;
    }
    return table;
  }

  static Sampled valuesOf(uint64_t table, const std::vector<Sampled>& inputs) {
    Sampled result;
    for (size_t word = 0; word < kWords; ++word) {
      std::array<uint64_t, kMaxArity> words{};
      for (size_t i = 0; i < inputs.size(); ++i) words[i] = inputs[i].values[word];
      result.values[word] = truth::apply(table, {words.data(), inputs.size()});
    }
    return result;
  }

  Sampled combine(std::vector<Sampled>& inputs) {
    constexpr int kSamples = 64 * kWords;
    // The demand eases with each try, down to one sample of each value.
    for (int rarest = kSamples / 6;; rarest = std::max(1, rarest - 2)) {
      const uint64_t table = drawTable(static_cast<uint32_t>(inputs.size()));
      Sampled result = valuesOf(table, inputs);
      int ones = 0;
      for (const uint64_t word : result.values) ones += std::popcount(word);
      if (std::min(ones, kSamples - ones) >= rarest) {
        std::vector<Formula> children;
        children.reserve(inputs.size());
        for (const Sampled& input : inputs) children.push_back(input.f);
        result.f = foldedGate(store_, table, children);
        return result;
      }
      negate(inputs[random_.below(static_cast<uint32_t>(inputs.size()))]);
    }
  }

  Store& store_;
  Random& random_;
  Gates gates_;
  uint32_t arity_;
  uint64_t salt_;
};

std::string randomText(const Parameters& p, Gates gates, uint32_t arity) {
  Random random(p.seed);
  // Every variable occurs if there are enough leaves.
  std::vector<Var> leaves;
  for (uint32_t i = 0; i < p.size; ++i) leaves.push_back(i < p.n ? i : random.below(p.n));
  random.shuffle(leaves);
  Instance instance;
  instance.variables = p.n;
  instance.root = randomFormula(instance.store, random, leaves, gates, arity);
  return toTyped(instance, Style::Plain);
}

}  // namespace

Formula randomFormula(Store& store, Random& random, std::span<const Var> leaves, Gates gates,
                      uint32_t arity) {
  return FormulaSampler(store, random, gates, arity).draw(leaves).f;
}

std::string randomDeMorgan(const Parameters& p) { return randomText(p, Gates::DeMorgan, 2); }
std::string randomWithXor(const Parameters& p) { return randomText(p, Gates::WithXor, 2); }
std::string randomThresholds(const Parameters& p) { return randomText(p, Gates::Thresholds, p.k); }
std::string randomTables(const Parameters& p) { return randomText(p, Gates::Tables, p.k); }

}  // namespace perebor
