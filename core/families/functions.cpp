// The classic functions of formula complexity. Each recursion halves its variables.
#include "families/generators.h"
#include "formula/restriction.h"
#include "text/source/source.h"
#include "text/write/convert.h"

namespace perebor {
namespace {

// Of variables [first, first + count), by halves: n² leaves when n is a power of two, which
// Khrapchenko showed to be the least.
Formula parityOf(Store& store, Var first, uint32_t count) {
  if (count == 1) return store.variable(first);
  const uint32_t half = (count + 1) / 2;
  const Formula a = parityOf(store, first, half);
  const Formula b = parityOf(store, first + half, count - half);
  const Formula onlyA = store.conjunction(a, ~b);
  return store.disjunction(onlyA, store.conjunction(~a, b));
}

// Entry t says that at least t of the variables are true.
std::vector<Formula> thresholdsOf(Store& store, Var first, uint32_t count) {
  if (count == 1) return {kTrue, store.variable(first)};
  const uint32_t half = (count + 1) / 2;
  const std::vector<Formula> left = thresholdsOf(store, first, half);
  const std::vector<Formula> right = thresholdsOf(store, first + half, count - half);
  std::vector<Formula> both(count + 1, kFalse);
  for (size_t i = left.size(); i-- > 0;) {
    for (size_t j = 0; j < right.size(); ++j) {
      both[i + j] =
          folded(store, Kind::Or, both[i + j], folded(store, Kind::And, left[i], right[j]));
    }
  }
  return both;
}

Instance over(uint32_t variables) {
  Instance instance;
  instance.variables = variables;
  return instance;
}

}  // namespace

std::string parity(const Parameters& p) {
  Instance instance = over(p.n);
  instance.root = parityOf(instance.store, 0, p.n);
  return toTyped(instance, Style::Plain);
}

std::string xorChain(const Parameters& p) {
  std::string text = "x1";
  for (uint32_t i = 2; i <= p.n; ++i) text += Message(" ^ x{}", i).text();
  return text + "\n";
}

std::string majority(const Parameters& p) {
  Instance instance = over(p.n);
  instance.root = thresholdsOf(instance.store, 0, p.n)[p.n / 2 + 1];
  return toTyped(instance, Style::Plain);
}

std::string tribes(const Parameters& p) {
  std::string text = "(x1";
  for (uint32_t i = 1; i < p.n; ++i) {
    text += Message(i % p.k == 0 ? ") | (x{}" : " & x{}", i + 1).text();
  }
  return text + ")\n";
}

// The parities of k blocks of x address a bit of the table y.
std::string andreev(const Parameters& p) {
  const uint32_t rows = 1U << p.k;
  if (p.n < rows + p.k) {
    throw Error(Fault::Usage,
                Message("With k = {}, n must be at least {}.", p.k, rows + p.k).text());
  }
  const uint32_t xs = p.n - rows;
  Instance instance = over(p.n);
  Store& store = instance.store;
  instance.names.resize(xs);
  std::vector<Formula> table;
  for (uint32_t row = 0; row < rows; ++row) {
    instance.names.push_back(Message("y{}", row).text());
    table.push_back(store.variable(xs + row));
  }
  for (uint32_t block = 0; block < p.k; ++block) {
    const Var first = xs * block / p.k;
    const Formula bit = parityOf(store, first, xs * (block + 1) / p.k - first);
    for (size_t row = 0; 2 * row < table.size(); ++row) {
      const Formula low = store.conjunction(~bit, table[2 * row]);
      table[row] = store.disjunction(low, store.conjunction(bit, table[2 * row + 1]));
    }
    table.resize(table.size() / 2);
  }
  instance.root = table[0];
  return toTyped(instance, Style::Plain);
}

}  // namespace perebor
