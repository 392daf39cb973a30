#include "query/json.h"

#include <fstream>
#include <iomanip>
#include <nlohmann/json.hpp>
#include <sstream>
#include <stdexcept>

namespace perebor {
namespace {

// The library only parses. Each further use of its templates would add seconds to the compilation.
Value valueOf(const nlohmann::json& json) {
  if (json.is_null()) return {};
  if (json.is_boolean()) return json.get<bool>();
  if (json.is_number()) return json.get<double>();
  if (json.is_string()) return json.get_ref<const std::string&>();
  if (json.is_array()) return Value::arrayOf(json, valueOf);
  Value object = Value::object();
  for (auto field = json.begin(); field != json.end(); ++field) {
    object.set(field.key(), valueOf(field.value()));
  }
  return object;
}

}  // namespace

Json::Json(Value whole) : whole_(std::make_shared<Value>(std::move(whole))), at_(whole_.get()) {}

Json Json::vectors(const std::string& name) {
  return Json(valueOf(nlohmann::json::parse(std::ifstream("tests/vectors/" + name + ".json"))));
}

Json Json::operator[](std::string_view key) const {
  Json part = *this;
  part.at_ = at_->find(key);
  if (part.at_ == nullptr) throw std::out_of_range(std::string(key) + " is not in " + written());
  return part;
}

Json Json::operator[](size_t index) const {
  Json part = *this;
  part.at_ = &at_->items().at(index);
  return part;
}

std::vector<Json> Json::items() const {
  std::vector<Json> parts(as(Value::Type::Array).items().size(), *this);
  for (size_t i = 0; i < parts.size(); ++i) parts[i].at_ = &at_->items()[i];
  return parts;
}

BigInt Json::big() const {
  BigInt magnitude = 0;
  for (const char digit : as(Value::Type::Big).string()) {
    magnitude = 16 * magnitude + std::stoi(std::string(1, digit), nullptr, 16);
  }
  return at_->number() < 0 ? -magnitude : magnitude;
}

std::string Json::written() const {
  const Value::Type type = at_->type();
  if (type == Value::Type::Null) return "null";
  if (type == Value::Type::Boolean) return flag() ? "true" : "false";
  if (type == Value::Type::Big) return toDecimal(big());
  std::ostringstream out;
  if (type == Value::Type::Number) {
    out << std::setprecision(17) << number();
  } else if (type == Value::Type::String) {
    out << std::quoted(text());
  } else {
    const bool isObject = type == Value::Type::Object;
    out << (isObject ? '{' : '[');
    for (size_t i = 0; i < size(); ++i) {
      out << (i > 0 ? ", " : "") << (isObject ? at_->keys()[i] + ": " : "") << (*this)[i];
    }
    out << (isObject ? '}' : ']');
  }
  return out.str();
}

const Value& Json::as(Value::Type type) const {
  if (at_->type() != type) throw std::invalid_argument(written() + " has another type");
  return *at_;
}

}  // namespace perebor
