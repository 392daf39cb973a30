#pragma once

#include "formula/instance.h"
#include "text/source/source.h"

namespace perebor {

// Reads a typed text. One that the standard reader takes keeps that meaning, with a warning and a
// fix if its author may have meant another. Any other is read in the notations that it shows.
Instance readNotations(Source& source);

}  // namespace perebor
