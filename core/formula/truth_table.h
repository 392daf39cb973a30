#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

// Functions of up to six inputs as 64-bit words. Input i is bit i of the row number.
namespace perebor::truth {

inline constexpr unsigned kWordInputs = 6;

// The table of input i itself.
inline constexpr std::array<uint64_t, 6> kInput = {0xaaaaaaaaaaaaaaaa, 0xcccccccccccccccc,
                                                   0xf0f0f0f0f0f0f0f0, 0xff00ff00ff00ff00,
                                                   0xffff0000ffff0000, 0xffffffff00000000};

constexpr uint64_t allOrNone(bool all) { return all ? ~uint64_t{0} : 0; }

// One word of input i's table, in a table of any number of words.
constexpr uint64_t inputWord(unsigned i, size_t word) {
  return i < kWordInputs ? kInput[i] : allOrNone((word >> (i - kWordInputs) & 1) != 0);
}

// A gate on 64 assignments at once: word i holds the values of input i.
constexpr uint64_t apply(uint64_t table, std::span<const uint64_t> inputs) {
  uint64_t result = 0;
  for (unsigned row = 0; row >> inputs.size() == 0; ++row) {
    uint64_t matches = allOrNone((table >> row & 1) != 0);
    for (size_t i = 0; i < inputs.size(); ++i)
      matches &= inputs[i] ^ allOrNone((row >> i & 1) == 0);
    result |= matches;
  }
  return result;
}

constexpr uint64_t allRows(unsigned arity) {
  return arity == 6 ? ~uint64_t{0} : (uint64_t{1} << (1U << arity)) - 1;
}

// The function of the other arity − 1 inputs that remains when input i is `value`.
constexpr uint64_t cofactor(uint64_t table, unsigned arity, unsigned i, bool value) {
  const unsigned run = 1U << i;
  uint64_t result = 0;
  for (unsigned row = 0; row < (1U << (arity - 1)); row += run) {
    result |= (table >> (2 * row + (value ? run : 0)) & allRows(i)) << row;
  }
  return result;
}

constexpr uint64_t withInputNegated(uint64_t table, unsigned i) {
  return (table & kInput[i]) >> (1U << i) | (table & ~kInput[i]) << (1U << i);
}

constexpr bool dependsOn(uint64_t table, unsigned arity, unsigned i) {
  return ((table ^ table >> (1U << i)) & ~kInput[i] & allRows(arity)) != 0;
}

// Whether the function is input i xor a function of the others.
constexpr bool linearIn(uint64_t table, unsigned arity, unsigned i) {
  return (~(table ^ table >> (1U << i)) & ~kInput[i] & allRows(arity)) == 0;
}

// Whether the function is increasing or decreasing in each input.
constexpr bool isUnate(uint64_t table, unsigned arity) {
  for (unsigned i = 0; i < arity; ++i) {
    const uint64_t low = cofactor(table, arity, i, false);
    const uint64_t high = cofactor(table, arity, i, true);
    if ((low & ~high) != 0 && (high & ~low) != 0) return false;
  }
  return true;
}

// The function that remains when input j is dropped and reads input i < j, negated if `opposite`.
constexpr uint64_t identify(uint64_t table, unsigned arity, unsigned i, unsigned j, bool opposite) {
  return (cofactor(table, arity, j, !opposite) & kInput[i]) |
         (cofactor(table, arity, j, opposite) & ~kInput[i]);
}

}  // namespace perebor::truth
