#include "text/source/spellings.h"

#include <array>

#include "text/source/unicode.h"

namespace perebor {
namespace {

struct Spellings {
  Symbol symbol;
  std::string_view list;  // with words in lower case
};

constexpr Spellings kSpellings[] = {
    {Symbol::Not, R"(! ~ - ¬ not \neg \lnot \sim \not \bar \overline )"},
    {Symbol::And, R"(& && /\ * ∧ · and \land \wedge \cdot \ast \& \bigwedge )"},
    {Symbol::Xor, R"(^ ⊕ ⊻ xor \oplus \veebar \bigoplus )"},
    {Symbol::Or, R"(| || + / \/ ∨ or \lor \vee \mid \vert \bigvee )"},
    {Symbol::Implies, R"(-> => --> ==> → ⇒ implies \to \rightarrow \Rightarrow \implies )"},
    {Symbol::Implies, R"(\longrightarrow \Longrightarrow )"},
    {Symbol::ImpliedBy, R"(<- <-- ← \gets \leftarrow \Leftarrow \impliedby )"},
    {Symbol::ImpliedBy, R"(\longleftarrow \Longleftarrow )"},
    {Symbol::Iff, R"(<-> <=> <--> <==> = == === ↔ ⇔ ≡ iff \iff \equiv \leftrightarrow )"},
    {Symbol::Iff, R"(\Leftrightarrow \longleftrightarrow \Longleftrightarrow )"},
    {Symbol::NotIff, R"(!= !== ≠ \ne \neq \nleftrightarrow \nLeftrightarrow )"},
    {Symbol::Number, R"(⊤ ⊥ true false \top \bot \perp )"},
    {Symbol::Nand, R"(↑ ⊼ nand \uparrow \barwedge )"},
    {Symbol::Nor, R"(↓ ⊽ nor \downarrow )"},
    {Symbol::Prime, R"(' \prime )"},
    {Symbol::Open, R"(( [ { \{ \lbrack \lbrace )"},
    {Symbol::Close, R"() ] } \} \rbrack \rbrace )"},
    {Symbol::Comma, ", "},
    {Symbol::Semicolon, "; "},
    {Symbol::Colon, R"(: := \colon \coloneqq )"},
    {Symbol::Dot, R"(. \ldotp )"},
    {Symbol::Dots, R"(… ⋯ \dots \ldots \cdots \dotsb \dotsc \dotsm \dotso \textellipsis )"},
    {Symbol::Forall, R"(# ∀ forall \forall )"},
    {Symbol::Exists, R"(? ∃ exists \exists )"},
    // From here on, the spellings that come first among values.
    {Symbol::Power, "^ ** "},
    {Symbol::Times, R"(* · × \cdot \times \ast )"},
    {Symbol::Over, R"(/ // ÷ \div )"},
    {Symbol::Mod, R"(mod % \% \bmod \mod )"},
    {Symbol::Plus, "+ "},
    {Symbol::Minus, "- "},
    {Symbol::Remainder, R"(\pmod )"},
    {Symbol::Intersection, R"(∩ \cap )"},
    {Symbol::Union, R"(∪ \cup )"},
    {Symbol::Difference, R"(∖ \setminus \smallsetminus \backslash )"},
    {Symbol::Less, R"(< \lt )"},
    {Symbol::AtMost, R"(<= ≤ ⩽ ≦ \le \leq \leqslant \leqq )"},
    {Symbol::Greater, R"(> \gt )"},
    {Symbol::AtLeast, R"(>= ≥ ⩾ ≧ \ge \geq \geqslant \geqq )"},
    {Symbol::Equal, "= == := "},
    {Symbol::Unequal, R"(!= <> /= ≠ \ne \neq )"},
    {Symbol::In, R"(in ∈ \in )"},
    {Symbol::NotIn, R"(∉ \notin )"},
    {Symbol::If, "if where with "},
    {Symbol::Bar, R"(| \mid \vert \lvert \rvert )"},
    {Symbol::Break, R"(\\ \atop )"},
    {Symbol::Open, R"(⌊ ⌈ \lfloor \lceil ⟨ \langle )"},
    {Symbol::Close, R"(⌋ ⌉ \rfloor \rceil ⟩ \rangle )"},
};
constexpr size_t kFirstOfValues = [] {
  size_t entry = 0;
  while (kSpellings[entry].symbol != Symbol::Power) ++entry;
  return entry;
}();

// Every token is looked up, so the lists are hashed, when compiling.
struct SpellingSlot {
  uint8_t entry = 0;
  uint8_t start = 0;
  uint8_t length = 0;  // 0 if the slot is empty
};
constexpr size_t kSpellingSlots = 512;

constexpr size_t firstSlotOf(std::string_view spelling) {
  uint32_t hash = 0;
  for (const char c : spelling) hash = 31 * hash + (static_cast<uint8_t>(c) | 32);
  return hash * 0x9e3779b1 >> 23;
}

constexpr auto kSpellingTable = [] {
  std::array<SpellingSlot, kSpellingSlots> table;
  for (size_t entry = 0; entry < std::size(kSpellings); ++entry) {
    const std::string_view list = kSpellings[entry].list;
    for (size_t start = 0, end = 0; start < list.size(); start = end + 1) {
      end = list.find(' ', start);
      size_t slot = firstSlotOf(list.substr(start, end - start));
      while (table[slot].length != 0) slot = (slot + 1) % kSpellingSlots;
      table[slot] = {static_cast<uint8_t>(entry), static_cast<uint8_t>(start),
                     static_cast<uint8_t>(end - start)};
    }
  }
  return table;
}();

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

// The notations ask these of most tokens.
template <bool kAnyCase>
static bool isInList(const char* list, std::string_view word) {
  const char* const start = word.data();
  const char* const end = start + word.size();
  for (; *list != 0; ++list) {
    const char* letter = start;
    for (; letter != end && *list != ' '; ++list, ++letter) {
      if (*list != (kAnyCase && isCapital(*letter) ? *letter + 32 : *letter)) break;
    }
    if (letter == end && *list == ' ') return true;
    while (*list != ' ') ++list;
  }
  return false;
}

bool listed(const char* list, std::string_view word) { return isInList<false>(list, word); }
bool listedInAnyCase(const char* list, std::string_view word) { return isInList<true>(list, word); }

std::optional<Symbol> symbolSpelled(std::string_view spelling, Mode mode) {
  std::optional<Symbol> symbol;
  for (size_t slot = firstSlotOf(spelling); kSpellingTable[slot].length != 0;
       slot = (slot + 1) % kSpellingSlots) {
    const auto [entry, start, length] = kSpellingTable[slot];
    if (length != spelling.size() || (mode == Mode::Formula && entry >= kFirstOfValues)) continue;
    const std::string_view known(kSpellings[entry].list.data() + start, length);
    if (known[0] == '\\' ? spelling != known : !isWord(spelling, known)) continue;
    symbol = kSpellings[entry].symbol;
    if (mode == Mode::Formula) break;
  }
  return symbol;
}

Level levelOf(Symbol symbol) {
  switch (symbol) {
    case Symbol::And:
      return Level::And;
    case Symbol::Or:
      return Level::Or;
    case Symbol::Xor:
      return Level::Xor;
    case Symbol::Dots:
      return Level::Interval;
    case Symbol::Remainder:
      return Level::Remainder;
    case Symbol::Intersection:
      return Level::Intersection;
    default:
      if (isBinary(symbol)) return symbol < Symbol::Iff ? Level::Implies : Level::Iff;
      if (symbol < Symbol::Times || symbol > Symbol::NotIn) return Level::None;
      if (symbol <= Symbol::Minus) return symbol < Symbol::Plus ? Level::Product : Level::Sum;
      return symbol < Symbol::Less ? Level::Union : Level::Comparison;
  }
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
