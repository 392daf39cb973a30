#pragma once

#include <concepts>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "support/error.h"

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
};

// A decoded text, and the diagnostics on it. Readers work in bytes, and users get UTF-16 places.
class Source {
 public:
  explicit Source(std::string_view text, ReadOptions options = {})
      : text_(text), options_(std::move(options)) {}

  const ReadOptions& options() const { return options_; }
  std::string_view text() const { return text_; }
  std::string_view at(Span span) const { return text_.substr(span.from, span.to - span.from); }
  uint32_t lineOf(size_t offset) const;

  [[noreturn]] void fail(Span span, const Message& message) const;
  [[noreturn]] void fail(Span span, const Message& message, const Edit& edit) const;
  [[noreturn]] void refuse(Span span, const Message& message) const;  // at a limit
  [[noreturn]] void refuseVariables(Span span) const;

  // Keeps the first few warnings of each kind, since a large file can repeat one a million times.
  enum class Topic { File, Hyphen, Product, LookAlike, Grouping, Latex, Unused, kCount };
  void warn(Topic topic, Span span, const Message& message, const Edit& edit = {});
  std::vector<Diagnostic> takeWarnings() { return std::move(warnings_); }

 private:
  Diagnostic diagnostic(Severity severity, Span span, const Message& message,
                        const Edit& edit) const;

  std::string_view text_;
  ReadOptions options_;
  std::vector<Diagnostic> warnings_;
  uint32_t warned_[static_cast<size_t>(Topic::kCount)] = {};
};

}  // namespace perebor
