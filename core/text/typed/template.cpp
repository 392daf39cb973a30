#include "text/typed/template.h"

#include <algorithm>

namespace perebor {
namespace {

uint32_t partsOf(const Program& program, const Template& forms, Program::Step step) {
  using Op = Program::Op;
  if (step.op == Op::Gate) return program.gates[step.value].arity;
  if (step.op == Op::List) return forms.lists[step.value].items;
  if (step.op == Op::Binary || step.op == Op::Quantify) return 2;
  return step.op == Op::Not || step.op == Op::Range || step.op == Op::Big ? 1 : 0;
}

bool isArrowChain(const Term& term) {
  return term.op == Program::Op::Binary && static_cast<Symbol>(term.value) == Symbol::Implies;
}

// The slot's bit, if the subscript is one index that is only shifted or stretched.
uint64_t soleIndexOf(const Expression& subscript) {
  using Op = Expression::Op;
  uint64_t slots = 0;
  for (size_t i = 0; i < subscript.steps.size(); ++i) {
    const auto [op, slot, value] = subscript.steps[i];
    const bool stretches = op == Op::Multiply && subscript.steps[i - 1].value != 0 &&
                           subscript.steps[i - 2].op == Op::Index;
    if ((op == Op::Index && slots != 0) || (op > Op::Subtract && !stretches)) return 0;
    if (op == Op::Index) slots = uint64_t{1} << slot;
  }
  return slots;
}

}  // namespace

std::vector<Term> termsOf(const Program& program, const Template& forms, size_t first) {
  using Op = Program::Op;
  std::vector<Term> terms;
  std::vector<uint32_t> stack;
  for (size_t at = first; at < program.steps.size(); ++at) {
    const Program::Step step = program.steps[at];
    const size_t kept = stack.size() - partsOf(program, forms, step);
    Term term{step.op, step.value, {stack.begin() + static_cast<ptrdiff_t>(kept), stack.end()}};
    stack.resize(kept);
    if (step.op == Op::Binary) {
      // Arrows group to the right, so their chains grow backwards and are turned round below.
      if (isArrowChain(term)) std::swap(term.parts[0], term.parts[1]);
      Term& chain = terms[term.parts[0]];
      if (chain.op == Op::Binary && chain.value == step.value && !chain.bracketed) {
        chain.parts.push_back(term.parts[1]);
        term.parts = std::exchange(chain.parts, {});
      }
    }
    term.bracketed = std::binary_search(forms.bracketed.begin(), forms.bracketed.end(), at) ||
                     step.op == Op::Big;
    if (step.op == Op::Big) term.op = Op::Binary;
    stack.push_back(static_cast<uint32_t>(terms.size()));
    terms.push_back(std::move(term));
  }
  for (Term& term : terms) {
    if (isArrowChain(term)) std::reverse(term.parts.begin(), term.parts.end());
  }
  return terms;
}

Least leastOfParts(const std::vector<Least>& least, const Term& term) {
  Least sum;
  for (const uint32_t part : term.parts) {
    sum.steps += least[part].steps;
    sum.leaves += least[part].leaves;
    sum.loops |= least[part].loops;
  }
  return sum;
}

std::vector<Least> leastCosts(const Source& source, const Template& forms,
                              const std::vector<Term>& terms) {
  using Op = Program::Op;
  Evaluator valueOf(source);
  std::vector<Least> least(terms.size());
  for (size_t id = 0; id < terms.size(); ++id) {
    const Term& term = terms[id];
    double times = term.op == Op::Dots || term.op == Op::List ? 0 : 1;
    if (term.op == Op::Range) {
      const Range& range = forms.ranges[term.value];
      const bool fixed = !range.condition && range.low.isFixed() && range.high.isFixed();
      const auto low = fixed ? valueOf.generic(range.low, 0) : std::nullopt;
      const auto high = fixed ? valueOf.generic(range.high, 0) : std::nullopt;
      times = low && high ? std::max(static_cast<double>(*high - *low + 1), 0.0) : 0;
    }
    const Least parts = leastOfParts(least, term);
    const bool leaf = term.op == Op::Name || term.op == Op::Pattern || term.op == Op::Constant;
    if (times > 0)
      least[id] = {std::max(times * (parts.steps - 1), 1.0), leaf ? 1 : times * parts.leaves};
    const bool range = term.op == Op::Range && !forms.ranges[term.value].condition;
    least[id].loops = parts.loops || range || term.op == Op::Dots;
  }
  return least;
}

bool namesEachAnew(const Template& forms, const std::vector<Term>& terms, uint32_t id,
                   uint64_t slots) {
  for (std::vector<uint32_t> stack = terms[id].parts; !stack.empty();) {
    const Term& term = terms[stack.back()];
    stack.pop_back();
    if (term.op == Program::Op::Pattern) {
      uint64_t told = 0;
      for (const Expression& e : forms.patterns[term.value].subscripts) told |= soleIndexOf(e);
      if (told == slots) return true;
    } else if (term.op != Program::Op::Range) {
      stack.insert(stack.end(), term.parts.begin(), term.parts.end());
    }
  }
  return false;
}

}  // namespace perebor
