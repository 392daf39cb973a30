// What introduces names: vars, let, param and the quantifiers. Each becomes one token.
#include "text/source/names.h"
#include "text/tokens/tokenizer.h"

namespace perebor {

bool Tokenizer::statement(std::string_view keyword) {
  Lexer ahead = lexer_;
  Token last = ahead.next();
  if (isWord(keyword, "vars")) {
    bool whole = true;
    while (last.symbol == Symbol::Name || last.symbol == Symbol::Comma ||
           last.symbol == Symbol::Dots) {
      whole &= last.symbol != Symbol::Dots;
      if (last.symbol == Symbol::Name) {
        out_.declared_.add(keyOf(last.text));
        out_.introduced_.add(keyOf(last.text));
      }
      token_.span.to = last.span.to;
      last = ahead.next();
    }
    if (!whole) out_.declared_ = {};
    extendTo(last.symbol == Symbol::Semicolon ? last.span.to : token_.span.to);
    token_.text = "vars";
    return true;
  }
  const Token sign = ahead.next();
  if (sign.symbol != Symbol::Iff && sign.symbol != Symbol::Colon) return false;
  if (isWord(keyword, "param")) {
    return (through(';') || through('\n')) && (out_.indexed_ = true);
  }
  out_.introduced_.add(keyOf(last.text));
  extendTo(sign.span.to);
  token_.text = "let";
  return true;
}

bool Tokenizer::bracketedQuantifier() {
  const char32_t first = plainAt(text_, token_.span.to).code;
  if (first == '(' || (isLetter(first) && (first | 32) != 'f' && (first | 32) != 'e')) return false;
  Lexer ahead = lexer_;
  if (!isQuantifier(ahead.next().symbol)) return false;
  const Token end = afterNames(ahead);
  if (end.symbol != Symbol::Close) return false;
  bindNames(lexer_.next().symbol, true);
  return true;
}

Token Tokenizer::afterNames(Lexer& ahead) {
  Token token = ahead.next();
  while (token.symbol == Symbol::Name || token.symbol == Symbol::Comma ||
         token.symbol == Symbol::Dots) {
    token = ahead.next();
  }
  return token;
}

Role Tokenizer::quantifier() {
  if (token_.text == "?" && afterOperand()) {
    token_.symbol = Symbol::Unknown;
    return Role::Infix;
  }
  Lexer ahead = lexer_;
  const bool bracketed = ahead.next().symbol == Symbol::Open;
  // ForAll([x, y], f) is a function of Z3 and Mathematica.
  if (bracketed && afterNames(ahead).symbol != Symbol::Close) return Role::Call;
  if (bracketed) lexer_.next();
  bindNames(token_.symbol, bracketed);
  return Role::Binder;
}

// As far as the parser takes the names after a quantifier.
void Tokenizer::bindNames(Symbol quantifier, bool bracketed) {
  Lexer ahead = lexer_;
  const Symbol end = afterNames(ahead).symbol;
  const bool delimited = end == Symbol::Colon || end == Symbol::Close || isQuantifier(end) ||
                         (end == Symbol::Dot && ahead.next().symbol != Symbol::End);
  const bool limboole = token_.text == "#" || token_.text == "?";
  token_.symbol = quantifier;
  for (bool wanted = true;;) {
    ahead = lexer_;
    Token next = ahead.next();
    const bool variable = next.symbol == Symbol::Name || next.symbol == Symbol::Dots;
    const bool closes = next.symbol == Symbol::Colon || next.symbol == Symbol::Dot;
    if (variable && (wanted || delimited)) {
      if (!delimited && !limboole && next.text.find('.') != std::string::npos) {
        next = ahead.cutAtDot(next);
      }
      for (NameTable* table : {&out_.introduced_, &out_.bound_}) table->add(keyOf(next.text));
      if (binderCanLead()) out_.leadingBound_.add(keyOf(next.text));
    } else if (bracketed && next.symbol == Symbol::Close) {
      bracketed = false;
    } else if (next.symbol != Symbol::Comma && !closes) {
      return;
    }
    wanted = next.symbol == Symbol::Comma;
    token_.span.to = next.span.to;
    lexer_ = ahead;
    if (closes) return;
  }
}

// After a formula's name, as in f(a) = ∃z …, or after another such quantifier.
bool Tokenizer::binderCanLead() {
  if (last_ == Role::Binder) return leading_;
  const Symbol before = out_.items_.empty() ? Symbol::Colon : out_.items_.back().symbol;
  return leading_ = open_.empty() && (before == Symbol::Iff || before == Symbol::Colon);
}

}  // namespace perebor
