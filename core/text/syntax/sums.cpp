// Sums of literals, compared with a number. Their arithmetic is that of values.
#include <algorithm>

#include "text/source/names.h"
#include "text/source/spellings.h"
#include "text/syntax/advice.h"
#include "text/syntax/grammar.h"

namespace perebor::typed {
namespace {

// Where the sign of a sum ends, if `token` starts one: ∑_{i=1}^n, \sum, or sum(…).
std::optional<size_t> sumSignEnd(const Source& source, const Token& token, Lexer after) {
  const std::string_view text = source.text();
  if (token.symbol == Symbol::Unknown && listed("∑ \\sum ", token.text)) return token.span.to;
  if (token.symbol != Symbol::Name) return std::nullopt;
  if (listed("sum Sum SUM Σ ", token.text) && hasAt(text, token.span.to, "(")) return token.span.to;
  for (const std::string_view sign : {"Σ", "\\Sigma", "sum"}) {
    if (!source.at(token.span).starts_with(sign) || !atLimits(text, token.span.from + sign.size()))
      continue;
    const std::string name = after.withSubscripts(token).text;
    for (const char* part : {"=", "<", "∈", "≤", "\\in", "\\le", " in "}) {
      if (name.find(part) != std::string::npos) return token.span.from + sign.size();
    }
  }
  return std::nullopt;
}

// What the arithmetic from the cursor on shows, as far as it goes outside brackets.
struct Stretch {
  bool compares = false;
  bool certain = false;  // it cannot be a formula, in any notation
  Symbol end = Symbol::End;
  bool sum = false;  // it has the sign of one, where the look ended
};

Stretch stretchAt(const Cursor& in, Lexer ahead, size_t lasting = SIZE_MAX) {
  constexpr uint32_t kShallow = 4;
  Stretch stretch;
  bool number = false;
  bool ordered = false;
  bool adds = false;
  bool atMost = false;
  bool afterOperand = false;
  bool afterValue = false;
  bool glued = false;  // a formula's name goes on through a hyphen
  Token last;
  while (true) {
    Token token = ahead.next(Mode::Sum);
    const Symbol symbol = stretch.end = token.symbol;
    const bool touches = token.span.from == last.span.to;
    if (afterOperand && token.startsLine && symbol != Symbol::Plus && !isComparison(symbol)) break;
    if (sumSignEnd(in.source, token, ahead)) return {true, true, Symbol::Close, true};
    if (afterOperand && symbol == Symbol::Number) break;
    bool value = false;
    bool group = false;  // of values, as in (n + 1) / 2
    if (symbol == Symbol::Name || symbol == Symbol::Number) {
      if (isWord(token.text, "param")) return {};
      if (afterOperand && isWord(token.text, "for"))
        return {stretch.compares, stretch.certain || atMost || (ordered && number), Symbol::Close};
      value = !glued &&
              (symbol == Symbol::Name
                   ? in.context.hasValue(keyOf(token.text), last.span.to == 0 ? SIZE_MAX : lasting)
                   : token.text != "0" && token.text != "1");
      number |= (symbol == Symbol::Number && !glued) || !in.context.arguments.empty();
    } else if (symbol == Symbol::Open) {
      const bool shallow = in.context.nesting < kShallow;
      const auto inside =
          groupAt(ahead.text(), token.span.to - 1, shallow ? ahead.text().size() : 500);
      if (!inside) break;
      // The (1 - x) of an integer program.
      Lexer within = ahead;
      stretch.certain |= hasAt(ahead.text(), inside->from, "1") &&
                         within.next(Mode::Sum).text == "1" &&
                         within.next(Mode::Sum).symbol == Symbol::Minus;
      token.span.to = plainAt(ahead.text(), inside->to).end;
      group = in.context.indexed && holdsValues(in, *inside);
      ahead.seek(token.span.to);
    } else if (isComparison(symbol)) {
      // F = Σm(1, 3) names a formula, and p > q and p <= q may be arrows.
      if (symbol == Symbol::Equal && !adds && !number && !stretch.certain) break;
      stretch.compares = true;
      ordered |= symbol < Symbol::Equal;
      atMost |= symbol == Symbol::AtMost;
      stretch.certain |= atMost && !in.context.hasArrow &&
                         (adds || (in.context.indexed && in.context.nesting > 0));
      stretch.certain |= symbol < Symbol::Equal && !listed("<= > ", token.text);
    } else if (symbol == Symbol::Minus) {
      stretch.certain |=
          afterOperand && (!touches || plainAt(ahead.text(), token.span.to).code == ' ');
    } else if (stretch.compares && !afterOperand &&
               (symbol == Symbol::Bar || listed(R"(\frac \min \max )", token.text))) {
      return {true, true, symbol};
    } else {
      const bool gate = !afterOperand && isLetter(token.text[0]) &&
                        ahead.peek().symbol == Symbol::Open && !isQuantifier(symbol);
      const bool scales = afterValue && symbol >= Symbol::Power && symbol <= Symbol::Mod;
      if (!gate && !scales && symbol != Symbol::Plus && symbol != Symbol::Times &&
          symbol != Symbol::Not && symbol != Symbol::Prime && symbol != Symbol::Dots)
        break;
    }
    stretch.certain |= value;
    adds |= symbol == Symbol::Plus || symbol == Symbol::Minus;
    glued = symbol == Symbol::Minus && touches &&
            (glued || last.symbol == Symbol::Name || last.symbol == Symbol::Number);
    afterValue = value || group;
    afterOperand = symbol <= Symbol::Number || symbol == Symbol::Open || symbol == Symbol::Prime;
    last = std::move(token);
  }
  stretch.certain |=
      (ordered && (number || in.context.constrains)) || (atMost && stretch.end == Symbol::Forall);
  return stretch;
}

// sum(a, b) = a ^ b names a formula, and so does sum(a, b) = 1 if nothing else follows.
bool namesFormula(const Cursor& in) {
  if (!in.atWord("sum σ Σ ") || in.context.nesting > 0 || in.context.constrains) return false;
  Lexer ahead = in.after();
  Token token = ahead.next();
  if (token.symbol != Symbol::Open) return false;
  do {
    token = ahead.next();
  } while (token.symbol == Symbol::Name || token.symbol == Symbol::Comma ||
           token.symbol == Symbol::Dots);
  if (token.symbol != Symbol::Close || !listed("= := ≡ ", ahead.next().text)) return false;
  token = ahead.next(Mode::Sum);
  if (token.symbol != Symbol::Number)
    return !in.context.hasValue(token.text) && token.text != in.token().text;
  return listed("0 1 ", token.text) && ahead.next().symbol == Symbol::End;
}

// Whether only arithmetic stands between here and the end of the bracket or argument.
bool isArithmetic(const Cursor& in, const Lexer& from) {
  const Stretch stretch = stretchAt(in, from);
  return (stretch.end == Symbol::Close || stretch.end == Symbol::Comma) &&
         (!stretch.compares || stretch.sum);
}

NodeId readLiteral(Cursor& in, NodeId (*read)(Cursor&)) {
  in.switchTo(Mode::Formula);
  const NodeId formula = read(in);
  in.switchTo(Mode::Sum);
  return formula;
}

NodeId readSummand(Cursor& in) {
  return isArithmetic(in, in.before()) ? readValue(in, Level::Sum) : readLiteral(in, readFormula);
}

// Gives `range` its term, and ends its words.
NodeId closeRange(Cursor& in, NodeId range, NodeId term, size_t values) {
  NodeId last = in.tree[range].child;
  in.tree.append(range, last, term);
  in.context.values.resize(values);
  return range;
}

// ∑ takes one product, and sum(…) its arguments as a gate does.
NodeId readSum(Cursor& in) {
  in.extendTo(*sumSignEnd(in.source, in.token(), in.after()));
  const NodeId sum = in.tree.add(Form::Sum, in.span());
  const size_t values = in.context.values.size();
  const bool pastSign = std::exchange(in.context.pastSign, false);
  NodeId last = 0;
  if (atLimits(in.source.text(), in.span().to)) {
    const NodeId range = readLimits(in);
    in.tree.append(sum, last, closeRange(in, range, readValue(in, Level::Product), values));
  } else {
    if (in.after().peek().symbol != Symbol::Open) rejectSign(in.source, in.token());
    in.advance();
    const Span bracket = in.span();
    ++in.context.nesting;
    do {
      in.advance();
      in.context.bracket = bracket.from;
      NodeId range = atRange(in) ? readRange(in) : 0;
      const NodeId term = spliced(in, readSummand(in));
      if (range == 0 && atFollowingRange(in)) range = readFollowingRange(in);
      in.tree.append(sum, last, range == 0 ? term : closeRange(in, range, term, values));
    } while (in.at(Symbol::Comma));
    --in.context.nesting;
    if (!in.accept(Symbol::Close)) in.reject("a comma or the end of the sum");
  }
  in.context.pastSign = pastSign;
  return sum;
}

// In a definition's sum, an argument is a number if it is a coefficient or the bound.
bool atValue(const Cursor& in) {
  const std::string key = keyOf(in.token().text);
  const Token next = in.after().peek(Mode::Sum);
  if (in.context.hasValue(key) || (listed("abs min max floor ceil ", key) && next.text == "("))
    return true;
  const std::vector<uint32_t>& arguments = in.context.arguments;
  const std::optional<uint32_t> word = in.tree.words.find(key);
  if (!word || std::find(arguments.begin(), arguments.end(), *word) == arguments.end())
    return false;
  return in.context.pastSign || next.symbol == Symbol::Times ||
         (next.symbol == Symbol::Name && !next.startsLine && !isWord(next.text, "for"));
}

// A comparison with no sum in it is likelier something else.
void judgeSides(Cursor& in, NodeId comparison, Span sign) {
  const Tree& tree = in.tree;
  const std::vector<NodeId> nodes = tree.preorder(comparison);
  // (1 = 2) has numbered variables.
  if (std::none_of(nodes.begin(), nodes.end(), [&](NodeId id) {
        return tree[id].form == Form::Name || tree[id].form == Form::Word ||
               tree[id].form == Form::Call;
      })) {
    in.source.fail(tree[comparison].whole, "This compares nothing but numbers.");
  }
  const Node& left = tree[tree[comparison].child];
  const Node& right = tree[left.next];
  if (left.form == Form::Name && right.form == Form::Number && right.joint >= Symbol::Equal &&
      !listed("0 1 ", tree.words[right.value]))
    in.source.fail(right.own, {kNeverANumber, tree.words[right.value]});
  in.context.adds |= std::any_of(nodes.begin(), nodes.end(), [&](NodeId id) {
    return tree[id].form == Form::Sum || levelOf(tree[id].joint) == Level::Sum ||
           (tree[id].form == Form::Number && tree.words[tree[id].value] != "-1");
  });
  in.context.adds |= std::exchange(in.context.ordered, sign).to > 0;
}

}  // namespace

bool atSum(const Cursor& in) { return sumSignEnd(in.source, in.token(), in.after()).has_value(); }

bool continuesSum(std::string_view sign) {
  return listed(R"(+ ^ * · \cdot \ast )", sign) || listed(kEquationSigns, sign);
}

bool atComparison(const Cursor& in, bool startsFormula, size_t lasting) {
  if (!in.context.mayCompare && in.context.values.empty()) return false;
  // After these, the stretch has been looked at from its start.
  const Token& previous = in.previous();
  const bool within = previous.symbol == Symbol::Not || previous.symbol == Symbol::Close ||
                      continuesSum(previous.text);
  if (startsFormula ? namesFormula(in) : within && !atSum(in)) return false;
  if (in.at(Symbol::Not) && in.token().text != "-") {
    Lexer ahead = in.after();
    const Token next = ahead.next();
    if (sumSignEnd(in.source, next, ahead)) return false;
  }
  const Stretch stretch = stretchAt(in, in.before(), lasting);
  return stretch.compares && stretch.certain;
}

NodeId readComparison(Cursor& in) {
  const Span start = in.span();
  const NodeId comparison = in.tree.add(Form::Comparison, start);
  const bool pastSign = std::exchange(in.context.pastSign, false);
  in.switchTo(Mode::Sum);
  NodeId last = 0;
  in.tree.append(comparison, last, readValue(in, Level::Sum));
  if (!isComparison(in.token().symbol)) {
    in.source.fail(in.since(start),
                   "A sum is compared with a number, as in sum(i in 1..n: x_i) <= 1.");
  }
  const Span firstSign = in.span();
  for (Symbol sign = in.token().symbol; isComparison(sign); sign = in.token().symbol) {
    in.context.pastSign = in.tree[last].form != Form::Number;
    in.advance();
    in.tree.append(comparison, last, readValue(in, Level::Sum));
    in.tree[last].joint = sign;
  }
  in.switchTo(Mode::Formula);
  in.context.pastSign = pastSign;
  in.context.markNovel();
  in.context.constrains = true;
  in.tree[comparison].bracketed = true;
  judgeSides(in, comparison, firstSign);
  return comparison;
}

NodeId readTerm(Cursor& in) {
  if (atSum(in)) return readSum(in);
  if (in.at(Symbol::Dots)) return readDots(in);
  if (in.at(Symbol::Name) && atValue(in)) return 0;
  if (in.at(Symbol::Name) && !atGate(in) && !atCall(in)) {
    const NodeId name = readName(in);
    while (in.accept(Symbol::Prime)) in.tree[name].negated = !in.tree[name].negated;
    if (in.at(Symbol::Power) && in.touches()) {
      in.defer(in.span(), kNoSuperscript);
      in.advance();
      readValue(in, Level::Operand);
    }
    return name;
  }
  if (in.accept(Symbol::Not)) {
    const NodeId term = readValue(in, Level::Operand);
    in.tree[term].negated = !in.tree[term].negated;
    return term;
  }
  const bool bracket =
      in.at(Symbol::Open) && !listed("f c ", std::string(1, bracketOf(in.token().text)));
  if (!bracket || !isArithmetic(in, in.after())) {
    return bracket || in.at(Symbol::Name) || isBinary(in.token().symbol)
               ? readLiteral(in, readOperand)
               : 0;
  }
  in.advance();
  ++in.context.nesting;
  const NodeId inside = readValue(in, Level::Sum);
  --in.context.nesting;
  if (!in.accept(Symbol::Close)) in.reject("a closing bracket");
  in.tree[inside].bracketed = true;
  return inside;
}

}  // namespace perebor::typed
