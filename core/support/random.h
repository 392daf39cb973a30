#pragma once

#include <cstdint>
#include <utility>
#include <vector>

namespace perebor {

// The finalizer of SplitMix64 (Steele, Lea and Flood), which also serves as a hash.
constexpr uint64_t mix(uint64_t z) {
  z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
  z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
  return z ^ (z >> 31);
}

// SplitMix64. Links store seeds, so no sequence here may ever change; the standard distributions
// are avoided because they differ between libraries. Draw once a statement: the order in which
// arguments are evaluated differs between compilers.
class Random {
 public:
  explicit Random(uint64_t seed) : state_(mix(seed)) {}

  uint64_t next() { return mix(state_ += 0x9e3779b97f4a7c15); }
  bool bit() { return (next() >> 63) != 0; }

  // Uniform on [0, bound), with a bias below 2^-32.
  uint32_t below(uint32_t bound) { return static_cast<uint32_t>(next() % bound); }

  template <class T>
  void shuffle(std::vector<T>& items) {
    for (auto i = static_cast<uint32_t>(items.size()); i > 1; --i) {
      std::swap(items[i - 1], items[below(i)]);
    }
  }

 private:
  uint64_t state_;
};

}  // namespace perebor
