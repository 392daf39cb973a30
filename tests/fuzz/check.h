#pragma once

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <string>

#include "text/circuits/qcir.h"
#include "text/dimacs/dimacs.h"
#include "text/read.h"
#include "text/source/decode.h"
#include "text/typed/typed.h"
#include "text/write/convert.h"

// What must hold of any input, beyond that the sanitizers stay silent.
namespace fuzz {

using namespace perebor;

inline void require(bool holds, const char* what) {
  if (holds) return;
  std::fprintf(stderr, "%s\n", what);
  std::abort();
}

inline void checkPlaces(const std::vector<Diagnostic>& diagnostics, const std::string& text) {
  for (const Diagnostic& d : diagnostics) {
    require(d.from <= d.to && d.to <= text.size(), "a place is outside the text");
    require(!d.fix || (d.fix->from <= d.fix->to && d.fix->to <= text.size()), "a fix is outside");
    require(decode("\xef\xbb\xbf" + d.message) == d.message, "a message is not UTF-8");
  }
}

// Reading what a fix leaves must not crash either.
inline void followFixes(const std::vector<Diagnostic>& diagnostics, const std::string& text) {
  // Places count UTF-16 units, which only in ASCII are bytes.
  if (std::any_of(text.begin(), text.end(), [](char c) { return (c & 0x80) != 0; })) return;
  for (const Diagnostic& d : diagnostics) {
    if (!d.fix) continue;
    std::string fixed = text.substr(0, d.fix->from) + d.fix->insert + text.substr(d.fix->to);
    try {
      fixed = decode(fixed);  // if it is now binary AIGER, places are in its ASCII form
      read(fixed);
    } catch (const Error& error) {
      checkPlaces(error.diagnostics(), fixed);
    }
  }
}

// What is written must read back, and then be written the same.
inline void checkRoundTrips(Instance& instance) {
  if (instance.variables > 1000 || instance.store.nodeCount() > 2000) return;
  const auto toClauses = instance.prefix ? toQdimacs : toDimacs;
  const Instance clauses = read(toClauses(instance));
  require(clauses.variables >= instance.variables, "clauses lose variables");
  if (instance.projection || instance.weights || instance.multiplier) return;
  const std::string plain = toTyped(instance, Style::Plain);
  const std::string latex = toTyped(read(plain), Style::Latex);
  const Instance again = read(latex);
  require(again.variables == instance.variables, "LaTeX changes the variables");
  require(toTyped(again, Style::Latex) == latex, "LaTeX changes the formula");
}

inline int run(const uint8_t* data, size_t size, Instance (*reader)(Source&)) {
  std::string text;
  std::optional<Instance> instance;
  std::vector<Diagnostic> diagnostics;
  try {
    text = decode({reinterpret_cast<const char*>(data), size});
    Source source(text);
    instance = reader(source);
    diagnostics = source.takeWarnings();
    diagnostics.insert(diagnostics.end(), instance->warnings.begin(), instance->warnings.end());
  } catch (const Error& error) {
    diagnostics = error.diagnostics();
  }
  checkPlaces(diagnostics, text);
  followFixes(diagnostics, text);
  if (instance) checkRoundTrips(*instance);
  return 0;
}

}  // namespace fuzz
