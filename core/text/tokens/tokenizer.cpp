#include "text/tokens/tokenizer.h"

#include <algorithm>

#include "text/source/names.h"
#include "text/source/spellings.h"

namespace perebor {
namespace {

using namespace typed;

constexpr const char* kCountingGates = "atleast atmost exactly ";
constexpr const char* kFunctions =
    "maj ite atleast atmost exactly majority equivalent equiv xnor parity exactlyone atmostone "
    "atleastone exactly_one atmost_one atleast_one ";
// These are ordinary names in another case.
constexpr const char* kCapitalFunctions = "If Eq Ne ";

bool namesFunction(std::string_view name) {
  return name.size() > 1 && !isDigit(name.back()) &&
         (listedInAnyCase(kFunctions, name) || listed(kCapitalFunctions, name));
}

}  // namespace

void Tokenizer::run() {
  context_.survey();
  for (size_t last = 0;; last = token_.span.to) {
    before_ = lexer_;
    lexer_.read(token_, Mode::Formula);
    if (token_.symbol == Symbol::Comma || token_.symbol == Symbol::Close) emptySet(last);
    if (token_.symbol == Symbol::End) break;
    add(classify());
  }
  out_.end_ = static_cast<uint32_t>(out_.items_.size());
  add(Role::End);
  // So that a walk up to any token's partner ends.
  for (Tokens::Item& item : out_.items_) item.partner = std::min(item.partner, out_.end_);
  out_.sawLatex_ = lexer_.sawLatex();
  out_.values_ = std::move(scratch_.words);
}

bool Tokenizer::afterOperand() const {
  return last_ == Role::Operand || (last_ >= Role::Prime && last_ <= Role::Close);
}

void Tokenizer::extendTo(size_t end) {
  token_.span.to = end;
  lexer_.seek(end);
}

void Tokenizer::add(Role role) {
  std::vector<Tokens::Item>& items = out_.items_;
  const auto index = static_cast<uint32_t>(items.size());
  if (index > Tokens::kMost) {
    source_.refuse(token_.span, "This notation is read up to the limit of 8,000,000 symbols.");
  }
  if (token_.symbol == Symbol::Name && contains(token_.text, "_")) token_.text = keyOf(token_.text);
  items.push_back({static_cast<uint32_t>(token_.span.from), static_cast<uint32_t>(token_.span.to),
                   out_.spellings_.add(token_.text), UINT32_MAX, token_.symbol, role,
                   token_.startsLine, false, token_.overlined});
  out_.symbols_ |= 1U << static_cast<int>(token_.overlined ? Symbol::Prime : Symbol::End);
  out_.symbols_ |= 1U << static_cast<int>(token_.symbol);
  out_.hasCalls_ |= role == Role::Call;
  last_ = role;
  if (role == Role::Open) open_.push_back(index);
  if (open_.empty()) return;
  if (role == Role::Close) {
    items[index].partner = open_.back();
    items[open_.back()].partner = index;
    open_.pop_back();
  } else if (token_.symbol == Symbol::Comma || role == Role::Preamble) {
    items[open_.back()].hasComma |= role != Role::Preamble;
    // Or(a, b) or or(i in 1..n: …) on a line of its own was taken for an operator.
    Tokens::Item& before = items[open_.back() - (open_.back() > 0 ? 1 : 0)];
    if (before.role == Role::Infix && before.startsLine && isLetter(text_[before.from])) {
      before.role = Role::Call;
    }
  }
}

// The lexer skips {}, as LaTeX does.
void Tokenizer::emptySet(size_t from) {
  if (last_ != Role::Open && last_ != Role::Mark) return;
  const size_t at = text_.substr(0, token_.span.from).find("{}", from);
  if (at == std::string_view::npos) return;
  Token next = std::exchange(token_, {Symbol::Unknown, {at, at + 2}, "∅"});
  add(Role::Unknown);
  token_ = std::move(next);
}

Role Tokenizer::classify() {
  if (const std::optional<Role> role = phrase()) return *role;
  const Symbol symbol = token_.symbol;
  if (symbol == Symbol::Name) return name();
  if (token_.text == "?" && afterOperand()) {
    token_.symbol = Symbol::Unknown;
    return Role::Infix;
  }
  // ForAll([x, y], f) is a function of Z3 and Mathematica.
  if (isQuantifier(symbol))
    return binder() || lexer_.peek().symbol != Symbol::Open ? Role::Binder : Role::Call;
  if (symbol == Symbol::Open) return last_ != Role::Call && binder() ? Role::Binder : Role::Open;
  if (symbol == Symbol::Close) return Role::Close;
  if (symbol == Symbol::Prime) return Role::Prime;
  if (symbol >= Symbol::Comma && symbol <= Symbol::Dot) return Role::Mark;
  if (symbol == Symbol::Dots) out_.indexed_ = true;
  if (symbol == Symbol::Number || symbol == Symbol::Dots) return Role::Operand;
  if (symbol == Symbol::Not || symbol == Symbol::Unknown) return sign();
  const bool big = !afterOperand() || token_.startsLine || token_.text.starts_with("\\big") ||
                   listed("⋀ ⋁ ⨁ ", source_.at(token_.span));
  if (big && symbol <= Symbol::Or && token_.text.size() > 2 && atLimits(text_, token_.span.to) &&
      through(readLimits) != 0) {
    token_.span.to = text_.find_last_not_of(" \r\n", token_.span.to - 1) + 1;
    extendTo(token_.span.to);
    return Role::Big;
  }
  const bool word = isLetter(characterAt(token_.text, 0).code);
  return word && !afterOperand() && lexer_.peek().symbol == Symbol::Open ? Role::Call : Role::Infix;
}

Role Tokenizer::sign() {
  if (token_.text == "\\overline" || token_.text == "\\bar") {
    out_.symbols_ |= 1U << static_cast<int>(Symbol::Prime);
  }
  const std::string_view pair = text_.substr(token_.span.from, 2);
  if (!afterOperand() || !listed(">> << ~^ ~& ~| <> <= >= ", pair)) {
    return token_.symbol == Symbol::Not ? Role::Prefix : Role::Unknown;
  }
  token_.symbol = pair == "~&" ? Symbol::Nand : pair == "~|" ? Symbol::Nor : Symbol::Unknown;
  token_.text = pair;
  extendTo(token_.span.from + 2);
  return Role::Infix;
}

NodeId Tokenizer::through(Reader read) {
  // Each failure costs a pass over the text, for its place.
  constexpr uint32_t kMostFailures = 50;
  if (failures_ == kMostFailures) return 0;
  try {
    context_.nesting = static_cast<uint32_t>(open_.size());
    Cursor in(context_, before_, Mode::Formula);
    const NodeId node = read(in);
    if (node == 0) return 0;
    token_.span.to = in.previous().span.to;
    lexer_ = in.before();
    out_.indexed_ |= context_.indexed;
    return node;
  } catch (const Error&) {
    ++failures_;
    return 0;
  }
}

// A range or a comparison.
std::optional<Role> Tokenizer::phrase() {
  const Symbol before = out_.items_.empty() ? Symbol::End : out_.items_.back().symbol;
  const bool argument =
      !open_.empty() && open_.back() > 0 &&
      (last_ == Role::Open || last_ == Role::Preamble || before == Symbol::Comma) &&
      out_.items_[open_.back() - 1].role >= Role::Call;
  const bool follows = context_.mayFollow && afterOperand() && !isBinary(token_.symbol) &&
                       token_.symbol != Symbol::Close;
  const auto within = [&] {
    return before == Symbol::Not ||
           (last_ == Role::Infix && (before > Symbol::NotIff ||
                                     continuesSum(out_.spellings_[out_.items_.back().spelling])));
  };
  const bool starts =
      (context_.mayCompare || context_.indexed) &&
      (afterOperand() ? token_.startsLine : !within() || token_.symbol == Symbol::Unknown);
  if (argument) context_.bracket = out_.items_[open_.back()].from;
  std::optional<Role> role;
  if (argument && mayStartRange(text_, token_) &&
      through([](Cursor& in) { return atRange(in) ? readRange(in) : 0; }) != 0) {
    role = Role::Preamble;
  } else if (follows && through([](Cursor& in) {
                          return atFollowingRange(in) ? readFollowingRange(in) : 0;
                        }) != 0) {
    role = Role::Range;
  } else if (starts && last_ != Role::Call &&
             !((last_ == Role::Binder || before == Symbol::Dot) &&
               token_.symbol == Symbol::Number && token_.span.from == out_.items_.back().to) &&
             !listedInAnyCase("vars let param ", token_.text) &&
             through([](Cursor& in) { return atComparison(in, true) ? readComparison(in) : 0; }) !=
                 0) {
    role = Role::Operand;
  }
  if (role)
    token_ = {Symbol::Unknown, token_.span, *role == Role::Operand ? "≤" : "∈", false,
              token_.startsLine};
  return role;
}

void Tokenizer::introduce(NodeId list, NameTable& table) {
  for (const NodeId item : scratch_.children(list)) {
    out_.indexed_ |= scratch_[item].form == Form::Dots;
    if (scratch_[item].form != Form::Name) continue;
    for (NameTable* names : {&table, &out_.introduced_})
      names->add(scratch_.names.keys[scratch_[item].value]);
  }
}

bool Tokenizer::binder() {
  const NodeId list = through([](Cursor& in) {
    bool marked = false;
    return atQuantifier(in) ? readQuantifiers(in, marked) : 0;
  });
  if (list == 0) return false;
  token_.symbol = scratch_[scratch_[list].child].negated ? Symbol::Forall : Symbol::Exists;
  introduce(list, out_.bound_);
  // The readers ask which signs a text has, outside (∀x).
  Lexer signs = before_;
  Symbol last = Symbol::End;
  for (Token sign = signs.next(); sign.span.from < token_.span.to; sign = signs.next()) {
    if (isQuantifier(sign.symbol) && last != Symbol::Open) out_.spellings_.add(sign.text);
    last = sign.symbol;
  }
  marked_ = last == Symbol::Colon;
  // After a formula's name, as in f(a) = ∃z …
  const Symbol before = out_.items_.empty() ? Symbol::Colon : out_.items_.back().symbol;
  if (open_.empty() && (before == Symbol::Iff || before == Symbol::Colon))
    introduce(list, out_.leadingBound_);
  return true;
}

bool Tokenizer::statement(std::string_view keyword) {
  const bool vars = isWord(keyword, "vars");
  const bool let = isWord(keyword, "let");
  const NodeId node = through(vars ? readDeclared : let ? readDefined : readParameters);
  if (node == 0 && keyword == "param" &&
      text_.find(';', token_.span.to) != std::string_view::npos) {
    extendTo(text_.find(';', token_.span.to) +
             1);  // the standard reader says what is wrong with it
    return true;
  }
  if (node == 0) return false;
  // Without its semicolon, PARAM n may be a product.
  if (!vars && !let && keyword != "param" && lexer_.peek().symbol == Symbol::Number) {
    lexer_ = before_;
    token_ = lexer_.next();
    return false;
  }
  token_.text = lookOf(keyword);
  if (vars) {
    introduce(node, out_.declared_);
    for (const NodeId item : scratch_.children(node)) {
      if (scratch_[item].form == Form::Dots) out_.declared_ = {};
    }
  } else if (let && scratch_[node].form == Form::Let) {
    out_.introduced_.add(scratch_.names.keys[scratch_[scratch_[node].value].value]);
  } else if (let) {
    for (const NodeId word : scratch_.children(node))
      out_.introduced_.add(scratch_.words[scratch_[word].value]);
  }
  if (!let && lexer_.peek().symbol == Symbol::Semicolon) token_.span.to = lexer_.next().span.to;
  return true;
}

Role Tokenizer::name() {
  const std::string& word = token_.text;
  if (afterOperand() && listedInAnyCase("xnor then else ", word) && !token_.startsLine) {
    if (word.size() == 4 && word != "xnor") token_.text = lookOf(word);
    token_.symbol = Symbol::Unknown;
    return Role::Infix;
  }
  if (!scratch_.functions.empty() && scratch_.functionNames.find(keyOf(word))) {
    token_.symbol = Symbol::Unknown;
    token_.text = "()";  // whatever its name, it is no function of another language
    return Role::Call;
  }
  if (word.size() > 1 && !isDigit(word.back())) {
    if (const std::optional<Role> role = keyword()) return *role;
  }
  // The y of (∀x y) may be one more bound variable.
  if (last_ == Role::Binder && !marked_ && !open_.empty() &&
      open_.back() + 2 == out_.items_.size() && lexer_.peek().symbol == Symbol::Close)
    out_.introduced_.add(keyOf(word));
  if (out_.indexed_ || (out_.read_ && context_.mayFollow)) token_ = lexer_.withSubscripts(token_);
  const auto inside = out_.read_ && hasAt(text_, token_.span.to, "(")
                          ? groupAt(text_, token_.span.to)
                          : std::nullopt;
  if (inside && Lexer(source_, text_, inside->to + 1).next().symbol != Symbol::Iff) {
    token_.text += "_{" + lookOf(source_.at(*inside)) + "}";
    extendTo(inside->to + 1);
  }
  return Role::Operand;
}

std::optional<Role> Tokenizer::keyword() {
  const size_t bracket = token_.text.find('[');
  if (bracket != std::string::npos && token_.text.back() == ']') {
    // Mathematica's Majority[a,b,c] and f[a_,b_] are names with an index to the lexer.
    const std::string stem = token_.text.substr(0, bracket);
    const bool list = contains(token_.text, ",") && (namesFunction(stem) || listed("Σm ΠM ", stem));
    const size_t at = source_.at(token_.span).find('[');
    if ((list || token_.text.ends_with("_]")) && at != std::string_view::npos) {
      token_.text = stem;
      extendTo(token_.span.from + at);
    }
  }
  const std::string word = token_.text;
  const bool gate = namesFunction(word) || isWord(word.substr(0, 5), "gate[");
  if (!gate && !listedInAnyCase("vars let param if ", word)) return std::nullopt;
  const Token next = lexer_.peek();
  if (gate && next.symbol == Symbol::Open && (word != "If" || next.span.from == token_.span.to)) {
    if (!listedInAnyCase(kCountingGates, word)) return Role::Call;
    add(Role::Call);
    token_ = lexer_.next();
    add(Role::Open);
    token_ = {Symbol::Semicolon, {token_.span.to, token_.span.to}, ";"};
    before_ = lexer_;
    through([](Cursor& in) { return atBound(in) ? readBound(in) : 0; });
    return Role::Preamble;
  }
  if (isWord(word, "if")) {
    const bool infix = afterOperand() && !token_.startsLine;
    const bool prefix = next.symbol <= Symbol::Not || next.symbol == Symbol::Open;
    if (!infix && (!prefix || next.symbol == Symbol::End)) return std::nullopt;
    token_.symbol = Symbol::Unknown;
    token_.text = "if";
    return infix ? Role::Infix : Role::Prefix;
  }
  if (gate || next.symbol != Symbol::Name) return std::nullopt;
  return statement(word) ? std::optional(Role::Preamble) : std::nullopt;
}

Tokens::Tokens(const Source& source, bool read) : source_(source.text()), read_(read) {
  Tokenizer(source, *this).run();
}

}  // namespace perebor
