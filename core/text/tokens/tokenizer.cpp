#include "text/tokens/tokenizer.h"

#include "text/indices/scripts.h"
#include "text/source/names.h"
#include "text/source/spellings.h"

namespace perebor {
namespace {

constexpr std::string_view kCountingGates = "atleast atmost exactly ";
constexpr std::string_view kFunctions =
    "maj ite atleast atmost exactly majority equivalent equiv xnor parity ";
// These are ordinary names in another case.
constexpr std::string_view kCapitalFunctions = "If Eq Ne ";

bool namesFunction(std::string_view name) {
  return name.size() > 1 && !isDigit(name.back()) &&
         (listedInAnyCase(kFunctions, name) || listed(kCapitalFunctions, name));
}

}  // namespace

void Tokenizer::run() {
  for (size_t last = 0;; last = token_.span.to) {
    token_ = lexer_.next();
    if (token_.symbol == Symbol::Comma || token_.symbol == Symbol::Close) emptySet(last);
    if (token_.symbol == Symbol::End) break;
    add(classify());
  }
  out_.end_ = static_cast<uint32_t>(out_.items_.size());
  add(Role::End);
  // So that a walk up to any token's partner ends.
  for (Tokens::Item& item : out_.items_) item.partner = std::min(item.partner, out_.end_);
  out_.sawLatex_ = lexer_.sawLatex();
}

bool Tokenizer::afterOperand() const {
  return last_ == Role::Operand || last_ == Role::Prime || last_ == Role::Close;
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
  if (token_.symbol == Symbol::Name) token_.text = keyOf(token_.text);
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
  const Symbol symbol = token_.symbol;
  if (symbol == Symbol::Name) return name();
  if (isQuantifier(symbol)) return quantifier();
  if (symbol == Symbol::Open)
    return last_ != Role::Call && bracketedQuantifier() ? Role::Binder : Role::Open;
  if (symbol == Symbol::Close) return Role::Close;
  if (symbol == Symbol::Prime) return Role::Prime;
  if (symbol >= Symbol::Comma && symbol <= Symbol::Dot) return Role::Mark;
  if (symbol == Symbol::Dots) out_.indexed_ = true;
  if (symbol == Symbol::Number || symbol == Symbol::Dots) return Role::Operand;
  if (symbol == Symbol::Not || symbol == Symbol::Unknown) return sign();
  if (bigOperator()) return Role::Big;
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

bool Tokenizer::bigOperator() {
  if (token_.symbol > Symbol::Or || token_.text.size() < 3) return false;
  if (afterOperand() && !token_.startsLine && !token_.text.starts_with("\\big") &&
      !listed("⋀ ⋁ ⨁ ", source_.at(token_.span))) {
    return false;
  }
  size_t at = token_.span.to;
  for (int part = 0; part < 3; ++part) {
    const size_t start = std::min(text_.find_first_not_of(' ', at), text_.size());
    const std::string_view rest = text_.substr(start);
    if (rest.starts_with("\\limits")) {
      at = start + 7;
    } else if (rest.starts_with('_') || rest.starts_with('^')) {
      const bool group = rest.size() > 1 && (rest[1] == '{' || rest[1] == '(');
      const std::optional<Span> inside = group ? groupAt(text_, start + 1) : std::nullopt;
      at = characterAt(text_, inside ? inside->to : start + 1).end;
      if (inside || !rest.substr(1).starts_with('\\')) continue;
      while (isLetter(characterAt(text_, at).code)) at = characterAt(text_, at).end;
    } else {
      takeScripts(text_, at, fromSubscript);
      takeScripts(text_, at, fromSuperscript);
    }
  }
  if (at == token_.span.to) return false;
  extendTo(at);
  return out_.indexed_ = true;
}

// Takes the text through the next `mark`, if that is near and nothing in `stops` comes first.
bool Tokenizer::through(char mark, std::string_view stops) {
  constexpr size_t kFarthest = 1000;
  const std::string_view near = text_.substr(token_.span.to, kFarthest);
  const size_t at = near.find(mark);
  if (at == std::string_view::npos || near.substr(0, at).find_first_of(stops) < at) return false;
  extendTo(token_.span.to + at + 1);
  return true;
}

Role Tokenizer::name() {
  const std::string& word = token_.text;
  if (afterOperand() && listedInAnyCase("xnor then else ", word) && !token_.startsLine) {
    if (word.size() == 4 && word != "xnor") token_.text = lookOf(word);
    token_.symbol = Symbol::Unknown;
    return Role::Infix;
  }
  if (word.size() > 1 && !isDigit(word.back())) {
    if (const std::optional<Role> role = keyword()) return *role;
  }
  // After a comma, x ∈ {0, 1} is a variable.
  const bool startsArgument =
      last_ == Role::Open || last_ == Role::Preamble ||
      (last_ == Role::Mark && !open_.empty() && text_.substr(token_.span.to).starts_with(" in "));
  if (startsArgument && range()) return Role::Preamble;
  if (out_.indexed_) token_ = lexer_.withSubscripts(token_);
  return Role::Operand;
}

// i in 1..n:
bool Tokenizer::range() {
  const std::string_view rest = text_.substr(token_.span.to, 5);
  if (!rest.starts_with(" in ") && !rest.starts_with(" \\in") && !rest.starts_with(" ∈") &&
      !rest.starts_with("∈")) {
    return false;
  }
  // The lexer skips the domain in x ∈ {0, 1} ∧ y.
  const Symbol next = lexer_.peek().symbol;
  return next != Symbol::Close && !isBinary(next) && through(':') && (out_.indexed_ = true);
}

std::optional<Role> Tokenizer::keyword() {
  const size_t bracket = token_.text.find('[');
  if (bracket != std::string::npos && token_.text.back() == ']') {
    // Mathematica's Majority[a,b,c] and f[a_,b_] are names with an index to the lexer.
    const std::string stem = token_.text.substr(0, bracket);
    const bool list = token_.text.find(',') != std::string::npos &&
                      (namesFunction(stem) || listed("Σm ΠM ", stem));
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
    through(';', ",");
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

Tokens::Tokens(const Source& source) : source_(source.text()) { Tokenizer(source, *this).run(); }

}  // namespace perebor
