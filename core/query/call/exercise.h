#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <utility>

#include "query/call/request.h"

namespace perebor {

// A task that a student works through, one move at a time. Moves are short texts of the task's own
// choosing. Explanations are plain values, which the page puts into words.
class Task {
 public:
  struct Mark {
    bool right;
    Value why;
    bool unread = false;  // it is no move at all, so the page keeps it out of the answers
  };
  static Mark unread(Value why) { return {false, std::move(why), true}; }

  // How an instance compares with others. Drawn instances depend on it, so it must never change.
  struct Gauge {
    bool worthDoing = false;  // there is something to get wrong
    int effort = 0;           // which the next instance should match
    int answer = 0;           // which it must not, unless that is 0
  };

  virtual ~Task() = default;

  // Takes any text, since anyone can write a link. A wrong move changes nothing.
  virtual Mark play(std::string_view move) = 0;
  virtual bool done() const = 0;
  // What the student may see, and nothing that gives the next move away.
  virtual Value position() = 0;

  // Only asked while the task is not done.
  virtual std::string modelMove() = 0;
  virtual Value hint() = 0;

  // Only asked before the first move, and may play the task out.
  virtual Gauge gauge() { return {}; }

  // Released links hold unread answers to the first six tasks, which scored as wrong moves.
  virtual bool chargesUnread() const { return true; }

 protected:
  // Plays the model answer, and counts its moves.
  int playOut();
};

// Replays the option `answers` on a task that `start` makes afresh, and scores it. An answer is a
// move, or one of "?" (a hint), "<" (undo), "<<" (start again), "!" (show one move) and "*" (show
// all that remain). Only the moves that stand count as right, and nothing takes back a wrong move
// or a hint. With the option `gauge`, it gives the fields of the task's Gauge instead.
Value replayExercise(Request& request, const std::function<std::unique_ptr<Task>()>& start);

}  // namespace perebor
