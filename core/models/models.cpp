#include "models/models.h"

#include <algorithm>
#include <functional>

#include "formula/clause_form.h"
#include "formula/traversal.h"
#include "models/compile.h"
#include "models/dnnf_range.h"
#include "models/lister.h"
#include "support/attempt.h"

namespace perebor {
namespace {

// The models that start with a prefix lie side by side on a line, each as long as its weight.
struct Subtree {
  Model prefix;
  BigInt weight;
  std::vector<BigInt> points;  // on that line
};

// Appends the model at each point, from left to right, by counting one variable after another
// (Jerrum, Valiant and Vazirani 1986). Points that share a prefix share its counts. `finish` takes
// over a subtree whose circuit has come within reach.
void descend(Space& space, Subtree whole, std::vector<Model>& models,
             const std::function<void(const Dnnf&, const Subtree&)>& finish) {
  std::vector<Subtree> waiting;
  waiting.push_back(std::move(whole));
  while (!waiting.empty()) {
    Subtree tree = std::move(waiting.back());
    waiting.pop_back();
    if (tree.points.empty()) continue;
    const auto var = static_cast<Var>(tree.prefix.size());
    if (var == space.variables()) {
      models.insert(models.end(), tree.points.size(), tree.prefix);
    } else if (const std::optional<Dnnf> circuit = space.tryCircuit(tree.prefix)) {
      finish(*circuit, tree);
    } else {
      Subtree low{tree.prefix + '0', space.partWith(Lit(var, false), tree.prefix, tree.weight), {}};
      Subtree high{tree.prefix + '1', tree.weight - low.weight, {}};
      for (const BigInt& point : tree.points) {
        point < low.weight ? low.points.push_back(point)
                           : high.points.push_back(point - low.weight);
      }
      waiting.push_back(std::move(high));
      waiting.push_back(std::move(low));
    }
  }
}

uint32_t howManyFrom(const BigInt& offset, uint32_t limit, const BigInt& total) {
  if (offset >= total) return 0;
  return total - offset < limit ? (total - offset).convert_to<uint32_t>() : limit;
}

std::vector<Model> listByCounting(Space space, const BigInt& offset, uint32_t limit) {
  std::vector<Model> models;
  Subtree whole{"", space.total(), {}};
  for (uint32_t i = 0, end = howManyFrom(offset, limit, whole.weight); i < end; ++i) {
    whole.points.push_back(offset + i);
  }
  descend(space, std::move(whole), models, [&](const Dnnf& circuit, const Subtree& tree) {
    appendRange(circuit, tree.prefix, tree.points[0], static_cast<uint32_t>(tree.points.size()),
                models, space.monitor());
  });
  return models;
}

// Random assignments, for as long as enough of them are models. It needs no count, and on a dense
// formula that is the difference between a moment and an age.
void sampleByTrial(const Instance& instance, uint32_t samples, Random& random,
                   std::vector<Model>& models, Monitor& monitor) {
  constexpr uint64_t kTrialsAModel = 256;
  constexpr uint64_t kMostWorkAModel = 1 << 22;
  const uint64_t cost = uint64_t{instance.store.nodeCount()} + instance.variables;
  const uint64_t patience = std::min(kTrialsAModel, kMostWorkAModel / cost);
  Assignment point(instance.variables);
  Model model(instance.variables, '0');
  for (uint64_t trial = 0; models.size() < samples && trial < patience * (models.size() + 1);
       ++trial) {
    for (Var var = 0; var < instance.variables; ++var) {
      point[var] = random.bit();
      model[var] = point[var] ? '1' : '0';
    }
    if (evaluate(instance.store, *instance.root, point)) models.push_back(model);
    if (monitor.due(cost)) monitor.report({});
  }
}

std::vector<BigInt> partsOf(Space space) {
  std::vector<BigInt> parts;
  std::optional<BigInt> total;
  while (parts.size() < space.variables()) {
    if (const std::optional<Dnnf> circuit = space.tryCircuit("")) {
      parts = circuit->marginals(circuit->values(space.weights()));
    } else if (!total) {
      total = space.total();
    } else if (total->is_zero() && space.weights().empty()) {
      parts.resize(space.variables());
    } else {
      parts.push_back(space.partWith(Lit(static_cast<Var>(parts.size()), true), "", *total));
    }
  }
  return parts;
}

// A solver lists the first models of formulas that no counter could finish, and a counter those of
// formulas that defeat the solver, such as parities. They take turns that grow.
std::vector<Model> listBySearch(Instance& instance, const BigInt& offset, uint32_t limit,
                                Monitor& monitor) {
  constexpr uint64_t kFirstTurn = 2'000'000;
  constexpr uint64_t kGrowth = 4;
  constexpr uint64_t kNearOffset = 100'000;
  constexpr uint64_t kPassesToTheFirst = 64;
  Space space(instance, Space::Weights::Ignored, monitor);
  if (offset > kNearOffset) return listByCounting(std::move(space), offset, limit);

  const auto skip = offset.convert_to<uint64_t>();
  for (uint64_t turn = kFirstTurn + (limit + kPassesToTheFirst) * space.size();; turn *= kGrowth) {
    const auto isOver = [&](uint64_t work) { return work > turn; };
    std::optional<std::vector<Model>> models;
    if (skip * space.size() < turn) {
      models = attempt(monitor, isOver, [&](Monitor& part) {
        return listBySolver(space.clauses(), space.shown(), skip, limit, part);
      });
    }
    if (models) return std::move(*models);
    models = attempt(monitor, isOver, [&](Monitor& part) {
      return listByCounting(Space(instance, Space::Weights::Ignored, part), offset, limit);
    });
    if (models) return std::move(*models);
  }
}

std::vector<BigInt> partsBySearch(Instance& instance, Monitor& monitor) {
  std::optional<Cnf> negation;
  if (!instance.cnf && !instance.projection && instance.store.kind(*instance.root) == Kind::Or) {
    negation = clauseForm(instance.store, ~*instance.root, instance.variables);
  }
  if (!negation) return partsOf(Space(instance, Space::Weights::Applied, monitor));
  // A DNF has the assignments that its negation lacks, and the counter is made for clauses.
  Instance other;
  other.variables = instance.variables;
  other.weights = instance.weights;
  other.cnf = std::move(negation);
  const std::vector<BigInt> lacking = partsOf(Space(other, Space::Weights::Applied, monitor));
  other.cnf->clauses = {};
  std::vector<BigInt> parts = partsOf(Space(other, Space::Weights::Applied, monitor));
  for (size_t i = 0; i < parts.size(); ++i) parts[i] -= lacking[i];
  return parts;
}

}  // namespace

std::vector<Model> listModels(Instance& instance, const BigInt& offset, uint32_t limit,
                              Monitor& monitor) {
  std::vector<Model> models;
  const std::optional<Dnnf> circuit = compileBeside(instance, monitor, [&](Monitor& part) {
    models = listBySearch(instance, offset, limit, part);
  });
  const uint32_t count =
      circuit ? howManyFrom(offset, limit, circuit->values()[circuit->root()]) : 0;
  if (count > 0) appendRange(*circuit, "", offset, count, models, monitor);
  return models;
}

std::vector<Model> sampleModels(Instance& instance, uint32_t samples, uint64_t seed,
                                Monitor& monitor) {
  Random random(seed);
  std::vector<Model> models;
  Space space(instance, Space::Weights::Applied, monitor);
  std::optional<Dnnf> compiled;
  Subtree whole;
  // The diagram may end only these steps, whose work does not depend on which models are drawn.
  // If it could end a descent, the models that are quick to reach would be drawn too often.
  const std::optional<Dnnf> diagram = compileBeside(instance, monitor, [&](Monitor& part) {
    if (!instance.cnf && !instance.projection && !instance.weights) {
      sampleByTrial(instance, samples, random, models, part);
    }
    if (models.size() == samples) return;
    space.reportTo(part);
    compiled = space.tryCircuit("");
    if (!compiled) whole.weight = space.total();
  });
  space.reportTo(monitor);

  const auto draw = [&](const Dnnf& circuit, size_t draws) {
    const std::vector<BigInt> values = circuit.values(space.weights());
    for (; draws > 0 && !values[circuit.root()].is_zero(); --draws) {
      circuit.draw(values, random, models.emplace_back());
      if (monitor.due(space.variables())) monitor.report({});
    }
  };
  if (diagram || compiled) draw(diagram ? *diagram : *compiled, samples - models.size());
  if (diagram || whole.weight.is_zero()) return models;
  while (models.size() + whole.points.size() < samples) {
    whole.points.push_back(randomBelow(whole.weight, random));
  }
  descend(space, std::move(whole), models,
          [&](const Dnnf& circuit, const Subtree& tree) { draw(circuit, tree.points.size()); });
  random.shuffle(models);
  return models;
}

std::vector<Fraction> marginalsOf(Instance& instance, Monitor& monitor) {
  const WholeWeights weights = wholeWeights(instance);
  std::vector<BigInt> parts;
  const std::optional<Dnnf> circuit = compileBeside(
      instance, monitor, [&](Monitor& part) { parts = partsBySearch(instance, part); });
  if (circuit) parts = circuit->marginals(circuit->values(weights.byLiteral));
  std::vector<Fraction> marginals;
  marginals.reserve(parts.size());
  for (BigInt& part : parts) {
    marginals.push_back(multiplied(instance, lowestTerms({std::move(part), weights.denominator})));
  }
  return marginals;
}

}  // namespace perebor
