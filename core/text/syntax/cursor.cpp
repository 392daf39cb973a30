#include "text/syntax/cursor.h"

#include <algorithm>

#include "text/source/spellings.h"
#include "text/syntax/advice.h"

namespace perebor::typed {

void Context::survey() {
  const std::string_view text = source.text();
  bool equals = false;
  bool arithmetic = false;
  for (const char *start = text.data(), *at = start, *end = at + text.size(); at != end; ++at) {
    const auto has = [&](std::string_view part) {
      return text.substr(at - start).starts_with(part);
    };
    const char before = at == start ? '\n' : at[-1];
    switch (*at) {
      case 'f':
      case 'F':
        mayFollow |= isWord(text.substr(at - start, 3), "for");
        break;
      case 's':
      case 'S':
        mayCompare |= isWord(text.substr(at - start, 3), "sum") || has("Sigma");
        break;
      case '<':
        mayCompare |= !has("<->") && !has("<=>");
        break;
      case '>':
        mayCompare |= before != '-' && before != '=';
        break;
      case '\\':
        mayCompare |= (has("\\le") && !has("\\left")) || has("\\ge") || has("\\lt") || has("\\gt");
        mayFollow |= has("\\in") || has("\\dots") || has("\\ldots") || has("\\cdots");
        equals |= has("\\ne");
        break;
      case '.':
        mayFollow |= before == '.';
        break;
      case '=':
        equals = true;
        break;
      case '+':
      case '*':
      case '-':
        arithmetic |= !has("->");
        break;
      case '\xe2':
      case '\xce':
        mayFollow |= has("∀") || has("∈") || has("…");
        mayCompare |= listed("≤ ≥ ⩽ ⩾ ≦ ≧ ∑ ≠ − ", text.substr(at - start, 3)) || has("Σ");
        break;
      default:
        arithmetic |= *at >= '2' && *at <= '9' && before <= '(';
    }
  }
  mayCompare |= equals && arithmetic;
  mayFollow |= mayCompare;
}

bool Context::hasValue(std::string_view key) const {
  const std::optional<uint32_t> word = values.empty() ? std::nullopt : tree.words.find(key);
  return word && std::find(values.begin(), values.end(), *word) != values.end();
}

Cursor::Cursor(Context& context, const Lexer& lexer, Mode mode, std::optional<Span> place)
    : context(context),
      tree(context.tree),
      source(context.source),
      mode_(mode),
      place_(place),
      before_(lexer),
      after_(lexer) {
  token_ = after_.next(mode_);
}

bool Cursor::atWord(std::string_view list) const {
  return at(Symbol::Name) && listedInAnyCase(list, token_.text);
}

void Cursor::advance() {
  previous_ = std::move(token_);
  before_ = after_;
  token_ = after_.next(mode_);
}

bool Cursor::accept(Symbol symbol) {
  if (!at(symbol)) return false;
  advance();
  return true;
}

bool Cursor::acceptWord(std::string_view list) { return atWord(list) && accept(Symbol::Name); }

Mode Cursor::switchTo(Mode mode) {
  if (mode == mode_) return mode;
  after_ = before_;
  token_ = after_.next(mode);
  return std::exchange(mode_, mode);
}

void Cursor::extendTo(size_t offset) {
  token_.span.to = offset;
  after_.seek(offset);
}

void Cursor::fail(Span span, const Message& message, const Edit& edit) const {
  if (at(Symbol::Unknown) && mode_ != Mode::Value) rejectSign(source, token_);
  source.fail(span, message, edit);
}

void Cursor::reject(const char* wanted) const {
  if (at(Symbol::End)) source.fail(span(), {"This ends where {} should follow.", wanted});
  source.fail(span(), {"Here should be {}, not {}.", wanted,
                       after_.text().substr(token_.span.from, token_.span.to - token_.span.from)});
}

}  // namespace perebor::typed
