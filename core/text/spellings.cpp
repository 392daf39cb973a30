#include "text/spellings.h"

#include "text/unicode.h"

namespace perebor {
namespace {

struct Spellings {
  Symbol symbol;
  std::string_view signs;
  std::string_view words;
  std::string_view commands;
};

constexpr Spellings kSpellings[] = {
    {Symbol::And, "& && /\\ * ∧ · ", "and ", "land wedge cdot ast & "},
    {Symbol::Or, "| || + / \\/ ∨ ", "or ", "lor vee mid vert "},
    {Symbol::Not, "! ~ - ¬ ", "not ", "neg lnot sim not bar overline "},
    {Symbol::Open, "( [ { ", "", "{ lbrack lbrace "},
    {Symbol::Close, ") ] } ", "", "} rbrack rbrace "},
    {Symbol::Comma, ", ", "", ""},
    {Symbol::Xor, "^ ⊕ ⊻ ", "xor ", "oplus veebar "},
    {Symbol::Implies, "-> => --> ==> → ⇒ ", "implies ",
     "to rightarrow Rightarrow implies longrightarrow Longrightarrow "},
    {Symbol::ImpliedBy, "<- <-- ← ", "",
     "gets leftarrow Leftarrow impliedby longleftarrow Longleftarrow "},
    {Symbol::Iff, "<-> <=> <--> <==> = == === ↔ ⇔ ≡ ", "iff ",
     "iff equiv leftrightarrow Leftrightarrow longleftrightarrow Longleftrightarrow "},
    {Symbol::NotIff, "!= !== ≠ ", "", "ne neq nleftrightarrow nLeftrightarrow "},
    {Symbol::Number, "⊤ ⊥ ", "true false ", "top bot perp "},
    {Symbol::Nand, "↑ ⊼ ", "nand ", "uparrow barwedge "},
    {Symbol::Nor, "↓ ⊽ ", "nor ", "downarrow "},
    {Symbol::Prime, "' ", "", "prime "},
    {Symbol::Semicolon, "; ", "", ""},
    {Symbol::Colon, ": := ", "", "colon coloneqq "},
    {Symbol::Dot, ". ", "", "ldotp "},
    {Symbol::Forall, "# ∀ ", "forall ", "forall "},
    {Symbol::Exists, "? ∃ ", "exists ", "exists "},
};

// From α on. Omicron has no command.
constexpr std::string_view kGreek =
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi - pi rho varsigma "
    "sigma tau upsilon phi chi psi omega ";
// From Α on, where the capital does not look like a Latin one.
constexpr std::string_view kGreekCapitalCommands =
    "- - Gamma Delta - - - Theta - - Lambda - - Xi - Pi - - Sigma - Upsilon Phi - Psi Omega ";

std::string_view takeWord(std::string_view& list) {
  size_t length = 0;
  while (list[length] != ' ') ++length;
  const std::string_view word = list.substr(0, length);
  list.remove_prefix(length + 1);
  return word;
}

std::optional<uint32_t> indexIn(std::string_view list, std::string_view word) {
  for (uint32_t index = 0; !list.empty(); ++index) {
    if (takeWord(list) == word) return index;
  }
  return std::nullopt;
}

}  // namespace

bool listed(std::string_view list, std::string_view word) {
  return indexIn(list, word).has_value();
}

std::optional<Symbol> symbolSpelled(std::string_view spelling) {
  const bool command = spelling.starts_with('\\') && spelling != "\\/";
  const bool word = isLetter(characterAt(spelling, 0).code);
  if (word && (spelling.size() < 2 || isDigit(spelling.back()))) return std::nullopt;
  for (const Spellings& entry : kSpellings) {
    if (word) {
      for (std::string_view words = entry.words; !words.empty();) {
        if (isWord(spelling, takeWord(words))) return entry.symbol;
      }
    } else if (command ? listed(entry.commands, spelling.substr(1))
                       : listed(entry.signs, spelling)) {
      return entry.symbol;
    }
  }
  return std::nullopt;
}

bool spellsTrue(std::string_view spelling) {
  return isWord(spelling, "true") || listed("⊤ \\top ", spelling);
}

char32_t greekLetter(std::string_view command) {
  if (listed("varepsilon vartheta varrho varphi ", command)) command.remove_prefix(3);
  if (command == "-") return 0;
  if (const auto index = indexIn(kGreek, command)) return U'α' + *index;
  if (const auto index = indexIn(kGreekCapitalCommands, command)) return U'Α' + *index;
  return 0;
}

std::string_view greekCommand(char32_t letter) {
  if (letter < U'Α' || letter > U'ω' || (letter > U'Ω' && letter < U'α')) return "";
  std::string_view list = letter >= U'α' ? kGreek : kGreekCapitalCommands;
  for (char32_t c = letter >= U'α' ? U'α' : U'Α'; c < letter; ++c) takeWord(list);
  const std::string_view command = takeWord(list);
  return command == "-" ? "" : command;
}

}  // namespace perebor
