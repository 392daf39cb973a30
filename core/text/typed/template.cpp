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

}  // namespace perebor
