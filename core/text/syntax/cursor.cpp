#include "text/syntax/cursor.h"

#include <algorithm>

#include "text/source/spellings.h"
#include "text/syntax/advice.h"

namespace perebor::typed {

void Context::survey() {
  const std::string_view text = source.text();
  bool equals = false;
  bool arithmetic = false;
  for (const char *start = text.data(), *at = start, *end = at + text.size(); at + 1 < end; ++at) {
    const auto has = [&](const char* part) {
      return at[1] == part[1] && hasAt(text, at - start, part);
    };
    const char before = at == start ? '\n' : at[-1];
    switch (*at) {
      case 'f':
      case 'F':
        mayFollow |= (at[1] | 32) == 'o' && isWord(text.substr(at - start, 3), "for");
        break;
      case 's':
      case 'S':
        mayCompare |=
            ((at[1] | 32) == 'u' && isWord(text.substr(at - start, 3), "sum")) || has("Sigma");
        break;
      case '<':
        mayCompare |= !has("<->") && !has("<=>");
        break;
      case '>':
        mayCompare |= before != '-' && before != '=' && before != '>' && at[1] != '>';
        hasArrow |= before == '=' && (at - start < 2 || at[-2] != '<');
        break;
      case '\\':
        if (has("\\lor") || has("\\land") || has("\\neg")) break;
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
        if (has("∧") || has("∨")) break;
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

bool Context::hasValue(std::string_view key, size_t among) const {
  const std::optional<uint32_t> word = values.empty() ? std::nullopt : tree.words.find(key);
  const uint32_t* const end = values.data() + std::min(among, values.size());
  return word && std::find(values.data(), end, *word) != end;
}

Cursor::Cursor(Context& context, const Lexer& lexer, Mode mode, std::optional<Span> place)
    : context(context),
      tree(context.tree),
      source(context.source),
      mode_(mode),
      place_(place),
      before_(lexer),
      after_(lexer) {
  after_.read(tokens_[0], mode_);
}

bool Cursor::atWord(const char* list) const {
  return at(Symbol::Name) && listedInAnyCase(list, token().text);
}

void Cursor::advance() {
  present_ = 1 - present_;
  before_ = after_;
  after_.read(tokens_[present_], mode_);
}

bool Cursor::accept(Symbol symbol) {
  if (!at(symbol)) return false;
  advance();
  return true;
}

bool Cursor::acceptWord(const char* list) { return atWord(list) && accept(Symbol::Name); }

Mode Cursor::switchTo(Mode mode) {
  if (mode == mode_) return mode;
  after_ = before_;
  after_.read(tokens_[present_], mode);
  return std::exchange(mode_, mode);
}

void Cursor::extendTo(size_t offset) {
  tokens_[present_].span.to = offset;
  after_.seek(offset);
}

void Cursor::fail(Span span, const Message& message, const Edit& edit) const {
  if (at(Symbol::Unknown) && mode_ != Mode::Value) rejectSign(source, token());
  source.fail(span, message, edit);
}

void Cursor::defer(Span span, const Message& message, const Edit& edit) const {
  if (!tree.fault) {
    tree.fault.emplace(Fault::Input,
                       std::vector{source.diagnostic(Severity::Error, span, message, edit)});
  }
}

void Cursor::reject(const char* wanted) const {
  if (at(Symbol::End)) source.fail(span(), {"This ends where {} should follow.", wanted});
  source.fail(span(),
              {"Here should be {}, not {}.", wanted,
               after_.text().substr(token().span.from, token().span.to - token().span.from)});
}

}  // namespace perebor::typed
