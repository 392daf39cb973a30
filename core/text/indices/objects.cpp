#include "text/indices/objects.h"

#include <algorithm>

namespace perebor::typed {

int64_t Objects::word(std::string_view text) {
  const uint32_t index = table_.add(static_cast<char>(Sort::Word) + std::string(text));
  hasWords_ = true;
  starts_.resize(table_.size() + 1, starts_.back());
  return kFirstObject + index;
}

bool Objects::hasWord(std::string_view text) const {
  return table_.find(static_cast<char>(Sort::Word) + std::string(text)).has_value();
}

int64_t Objects::add(Sort sort, std::span<const int64_t> parts) {
  // Seven bits at a time, since most parts are small.
  constexpr size_t kMostBytesAPart = 10;
  if (key_.size() <= kMostBytesAPart * parts.size())
    key_.resize(kMostBytesAPart * parts.size() + 1);
  char* end = key_.data();
  *end++ = static_cast<char>(sort);
  for (const int64_t part : parts) {
    if (isFault(part)) return part;
    auto rest = static_cast<uint64_t>(part);
    for (; rest >= 0x80; rest >>= 7) *end++ = static_cast<char>(rest | 0x80);
    *end++ = static_cast<char>(rest);
  }
  const uint32_t index = table_.add({key_.data(), static_cast<size_t>(end - key_.data())});
  if (index + 1 == starts_.size()) {
    for (const int64_t part : parts) parts_.push_back(part);
    starts_.push_back(static_cast<uint32_t>(parts_.size()));
  }
  return kFirstObject + index;
}

int64_t Objects::set(std::vector<int64_t> elements) {
  if (!std::is_sorted(elements.begin(), elements.end()))
    std::sort(elements.begin(), elements.end());
  elements.erase(std::unique(elements.begin(), elements.end()), elements.end());
  return add(Sort::Set, elements);
}

Objects::Sort Objects::sortOf(int64_t value) const {
  return value < kFirstObject
             ? Sort::Other
             : static_cast<Sort>(table_[static_cast<uint32_t>(value - kFirstObject)][0]);
}

std::span<const int64_t> Objects::parts(int64_t value) const {
  const auto index = static_cast<size_t>(value - kFirstObject);
  return {parts_.data() + starts_[index], starts_[index + 1] - starts_[index]};
}

std::string Objects::spelled(int64_t value, const char* between) const {
  constexpr size_t kMostParts = 1000;
  if (value < kFirstObject) return std::to_string(value);
  std::string text;
  std::vector<int64_t> open{value};
  for (size_t seen = 1; !open.empty();) {
    const int64_t next = open.back();
    open.pop_back();
    if (hasParts(next)) {
      if ((seen += parts(next).size()) > kMostParts) return text + "…";
      open.insert(open.end(), parts(next).rbegin(), parts(next).rend());
      continue;
    }
    if (!text.empty()) text += between;
    text += isInteger(next)
                ? std::to_string(next)
                : std::string(table_[static_cast<uint32_t>(next - kFirstObject)].substr(1));
  }
  return text;
}

}  // namespace perebor::typed
