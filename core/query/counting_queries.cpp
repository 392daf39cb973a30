#include "query/request.h"

namespace perebor {

std::span<const Query> countingQueries() { return {}; }

}  // namespace perebor
