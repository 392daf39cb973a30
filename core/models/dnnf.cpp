#include "models/dnnf.h"

#include <algorithm>

namespace perebor {
namespace {

// Every shown variable's weights are unknowns, so a number counts the ways to set variables that
// those define. That is 0 or 1, except in a branch that turns out to have no model.
Dnnf::Node nodeNamed(const BigInt& name) {
  const int sign = name.sign();
  return static_cast<Dnnf::Node>(sign < 0 ? -name.convert_to<int64_t>() : sign);
}

}  // namespace

Dnnf::Dnnf(uint32_t variables) : variables_(variables) {}

Dnnf::Node Dnnf::add(bool isOr, std::span<const Node> children) {
  if (children.size() == 1) return children[0];
  edges_.insert(edges_.end(), children.begin(), children.end());
  starts_.push_back(static_cast<uint32_t>(edges_.size()));
  isOr_.push_back(isOr);
  return end() - 1;
}

Dnnf::Node Dnnf::either(Node a, Node b) {
  if (a == kNever || b == kNever) return a + b;
  const Node sides[] = {a, b};
  return add(true, sides);
}

// A wide and becomes a tree, which multiplies numbers of like size and is cheap to update.
Dnnf::Node Dnnf::allOfParts() {
  constexpr size_t kWidest = 8;
  if (std::find(parts_.begin(), parts_.end(), kNever) != parts_.end()) return kNever;
  std::erase(parts_, kAlways);
  if (parts_.empty()) return kAlways;
  size_t next = 0;
  for (; parts_.size() - next > kWidest; next += kWidest) {
    const Node group = add(false, std::span(parts_).subspan(next, kWidest));
    parts_.push_back(group);
  }
  return add(false, std::span(parts_).subspan(next));
}

void Dnnf::addProduct(BigInt& sum, std::span<const BigInt> factors) {
  parts_.clear();
  for (const BigInt& factor : factors) parts_.push_back(nodeNamed(factor));
  const Node product = allOfParts();
  sum = nameOf(either(nodeNamed(sum), product));
}

Dnnf::Node Dnnf::decision(Var var, Node low, Node high) {
  const auto side = [&](bool value, Node rest) {
    parts_ = {leaf(Lit(var, value)), rest};
    return allOfParts();
  };
  low = side(false, low);
  return either(low, side(true, high));
}

void Dnnf::setRoot(const BigInt& name) { root_ = nodeNamed(name); }

Dnnf Dnnf::restrictedTo(std::string_view prefix) const {
  // First kNever for the nodes that lose all their models, and in the end each node's new number.
  std::vector<Node> image(end());
  for (Node node = 0; node < end(); ++node) image[node] = node;
  for (Var var = 0; var < prefix.size(); ++var) {
    image[leaf(Lit(var, prefix[var] == '1'))] = kAlways;
    image[leaf(Lit(var, prefix[var] != '1'))] = kNever;
  }
  for (Node gate = firstGate(); gate < end(); ++gate) {
    size_t lost = 0;
    for (const Node child : childrenOf(gate)) lost += image[child] == kNever ? 1 : 0;
    if (lost > (isOr(gate) ? 1 : 0)) image[gate] = kNever;
  }
  std::vector<bool> needed(end());
  needed[root_] = image[root_] != kNever;
  for (Node gate = end(); gate-- > firstGate();) {
    if (!needed[gate]) continue;
    for (const Node child : childrenOf(gate)) needed[child] = image[child] != kNever;
  }
  Dnnf rest(variables_);
  for (Node gate = firstGate(); gate < end(); ++gate) {
    if (!needed[gate]) continue;
    rest.parts_.clear();
    for (const Node child : childrenOf(gate)) rest.parts_.push_back(image[child]);
    image[gate] = isOr(gate) ? rest.either(rest.parts_[0], rest.parts_[1]) : rest.allOfParts();
  }
  rest.root_ = image[root_];
  return rest;
}

BigInt Dnnf::valueOf(Node gate, std::span<const BigInt> values) const {
  const std::span<const Node> children = childrenOf(gate);
  if (isOr(gate)) return values[children[0]] + values[children[1]];
  BigInt product = values[children[0]];
  for (const Node child : children.subspan(1)) product *= values[child];
  return product;
}

std::vector<BigInt> Dnnf::values(std::span<const BigInt> weights) const {
  std::vector<BigInt> values(end(), 1);
  values[kNever] = 0;
  std::copy(weights.begin(), weights.end(), values.begin() + leaf(Lit()));
  for (Node gate = firstGate(); gate < end(); ++gate) values[gate] = valueOf(gate, values);
  return values;
}

// The root is linear in each literal's weight, so a literal's models weigh that weight times the
// root's derivative by it. One pass from the root gives every derivative (Darwiche 2003).
std::vector<BigInt> Dnnf::marginals(std::span<const BigInt> values) const {
  std::vector<BigInt> slopes(end());
  slopes[root_] = 1;
  for (Node gate = end(); gate-- > firstGate();) {
    const BigInt slope = std::move(slopes[gate]);
    const std::span<const Node> children = childrenOf(gate);
    for (const Node child : children) {
      if (child < firstGate() && child % 2 != 0) continue;  // a negative literal
      BigInt others = 1;
      for (size_t i = 0; i < children.size() && !isOr(gate); ++i) {
        if (children[i] != child) others *= values[children[i]];
      }
      slopes[child] += slope * others;
    }
  }
  std::vector<BigInt> result(variables_);
  for (Var var = 0; var < variables_; ++var) {
    result[var] = slopes[leaf(Lit(var, true))] * values[leaf(Lit(var, true))];
  }
  return result;
}

void Dnnf::draw(std::span<const BigInt> values, Random& random, Model& model) const {
  model.resize(variables_);
  std::vector<Node> waiting{root_};
  while (!waiting.empty()) {
    const Node node = waiting.back();
    waiting.pop_back();
    if (node <= kAlways) continue;
    if (node < firstGate()) {
      const Lit lit = Lit::fromCode(node - leaf(Lit()));
      model[lit.var()] = lit.positive() ? '1' : '0';
      continue;
    }
    const std::span<const Node> children = childrenOf(node);
    if (isOr(node)) {
      waiting.push_back(children[randomBelow(values[node], random) < values[children[0]] ? 0 : 1]);
    } else {
      waiting.insert(waiting.end(), children.begin(), children.end());
    }
  }
}

BigInt randomBelow(const BigInt& bound, Random& random) {
  constexpr unsigned kWord = 64;
  const unsigned top = msb(bound);
  while (true) {
    BigInt value = random.next() >> (kWord - 1 - top % kWord);
    for (unsigned words = top / kWord; words > 0; --words) {
      value <<= kWord;
      value += random.next();
    }
    if (value < bound) return value;
  }
}

}  // namespace perebor
