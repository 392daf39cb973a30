#include "text/families.h"

#include "text/source/name_table.h"
#include "text/source/unicode.h"

namespace perebor {

std::vector<VariableFamily> variableFamiliesOf(const Instance& instance) {
  constexpr uint32_t kMostVariables = 50'000;
  constexpr size_t kMostFamilies = 50;
  if (instance.format != Format::Formula || instance.variables > kMostVariables) return {};
  std::vector<VariableFamily> families;
  std::vector<std::string_view> firstNames;
  NameTable keys;
  NameTable values;
  std::vector<std::string_view> subscripts;
  std::string key;
  const auto isMark = [](char c) { return c == '_' || c == '[' || c == ']' || c == ','; };
  for (const std::string& name : instance.names) {
    const char* const end = name.data() + name.size();
    const char* stem = name.data() + (name.empty() ? 0 : 1);
    while (stem != end && *stem != '_' && *stem != '[' && !isDigit(*stem)) ++stem;
    subscripts.clear();
    for (const char* at = stem; at != end;) {
      const char* const start = at++;
      if (isMark(*start)) continue;
      while (at != end && !isMark(*at) && isDigit(*at) == isDigit(*start)) ++at;
      subscripts.emplace_back(start, at - start);
    }
    if (subscripts.empty()) continue;
    key.assign(name.data(), stem - name.data()).append(subscripts.size(), *stem == '[' ? '[' : '_');
    const uint32_t index = keys.add(key);
    if (index == families.size()) {
      families.push_back(
          {std::string(name.data(), stem), std::vector<uint32_t>(subscripts.size())});
      firstNames.emplace_back(name);
    }
    ++families[index].variables;
    // With one subscript, each variable has a value of its own.
    if (subscripts.size() == 1) ++families[index].sizes[0];
    for (size_t i = 0; i < subscripts.size() && subscripts.size() > 1; ++i) {
      const uint32_t known = values.size();
      if (values.add(key.append(",") + std::string(subscripts[i])) == known)
        ++families[index].sizes[i];
    }
  }
  const auto isLone = [&](size_t i) {
    return families[i].variables == 1 &&
           firstNames[i].find_first_of("0123456789") == std::string_view::npos;
  };
  NameTable stems;
  for (size_t i = 0; i < families.size(); ++i) {
    if (!isLone(i)) stems.add(families[i].name);
  }
  std::vector<VariableFamily> listed;
  for (size_t i = 0; i < families.size() && listed.size() < kMostFamilies; ++i) {
    if (stems.find(families[i].name))
      listed.push_back(isLone(i) ? VariableFamily{std::string(firstNames[i]), {}, 1} : families[i]);
  }
  return listed;
}

}  // namespace perebor
