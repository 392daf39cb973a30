#pragma once

#include "query/call/request.h"

namespace perebor {

// The query's result with its `warnings`, or {error: {kind, message, diagnostics}}, where the kind
// is "input", "usage" or "limit".
Value answer(std::string_view query, Request& request);

}  // namespace perebor
