#pragma once

#include <string>
#include <vector>

#include "ppsz/naive.h"
#include "query/json.h"

// Seeded texts over x1, …, xn, with their truth tables from the oracles. None of the core's writers
// has a part in them. Bit v of a point is the value of x(v + 1).
namespace perebor {

using Points = std::vector<uint32_t>;

struct Sample {
  unsigned n = 0;
  std::string text;
  std::vector<bool> table;  // by point
  std::string body;         // of a typed text: what follows its declaration or prefix
  Cnf cnf;                  // of a DIMACS text
  uint32_t universal = 0;   // of a game, whose prefix has the variables in order

  Points points() const;
  Points modelsAmong(const Points& points) const;
  Points models() const { return modelsAmong(points()); }
  // The table of another formula over the same variables.
  std::vector<bool> tableOf(const std::string& formula) const;
  // Whether that formula equals this one on the points.
  bool agreesOn(const Points& points, const std::string& formula) const;
  // Whether it equals this one with the literals made true.
  bool isRestriction(const std::vector<Lit>& set, const std::string& formula) const;
  // The value of the game once the moves are made.
  bool gameValue(const std::vector<Lit>& moves, Var next = 0, uint32_t point = 0) const;
};

// How a notation writes ¬, ∧ and ∨.
struct Spelling {
  const char* negation = "!";
  const char* conjunction = " & ";
  const char* disjunction = " | ";
};

enum class Gates { DeMorgan, Any };

struct Draw {
  uint64_t seed;
  unsigned samples;
  unsigned mostVariables;  // the least is 2
};

std::vector<Sample> formulas(Draw draw, Gates gates = Gates::Any, const Spelling& spelling = {});
std::vector<Sample> cnfs(Draw draw);
std::vector<Sample> satisfiableCnfs(Draw draw);
std::vector<Sample> games(Draw draw);

// Far more leaves than variables, which suits a truth table and not the CNF counter.
Sample denseFormula(uint64_t seed, unsigned n);

// G(α, σ) for each order σ, in lexicographic order.
std::vector<unsigned> guessesByOrder(const Sample& sample, uint32_t solution, unsigned tau);

// "vars x1, …, xn;" on a line.
std::string declaration(unsigned n);
// The variable that x3 or x_3 names.
Var varOf(const std::string& name);
// Of a result's {name, value}, and of a list of them.
Lit literalOf(const Json& step);
std::vector<Lit> movesIn(const Json& moves);
// The points at which the xor of the variables has this value.
Points where(const Points& points, const std::vector<Var>& variables, bool value);
// A point as a 0 or 1 for each variable, and back.
std::string rowOf(uint32_t point, unsigned n);
uint32_t pointOf(const std::string& row);

}  // namespace perebor
