// An index is bound and never used, since its letter is part of something else.
#include <algorithm>

#include "support/sorting.h"
#include "text/checks/slip.h"
#include "text/source/spellings.h"
#include "text/syntax/lexer.h"

namespace perebor::typed {
namespace {

bool isUnused(const Binding& index) { return index.uses == index.usesInHeader; }

const Binding* indexNamed(const Template& forms, const Mention& mention, std::string_view name) {
  const Binding& binding = forms.scope.bindings[forms.scope.lookUp(name, mention.scope)];
  return binding.owner != 0 && binding.sort != Binding::Sort::Formula ? &binding : nullptr;
}

// r, c and 12 of rc12, and x and k of xᵏ.
std::vector<std::string> lettersOf(std::string_view word) {
  std::vector<std::string> letters;
  for (size_t at = 0, end = 0; at < word.size(); at = end) {
    end = characterAt(word, at).end;
    if (at == 0 || !isDigit(word[at]) || !isDigit(word[at - 1])) letters.emplace_back();
    const char32_t code = characterAt(word, at).code;
    appendUtf8(letters.back(), fromSuperscript(code) != 0 ? fromSuperscript(code) : code);
  }
  return letters;
}

// Takes the letters of indices out of a name's stem and words, as from qij and s_{rc}.
void freeLetters(const Template& forms, const Mention& mention, Slip& slip) {
  constexpr size_t kLongestRun = 4;
  const Pattern& name = mention.name;
  const Binding* hidden = nullptr;
  const auto hides = [&](const std::string& letter, bool surely) {
    const Binding* index = indexNamed(forms, mention, letter);
    if (index != nullptr && (surely || isUnused(*index))) hidden = index;
    return index != nullptr;
  };
  std::vector<std::string> stem = lettersOf(name.stem);
  size_t kept = stem.size();
  while (kept > 1 && indexNamed(forms, mention, stem[kept - 1]) != nullptr) --kept;
  const bool glued =
      kept == 1 && !listed("in if ", name.stem) && !name.evaluated && name.words.empty();
  std::vector<std::string> items;
  for (size_t i = kept; i < stem.size(); ++i) hides(items.emplace_back(stem[i]), glued);
  if (hidden == nullptr) kept = stem.size(), items.clear();
  size_t item = 0;
  for (const std::string& part : lettersOf(name.shape)) {
    if (part == "]") continue;
    if (!listed("_ [ , ", part) || item == name.items.size()) {
      if (!hides(items.emplace_back(part), false)) return;
      continue;
    }
    const std::string& written = name.items[item++];
    const std::vector<std::string> letters = lettersOf(written);
    const bool word =
        hasWord(name, written) && letters.size() <= kLongestRun && !contains(written, "_") &&
        forms.scope.source.at(name.span).find("{" + written + "}}") == std::string_view::npos &&
        !forms.scope.valueOf.objects.hasWord(written);
    const bool surely =
        letters.size() == 2 && !listed("in on no up hi lo ok to at is of ", written);
    const Binding* before = std::exchange(hidden, nullptr);
    for (size_t i = 0; word && i < letters.size(); ++i) hides(letters[i], surely);
    hidden != nullptr ? void(items.insert(items.end(), letters.begin(), letters.end()))
                      : items.push_back(written);
    if (before != nullptr) hidden = before;
  }
  if (hidden == nullptr) return;
  slip.note(
      name.span,
      {"{} is one variable, whatever {} is. A subscript needs _, and a comma before the next.",
       forms.scope.source.at(name.span), hidden->name},
      "Make it a subscript");
  if (name.stem[0] == '_') return;  // as in x'_i
  std::string start;
  for (size_t i = 0; i < kept; ++i) start += stem[i];
  const std::string square = "[" + std::string(items.size() - 1, ',') + "]";
  slip.respell(forms, mention, start,
               subscriptsIn(name.shape.starts_with('[') ? square : "_", items));
}

// The i of ix_i, in a sum.
void freeCoefficient(const Template& forms, const Mention& mention, Slip& slip) {
  const Pattern& name = mention.name;
  const std::vector<std::string> stem = lettersOf(name.stem);
  const Binding& factor = forms.scope.bindings[forms.scope.lookUp(stem[0], mention.scope)];
  if (stem.size() != 2 || factor.name.empty() || factor.sort == Binding::Sort::Formula ||
      indexNamed(forms, mention, stem[1]) != nullptr || listed("in is on no ", name.stem) ||
      !forms.scope.source.at(name.span).starts_with(name.stem))
    return;
  slip.note(name.span,
            {"{} is one variable. Its {} may be a coefficient.", forms.scope.source.at(name.span),
             stem[0]},
            "Make it a coefficient");
  slip.change({name.span.from, name.span.from + stem[0].size()}, stem[0] + " ");
}

// What stands raised after the ^ at `at`, and where it ends.
std::pair<std::string_view, size_t> superscriptAt(std::string_view text, size_t at) {
  const Character first = plainAt(text, at + 1);
  size_t end = first.end;
  if (const auto inside =
          first.code == '{' || first.code == '(' ? groupAt(text, at + 1) : std::nullopt) {
    std::string_view raised = text.substr(inside->from, inside->to - inside->from);
    if (raised.starts_with('(') && raised.ends_with(')'))
      raised = raised.substr(1, raised.size() - 2);
    return {raised, plainAt(text, inside->to).end};
  }
  if (first.code == '\\') end = at + 1 + commandAt(text, at + 1).size();
  return {isNameCharacter(plainAt(text, end).code) ? "" : text.substr(at + 1, end - at - 1), end};
}

}  // namespace

// x_i^c and x_i^0, where ^ is xor.
Slip checkSuperscripts(const Template& forms) {
  const Source& source = forms.scope.source;
  Slip slip;
  for (const Mention& mention : forms.mentions) {
    const Pattern& name = mention.name;
    if (!hasAt(source.text(), name.span.to, "^") || !isRegular(name)) continue;
    const auto [raised, end] = superscriptAt(source.text(), name.span.to);
    Lexer in(source, raised, 0);
    bool index = false;
    bool other = in.peek(Mode::Value).symbol == Symbol::End;
    for (Token token; (token = in.next(Mode::Value)).symbol != Symbol::End;) {
      const bool known =
          token.symbol == Symbol::Name &&
          (forms.scope.hadIndex(token.text) || forms.scope.lookUp(token.text, mention.scope) != 0);
      index |= known;
      other |= !known && token.symbol != Symbol::Number && token.symbol != Symbol::Comma &&
               levelOf(token.symbol) > Level::Sum;
    }
    if (other) continue;
    const bool lowered = contains(source.at(name.span), "_");
    if (index || source.text()[name.span.to + 1] == '{' || (lowered && forms.tree.fault) ||
        (lowered &&
         (!forms.tree.plain || source.text().find_first_of("\\\xe2") != std::string_view::npos))) {
      slip.note({name.span.from, end},
                {"In {}, ^ is read as xor. It may start a superscript.",
                 source.at({name.span.from, end})},
                "Make it a subscript");
    }
    std::vector<std::string> items = name.items;
    items.emplace_back(raised);
    slip.respell(forms, mention, name.stem, subscriptsIn("_", items));
    slip.changes.back().span.to = end;
  }
  return slip.found() ? slip : Slip();
}

Slip checkUnusedIndices(const Template& forms) {
  Slip slip;
  for (const Mention& mention : forms.mentions) {
    if (mention.scope == 0 || mention.name.head || mention.name.stem.empty()) continue;
    if (mention.term) freeCoefficient(forms, mention, slip);
    freeLetters(forms, mention, slip);
  }
  const std::vector<Binding>& bindings = forms.scope.bindings;
  std::vector<uint64_t> used;  // where the chains with a used index start
  for (const Binding& index : bindings) {
    if (index.uses > 0) used.push_back(index.span.from);
  }
  sortNumbers(used);
  for (const Binding& index : bindings) {
    // Nobody needs every part of a tuple, but the r of (v, r) may be meant as a word of some set.
    const bool part = index.sort == Binding::Sort::Any &&
                      !forms.scope.valueOf.objects.hasWord(index.name) &&
                      bindings[index.outer].span.from == index.span.from &&
                      bindings[index.outer].sort == Binding::Sort::Any &&
                      std::binary_search(used.begin(), used.end(), index.span.from);
    if (index.owner == 0 || index.uses > 0 || part) continue;
    slip.note(index.span,
              {"{} is never used, so each of its values gives the same formula.", index.name}, "");
  }
  return slip;
}

// uv ∈ E, where u and v are then used.
Slip checkTuples(const Template& forms) {
  Slip slip;
  for (const Binding& index : forms.scope.bindings) {
    const std::vector<std::string> letters = lettersOf(index.name);
    if (index.sort != Binding::Sort::Any || index.owner == 0 || letters.size() != 2 ||
        !forms.scope.source.at(index.span).starts_with(index.name) ||
        std::none_of(forms.mentions.begin(), forms.mentions.end(), [&](const Mention& mention) {
          return indexNamed(forms, mention, index.name) == &index &&
                 std::any_of(mention.name.words.begin(), mention.name.words.end(),
                             [&](const std::string& word) {
                               return word.size() <= 2 && word.starts_with(letters[0]);
                             });
        }))
      continue;
    slip.note(
        index.span,
        {"{} is one index. It may be a pair of {} and {}.", index.name, letters[0], letters[1]},
        "Make it a pair");
    slip.change({index.span.from, index.span.from + index.name.size()},
                "(" + letters[0] + "," + letters[1] + ")");
  }
  return slip;
}

// ∀k ∈ {0, 1}: a_k ∨ b_k
Slip checkQuantifiedIndices(const Template& forms) {
  const Tree& tree = forms.tree;
  const Source& source = forms.scope.source;
  Slip slip;
  NameTable words;
  std::vector<bool> listed(tree.nodes.size());
  for (const Node& node : tree.nodes) {
    if (node.form != Form::Prefix && node.form != Form::Quantify) continue;
    for (const NodeId item : tree.children(node.child)) listed[item] = true;
  }
  std::vector<bool> used(tree.names.entries.size());
  for (const Mention& mention : forms.mentions) {
    for (const std::string& word : mention.name.words) words.add(word);
    if (tree[mention.node].form == Form::Name && !listed[mention.node])
      used[tree[mention.node].value] = true;
  }
  for (const Node& node : tree.nodes) {
    if ((node.form != Form::Prefix && node.form != Form::Quantify) || words.size() == 0) continue;
    const Node& formula = tree[node.form == Form::Prefix ? node.next : tree[node.child].next];
    const Span row{tree[node.child].whole.from, formula.whole.from};
    std::string opening;
    std::string closing;
    for (const NodeId id : tree.children(node.child)) {
      const Node& item = tree[id];
      const std::string name(source.at(item.own));
      if (item.form != Form::Name || used[item.value] || !words.find(tree.names.keys[item.value])) {
        opening += (item.negated ? "∀" : "∃") + name + ": ";
        continue;
      }
      slip.note(item.own,
                {"{} is bound as a variable and never used: in a subscript it is part of the name.",
                 name},
                "Make it an index");
      opening += (item.negated ? "and(" : "or(") + name + " in {0, 1}: ";
      closing += ')';
    }
    if (closing.empty() || !hasDomain(source.at(row)) || formula.form < Form::Name) continue;
    slip.change(row, opening);
    slip.change({formula.whole.to, formula.whole.to}, closing);
  }
  return slip;
}

// let c_i = a_i | b_i, beside c_1 or the c_i of a range.
Slip checkIndexedDefinitions(const Template& forms) {
  constexpr int kMostTried = 100;
  Slip slip;
  int tried = 0;
  for (const Mention& defined : forms.mentions) {
    const Pattern& name = defined.name;
    const auto isLetter = [](const std::string& word) {
      return characterAt(word, 0).end == word.size();
    };
    if (!defined.defines || name.items.empty() || name.words != name.items || !isRegular(name) ||
        !std::all_of(name.words.begin(), name.words.end(), isLetter) || ++tried > kMostTried)
      continue;
    std::vector<const Mention*> members;
    bool numbered = false;
    bool alone = true;
    bool letterComes = false;
    for (const Mention& other : forms.mentions) {
      const bool member = other.name.stem == name.stem &&
                          other.name.items.size() == name.items.size() && isRegular(other.name);
      letterComes |= member ? other.name.evaluated : hasWord(other.name, name.words[0]);
      if (!member) continue;
      members.push_back(&other);
      numbered |= !other.name.subscripts.empty();
      alone &= &other == &defined || !other.defines;
    }
    if (!numbered || !alone || !letterComes) continue;
    slip.note(name.span,
              {"This defines the one name {}, in which {} is only a letter. The others of its "
               "family are variables.",
               forms.scope.source.at(name.span), name.words[0]},
              "Make it an argument");
    for (const Mention* member : members)
      slip.respell(forms, *member, name.stem, subscriptsIn("(", member->name.items));
  }
  return slip;
}

}  // namespace perebor::typed
