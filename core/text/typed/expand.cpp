// Writes out ranges, dots, subscripts and the uses of definitions.
#include <algorithm>

#include "text/typed/declarations.h"
#include "text/typed/walk.h"

namespace perebor::typed {
namespace {

void checkArity(const Source& source, const Gate& gate) {
  const char* complaint = nullptr;
  if (gate.type == Gate::Type::Ite && gate.arity != 3) {
    complaint = "{} takes 3 arguments (if, then, else), and has {}.";
  } else if ((gate.type == Gate::Type::Implies || gate.type == Gate::Type::Iff) &&
             gate.arity != 2) {
    complaint = "{} takes 2 arguments, and has {}.";
  } else if (gate.type == Gate::Type::Maj && gate.arity % 2 == 0) {
    complaint = "{} needs an odd number of arguments to avoid a tie, and has {}. Use atleast.";
  } else if (gate.type == Gate::Type::Table && gate.arity > kMaxArity) {
    complaint = "{} takes at most 6 arguments, and has {}.";
  }
  if (complaint != nullptr) source.fail(gate.span, {complaint, source.at(gate.span), gate.arity});
  if (gate.type != Gate::Type::Table) return;
  const uint32_t rows = 1U << gate.arity;
  // A table of fewer than 8 rows may be padded to a byte.
  const bool fits =
      rows < 8 ? gate.digits <= 2 && gate.parameter >> rows == 0 : gate.digits == rows / 4;
  if (fits) return;
  source.fail(gate.span, {"The table in {} has the wrong length. Its arguments give {} rows, and "
                          "each hexadecimal digit stands for 4.",
                          source.at(gate.span), rows});
}

class Expander final : public Walk {
 public:
  Expander(Template& forms, Program& program) : Walk(forms), program_(program) {}

 private:
  using Op = Program::Op;

  void enter(NodeId id) override {
    if (!passes(id)) return;
    const Node& node = tree_[id];
    if (isLeaf(node)) return leaf(node);
    if (node.form == Form::Parameter || node.form == Form::Function) return;
    Frame frame{id};
    frame.start = program_.steps.size();
    if (node.form == Form::Sum)
      frame.factor = scaled(stack_.back().factor, forms_.numbers[node.value]);
    if (node.form == Form::Let) {
      defining_ = nameAt(tree_[node.value]);
      beginDefinition(source_, program_, defining_, tree_[node.value].own);
    }
    if (!isLoop(node) || begin(frame) > 0) push(frame);
  }

  void leave() override {
    const Frame frame = stack_.back();
    const Node& node = tree_[frame.node];
    const bool yields = finish(node, frame);
    stack_.pop_back();
    if (yields) yield(node);
  }

  int64_t takeArgument() override {
    const int64_t copy = operands_.back();
    operands_.pop_back();
    return copy;
  }

  void emit(Op op, uint32_t value = 0) { program_.steps.push_back({op, value}); }

  int64_t scaled(int64_t factor, const Expression& by) {
    const int64_t value = valueOf_.integer(by);
    return factor == 1
               ? value
               : valueOf_.integer(
                     Expression::number(value, by.span).apply(Expression::Op::Multiply, factor));
  }

  // The steps of one more formula are complete, but for its not.
  void yield(const Node& part) {
    if (part.negated && program_.steps.back().op == Op::Not) {
      program_.steps.pop_back();
    } else if (part.negated) {
      emit(Op::Not);
    }
    if (stack_.empty()) return;
    Frame& owner = stack_[stack_.back().owner];
    const Node& node = tree_[owner.node];
    if (++owner.values > 1 && node.form == Form::Chain && node.symbol != Symbol::Implies)
      emit(Op::Binary, static_cast<uint32_t>(node.symbol));
    if (node.form == Form::Comparison) operands_.push_back(stack_.back().factor);
    if (node.form == Form::Call && owner.copy == 0) keepArgument(owner);
  }

  // An argument is known by its steps, in which each inner use is one step by now.
  void keepArgument(Frame& call) {
    std::string key = "a";
    for (size_t at = call.start; at < program_.steps.size(); ++at) {
      const auto [op, value] = program_.steps[at];
      key.append(reinterpret_cast<const char*>(&value), sizeof value) += static_cast<char>(op);
    }
    const uint32_t known = copies_.size();
    operands_.push_back(copies_.add(key));
    copies_.size() > known ? emit(Op::Keep, known) : program_.steps.resize(call.start);
    valueOf_.steps += key.size() / Evaluator::kOperationsAStep;
    call.start = program_.steps.size();
  }

  uint32_t nameAt(const Node& node) {
    if (node.form == Form::Name) return node.value;
    const Pattern& pattern = forms_.patterns[node.value];
    const std::string spelling = pattern.spelled(source_, valueOf_);
    valueOf_.steps += spelling.size() / Evaluator::kOperationsAStep;
    const uint32_t index = program_.names.intern(source_, spelling, pattern.span);
    if (Extent& first = program_.names[index].first;
        first.to == 0 || first.from > pattern.span.from)
      first = pattern.span;
    return index;
  }

  void leaf(const Node& node) {
    const bool named = node.form == Form::Name || node.form == Form::Pattern;
    const uint32_t value = named ? nameAt(node) : node.value;
    // One spelling for a whole family, however its first member was written.
    if (node.form == Form::Pattern && !std::exchange(program_.names[value].generated, true)) {
      program_.names[value].spelling = program_.names.keys[value];
    }
    if (listing_) {
      if (!named) source_.fail(node.own, "An argument of the definition cannot be bound.");
      return listed_.push_back({{value, node.negated},
                                stack_.back().owner + 1 == stack_.size()
                                    ? node.own
                                    : tree_[stack_[stack_.back().owner].node].own});
    }
    if (named) ++program_.names[value].uses;
    node.form == Form::Argument ? emit(Op::Recall, static_cast<uint32_t>(valueOf_.indices[value]))
                                : emit(named ? Op::Name : Op::Constant, value);
    ++leaves_;
    yield(node);
  }

  // Gives whether it leaves a formula.
  bool finish(const Node& node, const Frame& frame) {
    switch (node.form) {
      case Form::Chain:
        finishChain(node.symbol, frame.values);
        return true;
      case Form::Gate:
        finishGate(tree_.gates[node.value], frame.values);
        return true;
      case Form::Comparison:
        finishSum(node, frame.values);
        return true;
      case Form::Call:
        if (frame.values > 0) emit(Op::Keep, frame.copy - 1);
        emit(Op::Recall, frame.copy - 1);
        program_.copies = copies_.size();
        return true;
      case Form::Quantify:
        program_.quantifiers[open_.back()].start = frame.start;
        emit(Op::Quantify, open_.back());
        open_.pop_back();
        return true;
      case Form::Let:
        endDefinition(source_, program_, defining_, tree_[node.value].own);
        return false;
      case Form::Variables:
        if (tree_[stack_[stack_.size() - 2].node].form == Form::Quantify)
          open_.push_back(static_cast<uint32_t>(program_.quantifiers.size()));
        declare(source_, program_, tree_[stack_[stack_.size() - 2].node].form, node,
                std::exchange(listed_, {}));
        return false;
      default:
        return false;
    }
  }

  void finishChain(Symbol symbol, uint32_t values) {
    for (uint32_t i = 1; i < values && symbol == Symbol::Implies; ++i) {
      emit(Op::Binary, static_cast<uint32_t>(symbol));
    }
    if (values > 0) return;
    if (symbol == Symbol::Implies || symbol == Symbol::ImpliedBy) {
      source_.fail(place_, "This chain of arrows has no terms.");
    }
    emit(Op::Constant, symbol == Symbol::And || symbol == Symbol::Iff ? 1 : 0);
  }

  void finishGate(Gate gate, uint32_t arity) {
    using Type = Gate::Type;
    gate.arity = arity;
    if (gate.bound != 0) {
      const int64_t bound = valueOf_.integer(forms_.numbers[tree_[gate.bound].value]);
      gate.parameter = std::max<int64_t>(bound, 0);
      if (bound < 0 && gate.type != Type::AtLeast) {
        gate = {Type::AtLeast, gate.span, "atleast", uint64_t{arity} + 1, 0, 0, arity};
      }
    }
    checkArity(source_, gate);
    if (arity == 0) {
      const bool holds = gate.isCounting() ? gate.type == Type::AtMost || gate.parameter == 0
                                           : gate.type == Type::And || gate.type == Type::Nor;
      return emit(Op::Constant, holds ? 1 : 0);
    }
    const Gate* latest = program_.gates.empty() ? nullptr : &program_.gates.back();
    if (latest == nullptr || latest->span.from != gate.span.from || latest->arity != arity ||
        latest->type != gate.type || latest->parameter != gate.parameter) {
      if (stack_.back().slots != 0) valueOf_.steps += kStepsAGate;
      program_.gates.push_back(std::move(gate));
    }
    emit(Op::Gate, static_cast<uint32_t>(program_.gates.size() - 1));
  }

  void finishSum(const Node& node, uint32_t terms) {
    Program::Sum sum{node.whole, {operands_.end() - terms, operands_.end()}, {}};
    operands_.resize(operands_.size() - terms);
    for (const auto& [sign, bound] : forms_.comparisons[node.value])
      sum.bounds.emplace_back(sign, valueOf_.integer(bound));
    valueOf_.steps += kStepsASum;
    emit(Op::Sum, static_cast<uint32_t>(program_.sums.size()));
    program_.sums.push_back(std::move(sum));
  }

  Program& program_;
  std::vector<uint32_t> open_;     // the quantifiers whose formula is being written
  std::vector<int64_t> operands_;  // the weights of open sums, and the arguments of open calls
  std::vector<Listed> listed_;
  uint32_t defining_ = 0;
};

}  // namespace

Program expand(Template& forms) {
  Program program;
  program.names = std::move(forms.tree.names);
  Expander(forms, program).run();
  return program;
}

}  // namespace perebor::typed
