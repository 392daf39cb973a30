// Tags, entities, quotes and other spellings that the lexer would take apart.
#include "text/notations/readers.h"
#include "text/source/scripts.h"
#include "text/source/spellings.h"
#include "text/source/unicode.h"

namespace perebor {
namespace {

struct Respellings {
  Notation notation;
  std::string_view pairs;  // each written form and its replacement, with a space after both
};

// In a replacement, _ is a space and a lone _ is nothing more.
constexpr Respellings kRespellings[] = {
    {Notation::Markup,
     "&and; ∧ &or; ∨ &not; ¬ &oplus; ⊕ &rarr; → &rArr; ⇒ &larr; ← &harr; ↔ &hArr; ⇔ &equiv; ≡ "
     "&forall; ∀ &exist; ∃ &middot; · &sdot; · &prime; ' &nbsp; _ -&gt; -> =&gt; => &lt;-&gt; <-> "
     "&lt;=&gt; <=> &amp; & "},
    {Notation::Mathematica,
     R"(\[And] ∧ \[Or] ∨ \[Not] ¬ \[Xor] ⊻ \[Nand] ⊼ \[Nor] ⊽ \[Xnor] _xnor_ \[Implies] ⇒ )"
     R"(\[Equivalent] ⇔ \[Equal] == \[NotEqual] != \[DoubleRightArrow] ⇒ \[Wedge] ∧ \[Vee] ∨ )"
     "\uf523 ⇒ \uf4a2 _xnor_ ⧦ ⇔ \uf431 == "},
    {Notation::Verilog, "1'b0 0 1'b1 1 1'B0 0 1'B1 1 1'h0 0 1'h1 1 1'd0 0 1'd1 1 "},
    {Notation::Connectives,
     R"(\overline{\land} ⊼ \overline{\wedge} ⊼ \overline{\lor} ⊽ \overline{\vee} ⊽ )"
     R"(\underline{\lor} ⊻ \underline{\vee} ⊻ )"},
    {Notation::Program,
     "'0' 0 '1' 1 .and. _and_ .or. _or_ .not. not_ .eqv. _<->_ .neqv. _!=_ .true. 1 .false. 0 "
     ".AND. _and_ .OR. _or_ .NOT. not_ .EQV. _<->_ .NEQV. _!=_ .TRUE. 1 .FALSE. 0 "},
    {Notation::Named,
     R"(≔ := ≜ := ≝ := ::= := :≡ := :⇔ := :\equiv := :\Leftrightarrow := :\iff := \triangleq := )"
     R"(\defeq := \coloneq := \doteq := \mathrel{:=} := =_{def} := =_{\text{def}} := )"},
};

class Markup {
 public:
  explicit Markup(Translation& out) : out_(out), text_(out.text()) {}

  void run() {
    size_t end = text_.size();
    for (size_t at = quotes(end); at < end;) {
      const char c = text_[at];
      size_t next = at;
      if (c == '<') next = tag(at);
      if (c == '_') next = looseSubscript(at);
      if (c == '{') next = sizedBracket(at);
      if (c == '>' && (at == 0 || text_[at - 1] == '\n') && hasAt(text_, at, ">>> "))
        next = put(Notation::Python, {at, at + 4}, "");
      if (c == '(' || c == '\\') next = c == '(' ? comment(at) : stackedSign(at);
      if (next == at && std::string_view("&-=\\1'.:\xe2\xef").find(c) != std::string_view::npos) {
        next = respelling(at);
      }
      at = std::max(next, at + 1);
    }
  }

 private:
  size_t put(Notation notation, Span span, std::string_view text) {
    out_.use(notation, span);
    out_.replace(span, text);
    return span.to;
  }

  // Quotes or a Markdown fence around everything. Gives the start of what is inside.
  size_t quotes(size_t& end) {
    constexpr std::string_view kSpace = " \t\r\n";
    const size_t start = text_.find_first_not_of(kSpace);
    if (start == std::string_view::npos) return end;
    const std::string_view all = text_.substr(start, text_.find_last_not_of(kSpace) + 1 - start);
    static constexpr std::string_view kPairs[][2] = {
        {"```", "```"}, {"`", "`"}, {"\"", "\""}, {"“", "”"}, {"'", "'"}};
    for (const auto& [opening, closing] : kPairs) {
      if (all.size() <= 2 * opening.size() || !all.starts_with(opening) ||
          !all.ends_with(closing)) {
        continue;
      }
      size_t inside = start + opening.size();
      // The rest of a fence's line names the language.
      if (opening == "```" && contains(all, "\n")) inside = start + all.find('\n');
      end = start + all.size() - closing.size();
      put(Notation::Markup, {start, inside}, "");
      put(Notation::Markup, {end, end + closing.size()}, "");
      return inside;
    }
    return start;
  }

  size_t tag(size_t at) {
    constexpr size_t kLongestTag = 200;
    const std::string_view near = text_.substr(at, kLongestTag);
    const bool closing = near.starts_with("</");
    const size_t start = closing ? 2 : 1;
    const size_t nameEnd = near.find_first_of(" />", start);
    const size_t end = near.find('>');
    if (end == std::string_view::npos || nameEnd < start) return at;
    const std::string_view name = near.substr(start, nameEnd - start);
    const Span span{at, at + end + 1};
    if (name == "math") {
      // Wikitext indents with colons.
      size_t from = at;
      while (!closing && from > 0 && (text_[from - 1] == ':' || text_[from - 1] == ' ')) --from;
      const bool indents = from == 0 || text_[from - 1] == '\n';
      return put(Notation::Wikipedia, {indents ? from : at, span.to}, "");
    }
    if (name == "sub") return put(Notation::Markup, span, closing ? "}" : "_{");
    if (name == "br") return put(Notation::Markup, span, "\n");
    const bool plain =
        listed("i b em var code tt p span nowiki ", name) && (nameEnd == end || name == "span");
    return plain ? put(Notation::Markup, span, "") : at;
  }

  // Wikipedia writes {\big (} for \big(.
  size_t sizedBracket(size_t at) {
    constexpr size_t kLongest = 12;
    const std::string_view near = text_.substr(at, kLongest);
    const size_t space = near.find(' ');
    if ((!near.starts_with("{\\big") && !near.starts_with("{\\Big")) ||
        space == std::string_view::npos)
      return at;
    const std::string_view bracket = near.substr(space + 1, 2);
    if (!listed("(} )} [} ]} ", bracket)) return at;
    return put(Notation::Wikipedia, {at, at + space + 3}, bracket.substr(0, 1));
  }

  // C_\text{in} and x_\alpha, whose subscript is one command.
  size_t looseSubscript(size_t at) {
    if (!hasAt(text_, at, "_\\")) return at;
    const std::string_view command = commandAt(text_, at + 1);
    size_t end = at + 1 + command.size();
    if (command.starts_with("\\text") || command.starts_with("\\math")) {
      const bool opens = hasAt(text_, end, "{");
      const std::optional<Span> argument = opens ? groupAt(text_, end) : std::nullopt;
      if (!argument) return at;
      end = argument->to + 1;
    } else if (letterSpelled(command) == 0) {
      return at;
    }
    return put(Notation::Markup, {at, end},
               "_{" + std::string(text_.substr(at + 1, end - at - 1)) + "}");
  }

  // Mathematica's (* … *).
  size_t comment(size_t at) {
    if (!hasAt(text_, at, "(*") || noCommentEnds_) return at;
    const size_t end = text_.find("*)", at + 2);
    noCommentEnds_ = end == std::string_view::npos;
    if (noCommentEnds_) return at;
    put(Notation::Mathematica, {at, at + 1}, "/");
    return put(Notation::Mathematica, {end + 1, end + 2}, "/");
  }

  // \stackrel{def}{=}
  size_t stackedSign(size_t at) {
    constexpr size_t kLongestSign = 60;
    const std::string_view near = text_.substr(at, kLongestSign);
    if (!near.starts_with("\\stackrel") && !near.starts_with("\\overset")) return at;
    const size_t end = near.find("{=}");
    return end == std::string_view::npos ? at : put(Notation::Named, {at, at + end + 3}, ":=");
  }

  size_t respelling(size_t at) {
    const std::string_view rest = text_.substr(at);
    // Every written form has one of these in second place, which most places in a text do not.
    if (rest.size() < 2 || rest[1] == ' ' || isDigit(rest[1]) != (rest[0] == '\'')) return at;
    if ((rest[0] == '1' && rest[1] != '\'') || rest[1] == '>') return at;
    for (const auto& [notation, pairs] : kRespellings) {
      for (size_t start = 0; start < pairs.size();) {
        const size_t middle = pairs.find(' ', start);
        const size_t end = pairs.find(' ', middle + 1);
        const std::string_view written = pairs.substr(start, middle - start);
        start = end + 1;
        if (written[0] != rest[0] || !rest.starts_with(written) || !standsAlone(at, written))
          continue;
        std::string replacement(pairs.substr(middle + 1, end - middle - 1));
        for (char& c : replacement) c = c == '_' ? ' ' : c;
        return put(notation, {at, at + written.size()}, replacement);
      }
    }
    return at;
  }

  // Not the start of \coloneqq, nor the middle of x1'b1 or x'1'.
  bool standsAlone(size_t at, std::string_view written) const {
    const char32_t next = characterAt(text_, at + written.size()).code;
    if (isLetter(written.back()) && written.back() > 0) return !isLetter(next);
    const char before = at > 0 ? text_[at - 1] : ' ';
    const bool literal = written[0] == '1' || written[0] == '\'';
    return !literal || (!isLetter(before) && !isDigit(before) && before != '_' && before != ')');
  }

  Translation& out_;
  std::string_view text_;
  bool noCommentEnds_ = false;
};

// The length of the bullet or number that starts a line, with the spaces after it.
size_t markerIn(std::string_view line, bool several) {
  const size_t space = line.find_first_of(" \t");
  if (space == std::string_view::npos || space == 0) return 0;
  std::string_view mark = line.substr(0, space);
  const size_t length = std::min(line.find_first_not_of(" \t", space), line.size());
  if (listed("• ◦ ", mark) || (several && listed("- – * ", mark))) return length;
  const bool bracketed = several && mark.starts_with('(') && mark.ends_with(')');
  if (!bracketed && !mark.ends_with('.') && !mark.ends_with(')') && !mark.ends_with(':')) return 0;
  const bool closed = mark.ends_with(')');
  mark = mark.substr(bracketed ? 1 : 0, mark.size() - (bracketed ? 2 : 1));
  if (mark.empty()) return 0;
  if (isDigits(mark)) return length;
  if (closed && !bracketed) return mark.size() == 1 && isLetter(mark[0]) ? length : 0;
  // (a), (ii), b. and P1. are labels before a formula, and operands before an operator.
  const char32_t next = plainAt(line, length).code;
  const std::string_view word = line.substr(length, line.find(' ', length) - length);
  const bool startsFormula =
      isLetter(next) ? word != "v" && !isBinary(symbolSpelled(word).value_or(Symbol::Name))
                     : std::u32string_view(U"(!~¬∀∃").find(next) != std::u32string_view::npos;
  const bool label = isAtom(mark) || mark.find_first_not_of("ivx") == std::string_view::npos;
  return several && label && startsFormula && !line.substr(0, space).ends_with(':') ? length : 0;
}

}  // namespace

void readMarkup(Translation& out) {
  if (out.refused()) Markup(out).run();
}

// Every line starts with a bullet or a number.
void readLists(Translation& out) {
  if (!out.refused()) return;
  const std::string_view text = out.text();
  std::vector<Span> markers;
  for (size_t at = 0; (at = text.find_first_not_of(" \t\r\n", at)) != std::string_view::npos;) {
    const size_t end = std::min(text.find_first_of("\r\n", at), text.size());
    const bool several = !markers.empty() || text.find_first_not_of(" \t\r\n", end) < text.size();
    const size_t length = markerIn(text.substr(at, end - at), several);
    if (length == 0 && text[at] != '%' && text[at] != '#' &&
        !(text.starts_with("param ") && hasAt(text, at, "param ")))
      return;
    if (length > 0) markers.push_back({at, at + length});
    at = end;
  }
  if (markers.empty()) return;
  // After parameters, only a numbered list is one.
  if (text.starts_with("param ") && (markers.size() < 2 || !isDigit(text[markers[0].from]))) return;
  const Span sign{markers[0].from, characterAt(text, markers[0].from).end};
  if (plainAt(text, sign.from).code == '-' && !out.guess(Guess::Bullets, sign, true)) return;
  const std::string_view first =
      text.substr(sign.from, text.find_first_of(" \t", sign.from) - sign.from);
  const bool mayBeFactor = isLetter(characterAt(first, first[0] == '(' ? 1 : 0).code) &&
                           (first[0] == '(' || first.ends_with('.'));
  const bool counts = listed("(a) (i) a. i. ", first) || contains(first, "1");
  if (mayBeFactor && !out.guess(Guess::Labels, Span{sign.from, sign.from + first.size()}, counts))
    return;
  out.use(Notation::Lines, sign);
  for (const Span marker : markers) out.replace(marker, "");
}

}  // namespace perebor
