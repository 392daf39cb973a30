#include "text/typed/program.h"

namespace perebor {
namespace {

// Whether the text is still a formula with a space after the # that ends at `at`.
bool mayStartComment(const Source& source, size_t at) {
  std::string text(source.text());
  text.insert(at, " ");
  Source commented(text, source.options());
  try {
    parse(commented);
    return true;
  } catch (const Error&) {
    return false;
  }
}

}  // namespace

void checkNames(Source& source, const Program& program) {
  bool sawHash = false;  // only the first is tried, since that reads the whole text
  for (uint32_t index = 0; index < program.names.size(); ++index) {
    const Program::Name& name = program.names[index];
    if (name.uses == 0 && name.defined) {
      source.warn(Source::Topic::Unused, name.first,
                  {"{} is defined and never used. Its variables still count.", name.spelling});
    }
    // Whoever declares the variables means each of them.
    if (program.declared || name.defined) continue;
    if (name.uses == 0 && name.bound && source.at({0, name.first.from}).ends_with('#') &&
        !std::exchange(sawHash, true) && mayStartComment(source, name.first.from)) {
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
