// One letter has subscripts of two shapes, as y_{1j} and y_{12} have, or x[1][2] and x[1,2].
#include <algorithm>

#include "text/checks/slip.h"
#include "text/source/unicode.h"

namespace perebor::typed {
namespace {

using Family = std::vector<const Mention*>;

// How many digits its one subscript has, if that is a number.
size_t digitsOf(const Pattern& name) {
  return name.items.size() == 1 && isDigits(name.items[0]) ? name.items[0].size() : 0;
}

void writeDigitsApart(const Template& forms, const Mention& mention, std::string_view shape,
                      Slip& slip) {
  std::vector<std::string> items;
  for (const char digit : mention.name.items[0]) items.emplace_back(1, digit);
  slip.respell(forms, mention, mention.name.stem, subscriptsIn(shape, items));
}

// y_{11} ∨ … ∨ y_{31}: an earlier digit has moved, and the last comes again or the first term
// is 11.
void checkDots(const Template& forms, const Family& family, Slip& slip) {
  const size_t digits = digitsOf(family[0]->name);
  const auto fits = [&](const Mention* member) {
    return digitsOf(member->name) == digits && !contains(member->name.items[0], "0");
  };
  if (digits < 2 || digits > 3 || !std::all_of(family.begin(), family.end(), fits)) return;
  for (size_t i = 1; i < family.size(); ++i) {
    const Pattern& left = family[i - 1]->name;
    const Pattern& right = family[i]->name;
    const auto dots = std::partition_point(
        forms.runs.begin(), forms.runs.end(),
        [&](const Template::Run& run) { return run.span.from < left.span.to; });
    if (dots == forms.runs.end() || dots->span.to > right.span.from ||
        left.items[0].starts_with(right.items[0].substr(0, digits - 1)))
      continue;
    const char last = right.items[0].back();
    const bool corner = forms.scope.source.at(family[0]->name.span).ends_with("11}");
    if (left.items[0].back() != last && family[0]->name.items[0].back() != last && !corner)
      continue;
    slip.note(dots->span,
              {"The dots count from {} to {}, as one number. Each digit may be a subscript.",
               left.items[0], right.items[0]},
              "Put commas between them");
    for (const Mention* member : family)
      writeDigitsApart(forms, *member, left.shape[0] == '[' ? (digits == 2 ? "[,]" : "[,,]") : "_",
                       slip);
    return;
  }
}

void checkFamily(const Template& forms, const Family& family, Slip& slip, Slip& unmended) {
  const Source& source = forms.scope.source;
  // The first of those with the most subscripts sets the shape.
  const Pattern* model = &family[0]->name;
  for (const Mention* member : family) {
    if (member->name.items.size() > model->items.size()) model = &member->name;
  }
  const size_t count = model->items.size();
  const bool onlyRuns = std::all_of(family.begin(), family.end(), [&](const Mention* member) {
    return member->name.items.size() > 1 || digitsOf(member->name) == count;
  });
  for (const Mention* member : family) {
    const Pattern& name = member->name;
    if (name.items.size() == count && name.shape != model->shape) {
      slip.note(name.span,
                {"{} and {} are in two families, since their subscripts are written differently.",
                 source.at(name.span), source.at(model->span)},
                "Write them alike");
      slip.respell(forms, *member, name.stem, subscriptsIn(model->shape, name.items));
    } else if (count > 1 && name.items.size() == 1) {
      const bool mixed =
          model->sideBySide && count == 2 && name.items[0].size() == 2 && isDigit(name.items[0][0]);
      const bool run = (digitsOf(name) == count || mixed) && (onlyRuns || model->sideBySide) &&
                       (model->evaluated || !contains(name.items[0], "0"));
      if (!run && !(model->sideBySide && (name.evaluated || digitsOf(name) > 1))) continue;
      (run ? slip : unmended)
          .note(name.span,
                {"{} has one subscript here, and {} has {}. Put a comma between two subscripts.",
                 source.at(name.span), source.at(model->span), count},
                "Write them alike");
      if (run) writeDigitsApart(forms, *member, model->shape, slip);
    }
  }
  if (count == 1) checkDots(forms, family, slip);
}

}  // namespace

Slip checkShapes(const Template& forms) {
  NameTable stems;
  std::vector<Family> families;
  for (const Mention& mention : forms.mentions) {
    if (mention.name.items.empty() || !isRegular(mention.name)) continue;
    families.resize(std::max<size_t>(families.size(), stems.add(mention.name.stem) + 1));
    families[*stems.find(mention.name.stem)].push_back(&mention);
  }
  Slip slip;
  Slip unmended;
  // Whoever declares the variables means each of them.
  const bool declared =
      forms.tree[forms.tree[Tree::kRoot].child].form == Form::Vars && forms.tree.plain;
  for (const Family& family : families) {
    if (!declared) checkFamily(forms, family, slip, unmended);
  }
  return slip.found() ? slip : unmended;
}

}  // namespace perebor::typed
