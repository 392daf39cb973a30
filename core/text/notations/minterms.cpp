// Σm(1, 3, 5), ΠM(0, 2) and m1 + m3. The first variable is the highest bit of a row's number.
#include <bit>

#include "text/notations/readers.h"
#include "text/source/spellings.h"
#include "text/source/unicode.h"
#include "text/typed/typed.h"

namespace perebor {
namespace {

constexpr const char* kSums = R"(Σ ∑ Ʃ \sum sum Sum SUM Sigma sigma minterms )";
constexpr const char* kProducts = R"(Π ∏ π \prod prod Prod PROD product Pi pi maxterms )";
constexpr uint32_t kMostVariables = 62;

class Minterms {
 public:
  explicit Minterms(Translation& out) : out_(out), in_(out.tokens()) {
    for (uint32_t i = 0; i < in_.declared().size(); ++i) names_.emplace_back(in_.declared()[i]);
  }

  void run() {
    for (uint32_t i = 0; i < in_.end(); ++i) {
      if (in_.role(i) == Role::Open &&
          (in_.isNumeral(i + 1) || rowNamed(i + 1) || in_[i].partner == i + 1)) {
        if (list(i)) i = in_[i].partner;
      } else if (!names_.empty() && rowNamed(i)) {
        single(i);
      }
    }
  }

 private:
  // m5 or M5, or several side by side, where it is no variable.
  bool rowNamed(uint32_t i) const {
    const std::string_view name = in_.text(i);
    return in_.isName(i) && name.size() > 1 && (name[0] | 32) == 'm' && isDigit(name[1]) &&
           isDigit(name.back()) && !in_.isIntroduced(name) &&
           name.find_first_not_of("mM0123456789") == std::string_view::npos;
  }

  uint64_t rowOf(uint32_t token, std::string_view digits) {
    uint64_t row = 0;
    for (const char digit : digits) {
      if (isDigit(digit) && row >> 59 != 0) out_.fail(token, "This row's number is too large.");
      if (isDigit(digit)) row = 10 * row + (digit - '0');
    }
    if (!names_.empty() && names_.size() <= kMostVariables && row >> names_.size() != 0) {
      out_.fail(token, {"With {} variables the rows are 0 to {}, so there is no row {}.",
                        names_.size(), std::to_string((uint64_t{1} << names_.size()) - 1), digits});
    }
    return row;
  }

  std::string term(uint32_t token, uint64_t row, bool maxterm) {
    if ((leaves_ += names_.size()) > out_.source().options().mostLeaves) refuseLeaves(token);
    std::string text = "(";
    for (size_t i = 0; i < names_.size(); ++i) {
      const size_t bit = names_.size() - 1 - i;
      if (i > 0) text += out_.signFor(maxterm ? Symbol::Or : Symbol::And);
      if ((bit < 64 && (row >> bit & 1) != 0) == maxterm) text += '!';
      text += names_[i];
    }
    return text + ")";
  }

  [[noreturn]] void refuseLeaves(uint32_t token) {
    out_.source().refuse(in_.span(token),
                         "Written out, these rows are past the limit of 5,000,000 leaves.");
  }

  void single(uint32_t token) {
    const std::string_view name = in_.text(token);
    std::string text;
    for (size_t at = 0, end = 0; at < name.size(); at = end) {
      end = std::min(name.find_first_of("mM", at + 1), name.size());
      text += term(token, rowOf(token, name.substr(at + 1, end - at - 1)), name[at] == 'M');
    }
    out_.use(name[0] == 'M' ? Notation::Maxterms : Notation::Minterms, token);
    out_.replace(token, text);
  }

  // Removes a word of `list` from the start of `sign`.
  static bool takeSign(std::string& sign, const char* list) {
    for (size_t length = sign.size(); length > 0; --length) {
      if (!listed(list, std::string_view(sign).substr(0, length))) continue;
      sign.erase(0, length);
      return true;
    }
    return false;
  }

  bool list(uint32_t open) {
    // The lexer makes up to four tokens of \sum\limits_{m}.
    constexpr size_t kLongestSign = 80;
    uint32_t first = open;
    std::string sign;
    while (open - first < 4 && (in_.isName(first - 1) || in_.role(first - 1) == Role::Unknown)) {
      --first;
      if (in_.text(first) != "\\limits") sign.insert(0, in_.text(first).substr(0, kLongestSign));
      if (in_[first].startsLine) break;
    }
    std::erase(sign, '_');
    const bool bare = !names_.empty() && listed("m M Em ", sign);
    const bool maxterms = bare ? sign == "M" : takeSign(sign, kProducts);
    const bool minterms = !maxterms && (bare || takeSign(sign, kSums));
    // Pit(1, 1) may be a variable, or Π over t.
    if (!bare && !sign.empty() && sign[0] >= 'a' && sign != "m" && first + 1 == open &&
        isAsciiLetter(in_.written(first)[0]) && !contains(in_.written(first), "_") &&
        (minterms || maxterms) && sign != "d" &&
        (out_.standing() == Translation::Standing::Applied ||
         out_.guess(Guess::Variable, first, false)))
      return false;
    const bool found = out_.uses(Notation::Minterms) || out_.uses(Notation::Maxterms);
    if ((found && listedInAnyCase("d dc x φ ", sign)) ||
        ((minterms || maxterms) && listed("d D ", sign))) {
      out_.fail(first,
                "Rows that do not matter leave the function open. List each with the others, or "
                "leave it out.");
    }
    const uint32_t close = in_[open].partner;
    if ((!minterms && !maxterms) || first == open) return false;
    if (close == in_.end()) out_.fail(open, "This bracket is never closed.");
    if (in_.has("let "))
      out_.fail(first, "Only one function can be given by its rows, and none may be left open.");

    std::vector<uint64_t> rows;
    uint32_t highest = open;
    uint64_t highestRow = 0;
    for (uint32_t i = open + 1; i < close; ++i) {
      if (in_.symbol(i) == Symbol::Comma || (in_.text(i) == "+" && rowNamed(i - 1))) continue;
      if (!in_.isNumeral(i) && !rowNamed(i))
        out_.fail(i, "This list holds the numbers of rows, as in Σm(1, 3, 5).");
      uint64_t row = rowOf(i, in_.text(i));
      uint64_t last = row;
      if ((in_.text(i + 1) == "-" || in_.symbol(i + 1) == Symbol::Dots) && in_.isNumeral(i + 2)) {
        i += 2;
        last = rowOf(i, in_.text(i));
        if (last < row) out_.fail(i, "A range of rows goes upwards.");
      }
      if (last - row + rows.size() > out_.source().options().mostLeaves) refuseLeaves(i);
      for (; row <= last; ++row) rows.push_back(row);
      if (last >= highestRow) std::tie(highest, highestRow) = std::pair(i, last);
    }
    if (names_.empty() && in_.has("vars ")) expandDeclaration();
    if (names_.empty()) nameVariables(listed("m M ", sign) ? "" : sign, highest, highestRow);
    if (!rows.empty()) rowOf(highest, in_.text(highest));

    std::string text;
    for (const uint64_t row : rows) {
      if (!text.empty()) text += out_.signFor(maxterms ? Symbol::And : Symbol::Or);
      text += term(open, row, maxterms);
    }
    if (rows.empty()) text = maxterms ? "true" : "false";
    const bool alone = !in_.endsOperand(first - 1) && in_.role(first - 1) != Role::Infix &&
                       in_.role(first - 1) != Role::Prefix && close + 1 == in_.end();
    out_.use(maxterms ? Notation::Maxterms : Notation::Minterms, first);
    out_.replace({in_.span(first).from, in_.span(close).to}, alone ? text : "(" + text + ")");
    return true;
  }

  // The names that F(x_1, …, x_n) stands for, which only the standard reader can tell.
  void expandDeclaration() {
    uint32_t last = 0;
    while (in_.role(last + 1) == Role::Preamble) ++last;
    if (in_.role(0) != Role::Preamble) return;
    const size_t end = in_.span(last).to;
    const std::string text = std::string(out_.text().substr(0, end)) + "0";
    const auto at = static_cast<uint32_t>(end);
    Source declaration(text, out_.source(), {{at, 1, at, at}});
    names_ = readTyped(declaration).names;
  }

  // By the subscript of Σ_{X,Y,Z}, or else from A on.
  void nameVariables(std::string_view letters, uint32_t highest, uint64_t highestRow) {
    for (Character c = characterAt(letters, 0); c.code != 0; c = characterAt(letters, c.end)) {
      if (!isDigit(c.code) || names_.empty()) names_.emplace_back();
      appendUtf8(names_.back(), c.code);
    }
    if (names_.empty()) {
      out_.guess(Guess::Width, highest, false);
      const int width = std::max(64 - std::countl_zero(highestRow), 1);
      constexpr int kLetters = 26;
      for (int i = 0; i < width; ++i) {
        names_.push_back(width > kLetters ? Message("x{}", i + 1).text()
                                          : std::string(1, static_cast<char>('A' + i)));
      }
    }
    std::string declaration = "vars";
    for (const std::string& name : names_)
      declaration += (&name == names_.data() ? " " : ", ") + name;
    out_.before(0, declaration + "; ");
  }

  Translation& out_;
  const Tokens& in_;
  std::vector<std::string> names_;
  uint64_t leaves_ = 0;
};

}  // namespace

void readMinterms(Translation& out) {
  if (out.refused()) Minterms(out).run();
}

}  // namespace perebor
