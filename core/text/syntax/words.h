#pragma once

#include "text/syntax/characters.h"

// Where a name ends, and how it is spelled.
namespace perebor::typed {

struct NameStyle {
  bool dotsJoin = true;
  bool hyphensJoin = true;
  bool verbatim = false;  // its subscripts stay as written, each in braces or square brackets
};

// A number, a name or an operator's word.
void scanWord(Characters& in, Token& token, NameStyle style);
// The subscripts after a name's letter, as in \alpha_1.
void scanSubscripts(Characters& in, Token& token, NameStyle style);

}  // namespace perebor::typed
