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

// Whether the rest of the text closes a bracket that is open now.
bool Parser::closesLater() const {
  Lexer rest(source_, true);
  rest.seek(token_.span.to);
  int depth = 0;
  for (Token token = rest.next(); token.symbol != Symbol::End && depth >= 0; token = rest.next()) {
    depth += (token.symbol == Symbol::Open ? 1 : 0) - (token.symbol == Symbol::Close ? 1 : 0);
  }
  return depth < 0;
}

// The terms after a big operator, through the last one with its index, if `name` is among them.
Span Parser::meantReach(std::string_view index, Span name) const {
  Span reach;
  for (const auto& [own, start] : bigTerms_) {
    if (own == index && start < name.from) reach.from = start;
  }
  Lexer in(source_, true);
  in.seek(reach.from);
  int depth = 0;
  bool indexed = false;  // the present term
  for (Token token = in.next(); reach.from > 0 && token.symbol != Symbol::End; token = in.next()) {
    depth += (token.symbol == Symbol::Open ? 1 : 0) - (token.symbol == Symbol::Close ? 1 : 0);
    const bool big = isBinary(token.symbol) && atLimits(source_.text(), token.span.to);
    const bool ends = token.symbol > Symbol::Close || (big && token.span.from > name.from);
    if (depth < 0 || (depth == 0 && ends)) break;
    if (depth == 0 && isBinary(token.symbol)) indexed = false;
    indexed |= token.text.find(index, token.text.find_first_of("_[")) != std::string::npos;
    if (depth == 0 && indexed) reach.to = token.span.to;
  }
  return reach.to >= name.to ? reach : Span();
}

void Parser::rejectUndeclared(const Program::Name& name) const {
  const Message message{"{} is not declared with the other variables.", name.spelling};
  const std::string look = lookOf(name.spelling);
  for (const uint32_t index : *program_.declared) {
    const std::string& twin = program_.names[index].spelling;
    if (lookOf(twin) != look) continue;
    const bool bare = source_.at(name.first) == name.spelling;
    source_.fail(name.first, message, {bare ? "Write {}" : nullptr, name.first, twin});
  }
  source_.fail(name.first, message,
               {"Declare it",
                {declarationEnd_, declarationEnd_},
                (program_.declared->empty() ? " " : ", ") + name.spelling});
}

void Parser::checkArrows(const Pending& earlier, const Pending& later) const {
  if (std::min(earlier.symbol, later.symbol) == Symbol::Implies &&
      std::max(earlier.symbol, later.symbol) == Symbol::ImpliedBy) {
    source_.fail(later.span, "Arrows in both directions need brackets to show their grouping.");
  }
}

void Parser::rejectAsOperand() const {
  const std::string_view here = source_.written(token_.span);
  if (previous_.text == "^" && previous_.span.to == token_.span.from && lexer_.sawLatex()) {
    source_.fail(previous_.span, "A superscript is not read, since ^ is xor. Write a subscript.");
  }
  if (token_.symbol == Symbol::Number) {
    source_.fail(
        token_.span,
        {previous_.symbol == Symbol::Iff
             ? "A formula is true or false, never {}. To count, write exactly(2; a, b, c), "
               "and for a parameter, param n = 2;"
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
  const bool ranges = previous_.symbol == Symbol::Dots || listed("in for ", token_.text) ||
                      listed("bigand bigor sum all any ", before);
  if (ranges && source_.text().find("..") != std::string_view::npos) {
    source_.fail(token_.span, "A range stands inside a gate, as in and(i in 1..n: x_i).");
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
