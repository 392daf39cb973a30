#include "text/indices/scope.h"

namespace perebor {

std::optional<Expression> Scope::find(std::string_view name, Span span) const {
  for (uint32_t slot = depth(); slot-- > 0;) {
    if (indices_[slot] != name) continue;
    awaited_ &= ~(1U << slot);
    return Expression::index(slot, span);
  }
  for (uint32_t slot = 0; slot < parameters.size(); ++slot) {
    if (parameters[slot].name != name) continue;
    return Expression{{{Expression::Op::Parameter, slot, parameters[slot].value}}, span};
  }
  return std::nullopt;
}

uint32_t Scope::open(const std::string& name, Span span) {
  if (depth() == kMostIndices) source_.refuse(span, "Ranges are nested past the limit of 32.");
  indices_.push_back(name);
  everyIndex_.add(name);
  return depth() - 1;
}

void Scope::expectUse(std::string_view name) {
  if (const auto index = find(name, {})) awaited_ |= 1U << index->steps[0].slot;
}

bool Scope::close() {
  indices_.pop_back();
  return (awaited_ >> depth() & 1) == 0;
}

void Scope::rejectUnknown(std::string_view name, Span span) const {
  if (hadIndex(name)) {
    source_.fail(span, {"{} has no value here, outside its range. A big operator takes only the "
                        "next term, so put a longer formula in brackets.",
                        name});
  }
  if (name.size() == 2 && knows(name.substr(0, 1)) && knows(name.substr(1))) {
    source_.fail(span, {"{} needs a * between its letters, or a comma for two subscripts.", name});
  }
  // Five suits maj, and leaves room for the terms that are written before dots.
  const std::string declaration = "param " + std::string(name) + " = 5;\n";
  source_.fail(span,
               {"{} has no value. Declare it before the formula, as in param {} = 5;", name, name},
               {"Declare it with param", {0, 0}, declaration});
}

}  // namespace perebor
