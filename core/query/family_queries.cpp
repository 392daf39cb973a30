#include "query/request.h"

namespace perebor {

std::span<const Query> familyQueries() { return {}; }

}  // namespace perebor
