#include "query/call/value.h"

// The folder is compiled as one file, where only this keeps the members out of line.
#define OUT_OF_LINE [[gnu::noinline]]

namespace perebor {

OUT_OF_LINE Value::Value() = default;
OUT_OF_LINE Value::Value(bool value) : type_(Type::Boolean), number_(value ? 1 : 0) {}
OUT_OF_LINE Value::Value(double value) : type_(Type::Number), number_(value) {}
OUT_OF_LINE Value::Value(std::string value) : type_(Type::String), string_(std::move(value)) {}
OUT_OF_LINE Value::Value(std::string_view value) : Value(std::string(value)) {}
OUT_OF_LINE Value::Value(const char* value) : Value(std::string(value)) {}
OUT_OF_LINE Value::Value(const BigInt& value)
    : type_(Type::Big), number_(value.sign()), string_(toHex(abs(value))) {}

OUT_OF_LINE Value::Value(const Value& other) = default;
OUT_OF_LINE Value::Value(Value&& other) noexcept = default;
OUT_OF_LINE Value& Value::operator=(const Value& other) = default;
OUT_OF_LINE Value& Value::operator=(Value&& other) noexcept = default;
OUT_OF_LINE Value::~Value() = default;

OUT_OF_LINE Value Value::array() {
  Value result;
  result.type_ = Type::Array;
  return result;
}

OUT_OF_LINE Value Value::object(std::initializer_list<Field> fields) {
  Value result;
  result.type_ = Type::Object;
  for (const Field& field : fields) result.set(field.key, std::move(field.value));
  return result;
}

OUT_OF_LINE void Value::push(Value item) { items_.push_back(std::move(item)); }

OUT_OF_LINE void Value::set(std::string key, Value item) {
  keys_.push_back(std::move(key));
  push(std::move(item));
}

const Value* Value::find(std::string_view key) const {
  for (size_t i = 0; i < keys_.size(); ++i) {
    if (keys_[i] == key) return &items_[i];
  }
  return nullptr;
}

Value toValue(const std::vector<Diagnostic>& diagnostics) {
  return Value::arrayOf(diagnostics, [](const Diagnostic& d) {
    Value result = Value::object({{"severity", d.severity == Severity::Error ? "error" : "warning"},
                                  {"message", d.message},
                                  {"line", d.line},
                                  {"column", d.column},
                                  {"from", d.from},
                                  {"to", d.to}});
    if (d.doubt) result.set("doubt", true);
    if (d.fix) {
      result.set("fix", Value::object({{"label", d.fix->label},
                                       {"from", d.fix->from},
                                       {"to", d.fix->to},
                                       {"insert", d.fix->insert}}));
    }
    return result;
  });
}

}  // namespace perebor

#undef OUT_OF_LINE
