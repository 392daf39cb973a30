#include "query/request.h"

namespace perebor {

std::span<const Query> ppszQueries() { return {}; }

}  // namespace perebor
