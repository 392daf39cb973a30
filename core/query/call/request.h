#pragma once

#include <functional>
#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "formula/instance.h"
#include "query/call/value.h"
#include "support/monitor.h"

namespace perebor {

struct ReadOptions;

// One call from outside: a text, options and a monitor. A getter throws a usage error that names
// the option if its value is of the wrong type or out of range.
class Request {
 public:
  Request(std::string_view bytes, const Value& options, Monitor& monitor)
      : bytes_(bytes), options_(options), monitor_(monitor) {}
  // For an instance that has no text yet.
  Request(const Instance& instance, const Value& options, Monitor& monitor)
      : options_(options), monitor_(monitor), instance_(instance) {}

  std::string_view bytes() const { return bytes_; }
  Monitor& monitor() { return monitor_; }

  // Partial results, for a caller who draws as the run goes. Nobody may be watching.
  void watch(std::function<void(const Value&)> watcher) { watcher_ = std::move(watcher); }
  bool watched() const { return static_cast<bool>(watcher_); }
  void publish(const Value& partial) const {
    if (watcher_) watcher_(partial);
  }

  // The text as read, on first use. Its warnings, and any added to it, go into the result.
  Instance& instance();
  // The same without quantifiers: its models are the assignments to the free variables.
  // They may be the shown variables of a projection, if it `mayProject`.
  Instance& counted(bool mayProject = true);
  std::vector<Diagnostic> warnings() const;

  // Null if the option is absent.
  const Value* option(std::string_view name) const;
  std::optional<int64_t> integer(std::string_view name, int64_t least, int64_t most) const;
  std::optional<std::string> text(std::string_view name) const;
  std::optional<bool> flag(std::string_view name) const;
  // One of `choices`, of which the first is the default.
  std::string_view choice(std::string_view name,
                          std::initializer_list<std::string_view> choices) const;
  uint64_t seed() const;  // 1 by default

 private:
  ReadOptions readOptions() const;

  std::string_view bytes_;
  const Value& options_;
  Monitor& monitor_;
  std::function<void(const Value&)> watcher_;
  std::optional<Instance> instance_;
};

// A function that JavaScript can call by name. It returns an object.
struct Query {
  std::string_view name;
  Value (*run)(Request&);
};

std::span<const Query> textQueries();
std::span<const Query> familyQueries();
std::span<const Query> countingQueries();
std::span<const Query> shrinkageQueries();
std::span<const Query> ppszQueries();
std::span<const Query> qbfQueries();
std::span<const Query> exerciseQueries();

}  // namespace perebor
