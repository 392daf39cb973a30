#include "query/call/exercise.h"

#include <algorithm>
#include <stdexcept>
#include <utility>
#include <vector>

namespace perebor {
namespace {

constexpr size_t kMostAnswers = 10'000;

// A move that stands.
struct Played {
  std::string move;
  Value why;
  size_t answer;  // which answer made it, since undo takes a whole model answer back
  bool shown;
};

class Replay {
 public:
  explicit Replay(const std::function<std::unique_ptr<Task>()>& start)
      : start_(start), task_(start()) {}

  void take(const std::string& answer, size_t number) {
    feedback_ = {};
    if (answer == "<" || answer == "<<") return undo(answer == "<<");
    catchUp();
    if (task_->done()) return;
    if (answer == "?") {
      hints_ += hinted_ ? 0 : 1;
      hinted_ = true;
      tell("hint", task_->hint());
    } else if (answer == "!" || answer == "*") {
      do {
        show(number);
      } while (answer == "*" && !task_->done());
    } else {
      Task::Mark mark = task_->play(answer);
      tell(mark.right ? "right" : mark.unread ? "unread" : "wrong", mark.why);
      if (mark.right) {
        keep({answer, std::move(mark.why), number, false});
      } else if (!mark.unread || task_->chargesUnread()) {
        ++wrong_;
      }
    }
  }

  Value result() {
    catchUp();
    const auto describe = [](const Played& one) {
      return Value::object({{"move", one.move}, {"why", one.why}, {"shown", one.shown}});
    };
    const auto own = [](const Played& one) { return !one.shown; };
    const Value score =
        Value::object({{"right", std::count_if(played_.begin(), played_.end(), own)},
                       {"wrong", wrong_},
                       {"hints", hints_},
                       {"done", task_->done()}});
    return Value::object({{"score", score},
                          {"position", task_->position()},
                          {"feedback", feedback_},
                          {"history", Value::arrayOf(played_, describe)}});
  }

 private:
  void tell(const char* kind, const Value& why) {
    feedback_ = Value::object({{"kind", kind}, {"why", why}});
  }

  void keep(Played played) {
    played_.push_back(std::move(played));
    hinted_ = false;
  }

  // A move that is shown costs a hint, and earns nothing.
  void show(size_t number) {
    std::string move = task_->modelMove();
    Task::Mark mark = task_->play(move);
    if (!mark.right) throw std::logic_error("An exercise refused its own model answer.");
    ++hints_;
    tell("shown", mark.why);
    keep({std::move(move), std::move(mark.why), number, true});
  }

  void undo(bool all) {
    if (played_.empty()) return;
    const size_t last = played_.back().answer;
    while (!played_.empty() && (all || played_.back().answer == last)) played_.pop_back();
    hinted_ = false;
    task_ = nullptr;
  }

  // Tasks cannot go back, so after an undo a new one plays the moves that stand.
  void catchUp() {
    if (task_) return;
    task_ = start_();
    for (const Played& one : played_) task_->play(one.move);
  }

  const std::function<std::unique_ptr<Task>()>& start_;
  std::unique_ptr<Task> task_;
  std::vector<Played> played_;
  Value feedback_;
  uint32_t wrong_ = 0;
  uint32_t hints_ = 0;
  bool hinted_ = false;  // at this position, where asking again is free
};

}  // namespace

int Task::playOut() {
  int moves = 0;
  for (; !done(); ++moves) play(modelMove());
  return moves;
}

Value replayExercise(Request& request, const std::function<std::unique_ptr<Task>()>& start) {
  if (request.option("gauge") != nullptr) {
    const auto [worthDoing, effort, answer] = start()->gauge();
    return Value::object({{"worthDoing", worthDoing}, {"effort", effort}, {"answer", answer}});
  }
  Replay replay(start);
  if (const Value* answers = request.option("answers")) {
    if (answers->items().size() > kMostAnswers) {
      throw Error(Fault::Limit, "An exercise holds at most 10,000 answers.");
    }
    for (size_t at = 0; at < answers->items().size(); ++at) {
      replay.take(answers->items()[at].string(), at);
    }
  }
  return replay.result();
}

}  // namespace perebor
