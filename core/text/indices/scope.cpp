#include "text/indices/scope.h"

#include <algorithm>

#include "text/source/unicode.h"

namespace perebor::typed {

uint32_t Scope::lookUp(std::string_view name, uint32_t from) const {
  while (from != 0 && bindings[from].name != name) from = bindings[from].outer;
  return from;
}

Expression Scope::use(std::string_view name, Span span) {
  if (!knows(name)) rejectUnknown(name, span);
  Binding& binding = bindings[lookUp(name, innermost)];
  if (binding.sort == Binding::Sort::Formula) {
    source.fail(span,
                {"{} stands for a formula in this definition, so it cannot be a value too.", name});
  }
  ++binding.uses;
  return {{binding.step}, span};
}

uint32_t Scope::open(const std::string& name, Span span, Binding::Sort sort, NodeId owner) {
  const Expression::Step outer = bindings[innermost].step;
  const uint32_t slot = outer.op == Expression::Op::Index ? outer.slot + 1 : 0;
  if (slot == kMostIndices) source.refuse(span, "Ranges are nested past the limit of 32.");
  bindings.push_back({name, span, sort, {Expression::Op::Index, slot}, innermost, owner});
  innermost = static_cast<uint32_t>(bindings.size() - 1);
  if (owner != 0 && sort <= Binding::Sort::Any) everyIndex_.add(name);
  return slot;
}

void Scope::declare(const std::string& name, Span span, int64_t value, bool braced) {
  if (knows(name)) source.fail(span, {"{} is declared twice.", name});
  const Binding::Sort sort = isInteger(value) ? Binding::Sort::Integer : Binding::Sort::Any;
  bindings.push_back(
      {name, span, sort, {Expression::Op::Parameter, parameters_++, value}, innermost});
  bindings.back().braced = braced;
  innermost = static_cast<uint32_t>(bindings.size() - 1);
}

void Scope::doubtParameter(Span span, std::string_view name, Span reach,
                           const char* message) const {
  constexpr size_t kMostSideBySide = 4;
  const std::string_view text = source.at(reach);
  const char* letter = "klmrstuvwhgq";
  while (*letter != 0 && text.find(*letter) != std::string_view::npos) ++letter;
  std::string renamed(text);
  for (size_t at = 0, end = 0; name.size() == 1 && at < text.size(); at = end + 1) {
    for (end = at; end < text.size() && isAsciiLetter(text[end]);) ++end;
    const std::string_view before = text.substr(0, at);
    const bool below = before.ends_with('_') || before.ends_with("_{");
    const bool stem = hasAt(text, end, "_") || hasAt(text, end, "[");
    if (end - at > (below ? kMostSideBySide : stem ? 0 : 1)) continue;
    std::replace(&renamed[at], &renamed[end], name[0], *letter);
  }
  source.warn(
      Source::Topic::Doubt, span, {message, name},
      {*letter != 0 && renamed != text ? "Give it a letter of its own" : nullptr, reach, renamed});
}

void Scope::rejectUnknown(std::string_view name, Span span, bool set) const {
  if (hadIndex(name)) {
    source.fail(span, {"{} has no value here, outside its range. A big operator takes only the "
                       "next term, so put a longer formula in brackets.",
                       name});
  }
  if (name.size() == 2 && knows(name.substr(0, 1)) && knows(name.substr(1))) {
    source.fail(span, {"{} needs a * between its letters, or a comma for two subscripts.", name});
  }
  if (contains(name, "_") && knows(name.substr(name.find('_') + 1))) {
    source.fail(span, {"{} has no value, since a parameter takes no index. Put the values into a "
                       "set, and let a range run over it.",
                       name});
  }
  if (set && hasAt(source.text(), span.to, "("))
    source.fail(
        span, {"{} has no value, and a set takes no arguments. Write a condition with if.", name});
  const char* value = set ? "1..5" : "5";
  // Five suits maj, and leaves room for the terms that are written before dots.
  const std::string declaration = "param " + std::string(name) + " = " + value + ";\n";
  source.fail(
      span,
      {"{} has no value. Declare it before the formula, as in param {} = {};", name, name, value},
      {name.size() > 2 && valueOf.objects.hasWords() ? nullptr : kDeclareIt, {0, 0}, declaration});
}

}  // namespace perebor::typed
