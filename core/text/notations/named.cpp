// φ := …, F = … and f(x, y) = …, and lines of these.
#include <algorithm>
#include <span>

#include "text/notations/readers.h"
#include "text/source/spellings.h"
#include "text/source/unicode.h"

namespace perebor {
namespace {

// The name and the sign before a formula.
struct Head {
  uint32_t name = 0;
  uint32_t open = 0;  // past the name's primes
  uint32_t sign = 0;
  uint32_t again = 0;    // the same sign once more, as in a derivation
  bool certain = false;  // it cannot be an equation
  bool hasArguments() const { return sign > open; }
};

class Named {
 public:
  explicit Named(Translation& out) : out_(out), in_(out.tokens()) {}

  void run() {
    const std::vector<Statement> statements = statementsOf(in_);
    if (statements.empty()) return;
    size_t first = 0;
    while (first + 1 < statements.size() && in_.role(statements[first].first) == Role::Preamble)
      ++first;
    while (first + 1 < statements.size() && define(statements[first])) ++first;
    if (first + 1 == statements.size()) {
      name(statements[first]);
    } else {
      removeLabels(std::span(statements).subspan(first));
    }
  }

  // φ = φ₁ ∧ φ₂ and then its parts, from the top down. Turned round, each comes before its uses.
  void reverse() {
    std::vector<Statement> statements = statementsOf(in_);
    std::erase_if(statements, [&](Statement one) { return in_.role(one.first) == Role::Preamble; });
    for (const Statement& statement : statements) {
      const std::optional<Head> head = headOf(statement);
      if (!head || head->again != 0 || in_.symbol(head->sign) == Symbol::Colon) return;
      const Uses uses = usesOf(head->name);
      const bool top = &statement == statements.data();
      if (uses.last != head->name || (uses.count == 1) != top) return;
    }
    if (statements.size() < 2 || !out_.guess(Guess::Definitions, statements[1].first, false))
      return;
    const auto spanOf = [&](Statement one) {
      return Span{in_.span(one.first).from, in_.span(one.end - 1).to};
    };
    for (size_t i = 0; i < statements.size(); ++i)
      out_.replace(spanOf(statements[i]),
                   out_.source().at(spanOf(statements[statements.size() - 1 - i])));
  }

 private:
  bool assigns() const {
    return out_.uses(Notation::Verilog) || out_.uses(Notation::Python) ||
           out_.uses(Notation::Program);
  }

  std::optional<Head> headOf(Statement statement) {
    uint32_t open = statement.first + 1;
    while (in_.role(open) == Role::Prime) ++open;
    Head head{statement.first, open, open};
    const bool gate = in_.role(head.name) == Role::Call;
    if (!in_.isName(head.name) && !gate) return std::nullopt;
    if (in_.is(head.sign, "( [ ")) {
      for (uint32_t i = head.sign + 1; i < in_[head.sign].partner; ++i) {
        const bool blank = (in_.role(i) == Role::Preamble && in_.symbol(i - 1) != Symbol::Comma) ||
                           in_.symbol(i) == Symbol::Dots || in_.text(i) == "\\vec";
        if (!in_.isName(i) && in_.symbol(i) != Symbol::Comma && !blank) return std::nullopt;
      }
      head.sign = in_.skip(head.sign);
    }
    // y_i = … for i in 1..n has a name for each i.
    const bool indexed =
        head.hasArguments() || in_.text(head.name).find_first_of("_[") != std::string_view::npos;
    if (indexed && in_.role(statement.end - 1) == Role::Range) return std::nullopt;
    // Prolog's :- is an arrow.
    const bool colon = in_.symbol(head.sign) == Symbol::Colon &&
                       !hasAt(out_.text(), in_.span(head.sign).from, ":- ");
    const bool listsArguments = head.hasArguments() && in_[open].hasComma && !gate;
    // F' = AB is an equation.
    if (open > head.name + 1 && !colon && !listsArguments) return std::nullopt;
    const bool doubleArrow = in_.is(head.sign, R"(⇔ \iff \Leftrightarrow )");
    const bool equates =
        in_.is(head.sign, "= ≡ \\equiv ") || (listsArguments && doubleArrow) ||
        (in_.symbol(head.sign) == Symbol::Iff && !head.hasArguments() &&
         (in_.text(head.name) == "F" || (in_.is(head.name, "φ ϕ ψ Φ ") && doubleArrow)));
    if (head.sign + 1 >= statement.end || (!colon && !equates)) return std::nullopt;
    // maj(a, b, c) = … is an equation, as long as the standard syntax has the gate.
    const bool standard = gate && (in_.symbol(head.name) != Symbol::Name ||
                                   listedInAnyCase("maj ite ", in_.text(head.name)));
    const std::string_view name = in_.text(head.name);
    const bool capitals = isCapital(in_.symbol(head.name) == Symbol::Name ? name[0] : name.back());
    if (standard && !colon && !capitals) return std::nullopt;
    for (uint32_t i = head.sign + 1; i < statement.end && head.again == 0 && !colon;
         i = in_.skip(i)) {
      if (in_[i].spelling == in_[head.sign].spelling) head.again = i;
    }
    head.certain = colon || (head.hasArguments() && !standard) || assigns();
    if (!head.certain && (in_.isIntroduced(name) || in_[head.name].overlined)) return std::nullopt;
    return head;
  }

  struct Uses {
    uint32_t count = 0;
    uint32_t first = 0;
    uint32_t last = 0;
    uint32_t applied = 0;  // how many have a bracket after them
  };
  Uses usesOf(uint32_t token) {
    if (uses_.empty()) {
      uses_.resize(in_.spellings().size());
      for (uint32_t i = 0; i < in_.end(); ++i) {
        Uses& uses = uses_[in_[i].spelling];
        if (uses.count++ == 0) uses.first = i;
        uses.last = i;
        if (in_.text(i + 1) == "(") ++uses.applied;
      }
    }
    return uses_[in_[token].spelling];
  }

  // Makes a `let` of a line that names a part.
  bool define(Statement statement) {
    const std::optional<Head> head = headOf(statement);
    if (!head || head->again != 0 || head->open > head->name + 1) return false;
    const Uses uses = usesOf(head->name);
    if (!assigns() && (uses.count == 1 || uses.first != head->name) && !head->hasArguments())
      return false;
    for (uint32_t i = head->sign; i < statement.end; ++i) {
      if (in_[i].spelling == in_[head->name].spelling) return false;
    }
    const bool applied = head->hasArguments() && uses.applied > 1;
    if (applied && in_.symbol(head->sign) != Symbol::Colon) {
      out_.fail(
          head->name,
          "A formula that is named with = cannot be applied to arguments. Write let f(a, b) = …;");
    }
    if (!head->certain && !out_.guess(Guess::Definitions, head->name, in_.has("; "))) return false;
    out_.use(Notation::Named, head->name);
    out_.before(head->name, "let ");
    out_.replace({in_.span(applied ? head->sign - 1 : head->name).to, in_.span(head->sign).to},
                 " =");
    if (in_.role(statement.end) == Role::Mark) {
      out_.replace(statement.end, ";");
    } else {
      out_.after(statement.end - 1, ";");
    }
    defines_ = true;
    return true;
  }

  // C1: a | b
  void removeLabels(std::span<const Statement> statements) {
    bool numbered = true;
    for (const Statement statement : statements) {
      const std::optional<Head> head = headOf(statement);
      numbered = numbered && head && usesOf(head->name).count == 1 &&
                 isDigit(in_.text(head->name).back()) &&
                 in_.text(head->name)[0] == in_.text(statements[0].first)[0];
    }
    numbered = numbered && (headOf(statements[0])->certain ||
                            out_.guess(Guess::Labels, statements[0].first, true));
    for (const Statement statement : statements) {
      const std::optional<Head> head = headOf(statement);
      if (!head || (!numbered && in_.symbol(head->sign) != Symbol::Colon)) continue;
      if (usesOf(head->name).count > 1) continue;
      out_.use(Notation::Named, head->name);
      out_.remove(head->name, head->sign + 1);
    }
  }

  // Whether the name is of the kind that formulas have, and the variables here have not.
  bool namesFormula(uint32_t token) const {
    const std::string_view name = in_.text(token);
    const char32_t letter = characterAt(name, 0).code;
    const auto kindOf = [](char32_t c) { return c >= 0x80 ? 2 : isCapital(c) ? 1 : 0; };
    bool peers = false;
    bool neighbours = false;
    for (uint32_t i = token + 1; i < in_.end(); ++i) {
      if (!in_.isName(i) || !isAtom(in_.text(i))) continue;
      const char32_t other = characterAt(in_.text(i), 0).code;
      peers |= kindOf(other) == kindOf(letter);
      neighbours |= other + 1 == letter || other == letter + 1 || other == letter;
    }
    if (!isAtom(name)) return listedInAnyCase("phi psi formula expr cnf dnf out result ", name);
    return (!peers && kindOf(letter) != 0) ||
           (listed(in_.text(token + 1) == "=" ? "F G f g Y " : "F G ", name) && !neighbours);
  }

  bool meansName(const Head& head, Statement statement) {
    // ExactlyOne(a, b) = … was a name before it was a gate.
    const bool one =
        in_.role(head.name) == Role::Call && lookOf(in_.text(head.name)).ends_with("one");
    if (head.certain) return !one || out_.presume(Guess::Naming, head.name);
    if (usesOf(head.name).count > 1) return false;
    const std::string_view sign = in_.written(head.sign);
    uint32_t leaves = 0;
    for (uint32_t i = head.sign; i < statement.end; ++i)
      leaves += in_.role(i) == Role::Operand ? 1 : 0;
    const bool suits = head.hasArguments() || namesFormula(head.name);
    const bool plain =
        statement.end == head.sign + 2 &&
        (isAtom(in_.text(head.sign + 1)) || in_.symbol(head.sign + 1) == Symbol::Number);
    const bool equals = in_.text(head.sign) == "=";
    if (!suits && (head.again != 0 || !in_.is(head.sign, "= ≡ \\equiv "))) return false;
    // In a = b both sides are variables, and so is p in p ≡ q ∧ r.
    if (!out_.refused() && !defines_ && (plain || (!suits && (!equals || leaves < 2))))
      return false;
    const std::string_view name = in_.text(head.name);
    const bool variable = name.size() == 1 && listed("a b c d p q r s ", name) && !in_.has("+ ; ");
    if (suits || defines_ || (equals && out_.refused() && !variable)) {
      return out_.presume(Guess::Naming, head.name, sign);
    }
    if (out_.guess(Guess::Naming, head.name, !out_.refused(), sign)) return true;
    if (equals) out_.replace(head.sign, "<->");
    return false;
  }

  void name(Statement statement) {
    if (in_.text(statement.first) == "let" && in_.role(statement.first) == Role::Preamble) {
      out_.use(Notation::Named, statement.first);
      return out_.remove(statement.first, statement.first + 1);
    }
    std::optional<Head> head = headOf(statement);
    // In[1]:= f = …
    if (head && in_.text(head->name).starts_with("In[")) {
      out_.use(Notation::Mathematica, head->name);
      out_.remove(head->name, head->sign + 1);
      statement.first = head->sign + 1;
      head = headOf(statement);
    }
    const bool adds = head && head->hasArguments() && isWord(in_.text(head->name), "sum") &&
                      in_.isNumeral(head->sign + 1);
    if (adds && out_.guess(Guess::Sum, head->name, false))
      return out_.bracket(head->name, statement.end - 1);
    if (!head || !meansName(*head, statement)) return;
    out_.use(Notation::Named, head->name);
    if (head->again != 0 && in_.text(head->sign) == "=" &&
        out_.guess(Guess::Derivation, head->again, true)) {
      out_.remove(head->again, statement.end);
    }
    if (head->hasArguments() && declares(*head, statement)) return declare(*head);
    out_.remove(head->name, head->sign + 1);
    // F(ABC)
    const std::string_view letters = in_.text(head->name + 2);
    if (head->sign != head->name + 4 || letters.size() < 2 ||
        !std::all_of(letters.begin(), letters.end(), isCapital))
      return;
    std::string declaration = "vars";
    for (const char letter : letters)
      declaration += std::string(declaration == "vars" ? " " : ", ") + letter;
    out_.before(head->name, declaration + "; ");
  }

  void declare(const Head& head) {
    const uint32_t close = head.sign - 1;
    out_.replace({in_.span(head.name).from, in_.span(head.open).to}, "vars ");
    for (uint32_t i = head.open + 1; i < close; ++i) {
      // Mathematica's patterns.
      if (in_.written(i).ends_with('_')) out_.replace({in_.span(i).to - 1, in_.span(i).to}, "");
    }
    std::string bound;
    for (uint32_t i = 0; i < in_.leadingBound().size(); ++i) {
      const std::string_view name = in_.leadingBound()[i];
      if (!isArgument(head, name)) bound += ", " + std::string(name);
    }
    out_.replace({in_.span(close).from, in_.span(head.sign).to}, bound + ";");
  }

  bool isArgument(const Head& head, std::string_view key) {
    const std::optional<uint32_t> spelling = in_.spellings().find(key);
    usesOf(head.name);
    return spelling && uses_[*spelling].first < head.sign;
  }

  // The x of f(x, y) = x_1 ∧ y_1 stands for a whole family.
  bool isVector(uint32_t argument, Statement body) {
    const std::string_view stem = in_.text(argument);
    if (stem == "\\vec") return true;
    if (usesOf(argument).count > 1 || characterAt(stem, 0).end != stem.size()) return false;
    for (uint32_t i = body.first; i < body.end; ++i) {
      const std::string_view name = in_.text(i);
      if (!name.starts_with(stem) || usesOf(i).first < body.first || name == stem) continue;
      if (isDigit(name[stem.size()]) || name[stem.size()] == '_' || name[stem.size()] == '[')
        return true;
    }
    return false;
  }

  bool declares(const Head& head, Statement statement) {
    const uint32_t first = head.open + 1;
    if (in_.has("vars ") || head.sign == first + 1) return false;
    if (isVector(first, {head.sign, statement.end})) return false;
    const bool constant = statement.end == head.sign + 2 && !in_.isName(head.sign + 1);
    return in_[head.open].hasComma || in_.text(first).ends_with('_') ||
           ((usesOf(first).count > 1 || constant) && isAtom(in_.text(first)));
  }

  Translation& out_;
  const Tokens& in_;
  std::vector<Uses> uses_;  // by spelling
  bool defines_ = false;
};

}  // namespace

void readNamed(Translation& out) {
  if (out.refused() && out.tokens().has(Symbol::Iff)) Named(out).reverse();
  out.commit();
  if (out.tokens().has("let ") || out.tokens().has(Symbol::Iff) || out.tokens().has(Symbol::Colon))
    Named(out).run();
}

}  // namespace perebor
