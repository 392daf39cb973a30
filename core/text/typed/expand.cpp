// Writes out ranges, dots and subscripts, by a walk over the terms with its stack on the heap.
#include <algorithm>

#include "support/limits.h"
#include "text/typed/template.h"

namespace perebor {
namespace {

// A step is a term or a value of an index, and takes some tens of nanoseconds.
constexpr uint64_t kMostSteps = 20'000'000;
constexpr size_t kOperationsAStep = 8;

class Expander {
 public:
  Expander(const Scope& scope, Program& program, Template& forms, const std::vector<Term>& terms,
           Budget& budget)
      : source_(scope.source()), program_(program), forms_(forms), terms_(terms), budget_(budget) {}

  void run() {
    least_ = leastCosts(source_, forms_, terms_);
    try {
      // A rehearsal counts the innermost loops without running them, and so refuses early.
      const Budget before = budget_;
      for (const bool rehearsal : {true, false}) {
        rehearsing_ = rehearsal;
        budget_ = before;
        enter(static_cast<uint32_t>(terms_.size() - 1));
        while (!stack_.empty()) proceed();
        afford(0, 0);
      }
    } catch (const Error& error) {
      std::vector<Diagnostic> diagnostics = error.diagnostics();
      diagnostics[0].message += whereabouts();
      throw Error(error.fault(), std::move(diagnostics));
    }
  }

 private:
  using Op = Program::Op;
  using Type = Program::GateType;

  struct Frame {
    uint32_t term;
    uint32_t next = 0;    // part
    uint32_t values = 0;  // that its parts have left so far
    uint32_t owner = 0;   // the frame that takes its parts' values: itself, unless it repeats them
    size_t start = 0;     // of its steps
    int64_t last = 0;     // value of its index
  };
  std::string whereabouts() const {
    std::string text;
    for (const Frame& frame : stack_) {
      const Term& term = terms_[frame.term];
      if (term.op != Op::Range || forms_.ranges[term.value].condition) continue;
      const Range& range = forms_.ranges[term.value];
      text += Message("{}{} = {}", text.empty() ? " Here " : ", ", range.name,
                      std::to_string(valueOf_.indices[range.slot]))
                  .text();
    }
    return text.empty() ? text : text + ".";
  }

  void afford(double steps, double leaves) const {
    if (budget_.leaves + leaves > limits::kLeaves) {
      source_.refuse(place_, "Written out, the formula is past the limit of 5,000,000 leaves.");
    }
    if (static_cast<double>(budget_.steps) + steps > kMostSteps) {
      source_.refuse(place_, "Writing this out is past the limit of 20,000,000 steps.");
    }
  }

  void charge(double steps, double leaves) {
    if (listing_) leaves = 0;
    afford(steps, leaves);
    budget_.steps += static_cast<uint64_t>(steps);
    budget_.leaves += static_cast<uint32_t>(leaves);
  }

  void chargeNames(uint32_t loop, double times) {
    if (names_.empty()) names_.resize(terms_.size());
    if (names_[loop] == 0) {
      uint64_t slots = uint64_t{1} << slotOf(terms_[loop]);
      for (const Frame& frame : stack_) {
        const Term& term = terms_[frame.term];
        if (term.op == Op::Range || term.op == Op::Dots) slots |= uint64_t{1} << slotOf(term);
      }
      if (!namesEachAnew(forms_, terms_, loop, slots)) names_[loop] = -1;
    }
    if (names_[loop] >= 0) names_[loop] += times;
    if (names_[loop] > limits::kVariables + program_.definitions) source_.refuseVariables(place_);
  }

  int64_t evaluate(const Expression& expression) {
    budget_.steps += expression.steps.size() / kOperationsAStep;
    return valueOf_(expression);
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

  // The last value of a run's index.
  int64_t lengthOf(const Template::Run& run) {
    std::optional<int64_t> length;
    for (const auto& [first, last, step] : run.strides) {
      if (step == 0) continue;
      const int64_t from = evaluate(first);
      const int64_t to = evaluate(last);
      if ((to - from) % step != 0 || (to - from) / step < -1) {
        source_.fail(run.span, {"The dots go from {} in steps of {}, and so never reach {}.",
                                std::to_string(from), std::to_string(step), std::to_string(to)});
      }
      if (length.value_or((to - from) / step) != (to - from) / step) {
        source_.fail(run.span, "The indices around the dots have different distances to go.");
      }
      length = (to - from) / step;
    }
    return length.value_or(0);
  }

  uint32_t slotOf(const Term& term) const {
    return term.op == Op::Dots ? forms_.runs[term.value].slot : forms_.ranges[term.value].slot;
  }

  void enter(uint32_t id) {
    if (++budget_.steps > kMostSteps || budget_.leaves > limits::kLeaves) afford(0, 0);
    if (rehearsing_ && !least_[id].loops) return charge(least_[id].steps - 1, least_[id].leaves);
    for (; terms_[id].op == Op::Range; id = terms_[id].parts[0], ++budget_.steps) {
      const std::optional<Expression>& condition = forms_.ranges[terms_[id].value].condition;
      if (!condition) break;
      if (evaluate(*condition) == 0) return;
    }
    const Term& term = terms_[id];
    if (term.op == Op::Name || term.op == Op::Pattern || term.op == Op::Constant) {
      return leaf(term.op, term.value);
    }
    Frame frame{id, 0, 0, static_cast<uint32_t>(stack_.size()), program_.steps.size()};
    if (term.op == Op::Range || term.op == Op::Dots) {
      int64_t first = 0;
      if (term.op == Op::Dots) {
        const Template::Run& run = forms_.runs[term.value];
        if (term.parts.empty()) source_.fail(run.span, kDotsNeedTerms);
        place_ = run.span;
        first = run.skipsFirst ? 1 : 0;
        frame.last = lengthOf(run);
      } else {
        const Range& range = forms_.ranges[term.value];
        place_ = range.span;
        first = evaluate(range.low);
        frame.last = evaluate(range.high);
      }
      if (first > frame.last) return;
      const auto times = static_cast<double>(frame.last - first + 1);
      const Least each = leastOfParts(least_, term);
      if (rehearsing_ && !each.loops) {
        charge(times * (each.steps - 1), times * each.leaves);
        return chargeNames(id, times);
      }
      afford(times * (each.steps - 1), listing_ ? 0 : times * each.leaves);
      valueOf_.indices[slotOf(term)] = first;
      frame.owner = stack_.back().owner;
    }
    listing_ |= term.op == Op::List;
    stack_.push_back(frame);
  }

  void proceed() {
    Frame& frame = stack_.back();
    const Term& term = terms_[frame.term];
    if (frame.next < term.parts.size()) return enter(term.parts[frame.next++]);
    if (term.op == Op::Range || term.op == Op::Dots) {
      frame.next = 0;
      if (valueOf_.indices[slotOf(term)]++ == frame.last) stack_.pop_back();
      return;
    }
    listing_ &= term.op != Op::List;
    if (!rehearsing_) finish(term, frame);
    stack_.pop_back();
    if (!rehearsing_) yield();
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

  const Source& source_;
  Program& program_;
  Template& forms_;
  const std::vector<Term>& terms_;
  Budget& budget_;
  Evaluator valueOf_{source_};
  std::vector<Least> least_;
  std::vector<double> names_;  // that each innermost loop is sure to make; negative if unknown
  std::vector<Frame> stack_;
  std::vector<uint32_t> open_;  // the quantifiers whose formula is being written
  bool rehearsing_ = false;
  bool listing_ = false;
  Span place_;
};

}  // namespace

void expand(const Scope& scope, Program& program, Template& forms, size_t first, Budget& budget) {
  std::vector<Term> terms = termsOf(program, forms, first);
  program.steps.resize(first);
  if (!forms.runs.empty()) resolveDots(scope, program, forms, terms);
  Expander(scope, program, forms, terms, budget).run();
  forms = {};
}

}  // namespace perebor
