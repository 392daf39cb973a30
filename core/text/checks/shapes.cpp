// One family is written in two ways, as with y_{1j} and y_{12}, or x[1][2] and x[1,2].
#include <algorithm>

#include "text/checks/slip.h"
#include "text/source/unicode.h"
#include "text/syntax/grammar.h"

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

// Whether its one subscript is a digit and an index, which is read as their product.
bool isMultiple(const Pattern& name) {
  return name.items.size() == 1 && name.evaluated && name.items[0].size() == 2 &&
         isDigit(name.items[0][0]);
}

// y_{2j} beside y_{21} or y_{3j}, in a family where every name could have two subscripts.
void checkMultiples(const Template& forms, const Family& family, Slip& slip) {
  const Pattern* multiple = nullptr;
  bool alike = true;
  for (const Mention* member : family) {
    const Pattern& name = member->name;
    if (!isMultiple(name) && (digitsOf(name) != 2 || contains(name.items[0], "0"))) return;
    if (multiple == nullptr && isMultiple(name)) multiple = &name;
    alike &= isMultiple(name) && name.items[0][0] == family[0]->name.items[0][0];
  }
  if (multiple == nullptr || alike || multiple->shape != "_") return;
  slip.note(multiple->span,
            {"{} is read as a product. It may be two subscripts.", multiple->items[0]},
            "Put commas between them");
  for (const Mention* member : family) writeDigitsApart(forms, *member, "_", slip);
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
    const Pattern& name = member->name;
    return name.items.size() > 1 || digitsOf(name) == count || isMultiple(name);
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
          count == 2 && (isMultiple(name) || (model->sideBySide && name.items[0].size() == 2 &&
                                              isDigit(name.items[0][0])));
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
  if (count > 1) return;
  checkDots(forms, family, slip);
  checkMultiples(forms, family, slip);
}

// The last place where it is not part of a longer word.
size_t placeOfWord(std::string_view text, std::string_view word) {
  const auto joins = [&](size_t at) {
    return at < text.size() && (isAsciiLetter(text[at]) || (text[at] & 0x80) != 0);
  };
  size_t at = text.rfind(word);
  while (at != std::string_view::npos && (joins(at - 1) || joins(at + word.size())))
    at = at == 0 ? std::string_view::npos : text.rfind(word, at - 1);
  return at;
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

// c_1 beside let c(i) = …, unless variables are declared, or it stands in the definition or beside
// a use with the same arguments.
Slip checkCalls(const Template& forms) {
  const Tree& tree = forms.tree;
  Slip slip;
  if (tree.functions.empty()) return slip;
  NameTable uses;
  for (const Node& node : tree.nodes) {
    if (node.form == Form::Variables) return slip;
    if (node.form == Form::Call) uses.add(forms.scope.source.at(node.whole));
  }
  std::vector<bool> meant(tree.functions.size());
  for (const Mention& mention : forms.mentions) {
    const Pattern& name = mention.name;
    const std::optional<uint32_t> index = tree.functionNames.find(name.stem);
    if (!index || mention.defines || !isRegular(name)) continue;
    const Function& function = tree.functions[*index];
    if (name.items.size() != function.arguments.size()) continue;
    meant[*index] = meant[*index] || name.span.from < tree[function.node].whole.to ||
                    uses.find(name.stem + subscriptsIn("(", name.items)) ||
                    std::count(function.arguments.begin(), function.arguments.end(),
                               Function::Takes::Formula) > 0;
    if (meant[*index]) continue;
    slip.note(name.span,
              {"{} is a variable. A use of the definition {} has its arguments in round brackets.",
               forms.scope.source.at(name.span), name.stem},
              "Use the definition");
    slip.respell(forms, mention, name.stem, subscriptsIn("(", name.items));
  }
  return slip;
}

// x_{1,gren} or has(1, gren), beside {red, green}.
Slip checkWords(const Template& forms) {
  constexpr size_t kMostCompared = 1'000'000;
  const Tree& tree = forms.tree;
  const Source& source = forms.scope.source;
  const auto standsForItself = [&](const Node& node) {
    return node.form == Form::Word && forms.scope.valueOf.objects.hasWord(tree.words[node.value]);
  };
  Slip slip;
  if (!forms.scope.valueOf.objects.hasWords()) return slip;
  NameTable listed;
  for (const Node& list : tree.nodes) {
    if (list.form != Form::List || list.value != '{' || tree[list.child].next == 0) continue;
    for (NodeId item = list.child; item != 0; item = tree[item].next) {
      if (standsForItself(tree[item])) listed.add(tree.words[tree[item].value]);
    }
  }
  size_t compared = 0;
  const auto look = [&](std::string_view word, Span within) {
    if (word.size() < 3 || isDigit(word.back()) || listed.find(word)) return;
    const size_t at = placeOfWord(source.at(within), word);
    if (at == std::string_view::npos) return;
    for (uint32_t i = 0; i < listed.size() && ++compared < kMostCompared; ++i) {
      // Many words of three letters are one apart, and so are many that rhyme, as boat and goat.
      const bool rhymes = word.substr(1) == listed[i].substr(1);
      if (listed[i].size() > 3 && !rhymes ? !differsByOne(word, listed[i])
                                          : lookOf(word) != lookOf(listed[i]))
        continue;
      const Span place{within.from + at, within.from + at + word.size()};
      slip.note(place, {"{} is a word of its own. It may be a misspelling of {}.", word, listed[i]},
                "Correct it");
      return slip.change(place, std::string(listed[i]));
    }
  };
  for (const Node& node : tree.nodes) {
    if (standsForItself(node)) look(tree.words[node.value], node.own);
  }
  for (const Mention& mention : forms.mentions) {
    for (const std::string& word : mention.name.words) look(word, mention.name.span);
  }
  return slip;
}

}  // namespace perebor::typed
