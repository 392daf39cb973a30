#include "query/request.h"

namespace perebor {

std::span<const Query> qbfQueries() { return {}; }

}  // namespace perebor
