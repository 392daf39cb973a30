#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "text/source/source.h"

// The ways to write a subscript or a superscript.
namespace perebor {

// i for ᵢ and n for ⁿ, or 0.
char32_t fromSubscript(char32_t c);
char32_t fromSuperscript(char32_t c);

// The plain form of the run of such characters at `at`, which moves past them.
std::string takeScripts(std::string_view text, size_t& at, char32_t (*plain)(char32_t));

// The inside of the bracket that opens at `at`, if it closes within `longest` bytes. Looking to the
// end would make a text full of open brackets cost quadratic time.
std::optional<Span> groupAt(std::string_view text, size_t at, size_t longest = 500);

// The LaTeX command at `at` with its backslash, or nothing.
std::string_view commandAt(std::string_view text, size_t at);

// α for \alpha and ℓ for \ell, or 0.
char32_t letterSpelled(std::string_view command);

}  // namespace perebor
