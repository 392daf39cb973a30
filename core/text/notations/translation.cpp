#include "text/notations/translation.h"

#include <algorithm>

#include "support/limits.h"
#include "text/source/unicode.h"

namespace perebor {
namespace {

// Changes at one place go in this order: after the last token, before the next, in its place.
constexpr uint32_t kBeforeToken = 0xfffffffe;
constexpr uint32_t kInPlace = 0xffffffff;

constexpr const char* kTooLong = "In the standard syntax, this text is past the limit of 32 MB.";

// Whether two names or commands would run together.
bool joins(std::string_view left, std::string_view right) {
  const auto inName = [](char c) { return c > 0 && (isLetter(c) || isDigit(c)); };
  return !left.empty() && !right.empty() && inName(left.back()) && inName(right[0]);
}

}  // namespace

Translation::Translation(const Source& first, Standing standing, std::optional<Guess> reversed)
    : standing_(standing), reversed_(reversed) {
  stages_.push_back(std::make_unique<Source>(first.text(), first, std::vector<Source::Shift>()));
}

[[gnu::noinline]] const Tokens& Translation::tokens() {
  if (!tokens_) tokens_.emplace(source(), !refused());
  return *tokens_;
}

void Translation::fail(uint32_t token, const Message& message) {
  source().fail(tokens().span(token), message);
}

void Translation::use(Notation notation, Span sign) {
  if (notations_ == 0) firstSign_ = source().original(sign);
  notations_ |= 1U << static_cast<int>(notation);
}

[[gnu::noinline]] void Translation::use(Notation notation, uint32_t token) {
  use(notation, tokens().span(token));
}

bool Translation::isProgram() {
  const auto bit = [](Notation notation) { return 1U << static_cast<int>(notation); };
  return (notations_ & (bit(Notation::Functions) - bit(Notation::Conditional))) != 0 ||
         (refused() && (tokens().has(">> << ~^ ") || (tokens().has("? ") && tokens().has(": "))));
}

bool Translation::hasGuessed(Guess guess) const {
  return std::any_of(doubts_.begin(), doubts_.end(),
                     [&](const Doubt& doubt) { return doubt.guess == guess; });
}

bool Translation::guess(Guess guess, Span span, bool likely, std::string_view detail) {
  for (const Doubt& doubt : doubts_) {
    if (doubt.guess == guess) return doubt.taken;
  }
  const bool taken = (likely && standing_ != Standing::Novel) != (reversed_ == guess);
  doubts_.push_back({guess, taken, source().original(span), std::string(detail)});
  adopted_ |= taken && standing_ == Standing::Novel;
  return taken;
}

[[gnu::noinline]] bool Translation::guess(Guess guess, uint32_t token, bool likely,
                                          std::string_view detail) {
  return this->guess(guess, tokens().span(token), likely, detail);
}

bool Translation::presume(Guess guess, uint32_t token, std::string_view detail) {
  const bool free = refused() || (standing_ == Standing::Novel &&
                                  (guess == Guess::Naming || guess == Guess::Products));
  adopted_ |= free;
  return free || this->guess(guess, token, true, detail);
}

[[gnu::noinline]] void Translation::change(Span span, uint32_t order, std::string_view text) {
  if (inserted_.size() + text.size() > limits::kTextBytes) source().refuse(span, kTooLong);
  changes_.push_back({static_cast<uint32_t>(span.from), static_cast<uint32_t>(span.to), order,
                      static_cast<uint32_t>(inserted_.size()), static_cast<uint32_t>(text.size())});
  inserted_ += text;
}

void Translation::replace(Span span, std::string_view text) { change(span, kInPlace, text); }

[[gnu::noinline]] void Translation::replace(uint32_t token, std::string_view text) {
  replace(tokens().span(token), text);
}

void Translation::respell(uint32_t token, std::string_view sign) {
  const Span span = tokens().span(token);
  if (sign.starts_with(' ') && (span.from == 0 || text()[span.from - 1] <= ' ')) {
    sign.remove_prefix(1);
  }
  if (sign.ends_with(' ') && characterAt(text(), span.to).code <= ' ') sign.remove_suffix(1);
  replace(span, sign);
}

void Translation::remove(uint32_t first, uint32_t end) {
  for (uint32_t token = first; token < end; ++token) {
    const Span span = tokens().span(token);
    replace({span.from, std::min(text().find_first_not_of(' ', span.to), text().size())}, "");
  }
}

[[gnu::noinline]] void Translation::before(uint32_t token, std::string_view text) {
  const size_t at = tokens().span(token).from;
  change({at, at}, kBeforeToken - static_cast<uint32_t>(changes_.size()), text);
}

[[gnu::noinline]] void Translation::after(uint32_t token, std::string_view text) {
  const size_t at = tokens().span(token).to;
  change({at, at}, static_cast<uint32_t>(changes_.size()), text);
}

void Translation::bracket(uint32_t first, uint32_t last) {
  before(first, "(");
  after(last, ")");
}

std::string_view Translation::signFor(Symbol symbol) {
  static constexpr const char* kStyles[][3] = {{" \\land ", " \\oplus ", " \\lor "},
                                               {" ∧ ", " ⊕ ", " ∨ "},
                                               {" && ", " xor ", " || "},
                                               {" and ", " xor ", " or "},
                                               {" & ", " xor ", " | "}};
  if (style_ == 0) {
    const Tokens& in = tokens();
    // In an aligned environment & is skipped.
    const bool aligned = in.sawLatex() && contains(text(), "\\begin");
    const bool latex = in.sawLatex() && !in.has("& | && || and or ∧ ∨ ⊕ ¬ ~ ! ^ → -> v V ");
    style_ = latex || in.has(R"(\land \wedge \lor \vee \oplus \neg \lnot \to \rightarrow )") ? 1
             : in.has("∧ ∨ ¬ ⊕ → ↔ ") || aligned                                             ? 2
             : in.has("&& || ")                                                              ? 3
             : in.has("and or not ") && !in.has("& | ")                                      ? 4
                                                                                             : 5;
  }
  return kStyles[style_ - 1][static_cast<int>(symbol) - static_cast<int>(Symbol::And)];
}

void Translation::commit() {
  if (changes_.empty()) return;
  tokens_.reset();
  const auto earlier = [](const Change& a, const Change& b) {
    return a.from != b.from     ? a.from < b.from
           : a.order != b.order ? a.order < b.order
                                : a.to < b.to;
  };
  if (!std::is_sorted(changes_.begin(), changes_.end(), earlier)) {
    std::sort(changes_.begin(), changes_.end(), earlier);
  }
  std::string next;
  std::vector<Source::Shift> shifts;
  shifts.reserve(changes_.size());
  uint32_t copied = 0;
  for (const Change& change : changes_) {
    // An insertion may stand among the spaces that a removal took.
    const uint32_t from = std::max(change.from, copied);
    next += text().substr(copied, from - copied);
    copied = std::max(change.to, from);
    const auto at = static_cast<uint32_t>(next.size());
    next.append(inserted_, change.start, change.size);
    if (joins(std::string_view(next).substr(0, at), std::string_view(next).substr(at)))
      next.insert(at, " ");
    const bool last = &change == &changes_.back() || (&change + 1)->from > copied;
    if (last && joins(next, text().substr(copied))) next += ' ';
    shifts.push_back({at, static_cast<uint32_t>(next.size()) - at, from, copied});
  }
  next += text().substr(copied);
  if (next.size() > limits::kTextBytes) source().refuse({}, kTooLong);
  std::exchange(changes_, {});
  std::exchange(inserted_, {});
  text_ = std::move(next);
  stages_.push_back(std::make_unique<Source>(text_, source(), std::move(shifts)));
}

}  // namespace perebor
