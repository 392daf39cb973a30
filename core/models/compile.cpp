#include "models/compile.h"

#include "counting/cnf/counter.h"
#include "support/attempt.h"

namespace perebor {

// A weighted count in which every weight is an unknown, on a tape.
std::optional<Dnnf> compile(const Cnf& cnf, std::span<const Var> shown, bool projected, double work,
                            Monitor& monitor) {
  // Nodes and edges. With the cache now, and two numbers a node later, they must fit in memory.
  constexpr size_t kLargest = 20'000'000;
  const CnfCountOptions options{.cacheBytes = limits::kCacheBytes / 2};

  Dnnf circuit(static_cast<uint32_t>(shown.size()));
  sat::Problem problem;
  problem.clauses = sat::normalized(cnf.clauses);
  problem.roles.assign(cnf.variables, projected ? sat::Role::Hidden : sat::Role::Plain);
  problem.weights.assign(2 * size_t{cnf.variables}, 1);
  problem.factor = Product(&circuit);
  for (Var place = 0; place < shown.size(); ++place) {
    problem.roles[shown[place]] = sat::Role::Weighted;
    for (const bool value : {false, true}) {
      problem.weights[Lit(shown[place], value).code()] =
          Dnnf::nameOf(Dnnf::leaf(Lit(place, value)));
    }
  }
  const auto tooMuch = [&](uint64_t done) {
    return static_cast<double>(done) > work || circuit.size() > kLargest;
  };
  const std::optional<BigInt> root = attempt(monitor, tooMuch, [&](Monitor& part) {
    cnf::Counter counter(std::move(problem), cnf.xors, options, part);
    for (uint64_t turn = options.firstTurn;; turn *= 2) {
      if (std::optional<BigInt> name = counter.takeTurn(turn)) return std::move(*name);
    }
  });
  if (!root) return std::nullopt;
  circuit.setRoot(*root);
  return circuit.restrictedTo("");
}

Dnnf circuitOf(const diagram::Answer& answer) {
  Dnnf circuit(static_cast<uint32_t>(answer.layers.size()));
  if (answer.accepting == diagram::kNowhere) return circuit;
  std::vector<Dnnf::Node> below(answer.accepting + 1, Dnnf::kNever);
  below.back() = Dnnf::kAlways;
  for (size_t level = answer.layers.size(); level-- > 0;) {
    const diagram::Layer& layer = answer.layers[level];
    const auto side = [&](size_t at) {
      return layer.successors[at] < below.size() ? below[layer.successors[at]] : Dnnf::kNever;
    };
    std::vector<Dnnf::Node> nodes(layer.successors.size() / 2);
    for (size_t state = 0; state < nodes.size(); ++state)
      nodes[state] = circuit.decision(layer.place, side(2 * state), side(2 * state + 1));
    below = std::move(nodes);
  }
  circuit.setRoot(Dnnf::nameOf(below[0]));
  return circuit;
}

std::optional<Dnnf> compileBeside(const Instance& instance, Monitor& monitor,
                                  const std::function<void(Monitor&)>& others) {
  const std::vector<Var> shown = shownVariables(instance);
  const std::optional<diagram::Answer> answer = diagram::answerBeside(
      {.instance = instance, .shown = shown, .keepsLayers = true}, 1, monitor, others);
  if (!answer) return std::nullopt;
  // An edge makes up to a gate and a half, whose two numbers have a weight's bits for each
  // variable.
  uint64_t edges = 0;
  for (const diagram::Layer& layer : answer->layers) {
    for (const uint32_t state : layer.successors) edges += state == diagram::kNowhere ? 0 : 1;
  }
  constexpr uint64_t kBytesAnEdge = 120;
  const uint64_t bytes = edges * (kBytesAnEdge + shown.size() * (instance.weights ? 12 : 1) / 5);
  if (bytes < limits::kCacheBytes * 3 / 2) return circuitOf(*answer);
  others(monitor);
  return std::nullopt;
}

}  // namespace perebor
