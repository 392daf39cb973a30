#pragma once

#include <concepts>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "support/error.h"
#include "support/limits.h"

namespace perebor {

// Bytes [from, to) of a Source.
struct Span {
  size_t from = 0;
  size_t to = 0;
};

// A remedy: `insert` in place of `span`. One without a label is none.
struct Edit {
  const char* label = nullptr;
  Span span;
  std::string_view insert;
};

// A sentence with a value for each "{}". Long values are cut short. Filling it in one place keeps
// the many messages from each compiling to a chain of string operations.
class Message {
 public:
  struct Part {
    Part() = default;
    Part(std::string_view value) : text(value.data()), size(value.size()) {}
    Part(const std::string& value);
    Part(const char* value);
    template <std::integral T>
    Part(T value) : text(nullptr), size(static_cast<size_t>(value)) {}

    const char* text = "";  // null for a number
    size_t size = 0;        // or the number
  };

  Message(const char* pattern);
  Message(const char* pattern, Part first);
  Message(const char* pattern, Part first, Part second);
  Message(const char* pattern, Part first, Part second, Part third);
  std::string text() const;

 private:
  const char* pattern_;
  Part parts_[3];
};

// What the caller says about how to read a text.
struct ReadOptions {
  static constexpr int64_t kLargestInteger = 1'000'000'000'000'000;  // exact as a double
  std::vector<std::pair<std::string, int64_t>> params;  // in place of the values in the text
  std::optional<std::string> output;                    // of a circuit: a name, or a number from 1
  // Of indexed forms, sums and lists of rows, written out. A caller who lowers it words the
  // refusal.
  uint32_t mostLeaves = limits::kLeaves;
};

// A decoded text, and the diagnostics on it. Readers work in bytes, and users get UTF-16 places.
class Source {
 public:
  explicit Source(std::string_view text, ReadOptions options = {})
      : text_(text), options_(std::move(options)) {}

  // In a rewritten text, `size` bytes from `at` stand for [from, to) of the text before it.
  struct Shift {
    uint32_t at;
    uint32_t size;
    uint32_t from;
    uint32_t to;
  };
  // A rewriting of `parent`. Its diagnostics point into the text that the user wrote.
  Source(std::string_view text, const Source& parent, std::vector<Shift> shifts)
      : text_(text), options_(parent.options_), parent_(&parent), shifts_(std::move(shifts)) {}

  const ReadOptions& options() const { return options_; }
  std::string_view text() const { return text_; }
  std::string_view at(Span span) const { return text_.substr(span.from, span.to - span.from); }
  // These three are about the user's text.
  Span original(Span span) const;
  std::string_view written(Span span) const { return first().at(original(span)); }
  uint32_t lineOf(size_t offset) const;

  [[noreturn]] void fail(Span span, const Message& message) const;
  [[noreturn]] void fail(Span span, const Message& message, const Edit& edit) const;
  [[noreturn]] void refuse(Span span, const Message& message) const;  // at a limit
  [[noreturn]] void refuseVariables(Span span) const;

  // Keeps the first few warnings of each kind, since a large file can repeat one a million times.
  // Every kind but File casts doubt on the answer.
  enum class Topic { File, Doubt, Hyphen, Unused, kCount };
  void warn(Topic topic, Span span, const Message& message, const Edit& edit = {});
  // A doubt that comes before all those. Its fix makes the user's whole text `fixed`.
  void doubt(Span span, std::string message, const char* label, std::string_view fixed);
  // The error once more, with such a fix.
  [[noreturn]] void fail(const Error& error, const char* label, std::string_view fixed) const;
  uint32_t leadingDoubts() const { return leading_; }
  // The one edit that makes `text` of this one.
  Edit editTo(std::string_view text, const char* label) const;
  std::vector<Diagnostic> takeWarnings() { return std::move(warnings_); }
  // For a reader that puts its warnings in an order of its own.
  void setWarnings(std::vector<Diagnostic> warnings) { warnings_ = std::move(warnings); }
  Diagnostic diagnostic(Severity severity, Span span, const Message& message,
                        const Edit& edit) const;

 private:
  const Source& first() const;
  Span inParent(Span span) const;

  std::string_view text_;
  ReadOptions options_;
  const Source* parent_ = nullptr;
  std::vector<Shift> shifts_;
  std::vector<Diagnostic> warnings_;
  uint32_t leading_ = 0;
  uint32_t warned_[static_cast<size_t>(Topic::kCount)] = {};
};

}  // namespace perebor
