// Lists of variables, after `vars` and after quantifiers, in the prefix or inside the formula.
#include <algorithm>

#include "text/typed/parser.h"

namespace perebor {

void Parser::listItem(List& list, bool universal) {
  list.spans.push_back(token_.span);
  if (token_.symbol == Symbol::Dots) {
    list.dotted = true;
    return dots();
  }
  name();
  list.spans.back() = previous_.span;
  if (previous_.overlined) source_.fail(previous_.span, "A name in a list has no overline.");
  if (universal) emit(Program::Op::Not);
}

// Ends a list. ∃x_1 ∀x_2 … ∀x_n has one family of names, whose quantifiers take turns.
void Parser::endList(const List& list) {
  using Op = Program::Op;
  Template::List form{static_cast<uint32_t>(list.spans.size()),
                      {list.spans.front().from, list.spans.back().to}};
  std::vector<bool> universal;
  bool alternates = list.dotted && list.signs + 1 == list.spans.size();
  size_t beforeDots = 0;
  for (size_t at = list.start; at < program_.steps.size() && alternates; ++at) {
    const auto [op, value] = program_.steps[at];
    if (op == Op::Not) {
      universal.back() = true;
    } else if (op == Op::Dots) {
      beforeDots = universal.size();
    } else {
      universal.push_back(false);
    }
  }
  for (size_t i = 1; i < universal.size(); ++i) {
    alternates &= i == beforeDots || universal[i] != universal[i - 1];
  }
  const auto stem = [&](Span span) {
    const std::string_view name = source_.at(span);
    return name.substr(0, name.find_first_of("_[0123456789\xe2\xe1"));
  };
  for (size_t i = 1; i < list.spans.size() && alternates; ++i) {
    alternates = i == beforeDots || stem(list.spans[i]).starts_with(stem(list.spans[0]));
  }
  if (alternates && beforeDots > 1) {
    form.alternation = {universal.front(), universal.back()};
    const auto first = program_.steps.begin() + static_cast<ptrdiff_t>(list.start);
    const auto isNot = [](Program::Step step) { return step.op == Op::Not; };
    program_.steps.erase(std::remove_if(first, program_.steps.end(), isNot), program_.steps.end());
  }
  emitForm(Op::List, forms_.lists, form);
}

// The variables of a list outside the formula, each with its place.
std::vector<std::pair<Quantified, Span>> Parser::takeList(const List& list) {
  std::vector<std::pair<Quantified, Span>> variables;
  if (list.spans.empty()) return variables;
  endList(list);
  expand(scope_, program_, forms_, list.start, budget_);
  templated_ = false;
  const Program::Quantifier& all = program_.quantifiers.back();
  for (const Quantified& q : all.bound) {
    variables.emplace_back(q, list.dotted ? all.span : list.spans[variables.size()]);
  }
  program_.quantifiers.pop_back();
  return variables;
}

void Parser::declaration() {
  advance();
  if (!program_.declared) program_.declared.emplace();
  List list{program_.steps.size()};
  for (bool more = token_.symbol == Symbol::Name; more;) {
    listItem(list, false);
    more = accept(Symbol::Comma) || (atListItem() && !token_.startsLine);
  }
  for (const auto& [q, span] : takeList(list)) {
    Program::Name& name = program_.names[q.var];
    if (name.declared || name.defined) source_.fail(span, {"{} is declared twice.", name.spelling});
    name.declared = true;
    program_.declared->push_back(q.var);
  }
  declarationEnd_ = previous_.span.to;
  endStatement();
}

// Passes the names from `token` on, and gives what follows them.
Symbol Parser::afterNames(Lexer& ahead, Token token) const {
  while (token.symbol == Symbol::Name || token.symbol == Symbol::Comma ||
         token.symbol == Symbol::Dots) {
    if (token.symbol == Symbol::Name && !scope_.empty()) ahead.withSubscripts(token);
    const bool comma = token.symbol == Symbol::Comma;
    token = ahead.next();
    // In a gate, that quantifier starts the next argument.
    if (comma && nesting_ > 0 && isQuantifier(token.symbol)) return Symbol::Comma;
  }
  return token.symbol;
}

// (∀x) is a quantifier, and (∀x: x | y) a formula in brackets.
bool Parser::atQuantifier() const {
  if (token_.symbol != Symbol::Open) return isQuantifier(token_.symbol);
  // Most brackets open on a name or a negation, and are not worth a token's look ahead.
  const char32_t after = plainAt(source_.text(), token_.span.to).code;
  if (after == '!' || after == '(' || (after > 'f' && after <= 'z')) return false;
  Lexer ahead = lexer_;
  if (!isQuantifier(ahead.next().symbol)) return false;
  const Token first = ahead.next();
  // (∃x x) is a formula too.
  if (first.symbol == Symbol::Name && scope_.empty() && ahead.peek().text == first.text)
    return false;
  if (afterNames(ahead, first) != Symbol::Close) return false;
  const Token next = ahead.next();
  if (!isBinary(next.symbol)) {
    return next.symbol != Symbol::Close && next.symbol != Symbol::End &&
           next.symbol != Symbol::Comma;
  }
  const bool gate = isLetter(characterAt(next.text, 0).code) && ahead.peek().symbol == Symbol::Open;
  return gate || atLimits(source_.text(), next.span.to);
}

// Whether the names from here on run up to a colon, a full stop or another quantifier. If not, the
// formula starts among them.
bool Parser::namesEndPrefix(bool bracketed) const {
  Lexer ahead = lexer_;
  const Symbol symbol = afterNames(ahead, token_);
  if (symbol == Symbol::Dot) return ahead.next().symbol != Symbol::End;
  return symbol == Symbol::Colon || (bracketed && symbol == Symbol::Close) || isQuantifier(symbol);
}

// ∀x, y  or  ∀x y:  or  (∀x)  or  ∀(x, y)  or Limboole's #x. Gives whether a mark ends it.
bool Parser::quantifier(List& list) {
  const Span start = token_.span;
  bool bracketed = accept(Symbol::Open);
  const bool universal = token_.symbol == Symbol::Forall;
  const bool limboole = token_.text == "#" || token_.text == "?";
  advance();
  ++list.signs;
  if (token_.symbol == Symbol::Name && rangeFollows()) {
    source_.fail(start, {"A quantifier binds variables, not indices. Write {}(i in 1..n: formula).",
                         universal ? "and" : "or"});
  }
  bracketed = bracketed || accept(Symbol::Open);
  const bool delimited = namesEndPrefix(bracketed);
  for (bool more = true; more;) {
    if (!delimited && !limboole && token_.text.find('.') != std::string::npos) {
      token_ = lexer_.cutAtDot(token_);
    }
    listItem(list, universal);
    const bool goesOn = previous_.symbol == Symbol::Dots || token_.symbol == Symbol::Dots;
    more = (accept(Symbol::Comma) || delimited || goesOn) && atListItem();
  }
  if (bracketed && !accept(Symbol::Close)) {
    source_.fail(start, "Only variables stand in a quantifier's brackets, as in ∀(x, y) or (∀x).");
  }
  return accept(Symbol::Colon) || accept(Symbol::Dot);
}

// Quantifiers in a row. Gives whether a mark follows any, so that they reach as far as they can.
bool Parser::quantifiers(List& list) {
  bool marked = false;
  while (atQuantifier()) {
    marked |= quantifier(list);
    if (token_.symbol == Symbol::Dots) listItem(list, false);
  }
  return marked;
}

void Parser::checkBindable(uint32_t name, Span span) const {
  if (!program_.names[name].defined) return;
  source_.fail(span,
               {"{} names a definition, so it cannot be bound.", program_.names[name].spelling});
}

void Parser::prefix() {
  List list{program_.steps.size()};
  const bool marked = quantifiers(list);
  tightPrefix_ = program_.prefix.empty() && !marked && (token_.symbol != Symbol::Name || atGate());
  for (const auto& [q, span] : takeList(list)) {
    Program::Name& name = program_.names[q.var];
    if (name.bound) source_.fail(span, {"{} is bound twice.", name.spelling});
    checkBindable(q.var, span);
    name.bound = true;
    program_.prefix.push_back(q);
  }
}

// ∃x (…) binds as tightly as not. After a colon or a full stop, or before a bare name, it reaches
// to the end of its bracket.
void Parser::innerQuantifier() {
  Pending entry{Symbol::Not, token_.span};
  List list{program_.steps.size()};
  const bool marked = quantifiers(list);
  endList(list);
  if (marked || (token_.symbol == Symbol::Name && !atGate())) entry.symbol = kScope;
  entry.op = Program::Op::Quantify;
  pending_.push_back(entry);
  program_.novel = nested_ = true;
  program_.bindsTightly |= entry.symbol != kScope;
}

// Puts the formula's first operand under a quantifier over nothing, to find it again after
// expansion.
void Parser::markFirstOperand(size_t first) {
  const auto insert = [&](size_t at, Program::Step step) {
    program_.steps.insert(program_.steps.begin() + static_cast<ptrdiff_t>(at), step);
    for (size_t& end : forms_.bracketed) end += end >= at ? 1 : 0;
  };
  insert(*firstOperandEnd_, {Program::Op::Quantify});
  insert(first, {Program::Op::List, static_cast<uint32_t>(forms_.lists.size())});
  forms_.lists.emplace_back();
  templated_ = true;
}

// A prefix covers the whole formula. But ∀x (…) ↔ ¬∃x (…) is written as in the textbooks, where the
// first quantifier is like the second, and then none of its variables occurs after its bracket.
void Parser::narrowPrefix(size_t first) {
  std::vector<Program::Step>& steps = program_.steps;
  std::vector<uint32_t> binders(program_.names.size());
  std::vector<const Program::Quantifier*> around;
  // Backwards, as far as the first operand.
  size_t at = steps.size();
  while (at-- > first) {
    for (; !around.empty() && at < around.back()->start; around.pop_back()) {
      for (const Quantified& q : around.back()->bound) --binders[q.var];
    }
    const auto [op, value] = steps[at];
    if (op == Program::Op::Quantify && program_.quantifiers[value].span.to == 0) break;
    if (op == Program::Op::Quantify) {
      around.push_back(&program_.quantifiers[value]);
      for (const Quantified& q : around.back()->bound) ++binders[q.var];
    } else if (op == Program::Op::Name && binders[value] == 0 &&
               (program_.names[value].bound || program_.names[value].defined)) {
      return;
    }
  }
  program_.quantifiers[steps[at].value].bound = std::exchange(program_.prefix, {});
}

}  // namespace perebor
