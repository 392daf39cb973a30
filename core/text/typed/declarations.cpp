#include "text/typed/declarations.h"

#include "support/limits.h"
#include "text/source/unicode.h"

namespace perebor::typed {
namespace {

[[noreturn]] void rejectUndeclared(const Source& source, const Program& program,
                                   const Names::Entry& name, size_t end) {
  const Message message{"{} is not declared with the other variables.", name.spelling};
  const std::string look = lookOf(name.spelling);
  for (const uint32_t index : *program.declared) {
    const std::string& twin = program.names[index].spelling;
    if (lookOf(twin) != look) continue;
    const bool bare = source.at(name.first) == name.spelling;
    source.fail(name.first, message, {bare ? "Write {}" : nullptr, name.first, twin});
  }
  source.fail(name.first, message,
              {"Declare it", {end, end}, (program.declared->empty() ? " " : ", ") + name.spelling});
}

// Moves the prefix to the quantifier over nothing that marks the formula's first operand, if there
// is one and none of the prefix's variables occurs after it.
void narrowPrefix(Program& program) {
  std::vector<uint32_t> binders(program.names.entries.size());
  std::vector<const Program::Quantifier*> around;
  for (size_t at = program.steps.size(); at-- > 0;) {
    for (; !around.empty() && at < around.back()->start; around.pop_back()) {
      for (const Quantified& q : around.back()->bound) --binders[q.var];
    }
    const auto [op, value] = program.steps[at];
    if (op == Program::Op::Quantify && program.quantifiers[value].span.to == 0) {
      program.quantifiers[value].bound = std::exchange(program.prefix, {});
      for (const Quantified& q : program.quantifiers[value].bound)
        program.names[q.var].local = true;
      return;
    }
    if (op == Program::Op::Quantify) {
      around.push_back(&program.quantifiers[value]);
      for (const Quantified& q : around.back()->bound) ++binders[q.var];
    } else if (op == Program::Op::Recall ||
               (op == Program::Op::Name && binders[value] == 0 &&
                (program.names[value].bound || program.names[value].defined))) {
      return;
    }
  }
}

}  // namespace

void declare(const Source& source, Program& program, Form statement, const Node& list,
             const std::vector<Listed>& items) {
  if (statement == Form::Vars && !program.declared) program.declared.emplace();
  if (statement == Form::Quantify) program.quantifiers.push_back({{}, list.own});
  bool universal = (list.value & kFirstUniversal) == 0;
  for (auto [q, span] : items) {
    if (list.value != 0) q.universal = universal = !universal;
    Names::Entry& name = program.names[q.var];
    if (statement == Form::Vars) {
      if (name.declared || name.defined)
        source.fail(span, {"{} is declared twice.", name.spelling});
      name.declared = true;
      program.declared->push_back(q.var);
      continue;
    }
    const bool inner = statement == Form::Quantify;
    if (name.bound && !inner) source.fail(span, {"{} is bound twice.", name.spelling});
    if (name.defined)
      source.fail(span, {"{} names a definition, so it cannot be bound.", name.spelling});
    (inner ? name.local : name.bound) = true;
    (inner ? program.quantifiers.back().bound : program.prefix).push_back(q);
  }
  if (list.value != 0 && !items.empty() && universal != ((list.value & kLastUniversal) != 0)) {
    source.fail(list.own, {"These {} quantifiers alternate, so the last one cannot be {}.",
                           items.size(), universal ? "∃" : "∀"});
  }
}

void beginDefinition(const Source& source, const Program& program, uint32_t name, Span span) {
  const Names::Entry& earlier = program.names[name];
  if (earlier.occurs() || earlier.first.from < span.from) {
    source.fail(span, {earlier.defined ? "{} is already defined on line {}."
                                       : "{} is already a variable on line {}. A definition needs "
                                         "a new name, and comes before its uses.",
                       earlier.spelling, source.lineOf(earlier.first.from)});
  }
}

void endDefinition(const Source& source, Program& program, uint32_t name, Span span) {
  if (program.names[name].occurs()) {
    source.fail(span, {"{} is used in its own definition, and cannot stand for itself.",
                       program.names[name].spelling});
  }
  program.names[name].defined = true;
  program.steps.push_back({Program::Op::Define, name});
}

void settleNames(const Source& source, Program& program, size_t declarationEnd) {
  if (!program.quantifiers.empty()) narrowPrefix(program);
  uint32_t variables = 0;
  for (Names::Entry& name : program.names.entries) {
    name.bound |= name.local;
    if (name.defined || !name.occurs()) continue;
    if (++variables > limits::kVariables) source.refuseVariables(name.first);
    if (program.declared && !name.declared && !name.local)
      rejectUndeclared(source, program, name, declarationEnd);
  }
}

}  // namespace perebor::typed
