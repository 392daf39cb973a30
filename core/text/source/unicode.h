#pragma once

#include <string>
#include <string_view>

// The little of Unicode that reading needs. Full tables would double the download.
namespace perebor {

struct Character {
  char32_t code = 0;  // 0 past the end
  size_t end = 0;     // where the next one starts
};

// The character that starts at `at` in valid UTF-8.
Character characterAt(std::string_view text, size_t at);
void appendUtf8(std::string& text, char32_t code);

// What a character stands for: the dashes, primes and spaces of word processors, wide and
// mathematical letters, and other shapes of the operators. Line ends become '\n'.
char32_t plainForm(char32_t code);
// The plain form of the next character that takes up room.
Character plainAt(std::string_view text, size_t at);

constexpr bool isDigit(char32_t c) { return c >= '0' && c <= '9'; }
constexpr bool isCapital(char32_t c) { return c >= 'A' && c <= 'Z'; }
constexpr bool isAsciiLetter(char c) { return (c | 32) >= 'a' && (c | 32) <= 'z'; }
constexpr bool isSubscriptDigit(char32_t c) { return c >= U'₀' && c <= U'₉'; }
constexpr bool isOverline(char32_t c) { return c == 0x304 || c == 0x305; }
// Of any script. Accents count as letters, and symbols and punctuation do not.
bool isLetter(char32_t c);
inline bool isNameCharacter(char32_t c) { return isLetter(c) || isDigit(c) || c == '_'; }
// Whether it has only digits, and some.
bool isDigits(std::string_view text);
// y for ȳ, and 0 for a letter without a macron.
char32_t withoutMacron(char32_t c);
// Equal for names that differ only in case, in accents, or in Greek and Cyrillic look-alikes.
std::string lookOf(std::string_view name);

// In a build for size, each member of a view is a call, and so is making one of a literal. These
// take the literal as it is.
bool hasAt(std::string_view text, size_t at, const char* part);
bool operator==(std::string_view text, const char* other);
bool contains(std::string_view text, const char* part);

// Whether `text` is the lower-case ASCII `word` in any letter case.
bool isWord(std::string_view text, std::string_view word);
// The start of a long text, and "…".
std::string shortened(std::string_view text, size_t bytes = 40);

}  // namespace perebor
