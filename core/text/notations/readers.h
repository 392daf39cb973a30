#pragma once

#include "formula/instance.h"
#include "text/notations/translation.h"

// Each reader looks for its notation in the whole text, and rewrites it if it is there.
namespace perebor {

// Whether no reader would find anything in a text that the standard reader took as `instance`.
bool isPlain(std::string_view text, const Instance& instance);

// On characters, since the lexer would misread these.
void readMarkup(Translation& out);
void readWikipedia(Translation& out);
void readLists(Translation& out);

void readProgramLines(Translation& out);
void readSigns(Translation& out);
void readSpacedOr(Translation& out);
void readNamed(Translation& out);
void readMinterms(Translation& out);
void readClauseSets(Translation& out);
void readIndices(Translation& out);
void readNumbered(Translation& out);
void readFunctions(Translation& out);
void readGluedOr(Translation& out);
void readCaret(Translation& out);
void readProducts(Translation& out);
void readLines(Translation& out);
void readGrouping(Translation& out);
void readChains(Translation& out);
void readSlips(Translation& out);
// Spells out a ^ that is xor, where the rewritten text would cast doubt on it.
void settleCaret(Translation& out);

// The tokens from `first` up to `end`, where its separator stands if it has one.
struct Statement {
  uint32_t first;
  uint32_t end;
};
// What lies between line ends, commas and semicolons outside brackets, but for declarations.
std::vector<Statement> statementsOf(const Tokens& in);

}  // namespace perebor
