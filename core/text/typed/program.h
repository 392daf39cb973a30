#pragma once

#include "formula/instance.h"
#include "text/syntax/tree.h"

namespace perebor::typed {

// A typed formula written out, in postfix form. Variables get their numbers only once all names are
// known, so it cannot be built into a Store as it goes.
struct Program {
  enum class Op : uint8_t {
    Name,
    Constant,
    Not,
    Binary,
    Gate,
    Sum,
    Quantify,
    Define,
    Keep,    // takes a formula as the copy that equal uses of a definition share
    Recall,  // gives such a copy
  };
  struct Step {
    Op op;
    uint32_t value = 0;  // an index into what it refers to, a constant, or a binary Symbol
  };

  // Its inputs, each times its weight, stand to each bound as its sign says.
  struct Sum {
    Span span;
    std::vector<int64_t> weights;
    std::vector<std::pair<Symbol, int64_t>> bounds;
  };

  // A row of quantifiers inside the formula.
  struct Quantifier {
    std::vector<Quantified> bound;  // over indexes of names
    Span span;
    size_t start = 0;  // of its formula's steps
  };

  std::vector<Step> steps;
  std::vector<Gate> gates;
  std::vector<Sum> sums;
  Names names;
  std::optional<std::vector<uint32_t>> declared;  // in the order of `vars`
  std::vector<Quantified> prefix;                 // over indexes of names
  std::vector<Quantifier> quantifiers;
  std::vector<Parameter> parameters;
  uint32_t copies = 0;
  bool novel = false;
  bool bindsTightly = false;
};

// Parses, resolves and writes out a text. If `checked`, its doubts become the source's warnings.
Program programOf(Source& source, bool checked);

}  // namespace perebor::typed
