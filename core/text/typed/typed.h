#pragma once

#include "formula/instance.h"
#include "text/source/source.h"

namespace perebor {

// `novel` tells that version 1 did not read the text, which then has no meaning to keep.
Instance readTyped(Source& source, bool& novel);

inline Instance readTyped(Source& source) {
  bool novel = false;
  return readTyped(source, novel);
}

}  // namespace perebor
