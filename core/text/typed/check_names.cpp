#include "text/typed/program.h"

namespace perebor {

void checkNames(Source& source, const Program& program) {
  for (uint32_t index = 0; index < program.names.size(); ++index) {
    const Program::Name& name = program.names[index];
    if (name.uses == 0 && name.defined) {
      source.warn(Source::Topic::Unused, name.first,
                  {"{} is defined and never used. Its variables still count.", name.spelling});
    }
    // Whoever declares the variables means each of them.
    if (program.declared || name.defined) continue;
    if (name.uses == 0 && name.bound && name.first.from > 0 &&
        source.text()[name.first.from - 1] == '#' &&
        (name.first.from == 1 || source.text()[name.first.from - 2] != '(')) {
      source.warn(Source::Topic::Unused, name.first,
                  {"#{} is read as a quantifier. A comment needs a space after #.", name.spelling},
                  {"Add a space", {name.first.from, name.first.from}, " "});
    }
    if (source.at(name.first).find('{') == std::string_view::npos &&
        program.keys[index].find('-') != std::string_view::npos) {
      source.warn(
          Source::Topic::Hyphen, name.first,
          {"{} is read as one variable. For not, put an operator before the dash.", name.spelling});
    }
  }
}

}  // namespace perebor
