// Lists of variables, after `vars` and after quantifiers.
#include "text/syntax/grammar.h"

namespace perebor::typed {
namespace {

bool atListItem(const Cursor& in) { return in.at(Symbol::Name) || in.at(Symbol::Dots); }

// Passes the names from `token` on, and gives what follows them.
Symbol afterNames(const Context& context, Lexer& ahead, Token token) {
  while (token.symbol == Symbol::Name || token.symbol == Symbol::Comma ||
         token.symbol == Symbol::Dots) {
    if (token.symbol == Symbol::Name && !context.values.empty()) ahead.withSubscripts(token);
    const bool comma = token.symbol == Symbol::Comma;
    token = ahead.next();
    // In a gate, that quantifier starts the next argument.
    if (comma && context.nesting > 0 && isQuantifier(token.symbol)) return Symbol::Comma;
  }
  return token.symbol;
}

// Whether the names from here on run up to a colon, a full stop or another quantifier. If not, the
// formula starts among them.
bool namesEndPrefix(const Cursor& in, bool bracketed) {
  Lexer ahead = in.after();
  const Symbol symbol = afterNames(in.context, ahead, in.token());
  if (symbol == Symbol::Dot) return ahead.next().symbol != Symbol::End;
  return symbol == Symbol::Colon || (bracketed && symbol == Symbol::Close) || isQuantifier(symbol);
}

// After a bound name: the `in 1..n` of someone who takes ∀ for a big operator.
bool rangeFollows(const Cursor& in) {
  Lexer ahead = in.after();
  const Token sign = ahead.next(Mode::Value);
  if (sign.symbol != Symbol::In) return false;
  if (!isWord(sign.text, "in")) return in.after().peek().span.from == sign.span.from;
  const Token next = ahead.next(Mode::Value);
  return next.text == "{" ? ahead.next(Mode::Value).text == "1"
                          : next.symbol == Symbol::Number || in.context.hasValue(next.text);
}

class ListReader {
 public:
  explicit ListReader(Cursor& in) : in_(in) {}

  void item(bool universal) {
    const NodeId item = in_.at(Symbol::Dots) ? readDots(in_) : readName(in_, true);
    if (in_.tree[item].negated) in_.fail(in_.previous().span, "A name in a list has no overline.");
    in_.tree[item].negated = universal && in_.tree[item].form == Form::Name;
    items_.push_back(item);
  }

  // ∀x, y  or  ∀x y:  or  (∀x)  or  ∀(x, y)  or Limboole's #x. Gives whether a mark ends it.
  bool quantifier() {
    const Span start = in_.span();
    bool bracketed = in_.accept(Symbol::Open);
    const bool universal = in_.at(Symbol::Forall);
    const bool limboole = in_.token().text == "#" || in_.token().text == "?";
    in_.advance();
    ++signs_;
    if (in_.at(Symbol::Name) && rangeFollows(in_)) {
      in_.source.fail(
          start,
          {"A quantifier binds variables, not indices. Write {}(i in 1..n: formula){}.",
           universal ? "and" : "or", universal ? ", or put the range after the formula" : ""});
    }
    bracketed = bracketed || in_.accept(Symbol::Open);
    const bool delimited = namesEndPrefix(in_, bracketed);
    for (bool more = true; more;) {
      if (!delimited && !limboole && contains(in_.token().text, ".")) in_.cutAtDot();
      item(universal);
      const bool goesOn = in_.previous().symbol == Symbol::Dots || in_.at(Symbol::Dots);
      more = (in_.accept(Symbol::Comma) || delimited || goesOn) && atListItem(in_);
    }
    if (bracketed && !in_.accept(Symbol::Close)) {
      in_.fail(start, "Only variables stand in a quantifier's brackets, as in ∀(x, y) or (∀x).");
    }
    return in_.accept(Symbol::Colon) || in_.accept(Symbol::Dot);
  }

  NodeId finish(Span start) {
    Tree& tree = in_.tree;
    const NodeId list = tree.add(Form::Variables, in_.since(start));
    if (items_.empty()) return list;
    tree[list].own = Span{tree[items_.front()].own.from, tree[items_.back()].own.to};
    tree.setChildren(list, items_);
    if (!alternates()) return list;
    tree[list].value = kAlternates | (tree[items_.front()].negated ? kFirstUniversal : 0) |
                       (tree[items_.back()].negated ? kLastUniversal : 0);
    for (const NodeId item : items_) tree[item].negated = false;
    return list;
  }

 private:
  // ∃x_1 ∀x_2 … ∀x_n has one family of names, whose quantifiers take turns.
  bool alternates() const {
    const auto stem = [&](NodeId item) {
      const std::string_view name = in_.source.at(in_.tree[item].own);
      return name.substr(0, name.find_first_of("_[0123456789\xe2\xe1"));
    };
    size_t dots = 0;
    for (size_t i = 1; i < items_.size() && signs_ + 1 == items_.size(); ++i) {
      const Node& item = in_.tree[items_[i]];
      if (item.form == Form::Dots && dots == 0) {
        dots = i;
      } else if (!stem(items_[i]).starts_with(stem(items_[0])) ||
                 ((dots == 0 || i > dots + 1) && item.negated == in_.tree[items_[i - 1]].negated)) {
        return false;
      }
    }
    return dots > 1;
  }

  Cursor& in_;
  std::vector<NodeId> items_;
  size_t signs_ = 0;
};

}  // namespace

// (∀x) is a quantifier, and (∀x: x | y) a formula in brackets.
bool atQuantifier(const Cursor& in) {
  if (!in.at(Symbol::Open)) return isQuantifier(in.token().symbol);
  // Most brackets open on a name or a negation, and are not worth a token's look ahead.
  const char32_t after = plainAt(in.source.text(), in.span().to).code;
  if (after == '!' || after == '(' || (after > 'f' && after <= 'z')) return false;
  Lexer ahead = in.after();
  if (!isQuantifier(ahead.next().symbol)) return false;
  const Token first = ahead.next();
  if (first.symbol == Symbol::Name && !contains(first.text, ".") &&
      ahead.peek().symbol == Symbol::Close)
    return true;
  // (∃x x) is a formula too.
  if (first.symbol == Symbol::Name && in.context.values.empty() && ahead.peek().text == first.text)
    return false;
  if (afterNames(in.context, ahead, first) != Symbol::Close) return false;
  const Token next = ahead.next();
  if (!isBinary(next.symbol)) {
    return next.symbol != Symbol::Close && next.symbol != Symbol::End &&
           next.symbol != Symbol::Comma;
  }
  const bool gate = isLetter(characterAt(next.text, 0).code) && ahead.peek().symbol == Symbol::Open;
  return gate || atLimits(in.source.text(), next.span.to);
}

NodeId readQuantifiers(Cursor& in, bool& marked) {
  const Span start = in.span();
  ListReader list(in);
  marked = false;
  while (atQuantifier(in)) {
    marked |= list.quantifier();
    if (in.at(Symbol::Dots)) list.item(false);
  }
  return list.finish(start);
}

NodeId readDeclared(Cursor& in) {
  const Span start = in.span();
  in.advance();
  ListReader list(in);
  for (bool more = in.at(Symbol::Name); more;) {
    list.item(false);
    more = in.accept(Symbol::Comma) || (atListItem(in) && !in.token().startsLine);
  }
  return list.finish(start);
}

}  // namespace perebor::typed
