// Copying a formula from Wikipedia gives its symbols, and then its source in {\displaystyle …}.
#include "text/notations/readers.h"
#include "text/source/scripts.h"
#include "text/source/spellings.h"
#include "text/source/unicode.h"

namespace perebor {
namespace {

// What of a formula can be compared between its two forms.
struct Skeleton {
  std::string letters;  // and digits, by their look
  size_t leadingSigns = 0;
};

void addLetter(Skeleton& skeleton, char32_t code) {
  std::string letter;
  appendUtf8(letter, code);
  skeleton.letters += lookOf(letter);
}

Skeleton skeletonOf(std::string_view latex) {
  Skeleton skeleton;
  for (size_t at = 0; at < latex.size();) {
    const Character next = plainAt(latex, at);
    bool sign = std::u32string_view(U" \n{}_^&").find(next.code) == std::u32string_view::npos;
    size_t end = next.end;
    if (next.code == '\\') {
      while (end < latex.size() && latex[end] > 0 && isLetter(latex[end])) ++end;
      if (end == next.end) end = characterAt(latex, end).end;
      const std::string_view command = latex.substr(end > at ? at : end, end - at);
      if (listed("\\begin \\end ", command)) end = std::min(latex.find('}', end), latex.size());
      if (const char32_t letter = letterSpelled(command)) addLetter(skeleton, letter);
      sign = symbolSpelled(command) && !listed("\\bar \\overline ", command);
    } else if (isLetter(next.code) || isDigit(next.code)) {
      addLetter(skeleton, next.code);
    }
    if (sign && skeleton.letters.empty()) ++skeleton.leadingSigns;
    at = end;
  }
  return skeleton;
}

// Where the symbols of `formula` start, if they end `text`.
std::optional<size_t> copyAtEnd(std::string_view text, const Skeleton& formula) {
  std::string_view wanted = formula.letters;
  size_t signs = formula.leadingSigns;
  size_t at = text.size();
  while (!wanted.empty() || signs > 0) {
    if (at == 0) return std::nullopt;
    const size_t end = at;
    while (--at > 0 && (text[at] & 0xc0) == 0x80) {
    }
    const char32_t code = plainAt(text.substr(0, end), at).code;
    if (isLetter(code) || isDigit(code)) {
      Skeleton letter;
      addLetter(letter, code);
      if (wanted.empty() || !wanted.ends_with(letter.letters)) return std::nullopt;
      wanted.remove_suffix(letter.letters.size());
    } else if (wanted.empty() && code > ' ') {
      --signs;
    }
  }
  return at;
}

size_t closingBrace(std::string_view text, size_t at) {
  for (size_t depth = 0; at < text.size(); ++at) {
    if (text[at] == '\\') {
      ++at;
    } else if (text[at] == '{') {
      ++depth;
    } else if (text[at] == '}' && --depth == 0) {
      return at;
    }
  }
  return std::string_view::npos;
}

bool isBlank(std::string_view text) {
  return text.find_first_not_of(" \t\r\n") == std::string_view::npos;
}

}  // namespace

void readWikipedia(Translation& out) {
  const std::string_view text = out.text();
  for (size_t done = 0, at = 0; (at = text.find("{\\", at)) != std::string_view::npos;) {
    const std::string_view rest = text.substr(at + 2);
    const size_t style = rest.starts_with("displaystyle") ? 14
                         : rest.starts_with("textstyle")  ? 11
                                                          : 0;
    if (style == 0) {
      at += 2;
      continue;
    }
    const size_t close = closingBrace(text, at);
    if (close == std::string_view::npos) return;
    const Skeleton formula = skeletonOf(text.substr(at + style, close - at - style));
    Span opening{at, std::min(text.find_first_not_of(' ', at + style), close)};
    Span closing{close, close + 1};
    const std::string_view lead = text.substr(done, at - done);
    const std::optional<size_t> copy = out.refused() ? copyAtEnd(lead, formula) : std::nullopt;
    bool whole = false;
    if (copy) {
      const bool onlySigns = done == 0 && skeletonOf(lead.substr(0, *copy)).letters.empty();
      opening.from = onlySigns ? 0 : done + *copy;
    } else if (done == 0 && isBlank(lead)) {
      // Some browsers put the picture's description after the source.
      const std::string_view tail = text.substr(close + 1);
      whole = isBlank(tail) || (out.refused() && skeletonOf(tail).letters == formula.letters);
      if (whole) closing.to = text.size();
    }
    if (out.refused() && !copy && !contains(lead, "\\") && skeletonOf(lead).letters.size() > 1) {
      out.source().fail(
          {at, at + style},
          "The symbols before this are not a copy of the formula in it. Keep one of the two.");
    }
    if (copy || whole) {
      out.use(Notation::Wikipedia, Span{at, at + style});
      out.replace(opening, "");
      out.replace(closing, "");
    }
    done = at = closing.to;
  }
}

}  // namespace perebor
