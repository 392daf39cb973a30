#pragma once

#include <memory>
#include <ostream>
#include <string>
#include <vector>

#include "query/call/value.h"

namespace perebor {

// A result or a vector, or a part of one. Asking for what it lacks throws, which fails the test.
class Json {
 public:
  explicit Json(Value whole);
  // tests/vectors/NAME.json.
  static Json vectors(const std::string& name);

  Json operator[](std::string_view key) const;
  Json operator[](size_t index) const;
  bool has(std::string_view key) const { return at_->find(key) != nullptr; }
  size_t size() const { return at_->items().size(); }
  std::vector<Json> items() const;

  const Value& value() const { return *at_; }
  bool isNull() const { return at_->type() == Value::Type::Null; }
  bool flag() const { return as(Value::Type::Boolean).number() != 0; }
  double number() const { return as(Value::Type::Number).number(); }
  int integer() const { return static_cast<int>(number()); }
  const std::string& text() const { return as(Value::Type::String).string(); }
  BigInt big() const;

  // On one line, with a big integer written like any other, so that the two compare equal.
  std::string written() const;
  bool operator==(const Json& other) const { return written() == other.written(); }
  bool operator==(const Value& other) const { return *this == Json(other); }
  friend std::ostream& operator<<(std::ostream& out, const Json& json) {
    return out << json.written();
  }

 private:
  const Value& as(Value::Type type) const;

  std::shared_ptr<const Value> whole_;
  const Value* at_;
};

}  // namespace perebor
