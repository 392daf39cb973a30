#pragma once

#include <concepts>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "support/bigint.h"
#include "support/error.h"

namespace perebor {

// A plain value on its way to or from JavaScript.
class Value {
 public:
  enum class Type { Null, Boolean, Number, String, Big, Array, Object };
  struct Field;

  Value();
  Value(bool value);
  Value(double value);
  template <std::integral T>
  Value(T value) : Value(static_cast<double>(value)) {}
  Value(std::string value);
  Value(std::string_view value);
  Value(const char* value);
  Value(const BigInt& value);

  // Out of line, or every result that is built would inline them.
  Value(const Value& other);
  Value(Value&& other) noexcept;
  Value& operator=(const Value& other);
  Value& operator=(Value&& other) noexcept;
  ~Value();

  static Value array();
  static Value object(std::initializer_list<Field> fields = {});
  // An array of convert(item) for each item.
  template <class Items, class Convert>
  static Value arrayOf(const Items& items, Convert&& convert) {
    Value result = array();
    for (const auto& item : items) result.push(convert(item));
    return result;
  }
  template <class Items>
  static Value arrayOf(const Items& items) {
    return arrayOf(items, [](const auto& item) { return Value(item); });
  }

  void push(Value item);
  // Adds a field that the object does not have yet.
  void set(std::string key, Value item);

  Type type() const { return type_; }
  double number() const { return number_; }              // 0 or 1 for a Boolean; a Big's sign
  const std::string& string() const { return string_; }  // a Big's magnitude in hexadecimal
  const std::vector<Value>& items() const { return items_; }
  const std::vector<std::string>& keys() const { return keys_; }  // of an object's items
  const Value* find(std::string_view key) const;

 private:
  Type type_ = Type::Null;
  double number_ = 0;
  std::string string_;
  std::vector<Value> items_;
  std::vector<std::string> keys_;
};

struct Value::Field {
  const char* key;
  mutable Value value;  // so that object() can move it out of its initializer list
};

Value toValue(const std::vector<Diagnostic>& diagnostics);

}  // namespace perebor
