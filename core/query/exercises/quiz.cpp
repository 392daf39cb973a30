#include "query/exercises/quiz.h"

#include <algorithm>
#include <charconv>

namespace perebor {
namespace {

bool isRightAnswer(const Quiz::Answer& answer) { return answer.right; }

std::optional<int> numberIn(std::string_view text) {
  int number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error == std::errc::invalid_argument || end != text.data() + text.size()) return {};
  if (error == std::errc()) return number;
  return text[0] == '-' ? INT32_MIN : INT32_MAX;
}

class QuizTask final : public Task {
 public:
  explicit QuizTask(const Quiz& quiz) : quiz_(quiz) {}

  Mark play(std::string_view move) override {
    const std::optional<int> number = numberIn(move);
    if (question().numeric && number) {
      const std::optional<int> wanted = numberIn(model().text);
      if (number == wanted) return taken(model());
      return {false, why(number < wanted ? "too-low" : "too-high", {})};
    }
    for (const Quiz::Answer& answer : question().answers) {
      if (answer.text == move)
        return answer.right ? taken(answer) : Mark{false, why("wrong", answer)};
    }
    return unread(why("unread", {}));
  }

  bool done() const override { return at_ == quiz_.questions.size(); }

  Value position() override {
    Value choices = Value::array();
    Value result = Value::object({{"given", quiz_.given},
                                  {"asks", done() ? Value() : question().asks},
                                  {"about", done() ? Value() : question().about}});
    if (!done() && !question().numeric) {
      for (const Quiz::Answer& answer : question().answers) choices.push(answer.text);
    }
    result.set("choices", std::move(choices));
    return result;
  }

  std::string modelMove() override { return model().text; }
  Value hint() override { return why("hint", {"", false, model().detail}); }
  Gauge gauge() override { return quiz_.gauge; }
  bool chargesUnread() const override { return false; }

 private:
  const Quiz::Question& question() const { return quiz_.questions[at_]; }
  const Quiz::Answer& model() const {
    return *std::find_if(question().answers.begin(), question().answers.end(), isRightAnswer);
  }

  Value why(const char* kind, const Quiz::Answer& answer) const {
    return Value::object({{"kind", kind},
                          {"asks", question().asks},
                          {"about", question().about},
                          {"answer", answer.text},
                          {"detail", answer.detail}});
  }

  Mark taken(const Quiz::Answer& answer) {
    Mark mark{true, why("right", answer)};
    ++at_;
    return mark;
  }

  const Quiz& quiz_;
  size_t at_ = 0;
};

}  // namespace

void Quiz::askNumber(const char* asks, int64_t number, Value detail, Value about) {
  questions.push_back({asks, {}, true, std::move(about)});
  questions.back().answers.push_back({std::to_string(number), true, std::move(detail)});
}

bool Quiz::tempts(size_t question) const {
  const std::vector<Answer>& answers = questions[question].answers;
  return !std::all_of(answers.begin(), answers.end(), isRightAnswer);
}

Value Quiz::replay(Request& request) const {
  return replayExercise(request, [&] { return std::make_unique<QuizTask>(*this); });
}

}  // namespace perebor
