// What gives indices their values: i in 1..n in a gate, the limits of a big operator, and the same
// after a formula or in a set. Which words are new indices is settled once the scopes are known.
#include <algorithm>

#include "text/source/spellings.h"
#include "text/syntax/grammar.h"

namespace perebor::typed {
namespace {

enum class Stands : uint8_t { InGate, InScript, InSet, AfterFormula };

// Passes `i in`, `i, j in` or `(u, v) in`. Several names are short, so that arguments are soon
// left.
bool passIndices(Lexer& ahead) {
  constexpr int kMostTogether = 4;
  constexpr int kLongestTuple = 16;
  Token token = ahead.next(Mode::Value);
  const bool tuple = token.symbol == Symbol::Open;
  if (tuple) token = ahead.next(Mode::Value);
  for (int count = 1; token.symbol == Symbol::Name || (tuple && token.symbol == Symbol::Number);
       ++count) {
    const bool isShort = tuple || token.text.size() <= 2;
    const Symbol next = ahead.next(Mode::Value).symbol;
    if (tuple && next == Symbol::Close)
      return count > 1 && ahead.next(Mode::Value).symbol == Symbol::In;
    if (next == Symbol::In) return !tuple && (isShort || count == 1);
    const bool joins =
        next == Symbol::Comma || (!tuple && (next == Symbol::Less || next == Symbol::Unequal));
    if (!joins || !isShort || count == (tuple ? kLongestTuple : kMostTogether)) break;
    token = ahead.next(Mode::Value);
  }
  return false;
}

// Passes `for`, `for all` or ∀.
bool passFor(Lexer& ahead) {
  const Token token = ahead.next(Mode::Value);
  if (token.symbol == Symbol::Forall) return token.text != "#";
  if (!listedInAnyCase("for forall foreach ", token.text)) return false;
  if (listedInAnyCase("all each every any ", ahead.peek(Mode::Value).text)) ahead.next(Mode::Value);
  return true;
}

// Whether a range starts here with no word before it: i ∈ S, i = 1, …, n or 1 ≤ i ≤ n.
bool startsBareRange(const Context& context, Lexer ahead) {
  if (Lexer indices = ahead; passIndices(indices)) {
    const Token first = indices.next(Mode::Value);
    if (first.text == "{" || first.text == "\\{") return indices.next(Mode::Value).text != "0";
    return first.symbol == Symbol::Number || first.text == "[" || context.hasValue(first.text);
  }
  Token tokens[5];
  for (Token& token : tokens) token = ahead.next(Mode::Value);
  const auto isIndex = [&](const Token& token) {
    return token.symbol == Symbol::Name && token.text.size() <= 2 && !isDigit(token.text.back()) &&
           !context.hasValue(token.text);
  };
  if (tokens[0].symbol == Symbol::Number && isIndex(tokens[2])) {
    // 0 ≤ a ≤ 1 may bound a variable.
    const std::string& word = tokens[2].text;
    const auto lowers = [&](const char* mark) {
      return context.source.text().find(mark + word) != std::string_view::npos;
    };
    if (context.tree.names.keys.find(word) && !lowers("_") && !lowers("{") && !lowers("["))
      return false;
    const auto rises = [](const Token& token) {
      return token.symbol == Symbol::Less || token.symbol == Symbol::AtMost;
    };
    return rises(tokens[1]) && (rises(tokens[3]) || tokens[3].symbol == Symbol::Comma ||
                                tokens[3].symbol == Symbol::Unequal);
  }
  if (!isIndex(tokens[0]) || tokens[1].symbol != Symbol::Equal ||
      tokens[2].symbol != Symbol::Number)
    return false;
  return tokens[3].symbol == Symbol::Dots ||
         (tokens[3].symbol == Symbol::Comma &&
          (tokens[4].symbol == Symbol::Dots ||
           (tokens[4].symbol == Symbol::Number && tokens[4].text > "1")));
}

void takeFor(Cursor& in) {
  if (Lexer ahead = in.before(); !passFor(ahead)) return;
  in.advance();
  in.acceptWord("all each every any ");
}

// Whether the rest of a list follows the first value of i = 1, 2, …, n or of i = 1, 2, 3.
bool listGoesOn(const Cursor& in) {
  constexpr int kFarthest = 40;
  if (!in.at(Symbol::Comma)) return false;
  Lexer ahead = in.after();
  bool numbers = true;
  Symbol last = Symbol::Comma;
  for (int left = kFarthest; left > 0; --left) {
    const Token token = ahead.next(Mode::Value);
    const Symbol symbol = token.symbol;
    if (symbol == Symbol::Dots) return true;
    if (symbol == Symbol::Comma && atNextIndex(ahead)) return numbers && last == Symbol::Number;
    if (token.startsLine ||
        (symbol > Symbol::Number && symbol != Symbol::Comma && levelOf(symbol) > Level::Sum) ||
        symbol == Symbol::End) {
      const bool ends = symbol < Symbol::Power ? symbol != Symbol::Open : symbol >= Symbol::If;
      return numbers && last == Symbol::Number && (ends || token.startsLine);
    }
    numbers &= symbol == Symbol::Number || symbol == Symbol::Comma;
    last = symbol;
  }
  return false;
}

// Passes what stands between two items, and gives Comma, If, And, Or or Bar. End ends the header.
Symbol takeJoint(Cursor& in, Stands stands) {
  Symbol joint = in.token().symbol;
  if (stands == Stands::AfterFormula || stands == Stands::InSet) {
    Lexer ahead = joint == Symbol::Comma || joint == Symbol::And ? in.after() : in.before();
    const Token next = ahead.peek(Mode::Value);
    if (Lexer again = ahead; passFor(again) && (!next.startsLine || next.symbol == Symbol::Name)) {
      if (!in.accept(Symbol::Comma)) in.accept(Symbol::And);
      takeFor(in);
      return Symbol::Comma;
    }
    // i = 1, …, m; j = 1, …, n
    if (joint == Symbol::Semicolon && !in.after().peek(Mode::Value).startsLine &&
        startsBareRange(in.context, in.after())) {
      in.advance();
      return Symbol::Comma;
    }
    const bool lineEnds =
        next.startsLine || next.symbol == Symbol::End || next.symbol == Symbol::Break;
    if (stands == Stands::AfterFormula && lineEnds && in.context.nesting == 0 &&
        next.symbol != Symbol::If && (in.token().startsLine || !passIndices(ahead))) {
      return Symbol::End;
    }
  }
  if (joint == Symbol::Break || (stands == Stands::InScript && joint == Symbol::Semicolon) ||
      (stands != Stands::InGate && joint == Symbol::Colon)) {
    joint = Symbol::Comma;
  }
  if (joint != Symbol::Comma && joint != Symbol::If && joint != Symbol::And &&
      joint != Symbol::Or && joint != Symbol::Bar) {
    return Symbol::End;
  }
  in.advance();
  return in.accept(Symbol::If) ? Symbol::If : joint;
}

// `first` is an item that has been read.
NodeId readHeader(Cursor& in, Stands stands, NodeId first = 0) {
  const NodeId header = in.tree.add(Form::Header, in.span());
  NodeId last = 0;
  if (first != 0) in.tree.append(header, last, first);
  for (Symbol joint = Symbol::Comma; joint != Symbol::End; joint = takeJoint(in, stands)) {
    const NodeId item = readValue(in, Level::Not);
    in.tree[item].joint = joint;
    const bool assigns =
        in.tree[item].form == Form::Operation &&
        (in.tree[item].symbol == Symbol::In || in.tree[item].symbol == Symbol::Equal);
    if (assigns && listGoesOn(in)) {
      const NodeId list = in.tree.children(item).back();
      readItems(in, list, in.tree.wrap(list, Form::List));
      in.tree[item].whole.to = in.tree[list].whole.to;
    }
    in.tree.append(header, last, item);
  }
  return header;
}

NodeId rangeOf(Cursor& in, NodeId header, Span span) {
  for (const NodeId item : in.tree.children(header)) {
    const NodeId first = in.tree[item].form == Form::Word ? item : in.tree[item].child;
    for (NodeId link = first; link != 0; link = link == item ? 0 : in.tree[link].next) {
      const Node& node = in.tree[link];
      if (node.form == Form::Word && !in.context.hasValue(in.tree.words[node.value]))
        in.context.values.push_back(node.value);
      for (NodeId part = node.joint == Symbol::End ? node.child : 0; part != 0;
           part = in.tree[part].next) {
        if (in.tree[part].form == Form::Word) in.context.values.push_back(in.tree[part].value);
      }
    }
  }
  constexpr size_t kMostValues = 1000;
  if (in.context.values.size() > kMostValues)
    in.source.refuse(span, "Ranges are nested past the limit of 32.");
  in.context.markNovel();
  in.context.indexed = true;
  const NodeId range = in.tree.add(Form::Range, span);
  in.tree[range].child = header;
  return range;
}

size_t afterSpaces(std::string_view text, size_t at) {
  while (true) {
    const Character next = plainAt(text, at);
    // Word's equation editor puts ▒ before the operand.
    if (next.code == ' ' || next.code == '\n' || next.code == U'▒') {
      at = next.end;
    } else if (hasAt(text, at, "\\limits") || hasAt(text, at, "\\nolimits")) {
      at = text.find('s', at) + 1;
    } else {
      return at;
    }
  }
}

// What a _ or ^ applies to, from `at`, which moves past it. Without brackets, that is one number or
// letter above, and anything up to a space or the ^ below.
Span takeScript(const Cursor& in, size_t& at, bool above) {
  const std::string_view text = in.source.text();
  at = afterSpaces(text, at);
  const Character first = plainAt(text, at);
  if (first.code == '{' || first.code == '(') {
    const std::optional<Span> inside = groupAt(text, at);
    if (!inside) in.source.fail({at, first.end}, "This bracket is never closed.");
    at = plainAt(text, inside->to).end;
    return *inside;
  }
  const size_t from = at;
  if (above) {
    const Token token = Lexer(in.source, text, at).next(Mode::Value);
    const bool whole = !isLetter(first.code) || in.context.hasValue(token.text) ||
                       plainAt(text, token.span.to).code == ' ';
    at = whole && !contains(token.text, "_") ? token.span.to : first.end;
  } else {
    at = std::min(text.find_first_of("^ \n", at), text.size());
  }
  return {from, at};
}

NodeId readScript(Cursor& outer, size_t& at, bool above) {
  const std::string_view text = outer.source.text();
  const size_t from = at;
  const Character mark = plainAt(text, from);
  std::string plain;
  std::optional<Cursor> in;
  if (mark.code == '_' || mark.code == '^') {
    at = mark.end;
    const Span inside = takeScript(outer, at, above);
    in.emplace(outer.context,
               Lexer(outer.source, text.substr(0, inside.to), inside.from, &outer.tree.words),
               Mode::Value);
  } else {
    plain = takeScripts(text, at, above ? fromSuperscript : fromSubscript);
    in.emplace(outer.context, Lexer(outer.source, plain, 0), Mode::Value, Span{from, at});
  }
  const NodeId script =
      above ? readValue(*in, Level::Remainder) : readHeader(*in, Stands::InScript);
  if (!in->at(Symbol::End))
    in->reject(above ? "the end of the superscript" : "the end of the subscript");
  return script;
}

}  // namespace

// It spares most of a large file's arguments a closer one.
bool mayStartRange(std::string_view text, const Token& token) {
  constexpr size_t kNearby = 80;
  if (token.symbol != Symbol::Name && token.symbol != Symbol::Open) return false;
  const auto inName = [](char c) { return isDigit(c) || c == '_' || isAsciiLetter(c); };
  const char* const first = text.data() + token.span.from;
  const char* const end = text.data() + std::min(token.span.from + kNearby + 2, text.size());
  for (const char* at = first + 1; end - at > 2 && *at != '('; ++at) {
    const bool word = (*at | 32) == 'i' && (at[1] | 32) == 'n';
    if (word && !inName(at[-1]) && (!inName(at[2]) || at[-1] == '\\')) return true;
    if (*at == '\xe2' && hasAt(text, at - text.data(), "∈")) return true;
    if (*at == ')' && *first != '(') break;
  }
  return false;
}

bool atRange(const Cursor& in) {
  const std::string_view text = in.source.text();
  if (!mayStartRange(text, in.token())) return false;
  Lexer ahead = in.before();
  if (!passIndices(ahead)) return false;
  // In or(y, i in 1..n: x_i), y is an argument. If its letter comes again, it may be an index.
  if (const std::optional<Span> gate = groupAt(text, in.context.bracket)) {
    const std::string_view rest = in.source.at({in.span().to, std::max(gate->to, in.span().to)});
    if (rest.starts_with(',') && rest.find(in.source.at(in.span())) == std::string_view::npos)
      return false;
  }
  if (in.at(Symbol::Open)) return true;
  // A variable may be followed by ∈ {0, 1}. Only a header goes on to a colon.
  for (const char* part : {"{ \\{ \\lbrace ", "0 ", ", ", "1 ", "} \\} \\rbrace "}) {
    if (!listed(part, ahead.next(Mode::Value).text)) return true;
  }
  Symbol next = ahead.next(Mode::Value).symbol;
  if (next != Symbol::Comma)
    return next == Symbol::Colon || next == Symbol::If || levelOf(next) == Level::Union;
  if (!passIndices(ahead)) return false;
  for (int left = 100, depth = 0; left > 0 && depth >= 0 && next != Symbol::Colon; --left) {
    next = ahead.next(Mode::Value).symbol;
    depth += stepOf(next);
  }
  return next == Symbol::Colon;
}

NodeId readRange(Cursor& in) {
  const Span start = in.span();
  const Mode outer = in.switchTo(Mode::Value);
  const NodeId header = readHeader(in, Stands::InGate);
  if (!in.at(Symbol::Colon)) in.reject("a colon before the formula");
  in.switchTo(outer);
  in.advance();
  const NodeId range = rangeOf(in, header, in.since(start));
  in.tree[range].symbol = Symbol::Colon;
  return range;
}

bool atLimits(std::string_view text, size_t at) {
  const char32_t code = plainAt(text, afterSpaces(text, at)).code;
  return code == '_' || code == '^' || fromSubscript(code) != 0 || fromSuperscript(code) != 0;
}

NodeId readLimits(Cursor& in) {
  const std::string_view text = in.source.text();
  const Span sign = in.span();
  NodeId scripts[2] = {};  // below and above
  size_t at = sign.to;
  while (atLimits(text, at)) {
    const char32_t mark = plainAt(text, afterSpaces(text, at)).code;
    const bool above = mark == '^' || fromSuperscript(mark) != 0;
    if (scripts[above ? 1 : 0] != 0) break;
    at = afterSpaces(text, at);
    scripts[above ? 1 : 0] = readScript(in, at, above);
  }
  const auto [header, top] = scripts;
  if (header == 0) in.source.fail(sign, "A big operator needs its index, as in _{i=1}^{n}.");
  const NodeId range = rangeOf(in, header, {sign.from, at});
  in.tree[range].symbol = Symbol::Power;
  if (top != 0) {
    in.tree[top].joint = Symbol::Power;
    in.tree[top].next = std::exchange(in.tree[header].child, top);
  }
  in.extendTo(afterSpaces(text, at));
  in.advance();
  return range;
}

bool atFollowingRange(const Cursor& in) {
  constexpr int kFarthest = 60;
  if (!in.context.mayFollow) return false;
  Lexer ahead = in.at(Symbol::Comma) ? in.after() : in.before();
  const bool startsLine = ahead.peek(Mode::Value).startsLine;
  const bool mayBeBare = in.context.nesting == 0 && !startsLine;
  if (mayBeBare && startsBareRange(in.context, ahead)) return true;
  if (ahead.peek(Mode::Value).text == "(") ahead.next(Mode::Value);
  if (mayBeBare && startsBareRange(in.context, ahead)) return true;
  if (!passFor(ahead)) return false;
  if (const Symbol first = ahead.peek(Mode::Value).symbol;
      first > Symbol::Number && first != Symbol::Open && first != Symbol::Minus)
    return false;
  // Before anything that a formula has, a range compares. After a comma or a line's end, one that
  // goes on to a colon is a quantifier with its domain.
  bool compares = false;
  bool boolean = true;  // so far it could be ∀x ∈ {0, 1}
  for (int left = kFarthest; left > 0; --left) {
    const Token token = ahead.next(Mode::Value);
    const Symbol symbol = token.symbol;
    if (symbol == Symbol::End || symbol == Symbol::Semicolon || symbol == Symbol::Break ||
        token.startsLine)
      break;
    if (compares && boolean && (startsLine || in.at(Symbol::Comma)) && symbol == Symbol::Close) {
      const Token next = ahead.peek(Mode::Value);
      return next.startsLine || next.symbol == Symbol::End || next.symbol == Symbol::Semicolon;
    }
    if (compares && !listed("{ \\{ 0 , 1 ", token.text)) break;
    boolean &= compares || !isComparison(symbol);
    compares |= levelOf(symbol) == Level::Comparison;
    if (!compares && (isBinary(symbol) || symbol == Symbol::Colon || symbol == Symbol::Dot ||
                      symbol == Symbol::Bar))
      break;
    // ∀x (x = y) is a formula.
    if (symbol == Symbol::Equal && (startsLine || in.at(Symbol::Comma))) {
      const Symbol value = ahead.next(Mode::Value).symbol;
      const Symbol next = ahead.next(Mode::Value).symbol;
      return value <= Symbol::Number && (next == Symbol::Comma || next == Symbol::Dots ||
                                         (next >= Symbol::Plus && next <= Symbol::Minus &&
                                          ahead.next(Mode::Value).symbol == Symbol::Number));
    }
  }
  return compares;
}

NodeId readFollowingRange(Cursor& in) {
  const Span start = in.span();
  const Mode outer = in.switchTo(Mode::Value);
  in.accept(Symbol::Comma);
  Lexer tuple = in.before();
  const bool bracketed = !passIndices(tuple) && in.accept(Symbol::Open);
  takeFor(in);
  const uint32_t lineDepth =
      std::exchange(in.context.lineDepth, in.context.nesting == 0 ? in.context.depth : UINT32_MAX);
  const size_t values = in.context.values.size();
  const NodeId header = readHeader(in, Stands::AfterFormula);
  in.context.lineDepth = lineDepth;
  if (bracketed && !in.accept(Symbol::Close)) in.reject(")");
  in.switchTo(outer);
  const NodeId range = rangeOf(in, header, in.since(start));
  in.context.values.resize(values);
  in.context.constrains = true;
  return range;
}

bool atLeadingRange(const Cursor& in) {
  if (!in.context.mayFollow || !in.atWord("for foreach ")) return false;
  Lexer ahead = in.before();
  return passFor(ahead) && passIndices(ahead);
}

NodeId spliced(const Cursor& in, NodeId argument) {
  const Node& list = in.tree[argument];
  const Node& range = in.tree[list.child];
  if (list.form != Form::Chain || list.negated || range.form != Form::Range || range.next != 0 ||
      range.symbol != Symbol::End || list.whole.to == range.whole.to)
    return argument;
  return in.source.at(list.whole).starts_with('(') ? argument : list.child;
}

bool atNextIndex(Lexer ahead) {
  return ahead.next(Mode::Value).symbol == Symbol::Name &&
         listed("= in ∈ \\in ", ahead.next(Mode::Value).text);
}

NodeId readBuilderHeader(Cursor& in, NodeId first) { return readHeader(in, Stands::InSet, first); }

}  // namespace perebor::typed
