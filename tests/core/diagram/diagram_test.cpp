#include "counting/diagram/diagram.h"

#include <gtest/gtest.h>

#include <bit>
#include <bitset>
#include <set>

#include "cnf/instances.h"
#include "counting/diagram/orders.h"
#include "counting/diagram/search.h"
#include "counting/diagram/weights.h"
#include "models/compile.h"
#include "oracle.h"
#include "text/read.h"

namespace perebor::diagram {
namespace {

// Nothing if it gives up.
std::optional<Answer> answerAlone(const Task& task, Monitor& monitor) {
  std::optional<Answer> answer;
  for (Search search(task, monitor); !answer && !search.hasGivenUp();) answer = search.step();
  return answer;
}

// One order's answer, in turns so short that every step is broken off and taken up again.
Answer answerInOrder(const Task& task, const Circuit& circuit, const Groups& groups,
                     const Numbers& order) {
  Monitor monitor;
  bdd::Budget budget{monitor};
  Parts parts(circuit, groups, order, budget);
  std::optional<Sweep> sweep;
  for (uint64_t turn = 1;; turn += 1 + turn / 2) {
    budget.deadline = monitor.work() + turn;
    try {
      if (!sweep) {
        parts.build();
        sweep.emplace(task, parts, circuit.negated, budget);
        turn = 1;
      }
      return sweep->run();
    } catch (const bdd::Budget::OutOfWork&) {
      continue;
    }
  }
}

// Checks the count, the marginals and a model against the list of all models, in a random one of
// the orders, which may then be shuffled, with a random projection and weights.
void expectModels(const Instance& instance, const std::vector<uint64_t>& models, Random& random) {
  std::vector<Var> shown;
  std::vector<BigInt> weights;
  const bool projects = random.bit();
  const bool weighs = random.bit();
  const bool repeats = random.bit();  // most weights, which leaves some symmetries
  uint64_t mask = 0;
  for (Var var = 0; var < instance.variables; ++var) {
    if (projects && random.below(3) == 0) continue;
    shown.push_back(var);
    mask |= uint64_t{1} << var;
    for (int i = 0; weighs && i < 2; ++i) {
      const bool isUsual = repeats && random.below(16) != 0;
      weights.emplace_back(isUsual ? 2 + i : static_cast<int>(random.below(9)) - 2);
    }
  }
  std::set<uint64_t> points;
  for (const uint64_t point : models) points.insert(point & mask);
  int64_t total = 0;
  std::vector<int64_t> marginals(shown.size());
  for (const uint64_t point : points) {
    int64_t weight = 1;
    for (Var place = 0; weighs && place < shown.size(); ++place)
      weight *= weights[Lit(place, (point >> shown[place] & 1) != 0).code()].convert_to<int64_t>();
    total += weight;
    for (Var place = 0; place < shown.size(); ++place)
      marginals[place] += (point >> shown[place] & 1) != 0 ? weight : 0;
  }

  const Circuit circuit(instance);
  const Groups groups(circuit);
  const std::vector<Numbers> orders = ordersFor(circuit, groups, instance.names);
  for (Numbers order : orders) {
    std::sort(order.begin(), order.end());
    ASSERT_EQ(order, upTo(instance.variables));
  }
  Numbers order = orders[random.below(orders.size())];
  Task task{instance, shown, weights};
  ASSERT_TRUE(answerInOrder(task, circuit, groups, order).total == total);

  if (random.bit()) random.shuffle(order);
  task.keepsLayers = true;
  const Answer answer = answerInOrder(task, circuit, groups, order);
  const Dnnf dnnf = circuitOf(answer);
  const std::vector<BigInt> values = dnnf.values(weights);
  ASSERT_TRUE(values[dnnf.root()] == total);
  ASSERT_TRUE(dnnf.marginals(values) == std::vector<BigInt>(marginals.begin(), marginals.end()));
  const std::optional<Assignment> model = modelIn(answer);
  ASSERT_EQ(model.has_value(), !points.empty());
  uint64_t point = 0;
  for (Var place = 0; model && place < shown.size(); ++place)
    point |= (*model)[place] ? uint64_t{1} << shown[place] : 0;
  ASSERT_EQ(points.contains(point), model.has_value());
}

Instance instanceOf(Cnf cnf) {
  Instance instance;
  instance.variables = cnf.variables;
  instance.cnf = std::move(cnf);
  return instance;
}

// A random text over x0 to x7, with a truth table that owes nothing to the reader.
struct Typed {
  std::string text;
  std::bitset<256> rows;
};

Typed randomText(Random& random, unsigned depth) {
  Typed typed;
  const uint64_t kind = depth == 0 ? 0 : random.below(6);
  if (kind == 0) {
    const uint64_t var = random.below(8);
    const bool isConstant = random.below(20) == 0;
    typed.text = isConstant ? "false" : "x" + std::to_string(var);
    for (unsigned row = 0; row < 256; ++row) typed.rows[row] = !isConstant && (row >> var & 1) != 0;
  } else if (kind <= 3) {
    const Typed a = randomText(random, depth - 1);
    const Typed b = randomText(random, depth - 1);
    typed = {"(" + a.text + " &|^"[kind] + b.text + ")",
             kind == 1 ? a.rows & b.rows : (kind == 2 ? a.rows | b.rows : a.rows ^ b.rows)};
  } else {
    std::vector<int> sums(256);
    const bool isGate = kind == 4;
    for (uint64_t terms = 5 + random.below(7); terms > 0; --terms) {
      const Typed term = randomText(random, random.below(4) == 0 ? depth - 1 : 0);
      const int weight = isGate ? 1 : static_cast<int>(random.below(random.bit() ? 4 : 40)) + 1;
      const bool subtracts = !isGate && !typed.text.empty() && random.below(4) == 0;
      if (!typed.text.empty()) typed.text += isGate ? ", " : (subtracts ? " - " : " + ");
      typed.text += isGate ? term.text : std::to_string(weight) + " * and(" + term.text + ")";
      for (unsigned row = 0; row < 256; ++row)
        sums[row] += term.rows[row] ? (subtracts ? -weight : weight) : 0;
    }
    const int bound = sums[random.below(256)];
    const uint64_t sign = random.below(3);
    constexpr const char* kGates[] = {"atleast(", "atmost(", "exactly("};
    constexpr const char* kSigns[] = {") >= ", ") <= ", ") = "};
    typed.text = isGate ? kGates[sign] + std::to_string(bound) + "; " + typed.text + ")"
                        : "(sum(" + typed.text + kSigns[sign] + std::to_string(bound) + ")";
    for (unsigned row = 0; row < 256; ++row)
      typed.rows[row] = (sign == 0 || sums[row] <= bound) && (sign == 1 || sums[row] >= bound);
  }
  return random.bit() ? typed : Typed{"!" + typed.text, ~typed.rows};
}

TEST(Diagram, AgreesWithEnumerationOnSumsAndCountingGates) {
  Random random(1);
  size_t notes = 0;
  for (unsigned round = 0; round < 400; ++round) {
    const Typed typed = randomText(random, 1 + round % 3);
    SCOPED_TRACE(typed.text);
    const Instance instance = read("vars x0, x1, x2, x3, x4, x5, x6, x7; " + typed.text);
    notes += instance.store.notes().size();
    std::vector<uint64_t> models;
    for (unsigned row = 0; row < 256; ++row) {
      if (typed.rows[row]) models.push_back(row);
    }
    ASSERT_NO_FATAL_FAILURE(expectModels(instance, models, random));
  }
  EXPECT_GT(notes, 300U);
}

TEST(Diagram, AgreesWithEnumerationOnFormulas) {
  Random random(2);
  for (unsigned round = 0; round < 800; ++round) {
    Instance instance;
    Store& store = instance.store;
    const unsigned n = instance.variables = 1 + round % 8;
    Formula f = kTrue;
    for (uint64_t parts = 1 + random.below(4); parts > 0; --parts) {
      const auto leaves = static_cast<unsigned>(1 + random.below(10));
      const Formula part =
          oracle::randomFormula(store, random, {n, leaves, random.bit(), round % 2 * 4 + 2, true});
      f = f == kTrue ? part : store.conjunction(f, part) ^ (random.below(4) == 0);
    }
    instance.root = f;
    std::vector<uint64_t> models;
    for (uint64_t point = 0; point >> n == 0; ++point) {
      if (oracle::value(store, f, point)) models.push_back(point);
    }
    ASSERT_NO_FATAL_FAILURE(expectModels(instance, models, random)) << round;
  }
}

TEST(Diagram, AgreesWithEnumerationOnClauses) {
  Random random(3);
  for (unsigned round = 0; round < 900; ++round) {
    const uint32_t n = 4 + round % 8;
    Cnf cnf = round % 3 == 0 ? instances::mixedCnf(random, n) : Cnf{n, {}, {}};
    // Mostly negative pairs, which form cliques, and a few long clauses, which make helpers.
    for (uint64_t i = round % 3 == 0 ? 0 : random.below(uint64_t{3} * n); i > 0; --i) {
      std::vector<Lit> clause = instances::randomClause(random, random.below(8) == 0 ? 5 : 2, 0, n);
      for (Lit& lit : clause)
        lit = round % 3 == 1 && random.below(8) != 0 ? Lit(lit.var(), false) : lit;
      cnf.clauses.add(clause);
    }
    if (round == 1) cnf = {};
    if (round == 2) cnf.clauses.add(Clause());
    ASSERT_NO_FATAL_FAILURE(expectModels(instanceOf(cnf), instances::modelsOf(cnf), random))
        << round;
  }
}

// Sets of variables, as masks: the rows and columns of a matrix, or the edges at each vertex of K₆.
std::vector<std::vector<uint32_t>> linesOf(unsigned kind) {
  if (kind == 0) return {{0x001f, 0x01e1, 0x0e22, 0x3244, 0x5488, 0x6910}};
  if (kind == 1) return {{0x000f, 0x00f0, 0x0f00, 0xf000}, {0x1111, 0x2222, 0x4444, 0x8888}};
  return {{0x007, 0x038, 0x1c0, 0xe00}, {0x249, 0x492, 0x924}};
}

TEST(Diagram, AgreesWithEnumerationOnNearlySymmetricConstraints) {
  Random random(6);
  Monitor monitor;
  unsigned merged = 0;
  for (unsigned round = 0; round < 120; ++round) {
    // A line's rule has a bit for each number of true variables that it allows.
    std::vector<std::pair<uint32_t, uint64_t>> rules;
    for (const std::vector<uint32_t>& lines : linesOf(round % 3)) {
      const uint64_t usual = 1 + random.below(15);
      for (const uint32_t line : lines)
        rules.emplace_back(line, random.below(12) == 0 ? 1 + random.below(15) : usual);
    }
    if (random.below(4) == 0) rules.emplace_back(1U << random.below(12), 1 + random.below(2));
    const bool negated = random.below(4) == 0;
    Instance instance;
    Store& store = instance.store;
    Formula all = kTrue;
    for (const auto& [line, rule] : rules) {
      std::vector<Formula> inputs;
      for (Var var = 0; line >> var != 0; ++var) {
        if ((line >> var & 1) != 0) inputs.push_back(store.variable(var));
      }
      uint64_t table = 0;
      for (unsigned row = 0; row >> inputs.size() == 0; ++row)
        table |= (rule >> std::popcount(row) & 1) << row;
      const Formula f = store.gate(table, inputs);
      all = all == kTrue ? f : store.conjunction(all, f);
      instance.variables = std::max<uint32_t>(instance.variables, std::bit_width(line));
    }
    instance.root = all ^ negated;
    std::vector<uint64_t> models;
    for (uint32_t point = 0; point >> instance.variables == 0; ++point) {
      bool holds = true;
      for (const auto& [line, rule] : rules)
        holds &= (rule >> std::popcount(point & line) & 1) != 0;
      if (holds != negated) models.push_back(point);
    }
    ASSERT_NO_FATAL_FAILURE(expectModels(instance, models, random)) << round;

    const std::vector<Var> shown = shownVariables(instance);
    const uint64_t bytes = uint64_t{1} << (10 + random.below(12));
    const std::optional<Answer> answer = answerAlone({instance, shown, {}, false, bytes}, monitor);
    if (!answer) continue;
    ASSERT_TRUE(answer->total == models.size()) << round;
    std::vector<BigInt> distinct(2 * shown.size());
    for (size_t i = 0; i < distinct.size(); ++i) distinct[i] = i + 1;
    if (answer->states < answerAlone({instance, shown, distinct}, monitor).value().states) ++merged;
  }
  EXPECT_GT(merged, 20U);
}

TEST(Diagram, IsRightOrGivesUpInATinyMemory) {
  Random random(4);
  Monitor monitor;
  unsigned answered = 0;
  constexpr unsigned kRounds = 200;
  for (unsigned round = 0; round < kRounds; ++round) {
    const instances::Task given =
        instances::taskOf(random, instances::banded(random, 14, 8, 20), round % 4);
    Instance instance = instanceOf(given.cnf);
    instance.projection = given.projection;
    instance.weights = given.weights;
    const std::vector<Var> shown = shownVariables(instance);
    const WholeWeights weights = wholeWeights(instance);
    const uint64_t bytes = uint64_t{1} << random.below(20);
    const std::optional<Answer> answer =
        answerAlone({instance, shown, weights.byLiteral, false, bytes}, monitor);
    if (!answer) continue;
    ++answered;
    ASSERT_GT(bytes, 1000U);
    ASSERT_TRUE(
        instances::equal({answer->total, weights.denominator}, instances::enumerated(given)));
  }
  EXPECT_GT(answered, kRounds / 8);
}

TEST(Diagram, GivesUpEarlyOnRandomClauses) {
  Random random(5);
  Monitor monitor;
  const Instance instance = instanceOf(instances::banded(random, 250, 250, 1000));
  EXPECT_FALSE(answerAlone({instance, shownVariables(instance)}, monitor));
  EXPECT_LT(monitor.work(), 2'000'000U);
}

TEST(Diagram, ReportsItsProgressAndCanBeStopped) {
  struct Stopped {};
  double share = -1;
  Monitor monitor([&](const Progress& progress) {
    EXPECT_GE(progress.share, share);
    share = progress.share;
    if (share > 0.3) throw Stopped();
  });
  const Instance instance = read(
      "exactly(1; j in 1..13: p_{i,j}) & exactly(1; j in 1..13: p_{j,i}) & !p_{i,i} for i in "
      "1..13");
  const auto inVain = [](Monitor& part) {
    while (part.due(100'000)) part.report({});
  };
  EXPECT_THROW(answerBeside({instance, shownVariables(instance)}, 1, monitor, inVain), Stopped);
}

TEST(Store, ForgetsTheMeaningOfANetworkThatItCollects) {
  Instance instance = read("maj(i in 1..9: x_i)");
  Store& store = instance.store;
  const uint32_t network = instance.root->node();
  store.collect(network, {});
  instance.root = store.exclusiveOr(store.variable(0), store.variable(1));
  ASSERT_EQ(instance.root->node(), network);
  instance.root = store.conjunction(*instance.root, store.variable(2));
  Monitor monitor;
  EXPECT_TRUE(answerAlone({instance, shownVariables(instance)}, monitor).value().total == 128);
}

}  // namespace
}  // namespace perebor::diagram
