// Answers one query natively, and prints its result and its time as JSON.
//
//   bench_query QUERY FILE [NAME TYPE VALUE]...     TYPE is string, number or boolean
#include <chrono>
#include <cstdio>
#include <ctime>
#include <fstream>
#include <iostream>
#include <iterator>

#include "query/answer.h"

namespace {

using perebor::Value;

void printString(const std::string& text) {
  std::putchar('"');
  for (const unsigned char c : text) {
    std::printf(c < ' ' || c == '"' || c == '\\' ? "\\u%04x" : "%c", c);
  }
  std::putchar('"');
}

void printJson(const Value& value) {
  const bool isObject = value.type() == Value::Type::Object;
  switch (value.type()) {
    case Value::Type::Null:
      std::printf("null");
      return;
    case Value::Type::Boolean:
      std::printf(value.number() != 0 ? "true" : "false");
      return;
    case Value::Type::Number:
      std::printf("%.17g", value.number());
      return;
    case Value::Type::String:
      return printString(value.string());
    case Value::Type::Big:
      std::printf(R"({"hex":"%s","sign":%d})", value.string().c_str(), value.number() < 0 ? -1 : 1);
      return;
    case Value::Type::Array:
    case Value::Type::Object:
      break;
  }
  std::putchar(isObject ? '{' : '[');
  for (size_t i = 0; i < value.items().size(); ++i) {
    if (i > 0) std::putchar(',');
    if (isObject) {
      printString(value.keys()[i]);
      std::putchar(':');
    }
    printJson(value.items()[i]);
  }
  std::putchar(isObject ? '}' : ']');
}

Value optionOf(std::string_view type, const std::string& text) {
  if (type == "number") return std::stod(text);
  if (type == "boolean") return text == "true";
  return text;
}

}  // namespace

int main(int count, char** arguments) {
  if (count < 3 || count % 3 != 0) {
    std::cerr << "usage: bench_query QUERY FILE [NAME TYPE VALUE]...\n";
    return 2;
  }
  std::ifstream file(arguments[2], std::ios::binary);
  const std::string bytes(std::istreambuf_iterator<char>(file), {});
  Value options = Value::object();
  for (int i = 3; i < count; i += 3) {
    options.set(arguments[i], optionOf(arguments[i + 1], arguments[i + 2]));
  }
  perebor::Monitor monitor;
  perebor::Request request(bytes, options, monitor);
  const auto start = std::chrono::steady_clock::now();
  const std::clock_t cpuStart = std::clock();
  Value result = perebor::answer(arguments[1], request);
  const double cpu = static_cast<double>(std::clock() - cpuStart) / CLOCKS_PER_SEC;
  const std::chrono::duration<double> wall = std::chrono::steady_clock::now() - start;
  printJson(Value::object({{"result", std::move(result)}, {"wall", wall.count()}, {"cpu", cpu}}));
}
