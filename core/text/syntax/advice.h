#pragma once

#include "text/syntax/cursor.h"

// What the parser says when it cannot go on. The notations have had their turn by the time that
// anyone sees this, so a fix is offered only where nothing else can be meant.
namespace perebor::typed {

inline constexpr const char* kNoArguments =
    "{} is not a gate such as maj or ite, nor a definition, and a variable takes no arguments but "
    "its subscripts: there are no predicates. For a product, write & before the bracket.";

inline constexpr const char* kNoSuperscript =
    "A superscript is not read, since ^ is xor. Write a subscript.";
inline constexpr const char* kNeverANumber =
    "A formula is true or false, never {}. To count, write a + b + c = 2, and for a parameter, "
    "param n = 2;";

inline constexpr const char* kWhereRangesStand =
    "A range stands inside a gate, as in and(i in 1..n: x_i), or after its formula, as in x_i for "
    "i in 1..n.";

const char* closerOf(char bracket);

[[noreturn]] void rejectSign(const Source& source, const Token& token);
// Fails if a text of constraints has had a line such as x ∈ {0, 1}.
void rejectDomain(const Cursor& in);
[[noreturn]] void rejectAsOperand(const Cursor& in);
[[noreturn]] void rejectAsOperator(const Cursor& in);
// At the end of a statement, inside the bracket at `opening`.
[[noreturn]] void rejectUnclosed(const Cursor& in, Span opening, char bracket);

}  // namespace perebor::typed
