// The exercise of writing a formula that is equivalent to a hidden one.
#include <algorithm>

#include "counting/auto.h"
#include "formula/traversal.h"
#include "models/models.h"
#include "query/call/exercise.h"
#include "query/call/written_formula.h"
#include "query/exercises/queries.h"
#include "query/shrinkage/paper_run.h"
#include "support/attempt.h"
#include "text/reading.h"

namespace perebor {
namespace {

constexpr uint32_t kMostHiddenVariables = 100;
constexpr uint32_t kMostHiddenNodes = 50'000;
constexpr size_t kLongestEcho = 400;

// Limits are in the monitor's work, so that every machine marks alike. An answer has about a
// second, and all of a student's answers together ten times that. Each is charged for its reading.
constexpr uint64_t kWorkOfAnAnswer = 20'000'000;
constexpr uint64_t kWorkOfAll = 10 * kWorkOfAnAnswer;
constexpr uint64_t kWorkOfReading = kWorkOfAll / 1000;
constexpr uint64_t kWorkOfAByteOrGate = 100;

Value whyOfKind(const char* kind) { return Value::object({{"kind", kind}}); }

// A move is a formula's text.
class WriteTask final : public Task {
 public:
  // `hint` outlives the task, so that starting again does not count again.
  WriteTask(Request& request, const Value& modelAnswer, Value& hint)
      : request_(request), hidden_(request.instance()), modelAnswer_(modelAnswer), hint_(hint) {}

  Mark play(std::string_view move) override {
    Mark mark = move == request_.bytes() ? Mark{true, modelAnswer_} : judge(move);
    done_ = mark.right;
    return mark;
  }

  bool done() const override { return done_; }

  Value position() override { return Value::object({{"names", namesBut({})}}); }

  std::string modelMove() override { return std::string(request_.bytes()); }

  Value hint() override {
    if (hint_.type() != Value::Type::Null) return hint_;
    hint_ = whyOfKind("hint");
    const auto count = [&](Monitor& monitor) {
      Store store = hidden_.store;
      return Mark{
          true, countModels(store, hidden_.formula(), hidden_.variables, monitor).value.numerator};
    };
    const std::optional<Mark> models = limited(count);
    hint_.set("models", models ? models->why : Value());
    return hint_;
  }

  bool chargesUnread() const override { return false; }

 private:
  std::optional<Mark> limited(const std::function<Mark(Monitor&)>& run) {
    return attempt(
        request_.monitor(), [](uint64_t work) { return work > kWorkOfAnAnswer; }, run);
  }

  Value namesBut(const std::vector<Var>& left) const {
    Value names = Value::array();
    for (Var var = 0; var < hidden_.variables; ++var) {
      if (std::find(left.begin(), left.end(), var) == left.end()) names.push(hidden_.name(var));
    }
    return names;
  }

  Mark judge(std::string_view text) {
    Monitor& whole = request_.monitor();
    std::vector<Diagnostic> doubts;
    try {
      if (whole.work() > kWorkOfAll) {
        throw Error(Fault::Limit, "This exercise has checked as many formulas as it can.");
      }
      if (whole.due(kWorkOfReading + kWorkOfAByteOrGate * std::min(text.size(), kLongestAnswer)))
        whole.report({});
      WrittenFormula written(text, hidden_);
      whole.due(kWorkOfAByteOrGate *
                (written.instance().store.nodeCount() + hidden_.store.nodeCount()));
      doubts = written.instance().warnings;
      std::optional<Mark> mark = limited([&](Monitor& part) { return compare(written, part); });
      if (!mark) {
        throw Error(Fault::Limit, "That formula takes too long to check. Write it more simply.");
      }
      mark->why.set("formula", readingOf(text, written.instance(), kLongestEcho));
      mark->why.set("doubts", toValue(doubts));
      return std::move(*mark);
    } catch (const Error& error) {
      doubts.push_back(error.diagnostics()[0]);
      return unread(Value::object({{"kind", "unread"}, {"problems", toValue(doubts)}}));
    }
  }

  // In a store of its own, so that the work does not depend on the answers before.
  Mark compare(WrittenFormula& written, Monitor& monitor) {
    Instance both;
    both.variables = hidden_.variables;
    both.store = hidden_.store;
    Store& store = both.store;
    const auto butNot = [&](Formula a, Formula b) {
      return a == b ? kFalse : store.conjunction(a, ~b);
    };
    const auto count = [&](Formula f, uint32_t variables) {
      return countModels(store, f, variables, monitor).value.numerator;
    };
    const Formula answer = written.copyInto(store);
    // A variable too many does no harm if the value never depends on it.
    const Formula whole = written.copyInto(store, true);
    if (whole != answer &&
        count(store.exclusiveOr(whole, answer), both.variables + written.strangers().size()) != 0) {
      written.refuseStrangers();
    }
    const Formula wanted = hidden_.formula();
    const BigInt extra = count(butNot(answer, wanted), both.variables);
    const BigInt missing = count(butNot(wanted, answer), both.variables);
    if (extra == 0 && missing == 0) return {true, whyOfKind("equivalent")};
    both.root = extra != 0 ? butNot(answer, wanted) : butNot(wanted, answer);
    return {false, Value::object({{"kind", "differs"},
                                  {"extra", extra},
                                  {"missing", missing},
                                  {"row", listModels(both, 0, 1, monitor)[0]},
                                  {"unused", namesBut(variablesOf(store, answer))}})};
  }

  Request& request_;
  Instance& hidden_;
  const Value& modelAnswer_;
  Value& hint_;
  bool done_ = false;
};

}  // namespace

Value writeExerciseQuery(Request& request) {
  Instance& hidden = propositional(request);
  if (hidden.variables <= kMostHiddenVariables) hidden.formula();
  if (hidden.variables > kMostHiddenVariables || hidden.store.nodeCount() > kMostHiddenNodes) {
    throw Error(Fault::Limit, "This exercise takes at most 100 variables and 50,000 gates.");
  }
  // They would quote the hidden text.
  hidden.warnings.clear();
  const Value modelAnswer =
      Value::object({{"kind", "equivalent"},
                     {"formula", readingOf(request.bytes(), hidden, kLongestEcho)},
                     {"doubts", Value::array()}});
  Value hint;
  return replayExercise(request,
                        [&] { return std::make_unique<WriteTask>(request, modelAnswer, hint); });
}

}  // namespace perebor
