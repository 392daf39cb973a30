#include "text/source/source.h"

#include <algorithm>

#include "text/source/unicode.h"

namespace perebor {
namespace {

struct Place {
  uint32_t line = 1;
  uint32_t lineStart = 0;
  uint32_t units = 0;
};

Place placeOf(std::string_view text, size_t offset) {
  Place place;
  for (size_t at = 0; at < offset; ++at) {
    const auto byte = static_cast<uint8_t>(text[at]);
    if ((byte & 0xc0) != 0x80) place.units += byte >= 0xf0 ? 2 : 1;
    if (byte == '\n' || (byte == '\r' && (at + 1 == text.size() || text[at + 1] != '\n'))) {
      ++place.line;
      place.lineStart = place.units;
    }
  }
  return place;
}

}  // namespace

// Out of line, or each message would carry a copy.
[[gnu::noinline]] Message::Part::Part(const std::string& value) : Part(std::string_view(value)) {}
[[gnu::noinline]] Message::Part::Part(const char* value) : Part(std::string_view(value)) {}
[[gnu::noinline]] Message::Message(const char* pattern) : pattern_(pattern) {}
[[gnu::noinline]] Message::Message(const char* pattern, Part first)
    : pattern_(pattern), parts_{first} {}
[[gnu::noinline]] Message::Message(const char* pattern, Part first, Part second)
    : pattern_(pattern), parts_{first, second} {}
[[gnu::noinline]] Message::Message(const char* pattern, Part first, Part second, Part third)
    : pattern_(pattern), parts_{first, second, third} {}

std::string Message::text() const {
  std::string text;
  const Part* part = parts_;
  for (const char* c = pattern_; *c != 0; ++c) {
    if (c[0] != '{' || c[1] != '}') {
      text += *c;
      continue;
    }
    text += part->text == nullptr ? std::to_string(part->size)
                                  : shortened({part->text, part->size}, 60);
    ++part;
    ++c;
  }
  return text;
}

const Source& Source::first() const {
  const Source* source = this;
  while (source->parent_ != nullptr) source = source->parent_;
  return *source;
}

// An end inside inserted text goes out to the edge of what that text replaced.
Span Source::inParent(Span span) const {
  const auto placed = [&](size_t offset, bool isEnd) -> size_t {
    const auto next = std::partition_point(shifts_.begin(), shifts_.end(), [&](const Shift& shift) {
      return isEnd ? shift.at < offset : shift.at <= offset;
    });
    if (next == shifts_.begin()) return offset;
    const Shift& shift = *(next - 1);
    if (offset >= shift.at + shift.size) return shift.to + (offset - shift.at - shift.size);
    return isEnd ? shift.to : shift.from;
  };
  const size_t to = placed(span.to, true);
  return {span.from == span.to ? to : std::min(placed(span.from, false), to), to};
}

Span Source::original(Span span) const {
  const bool empty = span.from == span.to;
  for (const Source* source = this; source->parent_ != nullptr; source = source->parent_) {
    span = source->inParent(span);
  }
  // What was only inserted is marked at the character after it.
  if (!empty && span.from == span.to) span.to = characterAt(first().text_, span.to).end;
  return span;
}

uint32_t Source::lineOf(size_t offset) const {
  return placeOf(first().text_, original({offset, offset + 1}).from).line;
}

Diagnostic Source::diagnostic(Severity severity, Span span, const Message& message,
                              const Edit& edit) const {
  const std::string_view text = first().text_;
  const auto units = [&](size_t offset) { return placeOf(text, offset).units; };
  span = original(span);
  const Place start = placeOf(text, span.from);
  Diagnostic result{severity,    message.text(), start.line, start.units - start.lineStart + 1,
                    start.units, units(span.to)};
  // A fix of what a rewriting put there would not fit the user's text.
  const Span context{edit.span.from - (edit.span.from == edit.span.to && edit.span.to > 0 ? 1 : 0),
                     edit.span.to};
  if (edit.label != nullptr && written(context) == at(context)) {
    const Span target = original(edit.span);
    result.fix = Fix{Message(edit.label, edit.insert).text(), units(target.from), units(target.to),
                     std::string(edit.insert)};
  }
  return result;
}

void Source::fail(Span span, const Message& message, const Edit& edit) const {
  throw Error(Fault::Input, std::vector{diagnostic(Severity::Error, span, message, edit)});
}

void Source::fail(Span span, const Message& message) const { fail(span, message, {}); }

void Source::refuse(Span span, const Message& message) const {
  throw Error(Fault::Limit, std::vector{diagnostic(Severity::Error, span, message, {})});
}

void Source::refuseVariables(Span span) const {
  refuse(span, "This is past the limit of 1,000,000 variables.");
}

Edit Source::editTo(std::string_view text, const char* label) const {
  const std::string_view old = text_;
  const auto continues = [&](size_t at) { return at < old.size() && (old[at] & 0xc0) == 0x80; };
  const size_t most = std::min(old.size(), text.size());
  size_t head = 0;
  while (head < most && old[head] == text[head]) ++head;
  while (continues(head)) --head;
  size_t tail = 0;
  while (head + tail < most && old[old.size() - 1 - tail] == text[text.size() - 1 - tail]) ++tail;
  while (continues(old.size() - tail)) --tail;
  return {label, {head, old.size() - tail}, text.substr(head, text.size() - head - tail)};
}

void Source::doubt(Span span, std::string message, const char* label, std::string_view fixed) {
  Diagnostic doubt =
      first().diagnostic(Severity::Warning, original(span), "", first().editTo(fixed, label));
  doubt.message = std::move(message);
  doubt.doubt = true;
  warnings_.insert(warnings_.begin() + leading_++, std::move(doubt));
}

void Source::fail(const Error& error, const char* label, std::string_view fixed) const {
  std::vector<Diagnostic> diagnostics = error.diagnostics();
  diagnostics[0].fix =
      first().diagnostic(Severity::Error, {}, "", first().editTo(fixed, label)).fix;
  throw Error(error.fault(), std::move(diagnostics));
}

void Source::warn(Topic topic, Span span, const Message& message, const Edit& edit) {
  constexpr uint32_t kMostOfATopic = 5;
  if (++warned_[static_cast<size_t>(topic)] > kMostOfATopic && topic != Topic::File) return;
  warnings_.push_back(diagnostic(Severity::Warning, span, message, edit));
  warnings_.back().doubt = topic != Topic::File;
  for (size_t i = warnings_.size() - 1; i > leading_ && warnings_[i - 1].from > warnings_[i].from;
       --i) {
    std::swap(warnings_[i - 1], warnings_[i]);
  }
}

}  // namespace perebor
