// Integers, conditions, tuples and sets, by precedence climbing to a small fixed depth.
#include "text/source/spellings.h"
#include "text/syntax/advice.h"
#include "text/syntax/grammar.h"

namespace perebor::typed {
namespace {

NodeId numberAt(Cursor& in, Span span, const char* digits) {
  return in.tree.add(Form::Number, span, in.tree.words.add(digits));
}

NodeId operation(Cursor& in, NodeId left, Symbol sign, NodeId right) {
  const NodeId node = in.tree.add(Form::Operation, in.tree[left].whole, 0, sign);
  in.tree[right].joint = sign;
  NodeId last = 0;
  in.tree.append(node, last, left);
  in.tree.append(node, last, right);
  return node;
}

NodeId applied(Cursor& in, const char* function, NodeId argument) {
  in.tree.wrap(argument, Form::Apply, in.tree.words.add(function));
  return argument;
}

bool atBracket(const Cursor& in, char bracket) {
  return in.at(Symbol::Open) && bracketOf(in.token().text) == bracket;
}

// A tuple, a set, or a value in brackets.
NodeId readList(Cursor& in) {
  if (!in.at(Symbol::Open)) in.reject("a bracket");
  const char bracket = bracketOf(in.token().text);
  const NodeId list = in.tree.add(Form::List, in.span(), bracket);
  in.advance();
  if (bracket != '{' || !in.at(Symbol::Close)) readItems(in, list, 0);
  const NodeId first = in.tree[list].child;
  if (bracket == '{' && first != 0 && in.tree[first].next == 0 &&
      (in.accept(Symbol::Colon) || in.accept(Symbol::Bar) || in.acceptWord("for "))) {
    // In {i in S : i > 1} the first item is part of the header.
    const bool filters =
        in.tree[first].form == Form::Operation && in.tree[first].symbol == Symbol::In;
    const NodeId header = readBuilderHeader(in, filters ? first : 0);
    in.tree[list].form = Form::Builder;
    in.tree[list].child = header;
    in.tree[header].next = filters ? 0 : first;
  }
  if (!in.at(Symbol::Close) || bracketOf(in.token().text) != bracket) in.reject(closerOf(bracket));
  in.advance();
  return bracket == 'f' || bracket == 'c' ? applied(in, bracket == 'f' ? "floor" : "ceil",
                                                    in.tree[first].next == 0 ? first : list)
                                          : list;
}

NodeId readPrimary(Cursor& in) {
  const Span span = in.span();
  const std::string text = in.token().text;
  if (in.at(Symbol::Open)) return readList(in);
  if (listed(R"(abs min max \min \max floor ceil )", text) &&
      in.after().peek(Mode::Value).symbol == Symbol::Open && !in.context.hasValue(text)) {
    in.advance();
    const NodeId call = readList(in);
    in.tree[call].form = Form::Apply;
    in.tree[call].value = in.tree.words.add(text.substr(text[0] == '\\' ? 1 : 0));
    return call;
  }
  if (in.accept(Symbol::Name)) return in.tree.add(Form::Word, span, in.tree.words.add(text));
  if (in.accept(Symbol::Number)) return numberAt(in, span, text.c_str());
  if (in.accept(Symbol::Bar)) {
    const NodeId inside = readValue(in, Level::Union);
    if (!in.accept(Symbol::Bar)) in.reject("|");
    return applied(in, "abs", inside);
  }
  const bool fraction = listed(R"(\frac \tfrac \dfrac )", text);
  if (!fraction && !listed(R"(∅ \emptyset \varnothing )", text))
    in.reject("a number, an index or a parameter");
  in.advance();
  if (!fraction) return in.tree.add(Form::List, span, '{');
  const NodeId numerator = readList(in);
  return operation(in, numerator, Symbol::Over, readList(in));
}

// With its sign and its exponent.
NodeId readFactor(Cursor& in) {
  const Deeper deeper(in);
  Span start = in.span();
  NodeId factor = 0;
  if (in.accept(Symbol::Minus)) {
    factor = readFactor(in);
    factor = operation(in, factor, Symbol::Times, numberAt(in, start, "-1"));
  } else {
    in.accept(Symbol::Plus);
    if (in.mode() == Mode::Sum) factor = readTerm(in);
    if (factor == 0) {
      const Mode outer = in.switchTo(Mode::Value);
      start.from = std::min(start.from, in.span().from);  // a sum skips {}, and a value does not
      factor = readPrimary(in);
      in.switchTo(outer);
    }
    if (in.accept(Symbol::Power)) factor = operation(in, factor, Symbol::Power, readFactor(in));
  }
  in.tree[factor].whole = in.since(start);
  return factor;
}

// The (3) at the end of a line would be a factor of the number before it.
void checkLabel(const Cursor& in) {
  if (in.touches() || in.token().text != "(" || in.context.nesting > 0) return;
  Lexer ahead = in.after();
  const Symbol inside = ahead.next(Mode::Value).symbol;
  const Token close = ahead.next(Mode::Value);
  if (inside > Symbol::Number || close.symbol != Symbol::Close) return;
  const Token next = ahead.next();
  if (!next.startsLine && next.symbol != Symbol::End) return;
  const Span label{in.span().from, close.span.to};
  in.defer(label,
           {"{} may be a label or a factor. Remove it, or write * before it.", in.source.at(label)},
           {inside == Symbol::Number ? "Remove it" : nullptr, label, ""});
}

// 2n, (i - 1)n and 3 ¬x are products.
bool atFactor(const Cursor& in) {
  const std::string& text = in.token().text;
  if (in.mode() == Mode::Sum) {
    const bool name = in.at(Symbol::Name) && !atFollowingRange(in);
    return !in.token().startsLine && (name || in.at(Symbol::Not) ||
                                      (in.at(Symbol::Open) && !atFollowingRange(in)) || atSum(in));
  }
  if (!in.at(Symbol::Name)) return atBracket(in, '(');
  const bool letter = characterAt(text, 0).end == text.size();
  const bool nextLine = in.token().startsLine && in.context.depth == 0;
  return in.touches() || (letter && !nextLine) || in.tree.words.find(text);
}

// The infix operator at the cursor, and whether it is written.
std::pair<Symbol, bool> operatorAt(const Cursor& in) {
  const Symbol symbol = in.token().symbol;
  // Outside brackets, a line's end is that of a following range, and a minus after it a not.
  const bool outermost = in.context.depth == in.context.lineDepth;
  if (in.token().startsLine &&
      (in.mode() == Mode::Sum ? symbol == Symbol::Minus && in.context.nesting == 0 : outermost)) {
    return {Symbol::End, false};
  }
  if (symbol == Symbol::Open && (in.mode() == Mode::Sum || outermost)) checkLabel(in);
  if (in.mode() == Mode::Value) {
    if (symbol == Symbol::Not && in.after().peek(Mode::Value).symbol == Symbol::In)
      return {Symbol::NotIn, true};
    if (in.atWord("union ")) return {Symbol::Union, true};
    if (in.atWord("intersect intersection inter ")) return {Symbol::Intersection, true};
    if (in.atWord("minus diff setminus without ")) return {Symbol::Difference, true};
    if (in.atWord("to ")) return {Symbol::Dots, true};
  }
  return atFactor(in) ? std::pair(Symbol::Times, false) : std::pair(symbol, true);
}

// The operators of one level from the cursor on, with `left` before them.
NodeId readOperation(Cursor& in, NodeId left, Level level) {
  const NodeId node = in.tree.add(Form::Operation, in.span(), 0, operatorAt(in).first);
  NodeId last = 0;
  in.tree.append(node, last, left);
  while (true) {
    const auto [sign, written] = operatorAt(in);
    if (levelOf(sign) != level) return node;
    if (sign == Symbol::NotIn) in.accept(Symbol::Not);
    if (written) in.advance();
    const auto tighter = static_cast<Level>(static_cast<int>(level) - 1);
    const NodeId right = readValue(in, sign == Symbol::Remainder ? Level::Operand : tighter);
    in.tree[right].joint = sign;
    in.tree.append(node, last, right);
  }
}

NodeId readNegation(Cursor& in) {
  const Span start = in.span();
  bool negated = false;
  while (in.accept(Symbol::Not)) negated = !negated;
  const NodeId condition = applied(in, negated ? "not" : "holds", readValue(in, Level::Comparison));
  in.tree[condition].whole = in.since(start);
  return condition;
}

// Up to `loosest`, but for dots if they are `listed` among the items of a set.
NodeId readOperators(Cursor& in, Level loosest, bool listed) {
  const bool negation = loosest >= Level::Not && in.at(Symbol::Not);
  NodeId left = negation ? readNegation(in) : readFactor(in);
  for (Level done = negation ? Level::Not : Level::Operand;;) {
    const bool parity = in.mode() == Mode::Value && in.atWord("odd even is ");
    const Level level = parity ? Level::Comparison : levelOf(operatorAt(in).first);
    const bool foreign = level == Level::Xor || (level == Level::Interval && listed);
    if (level > loosest || level <= done || foreign) return left;
    done = level;
    if (parity) {
      in.acceptWord("is ");
      const NodeId remainder = numberAt(in, in.span(), in.atWord("odd ") ? "1" : "0");
      left = operation(in, left, Symbol::Mod, numberAt(in, in.span(), "2"));
      left = operation(in, left, Symbol::Equal, remainder);
      if (!in.acceptWord("odd even ")) in.reject("odd or even");
    } else if (level == Level::Interval) {
      readItems(in, left, in.tree.wrap(left, Form::List));
    } else {
      left = readOperation(in, left, level);
    }
  }
}

// In round brackets, | is or.
NodeId readItem(Cursor& in, char bracket) {
  if (bracket == 0) return readValue(in, Level::Remainder);
  const NodeId first = readOperators(in, Level::Or, bracket != '(');
  if (bracket != '(' || !in.at(Symbol::Bar)) return first;
  for (NodeId last = in.tree.wrap(first, Form::Operation, 0, Symbol::Or); in.accept(Symbol::Bar);) {
    const NodeId next = readValue(in, Level::Or);
    in.tree[next].joint = Symbol::Or;
    in.tree.append(first, last, next);
  }
  return first;
}

}  // namespace

Deeper::Deeper(Cursor& in) : depth(in.context.depth) {
  constexpr uint32_t kDeepest = 64;
  if (depth == kDeepest)
    in.source.refuse(in.span(), "This expression is nested past the limit of 64.");
  ++depth;
}

NodeId readValue(Cursor& in, Level loosest) { return readOperators(in, loosest, false); }

void readItems(Cursor& in, NodeId list, NodeId last) {
  const auto bracket = static_cast<char>(in.tree[list].value);
  const auto atDots = [&] { return in.at(Symbol::Dots) || in.atWord("to "); };
  const auto ends = [&] { return bracket == 0 && in.at(Symbol::Comma) && atNextIndex(in.after()); };
  while (last == 0 || atDots() || (!ends() && in.accept(Symbol::Comma))) {
    const bool dots = last != 0 && atDots();
    if (dots) {
      // Dots between commas may fall, and 1..n never does.
      const NodeId mark = in.tree.add(Form::Dots, in.span(), 0, in.previous().symbol);
      in.tree.append(list, last, mark);
      in.advance();
      in.accept(Symbol::Comma);
    }
    in.tree.append(list, last, readItem(in, bracket));
    if (dots && bracket == 0) return;
  }
}

}  // namespace perebor::typed
