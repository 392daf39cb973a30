#pragma once

#include "text/indices/resolve.h"

namespace perebor::typed {

using Mention = Template::Mention;

// A way in which a text may not say what its author meant, with the changes that would say it.
struct Slip {
  struct Change {
    Span span;
    std::string text;
  };

  // Only the first place is reported, and the fix mends them all.
  void note(Span place, const Message& why, const char* remedy);
  void change(Span span, std::string text) { changes.push_back({span, std::move(text)}); }
  // Writes a name with another stem or other subscripts, and keeps its overline.
  void respell(const Template& forms, const Mention& mention, std::string stem,
               std::string_view subscripts);
  bool found() const { return label != nullptr; }

  Span span;
  std::string message;
  const char* label = nullptr;
  std::vector<Change> changes;
};

// _{i,j}, [i][j] or (i, j), in the shape of a Pattern, or "(".
std::string subscriptsIn(std::string_view shape, const std::vector<std::string>& items);
// Whether only subscripts follow the stem, all in braces or all in square brackets.
bool isRegular(const Pattern& name);
bool hasWord(const Pattern& name, std::string_view word);

// The checks. In unused.cpp:
Slip checkSuperscripts(const Template& forms);
Slip checkUnusedIndices(const Template& forms);
Slip checkQuantifiedIndices(const Template& forms);
Slip checkIndexedDefinitions(const Template& forms);
Slip checkTuples(const Template& forms);
Slip checkScopes(const Template& forms);     // reach.cpp
Slip checkShapes(const Template& forms);     // shapes.cpp
Slip checkDistinct(const Template& forms);   // comparisons.cpp
Slip checkEquations(const Template& forms);  // comparisons.cpp

}  // namespace perebor::typed
