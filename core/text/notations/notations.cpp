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
         source_.editTo(meant.text(), "Write it in the standard syntax"));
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
    warn(doubt.span, message, helps ? source_.editTo(fixed.text(), label) : Edit());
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

// Gives the instance of the rewritten text, if that is to be read in place of the first.
std::optional<Instance> readTranslated(Translation& meant) {
  if (!meant.isAdopted()) return std::nullopt;
  Instance instance = readTyped(meant.source());
  instance.notation = notationsOf(meant);
  instance.standard = meant.text();
  return instance;
}

// For a text that the standard reader refuses.
Instance readRefused(const Source& source, const Error& refusal,
                     std::optional<Translation>& meant) {
  for (Standing standing = Standing::Refused;; standing = Standing::Applied) {
    try {
      translate(meant.emplace(source, standing, std::nullopt));
      if (std::optional<Instance> instance = readTranslated(*meant)) return std::move(*instance);
      throw Error(refusal);
    } catch (const Error&) {
      if (!meant->hasGuessed(Guess::Variable) && !meant->hasGuessed(Guess::Argument)) throw;
    }
  }
}

}  // namespace

Instance readNotations(Source& source) {
  std::optional<Instance> instance;
  std::optional<Translation> meant;
  bool novel = false;
  try {
    instance = readTyped(source, novel);
  } catch (const Error& error) {
    if (error.fault() != Fault::Input) throw;
    instance = readRefused(source, error, meant);
  }
  if (!meant) {
    // A longer text is a program's, and its tokens would not fit beside its formula.
    if (source.text().size() > Tokens::kMost || isPlain(source.text(), *instance))
      return std::move(*instance);
    try {
      translate(meant.emplace(source, novel ? Standing::Novel : Standing::Kept, std::nullopt));
    } catch (const Error&) {
      return std::move(*instance);
    }
    if (meant->isAdopted()) {
      instance.reset();
      instance = readTranslated(*meant);
    }
  }
  const bool adopted = meant->isAdopted();
  Advice advice(source, meant->standing());
  if (!adopted) advice.offerLikely(*meant);
  // Arguments as subscripts are standard, though they are read last.
  if (adopted && !meant->usesOnly(Notation::Indices)) advice.nameNotation(*meant);
  Source& read = adopted ? meant->source() : source;
  std::vector<Diagnostic> others = read.takeWarnings();
  const uint32_t leading = read.leadingDoubts();
  const std::vector<Translation::Doubt> doubts = meant->doubts();
  meant.reset();
  for (const Translation::Doubt& doubt : doubts) {
    if (doubt.guess == Guess::Superscript && leading > 0 &&
        others[0].message.ends_with("superscript."))
      continue;
    if (adopted || !doubt.taken) advice.offerReverse(doubt);
  }
  // The checks' doubts, the notations', any others, and then the rest.
  std::vector<Diagnostic> all = advice.take();
  all.insert(all.begin(), others.begin(), others.begin() + leading);
  all.insert(all.end(), others.begin() + leading, others.end());
  std::vector<Diagnostic> warnings;
  for (const bool doubt : {true, false}) {
    for (const Diagnostic& warning : all) {
      if (warning.doubt == doubt) warnings.push_back(warning);
    }
  }
  source.setWarnings(std::move(warnings));
  return std::move(*instance);
}

}  // namespace perebor
