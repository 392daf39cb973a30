// The whole boundary: one function, and plain values in both directions.
#include <emscripten/bind.h>
#include <emscripten/emscripten.h>
#include <emscripten/val.h>

#include <string>

#include "query/answer.h"

namespace {

using emscripten::val;
using perebor::Value;

constexpr double kMillisecondsBetweenReports = 50;
constexpr int kDeepestOption = 8;

Value fromJs(const val& js, int depth = 0) {
  if (js.isTrue() || js.isFalse()) return js.isTrue();
  if (js.isNumber()) return js.as<double>();
  if (js.isString()) return js.as<std::string>();
  if (js.isNull() || js.isUndefined() || depth > kDeepestOption) return {};
  const bool isArray = js.isArray();
  const val keys = isArray ? js : val::global("Object").call<val>("keys", js);
  Value result = isArray ? Value::array() : Value::object();
  for (unsigned i = 0, length = keys["length"].as<unsigned>(); i < length; ++i) {
    if (isArray) {
      result.push(fromJs(js[i], depth + 1));
    } else {
      result.set(keys[i].as<std::string>(), fromJs(js[keys[i]], depth + 1));
    }
  }
  return result;
}

// An assignment crosses as one text, with a line for each variable: its value's digit, and its
// name. Empty for any other object.
std::string linesOfAssignment(const Value& object) {
  std::string lines;
  for (size_t i = 0; i < object.keys().size(); ++i) {
    const std::string& key = object.keys()[i];
    const Value& item = object.items()[i];
    if (item.type() != Value::Type::Boolean || key.find('\n') != std::string::npos) return {};
    lines += item.number() != 0 ? "\n1" : "\n0";
    lines += key;
  }
  return lines;
}

// Recurses on the nesting of a result, so queries return trees as flat lists.
val toJs(const Value& value) {
  switch (value.type()) {
    case Value::Type::Null:
      return val::null();
    case Value::Type::Boolean:
      return val(value.number() != 0);
    case Value::Type::Number:
      return val(value.number());
    case Value::Type::String:
      return val(value.string());
    case Value::Type::Big:
      return val::module_property("toBigInt")(value.string(), value.number() < 0);
    case Value::Type::Array: {
      val array = val::array();
      for (unsigned i = 0; i < value.items().size(); ++i) array.set(i, toJs(value.items()[i]));
      return array;
    }
    case Value::Type::Object:
      break;
  }
  if (const std::string lines = linesOfAssignment(value); !lines.empty()) {
    return val::module_property("toAssignment")(lines);
  }
  val object = val::object();
  for (size_t i = 0; i < value.keys().size(); ++i) {
    const std::string& key = value.keys()[i];
    if (key == "__proto__") {  // a legal name for a variable, which assignment would swallow
      val::module_property("defineField")(object, key, toJs(value.items()[i]));
    } else {
      object.set(key, toJs(value.items()[i]));
    }
  }
  return object;
}

// `input` is a Uint8Array, and `onProgress` gets {share, nodes, leaves, tries}. With the option
// `watched`, it also gets {partial} for each partial result.
val call(const std::string& query, const val& input, const val& options, val onProgress) {
  // embind would copy it a byte at a time.
  std::string bytes(input["length"].as<size_t>(), '\0');
  val(emscripten::typed_memory_view(bytes.size(), reinterpret_cast<uint8_t*>(bytes.data())))
      .call<void>("set", input);
  double last = emscripten_get_now();
  perebor::Monitor monitor([&](const perebor::Progress& progress) {
    const double now = emscripten_get_now();
    if (now - last < kMillisecondsBetweenReports) return;
    last = now;
    onProgress(toJs(Value::object({{"share", progress.share < 0 ? Value() : progress.share},
                                   {"nodes", progress.nodes},
                                   {"leaves", progress.leaves},
                                   {"tries", progress.tries}})));
  });
  const Value given = fromJs(options);
  perebor::Request request(bytes, given, monitor);
  if (request.option("watched") != nullptr) {
    request.watch([&](const Value& partial) {
      onProgress(toJs(Value::object({{"partial", partial}})));
    });
  }
  return toJs(perebor::answer(query, request));
}

}  // namespace

EMSCRIPTEN_BINDINGS(perebor) { emscripten::function("call", &call); }
