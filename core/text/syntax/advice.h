#pragma once

#include "text/syntax/cursor.h"

// What the parser says when it cannot go on. The notations have had their turn by the time that
// anyone sees this, so a fix is offered only where nothing else can be meant.
namespace perebor::typed {

inline constexpr const char* kNoArguments =
    "{} is not a gate such as maj or ite, nor a definition, and a variable takes no arguments but "
    "its subscripts: there are no predicates. For a product, write & before the bracket.";

const char* closerOf(char bracket);

[[noreturn]] void rejectSign(const Source& source, const Token& token);
[[noreturn]] void rejectAsOperand(const Cursor& in);
[[noreturn]] void rejectAsOperator(const Cursor& in);
// At the end of a statement, inside the bracket at `opening`.
[[noreturn]] void rejectUnclosed(const Cursor& in, Span opening, char bracket);

}  // namespace perebor::typed
