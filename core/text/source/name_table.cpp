#include "text/source/name_table.h"

#include "support/random.h"

namespace perebor {
namespace {

uint32_t hashOfName(std::string_view name) {
  uint64_t hash = 0;
  for (const char c : name) hash = (hash ^ static_cast<uint8_t>(c)) * 0x100000001b3;
  return static_cast<uint32_t>(mix(hash));
}

}  // namespace

size_t NameTable::slotOf(std::string_view name, uint32_t hash) const {
  const size_t mask = slots_.size() - 1;
  const Slot* const slots = slots_.data();
  size_t at = hash & mask;
  while (slots[at].entry != 0 && (slots[at].hash != hash || (*this)[slots[at].entry - 1] != name)) {
    at = (at + 1) & mask;
  }
  return at;
}

std::optional<uint32_t> NameTable::find(std::string_view name) const {
  const uint32_t entry = slots_[slotOf(name, hashOfName(name))].entry;
  if (entry == 0) return std::nullopt;
  return entry - 1;
}

uint32_t NameTable::add(std::string_view name) {
  const uint32_t hash = hashOfName(name);
  Slot& slot = slots_[slotOf(name, hash)];
  if (slot.entry != 0) return slot.entry - 1;
  text_ += name;
  starts_.push_back(static_cast<uint32_t>(text_.size()));
  slot = {size(), hash};
  if (size() > slots_.size() / 2) {
    std::vector<Slot> old(2 * slots_.size());
    old.swap(slots_);
    Slot* const slots = slots_.data();
    const size_t mask = slots_.size() - 1;
    for (const Slot moved : old) {
      size_t at = moved.hash & mask;
      while (moved.entry != 0 && slots[at].entry != 0) at = (at + 1) & mask;
      if (moved.entry != 0) slots[at] = moved;
    }
  }
  return size() - 1;
}

}  // namespace perebor
