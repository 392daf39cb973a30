#include "text/typed/typed.h"

#include <algorithm>

#include "formula/restriction.h"
#include "support/limits.h"
#include "text/source/building.h"
#include "text/source/names.h"
#include "text/typed/counting.h"
#include "text/typed/nested.h"

namespace perebor::typed {
namespace {

Formula applyBinary(Store& store, Symbol symbol, Formula a, Formula b) {
  switch (symbol) {
    case Symbol::And:
      return store.conjunction(a, b);
    case Symbol::Or:
      return store.disjunction(a, b);
    case Symbol::Implies:
      return store.disjunction(~a, b);
    case Symbol::ImpliedBy:
      return store.disjunction(a, ~b);
    default:
      return store.exclusiveOr(a, b) ^ (symbol == Symbol::Iff);
  }
}

class FormulaBuilder {
 public:
  // Each block of inner quantifiers is stood in for by a variable from `variables` on.
  FormulaBuilder(const Source& source, Store& store, uint32_t variables, bool dry = false)
      : source_(source),
        store_(store),
        variables_(variables),
        counting_{source, store, true, dry} {}

  const std::vector<InnerBlock>& blocks() const { return blocks_; }

  Formula run(const Program& program, std::vector<Formula> meanings) {
    // A circuit, which inner quantifiers need, has no table gates.
    counting_.tables = program.quantifiers.empty();
    std::vector<Formula> copies(program.copies);
    std::vector<Formula> stack;
    for (const auto [op, value] : program.steps) {
      if (op == Program::Op::Name) {
        stack.push_back(meanings[value]);
      } else if (op == Program::Op::Recall) {
        stack.push_back(copies[value]);
      } else if (op == Program::Op::Constant) {
        stack.push_back(Formula::constant(value != 0));
      } else if (op == Program::Op::Not) {
        stack.back() = ~stack.back();
      } else if (op == Program::Op::Quantify) {
        stack.back() = quantify(program.quantifiers[value], meanings, stack.back());
      } else if (op == Program::Op::Gate || op == Program::Op::Sum) {
        const bool gate = op == Program::Op::Gate;
        const size_t arity = gate ? program.gates[value].arity : program.sums[value].weights.size();
        const std::span<const Formula> inputs = std::span(stack).last(arity);
        const Formula f =
            gate ? apply(program.gates[value], inputs) : compare(program.sums[value], inputs);
        stack.resize(stack.size() - arity + 1);
        stack.back() = f;
      } else {
        const Formula top = stack.back();
        stack.pop_back();
        if (op != Program::Op::Binary) {
          (op == Program::Op::Define ? meanings : copies)[value] = top;
        } else {
          stack.back() = applyBinary(store_, static_cast<Symbol>(value), stack.back(), top);
        }
      }
    }
    return stack.back();
  }

 private:
  using Type = Gate::Type;

  Formula quantify(const Program::Quantifier& row, const std::vector<Formula>& meanings,
                   Formula f) {
    for (size_t i = row.bound.size(); i-- > 0;) {
      const bool universal = row.bound[i].universal;
      if (i + 1 == row.bound.size() || row.bound[i + 1].universal != universal) {
        if (blocks_.size() == limits::kVariables) source_.refuseVariables(row.span);
        blocks_.push_back({universal, {}, f, row.span});
        f = store_.variable(variables_++);
      }
      blocks_.back().bound.push_back(meanings[row.bound[i].var]);
    }
    return f;
  }

  Formula count(const Gate& gate, uint64_t least, uint64_t most, std::span<const Formula> inputs) {
    std::vector<Weighted> terms;
    terms.reserve(inputs.size());
    for (const Formula input : inputs) terms.push_back({input});
    return between(counting_, gate.span, static_cast<int64_t>(least), static_cast<int64_t>(most),
                   std::move(terms));
  }

  // A term −w·x is w·¬x − w.
  Formula compare(const Program::Sum& sum, std::span<const Formula> inputs) {
    constexpr int64_t kLargestSum = 1000 * ReadOptions::kLargestInteger;
    std::vector<Weighted> terms;
    int64_t offset = 0;
    int64_t total = 0;
    for (size_t i = 0; i < inputs.size(); ++i) {
      const int64_t weight = sum.weights[i];
      if ((total += std::abs(weight)) > kLargestSum)
        source_.refuse(sum.span, "This sum is past the limit of 10^18.");
      if (inputs[i].isConstant() ? inputs[i] == kTrue : weight < 0) offset += weight;
      if (!inputs[i].isConstant() && weight != 0)
        terms.push_back({inputs[i] ^ (weight < 0), std::abs(weight)});
    }
    int64_t least = 0;
    int64_t most = total;
    for (const auto& [sign, bound] : sum.bounds) {
      if (sign >= Symbol::Greater)
        least = std::max(least, bound - offset + (sign == Symbol::Greater ? 1 : 0));
      if (sign <= Symbol::AtMost || sign >= Symbol::Equal)
        most = std::min(most, bound - offset - (sign == Symbol::Less ? 1 : 0));
    }
    return between(counting_, sum.span, least, most, std::move(terms)) ^
           (sum.bounds[0].first == Symbol::Unequal);
  }

  Formula apply(const Gate& gate, std::span<const Formula> inputs) {
    const uint64_t k = gate.parameter;
    switch (gate.type) {
      case Type::And:
      case Type::Nand:
        return chainOf(store_, Kind::And, inputs) ^ (gate.type == Type::Nand);
      case Type::Or:
      case Type::Nor:
        return chainOf(store_, Kind::Or, inputs) ^ (gate.type == Type::Nor);
      case Type::Xor:
        return chainOf(store_, Kind::Xor, inputs);
      case Type::Implies:
        return applyBinary(store_, Symbol::Implies, inputs[0], inputs[1]);
      case Type::Iff:
        return applyBinary(store_, Symbol::Iff, inputs[0], inputs[1]);
      case Type::Maj:
        return count(gate, gate.arity / 2 + 1, gate.arity, inputs);
      case Type::AtLeast:
        return count(gate, k, gate.arity, inputs);
      case Type::AtMost:
        return count(gate, 0, k, inputs);
      case Type::Exactly:
        return count(gate, k, k, inputs);
      default:
        const uint64_t table = gate.type == Type::Ite ? kIteTable : k;
        return counting_.tables ? store_.gate(table, inputs)
                                : shannonExpansion(store_, table, inputs);
    }
  }

  const Source& source_;
  Store& store_;
  uint32_t variables_;
  Counting counting_;
  std::vector<InnerBlock> blocks_;
};

// Whether its networks may pass the limit together, where each would be built before that shows.
bool hasLargeNetworks(const Program& program, uint32_t mostNodes) {
  double nodes = 0;
  uint32_t networks = 0;
  const auto add = [&](size_t terms, double total) {
    if (terms <= kMaxArity) return;
    nodes += static_cast<double>(terms) * total;
    ++networks;
  };
  for (const auto [op, value] : program.steps) {
    const Gate* gate = op == Program::Op::Gate ? &program.gates[value] : nullptr;
    if (gate != nullptr && (gate->isCounting() || gate->type == Gate::Type::Maj))
      add(gate->arity, gate->arity);
  }
  for (const Program::Sum& sum : program.sums) {
    double total = 0;
    for (const int64_t weight : sum.weights) total += static_cast<double>(std::abs(weight));
    add(sum.weights.size(), total);
  }
  return networks > 1 && nodes > mostNodes;
}

// Indexes of names: as declared, and the rest in natural order.
std::vector<uint32_t> variableOrder(const Program& program) {
  std::vector<uint32_t> order = program.declared.value_or(std::vector<uint32_t>());
  std::vector<std::pair<std::string_view, uint32_t>> others;
  for (uint32_t index = 0; index < program.names.entries.size(); ++index) {
    const Names::Entry& name = program.names[index];
    if (name.occurs() && !name.defined && !name.declared)
      others.emplace_back(program.names.keys[index], index);
  }
  // Keys are distinct, so the order is the same in every library.
  std::sort(others.begin(), others.end(),
            [](const auto& a, const auto& b) { return naturallyBefore(a.first, b.first); });
  for (const auto& [key, index] : others) order.push_back(index);
  return order;
}

}  // namespace
}  // namespace perebor::typed

namespace perebor {

Instance readTyped(Source& source, bool& novel) {
  using namespace typed;
  Program program = programOf(source, true);
  novel = program.novel;
  Instance instance;
  std::vector<Formula> meanings(program.names.entries.size());
  const std::vector<uint32_t> order = variableOrder(program);
  for (const uint32_t index : order)
    meanings[index] = instance.store.variable(instance.variables++);
  for (Quantified& q : program.prefix) q.var = instance.store.lit(meanings[q.var]).var();
  if (hasLargeNetworks(program, source.options().mostLeaves)) {
    Store scratch = instance.store;
    FormulaBuilder(source, scratch, instance.variables, true).run(program, meanings);
  }
  FormulaBuilder builder(source, instance.store, instance.variables);
  const Formula root = builder.run(program, std::move(meanings));
  if (!program.quantifiers.empty()) {
    instance = prenexTyped(source, program, order, instance.store, root, builder.blocks());
  } else {
    instance.root = root;
    for (const uint32_t index : order) {
      instance.names.push_back(std::move(program.names[index].spelling));
    }
    if (!program.prefix.empty()) {
      instance.prefix = withFreeVariables(program.prefix, instance.variables);
      instance.free = instance.variables - static_cast<uint32_t>(program.prefix.size());
    }
  }
  instance.parameters = std::move(program.parameters);
  return instance;
}

}  // namespace perebor
