#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace perebor {

// Numbers distinct strings 0, 1, 2, … in the order in which they first come.
class NameTable {
 public:
  // The string's number, which is size() − 1 if it is new.
  uint32_t add(std::string_view name);
  std::optional<uint32_t> find(std::string_view name) const;

  uint32_t size() const { return static_cast<uint32_t>(starts_.size() - 1); }
  std::string_view operator[](uint32_t index) const {
    return {text_.data() + starts_[index], starts_[index + 1] - starts_[index]};
  }

 private:
  struct Slot {
    uint32_t entry = 0;  // a number plus 1
    uint32_t hash = 0;   // saves reading the other strings
  };
  size_t slotOf(std::string_view name, uint32_t hash) const;

  std::string text_;
  std::vector<uint32_t> starts_{0};
  std::vector<Slot> slots_ = std::vector<Slot>(16);
};

}  // namespace perebor
