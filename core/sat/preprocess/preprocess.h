#pragma once

#include "sat/preprocess/problem.h"
#include "support/monitor.h"

// Each of these keeps a problem's answer. Those without a deadline do work about linear in its
// size. They follow Lagniez and Marquis (2014) and Lagniez, Lonca and Marquis (2016).
namespace perebor::sat {

// Runs the linear passes in rounds, for as long as that pays.
void simplify(Problem& problem, Monitor& monitor);

// Finds definitions with a solver, and then eliminates with ever looser bounds, dropping the
// clauses that others imply. False if the deadline cut it short.
bool simplifyDeeply(Problem& problem, uint64_t deadline, Monitor& monitor);

// Unit propagation alone.
void propagateUnits(Problem& problem, Monitor& monitor);

enum class Redundant { Keep, Drop };

// Unit propagation, failed literals and vivification. It adds the equivalences that probing shows.
// A clause is redundant if unit propagation derives it from the others.
void probe(Problem& problem, Redundant redundant, Monitor& monitor);

// Merges the literals that imply each other through binary clauses.
void mergeEquivalents(Problem& problem);

// Gaussian elimination on `xors` and the parities among the clauses. What remains becomes clauses.
void eliminateParities(Problem& problem, const Clauses& xors, Monitor& monitor);

// Adds the xor lines as clauses, over fresh variables where they are long.
void encodeXors(Problem& problem, Clauses xors);

// Subsumption, and resolution on the variables that are hidden or that counted ones define. Each
// hidden one may add up to `growth` clauses.
void eliminateVariables(Problem& problem, uint32_t growth, Monitor& monitor);

// Counts the hidden variables that their own clauses define from counted ones, so that the search
// may branch on them.
void revealDefined(Problem& problem, Monitor& monitor);

// Gives Role::Defined to the variables that a solver shows the remaining counted ones to define.
// False if the deadline cut it short.
bool findDefinitions(Problem& problem, uint64_t deadline, Monitor& monitor);

// Where binary clauses make at least `smallest` literals exclude each other, replaces their
// quadratic number by a tree of linear size and small width.
void groupExclusions(Problem& problem, size_t smallest, Monitor& monitor);

// Turns each very long clause into a tree of or-gates, whose width and depth are small.
void splitLongClauses(Problem& problem);

// A fresh variable, with clauses that make it the disjunction of the inputs.
Lit addDisjunction(Problem& problem, Clause inputs, Clauses& clauses);

}  // namespace perebor::sat
