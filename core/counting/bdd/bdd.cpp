#include "counting/bdd/bdd.h"

#include <algorithm>

namespace perebor::bdd {
namespace {

constexpr size_t kFirstSlots = 64;
constexpr uint64_t kWorkACall = 3;

uint32_t hashOf(uint64_t a, uint64_t b, uint64_t c) {
  return static_cast<uint32_t>(
      (a * 0x9e3779b97f4a7c15 + b * 0xbf58476d1ce4e5b9 + c * 0x94d049bb133111eb) >> 32);
}

}  // namespace

Bdd::Bdd(const Budget& budget) : budget_(budget), nodes_{{kBottom, {kNo, kNo}}} { grow(); }

uint32_t& Bdd::slotOf(const Node& node) {
  for (uint32_t at = hashOf(node.level, node.children[0], node.children[1]);; ++at) {
    uint32_t& slot = slots_[at & (slots_.size() - 1)];
    const Node& held = nodes_[slot];
    if (slot == 0 || (held.level == node.level && held.children[0] == node.children[0] &&
                      held.children[1] == node.children[1])) {
      return slot;
    }
  }
}

Bdd::Call& Bdd::cached(const Call& call) {
  return results_[hashOf(call.f, call.g, call.h) & (results_.size() - 1)];
}

[[gnu::noinline]] void Bdd::grow() {
  const size_t slots = std::max(2 * slots_.size(), kFirstSlots);
  // The old tables are freed as the new ones come.
  if (!slots_.empty()) budget_.require(2 * bytes());
  slots_ = std::vector<uint32_t>(slots);
  results_ = std::vector<Call>(slots / 4);
  nodes_.reserve(slots / 2);
  for (uint32_t index = 1; index < nodes_.size(); ++index) slotOf(nodes_[index]) = index;
}

[[gnu::noinline]] Edge Bdd::decision(uint32_t level, Edge low, Edge high) {
  if (low == high) return low;
  if (2 * nodes_.size() == slots_.size()) grow();
  const Edge sign = low & 1;
  const Node node{level, {low ^ sign, high ^ sign}};
  uint32_t& slot = slotOf(node);
  if (slot == 0) {
    slot = static_cast<uint32_t>(nodes_.size());
    nodes_.push_back(node);
  }
  return 2 * slot + sign;
}

Edge Bdd::ite(Edge f, Edge g, Edge h) {
  frames_.clear();
  while (true) {
    if ((f & 1) != 0) std::swap(g, h);
    f &= ~1U;
    if (g >> 1 == f >> 1) g = (g & 1) ^ 1;
    if (h >> 1 == f >> 1) h &= 1;
    Edge result = h;
    bool isKnown = true;
    if (f != kNo && g != h) {
      budget_.spend(kWorkACall);
      const Edge sign = h & 1;
      const Call call{f, g ^ sign, h ^ sign, kNo};
      const Call& earlier = cached(call);
      if ((g | h) <= kYes) {
        result = f ^ sign;
      } else if (earlier.f == f && earlier.g == call.g && earlier.h == call.h) {
        result = earlier.result ^ sign;
      } else {
        frames_.push_back({call, std::min({level(f), level(g), level(h)}), sign != 0, false});
        isKnown = false;
      }
    }
    for (; isKnown && !frames_.empty() && frames_.back().hasLow; frames_.pop_back()) {
      Frame& frame = frames_.back();
      frame.call.result = decision(frame.level, frame.call.result, result);
      cached(frame.call) = frame.call;
      result = frame.call.result ^ (frame.negated ? 1 : 0);
    }
    if (frames_.empty()) return result;
    Frame& frame = frames_.back();
    frame.hasLow = isKnown;
    frame.call.result = result;
    const auto side = [&](Edge e) { return level(e) == frame.level ? child(e, frame.hasLow) : e; };
    f = side(frame.call.f);
    g = side(frame.call.g);
    h = side(frame.call.h);
  }
}

}  // namespace perebor::bdd
