#include "families/generators.h"
#include "text/source/source.h"
#include "text/write/convert.h"

namespace perebor {
namespace {

// Whether ∃ wins if `stones` are left before move number `move`. ∃ makes the odd moves.
std::string outcomeOf(uint32_t move, int64_t stones) {
  if (stones <= 0) return move % 2 == 0 ? "true" : "false";
  return Message("win{}_{}", move, stones).text();
}

}  // namespace

std::string boundedQbf(const Parameters& p) {
  Random random(p.seed);
  Instance instance;
  instance.variables = p.n;
  instance.prefix.emplace();
  std::vector<Var> leaves;
  for (Var var = 0; var < p.n; ++var) {
    instance.prefix->push_back({var, var % 2 != 0});
    leaves.resize(leaves.size() + p.k, var);
  }
  random.shuffle(leaves);
  instance.root = randomFormula(instance.store, random, leaves, Gates::DeMorgan, 2);
  return toTyped(instance, Style::Plain);
}

std::string equalityChain(const Parameters& p) {
  std::string prefix;
  std::string matrix;
  for (uint32_t i = 1; i <= p.n; ++i) {
    prefix += Message("{}forall x{} exists y{}", i == 1 ? "" : " ", i, i).text();
    matrix += Message("{}(x{} <-> y{})", i == 1 ? "" : " & ", i, i).text();
  }
  return prefix + ":\n" + matrix + "\n";
}

std::string takeAway(const Parameters& p) {
  std::string text =
      "% Move i takes two stones if two_i is true, and else one. The last stone wins.\n"
      "% winM_S says that the first player wins if S stones are left before move M.\n";
  const int64_t n = p.n;
  for (uint32_t move = p.n; move > 0; --move) {
    for (int64_t stones = std::max<int64_t>(1, n - 2 * (move - 1)); stones <= n - move + 1;
         ++stones) {
      text += Message("let {} = ite(two_{}, ", outcomeOf(move, stones), move).text();
      text +=
          Message("{}, {});\n", outcomeOf(move + 1, stones - 2), outcomeOf(move + 1, stones - 1))
              .text();
    }
  }
  for (uint32_t move = 1; move <= p.n; ++move) {
    text +=
        Message("{} two_{}{}", move % 2 != 0 ? "exists" : "forall", move, move < p.n ? " " : ":\n")
            .text();
  }
  return text + outcomeOf(1, n) + "\n";
}

}  // namespace perebor
