// A'B + AB', x_1x_2 ⊕ x_3, A.B and P(Q + R).
#include "text/notations/factors.h"
#include "text/notations/readers.h"
#include "text/source/unicode.h"

namespace perebor {
namespace {

class Products {
 public:
  explicit Products(Translation& out)
      : out_(out),
        in_(out.tokens()),
        sums_(in_.has("+ ") || in_.has(Symbol::Prime)),
        spellsAnd_(in_.has(R"(& && ∧ /\ and AND And \land \wedge \& )")) {}

  void run() {
    surveyNames();
    if (out_.refused()) findJoints();
    if (!joints_.empty() || declaredLetters_ || overlined_) {
      splitAmongProducts();
    } else if (!splitIfMeant()) {
      return;
    }
    write();
  }

 private:
  // A distinct name of several letters.
  struct Candidate {
    uint32_t token;
    Look look;
    uint32_t letters;
    bool marked;     // its own spelling shows a product
    bool known;      // each of its letters is a variable too
    bool supported;  // each is in some other name
    bool splits = false;
  };

  bool isCandidate(uint32_t i) const {
    // The lexer does not know a bar over a letter of a longer name.
    const bool barred = in_.role(i) == Role::Unknown && in_.text(i).size() > 1 &&
                        isLetter(characterAt(in_.text(i), 0).code);
    return (in_.isName(i) || barred) && !isAtom(in_.text(i));
  }

  void surveyNames() {
    std::vector<bool> seen(in_.spellings().size());
    NameTable letters;
    std::vector<uint32_t> names;  // that each letter is in
    for (uint32_t i = 0; i < in_.end(); ++i) {
      if (in_.symbol(i) == Symbol::Dot && in_.endsOperand(i - 1) && in_.startsOperand(i + 1) &&
          !in_[i + 1].startsLine) {
        dotsJoin_ = true;
      }
      if (seen[in_[i].spelling] && in_.role(i) != Role::Unknown) continue;
      seen[in_[i].spelling] = true;
      // The n-1 of p(n-1) counts as a word.
      words_ |= in_.isName(i) && in_.written(i).ends_with(')') && contains(in_.text(i), "-");
      if (!isCandidate(i) || in_.isIntroduced(in_.text(i))) continue;
      const Factors factors = factorsOf(in_, i, false);
      const Look look = lookOf(factors, in_.text(i));
      if (look == Look::Whole) {
        words_ |= factors.list.empty();
        continue;
      }
      bool known = true;
      bool declared = in_.declared().size() > 0;
      bool indexed = true;
      for (const Factor& factor : factors.list) {
        known &= in_.spellings().find(factor.key) || in_.isIntroduced(factor.key);
        declared &= in_.isIntroduced(factor.key) || look != Look::Word;
        indexed &= factor.indexed;
        if (look == Look::Word) continue;
        names.resize(std::max<size_t>(names.size(), letters.add(factor.key) + 1));
        ++names[*letters.find(factor.key)];
      }
      const bool marked = factors.dotted || (factors.overlined && look != Look::Word) ||
                          (indexed && (look == Look::Run || factors.subscripted) &&
                           (!spellsAnd_ || (factors.subscripted && look == Look::Run)));
      declaredLetters_ |= declared;
      overlined_ |= in_.role(i) == Role::Unknown;
      candidates_.push_back(
          {i, look, static_cast<uint32_t>(factors.list.size()), marked, known, true});
    }
    bool runs = false;
    for (const Candidate& name : candidates_) runs |= name.look == Look::Run;
    for (Candidate& name : candidates_) {
      for (const Factor& factor : factorsOf(in_, name.token, false).list) {
        const std::optional<uint32_t> letter = letters.find(factor.key);
        name.supported &= in_.spellings().find(factor.key) || in_.isIntroduced(factor.key) ||
                          (letter && names[*letter] > (name.look == Look::Word ? 0 : 1));
      }
      if (name.look == Look::Pun) name.look = runs ? Look::Run : Look::Word;
      words_ |= name.look == Look::Word && !name.supported;
    }
  }

  // P(x) and f(a, b) apply something to arguments.
  bool applies(uint32_t name) const {
    if (!in_.isName(name) || in_.role(name + 1) != Role::Open) return false;
    if (in_[name + 1].hasComma || in_[name + 1].partner == name + 2) return true;
    // The next state, Q(t+1).
    if (in_.is(name + 2, "t n ") && in_.text(name + 3) == "+" && in_.isNumeral(name + 4))
      return true;
    if (in_[name + 1].partner != name + 3 || in_.role(name + 4) == Role::Prime) return false;
    const bool capitals = isCapital(in_.text(name)[0]) && isCapital(in_.text(name + 2)[0]);
    return in_.symbol(name + 2) == Symbol::Number || in_.isBound(in_.text(name + 2)) ||
           (!capitals && !sums_ && isAtom(in_.text(name + 2)));
  }

  bool isWordAt(uint32_t i) const {
    if (!isCandidate(i) || in_.isIntroduced(in_.text(i))) return false;
    return lookOf(factorsOf(in_, i, false), in_.text(i)) <= Look::Pun;
  }

  // The places where an operand follows another. One that is no product stays, for an error.
  void findJoints() {
    for (uint32_t i = 1; i < in_.end(); ++i) {
      if (!in_.endsOperand(i - 1) && !isCandidate(i - 1)) continue;
      const bool decimal = in_.isNumeral(i - 1) && in_.symbol(i + 1) == Symbol::Number &&
                           !(in_.is(i - 1, "0 1 ") && in_.is(i + 1, "0 1 "));
      if (in_.symbol(i) == Symbol::Dot && in_.startsOperand(i + 1) && !in_[i + 1].startsLine &&
          !decimal) {
        joints_.push_back(i);
      }
      if ((!in_.startsOperand(i) && !isCandidate(i)) || in_[i].startsLine) continue;
      // Dots take the operator beside them, which in x_1 x_2 … x_n is the product's.
      if (in_.symbol(i - 1) == Symbol::Dots) continue;
      const bool afterJoint = !joints_.empty() && joints_.back() + 1 == i;
      if (in_.symbol(i) == Symbol::Dots && !afterJoint && !isCandidate(i - 1)) continue;
      const bool touches = in_.touchesNext(i - 1);
      // The standard syntax has (a)(b), and a - b, a ~ b and a not b mean something else.
      uint32_t last = i - 1;
      while (in_.role(last) == Role::Prime) --last;
      if (in_.is(last, ") ] ") && in_.is(i, "( [ ")) continue;
      // Outside LaTeX, {x y} {z} may be clauses.
      if (in_.text(last) == "}" && in_.text(i) == "{" && !in_.sawLatex()) continue;
      if (in_.is(i, "- if ") || in_.role(i) == Role::Binder || applies(i - 1)) continue;
      if (in_.is(i, "~ ! \\sim not ") && !touches && !in_.touchesNext(i)) continue;
      if (!sums_ && (in_.symbol(i - 1) == Symbol::Number || in_.symbol(i) == Symbol::Number))
        continue;
      const bool engineering = in_.has("+ ") || (touches && sums_);
      if (in_.is(i - 1, "vars let param ") || (!engineering && (isWordAt(i - 1) || isWordAt(i))))
        continue;
      // Where and has a sign, a gap between two names is a slip.
      if (spellsAnd_ && !sums_ && !touches && !in_.sawLatex() && in_.role(i - 1) != Role::Prime)
        continue;
      joints_.push_back(i);
    }
  }

  std::string productOf(const Candidate& name) const {
    std::string product;
    for (const Factor& factor : factorsOf(in_, name.token, false).list) {
      product += (product.empty() ? "" : "·") + factor.key;
    }
    return product;
  }

  // The text is in this notation for sure, so that only a plain word stays whole.
  void splitAmongProducts() {
    bool longWords = false;
    for (const Candidate& name : candidates_) {
      longWords |= name.look == Look::Word && !name.supported && name.letters > 3;
    }
    for (Candidate& name : candidates_) {
      const bool word = name.look == Look::Word && !name.supported && !name.marked;
      if (declaredLetters_) {
        name.splits = name.known || !word;
      } else if (word && (longWords || name.letters > 2)) {
        name.splits =
            out_.guess(Guess::Words, name.token, !longWords && !dotsJoin_, productOf(name));
      } else {
        name.splits = true;
      }
    }
  }

  // Every name could stand as it is.
  bool splitIfMeant() {
    if ((in_.has("vars ") && in_.declared().size() > 0) || out_.uses(Notation::Clauses))
      return false;
    const Candidate* sign = nullptr;
    bool marked = false;
    bool letterlike = !words_ && !spellsAnd_ && (sums_ || !in_.hasCalls());
    for (const Candidate& name : candidates_) {
      marked |= name.marked;
      letterlike &= sums_ || name.marked || name.look == Look::Run || name.supported;
    }
    for (Candidate& name : candidates_) {
      const bool plausible = name.look != Look::Word || name.supported;
      name.splits = letterlike || name.marked || name.known ||
                    (plausible && ((marked && !spellsAnd_) || (sums_ && name.look == Look::Run)));
      if (name.splits && sign == nullptr) sign = &name;
    }
    if (sign == nullptr) return false;
    const bool certain = marked || (letterlike && sums_ && in_.has(Symbol::Prime)) ||
                         (letterlike && in_.has("+ ") && isCapital(in_.text(sign->token)[0]));
    if (certain && !spellsAnd_) return out_.presume(Guess::Products, sign->token, productOf(*sign));
    return out_.guess(Guess::Products, sign->token, marked || letterlike, productOf(*sign));
  }

  // A big operator takes one factor, and its author means the product.
  void bracketAfterBigOperators(const std::vector<bool>& splits) {
    std::vector<bool> joins(in_.end() + 1);
    for (const uint32_t joint : joints_) joins[joint] = true;
    for (uint32_t big = 0; big < in_.end(); ++big) {
      if (in_.role(big) != Role::Big || in_.role(big + 1) == Role::Big) continue;
      bool several = false;
      uint32_t i = big + 1;
      do {
        while (in_.role(i) == Role::Prefix || in_.role(i) == Role::Call ||
               in_.symbol(i) == Symbol::Dot)
          ++i;
        if (in_.role(i) == Role::Big) break;
        several |= splits[in_[i].spelling];
        for (i = in_.skip(i); in_.role(i) == Role::Prime;) ++i;
        several |= joins[i];
      } while (joins[i]);
      if (several && in_.endsOperand(i - 1)) out_.bracket(big + 1, i - 1);
    }
  }

  void write() {
    const bool latex = in_.sawLatex();
    const std::string_view sign = !in_.has("+ ") || spellsAnd_ ? out_.signFor(Symbol::And)
                                  : in_.has("* ")              ? "*"
                                  : latex                      ? " \\cdot "
                                                               : "·";
    std::vector<bool> splits(in_.spellings().size());
    for (const Candidate& name : candidates_) splits[in_[name.token].spelling] = name.splits;
    if (in_.isIndexed()) bracketAfterBigOperators(splits);
    size_t joint = 0;
    for (uint32_t i = 0; i < in_.end(); ++i) {
      if (joint < joints_.size() && joints_[joint] == i) {
        out_.use(Notation::Products, i);
        if (in_.symbol(joints_[joint++]) == Symbol::Dot) {
          out_.respell(i, sign);
        } else {
          const Span gap{in_.span(i - 1).to, in_.span(i).from};
          const bool blank = out_.source().at(gap).find_first_not_of(' ') == std::string_view::npos;
          out_.replace(blank ? gap : Span{gap.from, gap.from}, sign);
        }
      }
      const bool split = splits[in_[i].spelling];
      const bool dotted = dotsJoin_ && contains(in_.text(i), ".");
      if ((!split && !dotted) || !isCandidate(i)) continue;
      const std::vector<Factor> factors = factorsOf(in_, i, !split).list;
      for (size_t k = 1; k < factors.size(); ++k) out_.replace(factors[k].gap, sign);
      out_.use(Notation::Products, i);
    }
  }

  Translation& out_;
  const Tokens& in_;
  const bool sums_;  // +, a prime or a bar, as in engineering
  const bool spellsAnd_;
  std::vector<Candidate> candidates_;
  std::vector<uint32_t> joints_;
  bool words_ = false;
  bool dotsJoin_ = false;
  bool declaredLetters_ = false;
  bool overlined_ = false;
};

}  // namespace

void readProducts(Translation& out) {
  const Tokens& in = out.tokens();
  // A copy from a web page may run a formula's symbols and its LaTeX together.
  const bool doubled =
      (in.has("∨ ") && in.has(R"(\lor \vee )")) || (in.has("∧ ") && in.has(R"(\land \wedge )"));
  const bool primes = in.has(Symbol::Prime) && !out.uses(Notation::Verilog);
  if (!doubled && (primes || !out.isProgram())) Products(out).run();
}

}  // namespace perebor
