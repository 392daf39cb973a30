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
// Whether it is a big operator, such as ⋀_{i=1}^n x_i.
inline bool isBig(const Tree& tree, const Node& node) {
  return tree[node.child].form == Form::Clause && tree[node.child].symbol == Symbol::Power;
}

// The checks. In unused.cpp:
Slip checkSuperscripts(const Template& forms);
Slip checkUnusedIndices(const Template& forms);
Slip checkQuantifiedIndices(const Template& forms);
Slip checkIndexedDefinitions(const Template& forms);
Slip checkTuples(const Template& forms);
// In reach.cpp:
Slip checkScopes(const Template& forms);
// In shapes.cpp:
Slip checkShapes(const Template& forms);
Slip checkCalls(const Template& forms);
Slip checkWords(const Template& forms);
// In comparisons.cpp:
Slip checkDistinct(const Template& forms);
Slip checkEquations(const Template& forms);

}  // namespace perebor::typed
