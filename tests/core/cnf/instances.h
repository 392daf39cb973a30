#pragma once

#include <algorithm>
#include <numeric>
#include <optional>
#include <vector>

#include "counting/cnf/count_cnf.h"
#include "support/random.h"

// Random counting problems, and the enumeration that their counts are checked against.
namespace perebor::instances {

struct Task {
  Cnf cnf;
  std::optional<std::vector<Var>> projection = std::nullopt;
  std::optional<std::vector<std::pair<Lit, Fraction>>> weights = std::nullopt;
};

inline CnfCount counted(const Task& task, const CnfCountOptions& options = {}) {
  Monitor monitor;
  return countCnf(task.cnf, task.projection, task.weights, monitor, options);
}

inline bool equal(const Fraction& a, const Fraction& b) {
  return a.numerator * b.denominator == b.numerator * a.denominator;
}

inline bool satisfies(const Cnf& cnf, const Assignment& values) {
  const auto trueIn = [&](Clause clause) {
    return std::count_if(clause.begin(), clause.end(),
                         [&](Lit lit) { return values[lit.var()] == lit.positive(); });
  };
  for (const Clause clause : cnf.clauses) {
    if (trueIn(clause) == 0) return false;
  }
  for (const Clause line : cnf.xors) {
    if (trueIn(line) % 2 == 0) return false;
  }
  return true;
}

// Every model, with variable v in bit v. A clause is checked once its last variable has a value.
inline std::vector<uint64_t> modelsOf(const Cnf& cnf) {
  std::vector<uint64_t> points{0};
  for (Var known = 0; known <= cnf.variables; ++known) {
    for (const bool isXor : {false, true}) {
      for (const Clause clause : isXor ? cnf.xors : cnf.clauses) {
        Var needed = 0;
        uint64_t masks[2] = {0, 0};
        for (const Lit lit : clause) {
          needed = std::max(needed, lit.var() + 1);
          uint64_t& mask = masks[lit.positive() ? 1 : 0];
          mask = isXor ? mask ^ uint64_t { 1 } << lit.var() : mask | uint64_t{1} << lit.var();
        }
        if (needed != known) continue;
        uint64_t* kept = points.data();
        for (const uint64_t *p = kept, *end = p + points.size(); p != end; ++p) {
          const uint64_t hits = (*p & masks[1]) ^ (~*p & masks[0]);
          if (isXor ? __builtin_parityll(hits) != 0 : hits != 0) *kept++ = *p;
        }
        points.resize(kept - points.data());
      }
    }
    if (known == cnf.variables) break;
    const size_t half = points.size();
    points.resize(2 * half);
    for (uint64_t *p = points.data(), *end = p + half; p != end; ++p) {
      p[half] = *p | uint64_t{1} << known;
    }
  }
  return points;
}

inline Fraction enumerated(const Task& task) {
  std::vector<uint64_t> points = modelsOf(task.cnf);
  uint64_t shown = ~uint64_t{0};
  if (task.projection) {
    shown = 0;
    for (const Var var : *task.projection) shown |= uint64_t{1} << var;
    for (uint64_t& point : points) point &= shown;
    std::sort(points.data(), points.data() + points.size());
    points.erase(std::unique(points.begin(), points.end()), points.end());
  }
  if (!task.weights) return {points.size(), 1};
  // Small enough for 128 bits: see addWeights.
  struct Weight {
    Var var;
    uint64_t value;
    int numerator;
    int denominator;
  };
  std::vector<Weight> weights;
  Fraction total;
  for (const auto& [lit, weight] : *task.weights) {
    if ((shown >> lit.var() & 1) == 0) continue;
    weights.push_back({lit.var(), lit.positive(), weight.numerator.convert_to<int>(),
                       weight.denominator.convert_to<int>()});
    total.denominator *= weight.denominator;
  }
  __int128 sum = 0;
  for (const uint64_t point : points) {
    __int128 product = 1;
    for (const Weight *w = weights.data(), *end = w + weights.size(); w != end; ++w) {
      product *= (point >> w->var & 1) == w->value ? w->numerator : w->denominator;
    }
    sum += product;
  }
  total.numerator =
      BigInt(static_cast<int64_t>(sum >> 64)) * powerOfTwo(64) + static_cast<uint64_t>(sum);
  return total;
}

inline Lit randomLit(Random& random, Var first, uint32_t count) {
  const Var var = first + random.below(count);
  return {var, random.bit()};
}

inline std::vector<Lit> randomClause(Random& random, uint32_t length, Var first, uint32_t count) {
  std::vector<Lit> clause(length);
  for (Lit& lit : clause) lit = randomLit(random, first, count);
  return clause;
}

// The clauses that make `output` the function of the inputs with this truth table.
inline void addGate(Cnf& cnf, Lit output, const std::vector<Lit>& inputs, uint64_t table) {
  for (uint32_t row = 0; row >> inputs.size() == 0; ++row) {
    std::vector<Lit> clause{output ^ ((table >> row & 1) == 0)};
    for (size_t i = 0; i < inputs.size(); ++i) clause.push_back(inputs[i] ^ ((row >> i & 1) != 0));
    cnf.clauses.add(clause);
  }
}

// Clauses, gates and xors, with repeated literals, tautologies and now and then an empty line.
inline Cnf mixedCnf(Random& random, uint32_t n) {
  Cnf cnf;
  cnf.variables = n;
  const uint32_t gates = random.below(3) * 25;
  const uint32_t xors = random.below(3) == 0 ? random.below(50) : 0;
  const uint32_t shortest = 1 + random.below(3);
  for (uint32_t left = random.below((gates + xors > 0 ? 1 : 4) * n + 2); left > 0; --left) {
    const uint32_t kind = random.below(100);
    const uint32_t length = random.below(500) == 0 ? 0 : shortest + random.below(3);
    if (kind < gates) {
      const std::vector<Lit> inputs = randomClause(random, 1 + random.below(3), 0, n);
      const uint64_t table = random.below(3) == 0 ? 0x96 : random.next();
      addGate(cnf, randomLit(random, 0, n), inputs, table);
    } else if (kind < gates + xors) {
      cnf.xors.add(randomClause(random, length * (1 + random.below(2)), 0, n));
    } else {
      cnf.clauses.add(randomClause(random, length, 0, n));
    }
  }
  return cnf;
}

// Gates of two inputs over a few free variables, and a few clauses on their wires.
inline Cnf circuit(Random& random, uint32_t n) {
  constexpr uint64_t kAnd = 0b1000;
  constexpr uint64_t kXor = 0b0110;
  Cnf cnf;
  cnf.variables = n;
  for (Var gate = 2 + n / 5 + random.below(3); gate < n; ++gate) {
    const std::vector<Lit> inputs = randomClause(random, 2, 0, gate);
    addGate(cnf, Lit(gate, true), inputs, random.below(4) == 0 ? kXor : kAnd);
  }
  for (uint32_t left = random.below(n / 2); left > 0; --left) {
    cnf.clauses.add(randomClause(random, 3, 0, n));
  }
  return cnf;
}

// Blocks that meet only in a few switches. The switches split the formula and can leave a block
// without a model, and that is when learned clauses spoil the counts of the other blocks.
inline Cnf switchedBlocks(Random& random, uint32_t blocks, uint32_t blockSize) {
  const uint32_t switches = 2 + random.below(3);
  Cnf cnf;
  cnf.variables = switches + blocks * blockSize;
  for (Var first = switches; first < cnf.variables; first += blockSize) {
    for (uint32_t left = blockSize * (3 + random.below(4)); left > 0; --left) {
      std::vector<Lit> clause = randomClause(random, 3, first, blockSize);
      if (random.below(3) != 0) clause.push_back(randomLit(random, 0, switches));
      cnf.clauses.add(clause);
    }
  }
  return cnf;
}

// Each clause lies within a window that slides over the variables.
inline Cnf banded(Random& random, uint32_t n, uint32_t window, uint32_t clauses) {
  Cnf cnf;
  cnf.variables = n;
  for (uint32_t i = 0; i < clauses; ++i) {
    const Var first = random.below(n - window + 1);
    cnf.clauses.add(randomClause(random, 3 + random.below(2), first, window));
  }
  return cnf;
}

inline Cnf pigeonhole(uint32_t pigeons, uint32_t holes) {
  Cnf cnf;
  cnf.variables = pigeons * holes;
  for (uint32_t p = 0; p < pigeons; ++p) {
    std::vector<Lit> somewhere;
    for (uint32_t h = 0; h < holes; ++h) {
      somewhere.emplace_back(p * holes + h, true);
      for (uint32_t q = 0; q < p; ++q) {
        cnf.clauses.add({Lit(p * holes + h, false), Lit(q * holes + h, false)});
      }
    }
    cnf.clauses.add(somewhere);
  }
  return cnf;
}

inline void addProjection(Random& random, Task& task) {
  const uint32_t share = 1 + random.below(4);
  task.projection.emplace();
  for (Var var = 0; var < task.cnf.variables; ++var) {
    if (random.below(5) < share) task.projection->push_back(var);
  }
}

// Numerators from −3 to 4 and denominators up to 4, so that zeros and cancellation are common.
inline void addWeights(Random& random, Task& task) {
  const uint32_t share = 1 + random.below(4);
  const int least = random.bit() ? 1 : -3;
  task.weights.emplace();
  for (uint32_t code = 0; code < 2 * task.cnf.variables; ++code) {
    if (random.below(5) >= share) continue;
    const int numerator = least + static_cast<int>(random.below(5 - least));
    task.weights->emplace_back(Lit::fromCode(code), Fraction{numerator, 1 + random.below(4)});
  }
}

// Plain, projected, weighted or both, by the two low bits of `kind`.
inline Task taskOf(Random& random, Cnf cnf, uint64_t kind) {
  Task task{std::move(cnf)};
  if ((kind & 1) != 0) addProjection(random, task);
  if ((kind & 2) != 0) addWeights(random, task);
  return task;
}

// Renames and flips the variables, and shuffles the clauses and their literals.
inline Task disguised(Random& random, const Task& task) {
  std::vector<Lit> images;
  for (Var var = 0; var < task.cnf.variables; ++var) images.emplace_back(var, random.bit());
  random.shuffle(images);
  const auto image = [&](Lit lit) { return images[lit.var()] ^ !lit.positive(); };
  const auto disguise = [&](const Clauses& clauses) {
    std::vector<uint32_t> order(clauses.size());
    std::iota(order.begin(), order.end(), 0);
    random.shuffle(order);
    Clauses result;
    for (const uint32_t index : order) {
      std::vector<Lit> clause;
      for (const Lit lit : clauses[index]) clause.push_back(image(lit));
      random.shuffle(clause);
      result.add(clause);
    }
    return result;
  };
  Task result = task;
  result.cnf.clauses = disguise(task.cnf.clauses);
  result.cnf.xors = disguise(task.cnf.xors);
  if (result.projection) {
    for (Var& var : *result.projection) var = images[var].var();
    std::sort(result.projection->begin(), result.projection->end());
  }
  if (result.weights) {
    for (auto& entry : *result.weights) entry.first = image(entry.first);
  }
  return result;
}

// Leaves all the work to branching, learning and the cache.
inline CnfCountOptions searchOnly() {
  return {.preprocess = false, .backbone = false, .tableVariables = 0};
}

inline CnfCountOptions randomOptions(Random& random) {
  CnfCountOptions options;
  if (random.bit()) options.cacheBytes = 64U << random.below(8);
  if (random.below(4) == 0) options.hashMask = random.below(2);
  options.preprocess = random.bit();
  options.backbone = random.below(3) == 0;
  options.tableVariables = random.bit() ? 0 : random.below(17);
  if (random.bit()) options.firstTurn = 16U << random.below(8);
  if (random.below(4) == 0) options.largeSize = 0;
  if (random.bit()) options.forgetEvery = 1 + random.below(4);
  if (random.bit()) options.smallestGroup = 2 + random.below(4);
  return options;
}

}  // namespace perebor::instances
