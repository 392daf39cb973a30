// What the parser says when it cannot go on. The notations have had their turn by the time that
// anyone sees this, so a fix is offered only where nothing else can be meant.
#include "text/source/spellings.h"
#include "text/typed/parser.h"

namespace perebor {

// Whether an open bracket holds one kind of operator, so that it hardly closes before the end.
bool Parser::closesAtEnd(Span bracket) const {
  Lexer inside(source_, true);
  inside.seek(bracket.to);
  std::optional<Symbol> kind;
  int depth = 0;
  for (Token token = inside.next(); token.span.from < token_.span.from; token = inside.next()) {
    depth += (token.symbol == Symbol::Open ? 1 : 0) - (token.symbol == Symbol::Close ? 1 : 0);
    if (depth > 0 || !isBinary(token.symbol)) continue;
    if (kind.value_or(token.symbol) != token.symbol) return false;
    kind = token.symbol;
  }
  return true;
}

void Parser::checkArrows(const Pending& earlier, const Pending& later) const {
  if (std::min(earlier.symbol, later.symbol) == Symbol::Implies &&
      std::max(earlier.symbol, later.symbol) == Symbol::ImpliedBy) {
    source_.fail(later.span, "Arrows in both directions need brackets to show their grouping.");
  }
}

void Parser::rejectAsOperand() const {
  const std::string_view here = source_.written(token_.span);
  if (token_.symbol == Symbol::Number) {
    source_.fail(token_.span,
                 {previous_.symbol == Symbol::Iff
                      ? "A formula is true or false, never {}. To count, write exactly(2; a, b, c)."
                      : "{} is neither a constant (0 or 1) nor a name, which starts with a letter.",
                  here});
  }
  const bool afterOperator = isBinary(previous_.symbol) || previous_.symbol == Symbol::Comma;
  if (token_.symbol == Symbol::End || (token_.symbol == Symbol::Close && afterOperator)) {
    // A text that ends inside a bracket was cut short, and the operator is no slip.
    const bool stray = afterOperator && (token_.symbol == Symbol::Close || nesting_ == 0);
    source_.fail(previous_.span,
                 {"A name or a formula is missing after {}.", source_.written(previous_.span)},
                 {stray ? "Remove it" : nullptr, previous_.span, ""});
  }
  const bool doubled = afterOperator && token_.symbol == previous_.symbol;
  source_.fail(token_.span, {"A name or a formula is missing before {}.", here},
               {doubled ? "Remove it" : nullptr, token_.span, ""});
}

void Parser::rejectAsOperator() const {
  const Span span = token_.span;
  switch (token_.symbol) {
    case Symbol::Comma:
      source_.fail(span,
                   "Inside brackets, a comma separates only a gate's arguments. Write & for "
                   "and, or | for or.");
    case Symbol::Dot:
    case Symbol::Semicolon:
      source_.fail(span, {"The formula goes on after this {}.", source_.written(span)});
    case Symbol::Colon:
      source_.fail(span,
                   "A colon follows only a quantifier's variables, or the name at the start "
                   "of a formula.");
    case Symbol::Forall:
    case Symbol::Exists:
      if (token_.text == "#") {
        source_.fail(span, "A comment needs a space after #.", {"Add a space", span, "# "});
      }
      [[fallthrough]];
    default:
      rejectMissingOperator();
  }
}

void Parser::rejectMissingOperator() const {
  const std::string_view before = source_.written(previous_.span);
  if (isWord(before, "gate")) {
    source_.fail(previous_.span,
                 "A table gate has its truth table in square brackets, as in gate[e8](a, b, c).");
  }
  if (previous_.span.to == token_.span.from && previous_.symbol == Symbol::Name &&
      token_.symbol == Symbol::Open) {
    source_.fail(
        previous_.span,
        {"{} is not a gate such as maj or ite, and a variable takes no arguments: this is "
         "propositional logic, with no predicates. For a product, write & before the bracket.",
         before});
  }
  source_.fail(token_.span, {"An operator is missing between {} and {}, such as & or |.", before,
                             source_.written(token_.span)});
}

}  // namespace perebor
