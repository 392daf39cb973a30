#pragma once

#include "text/indices/pattern.h"

namespace perebor::typed {

// A tree whose names are settled, with what its nodes then refer to.
struct Template {
  // How a subscript moves along a run of dots.
  struct Stride {
    Expression first;
    Expression last;
    int64_t step = 0;
  };
  // Dots, with the terms around them, as a range whose index counts from 0.
  struct Run {
    Span span;
    uint32_t scope = 0;  // the innermost binding
    std::vector<Stride> strides = {};
    uint32_t slot = 0;
    bool skipsFirst = false;  // the run before it ends in that term
  };
  // A place where a name is written, for the checks.
  struct Mention {
    NodeId node;
    uint32_t scope;
    Pattern name;
    bool defines;
    bool term;  // of a sum
  };

  Template(Source& source, Tree& tree) : tree(tree), scope(source, tree) {}

  Tree& tree;
  Scope scope;
  std::vector<Pattern> patterns;  // of a Pattern, and of a Call
  std::vector<Clause> clauses;
  std::vector<Run> runs;
  std::vector<Expression> numbers;  // the factor of a Sum, and the bound of a gate
  // For each Comparison, how its one Sum stands to one or two bounds.
  std::vector<std::vector<std::pair<Symbol, Expression>>> comparisons;
  std::vector<Parameter> parameters;  // those that are integers
  std::vector<Mention> mentions;
  std::vector<NodeId> headers;
};

inline constexpr const char* kDotsNeedTerms = "Dots need a term on each side, as in x_1 | … | x_n.";

// Settles what each name is, from the outside in, and changes the tree to say so.
// A plain text is left alone, unless it is to have `mentions`.
void resolve(Template& forms, bool mentions);
// In linear.cpp. Each makes one node of a sum a Sum, or a Comparison of one Sum.
void resolveComparison(Template& forms, NodeId id);
bool resolveTerm(Template& forms, NodeId id);  // false for a formula
// In dots.cpp. Puts the terms around each Dots under it, as the ones that it repeats.
void resolveDots(Template& forms);

}  // namespace perebor::typed
