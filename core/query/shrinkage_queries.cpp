#include "query/request.h"

namespace perebor {

std::span<const Query> shrinkageQueries() { return {}; }

}  // namespace perebor
