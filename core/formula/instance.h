#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "formula/cnf.h"
#include "formula/store.h"
#include "support/bigint.h"
#include "support/error.h"

namespace perebor {

enum class Format { Formula, Dimacs, Qdimacs, Qcir, Dnf, Aiger, Bench };

struct Quantified {
  Var var;
  bool universal;
};

struct Parameter {
  std::string name;
  int64_t value;
  int64_t written;  // what its text says, in bytes [from, to)
  size_t from;
  size_t to;
};

// What a text says, whatever its format.
struct Instance {
  Format format = Format::Formula;
  uint32_t variables = 0;  // n, used or not

  std::string notation;  // of a typed text, if not the standard one
  std::string standard;  // that text in the standard syntax
  std::vector<Parameter> parameters;

  // Distinct names by variable. An empty or missing entry stands for x1, x2, ….
  std::vector<std::string> names;
  std::string name(Var var) const;
  // The writer's spellings of them, kept because a result may hold thousands of formulas.
  mutable std::vector<std::string> typedNames;

  // The clauses of a DIMACS or QDIMACS file, as written.
  std::optional<Cnf> cnf;

  Store store;
  // The formula or matrix. Readers of clauses leave it out, and formula() builds it on first use.
  std::optional<Formula> root;
  Formula formula();

  // Set if the text is quantified: every variable once, outermost first, the free ones leading.
  std::optional<std::vector<Quantified>> prefix;
  uint32_t free = 0;  // how many of the prefix's first variables no quantifier binds

  // Set for a projected count: the shown variables, in increasing order.
  std::optional<std::vector<Var>> projection;
  // Set for a weighted count. A literal that is not listed weighs 1.
  std::optional<std::vector<std::pair<Lit, Fraction>>> weights;
  // What a preprocessor took out of the count, and the file says to multiply it by.
  std::optional<Fraction> multiplier;

  // The names of a circuit's outputs, and which of them is the formula.
  std::vector<std::string> outputs;
  uint32_t output = 0;

  std::vector<Diagnostic> warnings;
};

// The variables that an instance's models are over: its projection, or else all.
std::vector<Var> shownVariables(const Instance& instance);

// A count of the instance, times its multiplier if it has one.
Fraction multiplied(const Instance& instance, Fraction count);

// The conjunction of the clauses and then the xors, every chain grouped to the left.
Formula formulaOf(Store& store, const Cnf& cnf);

}  // namespace perebor
