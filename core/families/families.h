#pragma once

#include <cstdint>
#include <span>
#include <string>

// Generators of instances. Links and lecture notes rely on a seed, so the text that a family gives
// for its parameters must never change.
namespace perebor {

struct Parameters {
  uint32_t n = 0;
  uint32_t size = 0;
  uint32_t k = 0;
  uint64_t seed = 1;
};

struct Dial {
  const char* label = nullptr;  // none if the family does not take it
  uint32_t least = 0;
  uint32_t most = 0;
  // The default, which may depend on n and then on k.
  uint32_t (*initial)(const Parameters&) = nullptr;
};

struct Family {
  const char* name;
  const char* title;
  const char* description;
  const char* view;  // of the page, which shows it best
  Dial n;
  Dial k;
  Dial size;
  bool seeded;
  // Throws a usage error if the parameters, each in its range, do not fit together.
  std::string (*generate)(const Parameters&);
};

std::span<const Family> families();

}  // namespace perebor
