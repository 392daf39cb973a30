#pragma once

#include <gtest/gtest.h>

#include <string>

#include "text/read.h"
#include "text/write/write.h"

namespace perebor {

inline std::string asRead(std::string_view text) {
  Instance instance = read(text);
  const Formula f = instance.formula();
  return writeFormula(instance, f, Style::Plain);
}

inline Error errorOf(std::string_view text) {
  try {
    read(text);
  } catch (const Error& error) {
    return error;
  }
  ADD_FAILURE() << "No error in " << text.substr(0, 200);
  return {Fault::Usage, ""};
}

// For a text in ASCII.
inline std::string fixed(std::string text, const Diagnostic& diagnostic) {
  const Fix fix = diagnostic.fix.value_or(Fix());
  return text.replace(fix.from, fix.to - fix.from, fix.insert);
}

inline testing::AssertionResult says(std::string_view message, std::string_view part) {
  if (message.find(part) != std::string_view::npos) return testing::AssertionSuccess();
  return testing::AssertionFailure() << "\"" << message << "\" lacks \"" << part << "\"";
}

inline std::string warningsOf(std::string_view text) {
  std::string all;
  for (const Diagnostic& warning : read(text).warnings) all += warning.message + "\n";
  return all;
}

inline std::string repeated(std::string_view part, size_t times) {
  std::string text;
  while (times-- > 0) text += part;
  return text;
}

struct Case {
  std::string text;
  std::string expected;
};

}  // namespace perebor
