#include "text/source/names.h"

#include "text/source/scanner.h"
#include "text/source/spellings.h"
#include "text/source/unicode.h"

namespace perebor {
namespace {

// The digits that start at `at`, without leading zeros. Moves `at` past them.
std::string_view takeNumber(const char*& at, const char* end) {
  while (at != end && *at == '0') ++at;
  const char* start = at;
  while (at != end && isDigit(*at)) ++at;
  return {start, static_cast<size_t>(at - start)};
}

// The nearest name of letters, digits and underscores that is not an operator.
std::string legalName(std::string_view name) {
  std::string legal;
  for (Character c = plainAt(name, 0); c.code != 0; c = plainAt(name, c.end)) {
    if (legal.empty() && (isDigit(c.code) || withoutMacron(c.code) != 0)) legal += 'x';
    appendUtf8(legal, isLetter(c.code) || isDigit(c.code) ? c.code : '_');
  }
  if (legal.empty() || symbolSpelled(legal)) legal += '_';
  return legal;
}

// Lengthens names until their keys differ. Variables without a name keep x1, x2, …, at no cost.
void separate(std::vector<std::string>& names, std::string (*keyFor)(std::string_view)) {
  NameTable taken;
  const auto take = [&](const std::string& key) {
    const int64_t number = Scanner(std::string_view(key).substr(1)).integer().value_or(0);
    const bool isUsual = number >= 1 && number <= std::ssize(names) && names[number - 1].empty() &&
                         key == "x" + std::to_string(number);
    const uint32_t before = taken.size();
    return !isUsual && taken.add(key) == before;
  };
  for (Var var = 0; var < names.size(); ++var) {
    while (!names[var].empty() && !take(keyFor(names[var]))) {
      names[var] += Message("_{}", var + 1).text();
    }
  }
}

}  // namespace

std::string keyOf(std::string_view spelling) {
  const char* const first = spelling.data();
  const char* const end = first + spelling.size();
  std::string key(spelling);
  char* kept = key.data();
  for (const char* c = first; c != end; ++c) {
    const bool index =
        *c == '_' && c != first && c + 1 != end && isDigit(c[1]) && !isDigit(c[-1]) && c[-1] != '_';
    if (!index) *kept++ = *c;
  }
  key.resize(kept - key.data());
  return key;
}

bool naturallyBefore(std::string_view a, std::string_view b) {
  const char* x = a.data();
  const char* y = b.data();
  const char* const xEnd = x + a.size();
  const char* const yEnd = y + b.size();
  while (x != xEnd && y != yEnd) {
    if (isDigit(*x) && isDigit(*y)) {
      const std::string_view m = takeNumber(x, xEnd);
      const std::string_view n = takeNumber(y, yEnd);
      if (m.size() != n.size()) return m.size() < n.size();
      if (const int order = m.compare(n)) return order < 0;
    } else if (*x++ != *y++) {
      return static_cast<uint8_t>(x[-1]) < static_cast<uint8_t>(y[-1]);
    }
  }
  return x == xEnd && y == yEnd ? a < b : x == xEnd;
}

VariableFinder::VariableFinder(const Instance& instance) {
  for (Var var = 0; var < instance.variables; ++var) {
    const std::string name = instance.name(var);
    names_.add(name);
    if (keys_.add(keyOf(name)) == firstWithKey_.size()) firstWithKey_.push_back(var);
  }
}

std::optional<Var> VariableFinder::find(std::string_view name) const {
  if (const std::optional<uint32_t> exact = names_.find(name)) return exact;
  std::string spelling;
  for (Character c = plainAt(name, 0); c.code != 0; c = plainAt(name, c.end)) {
    if (c.code == '{' || c.code == '}') continue;
    appendUtf8(spelling, isSubscriptDigit(c.code) ? c.code - U'₀' + '0' : c.code);
  }
  const std::optional<uint32_t> key = keys_.find(keyOf(spelling));
  return key ? std::optional(firstWithKey_[*key]) : std::nullopt;
}

void makeDistinct(std::vector<std::string>& names) {
  separate(names, [](std::string_view name) { return std::string(name); });
}

const std::vector<std::string>& typedNames(const Instance& instance) {
  if (instance.format == Format::Formula || instance.names.empty()) return instance.names;
  std::vector<std::string>& names = instance.typedNames;
  if (names.size() == instance.variables) return names;
  names = instance.names;
  names.resize(instance.variables);
  for (std::string& name : names) {
    if (!name.empty()) name = legalName(name);
  }
  separate(names, [](std::string_view name) { return keyOf(name); });
  return names;
}

}  // namespace perebor
