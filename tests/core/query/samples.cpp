#include "query/samples.h"

#include <iomanip>
#include <sstream>

#include "oracle.h"
#include "text/read.h"

namespace perebor {
namespace {

std::string nameOf(Var var) { return "x" + std::to_string(var + 1); }

std::string spelled(const Store& store, Formula f, const Spelling& spelling) {
  if (f.isConstant()) return f == kTrue ? "true" : "false";
  if (store.isLiteral(f))
    return (f.negated() ? spelling.negation : "") + nameOf(store.lit(f).var());
  const Kind kind = store.kind(f);
  std::ostringstream out;
  const char* between = kind == Kind::And ? spelling.conjunction : spelling.disjunction;
  if (kind == Kind::Xor) between = " ^ ";
  if (kind == Kind::Table) {
    between = ", ";
    out << "gate[" << std::hex << std::setfill('0') << std::setw(1 << (store.arity(f) - 2))
        << store.table(f) << "]";
  }
  for (unsigned i = 0; i < store.arity(f); ++i) {
    out << (i == 0 ? "(" : between) << spelled(store, store.child(f, i), spelling);
  }
  return out.str() + ")";
}

std::vector<bool> truthTable(const Store& store, Formula f, unsigned n) {
  std::vector<bool> table(1U << n);
  for (uint32_t point = 0; point >> n == 0; ++point) table[point] = oracle::value(store, f, point);
  return table;
}

Sample sampleOf(const Store& store, Formula f, unsigned n, const Spelling& spelling) {
  Sample sample;
  sample.n = n;
  sample.body = spelled(store, f, spelling);
  sample.text = declaration(sample.n) + sample.body;
  sample.table = truthTable(store, f, sample.n);
  return sample;
}

unsigned variablesIn(unsigned round, Draw draw) { return 2 + round % (draw.mostVariables - 1); }

}  // namespace

Points Sample::points() const {
  Points all(1U << n);
  std::iota(all.begin(), all.end(), 0);
  return all;
}

Points Sample::modelsAmong(const Points& points) const {
  Points models = points;
  std::erase_if(models, [&](uint32_t point) { return !table[point]; });
  return models;
}

std::vector<bool> Sample::tableOf(const std::string& formula) const {
  Instance instance = read(declaration(n) + formula);
  const Formula f = instance.formula();
  return truthTable(instance.store, f, n);
}

bool Sample::agreesOn(const Points& points, const std::string& formula) const {
  const std::vector<bool> other = tableOf(formula);
  return std::all_of(points.begin(), points.end(),
                     [&](uint32_t point) { return other[point] == table[point]; });
}

bool Sample::isRestriction(const std::vector<Lit>& set, const std::string& formula) const {
  const std::vector<bool> other = tableOf(formula);
  for (uint32_t point = 0; point >> n == 0; ++point) {
    uint32_t moved = point;
    for (const Lit lit : set) moved ^= naive::holds(lit, moved) ? 0 : 1U << lit.var();
    if (other[point] != table[moved]) return false;
  }
  return true;
}

bool Sample::gameValue(const std::vector<Lit>& moves, Var next, uint32_t point) const {
  if (next == n) return table[point];
  const auto after = [&](bool value) {
    return gameValue(moves, next + 1, point | (value ? 1U << next : 0));
  };
  for (const Lit move : moves) {
    if (move.var() == next) return after(move.positive());
  }
  return (universal >> next & 1) != 0 ? after(false) && after(true) : after(false) || after(true);
}

std::vector<Sample> formulas(Draw draw, Gates gates, const Spelling& spelling) {
  Random random(draw.seed);
  std::vector<Sample> samples;
  for (unsigned round = 0; round < draw.samples; ++round) {
    const unsigned n = variablesIn(round, draw);
    oracle::Shape shape{n, n + random.below(2 * n)};
    if (gates == Gates::Any) {
      shape.xors = random.bit();
      shape.arity = random.bit() ? 2 : 3 + random.below(3);
      shape.constants = random.below(4) == 0;
    }
    Store store;
    const Formula f = oracle::randomFormula(store, random, shape);
    samples.push_back(sampleOf(store, f, n, spelling));
  }
  return samples;
}

Sample denseFormula(uint64_t seed, unsigned n) {
  Random random(seed);
  Store store;
  Formula f = oracle::randomFormula(store, random, {n, 4});
  for (unsigned i = 1; i < 5 * n; ++i)
    f = store.exclusiveOr(f, oracle::randomFormula(store, random, {n, 4}));
  return sampleOf(store, f, n, {});
}

std::vector<Sample> cnfs(Draw draw) {
  Random random(draw.seed);
  std::vector<Sample> samples(draw.samples);
  for (unsigned round = 0; round < draw.samples; ++round) {
    Sample& sample = samples[round];
    const unsigned n = sample.n = variablesIn(round, draw);
    const unsigned clauses = 1 + random.below(4 * n);
    sample.cnf = naive::randomCnf(random, n, clauses, 3, random.bit());
    sample.text = "p cnf " + std::to_string(n) + " " + std::to_string(clauses) + "\n";
    for (const Clause clause : sample.cnf.clauses) {
      for (const Lit lit : clause) sample.text += std::to_string(lit.dimacs()) + " ";
      sample.text += "0\n";
    }
    sample.table.resize(1U << n);
    for (const uint32_t point : naive::solutions(sample.cnf)) sample.table[point] = true;
  }
  return samples;
}

std::vector<Sample> satisfiableCnfs(Draw draw) {
  std::vector<Sample> samples = cnfs(draw);
  std::erase_if(samples, [](const Sample& sample) { return sample.models().empty(); });
  return samples;
}

std::vector<Sample> games(Draw draw) {
  Random random(~draw.seed);
  std::vector<Sample> samples = formulas(draw);
  for (Sample& sample : samples) {
    sample.universal = random.below(1U << sample.n);
    sample.text.clear();
    for (Var var = 0; var < sample.n; ++var) {
      sample.text += ((sample.universal >> var & 1) != 0 ? " forall " : " exists ") + nameOf(var);
    }
    sample.text += ": " + sample.body;
  }
  return samples;
}

std::vector<unsigned> guessesByOrder(const Sample& sample, uint32_t solution, unsigned tau) {
  std::vector<Var> order(sample.n);
  std::iota(order.begin(), order.end(), 0);
  std::vector<unsigned> guesses;
  do {
    guesses.push_back(naive::guesses(sample.cnf, solution, order, tau));
  } while (std::next_permutation(order.begin(), order.end()));
  return guesses;
}

std::string declaration(unsigned n) {
  std::string text;
  for (Var var = 0; var < n; ++var) text += (var == 0 ? "vars " : ", ") + nameOf(var);
  return text + ";\n";
}

Var varOf(const std::string& name) {
  return std::stoi(name.substr(name.find_first_of("123456789"))) - 1;
}

Lit literalOf(const Json& step) { return {varOf(step["name"].text()), step["value"].flag()}; }

std::vector<Lit> movesIn(const Json& moves) {
  std::vector<Lit> literals;
  for (const Json& move : moves.items()) literals.push_back(literalOf(move));
  return literals;
}

Points where(const Points& points, const std::vector<Var>& variables, bool value) {
  Points kept = points;
  std::erase_if(kept, [&](uint32_t point) {
    bool sum = false;
    for (const Var var : variables) sum ^= (point >> var & 1) != 0;
    return sum != value;
  });
  return kept;
}

std::string rowOf(uint32_t point, unsigned n) {
  std::string row;
  for (Var var = 0; var < n; ++var) row += (point >> var & 1) != 0 ? '1' : '0';
  return row;
}

uint32_t pointOf(const std::string& row) {
  return std::stoul(std::string(row.rbegin(), row.rend()), nullptr, 2);
}

}  // namespace perebor
