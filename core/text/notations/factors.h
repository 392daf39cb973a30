#pragma once

#include <string>
#include <vector>

#include "text/tokens/tokens.h"

// A name as a product of letters, and how much it looks like one.
namespace perebor {

struct Factor {
  Span gap;  // before it: empty, or a dot
  std::string key;
  char32_t letter = 0;  // 0 for a name that stays whole, such as Cin
  bool indexed = false;
};

struct Factors {
  std::vector<Factor> list;  // empty if the name cannot be a product
  bool subscripted = false;  // x_1x_2, as against x1x2
  bool dotted = false;       // between every two
  bool overlined = false;
};

// `atDots` keeps the words of sel.a whole.
Factors factorsOf(const Tokens& in, uint32_t token, bool atDots);

enum class Look : uint8_t {
  Whole,  // one letter, a signal's usual name, or no run of letters at all
  Word,   // rain
  Pun,    // ace or be, which is a word or a run
  Loose,  // KM or tk, which may be initials
  Run,    // xy or ABD: letters that go together, in order
};
Look lookOf(const Factors& factors, std::string_view key);

}  // namespace perebor
