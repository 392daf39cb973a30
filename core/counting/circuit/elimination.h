#pragma once

#include "counting/circuit/network.h"
#include "counting/circuit/share.h"

namespace perebor {

// Bucket elimination (Dechter): sums the vertices out in `order`, with dense tables of exact
// counts. An entry costs about a nanosecond, a thousandth of what a node of a search does.
Share eliminate(const Network& network, const std::vector<uint32_t>& order);

}  // namespace perebor
