#include "query/request.h"

namespace perebor {

std::span<const Query> textQueries() { return {}; }

}  // namespace perebor
