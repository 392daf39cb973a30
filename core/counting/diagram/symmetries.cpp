#include "counting/diagram/symmetries.h"

#include <algorithm>

namespace perebor::diagram {
namespace {

bdd::Edge imageOf(const Numbers& images, bdd::Edge edge) { return images[edge >> 1] ^ (edge & 1); }

}  // namespace

// Only neighbours among the groups of one size are tried, since those swaps generate the others.
Symmetries::Symmetries(Parts& parts, const Alike& alike, const bdd::Budget& budget)
    : parts_(parts), budget_(budget), edges_(parts.bdd().edgeCount()) {
  constexpr size_t kSmallestGroup = 4;
  constexpr uint64_t kMostImages = 8'000'000;
  const Numbers levels = upTo(parts.order().size());
  Numbers levelOf = levels;
  sortBy(levelOf, parts.order());
  std::vector<Numbers> lines;  // the levels of each group
  for (const Group& group : parts.groups().list) {
    if (group.variables.size() < kSmallestGroup) continue;
    Numbers line = group.variables;
    for (uint32_t& var : line) var = levelOf[var];
    sortBy(line, levels);
    lines.push_back(std::move(line));
    if (lines.size() * uint64_t{edges_ / 2} > kMostImages) return;
  }
  Numbers sorted = upTo(lines.size());
  Numbers keys = sorted;
  for (int key = 0; key < 3; ++key) {
    for (size_t i = 0; i < lines.size(); ++i) {
      const Numbers& line = lines[i];
      keys[i] = key == 0 ? line.back() : (key == 1 ? line[0] : static_cast<uint32_t>(line.size()));
    }
    sortBy(sorted, keys);
  }
  for (size_t i = 1; i < sorted.size(); ++i) {
    const auto without = [&](size_t line, size_t other) {
      const Numbers& theirs = lines[sorted[other]];
      Numbers own;
      for (const uint32_t level : lines[sorted[line]]) {
        if (std::find(theirs.begin(), theirs.end(), level) == theirs.end()) own.push_back(level);
      }
      return own;
    };
    // It changes no state until both groups have begun.
    Swap swap{without(i - 1, i), without(i, i - 1), lines[sorted[i]][0] + 1};
    if (std::equal(swap.lefts.begin(), swap.lefts.end(), swap.rights.begin(), swap.rights.end(),
                   std::ref(alike)))
      swaps_.push_back(std::move(swap));
  }
}

// The swap holds once every part has begun that it does not turn into a part.
void Symmetries::findImages(Swap& swap) {
  bdd::Bdd& bdd = parts_.bdd();
  Numbers partners = upTo(parts_.order().size());
  for (size_t i = 0; i < swap.lefts.size(); ++i)
    std::swap(partners[swap.lefts[i]], partners[swap.rights[i]]);
  Numbers& images = swap.images;
  // A true symmetry makes few new nodes, and a false one may make very many.
  if (images.empty()) mostEdges_ = uint64_t{bdd.edgeCount()} + edges_;
  while (2 * images.size() < edges_ && bdd.edgeCount() <= mostEdges_) {
    bdd::Edge edge = 2 * static_cast<uint32_t>(images.size());
    if (edge != bdd::kNo) {
      const uint32_t level = partners[bdd.level(edge)];
      const bdd::Edge low = imageOf(images, bdd.child(edge, false));
      const bdd::Edge high = imageOf(images, bdd.child(edge, true));
      if (level != bdd.level(edge) || low != bdd.child(edge, false) ||
          high != bdd.child(edge, true)) {
        edge = bdd.ite(bdd.decision(level, bdd::kNo, bdd::kYes), high, low);
      }
    }
    images.push_back(edge);
  }
  budget_.monitor.due(edges_ / 8);
  bytes_ += sizeof(bdd::Edge) * uint64_t{images.capacity()};
  if (2 * images.size() < edges_) {
    swap.from = UINT32_MAX;
    return;
  }
  Numbers isPart(edges_);
  for (const bdd::Edge part : parts_.edges()) isPart[part] = 1;
  for (const bdd::Edge part : parts_.edges()) {
    const bdd::Edge image = imageOf(images, part);
    if (image >= edges_ || isPart[image] == 0) swap.from = std::max(swap.from, bdd.level(part) + 1);
  }
}

bool Symmetries::turnTo(uint32_t level) {
  holding_.clear();
  for (uint32_t place = 0; place < swaps_.size(); ++place) {
    Swap& swap = swaps_[place];
    // It must exchange some open variables, and none of those with one that is set.
    bool isOpen = false;
    bool straddles = level < swap.from;
    for (size_t i = 0; !straddles && i < swap.lefts.size(); ++i) {
      isOpen = swap.lefts[i] >= level;
      straddles = isOpen != (swap.rights[i] >= level);
    }
    if (straddles || !isOpen) continue;
    if (2 * swap.images.size() < edges_) findImages(swap);
    if (level >= swap.from) holding_.push_back(place);
  }
  budget_.monitor.due(swaps_.size());
  if (holding_.empty()) return false;
  const bdd::Bdd& bdd = parts_.bdd();
  for (auto edge = static_cast<uint32_t>(shapes_.size()); edge < edges_; ++edge) {
    const auto side = [&](bool value) { return shapes_[bdd.child(edge, value)] + 1; };
    shapes_.push_back(
        edge <= bdd::kYes ? edge : (side(false) * 0x9e3779b1 + side(true) * 0x85ebca6b) >> 8);
  }
  return true;
}

// The rank is the sum of shape times level, so this is an insertion sort of the groups by shape.
void Symmetries::settle(Numbers& state) const {
  const bdd::Bdd& bdd = parts_.bdd();
  const auto rankOf = [&](bdd::Edge edge) { return int64_t{shapes_[edge]} * bdd.level(edge); };
  for (size_t at = 0; at < holding_.size();) {
    const Numbers& images = swaps_[holding_[at]].images;
    budget_.monitor.due(1 + state.size() / 8);
    int64_t gain = 0;
    for (const bdd::Edge edge : state) {
      const bdd::Edge image = imageOf(images, edge);
      if (image == edge) continue;
      // A diagram that no other state can reach would keep this one from merging.
      gain = image < edges_ ? gain + rankOf(image) - rankOf(edge) : 0;
      if (image >= edges_) break;
    }
    if (gain > 0) {
      for (bdd::Edge& edge : state) edge = imageOf(images, edge);
    }
    at = gain > 0 && at > 0 ? at - 1 : at + 1;
  }
}

}  // namespace perebor::diagram
