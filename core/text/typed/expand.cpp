// Writes out ranges, dots and subscripts.
#include <algorithm>

#include "text/typed/walk.h"

namespace perebor {
namespace {

class Expander final : public Walk {
 public:
  Expander(const Source& source, Program& program, const Template& forms,
           const std::vector<Term>& terms, Budget& budget)
      : Walk(source, forms, terms, budget), program_(program) {}

 private:
  using Type = Program::GateType;

  void enter(uint32_t id) override {
    if (!passes(id)) return;
    const Term& term = terms_[id];
    if (term.op == Op::Name || term.op == Op::Pattern || term.op == Op::Constant) {
      return leaf(term.op, term.value);
    }
    Frame frame{id};
    frame.start = program_.steps.size();
    if (!isLoop(term) || begin(frame) > 0) push(frame);
  }

  void leave() override {
    finish(terms_[stack_.back().term], stack_.back());
    stack_.pop_back();
    yield();
  }

  void emit(Op op, uint32_t value = 0) { program_.steps.push_back({op, value}); }

  // The steps of one more value are complete.
  void yield() {
    if (stack_.empty()) return;
    Frame& owner = stack_[stack_.back().owner];
    const Term& term = terms_[owner.term];
    const bool groupsLeft =
        term.op == Op::Binary && static_cast<Symbol>(term.value) != Symbol::Implies;
    if (++owner.values > 1 && groupsLeft) emit(Op::Binary, term.value);
  }

  void leaf(Op op, uint32_t value) {
    if (op == Op::Pattern) {
      const Pattern& pattern = forms_.patterns[value];
      const std::string name = pattern.spelled(source_, valueOf_);
      budget_.steps += name.size() / kOperationsAStep;
      for (const Expression& e : pattern.subscripts)
        budget_.steps += e.steps.size() / kOperationsAStep;
      value = program_.intern(source_, name, pattern.span);
      // One spelling for a whole family, however its first member was written.
      if (!std::exchange(program_.names[value].generated, true)) {
        program_.names[value].spelling = program_.keys[value];
      }
    }
    emit(op == Op::Constant ? op : Op::Name, value);
    if (!listing_) ++budget_.leaves;
    yield();
  }

  void finish(const Term& term, const Frame& frame) {
    if (term.op == Op::Binary) {
      finishChain(static_cast<Symbol>(term.value), frame.values);
    } else if (term.op == Op::Gate) {
      finishGate(term.value, frame.values);
    } else if (term.op == Op::List) {
      finishList(forms_.lists[term.value], frame.start);
    } else if (term.op == Op::Quantify) {
      program_.quantifiers[open_.back()].start = frame.start;
      emit(Op::Quantify, open_.back());
      open_.pop_back();
    } else {
      program_.negate();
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

  void finishGate(uint32_t index, uint32_t arity) {
    Program::Gate gate = program_.gates[index];
    gate.arity = arity;
    if (index < forms_.bounds.size() && forms_.bounds[index]) {
      const int64_t bound = evaluate(*forms_.bounds[index]);
      gate.parameter = std::max<int64_t>(bound, 0);
      if (bound < 0 && gate.type != Type::AtLeast) {
        gate = {Type::AtLeast, gate.span, "atleast", uint64_t{arity} + 1, 0, arity};
      }
    }
    checkArity(source_, gate);
    if (arity == 0) {
      const bool holds = Program::isCounting(gate.type)
                             ? gate.type == Type::AtMost || gate.parameter == 0
                             : gate.type == Type::And || gate.type == Type::Nor;
      return emit(Op::Constant, holds ? 1 : 0);
    }
    const Program::Gate& latest = program_.gates.back();
    if (latest.span.from != gate.span.from || latest.arity != arity || latest.type != gate.type ||
        latest.parameter != gate.parameter) {
      budget_.steps += sizeof gate / kOperationsAStep;
      program_.gates.push_back(std::move(gate));
    }
    emit(Op::Gate, static_cast<uint32_t>(program_.gates.size() - 1));
  }

  void finishList(const Template::List& list, size_t start) {
    std::vector<Quantified> bound;
    for (size_t at = start; at < program_.steps.size(); ++at) {
      if (program_.steps[at].op == Op::Not) {
        bound.back().universal = true;
      } else {
        const bool odd = bound.size() % 2 != 0;
        bound.push_back(
            {program_.steps[at].value, list.alternation && list.alternation->first != odd});
      }
    }
    if (list.alternation && !bound.empty() && bound.back().universal != list.alternation->second) {
      source_.fail(list.span, {"These {} quantifiers alternate, so the last one cannot be {}.",
                               bound.size(), list.alternation->second ? "∀" : "∃"});
    }
    program_.steps.resize(start);
    open_.push_back(static_cast<uint32_t>(program_.quantifiers.size()));
    program_.quantifiers.push_back({std::move(bound), list.span});
  }

  Program& program_;
  std::vector<uint32_t> open_;  // the quantifiers whose formula is being written
};

}  // namespace

void expand(const Scope& scope, Program& program, Template& forms, size_t first, Budget& budget) {
  std::vector<Term> terms = termsOf(program, forms, first);
  program.steps.resize(first);
  if (!forms.runs.empty()) resolveDots(scope, program, forms, terms);
  rehearse(scope.source(), program, forms, terms, budget);
  Expander(scope.source(), program, forms, terms, budget).run();
  forms = {};
}

}  // namespace perebor
