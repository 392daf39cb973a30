#pragma once

#include "text/syntax/cursor.h"

// The parts of the parser. Each reads from the cursor's token on, and gives the node that it made.
// The notations find their way through a text with the same ones.
namespace perebor::typed {

// statements.cpp
Tree parse(const Source& source);
// Whether `vars`, `let` or `param` is a keyword here.
bool atKeyword(const Cursor& in, std::string_view word);
void endStatement(Cursor& in);
NodeId readParameters(Cursor& in);  // param n = 8, m = 3. The first has the others after it.
NodeId readDefined(Cursor& in);     // let f(a, b) =

// formulas.cpp. What follows a formula is the caller's to judge.
NodeId readFormula(Cursor& in);
NodeId readOperand(Cursor& in);

// atoms.cpp
// Whether brackets hold nothing but arithmetic on values, as those of ∀x(i, j) do.
bool holdsValues(const Cursor& in, Span inside);
NodeId readName(Cursor& in, bool listed = false);
NodeId readDots(Cursor& in);
bool atGate(const Cursor& in);
bool atBound(const Cursor& in);
NodeId readBound(Cursor& in);  // n / 2;
// A gate's name, its bracket and its bound.
NodeId openGate(Cursor& in, Token& bracket);
bool atCall(const Cursor& in);
NodeId readCall(Cursor& in);
// At most one letter is added, dropped, changed or swapped with the next.
bool differsByOne(std::string_view a, std::string_view b);
// Whether a name before a bracket is likelier a gate, misspelled or from elsewhere, than a
// variable.
bool resemblesGate(std::string_view name);

// binders.cpp
bool atQuantifier(const Cursor& in);
// Quantifiers in a row, as Variables. `marked` tells that a colon or a full stop follows any.
NodeId readQuantifiers(Cursor& in, bool& marked);
NodeId readDeclared(Cursor& in);  // the Variables after `vars`

// values.cpp. The cursor must not be in the mode of formulas.
NodeId readValue(Cursor& in, Level loosest);
// Goes on with a List after its item `last`: up to its closing bracket, or the value after its
// dots.
void readItems(Cursor& in, NodeId list, NodeId last);
// Counts a level of values, sums or calls, which alone are read by recursion.
struct Deeper {
  explicit Deeper(Cursor& in);
  Deeper(const Deeper&) = delete;
  ~Deeper() { --depth; }
  uint32_t& depth;
};

// headers.cpp. These give a Range that still lacks its formula, and add its words to the context's.
bool mayStartRange(std::string_view text, const Token& token);  // a quick look
bool atRange(const Cursor& in);
NodeId readRange(Cursor& in);  // i in 1..n if i < j:
// Whether a subscript or a superscript stands at `at`.
bool atLimits(std::string_view text, size_t at);
NodeId readLimits(Cursor& in);  // ⋀_{i=1}^{n}
bool atFollowingRange(const Cursor& in);
NodeId readFollowingRange(Cursor& in);  // for i in 1..n
// Whether `for i in` stands here, where a formula should.
bool atLeadingRange(const Cursor& in);
// An argument of a gate or a sum. Gives the Range of [x_i for i in S], and else `argument`.
NodeId spliced(const Cursor& in, NodeId argument);
bool atNextIndex(Lexer ahead);  // the j = of i = 1, 2, j = 3, 4
NodeId readBuilderHeader(Cursor& in, NodeId first);

// sums.cpp
// Whether a sum would go on through the sign with this spelling.
bool continuesSum(std::string_view sign);
// Of the context's values, the first `lasting` go on past the next term.
bool atComparison(const Cursor& in, bool startsFormula, size_t lasting = SIZE_MAX);
NodeId readComparison(Cursor& in);
bool atSum(const Cursor& in);
// A factor that is more than a value, or 0.
NodeId readTerm(Cursor& in);

}  // namespace perebor::typed
