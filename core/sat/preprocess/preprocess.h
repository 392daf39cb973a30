#pragma once

#include "sat/preprocess/problem.h"
#include "support/monitor.h"

// Each of these keeps a problem's answer, and does work about linear in its size. They follow
// Lagniez and Marquis (2014) and Lagniez, Lonca and Marquis (2016).
namespace perebor::sat {

// Runs the passes below in rounds, for as long as that pays.
void simplify(Problem& problem, Monitor& monitor);

// Unit propagation, failed literals and vivification. It adds the equivalences that probing shows.
void probe(Problem& problem, Monitor& monitor);

// Merges the literals that imply each other through binary clauses.
void mergeEquivalents(Problem& problem);

// Gaussian elimination on `xors` and the parities among the clauses. What remains becomes clauses.
void eliminateParities(Problem& problem, const Clauses& xors, Monitor& monitor);

// Adds the xor lines as clauses, over fresh variables where they are long.
void encodeXors(Problem& problem, Clauses xors);

// Subsumption, and resolution on the variables that are hidden or that counted ones define.
void eliminateVariables(Problem& problem, Monitor& monitor);

// Counts the hidden variables that counted ones define, so that the search may branch on them.
void revealDefined(Problem& problem, Monitor& monitor);

// Turns each very long clause into a tree of or-gates, whose width and depth are small.
void splitLongClauses(Problem& problem);

}  // namespace perebor::sat
