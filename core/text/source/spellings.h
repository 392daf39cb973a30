#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "text/source/token.h"
#include "text/source/unicode.h"

// Every way to write each operator.
namespace perebor {

// An operator or mark in plain characters, a word in any letter case, or a LaTeX command with its
// backslash. True and false are Numbers.
std::optional<Symbol> symbolSpelled(std::string_view spelling, Mode mode = Mode::Formula);
// The spellings of iff and its opposite that may also make an equation.
inline constexpr const char* kEquationSigns = R"(= == != ≠ \ne \neq )";
bool spellsTrue(std::string_view spelling);

// Whether `list`, whose words each end in a space, has `word`.
bool listed(const char* list, std::string_view word);
// Whether a list of lower-case words has `word` in any letter case.
bool listedInAnyCase(const char* list, std::string_view word);

// α for "alpha" and back, or nothing.
char32_t greekLetter(std::string_view command);
std::string_view greekCommand(char32_t letter);

}  // namespace perebor
