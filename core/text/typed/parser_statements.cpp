#include "support/limits.h"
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

// `vars`, `let` and `param` are keywords only where a name could not stand.
bool Parser::atKeyword(std::string_view word) const {
  if (token_.symbol != Symbol::Name || !isWord(token_.text, word)) return false;
  const Symbol next = lexer_.peek().symbol;
  return next == Symbol::Name || (word == "vars" && next == Symbol::Semicolon);
}

uint32_t Parser::takeName() {
  if (token_.symbol != Symbol::Name) {
    source_.fail(token_.span, {"A name is missing after {}.", source_.at(previous_.span)});
  }
  const uint32_t index = program_.intern(source_, token_.text, token_.span);
  advance();
  return index;
}

void Parser::endStatement() {
  if (accept(Symbol::Semicolon)) return;
  const size_t end = previous_.span.to;
  source_.fail(previous_.span, "A semicolon is missing after this.", {"Add {}", {end, end}, ";"});
}

void Parser::definition() {
  advance();
  const size_t known = program_.names.size();
  if (const std::optional<Pattern> indexed = pattern()) {
    Evaluator valueOf(source_);
    token_.text = indexed->spelled(source_, valueOf);
  }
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
  ++program_.definitions;
  if (!accept(Symbol::Iff) && !accept(Symbol::Colon)) {
    source_.fail(name.span, {"A definition reads: let {} = formula;", name.text});
  }
  expression(false);
  if (program_.names[index].occurs()) {
    source_.fail(name.span, {"{} is used in its own definition.", name.text});
  }
  program_.names[index].defined = true;
  emit(Program::Op::Define, index);
  if (token_.symbol != Symbol::Semicolon && token_.symbol != Symbol::End && !token_.startsLine) {
    rejectAsOperator();
  }
  endStatement();
}

Program Parser::run() {
  advance();
  while (true) {
    if (atKeyword("vars")) {
      declaration();
    } else if (atKeyword("let")) {
      definition();
    } else if (atKeyword("param")) {
      parameters();
    } else if (atQuantifier()) {
      prefix();
    } else {
      break;
    }
  }
  if (token_.symbol == Symbol::End) source_.fail(previous_.span, "There is no formula.");

  expression(true);
  // A statement of a program, or a sentence, may end in its own mark.
  const bool mark = token_.symbol >= Symbol::Comma && token_.symbol <= Symbol::Dot;
  if (mark && lexer_.peek().symbol == Symbol::End) advance();
  if (token_.symbol != Symbol::End) rejectAsOperator();

  if (program_.names.size() - program_.definitions > limits::kVariables) {
    source_.refuseVariables(program_.names.back().first);
  }
  checkFamilies();
  for (Program::Name& name : program_.names) {
    name.bound |= name.local;
    if (!program_.declared || name.declared || name.defined || name.local || !name.occurs())
      continue;
    rejectUndeclared(name);
  }
  program_.parameters = std::move(scope_.parameters);
  return std::move(program_);
}

Program parse(Source& source) { return Parser(source).run(); }

}  // namespace perebor
