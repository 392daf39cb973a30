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
    if (contains(program.names.keys[index], "-") && !contains(source.at(name.first), "{")) {
      source.warn(
          Source::Topic::Hyphen, name.first,
          {"{} is read as one variable. For not, put an operator before the dash.", name.spelling});
    }
  }
}

Program writtenOut(Template& forms) {
  const Tree& tree = forms.tree;
  if (tree.fault) throw Error(*tree.fault);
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

// A slip may be what keeps the text from being written out.
Program checkedAndWrittenOut(Template& forms) {
  const Remedy remedy = check(forms, [](Template& fixed) { writtenOut(fixed); });
  try {
    return writtenOut(forms);
  } catch (const Error& error) {
    if (remedy.label == nullptr || error.fault() != Fault::Input) throw;
    forms.scope.source.fail(error, remedy.label, remedy.text);
  }
}

Program programFrom(Source& source, bool checked) {
  Tree tree = parse(source);
  Template forms(source, tree);
  if (!checked) resolve(forms, false);
  Program program = checked ? checkedAndWrittenOut(forms) : writtenOut(forms);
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

const Fix* declarationIn(const Error& error) {
  const std::optional<Fix>& fix = error.diagnostics()[0].fix;
  return fix && fix->label == kDeclareIt ? &*fix : nullptr;
}

// Whether the text is read once each word that lacks a value is a parameter, and none is an index.
bool lacksOnlyParameters(const Source& source, const Fix& first) {
  constexpr int kMostLacking = 6;
  std::string text = first.insert + std::string(source.text());
  for (int lacking = 1; lacking <= kMostLacking; ++lacking) {
    try {
      Source declared(text, source.options());
      Tree tree = parse(declared);
      Template forms(declared, tree);
      resolve(forms, false);
      resolveDots(forms);
      return !forms.scope.hadIndex(forms.scope.bindings[lacking].name);
    } catch (const Error& error) {
      if (declarationIn(error) == nullptr) return false;
      text.insert(0, declarationIn(error)->insert);
    }
  }
  return true;
}

}  // namespace

Program programOf(Source& source, bool checked) {
  try {
    return programFrom(source, checked);
  } catch (const Error& error) {
    if (declarationIn(error) == nullptr || lacksOnlyParameters(source, *declarationIn(error)))
      throw;
    Diagnostic diagnostic = error.diagnostics()[0];
    diagnostic.message.erase(diagnostic.message.find(" Declare"));
    diagnostic.message += " It is no parameter, nor an index of a range before it.";
    diagnostic.fix.reset();
    throw Error(Fault::Input, std::vector{diagnostic});
  }
}

}  // namespace perebor::typed
