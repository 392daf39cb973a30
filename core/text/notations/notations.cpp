#include "text/notations/notations.h"

#include <algorithm>

#include "text/notations/readers.h"
#include "text/notations/wording.h"
#include "text/typed/typed.h"

namespace perebor {
namespace {

using Standing = Translation::Standing;

// A reader may count on the work of those before it: v is an operator before lines are told apart,
// and the arguments of a name are declared before products are split.
constexpr void (*kReaders[])(Translation&) = {
    readMarkup,   readWikipedia, readLists,    readProgramLines, readSigns,
    readSpacedOr, readNamed,     readMinterms, readIndices,      readClauseSets,
    readNumbered, readFunctions, readGluedOr,  readCaret,        readProducts,
    readLines,    readGrouping,  readChains,   readSlips,        settleCaret};

void translate(Translation& translation) {
  for (const auto reader : kReaders) {
    reader(translation);
    translation.commit();
  }
}

// The one edit that makes `text` of the source's text.
Edit editTo(const Source& source, std::string_view text, const char* label) {
  const std::string_view old = source.text();
  const auto continues = [&](size_t at) { return at < old.size() && (old[at] & 0xc0) == 0x80; };
  const size_t most = std::min(old.size(), text.size());
  size_t head = 0;
  while (head < most && old[head] == text[head]) ++head;
  while (continues(head)) --head;
  size_t tail = 0;
  while (head + tail < most && old[old.size() - 1 - tail] == text[text.size() - 1 - tail]) ++tail;
  while (continues(old.size() - tail)) --tail;
  return {label, {head, old.size() - tail}, text.substr(head, text.size() - head - tail)};
}

bool isReadable(Translation& translation) {
  try {
    readTyped(translation.source());
    return true;
  } catch (const Error&) {
    return false;
  }
}

class Advice {
 public:
  Advice(const Source& source, Standing standing) : source_(source), standing_(standing) {}

  void nameNotation(Translation& meant) {
    warn(meant.firstSign(), explanationOf(meant),
         editTo(source_, meant.text(), "Write it in the standard syntax"));
  }

  // One warning for all the likely guesses, where the text is read without them.
  void offerLikely(Translation& meant) {
    const Translation::Doubt* first = nullptr;
    std::string message;
    for (const Translation::Doubt& doubt : meant.doubts()) {
      if (!doubt.taken) continue;
      if (first != nullptr) message += ' ';
      message += messageOf(doubt, false);
      if (first == nullptr) first = &doubt;
    }
    if (first == nullptr) return;
    const bool several = message != messageOf(*first, false);
    add(*first, message, several ? "Read it that way" : offerFor(first->guess, false).label, meant);
  }

  // A warning whose fix decides this guess the other way.
  void offerReverse(const Translation::Doubt& doubt) {
    const std::string message = messageOf(doubt, doubt.taken);
    Translation other(source_, standing_, doubt.guess);
    const char* label = offerFor(doubt.guess, doubt.taken).label;
    try {
      if (label != nullptr) translate(other);
    } catch (const Error&) {
      label = nullptr;
    }
    add(doubt, message, label, other);
  }

  std::vector<Diagnostic> take() { return std::move(list_); }

 private:
  std::string messageOf(const Translation::Doubt& doubt, bool taken) const {
    const char* pattern = offerFor(doubt.guess, taken).message;
    if (doubt.guess == Guess::LookAlike) return Message(pattern, doubt.detail).text();
    return Message(pattern, source_.at(doubt.span), doubt.detail).text();
  }

  void add(const Translation::Doubt& doubt, const std::string& message, const char* label,
           Translation& fixed) {
    const bool helps = label != nullptr && fixed.text() != source_.text() && isReadable(fixed);
    warn(doubt.span, message, helps ? editTo(source_, fixed.text(), label) : Edit());
    list_.back().doubt = true;
  }

  void warn(Span span, std::string message, const Edit& edit) {
    list_.push_back(source_.diagnostic(Severity::Warning, span, "", edit));
    list_.back().message = std::move(message);
  }

  const Source& source_;
  Standing standing_;
  std::vector<Diagnostic> list_;
};

}  // namespace

Instance readNotations(Source& source) {
  std::optional<Instance> instance;
  std::optional<Error> refusal;
  bool novel = false;
  try {
    instance = readTyped(source, novel);
  } catch (const Error& error) {
    if (error.fault() != Fault::Input) throw;
    refusal = error;
  }
  // A longer text is a program's, and its tokens would not fit beside its formula.
  if (instance && (source.text().size() > Tokens::kMost || isPlain(source.text(), *instance)))
    return std::move(*instance);

  const Standing standing = refusal ? Standing::Refused : novel ? Standing::Novel : Standing::Kept;
  std::optional<Translation> meant;
  try {
    translate(meant.emplace(source, standing, std::nullopt));
  } catch (const Error&) {
    if (refusal) throw;
    return std::move(*instance);
  }
  const bool adopted = meant->isAdopted();
  if (refusal && !adopted) throw Error(*refusal);

  Advice advice(source, standing);
  std::vector<Diagnostic> others = source.takeWarnings();
  if (adopted) {
    instance.reset();
    instance = readTyped(meant->source());
    others = meant->source().takeWarnings();
    instance->notation = notationsOf(*meant);
    instance->standard = meant->text();
    advice.nameNotation(*meant);
  } else {
    advice.offerLikely(*meant);
  }
  const std::vector<Translation::Doubt> doubts = meant->doubts();
  meant.reset();
  for (const Translation::Doubt& doubt : doubts) {
    if (adopted || !doubt.taken) advice.offerReverse(doubt);
  }
  std::vector<Diagnostic> warnings = advice.take();
  for (Diagnostic& other : others) warnings.push_back(std::move(other));
  source.setWarnings(std::move(warnings));
  return std::move(*instance);
}

}  // namespace perebor
