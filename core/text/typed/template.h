#pragma once

#include <optional>
#include <string>
#include <vector>

#include "text/indices/pattern.h"
#include "text/indices/range.h"
#include "text/typed/program.h"

namespace perebor {

// What the steps of an expression refer to until it is expanded, by their Op.
struct Template {
  // The variables after `vars` or a quantifier. A universal one is negated.
  struct List {
    uint32_t items = 0;
    Span span;
    // For ∃x_1 ∀x_2 … ∀x_n, whose items are not negated: whether the first and the last are ∀.
    std::optional<std::pair<bool, bool>> alternation = std::nullopt;
  };
  // How a subscript moves along a run of dots.
  struct Stride {
    Expression first;
    Expression last;
    int64_t step = 0;
  };
  // Dots, with the terms around them, as a range whose index counts from 0.
  struct Run {
    Span span;
    std::vector<Stride> strides;
    uint32_t slot = 0;
    bool skipsFirst = false;  // the run before it ends in that term
  };

  std::vector<Pattern> patterns;
  std::vector<Range> ranges;
  std::vector<List> lists;
  std::vector<Run> runs;
  std::vector<std::optional<Expression>> bounds;  // by gate, as far as any has one
  std::vector<size_t> bracketed;                  // the Binary steps that end a bracket, in order
};

// The same steps as a tree, in which a chain of one operator is one term.
struct Term {
  Program::Op op;
  uint32_t value = 0;
  std::vector<uint32_t> parts = {};
  bool bracketed = false;
};

// Parts come before their term, and the root last.
std::vector<Term> termsOf(const Program& program, const Template& forms, size_t first);

inline constexpr const char* kDotsNeedTerms = "Dots need a term on each side, as in x_1 | … | x_n.";

// Replaces each Dots in a chain or a list, with the terms around it, by a Dots whose
// parts are the repeated terms.
void resolveDots(const Scope& scope, const Program& program, Template& forms,
                 std::vector<Term>& terms);

// The work of all expansions in one text.
struct Budget {
  uint64_t steps = 0;
  uint32_t leaves = 0;
};

// Writes out the program's steps from `first` on. A List leaves a new entry of `quantifiers`.
void expand(const Scope& scope, Program& program, Template& forms, size_t first, Budget& budget);

}  // namespace perebor
