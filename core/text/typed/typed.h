#pragma once

#include "formula/instance.h"
#include "text/source/source.h"

namespace perebor {

Instance readTyped(Source& source);

}  // namespace perebor
