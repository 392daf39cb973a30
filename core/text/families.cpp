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
  for (const std::string& name : instance.names) {
    const size_t stem = std::min(name.find_first_of("_[0123456789", 1), name.size());
    std::vector<std::string> subscripts;
    for (size_t at = stem; at < name.size(); ++at) {
      if (std::string_view("_[],").find(name[at]) != std::string_view::npos) continue;
      if (at == stem || isDigit(name[at]) != isDigit(name[at - 1]) ||
          std::string_view("_[,").find(name[at - 1]) != std::string_view::npos)
        subscripts.emplace_back();
      subscripts.back() += name[at];
    }
    if (subscripts.empty()) continue;
    const uint32_t index = keys.add(name.substr(0, stem) + (name[stem] == '[' ? "[" : "_") +
                                    std::to_string(subscripts.size()));
    if (index == families.size()) {
      families.push_back({name.substr(0, stem), std::vector<uint32_t>(subscripts.size())});
      firstNames.emplace_back(name);
    }
    ++families[index].variables;
    for (size_t i = 0; i < subscripts.size(); ++i) {
      const uint32_t known = values.size();
      if (values.add(std::to_string(index) + " " + std::to_string(i) + " " + subscripts[i]) ==
          known)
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
