#include "text/typed/program.h"

#include "text/checks/checks.h"
#include "text/syntax/grammar.h"
#include "text/typed/declarations.h"
#include "text/typed/walk.h"

namespace perebor::typed {
namespace {

// Whether the text is still a formula with a space after the # that ends at `at`.
bool mayStartComment(const Source& source, size_t at) {
  std::string text(source.text());
  text.insert(at, " ");
  Source commented(text, source.options());
  try {
    programOf(commented, false);
    return true;
  } catch (const Error&) {
    return false;
  }
}

// Warns of names that are likely slips.
void checkNames(Source& source, const Program& program) {
  bool sawHash = false;  // only the first is tried, since that reads the whole text
  for (uint32_t index = 0; index < program.names.entries.size(); ++index) {
    const Names::Entry& name = program.names[index];
    if (name.uses == 0 && name.defined) {
      source.warn(Source::Topic::Unused, name.first,
                  {"{} is defined and never used. Its variables still count.", name.spelling});
    }
    // Whoever declares the variables means each of them.
    if (program.declared || name.defined || !name.occurs()) continue;
    if (name.uses == 0 && name.bound && source.at({0, name.first.from}).ends_with('#') &&
        !std::exchange(sawHash, true) && mayStartComment(source, name.first.from)) {
      source.warn(Source::Topic::Unused, name.first,
                  {"#{} is read as a quantifier. A comment needs a space after #.", name.spelling},
                  {"Add a space", {name.first.from, name.first.from}, " "});
    }
    if (program.names.keys[index].find('-') != std::string_view::npos &&
        source.at(name.first).find('{') == std::string_view::npos) {
      source.warn(
          Source::Topic::Hyphen, name.first,
          {"{} is read as one variable. For not, put an operator before the dash.", name.spelling});
    }
  }
}

Program writtenOut(Template& forms) {
  if (forms.fault) throw Error(*forms.fault);
  const Tree& tree = forms.tree;
  resolveDots(forms);
  if (!forms.clauses.empty() || !forms.runs.empty() || !tree.functions.empty()) rehearse(forms);
  Program program = expand(forms);
  size_t declarationEnd = 0;
  for (NodeId id = tree[Tree::kRoot].child; id != 0; id = tree[id].next) {
    if (tree[id].form == Form::Vars) declarationEnd = tree[id].whole.to;
  }
  settleNames(forms.scope.source, program, declarationEnd);
  return program;
}

}  // namespace

Program programOf(Source& source, bool checked) {
  Tree tree = parse(source);
  Template forms(source, tree);
  resolve(forms);
  if (checked) check(forms, [](Template& fixed) { writtenOut(fixed); });
  Program program = writtenOut(forms);
  for (const Function& function : tree.functions) {
    const Span name = tree[function.node].own;
    if (!function.used)
      source.warn(Source::Topic::Unused, name, {"{} is defined and never used.", source.at(name)});
  }
  if (checked) checkNames(source, program);
  program.parameters = std::move(forms.parameters);
  program.novel = tree.novel;
  program.bindsTightly = tree.bindsTightly;
  return program;
}

}  // namespace perebor::typed
