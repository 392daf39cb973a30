#pragma once

#include <cstdint>
#include <exception>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace perebor {

// Replaces the text in [from, to) by `insert`.
struct Fix {
  std::string label;
  uint32_t from = 0;
  uint32_t to = 0;
  std::string insert;
};

enum class Severity { Error, Warning };

// Places count UTF-16 code units of the decoded text, as JavaScript strings do. Lines and columns
// start at 1. A remark on the input as a whole stands at its start.
struct Diagnostic {
  Severity severity = Severity::Error;
  std::string message;
  uint32_t line = 1;
  uint32_t column = 1;
  uint32_t from = 0;
  uint32_t to = 0;
  std::optional<Fix> fix = std::nullopt;
  bool doubt = false;  // the author may have meant a text with another answer
};

inline Diagnostic warning(std::string message) { return {Severity::Warning, std::move(message)}; }

// Whose fault it is: the text's, the options', nobody's, or Perebor's. The command exits with 1, 2,
// 3 and 70.
enum class Fault { Input, Usage, Limit, Internal };

class Error : public std::exception {
 public:
  Error(Fault fault, std::string message)
      : fault_(fault), diagnostics_{{Severity::Error, std::move(message)}} {}
  // The first diagnostic is the error's message.
  Error(Fault fault, std::vector<Diagnostic> diagnostics)
      : fault_(fault), diagnostics_(std::move(diagnostics)) {}

  Fault fault() const { return fault_; }
  const std::vector<Diagnostic>& diagnostics() const { return diagnostics_; }
  const char* what() const noexcept override { return diagnostics_.front().message.c_str(); }

 private:
  Fault fault_;
  std::vector<Diagnostic> diagnostics_;
};

}  // namespace perebor
