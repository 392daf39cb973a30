#pragma once

#include <gtest/gtest.h>

#include "query/answer.h"
#include "query/json.h"

namespace perebor {

using Options = std::initializer_list<Value::Field>;

// A query's result or {error}, as the bindings get it.
inline Json callWith(std::string_view query, std::string_view text, const Value& options,
                     std::function<void(const Value&)> watcher = {}) {
  Monitor monitor;
  Request request(text, options, monitor);
  request.watch(std::move(watcher));
  return Json(answer(query, request));
}

inline Json call(std::string_view query, std::string_view text, Options options = {}) {
  return callWith(query, text, Value::object(options));
}

// TEST_F(EachQuery, count) is the test of the query `count`, and every query must have one.
class EachQuery : public testing::Test {
 protected:
  Json ask(const std::string& text, Options options = {}) {
    const Value given = Value::object(options);
    last_ = text + "\nwith " + Json(given).written();
    Json result =
        callWith(testing::UnitTest::GetInstance()->current_test_info()->name(), text, given);
    answered_ = answered_ || !result.has("error");
    return result;
  }

  // A loop over samples ends at its first failure, so the last request is the one to look at.
  void TearDown() override {
    EXPECT_TRUE(answered_) << "The query gave no result.";
    EXPECT_FALSE(HasFailure()) << "The last request was\n" << last_;
  }

 private:
  std::string last_;
  bool answered_ = false;
};

// A count as the vectors write it: 7, or 7/5.
inline std::string countIn(const Json& result) {
  const std::string count = result["count"].written();
  return result["denominator"] == 1 ? count : count + "/" + result["denominator"].written();
}

}  // namespace perebor
