#include "text/names.h"

#include "text/name_table.h"
#include "text/spellings.h"
#include "text/unicode.h"

namespace perebor {
namespace {

// Takes the digits at the start of `text`, and gives them without leading zeros.
std::string_view takeNumber(std::string_view& text) {
  while (text.starts_with('0')) text.remove_prefix(1);
  size_t length = 0;
  while (length < text.size() && isDigit(text[length])) ++length;
  const std::string_view digits = text.substr(0, length);
  text.remove_prefix(length);
  return digits;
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

}  // namespace

std::string keyOf(std::string_view spelling) {
  std::string key;
  for (size_t i = 0; i < spelling.size(); ++i) {
    const bool index = spelling[i] == '_' && i > 0 && i + 1 < spelling.size() &&
                       isDigit(spelling[i + 1]) && !isDigit(spelling[i - 1]) &&
                       spelling[i - 1] != '_';
    if (!index) key += spelling[i];
  }
  return key;
}

bool naturallyBefore(std::string_view a, std::string_view b) {
  std::string_view x = a;
  std::string_view y = b;
  while (!x.empty() && !y.empty()) {
    if (isDigit(x[0]) && isDigit(y[0])) {
      const std::string_view m = takeNumber(x);
      const std::string_view n = takeNumber(y);
      if (m != n) return m.size() != n.size() ? m.size() < n.size() : m < n;
    } else if (x[0] != y[0]) {
      return static_cast<uint8_t>(x[0]) < static_cast<uint8_t>(y[0]);
    } else {
      x.remove_prefix(1);
      y.remove_prefix(1);
    }
  }
  return x.empty() && y.empty() ? a < b : x.empty();
}

std::optional<Var> findVariable(const Instance& instance, std::string_view name) {
  std::string spelling;
  for (Character c = plainAt(name, 0); c.code != 0; c = plainAt(name, c.end)) {
    if (c.code == '{' || c.code == '}') continue;
    appendUtf8(spelling, isSubscriptDigit(c.code) ? c.code - U'₀' + '0' : c.code);
  }
  const std::string key = keyOf(spelling);
  std::optional<Var> alike;
  for (Var var = 0; var < instance.variables; ++var) {
    const std::string own = instance.name(var);
    if (own == name) return var;
    if (!alike && keyOf(own) == key) alike = var;
  }
  return alike;
}

std::vector<std::string> typedNames(const Instance& instance) {
  std::vector<std::string> names;
  NameTable taken;
  for (Var var = 0; var < instance.variables; ++var) {
    std::string name = instance.name(var);
    if (instance.format != Format::Formula && !instance.names.empty()) {
      name = legalName(name);
      while (taken.add(keyOf(name)) != var) name += "_" + std::to_string(var + 1);
    }
    names.push_back(std::move(name));
  }
  return names;
}

}  // namespace perebor
