#include "text/typed/typed.h"

#include <algorithm>
#include <bit>

#include "formula/restriction.h"
#include "support/limits.h"
#include "text/source/building.h"
#include "text/source/names.h"
#include "text/typed/nested.h"

namespace perebor {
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

// True if at least `bound` inputs are. Its gates are shared, as in a sequential counter.
Formula atLeast(Store& store, uint64_t bound, std::span<const Formula> inputs) {
  if (bound > inputs.size()) return kFalse;
  const auto k = static_cast<size_t>(bound);
  std::vector<Formula> reached(k + 1, kFalse);
  reached[0] = kTrue;
  for (size_t i = 0; i < inputs.size(); ++i) {
    const size_t left = inputs.size() - i - 1;
    for (size_t j = std::min(k, i + 1); j > 0 && j + left >= k; --j) {
      const Formula byThis = j == 1 ? inputs[i] : store.conjunction(reached[j - 1], inputs[i]);
      reached[j] = j == i + 1 ? byThis : store.disjunction(reached[j], byThis);
    }
  }
  return reached[k];
}

class Builder {
 public:
  // Each block of inner quantifiers is stood in for by a variable from `variables` on.
  Builder(const Source& source, Store& store, uint32_t variables)
      : source_(source), store_(store), variables_(variables) {}

  const std::vector<InnerBlock>& blocks() const { return blocks_; }

  Formula run(const Program& program, std::vector<Formula> meanings) {
    nested_ = !program.quantifiers.empty();
    std::vector<Formula> stack;
    for (const auto [op, value] : program.steps) {
      if (op == Program::Op::Name) {
        stack.push_back(meanings[value]);
      } else if (op == Program::Op::Constant) {
        stack.push_back(Formula::constant(value != 0));
      } else if (op == Program::Op::Not) {
        stack.back() = ~stack.back();
      } else if (op == Program::Op::Quantify) {
        stack.back() = quantify(program.quantifiers[value], meanings, stack.back());
      } else if (op == Program::Op::Gate) {
        const uint32_t arity = program.gates[value].arity;
        const Formula f = apply(program.gates[value], std::span(stack).last(arity));
        stack.resize(stack.size() - arity + 1);
        stack.back() = f;
      } else {
        const Formula top = stack.back();
        stack.pop_back();
        if (op == Program::Op::Define) {
          meanings[value] = top;
        } else {
          stack.back() = applyBinary(store_, static_cast<Symbol>(value), stack.back(), top);
        }
      }
    }
    return stack.back();
  }

 private:
  using Type = Program::GateType;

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

  // A circuit, which inner quantifiers need, has no table gates.
  Formula tableGate(uint64_t table, std::span<const Formula> inputs) {
    return nested_ ? shannonExpansion(store_, table, inputs) : store_.gate(table, inputs);
  }

  // True if between `least` and `most` inputs are.
  Formula between(Span span, uint64_t least, uint64_t most, std::span<const Formula> inputs) {
    const size_t n = inputs.size();
    if (n <= kMaxArity) {
      uint64_t table = 0;
      for (unsigned row = 0; row >> n == 0; ++row) {
        const auto ones = static_cast<uint64_t>(std::popcount(row));
        if (least <= ones && ones <= most) table |= uint64_t{1} << row;
      }
      return tableGate(table, inputs);
    }
    for (const uint64_t bound : {least, most + 1}) {
      if (bound <= n) expanded_ += bound * (n + 1 - bound);
    }
    if (expanded_ > limits::kLeaves) {
      source_.refuse(span, "Written out, this gate is past the limit of 5,000,000 leaves.");
    }
    const Formula enough = atLeast(store_, least, inputs);
    return folded(store_, Kind::And, enough, ~atLeast(store_, most + 1, inputs));
  }

  Formula apply(const Program::Gate& gate, std::span<const Formula> inputs) {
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
        return between(gate.span, gate.arity / 2 + 1, gate.arity, inputs);
      case Type::AtLeast:
        return between(gate.span, k, gate.arity, inputs);
      case Type::AtMost:
        return between(gate.span, 0, k, inputs);
      case Type::Exactly:
        return between(gate.span, k, k, inputs);
      default:
        return tableGate(gate.type == Type::Ite ? kIteTable : k, inputs);
    }
  }

  const Source& source_;
  Store& store_;
  uint32_t variables_;
  bool nested_ = false;
  std::vector<InnerBlock> blocks_;
  uint64_t expanded_ = 0;
};

// Indexes of names: as declared, and the rest in natural order.
std::vector<uint32_t> variableOrder(const Program& program) {
  std::vector<uint32_t> order = program.declared.value_or(std::vector<uint32_t>());
  const auto declared = static_cast<ptrdiff_t>(order.size());
  for (uint32_t index = 0; index < program.names.size(); ++index) {
    const Program::Name& name = program.names[index];
    if (name.occurs() && !name.defined && !name.declared) order.push_back(index);
  }
  // Keys are distinct, so the order is the same in every library.
  std::sort(order.begin() + declared, order.end(), [&](uint32_t a, uint32_t b) {
    return naturallyBefore(program.keys[a], program.keys[b]);
  });
  return order;
}

}  // namespace

Instance readTyped(Source& source, bool& novel) {
  Program program = parse(source);
  novel = program.novel;
  checkNames(source, program);
  Instance instance;
  std::vector<Formula> meanings(program.names.size());
  const std::vector<uint32_t> order = variableOrder(program);
  for (const uint32_t index : order)
    meanings[index] = instance.store.variable(instance.variables++);
  for (Quantified& q : program.prefix) q.var = instance.store.lit(meanings[q.var]).var();
  Builder builder(source, instance.store, instance.variables);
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
