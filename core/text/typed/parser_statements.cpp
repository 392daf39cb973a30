#include "support/limits.h"
#include "text/source/names.h"
#include "text/typed/parser.h"

namespace perebor {

void Parser::advance() {
  previous_ = std::move(token_);
  token_ = lexer_.next();
}

bool Parser::accept(Symbol symbol) {
  if (token_.symbol != symbol) return false;
  advance();
  return true;
}

// `vars` and `let` are keywords only where a name could not stand.
bool Parser::atKeyword(std::string_view word) const {
  if (token_.symbol != Symbol::Name || !isWord(token_.text, word)) return false;
  const Symbol next = lexer_.peek().symbol;
  return next == Symbol::Name || (word == "vars" && next == Symbol::Semicolon);
}

uint32_t Parser::takeName() {
  if (token_.symbol != Symbol::Name) {
    source_.fail(token_.span, {"A name is missing after {}.", source_.at(previous_.span)});
  }
  if (token_.text.find('{') != std::string::npos) {
    source_.fail(token_.span, "A subscript holds only letters, digits and commas.");
  }
  const uint32_t index = program_.keys.add(keyOf(token_.text));
  if (index == program_.names.size()) {
    // The name of a definition is given back below.
    if (++variables_ > limits::kVariables + 1) source_.refuseVariables(token_.span);
    program_.names.push_back({token_.text, token_.span});
  }
  advance();
  return index;
}

void Parser::endStatement() {
  if (accept(Symbol::Semicolon)) return;
  const size_t end = previous_.span.to;
  source_.fail(previous_.span, "A semicolon is missing after this.", {"Add {}", {end, end}, ";"});
}

void Parser::declaration() {
  advance();
  if (!program_.declared) program_.declared.emplace();
  for (bool more = token_.symbol == Symbol::Name; more;) {
    const uint32_t index = takeName();
    Program::Name& name = program_.names[index];
    if (previous_.overlined) source_.fail(previous_.span, "A declared name has no overline.");
    if (name.declared || name.defined) {
      source_.fail(previous_.span, {"{} is declared twice.", name.spelling});
    }
    name.declared = true;
    program_.declared->push_back(index);
    more = accept(Symbol::Comma) || (token_.symbol == Symbol::Name && !token_.startsLine);
  }
  declarationEnd_ = previous_.span.to;
  endStatement();
}

void Parser::definition() {
  advance();
  const size_t known = program_.names.size();
  const uint32_t index = takeName();
  const Token name = previous_;
  if (name.overlined) source_.fail(name.span, "A defined name has no overline.");
  if (index < known) {
    const Program::Name& earlier = program_.names[index];
    source_.fail(name.span, {earlier.defined ? "{} is already defined on line {}."
                                             : "{} is already a variable on line {}. A definition "
                                               "needs a new name, and comes before its uses.",
                             name.text, source_.lineOf(earlier.first.from)});
  }
  --variables_;
  if (!accept(Symbol::Iff) && !accept(Symbol::Colon)) {
    source_.fail(name.span, {"A definition reads: let {} = formula;", name.text});
  }
  expression();
  if (program_.names[index].uses > 0) {
    source_.fail(name.span, {"{} is used in its own definition.", name.text});
  }
  program_.names[index].defined = true;
  emit(Program::Op::Define, index);
  if (token_.symbol != Symbol::Semicolon && token_.symbol != Symbol::End && !token_.startsLine) {
    rejectAsOperator();
  }
  endStatement();
}

bool Parser::atQuantifier() const {
  return isQuantifier(token_.symbol) ||
         (token_.symbol == Symbol::Open && isQuantifier(lexer_.peek().symbol));
}

// Whether the names from here on run up to a colon, a full stop or another quantifier. If not, the
// formula starts among them.
bool Parser::namesEndPrefix() const {
  Lexer ahead = lexer_;
  Symbol symbol = token_.symbol;
  while (symbol == Symbol::Name || symbol == Symbol::Comma) symbol = ahead.next().symbol;
  if (symbol == Symbol::Dot) return ahead.next().symbol != Symbol::End;
  return symbol == Symbol::Colon || symbol == Symbol::Close || isQuantifier(symbol);
}

void Parser::bind(bool universal) {
  const uint32_t index = takeName();
  Program::Name& name = program_.names[index];
  if (previous_.overlined) source_.fail(previous_.span, "A bound name has no overline.");
  if (name.bound) source_.fail(previous_.span, {"{} is bound twice.", name.spelling});
  if (name.defined) {
    source_.fail(previous_.span, {"{} names a definition, so it cannot be bound.", name.spelling});
  }
  name.bound = true;
  program_.prefix.push_back({index, universal});
}

// ∀x, y  or  ∀x y:  or  (∀x)  or  ∀(x, y)  or Limboole's #x.
void Parser::quantifier() {
  const Span start = token_.span;
  bool bracketed = accept(Symbol::Open);
  const bool universal = token_.symbol == Symbol::Forall;
  const bool limboole = token_.text == "#" || token_.text == "?";
  advance();
  bracketed = bracketed || accept(Symbol::Open);
  const bool delimited = namesEndPrefix();
  bool more = true;
  while (more) {
    if (!delimited && !limboole && token_.text.find('.') != std::string::npos) {
      token_ = lexer_.cutAtDot(token_);
    }
    bind(universal);
    more = (accept(Symbol::Comma) || delimited) && token_.symbol == Symbol::Name;
  }
  if (bracketed && !accept(Symbol::Close)) {
    source_.fail(start,
                 "Quantifiers stand before the whole formula, outside every bracket, as in "
                 "forall x exists y: (x <-> y).");
  }
  if (!accept(Symbol::Colon)) accept(Symbol::Dot);
}

Program Parser::run() {
  advance();
  while (true) {
    if (atKeyword("vars")) {
      declaration();
    } else if (atKeyword("let")) {
      definition();
    } else if (atQuantifier()) {
      quantifier();
    } else {
      break;
    }
  }
  if (token_.symbol == Symbol::End) source_.fail(previous_.span, "There is no formula.");
  const size_t firstStep = program_.steps.size();
  if (token_.symbol == Symbol::Name) {
    const Token next = lexer_.peek();
    if (next.text == "=") equation_ = {token_.span.from, next.span.to};
  }
  expression();
  // A statement of a program, or a sentence, may end in its own mark.
  const bool mark = token_.symbol >= Symbol::Comma && token_.symbol <= Symbol::Dot;
  if (mark && lexer_.peek().symbol == Symbol::End) advance();
  if (token_.symbol != Symbol::End) rejectAsOperator();

  if (variables_ > limits::kVariables) source_.refuseVariables(program_.names.back().first);
  for (const Program::Name& name : program_.names) {
    if (!program_.declared || name.declared || name.defined) continue;
    const std::string addition = (program_.declared->empty() ? " " : ", ") + name.spelling;
    source_.fail(name.first, {"{} is not declared after vars.", name.spelling},
                 {"Declare it", {declarationEnd_, declarationEnd_}, addition});
  }
  if (equation_) checkEquation(program_.names[program_.steps[firstStep].value]);
  checkLatexSigns();
  return std::move(program_);
}

Program parse(Source& source) { return Parser(source).run(); }

}  // namespace perebor
