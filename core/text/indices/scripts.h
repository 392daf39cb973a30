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

// The inside of the bracket that opens at `at`, if it closes within a few lines' length.
std::optional<Span> groupAt(std::string_view text, size_t at);

// α for \alpha and ℓ for \ell, or 0.
char32_t letterSpelled(std::string_view command);

}  // namespace perebor
