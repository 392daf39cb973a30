#pragma once

#include <string>
#include <vector>

#include "query/call/exercise.h"

namespace perebor {

// A task of questions that are fixed beforehand. A move is a whole number or one of the choices.
struct Quiz {
  struct Answer {
    std::string text;
    bool right;
    Value detail;  // for its feedback. That of the first right answer also serves a hint.
  };
  struct Question {
    const char* asks;
    std::vector<Answer> answers;  // the choices, or else just the right number
    bool numeric;
    Value about{};  // what the question itself tells
  };

  void askNumber(const char* asks, int64_t number, Value detail, Value about = {});
  // Whether some choice of that question is wrong.
  bool tempts(size_t question) const;
  Value replay(Request& request) const;

  Value given;  // what the student sees throughout
  std::vector<Question> questions{};
  Task::Gauge gauge{};
};

}  // namespace perebor
