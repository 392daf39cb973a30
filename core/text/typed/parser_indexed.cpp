// The Parser's part in indexed formulas. It leaves a template, which expand() writes out.
#include "text/indices/expression_reader.h"
#include "text/indices/scripts.h"
#include "text/source/names.h"
#include "text/source/spellings.h"
#include "text/typed/parser.h"

namespace perebor {
namespace {

// xi where x_i is meant.
void checkGlued(const Scope& scope, const Token& token) {
  const std::string& name = token.text;
  if (name.size() != 2 || listed("in if ", name) || (name[0] & 0x80) != 0) return;
  const std::optional<Expression> index = scope.find(name.substr(1), token.span);
  if (!index || index->isFixed()) return;
  const std::string meant = {name[0], '_', name[1]};
  scope.source().warn(
      Source::Topic::Doubt, token.span,
      {"{} is one variable, whatever {} is. A subscript needs _.", name, name.substr(1)},
      {token.overlined ? nullptr : "Write {}", token.span, meant});
}

}  // namespace

// Goes on after a stretch that was read by character.
void Parser::resume(size_t offset) {
  lexer_.seek(offset);
  token_.span.to = offset;
  advance();
}

// param n = 8, m = n + 1;
void Parser::parameters() {
  constexpr size_t kMostParameters = 100;
  IndexLexer in(scope_, source_.text(), token_.span.to);
  do {
    const std::string name = in.text();
    const Span span = in.span();
    if (in.kind() != IndexLexer::Kind::Word) in.reject("the name of a parameter");
    if (scope_.knows(name)) source_.fail(span, {"{} is declared twice.", name});
    if (scope_.parameters.size() == kMostParameters) {
      source_.refuse(span, "This is past the limit of 100 parameters.");
    }
    in.advance();
    if (!in.accept("=")) source_.fail(span, {"A parameter needs a value: param {} = 5;", name});
    const Span start = in.span();
    const int64_t written = Evaluator(source_)(ExpressionReader(scope_, in).integer());
    Parameter parameter{name, written, written, start.from, in.since(start).to};
    for (const auto& [given, value] : source_.options().params) {
      if (keyOf(given) == name) parameter.value = value;
    }
    scope_.parameters.push_back(std::move(parameter));
  } while (in.accept(","));
  program_.novel = true;
  namesBeforeParameter_ = program_.names.size();
  const size_t end = scope_.parameters.back().to;
  if (!in.at(";")) {
    source_.fail({scope_.parameters.back().from, end}, "A semicolon is missing after this.",
                 {"Add {}", {end, end}, ";"});
  }
  resume(in.span().to);
}

// The present name, if a subscript of it is to be evaluated. The token then covers all of it.
std::optional<Pattern> Parser::pattern() {
  const bool arithmetic = token_.text.find('{') != std::string::npos;
  if (scope_.empty() && !scope_.hadIndices() && !arithmetic) return std::nullopt;
  if (scope_.knows(keyOf(token_.text))) {
    source_.fail(token_.span, {"{} is a number here, so it cannot be a variable. It can be a "
                               "subscript, as in x_{}.",
                               written(), written()});
  }
  Lexer lexer = lexer_;
  Token whole = lexer.withSubscripts(token_);
  if (const std::optional<Span> arguments = integersAt(scope_, whole.span.to)) {
    whole.text += "_{" + std::string(source_.at(*arguments)) + "}";
    whole.span.to = arguments->to + 1;
    lexer.seek(whole.span.to);
  }
  checkGlued(scope_, token_);
  Pattern pattern = readPattern(scope_, whole.text, whole.span);
  if (!pattern.evaluated && !arithmetic && whole.span.to == token_.span.to) return std::nullopt;
  const std::string_view rest = source_.text().substr(whole.span.to, 2);
  if (rest.size() == 2 && rest[0] == '+' && isDigit(rest[1]) && isLetter(whole.text.back())) {
    source_.fail(whole.span, "Arithmetic in a subscript needs braces: x_{i+1}.");
  }
  if (pattern.sideBySide) sideBySide_.add(pattern.texts[0]);
  lexer_ = lexer;
  token_ = std::move(whole);
  return pattern;
}

void Parser::name() {
  if (std::optional<Pattern> found = token_.symbol == Symbol::Name ? pattern() : std::nullopt) {
    emitForm(Program::Op::Pattern, forms_.patterns, std::move(*found));
    advance();
  } else {
    emit(Program::Op::Name, takeName());
  }
}

void Parser::dots() {
  program_.novel = true;
  emitForm(Program::Op::Dots, forms_.runs, {token_.span, {}});
  advance();
}

// Whether the gate's bound, after the bracket that is the present token, is more than a number.
bool Parser::atBoundExpression() const {
  try {
    Lexer ahead = lexer_;
    const Token first = ahead.next();
    const bool digits = first.text.find_first_not_of("0123456789") == std::string::npos;
    if (digits && ahead.next().symbol == Symbol::Semicolon) return false;
  } catch (const Error&) {
    // Signs such as \lfloor belong to integers alone.
  }
  constexpr int kLongestBound = 200;
  IndexLexer in(scope_, source_.text(), token_.span.to);
  for (int depth = 0, left = kLongestBound; left > 0 && depth >= 0; --left, in.advance()) {
    if (depth == 0 && (in.at(",") || in.at(":") || in.at(";"))) break;
    depth += (in.at("(") ? 1 : 0) - (in.at(")") ? 1 : 0);
    if (depth < 0) return false;
  }
  return in.at(";");
}

// After a bound name: the `in 1..n` of someone who takes ∀ for a big operator.
bool Parser::rangeFollows() const {
  IndexLexer in(scope_, source_.text(), token_.span.to);
  if (!in.accept("in")) return false;
  return in.accept("{") ? in.text() == "1" : in.kind() == IndexLexer::Kind::Number;
}

void Parser::boundExpression() {
  IndexLexer in(scope_, source_.text(), token_.span.to);
  forms_.bounds.resize(program_.gates.size() + 1);
  forms_.bounds.back() = ExpressionReader(scope_, in).integer();
  if (!in.at(";")) in.reject("a semicolon after the gate's number");
  templated_ = true;
  resume(in.span().to);
}

void Parser::openRanges(Header header, Symbol binding) {
  for (Range& range : header.ranges) {
    Pending entry{binding, range.span};
    entry.op = Program::Op::Range;
    entry.value = static_cast<uint32_t>(forms_.ranges.size());
    pending_.push_back(entry);
    forms_.ranges.push_back(std::move(range));
  }
  program_.novel = templated_ = true;
  resume(header.end);
}

// At the start of a gate's argument.
void Parser::openRange() {
  if (token_.symbol != Symbol::Name || !atRange(scope_, token_.span.from)) return;
  // In or(y, i in 1..n: x_i), y is an argument. If its letter comes again, it may be an index.
  if (const std::optional<Span> gate = groupAt(source_.text(), pending_.back().span.from)) {
    const std::string_view rest = source_.at({token_.span.to, std::max(gate->to, token_.span.to)});
    if (rest.starts_with(',') && rest.find(source_.at(token_.span)) == std::string_view::npos)
      return;
  }
  Header header = readHeader(scope_, token_.span.from);
  for (size_t i = 0; i + 1 < header.grouped.size(); ++i) {
    scope_.expectUse(header.grouped[i]);
  }
  openRanges(std::move(header), kScope);
}

bool Parser::openBigOperator() {
  if (token_.symbol < Symbol::And || token_.symbol > Symbol::Or) return false;
  if (!atLimits(source_.text(), token_.span.to)) {
    if (!token_.text.starts_with("\\big")) return false;
    source_.fail(token_.span, "A big operator needs its index, as in _{i=1}^{n}.");
  }
  Pending big{Symbol::Not, token_.span};
  big.op = Program::Op::Big;
  big.value = static_cast<uint32_t>(token_.symbol);
  pending_.push_back(big);
  Header header = readLimits(scope_, token_.span);
  for (const Range& range : header.ranges) bigTerms_.emplace_back(range.name, header.end);
  openRanges(std::move(header), Symbol::Not);
  return true;
}

void Parser::closeRange(const Range& range) {
  if (range.condition) return;
  if (scope_.close()) return;
  source_.fail(range.span, {"{} is read as an index, and is never used. If it is an argument, put "
                            "it in brackets.",
                            range.name});
}

// Names that look like members of a family, and are not.
void Parser::checkFamilies() {
  if (scope_.empty() && !scope_.hadIndices()) return;
  bool warned = false;
  for (size_t index = 0; index < program_.names.size(); ++index) {
    const Program::Name& name = program_.names[index];
    const std::string_view key = program_.keys[static_cast<uint32_t>(index)];
    if (!name.occurs()) continue;
    const size_t digits = key.find_last_not_of("0123456789") + 1;
    if (key.size() > digits + 1 || (digits < key.size() && name.generated)) {
      if (sideBySide_.find(std::string(key.substr(0, digits)) + "_")) {
        source_.warn(Source::Topic::Doubt, name.first,
                     {"{} has one subscript here, and elsewhere two side by side. Put a comma "
                      "between two subscripts, as in p_{1,2}.",
                      source_.at(name.first)});
      }
    }
    for (size_t at = key.find_first_of("_["); at < key.size();) {
      const size_t end = key.find_first_of("_[],", at + 1);
      const std::string_view word = key.substr(at + 1, end - at - 1);
      at = end;
      if (scope_.knows(word) && index < namesBeforeParameter_) {
        source_.fail(name.first, {"{} stands before param {}. Declare the parameter first.",
                                  source_.at(name.first), word});
      }
      if (word.empty() || !scope_.hadIndex(word)) continue;
      // One fix is enough, and finding it takes a pass over the text.
      const Span reach = std::exchange(warned, true) ? Span() : meantReach(word, name.first);
      source_.warn(Source::Topic::Doubt, name.first,
                   {"{} is outside the range of {}, so that letter is part of a name. A big "
                    "operator takes only the next term, and a range only one argument.",
                    source_.at(name.first), word},
                   {reach.to > 0 ? "Put it inside the big operator" : nullptr, reach,
                    "(" + std::string(source_.at(reach)) + ")"});
    }
  }
}

}  // namespace perebor
