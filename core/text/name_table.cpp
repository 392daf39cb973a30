#include "text/name_table.h"

#include "support/random.h"

namespace perebor {

size_t NameTable::slotOf(std::string_view name) const {
  uint64_t hash = 0;
  for (const char c : name) hash = (hash ^ static_cast<uint8_t>(c)) * 0x100000001b3;
  const size_t mask = slots_.size() - 1;
  size_t slot = mix(hash) & mask;
  while (slots_[slot] != 0 && (*this)[slots_[slot] - 1] != name) slot = (slot + 1) & mask;
  return slot;
}

std::optional<uint32_t> NameTable::find(std::string_view name) const {
  const uint32_t entry = slots_[slotOf(name)];
  if (entry == 0) return std::nullopt;
  return entry - 1;
}

uint32_t NameTable::add(std::string_view name) {
  const size_t slot = slotOf(name);
  if (slots_[slot] != 0) return slots_[slot] - 1;
  text_ += name;
  starts_.push_back(static_cast<uint32_t>(text_.size()));
  slots_[slot] = size();
  if (size() > slots_.size() / 2) {
    slots_.assign(2 * slots_.size(), 0);
    for (uint32_t index = 0; index < size(); ++index) slots_[slotOf((*this)[index])] = index + 1;
  }
  return size() - 1;
}

}  // namespace perebor
